"""The compiled kernels. Vertices are ``0..n-1``.

A ``check`` is called every few milliseconds, and stops the kernel by raising. ``work`` is a
deterministic limit, in units of about a nanosecond.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import TypeAlias

_Check: TypeAlias = Callable[[], None]

class Graph:
    """An immutable simple graph. Loops are dropped and parallel edges count once."""

    def __init__(self, order: int, edges: Sequence[tuple[int, int]], /) -> None: ...
    @property
    def order(self) -> int: ...
    @property
    def size(self) -> int: ...
    def degree(self, v: int, /) -> int: ...
    def neighbors(self, v: int, /) -> list[int]:
        """In rising order."""
    def has_edge(self, u: int, v: int, /) -> bool: ...
    def edges(self) -> list[tuple[int, int]]:
        """Each once, as ``u < v``, in rising order."""
    def components(self) -> list[list[int]]:
        """Each in breadth-first order."""
    def subgraphs(self, lists: Sequence[Sequence[int]], /) -> list[Graph]:
        """The induced subgraphs. Vertex ``i`` of each is item ``i`` of its list."""

def from_adjacency(
    adjacency: Iterable[tuple[Hashable, Iterable[Hashable]]], /
) -> tuple[Graph, list[Hashable]]:
    """The graph of a symmetric adjacency, and the label of each vertex."""

def census(graph: Graph, vertices: Sequence[int], /) -> tuple[int, int]:
    """The number of vertices in or next to a set, and the number of edges inside it."""

def find_claw(graph: Graph, t: int, check: _Check, /) -> tuple[int, list[int]] | None:
    """The centre and the leaves of an induced K(1,t)."""

def greedy_independent_set(graph: Graph, preferred: Sequence[int], /) -> list[int]:
    """A maximal independent set, taken from ``preferred`` in order and then from the rest."""

def maximum_matching(graph: Graph, absent: Sequence[int], check: _Check, /) -> list[int]:
    """Each vertex's mate, or -1, in a maximum matching of the graph without ``absent``."""

def small_dominating_set(graph: Graph, independent: bool, steps: int, /) -> list[int] | None:
    """An optimum on at most 64 vertices, or None if ``steps`` search nodes are too few."""

def small_independent_set(graph: Graph, steps: int, /) -> list[int] | None:
    """An optimum on at most 64 vertices, or None if ``steps`` search nodes are too few."""

def survey_rows(lines: Sequence[str], steps: int, check: _Check, /) -> list[str | None]:
    """The survey's CSV row for each line of graph6.

    None stands for a line that is malformed, has over 62 vertices or needs over ``steps`` nodes.
    """
