"""All use of OR-Tools, which is its solver CP-SAT.

CP-SAT reasons in integers, also where it uses linear programs, so its proofs are exact. It is
called through its compiled helper module, since the public one takes half a second to import
pandas. That may change with any release, so ``pyproject.toml`` caps the version.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Literal, TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.threads import NAP, Task
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Turn
from nx_clawds.engine.portfolio.work import SECOND, growing

T = TypeVar("T")

#: The seconds to wait for a solver to stop. One that is slower is left to wind down alone.
_STOPPING_TIME = 0.2
#: Building and presolving a model takes as long as so many passes over it in Python.
_PRESOLVE = 10
#: CP-SAT reports bounds as doubles, after sums that its presolve has rearranged. Each is within a
#: few times the objective's total, so it is exact if that total is below 2 to this power.
_EXACT_BITS = 48


def _interruptible(solve: Callable[[], T], stop: Callable[[], object], budget: Budget) -> T:
    """Run ``solve`` in a thread while this one watches the budget and the keyboard."""
    task = Task(solve)
    if not task.start():
        return solve()
    try:
        return task.result(budget)
    except BaseException:
        # A stop is lost if it comes before the search has begun, so it is repeated.
        for _ in range(int(_STOPPING_TIME / NAP)):
            stop()
            if task.wait(NAP):
                break
        raise


def solver_turns(entries: int) -> Iterator[Turn]:
    """The turns of CP-SAT on a model of this size. It starts afresh in each, with a presolve."""
    for work in growing(tuning.SOLVER_TURN + _PRESOLVE * tuning.PYTHON_WORK * entries, growth=4):
        yield Turn(work, wants_cores=True)


class Model:
    """A 0-1 program whose first variables say which vertices are in the set.

    A literal is a variable's number i, or ``~i`` for its negation.
    """

    def __init__(self, choices: int, budget: Budget) -> None:
        from ortools.sat.python import cp_model_helper as sat

        self._model = sat.CpModelProto()
        self._budget = budget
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

    def exactly_one(self, literals: Iterable[int]) -> None:
        self._constraint().exactly_one.literals.extend(literals)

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
        variables: Sequence[int],
        factors: Sequence[int],
        bounds: Bounds,
        work: float,
        *,
        by_cores: bool = False,
    ) -> None:
        """Improve ``bounds``, given a weighted sum that equals the weight of the set.

        The bound comes from the linear relaxation, or else from unsatisfiable cores.
        """
        from ortools.sat.python import cp_model_helper as sat

        target = bounds.target
        if target < bounds.bound:
            return
        objective = self._model.objective
        objective.vars.extend(variables)
        objective.coeffs.extend(factors)
        objective.domain.extend((-sum(map(abs, factors)), target))
        error = sum(map(abs, factors)) >> _EXACT_BITS

        def members(response: Any) -> list[int]:
            values = list(response.solution)
            return [v for v in self.choices if values[v]]

        def offer(response: Any) -> None:
            # Once k is met, later sets are ignored: how many there are depends on the clock.
            if not bounds.settled:
                bounds.offer(members(response))

        class Listener(sat.SolutionCallback):
            def OnSolutionCallback(self) -> None:
                offer(listener.Response())

        solver: Any = sat.SolveWrapper()
        listener: Any = Listener()
        solver.set_parameters(self._parameters(work, by_cores))
        solver.add_solution_callback(listener)
        solver.add_best_bound_callback(
            lambda bound: bounds.prove(min(math.floor(bound) - error, target + 1))
        )

        def solve() -> Any:
            try:
                return solver.solve(self._model)
            finally:
                solver.clear_solution_callback(listener)

        response = _interruptible(solve, solver.stop_search, self._budget)
        if response.status == sat.CpSolverStatus.INFEASIBLE:
            bounds.prove(target + 1)
        elif response.status == sat.CpSolverStatus.OPTIMAL:
            offer(response)
            bounds.prove(bounds.weigh(members(response)))
        elif response.status == sat.CpSolverStatus.MODEL_INVALID:
            raise AssertionError(f"CP-SAT refused a model: {response.solution_info}")

    def satisfy(self, work: float) -> set[int] | Literal[False] | None:
        """The true choices of a solution; False if there is none; None if the work ran out."""
        from ortools.sat.python import cp_model_helper as sat

        solver: Any = sat.SolveWrapper()
        solver.set_parameters(self._parameters(work, by_cores=True))
        response = _interruptible(
            lambda: solver.solve(self._model), solver.stop_search, self._budget
        )
        if response.status == sat.CpSolverStatus.INFEASIBLE:
            return False
        values = list(response.solution)
        return {v for v in self.choices if values[v]} if values else None

    def _constraint(self) -> Any:
        self._budget.check()
        return self._model.constraints.add()

    def _parameters(self, work: float, by_cores: bool) -> Any:
        from ortools.sat.python import cp_model_helper as sat

        parameters = sat.SatParameters()
        parameters.num_workers = self._budget.workers
        parameters.max_deterministic_time = work / SECOND
        parameters.max_time_in_seconds = self._budget.seconds_left
        parameters.catch_sigint_signal = False
        parameters.absolute_gap_limit = 0
        if by_cores:
            parameters.num_workers = 1
            parameters.optimize_with_core = True
            parameters.linearization_level = 0
        else:
            # Covering rows are clauses, which reach the linear relaxation only at this level.
            parameters.linearization_level = 2
            parameters.add_lp_constraints_lazily = False
            parameters.extra_subsolvers.append("max_lp")
        return parameters
