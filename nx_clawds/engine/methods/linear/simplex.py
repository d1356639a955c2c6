"""All use of HiGHS: its dual simplex method, on a relaxation whose rows and bounds change.

Nothing that it says is trusted. Its multipliers go to ``LinearRelaxation.bound``, which reckons in
integers.
"""

import math
from enum import Enum
from typing import Any, cast

from nx_clawds.engine.portfolio.work import add_work
from nx_clawds.kernels.native import LinearRelaxation, Program

#: The state of a variable that is neither 0 nor 1.
FREE = -1
_OPTIONS = {
    "output_flag": False,
    "presolve": "off",
    "solver": "simplex",
    "simplex_scale_strategy": 0,
}
#: The largest cost that the solver sees, so that its tolerances make sense.
_LARGEST_COST = 1000


class Status(Enum):
    OPTIMAL = "kOptimal"
    INFEASIBLE = "kInfeasible"
    UNFINISHED = "kIterationLimit"
    FAILED = ""

    @classmethod
    def _missing_(cls, value: object) -> "Status":
        return cls.FAILED


class Simplex:
    """It keeps its basis from one solve to the next."""

    def __init__(self, program: Program, relaxation: LinearRelaxation) -> None:
        import highspy

        self._relaxation, count = relaxation, program.candidates
        self._unit = max(1, max(map(abs, program.costs)) / _LARGEST_COST)
        self._fixed = [FREE] * count
        self._highs = cast(Any, highspy).Highs()
        for option, value in _OPTIONS.items():
            self._highs.setOptionValue(option, value)
        self._highs.addVars(count, [0] * count, [1] * count)
        self._highs.changeColsCost(count, range(count), [c / self._unit for c in program.costs])
        self.add_new_rows()

    @property
    def pivot_work(self) -> int:
        """The work of one iteration."""
        relaxation = self._relaxation
        rows, entries = relaxation.rows, relaxation.entries
        fill = 20 * (entries // (1 + rows)) ** 2
        return 15_000 + 25 * rows + 3 * len(self._fixed) + entries // 2 + fill

    @property
    def objective(self) -> float:
        return float(self._highs.getObjectiveValue() * self._unit)

    def add_new_rows(self) -> None:
        """Follow the relaxation, after cuts were added to it."""
        least, starts, variables, factors = self._relaxation.rows_from(self._highs.getNumRow())
        most = [math.inf] * len(least)
        self._highs.addRows(len(least), least, most, len(factors), starts, variables, factors)

    def drop_rows(self, places: list[int]) -> None:
        self._highs.deleteRows(len(places), places)

    def fix(self, fixed: list[int]) -> None:
        """Give each variable its state."""
        changed = [v for v, state in enumerate(self._fixed) if state != fixed[v]]
        lower, upper = [fixed[v] == 1 for v in changed], [fixed[v] != 0 for v in changed]
        self._highs.changeColsBounds(len(changed), changed, lower, upper)
        self._fixed = list(fixed)

    def run(self, pivots: int) -> Status:
        """Go on for at most so many iterations."""
        self._highs.setOptionValue("simplex_iteration_limit", pivots)
        self._highs.run()
        _, done = self._highs.getInfoValue("simplex_iteration_count")
        add_work((max(done, 0) + 15) * self.pivot_work)  # a run starts with a new factorization
        return Status(self._highs.getModelStatus().name)

    def solution(self) -> tuple[list[float], list[float]]:
        """A value for each variable, and a multiplier for each row."""
        found = self._highs.getSolution()
        values = found.col_value
        if not (found.value_valid and found.dual_valid and math.isfinite(sum(values))):
            return [0.5] * len(self._fixed), [0] * self._relaxation.rows
        duals = found.row_dual
        return values, duals if self._unit == 1 else [y * self._unit for y in duals]

    def ray(self) -> list[float]:
        """Multipliers that may show that there is no solution."""
        _, exists, ray = self._highs.getDualRay()
        return list(ray) if exists else [0] * self._relaxation.rows
