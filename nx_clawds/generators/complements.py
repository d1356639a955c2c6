"""Complements of triangle-free graphs, which have no three independent vertices and so no claw."""

from itertools import combinations
from typing import Any

from nx_clawds.core.adapters import AnyGraph, Library
from nx_clawds.core.arguments import whole_number
from nx_clawds.generators.source import Source


def random_co_triangle_free_graph(
    n: int, *, seed: Any = None, library: Library = "networkx"
) -> AnyGraph:
    """The complement of a random maximal triangle-free graph.

    Parameters
    ----------
    n : int
        The number of vertices.
    seed, library
        As in :func:`random_line_graph`.

    Returns
    -------
    graph
        A dense graph on the nodes ``0..n-1`` with no three independent vertices.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import random_co_triangle_free_graph
    >>> G = random_co_triangle_free_graph(20, seed=1)
    >>> sum(nx.triangles(nx.complement(G)).values())
    0
    """
    n = whole_number("n", n)
    source = Source(seed, library)
    pairs = list(combinations(range(n), 2))
    source.rng.shuffle(pairs)
    non_neighbours = [0] * n
    edges = []
    for u, v in pairs:
        if non_neighbours[u] & non_neighbours[v]:
            edges.append((u, v))
        else:
            non_neighbours[u] |= 1 << v
            non_neighbours[v] |= 1 << u
    return source.graph(n, edges)
