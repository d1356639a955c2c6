"""Each job's share of the counted work. It follows what the job has lately achieved.

A job's *pace* is the part of its gap that it closes for a unit of work, or the part of its search
tree that it finishes. Its weight runs from 1 with no pace, up to ``FAVOUR`` with a pace that would
end the call soon. So of k jobs none gets less than about 1 / (k · FAVOUR), on any graph, unless it
says itself that it cannot finish. Jobs that another has forked divide that one's share in the same
way, and what they achieve counts for it.
"""

import math
from collections import defaultdict

from nx_clawds.core.bounds import Bounds
from nx_clawds.engine.portfolio import tuning


class Share:
    """The account of one job. The portfolio itself has the one without a parent."""

    def __init__(self, bounds: Bounds, parent: "Share | None" = None) -> None:
        self.bounds, self.parent = bounds, parent
        self.spent = 0.0
        #: The part of the gap that it has closed. This fades as ``spent`` grows.
        self._gain = 0.0
        self._weight = 0.0
        #: The weights of its jobs, summed for each problem. Each problem gets the whole share.
        self._totals: defaultdict[Bounds, float] = defaultdict(float)
        self._set_weight(1)

    @property
    def fraction(self) -> float:
        """Its part of all work."""
        if self.parent is None:
            return 1
        return self.parent.fraction * self._weight / self.parent._totals[self.bounds]

    def charge(self, work: float, remaining: float) -> None:
        """Record a turn of this thread, after which the job has ``remaining`` work left."""
        share: Share | None = self
        gains: dict[Bounds, float] = {}
        while share is not None:
            if share.bounds not in gains:
                gains[share.bounds] = share.bounds.take_progress()
            share._record(work, gains[share.bounds] + work / (work + remaining))
            share = share.parent
        self._reweigh(remaining)

    def close(self) -> None:
        """Leave its part to the others."""
        self._set_weight(0)
        if self.parent is not None and self.parent._totals[self.bounds] < 1 / tuning.FAVOUR**2:
            del self.parent._totals[self.bounds]

    def _record(self, work: float, gain: float) -> None:
        self._gain = self._gain * (self.spent / (self.spent + work)) ** 2 + gain
        self.spent += work

    def _reweigh(self, remaining: float) -> None:
        if self.parent is None:
            return
        pace = max(self._gain / self.spent, 1 / (1 + remaining))
        promise = min(1, tuning.HORIZON * self.parent.spent * pace)
        floor = 1 if remaining == math.inf else 1 / tuning.FAVOUR
        self._set_weight(max(floor, tuning.FAVOUR * promise))
        self.parent._reweigh(math.inf)

    def _set_weight(self, weight: float) -> None:
        if self.parent is not None:
            self.parent._totals[self.bounds] += weight - self._weight
        self._weight = weight
