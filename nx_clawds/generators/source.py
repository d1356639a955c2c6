"""What all generators share: the seed, the library, and the random numbering of the vertices."""

import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations
from numbers import Integral
from typing import Any, TypeAlias

import networkx as nx

from nx_clawds.core.adapters import AnyGraph, Library, build
from nx_clawds.core.arguments import one_of, real_number
from nx_clawds.core.graph import Graph

Edge: TypeAlias = tuple[int, int]


class Source:
    """The keywords ``seed`` and ``library``, checked."""

    def __init__(self, seed: Any, library: Library) -> None:
        one_of("library", library, ("networkx", "igraph"))
        self.library = library
        state = nx.utils.create_py_random_state(int(seed) if isinstance(seed, Integral) else seed)
        #: Seeded from the caller's source: NetworkX's wrappers of NumPy are slow and incomplete.
        self.rng = random.Random(state.random())

    def graph(self, n: int, edges: Iterable[Edge]) -> AnyGraph:
        """The simple graph with these edges, its vertices numbered at random."""
        return self.renumbered(self.rng.sample(range(n), n), edges)

    def renumbered(self, number: Sequence[int], edges: Iterable[Edge]) -> AnyGraph:
        """The simple graph with these edges, in which vertex ``v`` becomes ``number[v]``."""
        graph = Graph(len(number), [(number[u], number[v]) for u, v in edges])
        return build(self.library, list(range(graph.order)), graph.edges())


def checked_hub_size(value: Any, least: int) -> float:
    """The argument ``hub_size``, checked."""
    size = real_number("hub_size", value)
    if size < least:
        raise ValueError(f"hub_size must be at least {least}, not {value!r}")
    return size


def clique_edges(cliques: Iterable[Sequence[int]]) -> Iterator[Edge]:
    """The edges inside each clique."""
    for clique in cliques:
        yield from combinations(clique, 2)
