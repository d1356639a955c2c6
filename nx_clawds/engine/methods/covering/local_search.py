"""Local search with element weighting, after Cai, Su, Luo and Sattar's NuMVC (2013).

It only offers covers, so it cannot prove anything false. A step costs the entries of the rows that
it touches. ``kernels/cover/local_search.hpp`` has the loop.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover


def local_search(cover: Cover, bounds: Bounds, budget: Budget) -> Turns:
    search = native.LocalSearch(cover)
    for work in growing():
        yield Turn(work)
        try:
            search.run(bounds.bound, work, budget.check)
        finally:
            if search.has_cover:
                bounds.offer(search.best)


METHOD: Method[Cover] = Method("local search", local_search)
