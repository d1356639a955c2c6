"""A beam dynamic program over a tree decomposition, pruned by reduced costs.

``kernels/cover/beam_dp.hpp`` has the program. This module picks its decompositions, its dual prices
and its beam: the number of states that a table keeps. A narrow beam finds good covers, and the best
state that it drops is a lower bound, as in Bergman, Cire, van Hoeve and Hooker's decision diagrams
(2016). A pass that drops no state is a proof. A pass costs about the elements times the beam.

The prices are Lagrangian multipliers. Those are spread evenly, which prunes better than a vertex of
the polytope does. They are only a proposal: ``DualPrices`` makes them exact.
"""

import math
from contextlib import suppress

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.linear.lagrangian import cover_duals
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.engine.portfolio.work import Forecast, work_done
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, DualPrices, Forest

#: The growth of the beam from one pass to the next.
_WIDENING = 4


def beam_dp(cover: Cover, bounds: Bounds, budget: Budget) -> Turns:
    """It ends once no forest fits. The elements of one candidate all share a bag."""
    if cover.widest > Forest.WIDEST:
        return
    work, beam = tuning.ENTRY_WORK * cover.overlaps, tuning.FIRST_BEAM
    if cover.widest <= tuning.NARROW_WIDTH:
        yield Turn(work // tuning.RENEWAL)
        _try_narrow_tree(cover, bounds, budget)
    work, renewed = max(work, tuning.THREAD_WORK), 0
    forecast, remaining = Forecast(), math.inf
    while True:
        if work > tuning.RENEWAL * renewed:
            yield Turn(renewed := work, remaining)
            prices = DualPrices(cover, cover_duals(cover, work // 3, budget))
            bounds.prove(prices.bound)
            forests = narrow_forests(cover, work // 3, budget)
        if not forests:
            return
        spent, most = 0, 0.0
        for forest in list(forests):
            yield Turn(0 if beam == tuning.FIRST_BEAM else work / len(forests), remaining)
            start = work_done()
            try:
                most = max(most, _pass(cover, forest, prices, beam, bounds, budget))
            except MemoryError:
                forests.remove(forest)
            spent += work_done() - start
        remaining = forecast.remaining(spent, bounds.target - most)
        work, beam = _WIDENING * spent, _WIDENING * beam


def _try_narrow_tree(cover: Cover, bounds: Bounds, budget: Budget) -> None:
    """One pass without the linear solver, so that easy calls never import it."""
    graph = native.sharing_graph(cover, budget.check)
    tree = native.elimination_forest(graph, tuning.NARROW_WIDTH, 0, budget.check)
    if tree and tree.width <= tuning.NARROW_WIDTH:
        with suppress(MemoryError):
            _pass(cover, tree, DualPrices(cover, []), tuning.FIRST_BEAM, bounds, budget)


def _pass(
    cover: Cover, forest: Forest, prices: DualPrices, beam: int, bounds: Bounds, budget: Budget
) -> float:
    """One pass. Returns its bound before that is rounded up."""
    chosen, bound, _ = native.beam_dp(
        cover, forest, prices, bounds.target, beam, tuning.TABLE_MEMORY, budget.check
    )
    if chosen is not None:
        bounds.offer(chosen)
    bounds.prove(-(-bound // prices.scale))
    return bound / prices.scale


def narrow_forests(cover: Cover, work: int, budget: Budget) -> list[Forest]:
    """A path and a tree, unless one is much worse. A path of the same width prunes better."""
    graph = native.sharing_graph(cover, budget.check)
    path = native.elimination_forest(graph, 0, work, budget.check)
    peel = min(path.width if path else Forest.WIDEST, Forest.WIDEST // 4)
    tree = native.elimination_forest(graph, peel, 0, budget.check)
    if path and tree and tree.width > 1.1 * path.width:
        return [path]
    if path and tree and path.width > 1.2 * tree.width:
        return [tree]
    return [forest for forest in (path, tree) if forest]


METHOD: Method[Cover] = Method("beam dynamic program", beam_dp)
