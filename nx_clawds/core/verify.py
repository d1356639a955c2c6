"""The verifiers that every set passes before it is returned. They share no code with a solver."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import chain, starmap

from nx_clawds.core.graph import Adjacency, Graph
from nx_clawds.core.lengths import Lengths
from nx_clawds.kernels.native import census, unreached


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


def dominates_targets(
    arcs: Adjacency,
    vertices: Sequence[int],
    targets: Sequence[int],
    distance: int,
    with_center: bool,
) -> bool:
    """Whether the set reaches each target within ``distance``. Unless ``with_center``, a member
    does not count for itself."""
    if len(set(vertices)) < len(vertices):
        raise ValueError("a vertex is listed twice")
    missed = set(unreached(arcs, vertices, distance)).difference(vertices)
    if missed and not missed.isdisjoint(targets):
        return False
    lonely = (
        set() if with_center else set(vertices).intersection(unreached(arcs, vertices, 1), targets)
    )
    return not lonely or all(_is_reached_by_another(arcs, vertices, lonely, distance))


def _is_reached_by_another(
    arcs: Adjacency, vertices: Sequence[int], members: set[int], distance: int
) -> Iterator[bool]:
    """For each of these members, whether another is within ``distance``."""
    #: Up to two of the members that have reached each vertex. For a member, it is the first itself.
    sources = {v: [v] for v in vertices}
    layer = [(v, v) for v in vertices]
    while layer and distance and any(len(sources[v]) < 2 for v in members):
        steps = [(u, source) for v, source in layer for u in arcs.neighbors(v)]
        layer, distance = [], distance - 1
        for u, source in steps:
            known = sources.setdefault(u, [])
            if len(known) < 2 and source not in known:
                known.append(source)
                layer.append((u, source))
    return (len(sources[v]) == 2 for v in members)


def dominates_within(
    lengths: Lengths, vertices: Sequence[int], targets: Sequence[int], with_center: bool
) -> bool:
    """As ``dominates_targets``, by exact lengths. Each vertex passes on its nearest members."""
    if len(set(vertices)) < len(vertices):
        raise ValueError("a vertex is listed twice")
    most = 1 if with_center else 2
    sources: list[tuple[int, ...]] = [()] * len(lengths.successors)
    heap = sorted((0, v, v) for v in vertices)
    while heap:
        way, v, source = heapq.heappop(heap)
        if len(sources[v]) < most and source not in sources[v]:
            sources[v] += (source,)
            for u, length in lengths.successors[v].items():
                if len(sources[u]) < most and way + length <= lengths.limit:
                    heapq.heappush(heap, (way + length, u, source))
    return all(any(with_center or source != v for source in sources[v]) for v in targets)


def is_maximal_matching(graph: Graph, pairs: Sequence[tuple[int, int]]) -> bool:
    """Whether the pairs are disjoint edges that touch every edge."""
    matched = list(chain.from_iterable(pairs))
    return (
        len(set(matched)) == len(matched)
        and all(starmap(graph.has_edge, pairs))
        and is_independent(graph, graph.others(matched))
    )
