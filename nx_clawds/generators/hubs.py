"""Graphs that are unions of cliques, the hubs, with each vertex in at most t − 1 of them."""

import math
import random
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import networkx as nx

from nx_clawds.core.adapters import AnyGraph, Library
from nx_clawds.core.arguments import whole_number
from nx_clawds.generators.source import Edge, Source, checked_hub_size, clique_edges


def random_line_graph(
    n: int, m: int, *, seed: Any = None, library: Library = "networkx"
) -> AnyGraph:
    """The line graph of a uniformly random graph with ``n`` vertices and ``m`` edges.

    Parameters
    ----------
    n, m : int
        The numbers of vertices and edges of the root graph.
    seed : None, int, random.Random, numpy.random.RandomState or numpy.random.Generator
        The source of randomness, as in NetworkX.
    library : {"networkx", "igraph"}
        The library of the result.

    Returns
    -------
    graph
        A claw-free graph on the nodes ``0..m-1``.

    Examples
    --------
    >>> from nx_clawds import random_line_graph
    >>> len(random_line_graph(10, 25, seed=1))
    25
    """
    n, m = whole_number("n", n), whole_number("m", m)
    if m > math.comb(n, 2):
        raise ValueError(f"m must be at most {math.comb(n, 2)} for a root of {n} vertices, not {m}")
    source = Source(seed, library)
    hubs = defaultdict(list)
    for vertex, ends in enumerate(_random_pairs(n, m, source.rng)):
        for end in ends:
            hubs[end].append(vertex)
    return source.graph(m, clique_edges(hubs.values()))


def random_inflation(
    n: int, degree: int = 3, *, seed: Any = None, library: Library = "networkx"
) -> AnyGraph:
    """A random regular graph with each vertex replaced by a clique, one member for each edge.

    Parameters
    ----------
    n : int
        The number of vertices of the regular graph.
    degree : int
        Its degree, which is also that of the result: below ``n``, with ``n * degree`` even.
    seed, library
        As in :func:`random_line_graph`.

    Returns
    -------
    graph
        A claw-free graph on the nodes ``0..n*degree-1``.

    Examples
    --------
    >>> from nx_clawds import random_inflation
    >>> G = random_inflation(10, seed=1)
    >>> len(G), {degree for _, degree in G.degree}
    (30, {3})
    """
    n, degree = whole_number("n", n), whole_number("degree", degree, least=1)
    if 0 < n <= degree or n * degree % 2:
        raise ValueError(
            f"no graph has {n} vertices of degree {degree}: "
            "degree must be below n, and n * degree must be even"
        )
    source = Source(seed, library)
    hubs = defaultdict(list)
    for i, (u, v) in enumerate(_regular_edges(n, degree, source.rng)):
        hubs[u].append(2 * i)
        hubs[v].append(2 * i + 1)
    links = [(v, v + 1) for v in range(0, n * degree, 2)]
    return source.graph(n * degree, [*links, *clique_edges(hubs.values())])


def random_t_claw_free_graph(
    n: int, t: int, *, hub_size: float = 4, seed: Any = None, library: Library = "networkx"
) -> AnyGraph:
    """A union of ``t - 1`` random partitions into cliques, so a graph with no induced K(1,t).

    If ``n >= t`` it has an induced K(1,t-1). If ``n <= t`` it is a star.

    Parameters
    ----------
    n : int
        The number of vertices.
    t : int
        The number of leaves of the excluded star, at least 1.
    hub_size : float
        The average size of a clique, at least 1. The average degree of a large graph is about
        ``(t - 1) * hub_size``.
    seed, library
        As in :func:`random_line_graph`.

    Returns
    -------
    graph
        A t-claw-free graph on the nodes ``0..n-1``.

    Examples
    --------
    >>> from nx_clawds import is_claw_free, random_t_claw_free_graph
    >>> G = random_t_claw_free_graph(50, 5, seed=1)
    >>> is_claw_free(G, t=5), is_claw_free(G, t=4)
    (True, False)
    """
    n, t = whole_number("n", n), whole_number("t", t, least=1)
    hub_size = checked_hub_size(hub_size, least=1)
    source = Source(seed, library)
    count = max(1, round((n - min(t, n)) / hub_size))
    hubs = defaultdict(list)
    # Vertex 0 is the planted centre. Each leaf takes part in one partition only, its own.
    for leaf in range(1, min(t, n)):
        hubs[leaf, 0] = [0, leaf]
        for v in range(t, n):
            hubs[leaf, source.rng.randrange(count)].append(v)
    return source.graph(n, clique_edges(hubs.values()))


def _random_pairs(n: int, m: int, rng: random.Random) -> Iterator[Edge]:
    """``m`` distinct pairs of ``0..n-1``, by Floyd's sampling of their ranks, in O(m) steps."""
    total = math.comb(n, 2)
    taken = set()
    for last in range(total - m, total):
        rank = rng.randint(0, last)
        if rank in taken:
            rank = last
        taken.add(rank)
        v = (1 + math.isqrt(1 + 8 * rank)) // 2
        yield rank - math.comb(v, 2), v


def _regular_edges(n: int, degree: int, rng: random.Random) -> list[Edge]:
    """A random regular graph. A dense one is drawn as a complement, since pairing stalls on it."""
    if n == 0:
        return []
    if 2 * degree < n:
        return list(nx.random_regular_graph(degree, n, seed=rng).edges)
    return list(nx.complement(nx.random_regular_graph(n - 1 - degree, n, seed=rng)).edges)
