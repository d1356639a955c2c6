"""Solve an easier problem, whose sets include all valid ones, for the bound that it proves."""

from collections.abc import Callable
from contextlib import suppress

from nx_clawds.core.bounds import Bounds, Minimum
from nx_clawds.core.budget import Budget, OutOfTime


def relaxed_optimum(
    solve: Callable[[Bounds, Budget], None], bounds: Bounds, budget: Budget
) -> list[int] | None:
    """Raise ``bounds.bound`` as far as ``solve`` can, and return the easier problem's best set.

    Unless ``bounds`` is then settled, that set weighs no more than ``bounds.bound``.
    """
    relaxed = Minimum(bounds.best, 0, None, bounds.weights)
    relaxed.watcher = lambda: bounds.prove(relaxed.bound)

    def is_over() -> bool:
        return bounds.settled or relaxed.value <= bounds.bound

    with suppress(OutOfTime):
        solve(relaxed, budget.branch(budget.workers, is_over))
    if not is_over():
        raise OutOfTime
    return relaxed.best
