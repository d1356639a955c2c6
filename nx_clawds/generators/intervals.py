"""Proper interval and circular-arc graphs: the neighbours on each side of a point form a clique."""

import random
from bisect import bisect_left, bisect_right
from typing import Any

from nx_clawds.core.adapters import AnyGraph, Library
from nx_clawds.core.arguments import real_number, whole_number
from nx_clawds.generators.source import Edge, Source


def random_proper_interval_graph(
    n: int, reach: float, *, seed: Any = None, library: Library = "networkx"
) -> AnyGraph:
    """Random points on a segment of length ``n``, joined when at most ``reach`` apart.

    Parameters
    ----------
    n : int
        The number of vertices.
    reach : float
        About half the average degree. Below ``log(n)`` the graph is seldom connected.
    seed, library
        As in :func:`random_line_graph`.

    Returns
    -------
    graph
        A claw-free chordal graph on the nodes ``0..n-1``.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import random_proper_interval_graph
    >>> nx.is_chordal(random_proper_interval_graph(30, 2.5, seed=1))
    True
    """
    n, reach = whole_number("n", n), real_number("reach", reach)
    source = Source(seed, library)
    return source.graph(n, _close_pairs(n, reach, source.rng, circular=False))


def random_proper_circular_arc_graph(
    n: int, reach: float, *, seed: Any = None, library: Library = "networkx"
) -> AnyGraph:
    """Random points on a circle of length ``n``, joined when at most ``reach`` apart.

    Parameters
    ----------
    n : int
        The number of vertices.
    reach : float
        About half the average degree. Below ``log(n)`` a gap is likely to cut the circle.
    seed, library
        As in :func:`random_line_graph`.

    Returns
    -------
    graph
        A claw-free graph on the nodes ``0..n-1``.

    Examples
    --------
    >>> from nx_clawds import random_proper_circular_arc_graph
    >>> random_proper_circular_arc_graph(30, 4, seed=1, library="igraph").vcount()
    30
    """
    n, reach = whole_number("n", n), real_number("reach", reach)
    source = Source(seed, library)
    return source.graph(n, _close_pairs(n, reach, source.rng, circular=True))


def _close_pairs(n: int, reach: float, rng: random.Random, *, circular: bool) -> list[Edge]:
    """The pairs within ``reach`` among ``n`` random points on a segment or circle of length n."""
    points = sorted(rng.uniform(0, n) for _ in range(n))
    edges = []
    for u, point in enumerate(points):
        near = bisect_right(points, point + reach)
        around = bisect_left(points, point + n - reach, lo=near) if circular else n
        edges += [(u, v) for v in (*range(u + 1, near), *range(around, n))]
    return edges
