"""All use of OR-Tools, which is its solver CP-SAT.

CP-SAT reasons in integers, also where it uses linear programs, so its proofs are exact. It is
called through its compiled helper module, since the public one takes half a second to import
pandas. That may change with any release, so ``pyproject.toml`` caps the version.
"""

import math
from collections import deque
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any, TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.threads import NAP, Task
from nx_clawds.engine.methods.libraries import CP_SAT, can_load
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Turn, Turns
from nx_clawds.engine.portfolio.work import SECOND, add_work, growing

T = TypeVar("T")

#: The seconds to wait for a solver to stop. One that is slower is left to wind down alone.
_STOPPING_TIME = 0.2
#: Building and presolving a model takes as long as so many passes over it in Python.
_PRESOLVE = 10
#: CP-SAT reports bounds as doubles, after sums that its presolve has rearranged. Each is within a
#: few times the objective's total, so it is exact if that total is below 2 to this power.
_EXACT_BITS = 48


def _interruptible(
    solve: Callable[[], T], stop: Callable[[], object], relay: Callable[[], None], budget: Budget
) -> T:
    """Run ``solve`` in a thread, while this one relays its news and watches the budget."""
    task = Task(solve)
    try:
        if not task.start():
            return solve()
        while not task.wait(NAP):
            relay()
            budget.check()
        return task.result(budget)
    except BaseException:
        # A stop is lost if it comes before the search has begun, so it is repeated.
        for _ in range(int(_STOPPING_TIME / NAP)):
            stop()
            if task.wait(NAP):
                break
        raise
    finally:
        relay()


class Model:
    """A 0-1 program whose first variables say which vertices are in the set.

    A literal is a variable's number i, or ``~i`` for its negation.
    """

    def __init__(self, choices: int, budget: Budget) -> None:
        from ortools.sat.python import cp_model_helper as sat

        self._model = sat.CpModelProto()
        self._budget = budget
        #: The sum of the objective's factors, without their signs.
        self._total = 0
        #: The objective if each variable could have its better value.
        self._ideal = 0
        self.choices = self.variables(choices)

    def variables(self, count: int, low: int = 0, high: int = 1) -> range:
        """New variables."""
        variables = self._model.variables
        first = len(variables)
        for _ in range(count):
            self._budget.check()
            variables.add().domain.extend((low, high))
        return range(first, first + count)

    def any_of(self, literals: Iterable[int]) -> None:
        """At least one of the literals holds."""
        self._constraint().bool_or.literals.extend(literals)

    def equation(
        self,
        variables: Iterable[int],
        factors: Iterable[int],
        total: int,
        given: Iterable[int] = (),
    ) -> None:
        """A weighted sum equals ``total``, if the literals ``given`` hold."""
        row = self._constraint()
        row.enforcement_literal.extend(given)
        row.linear.vars.extend(variables)
        row.linear.coeffs.extend(factors)
        row.linear.domain.extend((total, total))

    def minimize(
        self,
        objective: Iterable[tuple[int, int]],
        decode: Callable[[list[int]], list[int]] = list,
        *,
        by_cores: bool = False,
    ) -> None:
        """State the variables and factors of a sum that is least at a lightest set, as its weight.

        ``decode`` turns the true choices into a set that weighs at most the sum. The bound is to
        come from the linear relaxation, or else from unsatisfiable cores.
        """
        self._decode, self._by_cores = decode, by_cores
        for variable, factor in objective:
            self._model.objective.vars.append(variable)
            self._model.objective.coeffs.append(factor)
            self._total += abs(factor)
            self._ideal += min(factor, 0)
        self._model.objective.domain.extend((-self._total, self._total))

    def improve(self, bounds: Bounds, work: float) -> bool:
        """One run of the solver. True if its own bound has come up to that of ``bounds``.

        While the ideal is not ruled out, it asks for that: a plain formula, which presolves better.
        """
        from ortools.sat.python import cp_model_helper as sat

        target = self._ideal if bounds.bound == self._ideal < 0 else bounds.target
        reached = [-math.inf]
        #: What the solver's threads have found. It counts for the job if this thread records it.
        news: deque[Callable[[], object]] = deque()
        self._model.objective.domain[1] = max(target, -self._total)

        def offer(response: Any) -> list[int]:
            values = list(response.solution)
            found = self._decode([v for v in self.choices if values[v]])
            if not bounds.settled:  # how many sets come after that depends on the clock
                bounds.offer(found)
            return found

        def prove(bound: float) -> None:
            reached.append(bound)
            bounds.prove(min(math.floor(bound) - (self._total >> _EXACT_BITS), target + 1))

        def relay() -> None:
            while news:
                news.popleft()()

        class Listener(sat.SolutionCallback):
            def OnSolutionCallback(self) -> None:
                news.append(partial(offer, listener.Response()))

        solver: Any = sat.SolveWrapper()
        listener: Any = Listener()
        solver.set_parameters(self._parameters(work))
        solver.add_solution_callback(listener)
        solver.add_best_bound_callback(lambda bound: news.append(partial(prove, bound)))

        def solve() -> Any:
            try:
                return solver.solve(self._model)
            finally:
                solver.clear_solution_callback(listener)

        response = _interruptible(solve, solver.stop_search, relay, self._budget)
        if response.status == sat.CpSolverStatus.INFEASIBLE:
            bounds.prove(target + 1)
        elif response.status == sat.CpSolverStatus.OPTIMAL:
            bounds.prove(bounds.weigh(offer(response)))
        elif response.status == sat.CpSolverStatus.MODEL_INVALID:
            raise AssertionError(f"CP-SAT refused a model: {response.solution_info}")
        return max(reached) >= bounds.bound

    def _constraint(self) -> Any:
        self._budget.check()
        return self._model.constraints.add()

    def _parameters(self, work: float) -> Any:
        from ortools.sat.python import cp_model_helper as sat

        parameters = sat.SatParameters()
        parameters.num_workers = self._budget.workers
        parameters.max_deterministic_time = work / SECOND
        parameters.max_time_in_seconds = self._budget.seconds_left
        parameters.catch_sigint_signal = False
        parameters.absolute_gap_limit = 0
        if self._by_cores:
            parameters.num_workers = 1
            parameters.cp_model_probing_level = parameters.symmetry_level = 0
            parameters.max_presolve_iterations = 1
            parameters.optimize_with_core = True
            parameters.linearization_level = 0
        else:
            # Covering rows are clauses, which reach the linear relaxation only at this level.
            parameters.linearization_level = 2
            parameters.add_lp_constraints_lazily = False
            parameters.extra_subsolvers.append("max_lp")
        return parameters


def solver_turns(
    build: Callable[[], Model], entries: int, bounds: Bounds, *, wants_cores: bool = False
) -> Turns:
    """The turns of CP-SAT on a model of about this size.

    It starts afresh in each, so half of a turn is lent in advance. If its own bound stays behind
    the best one, it is far from a proof.
    """
    model, remaining = None, math.inf
    for work in growing(2 * (tuning.SOLVER_TURN + _PRESOLVE * tuning.PYTHON_WORK * entries), 4):
        yield Turn(work / 2, remaining, wants_cores)
        if not can_load(CP_SAT):
            return
        model = model or build()
        remaining = math.inf if model.improve(bounds, work) else ENDLESS
        add_work(work)
