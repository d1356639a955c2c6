"""Solve an easier problem, whose sets include all valid ones, for the bound that it proves."""

from collections.abc import Callable

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio.inner import Relaxed
from nx_clawds.engine.portfolio.turns import until_settled


def relaxed_optimum(
    solve: Callable[[Bounds, Budget], None], bounds: Bounds, budget: Budget
) -> list[int]:
    """Raise ``bounds.bound`` to the optimum of the easier problem, which ``solve`` settles.

    Unless ``bounds`` is then settled, return one of its sets that weighs at most ``bounds.bound``.
    """
    relaxed = Relaxed(bounds, bounds.best, 0, bounds.weights)
    with until_settled(relaxed, budget) as shared:
        solve(relaxed, shared)
    return relaxed.best or []
