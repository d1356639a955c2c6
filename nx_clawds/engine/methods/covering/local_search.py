"""Local search with element weighting, after Cai, Su, Luo and Sattar's NuMVC (2013).

It only offers sets, so it cannot prove anything false. A step costs the entries of the rows that it
touches. ``kernels/cover/local_search.hpp`` has the loop for covers, and ``kernels/matching/`` the
one for matchings.
"""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels.native import Cover, LocalSearch, MatchingSearch

T = TypeVar("T")


def local_search(
    start: Callable[[T, list[int]], LocalSearch | MatchingSearch],
    instance: T,
    bounds: Bounds,
    budget: Budget,
) -> Turns:
    """It starts again from the best set whenever another method has found a better one."""
    search = None
    for work in growing(10 * tuning.ENTRY_WORK * len(bounds.best or ()), growth=1.5):
        yield Turn(work, ENDLESS)
        if search is None or search.cost > bounds.value:
            search = start(instance, bounds.best or [])
        try:
            search.run(bounds.bound, work, budget.check)
        finally:
            if search.cost < bounds.value:
                bounds.offer(search.best)


METHOD: Method[Cover] = Method("local search", partial(local_search, LocalSearch))
ON_MATCHINGS: Method[Graph] = Method("local search", partial(local_search, MatchingSearch))
