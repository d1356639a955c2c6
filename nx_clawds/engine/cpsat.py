"""Run OR-Tools so that it shares the bounds, and stops at a time limit or at Ctrl-C.

CP-SAT reasons in integers, also where it uses linear programs, so its proofs are exact.
"""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget

T = TypeVar("T")


def interruptible(solve: Callable[[], T], stop: Callable[[], object], budget: Budget) -> T:
    """Run ``solve`` in a thread while this one watches the budget and the keyboard."""
    pool = ThreadPoolExecutor(1)
    running = pool.submit(solve)
    pool.shutdown(wait=False)
    try:
        while not wait([running], timeout=0.004).done:
            budget.check()
    except BaseException:
        # A stop is lost if it comes before the search has begun, so it is repeated. A solver that
        # is slow to stop is left to wind down alone.
        for _ in range(60):
            stop()
            if wait([running], timeout=0.004).done:
                break
        raise
    return running.result()


class Program:
    """A 0-1 program whose first variables say which vertices are in the set.

    A literal is a variable's number i, or ``~i`` for its negation.
    """

    def __init__(self, choices: int, budget: Budget) -> None:
        from ortools.sat.python import cp_model

        self._model = cp_model.CpModel()
        self._budget = budget
        self.choices = self.variables(choices)

    def variables(self, count: int, low: int = 0, high: int = 1) -> range:
        """New variables."""
        variables = self._model.proto.variables
        first = len(variables)
        for _ in range(count):
            self._budget.check()
            variables.add().domain.extend((low, high))
        return range(first, first + count)

    def constraint(self) -> Any:
        """A new, empty ``ConstraintProto``."""
        self._budget.check()
        return self._model.proto.constraints.add()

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
        from ortools.sat.python import cp_model

        target = bounds.target
        if target < bounds.bound:
            return
        objective = self._model.proto.objective
        objective.vars.extend(variables)
        objective.coeffs.extend(factors)
        objective.domain.extend((0, target))
        choices = self.choices

        class Listener(cp_model.CpSolverSolutionCallback):
            def on_solution_callback(self) -> None:
                values = list(self.response_proto.solution)
                bounds.offer([v for v in choices if values[v]])

        solver = self._solver(effort)
        solver.best_bound_callback = lambda bound: bounds.prove(min(int(bound), target + 1))
        status = interruptible(
            lambda: solver.solve(self._model, Listener()), solver.stop_search, self._budget
        )
        if status == cp_model.INFEASIBLE:
            bounds.prove(target + 1)
        elif status == cp_model.OPTIMAL:
            values = list(solver.response_proto.solution)
            bounds.offer_optimum([v for v in choices if values[v]])
        elif status == cp_model.MODEL_INVALID:
            raise AssertionError(f"CP-SAT refused a model: {solver.solution_info()}")

    def _solver(self, effort: float) -> Any:
        from ortools.sat.python import cp_model

        solver = cp_model.CpSolver()
        parameters = solver.parameters
        parameters.num_workers = self._budget.workers
        parameters.max_deterministic_time = effort
        parameters.catch_sigint_signal = False
        parameters.absolute_gap_limit = 0
        # Covering rows are clauses, which reach the linear relaxation only at this level.
        parameters.linearization_level = 2
        parameters.add_lp_constraints_lazily = False
        parameters.extra_subsolvers.append("max_lp")
        return solver
