"""Simulated annealing for a light maximal matching, in ever longer runs from the best one.

It only offers sets. ``kernels/matching/weighted.hpp`` has the moves.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels.native import MatchingAnnealing


def annealing(graph: Graph, bounds: Bounds, budget: Budget) -> Turns:
    search = None
    for seed, work in enumerate(growing(4 * tuning.ENTRY_WORK * graph.size)):
        yield Turn(work, ENDLESS)
        search = search or MatchingAnnealing(graph, bounds.weights or [1] * graph.size)
        bounds.offer(search.run(bounds.best or [], seed, work, budget.check))


METHOD: Method[Graph] = Method("annealing", annealing)
