"""Edge clique covers: cliques that between them hold every edge.

A line graph has one with each vertex in two cliques, its Krausz partition. Most other claw-free
graphs with a large independent set come close to that.
"""

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native


def edge_clique_cover(graph: Graph, budget: Budget) -> list[list[int]]:
    """Large cliques that hold every edge and vertex."""
    near = [set(graph.neighbors(v)) for v in range(graph.order)]
    bare = [set(row) for row in near]  # the edges in no clique yet
    cliques = [[v] for v in range(graph.order) if not near[v]]
    for v in range(graph.order):
        while bare[v]:
            u = max(bare[v], key=lambda u: len(bare[u] & bare[v]))
            clique = _grow([v, u], near, budget)
            for member in clique:
                bare[member].difference_update(clique)
            cliques.append(clique)
    return cliques


def clique_partition(graph: Graph, budget: Budget) -> list[list[int]]:
    """Few cliques that hold each vertex once: large ones greedily, and then a maximum matching."""
    left, cliques = set(range(graph.order)), []
    for clique in sorted(edge_clique_cover(graph, budget), key=len, reverse=True):
        if len(rest := [v for v in clique if v in left]) > 2:
            cliques.append(rest)
            left.difference_update(rest)
    mate = native.maximum_matching(graph, graph.others(list(left)), budget.check)
    return cliques + [[v] if mate[v] < 0 else [v, mate[v]] for v in sorted(left) if mate[v] < v]


def _grow(clique: list[int], near: list[set[int]], budget: Budget) -> list[int]:
    """Extend an edge to a maximal clique, best connected candidates first."""
    budget.check()
    common = near[clique[0]] & near[clique[1]]
    for w in sorted(common, key=lambda w: -len(near[w] & common)):
        if w in common:
            clique.append(w)
            common &= near[w]
    return clique
