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
from functools import cache, partial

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
#: Beyond this width it seldom finishes a proof, though it still finds good covers.
_PROMISING_WIDTH = 64
_FAR_BEHIND = 1.1


def beam_dp(cover: Cover, bounds: Bounds, budget: Budget) -> Turns:
    """It ends if no forest fits. The elements of one candidate all share a bag."""
    if cover.widest > Forest.WIDEST:
        return
    work = tuning.ENTRY_WORK * cover.overlaps
    if cover.widest <= tuning.NARROW_WIDTH:
        yield Turn(work // 16)
        _try_narrow_tree(cover, bounds, budget)
    with suppress(MemoryError):
        yield from _widen(cover, max(work, tuning.THREAD_WORK), bounds, budget)


def _widen(cover: Cover, work: int, bounds: Bounds, budget: Budget) -> Turns:
    """Paths of one width can differ a hundredfold, so a narrow pass on each picks the best.

    A path finds covers more readily than a tree. So it keeps its pass unless it is far behind.
    """
    paths: list[Forest] = []
    beam, forecast, remaining = _WIDENING * tuning.FIRST_BEAM, Forecast(), math.inf
    while True:
        yield Turn(work, remaining)
        prices = DualPrices(cover, cover_duals(cover, work // 4, budget))
        bounds.prove(prices.bound)
        more_paths, trees = narrow_forests(cover, work // 4, budget)
        trial = cache(partial(_pass, cover, prices, beam // _WIDENING**2, bounds, budget))
        paths = sorted(paths + more_paths, key=trial)[-1:]
        if not (forests := sorted(paths + trees, key=trial, reverse=True)):
            return
        gaps = [bounds.value - trial(forest) for forest in forests]
        if gaps[-1] > _FAR_BEHIND * gaps[0] or forests[0] in paths:
            del forests[1:]
        start = work_done()
        most = max(_pass(cover, prices, beam, bounds, budget, forest) for forest in forests)
        spent = work_done() - start
        remaining = forecast.remaining(work + spent, bounds.target - most)
        if forests[0].width <= _PROMISING_WIDTH:  # there the last passes gain more than the first
            remaining = min(remaining, tuning.HORIZON**3 * spent)
        work, beam = max(work, _WIDENING * spent), _WIDENING * beam


def _try_narrow_tree(cover: Cover, bounds: Bounds, budget: Budget) -> None:
    """One pass without the linear solver, so that easy calls never import it."""
    graph = native.sharing_graph(cover, budget.check)
    tree = native.elimination_forest(graph, tuning.NARROW_WIDTH, 0, budget.check)
    if tree and tree.width <= tuning.NARROW_WIDTH:
        with suppress(MemoryError):
            _pass(cover, DualPrices(cover, []), tuning.FIRST_BEAM, bounds, budget, tree)


def _pass(
    cover: Cover, prices: DualPrices, beam: int, bounds: Bounds, budget: Budget, forest: Forest
) -> float:
    """One pass. Returns its bound before that is rounded up."""
    chosen, bound, _ = native.beam_dp(
        cover, forest, prices, bounds.target, beam, tuning.TABLE_MEMORY, budget.check
    )
    if chosen is not None:
        bounds.offer(chosen)
    bounds.prove(-(-bound // prices.scale))
    return bound / prices.scale


def narrow_forests(cover: Cover, work: int, budget: Budget) -> tuple[list[Forest], list[Forest]]:
    """Two paths, from searches of different lengths, and a tree: those of them that fit."""
    graph = native.sharing_graph(cover, budget.check)
    paths = [native.elimination_forest(graph, 0, n * work // 3, budget.check) for n in (1, 2)]
    peel = min([_PROMISING_WIDTH, *(path.width for path in paths if path)])
    tree = native.elimination_forest(graph, peel, 0, budget.check)
    return [path for path in paths if path], [tree] if tree else []


METHOD: Method[Cover] = Method("beam dynamic program", beam_dp)
