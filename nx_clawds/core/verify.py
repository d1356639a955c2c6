"""The verifiers that every set passes before it is returned. They share no code with a solver."""

from collections.abc import Sequence

from nx_clawds.core.graph import Graph
from nx_clawds.kernels.native import census


def is_dominating(graph: Graph, vertices: Sequence[int]) -> bool:
    """Whether every vertex is in the set or next to it."""
    reached, _ = census(graph, vertices)
    return reached == graph.order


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


def is_maximal_matching(graph: Graph, pairs: Sequence[tuple[int, int]]) -> bool:
    """Whether the pairs are disjoint edges that touch every edge."""
    matched = {v for pair in pairs for v in pair}
    return (
        len(matched) == 2 * len(pairs)
        and all(graph.has_edge(u, v) for u, v in pairs)
        and is_independent(graph, [v for v in range(graph.order) if v not in matched])
    )
