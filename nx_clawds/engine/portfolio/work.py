"""Counted work. It stands in for the clock, so that one worker always gives the same set.

A unit is about a nanosecond. The kernels count their own, for each thread.
"""

import math
from collections.abc import Iterator

from nx_clawds.engine.portfolio import tuning
from nx_clawds.kernels.native import add_work, work_done

__all__ = ["SECOND", "Forecast", "add_work", "growing", "work_done"]

SECOND = 10**9
#: Weeks. Beyond this a kernel's work might not fit its integers.
_LONGEST = 10**6 * SECOND


def growing(first: float = 0, growth: float = 2) -> Iterator[int]:
    """The lengths of a method's turns. One that starts afresh should grow faster."""
    work = max(first, tuning.FIRST_TURN)
    while True:
        yield int(min(work, _LONGEST))
        work *= growth


class Forecast:
    """The work that a search has left, if each doubling of its work gains as much as the last."""

    def __init__(self) -> None:
        self._spent = 0
        self._distance = math.inf

    def remaining(self, work: int, distance: float) -> float:
        """After ``work`` more, with this far to go in any unit. Infinite while it cannot tell."""
        spent, gain = self._spent, self._distance - distance
        self._spent, self._distance = spent + work, distance
        if not spent or not work:
            return math.inf
        doublings = math.log2(self._spent / spent) * distance / gain if gain > 0 else math.inf
        return float(self._spent * 2 ** min(doublings, 64))
