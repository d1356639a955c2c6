"""Run OR-Tools so that it shares the bounds, and stops at a time limit or at Ctrl-C.

CP-SAT reasons in integers, also where it uses linear programs, so its proofs are exact. It is
called through ``cp_model_helper``, since ``cp_model`` takes half a second to import pandas.
"""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.race import await_result

T = TypeVar("T")


def interruptible(solve: Callable[[], T], stop: Callable[[], object], budget: Budget) -> T:
    """Run ``solve`` in a thread while this one watches the budget and the keyboard."""
    pool = ThreadPoolExecutor(1)
    running = pool.submit(solve)
    try:
        pool.shutdown(wait=False)
        return await_result(running, budget)
    except BaseException:
        # A stop is lost if it comes before the search has begun, so it is repeated. A solver that
        # is slow to stop is left to wind down alone.
        for _ in range(60):
            stop()
            if wait([running], timeout=0.004).done:
                break
        raise


class Program:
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

    def constraint(self) -> Any:
        """A new, empty ``ConstraintProto``."""
        self._budget.check()
        return self._model.constraints.add()

    def any_of(self, literals: Iterable[int]) -> None:
        """At least one of the literals holds."""
        self.constraint().bool_or.literals.extend(literals)

    def linear(self, variables: Iterable[int], factors: Iterable[int], low: int, high: int) -> None:
        """A weighted sum lies between ``low`` and ``high``."""
        row = self.constraint().linear
        row.vars.extend(variables)
        row.coeffs.extend(factors)
        row.domain.extend((low, high))

    def minimize(
        self, variables: Sequence[int], factors: Sequence[int], bounds: Bounds, effort: float
    ) -> None:
        """Improve ``bounds``, given a weighted sum that equals the weight of the set."""
        from ortools.sat.python import cp_model_helper as sat

        target = bounds.target
        if target < bounds.bound:
            return
        objective = self._model.objective
        objective.vars.extend(variables)
        objective.coeffs.extend(factors)
        objective.domain.extend((0, target))

        def offer(response: Any) -> None:
            # Once k is met, later sets are ignored: how many there are depends on the clock.
            if not bounds.settled:
                values = list(response.solution)
                bounds.offer([v for v in self.choices if values[v]])

        class Listener(sat.SolutionCallback):
            def OnSolutionCallback(self) -> None:
                offer(listener.Response())

        solver: Any = sat.SolveWrapper()
        listener: Any = Listener()
        solver.set_parameters(self._parameters(effort))
        solver.add_solution_callback(listener)
        solver.add_best_bound_callback(lambda bound: bounds.prove(min(int(bound), target + 1)))

        def solve() -> Any:
            try:
                return solver.solve(self._model)
            finally:
                solver.clear_solution_callback(listener)

        response = interruptible(solve, solver.stop_search, self._budget)
        if response.status == sat.CpSolverStatus.INFEASIBLE:
            bounds.prove(target + 1)
        elif response.status == sat.CpSolverStatus.OPTIMAL:
            offer(response)
            bounds.prove(round(response.objective_value))
        elif response.status == sat.CpSolverStatus.MODEL_INVALID:
            raise AssertionError(f"CP-SAT refused a model: {response.solution_info}")

    def _parameters(self, effort: float) -> Any:
        from ortools.sat.python import cp_model_helper as sat

        parameters = sat.SatParameters()
        parameters.num_workers = self._budget.workers
        parameters.max_deterministic_time = effort
        parameters.catch_sigint_signal = False
        parameters.absolute_gap_limit = 0
        # Covering rows are clauses, which reach the linear relaxation only at this level.
        parameters.linearization_level = 2
        parameters.add_lp_constraints_lazily = False
        parameters.extra_subsolvers.append("max_lp")
        return parameters
