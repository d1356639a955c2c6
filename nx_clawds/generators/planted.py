"""Hard 4-claw-free instances of Dominating Set, made by the reduction of Theorem 2."""

import random
from collections.abc import Iterator
from typing import Any

from nx_clawds.core.adapters import AnyGraph, Library, build
from nx_clawds.core.arguments import whole_number
from nx_clawds.generators.source import Edge, Source
from nx_clawds.reductions import colourful_to_four_claw_free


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
    source = Source(seed, library)
    blues = (n - 2 * k) // 2
    reds = n - k - blues
    cover = build("networkx", range(reds + blues), _planted_cover(reds, blues, k, source.rng))
    reduction = colourful_to_four_claw_free(cover, {v: v % k for v in range(reds)}, k)
    number = source.rng.sample(range(n), n)
    return source.renumbered(number, reduction.graph.edges), set(number[:k])


def _planted_cover(reds: int, blues: int, k: int, rng: random.Random) -> Iterator[Edge]:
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
