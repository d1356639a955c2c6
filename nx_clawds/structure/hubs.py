"""Hubs: cliques that between them hold every edge.

In the line graph of H the hubs are the vertices of H, the root, and each vertex lies in two
(Krausz). Most other claw-free graphs with a large independent set come close to that.
"""

from collections.abc import Iterator

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph


def root_edges(graph: Graph, budget: Budget) -> list[tuple[int, int]] | None:
    """For each vertex of a connected line graph its edge in a simple root; None for other graphs.

    One hub decides all the others, since the rest of a member's neighbourhood is its second hub.
    The line graph of a multigraph is one of a simple graph once its twins are gone.
    """
    for hub in _first_hubs(graph):
        edges = _spread(graph, hub, budget)
        if edges is not None:
            return edges
    return None


def _first_hubs(graph: Graph) -> Iterator[set[int]]:
    """The hub of an edge holds its common neighbours, but for one that closes a root's triangle."""
    if graph.degree(0) == 0:
        yield {0}
        return
    v = graph.neighbors(0)[0]
    common = set(graph.neighbors(0)).intersection(graph.neighbors(v))
    yield common | {0, v}
    for odd in [u for u in common if common.isdisjoint(graph.neighbors(u))][:2]:
        yield (common - {odd}) | {0, v}


def _spread(graph: Graph, first: set[int], budget: Budget) -> list[tuple[int, int]] | None:
    hubs = [first]
    hubs_of: list[list[int]] = [[] for _ in range(graph.order)]
    for v in first:
        hubs_of[v].append(0)
    queue = sorted(first)
    for v in queue:
        budget.check()
        near = set(graph.neighbors(v))
        if len(hubs_of[v]) == 1:
            hubs.append((near - hubs[hubs_of[v][0]]) | {v})
            for u in sorted(hubs[-1]):
                if not hubs_of[u]:
                    queue.append(u)
                hubs_of[u].append(len(hubs) - 1)
        one, other = (hubs[h] for h in hubs_of[v][:2])
        if one ^ other != near or len(one & other) != 1:
            return None
    if any(len(pair) != 2 for pair in hubs_of):
        return None
    return [(a, b) for a, b in hubs_of]


def greedy_hubs(graph: Graph, most_places: int, budget: Budget) -> list[list[int]] | None:
    """Large cliques that hold every edge and vertex; None if their sizes sum to over the limit."""
    near = [set(graph.neighbors(v)) for v in range(graph.order)]
    bare = [set(row) for row in near]  # the edges in no hub yet
    hubs = [[v] for v in range(graph.order) if not near[v]]
    for v in range(graph.order):
        while bare[v]:
            u = max(bare[v], key=lambda u: len(bare[u] & bare[v]))
            hub = _grow([v, u], near, budget)
            for member in hub:
                bare[member].difference_update(hub)
            hubs.append(hub)
            most_places -= len(hub)
            if most_places < 0:
                return None
    return hubs


def _grow(hub: list[int], near: list[set[int]], budget: Budget) -> list[int]:
    """Extend an edge to a maximal clique, best connected candidates first."""
    budget.check()
    common = near[hub[0]] & near[hub[1]]
    for w in sorted(common, key=lambda w: -len(near[w] & common)):
        if w in common:
            hub.append(w)
            common &= near[w]
    return hub
