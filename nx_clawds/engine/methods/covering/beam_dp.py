"""A beam dynamic program over a tree decomposition, pruned by reduced costs.

``kernels/cover/beam_dp.hpp`` has the program. This module picks its decompositions, its dual prices
and its beam: the number of states that a table keeps. A narrow beam finds good covers, and the best
state that it drops is a lower bound, as in Bergman, Cire, van Hoeve and Hooker's decision diagrams
(2016). A pass that drops no state is a proof. A pass costs about the elements times the beam.

The prices are Lagrangian multipliers. Those are spread evenly, which prunes better than a vertex of
the polytope does. They are only a proposal: ``DualPrices`` makes them exact.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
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
#: Widths within this factor say nothing of which forest is the better.
_ALIKE = 1.1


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
    """Each round spends as much on prices and orders as the last one spent on its passes."""
    path, beam, forecast, remaining = None, tuning.FIRST_BEAM, Forecast(), math.inf
    is_path_behind = False
    while True:
        yield Turn(work, remaining)
        prices = DualPrices(cover, cover_duals(cover, work // 3, budget))
        bounds.prove(prices.bound)
        graph = native.sharing_graph(cover, budget.check)
        trial = partial(_pass, cover, prices, beam // _WIDENING**2, bounds, budget)
        path = None if is_path_behind else _best_path(graph, path, trial, work, budget)
        if not (forests := _with_tree(graph, path, budget)):
            return
        yield Turn(2 * work, remaining)
        start = work_done()
        gaps = [bounds.target - _pass(cover, prices, beam, bounds, budget, f) for f in forests]
        is_path_behind |= gaps[0] > 2 * max(gaps[-1], 0) and len(gaps) > 1
        work, beam = max(work, work_done() - start), _WIDENING * beam
        remaining = forecast.remaining(2 * work, min(gaps))
        if forests[0].width <= _PROMISING_WIDTH:  # there the last passes gain more than the first
            remaining = min(remaining, tuning.HORIZON**3 * work)


def _best_path(
    graph: Graph, old: Forest | None, trial: Callable[[Forest], float], work: int, budget: Budget
) -> Forest | None:
    """Paths of one width can differ a hundredfold, so a narrow pass on each picks the best."""
    found = [native.elimination_forest(graph, 0, work // n, budget.check) for n in (3, 5, 8)]
    paths = [path for path in (old, *found) if path]
    least = min((path.width for path in paths), default=0)
    return max((path for path in paths if path.width <= _ALIKE * least), key=trial, default=None)


def _with_tree(graph: Graph, path: Forest | None, budget: Budget) -> list[Forest]:
    """The path and a tree, unless one is much wider. A path of the same width prunes better."""
    peel = min(path.width, _PROMISING_WIDTH) if path else _PROMISING_WIDTH
    tree = native.elimination_forest(graph, peel, 0, budget.check)
    if path and tree and tree.width > _ALIKE * path.width:
        return [path]
    if path and tree and path.width > _ALIKE**2 * tree.width:
        return [tree]
    return [forest for forest in (path, tree) if forest]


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


METHOD: Method[Cover] = Method("beam dynamic program", beam_dp)
