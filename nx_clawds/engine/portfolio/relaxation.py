"""Lazy relaxations: solve an easier problem for its bound, and tighten it where its sets fail.

The methods of the easier problem are jobs of the one portfolio. A hard relaxation is not worth a
proof while its best set still shows what is missing, so it is looked at now and then. Each one that
is given up lets the next run longer, so in the end one is settled.
"""

from typing import Protocol

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Relaxed
from nx_clawds.engine.portfolio.method import Fork, Job, Turn, Turns
from nx_clawds.engine.portfolio.work import growing


class LazyRelaxation(Protocol):
    """Ever tighter relaxations of one problem. The tightest is the problem itself."""

    @property
    def size(self) -> int:
        """About the entries of the next one."""

    def relax(self, bounds: Bounds, budget: Budget) -> tuple[Relaxed, list[Job]] | None:
        """The next one, with the jobs that settle it. None if it would take too much memory."""

    def tighten(self, relaxed: Relaxed, bounds: Bounds, budget: Budget) -> bool:
        """Offer what its best set can be made into, and tell whether the next one is tighter.

        It must be if ``relaxed`` is settled and ``bounds`` is not.
        """


def refine(relaxation: LazyRelaxation, bounds: Bounds, budget: Budget) -> Turns:
    """The turns of a lazy relaxation."""
    patience = 1.0
    while not bounds.settled:
        work = tuning.ENTRY_WORK * relaxation.size
        yield Turn(work)
        if (current := relaxation.relax(bounds, budget)) is None:
            return
        relaxed, jobs = current
        for wait in growing(patience * work):
            budget.check()  # no turn does, if the jobs have all given up
            if not relaxed.settled:
                yield Fork(jobs, wait, until=relaxed, stake=tuning.RELAXED_STAKE)
            jobs, was_settled = [], relaxed.settled
            if relaxation.tighten(relaxed, bounds, budget) or was_settled:
                break
        relaxed.abandon()
        patience *= 1 if was_settled else tuning.PATIENCE
