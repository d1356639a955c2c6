"""Each job's share of the counted work. It follows what the job has lately achieved.

A job's *pace* is the part of the call's gap that it closes for a unit of work, or the part of its
search tree that it finishes. Its weight runs from 1 with no pace, up to ``FAVOUR`` with a pace that
would soon end the call. That limit is reached slowly, since a few milliseconds show little. A job
that says itself that it is far from a proof keeps ``LEAST_WEIGHT``. So on any graph, each of k jobs
gets at least a fixed part of 1 / k.
"""

import math

from nx_clawds.engine.portfolio import tuning


class Share:
    """The account of one job. It also counts the work and the gains of the jobs that it forks."""

    def __init__(self) -> None:
        self.spent = 0.0
        #: The part of the gap that it has closed. This fades as ``spent`` grows.
        self._gain = 0.0

    def charge(self, work: float, gain: float) -> None:
        self._gain = self._gain * (self.spent / (self.spent + work)) ** 3 + gain
        self.spent += work

    def weight(self, remaining: float, all_work: float) -> float:
        """For a job that has ``remaining`` work left, after all jobs have done ``all_work``."""
        pace = max(self._gain / (1 + self.spent), tuning.HORIZON / (1 + remaining))
        promise = min(1, all_work * pace) ** 2
        is_endless = tuning.HORIZON**4 * all_work < remaining < math.inf
        favour = min(tuning.FAVOUR, 1 + math.sqrt(all_work / tuning.THREAD_WORK))
        return favour * promise + (tuning.LEAST_WEIGHT if is_endless else 1)
