"""The verifiers that every set passes before it is returned. They share no code with a solver."""

from collections.abc import Callable, Sequence
from itertools import chain

from nx_clawds.core.graph import Graph
from nx_clawds.kernels.native import census


def is_dominating(graph: Graph, vertices: Sequence[int]) -> bool:
    """Whether every vertex is in the set or next to it."""
    reached, _ = census(graph, vertices)
    return reached == graph.order


def undominated(graph: Graph, vertices: Sequence[int]) -> set[int]:
    """The vertices that are neither in the set nor next to it."""
    return set(range(graph.order)).difference(vertices, *map(graph.neighbors, vertices))


def is_independent(graph: Graph, vertices: Sequence[int]) -> bool:
    """Whether no edge lies inside the set."""
    _, inner_edges = census(graph, vertices)
    return inner_edges == 0


def is_independent_dominating(graph: Graph, vertices: Sequence[int]) -> bool:
    """Whether the set is a maximal independent set."""
    return census(graph, vertices) == (graph.order, 0)


def is_clique(graph: Graph, vertices: Sequence[int]) -> bool:
    """Whether every two vertices of the set are adjacent."""
    _, inner_edges = census(graph, vertices)
    return 2 * inner_edges == len(vertices) * (len(vertices) - 1)


def is_connected(graph: Graph, vertices: Sequence[int]) -> bool:
    """Whether the set induces a connected graph. The empty set does."""
    stack, unseen = list(vertices[:1]), set(vertices[1:])
    while stack:
        found = unseen.intersection(graph.neighbors(stack.pop()))
        unseen -= found
        stack += found
    return not unseen


def dominates_within(graph: Graph, vertices: Sequence[int], distance: int) -> bool:
    """Whether every vertex is within ``distance`` of the set."""
    if is_dominating(graph, vertices):
        return True
    layer = set(vertices)
    left = set(range(graph.order)) - layer
    while layer and left and distance:
        layer = left.intersection(chain.from_iterable(map(graph.neighbors, layer)))
        left -= layer
        distance -= 1
    return not left


def has_company(graph: Graph, vertices: Sequence[int], distance: int) -> bool:
    """Whether each member of the set has another within ``distance``."""
    members = set(vertices)
    lonely = {v for v in vertices if members.isdisjoint(graph.neighbors(v))}
    # The way to the closest other member crosses an edge whose ends have different nearest ones.
    nearest = _nearest_members(graph, vertices) if lonely else {}
    for v, (member, far) in nearest.items():
        if member in lonely:
            across = (nearest[u] for u in graph.neighbors(v))
            if any(other != member and far + 1 + rest <= distance for other, rest in across):
                lonely.remove(member)
    return not lonely


def _nearest_members(graph: Graph, vertices: Sequence[int]) -> dict[int, tuple[int, int]]:
    """For each vertex that the set can reach, a nearest member and the distance to it."""
    nearest = {v: (v, 0) for v in vertices}
    queue = list(vertices)
    for v in queue:
        member, far = nearest[v]
        for u in graph.neighbors(v):
            if u not in nearest:
                nearest[u] = (member, far + 1)
                queue.append(u)
    return nearest


def is_dominating_of_kind(graph: Graph, kind: str, distance: int, vertices: Sequence[int]) -> bool:
    """Whether the set dominates within ``distance``, and is what ``kind`` says."""
    shapes: dict[str, Callable[[], bool]] = {
        "plain": lambda: True,
        "independent": lambda: is_independent(graph, vertices),
        "total": lambda: has_company(graph, vertices, distance),
        "connected": lambda: is_connected(graph, vertices),
        "clique": lambda: is_clique(graph, vertices),
    }
    return dominates_within(graph, vertices, distance) and shapes[kind]()


def is_maximal_matching(graph: Graph, pairs: Sequence[tuple[int, int]]) -> bool:
    """Whether the pairs are disjoint edges that touch every edge."""
    matched = {v for pair in pairs for v in pair}
    return (
        len(matched) == 2 * len(pairs)
        and all(graph.has_edge(u, v) for u, v in pairs)
        and is_independent(graph, [v for v in range(graph.order) if v not in matched])
    )
