"""Seeded random graphs without claws, or without larger induced stars.

Nearly all rest on one fact: a vertex whose neighbours are covered by t − 1 cliques is the centre
of no t-claw. Each generator takes time about linear in the size of its graph, and numbers the
vertices at random, so that their order tells a solver nothing.
"""

import math
import random
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, product
from numbers import Integral
from typing import Any, NamedTuple, TypeAlias

import networkx as nx

from nx_clawds.core.adapters import AnyGraph, Library, build
from nx_clawds.core.arguments import one_of, real_number, whole_number
from nx_clawds.core.graph import Graph
from nx_clawds.reductions import colourful_to_four_claw_free

_Edge: TypeAlias = tuple[int, int]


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
    source = _Source(seed, library)
    hubs = defaultdict(list)
    for vertex, ends in enumerate(_random_pairs(n, m, source.rng)):
        for end in ends:
            hubs[end].append(vertex)
    return source.graph(m, _clique_edges(hubs.values()))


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
    source = _Source(seed, library)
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
    source = _Source(seed, library)
    return source.graph(n, _close_pairs(n, reach, source.rng, circular=True))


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
    source = _Source(seed, library)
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
    source = _Source(seed, library)
    hubs = defaultdict(list)
    for i, (u, v) in enumerate(_regular_edges(n, degree, source.rng)):
        hubs[u].append(2 * i)
        hubs[v].append(2 * i + 1)
    links = [(v, v + 1) for v in range(0, n * degree, 2)]
    return source.graph(n * degree, [*links, *_clique_edges(hubs.values())])


def random_claw_free_graph(
    n: int, *, hub_size: float = 4, seed: Any = None, library: Library = "networkx"
) -> AnyGraph:
    """A connected sparse claw-free graph that lies in none of the easy classes.

    It is a composition of strips: small graphs with two ends each, whose ends are merged into
    cliques, the hubs. A strip is one vertex, a proper interval graph, a fuzzy edge (two cliques
    with random edges between them) or a wheel with five spokes.

    From ``n = 8`` the graph has a wheel, so it is no line graph, even of a multigraph. It also
    has a vertex with no neighbour on that wheel's rim, so it is no circular-arc graph and has
    three independent vertices.

    Parameters
    ----------
    n : int
        The number of vertices.
    hub_size : float
        The average number of strips that meet in a hub, at least 2. The average degree is about
        ``1.5 * hub_size + 1``.
    seed, library
        As in :func:`random_line_graph`.

    Returns
    -------
    graph
        A claw-free graph on the nodes ``0..n-1``.

    Examples
    --------
    >>> from nx_clawds import is_claw_free, random_claw_free_graph
    >>> G = random_claw_free_graph(100, seed=1)
    >>> len(G), is_claw_free(G)
    (100, True)
    """
    n, hub_size = whole_number("n", n), _hub_size(hub_size, least=2)
    source = _Source(seed, library)
    strips = _random_strips(n, source.rng)
    count = max(4, round(2 * len(strips) / hub_size))
    hubs: list[list[int]] = [[] for _ in range(count)]
    edges: list[_Edge] = []
    first = 0
    for i, strip in enumerate(strips):
        # The first strips form a path through all hubs. So the graph is connected, and the third
        # strip shares no hub with the first.
        a, b = (i, i + 1) if i + 1 < count else source.rng.sample(range(count), 2)
        hubs[a] += [first + v for v in strip.head]
        hubs[b] += [first + v for v in strip.tail]
        edges += [(first + u, first + v) for u, v in strip.edges]
        first += strip.order
    return source.graph(n, [*edges, *_clique_edges(hubs)])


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
    hub_size = _hub_size(hub_size, least=1)
    source = _Source(seed, library)
    count = max(1, round((n - min(t, n)) / hub_size))
    hubs = defaultdict(list)
    # Vertex 0 is the planted centre. Each leaf takes part in one partition only, its own.
    for leaf in range(1, min(t, n)):
        hubs[leaf, 0] = [0, leaf]
        for v in range(t, n):
            hubs[leaf, source.rng.randrange(count)].append(v)
    return source.graph(n, _clique_edges(hubs.values()))


def planted_four_claw_free_graph(
    n: int, k: int, *, seed: Any = None, library: Library = "networkx"
) -> tuple[AnyGraph, set[int]]:
    """A hard instance of Dominating Set on 4-claw-free graphs, with a planted optimum.

    It is :func:`colourful_to_four_claw_free` of a random instance with about as many red as blue
    vertices. That instance has the density at which about one solution arises by chance, and the
    planted vertices have the same expected degree as the other red ones.

    Parameters
    ----------
    n : int
        The number of vertices, at least ``2 * k``. There are about ``n**2 / 3`` edges.
    k : int
        The domination number, at least 1.
    seed, library
        As in :func:`random_line_graph`.

    Returns
    -------
    graph
        A 4-claw-free graph on the nodes ``0..n-1``.
    planted : set
        A minimum dominating set, of ``k`` nodes. It is a clique, and need not be the only optimum.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import planted_four_claw_free_graph
    >>> G, planted = planted_four_claw_free_graph(60, 4, seed=1)
    >>> len(planted), nx.is_dominating_set(G, planted)
    (4, True)
    """
    k = whole_number("k", k, least=1)
    n = whole_number("n", n, least=2 * k)
    source = _Source(seed, library)
    blues = (n - 2 * k) // 2
    reds = n - k - blues
    cover = build("networkx", range(reds + blues), _planted_cover(reds, blues, k, source.rng))
    reduction = colourful_to_four_claw_free(cover, {v: v % k for v in range(reds)}, k)
    number = source.rng.sample(range(n), n)
    return source.renumbered(number, reduction.graph.edges), set(number[:k])


