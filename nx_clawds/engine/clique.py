"""A heaviest clique, by bitset branch and bound inside degeneracy-ordered neighbourhoods.

Without weights, a neighbourhood that two cliques cover is solved by a bipartite matching instead.
"""

from collections.abc import Sequence

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native


def first_bounds(graph: Graph, weights: Sequence[int]) -> tuple[list[int], int]:
    """A greedy clique around a vertex of highest degree, and the bound of a greedy colouring."""
    clique = [graph.busiest()] if graph.order else []
    common = {v for center in clique for v in graph.neighbors(center)}
    for v in sorted(common, key=graph.degree, reverse=True):
        if v in common:
            clique.append(v)
            common.intersection_update(graph.neighbors(v))
    return clique, native.colour_bound(graph, weights)


def solve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds`` for any graph."""

    def found(clique: list[int]) -> int:
        bounds.offer(clique)
        return bounds.bound if bounds.settled else bounds.target - 1

    if not bounds.settled:
        weights = bounds.weights or [1] * graph.order
        native.clique_search(graph, weights, bounds.target - 1, found, budget.check)
    if not bounds.settled:
        bounds.prove(bounds.target - 1)
