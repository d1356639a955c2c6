"""Counted work. It stands in for the clock, so that one worker always gives the same set.

A unit is about a nanosecond. The kernels count their own, for each thread.
"""

import math
from collections import deque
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
        #: The work so far and the distance to go, from half of the present work on.
        self._past: deque[tuple[float, float]] = deque()

    def remaining(self, work: float, distance: float) -> float:
        """After ``work`` more, with this far to go in any unit. Infinite while it cannot tell."""
        past = self._past
        past.append((now := work + 1 + (past[-1][0] if past else 0), distance))
        while len(past) > 2 and 2 * past[1][0] <= now:
            past.popleft()
        then, gain = past[0][0], past[0][1] - distance
        if len(past) < 2:
            return math.inf
        doublings = math.log2(now / then) * max(distance, 0) / gain if gain > 0 else math.inf
        return float(now * (2 ** min(doublings, 64) - 1))

    def checked(self, work: float, estimate: float) -> float:
        """An estimate of the work left, or more if the part that is done grows too slowly for it.

        Most trees look larger the longer one looks. This takes the place of ``remaining``.
        """
        spent = work + 1 + (self._past[-1][0] if self._past else 0)
        return max(estimate, self.remaining(work, math.log2(1 + estimate / spent)))
