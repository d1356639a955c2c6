"""Good connected covers, without proof: join a cover's components, then drop what is needless."""

from collections import Counter
from collections.abc import Sequence
from heapq import heappop, heappush

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.kernels.native import Cover

#: A vertex stays if no way around it is found within this many vertices.
_LONGEST_DETOUR = 300


def connected_cover(graph: Graph, cover: Cover, chosen: Sequence[int], budget: Budget) -> list[int]:
    """A connected cover made from any cover, in a connected graph."""
    costs = cover.costs
    members = _joined(graph, costs, chosen, budget)
    hits: Counter[int] = Counter()
    for v in members:
        budget.check()
        hits.update(cover.covered(v))
    for v in sorted(members, key=lambda v: -costs[v] / (graph.degree(v) + 1)):
        budget.check()
        covered = cover.covered(v)
        if all(hits[element] > 1 for element in covered) and _has_detours(graph, members, v):
            members.remove(v)
            hits.subtract(covered)
    return list(members)


def _joined(graph: Graph, costs: Sequence[int], chosen: Sequence[int], budget: Budget) -> set[int]:
    """Grow a tree by the lightest path to a chosen vertex, until it holds them all."""
    wanted, tree = set(chosen), set[int]()
    first = chosen[0]
    parent, far, heap = {first: first}, {first: 0}, [(0, first)]
    while wanted:
        budget.check()
        length, v = heappop(heap)
        if length > far[v]:
            continue
        if v in wanted:
            while v not in tree:
                tree.add(v)
                wanted.discard(v)
                far[v] = 0
                heappush(heap, (0, v))
                v = parent[v]
            continue
        for u in graph.neighbors(v):
            through = length if u in wanted else length + costs[u]
            if u not in far or through < far[u]:
                parent[u], far[u] = v, through
                heappush(heap, (through, u))
    return tree


def _has_detours(graph: Graph, members: set[int], v: int) -> bool:
    """Whether short paths join the members next to v without it."""
    missing = members.intersection(graph.neighbors(v))
    queue = [missing.pop()]
    seen = {v, *queue}
    for u in queue:
        if not missing or len(seen) > _LONGEST_DETOUR:
            break
        found = members.intersection(graph.neighbors(u)) - seen
        seen |= found
        missing -= found
        queue += found
    return not missing
