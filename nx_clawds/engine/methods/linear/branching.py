"""The choice of a variable to branch on, by pseudocosts that strong branching starts off.

A pseudocost is what the bound has gained, for a unit of change, when a variable was fixed to 0 or
to 1. It is reliability branching (Achterberg, Koch and Martin, 2005), with one trial each.
"""

import heapq

from nx_clawds.engine.methods.linear.simplex import FREE, Simplex, Status
from nx_clawds.kernels.native import Program

#: The variables that are compared, those of them that may get a trial, and the pivots of a trial.
_COMPARED, _TRIALS, _TRIAL_PIVOTS = 20, 4, 30
_NEARLY_WHOLE = 1e-4


class Pseudocosts:
    def __init__(self, program: Program, simplex: Simplex) -> None:
        self._simplex = simplex
        conflicts = program.conflicts
        #: How much of the problem each variable touches.
        self._reach = [
            (1 + len(program.covered(v)) + conflicts.degree(v)) ** 0.5
            for v in range(program.candidates)
        ]
        self._gains: dict[tuple[int, int], float] = {}

    def choose(self, values: list[float], fixed: list[int], gap: float) -> int:
        """A free variable. No gain counts for more than the ``gap`` that would end the branch."""
        free = [v for v, state in enumerate(fixed) if state == FREE]
        fractional = [v for v in free if _NEARLY_WHOLE < values[v] < 1 - _NEARLY_WHOLE]
        compared = heapq.nlargest(
            _COMPARED, fractional, key=lambda v: values[v] * (1 - values[v]) * self._reach[v]
        )
        objective = self._simplex.objective
        for v in [v for v in compared if (v, 0) not in self._gains][:_TRIALS]:
            for state in (0, 1):
                self._simplex.fix([*fixed[:v], state, *fixed[v + 1 :]])
                is_over = self._simplex.run(_TRIAL_PIVOTS) is Status.INFEASIBLE
                gain = gap if is_over else self._simplex.objective - objective
                self.record(v, state, values[v], min(gain, gap))

        def score(v: int) -> float:
            down, up = self._gains.get((v, 0), 0), self._gains.get((v, 1), 0)
            return (down * values[v] + gap / 1000) * (up * (1 - values[v]) + gap / 1000)

        return max(compared, key=score, default=free[0])

    def zero_part(self, variable: int, value: float) -> float:
        """The part of a tree that lies in its branch with 0 (Le Bodic and Nemhauser, 2017).

        If trees grow by the same factor with each unit of the gap, that part p and the gains of
        the two branches satisfy p + p^(up / down) = 1.
        """
        value = min(max(value, 0), 1)  # the solver's may lie just outside
        down = self._gains.get((variable, 0), 0) * value + _NEARLY_WHOLE
        up = self._gains.get((variable, 1), 0) * (1 - value) + _NEARLY_WHOLE
        return min((p / 50 for p in range(1, 50)), key=lambda p: abs(p + p ** (up / down) - 1))

    def record(self, variable: int, state: int, value: float, gain: float) -> None:
        """Fixing the variable, which had this value, has gained so much."""
        rate = max(gain, 0) / max(abs(state - value), _NEARLY_WHOLE)
        self._gains[variable, state] = (self._gains.get((variable, state), rate) + rate) / 2
