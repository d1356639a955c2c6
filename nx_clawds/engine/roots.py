"""The cover bound: domination in a line graph, seen from its root H.

The smallest maximal matching of H has |C| − ν(H[C]) edges for the best vertex cover C, so at least
τ(H)/2. On a dense root few independent sets are large enough to matter, and the search lists them.
"""

from collections.abc import Iterable, Sequence

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.race import WORK
from nx_clawds.kernels import native

Edges = Sequence[tuple[int, int]]

#: The search keeps a bit for each pair of the root's vertices.
_LARGEST_ROOT = 10_000


def extend_matching(order: int, edges: Edges, preferred: Iterable[int]) -> list[int]:
    """A maximal matching, as places in ``edges``, taken from ``preferred`` and then the rest."""
    is_matched = [False] * order
    matching = []
    for e in (*preferred, *range(len(edges))):
        u, v = edges[e]
        if not is_matched[u] and not is_matched[v]:
            is_matched[u] = is_matched[v] = True
            matching.append(e)
    return matching


def matching_from_cover(root: Graph, edges: Edges, missed: list[int], budget: Budget) -> list[int]:
    """A maximal matching of at most |C| − ν(H[C]) edges, where C is all but ``missed``.

    Each edge beyond a maximum matching of H[C] uses up a vertex of C that this left free.
    """
    mate = native.maximum_matching(root, missed, budget.check)
    inside = (e for e, (u, v) in enumerate(edges) if mate[u] == v)
    return extend_matching(root.order, edges, inside)


def cover_search(root: Graph, edges: Edges, bounds: Bounds, budget: Budget, effort: float) -> None:
    """Refute one size after another, from the bound up, until a matching of that size exists."""
    work = int(effort * WORK)
    if root.order > _LARGEST_ROOT or 20 * root.order**2 > work:
        return
    while not bounds.settled:
        size = bounds.bound
        missed, finished = native.root_search(root, size, work, budget.check)
        if missed is not None:
            bounds.offer(matching_from_cover(root, edges, missed, budget))
        elif finished:
            bounds.prove(size + 1)
        else:
            return


def hubs_of_root(order: int, edges: Edges) -> list[list[int]]:
    """For each vertex of the root, the places of its edges."""
    hubs: list[list[int]] = [[] for _ in range(order)]
    for e, ends in enumerate(edges):
        for v in ends:
            hubs[v].append(e)
    return hubs