class _Source:
    """The keywords ``seed`` and ``library``, checked."""

    def __init__(self, seed: Any, library: Library) -> None:
        one_of("library", library, ("networkx", "igraph"))
        self.library = library
        state = nx.utils.create_py_random_state(int(seed) if isinstance(seed, Integral) else seed)
        #: Seeded from the caller's source: NetworkX's wrappers of NumPy are slow and incomplete.
        self.rng = random.Random(state.random())

    def graph(self, n: int, edges: Iterable[_Edge]) -> AnyGraph:
        """The simple graph with these edges, its vertices numbered at random."""
        return self.renumbered(self.rng.sample(range(n), n), edges)

    def renumbered(self, number: Sequence[int], edges: Iterable[_Edge]) -> AnyGraph:
        """The simple graph with these edges, in which vertex ``v`` becomes ``number[v]``."""
        graph = Graph(len(number), [(number[u], number[v]) for u, v in edges])
        return build(self.library, list(range(graph.order)), graph.edges())


def _hub_size(value: Any, least: int) -> float:
    """The argument ``hub_size``, checked."""
    size = real_number("hub_size", value)
    if size < least:
        raise ValueError(f"hub_size must be at least {least}, not {value!r}")
    return size


def _clique_edges(cliques: Iterable[Sequence[int]]) -> Iterator[_Edge]:
    """The edges inside each clique."""
    for clique in cliques:
        yield from combinations(clique, 2)


def _random_pairs(n: int, m: int, rng: random.Random) -> Iterator[_Edge]:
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


def _close_pairs(n: int, reach: float, rng: random.Random, *, circular: bool) -> list[_Edge]:
    """The pairs within ``reach`` among ``n`` random points on a segment or circle of length n."""
    points = sorted(rng.uniform(0, n) for _ in range(n))
    edges = []
    for u, point in enumerate(points):
        near = bisect_right(points, point + reach)
        around = bisect_left(points, point + n - reach, lo=near) if circular else n
        edges += [(u, v) for v in (*range(u + 1, near), *range(around, n))]
    return edges


def _regular_edges(n: int, degree: int, rng: random.Random) -> list[_Edge]:
    """A random regular graph. A dense one is drawn as a complement, since pairing stalls on it."""
    if n == 0:
        return []
    if 2 * degree < n:
        return list(nx.random_regular_graph(degree, n, seed=rng).edges)
    return list(nx.complement(nx.random_regular_graph(n - 1 - degree, n, seed=rng)).edges)


def _planted_cover(reds: int, blues: int, k: int, rng: random.Random) -> Iterator[_Edge]:
    """Random edges from the red vertices to the blue ones after them, which ``0..k-1`` dominate."""
    if blues == 0:
        return
    # Of the (reds / k)^k colourful sets one is expected to dominate, if each misses a given blue
    # vertex with this probability.
    miss = 1 - (reds / k) ** (-k / blues)
    density = max(1 - miss ** (1 / k), 1 / k)
    # Each blue vertex has one certain planted neighbour, so the others must be less likely.
    lowered = (k * density - 1) / max(1, k - 1)
    for blue in range(reds, reds + blues):
        certain = rng.randrange(k)
        for red in range(reds):
            if red == certain or rng.random() < (lowered if red < k else density):
                yield red, blue


class _Strip(NamedTuple):
    """A connected claw-free graph on ``0..order-1`` with two cliques as its ends.

    The neighbours that a vertex of an end has outside that end form a clique, so merging ends
    into hubs makes no claw. Only the strip of one vertex has ends that overlap.
    """

    order: int
    edges: Sequence[_Edge]
    head: Sequence[int]
    tail: Sequence[int]


_VERTEX = _Strip(1, [], [0], [0])
_WHEEL = _Strip(6, [(v, u) for v in range(5) for u in ((v + 1) % 5, 5)], [0, 1], [2, 3])


def _random_strips(n: int, rng: random.Random) -> list[_Strip]:
    """Strips with ``n`` vertices in all. If there is room, a wheel and two vertices come first."""
    strips = [_WHEEL, _VERTEX, _VERTEX] if n >= 8 else []
    left = n - sum(strip.order for strip in strips)
    while left:
        kind = rng.random()
        if kind < 0.7:
            strip = _VERTEX
        elif kind < 0.85:
            strip = _fuzzy_edge(rng)
        elif kind < 0.96:
            strip = _interval_strip(rng)
        else:
            strip = _WHEEL
        if strip.order <= left:
            strips.append(strip)
            left -= strip.order
    return strips


def _fuzzy_edge(rng: random.Random) -> _Strip:
    """Two small cliques, joined by half of the possible edges."""
    head = range(rng.randint(2, 3))
    tail = range(head.stop, head.stop + rng.randint(2, 3))
    between = rng.sample(list(product(head, tail)), len(head) * len(tail) // 2)
    return _Strip(tail.stop, [*between, *_clique_edges([head, tail])], head, tail)


def _interval_strip(rng: random.Random) -> _Strip:
    """A proper interval graph, with its first and its last one or two vertices as the ends."""
    order = rng.randint(4, 8)
    edges = []
    last = 0
    for u in range(order):
        last = min(order - 1, max(last, u + rng.randint(1, 3)))
        edges += [(u, v) for v in range(u + 1, last + 1)]
    return _Strip(order, edges, range(rng.randint(1, 2)), range(order - rng.randint(1, 2), order))
