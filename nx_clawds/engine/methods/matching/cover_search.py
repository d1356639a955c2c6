"""A search over the vertex covers C, for the least |C| − ν(H[C]).

That is the size of a minimum maximal matching (Yannakakis and Gavril, 1980). One of t edges misses
an independent set of n − 2t vertices. The search lists those sets, and refutes one size after
another from the bound up. It takes exponential time, but a dense graph has few such sets.
"""

import math

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels import native


def cover_search(graph: Graph, bounds: Bounds, budget: Budget) -> Turns:
    if graph.order > tuning.LARGEST_MATRIX:
        return
    reached = None  # the last bound that it proved or started from
    for work in growing(tuning.ENTRY_WORK * graph.order**2 // 2, growth=3):
        is_finished = True
        while is_finished:
            yield Turn(work, math.inf if reached in (None, bounds.bound) else ENDLESS)
            size = bounds.bound
            missed, is_finished = native.root_search(graph, size, work, budget.check)
            if missed is not None:
                bounds.offer(native.matching_from_cover(graph, missed, budget.check))
            elif is_finished:
                bounds.prove(reached := size + 1)
            elif reached is None:
                reached = size


METHOD: Method[Graph] = Method("cover search", cover_search)
