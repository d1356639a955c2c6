"""The one graph that every solver reads: immutable, simple, on the vertices ``0..n-1``.

``Arcs`` is its directed form. Code that only follows rows takes their base, ``Adjacency``.
"""

from collections.abc import Iterable, Iterator

from nx_clawds.kernels.native import Adjacency, Arcs, Graph

__all__ = ["Adjacency", "Arcs", "Graph", "bitset", "members"]


def bitset(vertices: Iterable[int]) -> int:
    """The integer whose set bits are ``vertices``."""
    bits = 0
    for v in vertices:
        bits |= 1 << v
    return bits


def members(bits: int) -> Iterator[int]:
    """The set bits of an integer, in rising order."""
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
