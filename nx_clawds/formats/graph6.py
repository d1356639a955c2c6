"""graph6 and sparse6, nauty's formats: one graph a line, six bits a character.

Both start with the order. graph6 then has the upper triangle of the adjacency matrix, column by
column; sparse6 has a colon in front, and a list of edges. NetworkX's readers accept damaged lines
and take a step for every pair of vertices. These are strict, and linear in the line and its edges.
"""

import re
from collections.abc import Iterable, Iterator
from math import isqrt

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, limit, shown
from nx_clawds.formats.parsed import Parsed, new_ends
from nx_clawds.formats.source import Line

Edges = list[tuple[int, int]]

_ZERO = ord("?")
_SIX_BITS = {_ZERO + value: f"{value:06b}" for value in range(64)}
#: Larger graphs are written as sparse6, whose length follows the edges.
_LARGEST_DENSE_ORDER = 1000


def read(document: Document) -> Iterator[Parsed]:
    """The graph of each line, lazily."""
    return (parse(line, code) for line, code in codes(document.lines()))


def parse(line: int, code: str) -> Parsed:
    """The graph of one code, on the vertices 0..n-1."""
    order, edges = decode(line, code)
    return Parsed(range(order), new_ends(edges))


def codes(lines: Iterable[Line]) -> Iterator[Line]:
    """The lines that hold a graph, without nauty's optional header. They are not yet checked."""
    for number, line in lines:
        code = line.strip()
        if code < "?":  # every mark sorts before the characters of graph6
            code = code.removeprefix(">>graph6<<").removeprefix(">>sparse6<<")
            if not code or code[0] in "#%":
                continue
        yield number, code


def decode(line: int, code: str) -> tuple[int, Edges]:
    """The order and the edges of one graph6 or sparse6 code."""
    if code.startswith("&"):
        raise Fault(line, "this is digraph6, and directed graphs are not read")
    if code.startswith(";"):
        raise Fault(line, "this is incremental sparse6; expand it with nauty's copyg -s")
    sparse = code.startswith(":")
    digits = code.removeprefix(":")
    if stray := re.search(r"[^?-~]", digits):
        kind = "sparse6" if sparse else "graph6"
        raise Fault(line, f"{shown(code)} is not {kind}, which has no character {stray[0]!r}")
    order, data = _split_order(line, digits)
    limit(line, order)
    return order, (_sparse_edges if sparse else _dense_edges)(line, order, data)


def encode(order: int, edges: Edges) -> str:
    """The code of a simple graph whose edges are pairs ``u < v``."""
    if order > _LARGEST_DENSE_ORDER:
        return ":" + _order_digits(order) + _sparse_digits(order, edges)
    bits = ["0"] * (order * (order - 1) // 2)
    for u, v in edges:
        bits[v * (v - 1) // 2 + u] = "1"
    return _order_digits(order) + _digits("".join(bits) + "0" * (-len(bits) % 6))


def _split_order(line: int, digits: str) -> tuple[int, str]:
    start, end = (2, 8) if digits.startswith("~~") else (1, 4) if digits.startswith("~") else (0, 1)
    if len(digits) < end:
        raise Fault(line, "the graph6 or sparse6 code ends inside its number of vertices")
    return int(digits[start:end].translate(_SIX_BITS), 2), digits[end:]


def _dense_edges(line: int, order: int, data: str) -> Edges:
    pairs = order * (order - 1) // 2
    length = (pairs + 5) // 6
    if len(data) != length:
        cause = f"graph6 for {order:,} vertices has {length:,} data characters, not {len(data):,}"
        raise Fault(line, cause)
    ones = sum(data.count(chr(c)) * _SIX_BITS[c].count("1") for c in map(ord, set(data)))
    limit(line, size=ones)
    edges = []
    for run in re.finditer(r"[^?]+", data):
        for place, bit in enumerate(run[0].translate(_SIX_BITS), 6 * run.start()):
            if bit == "1":
                v = (1 + isqrt(1 + 8 * place)) // 2
                edges.append((place - v * (v - 1) // 2, v))
    if edges and edges[-1][1] >= order:
        raise Fault(line, "the graph6 code has bits set past its last pair of vertices")
    return edges


def _sparse_edges(line: int, order: int, data: str) -> Edges:
    """An item is a bit that steps to the next vertex v, then a neighbour of v or a later v."""
    width = 1 + max(order - 1, 0).bit_length()
    limit(line, size=6 * len(data) // width - order)  # at most ``order`` items are not edges
    bits = data.translate(_SIX_BITS)
    edges = []
    at = v = 0
    while at + width <= len(bits):
        step, u = divmod(int(bits[at : at + width], 2), 1 << width - 1)
        v += step
        if max(u, v) >= order:
            break
        if u <= v:
            edges.append((u, v))
        v = max(u, v)
        at += width
    if len(bits) - at >= 6:  # padding is less than one character
        raise Fault(line, f"the sparse6 code is cut short, or names a vertex past its {order:,}")
    return edges


def _digits(bits: str) -> str:
    return "".join(chr(_ZERO + int(bits[at : at + 6], 2)) for at in range(0, len(bits), 6))


def _order_digits(order: int) -> str:
    if order < 63:
        return chr(_ZERO + order)
    return "~" + _digits(f"{order:018b}") if order < 63 << 12 else "~~" + _digits(f"{order:036b}")


def _sparse_digits(order: int, edges: Edges) -> str:
    width = (order - 1).bit_length()
    items, current = [], 0
    for v, u in sorted((v, u) for u, v in edges):
        if v > current + 1:
            items.append(f"1{v:0{width}b}")
        items.append(f"{v == current + 1:d}{u:0{width}b}")
        current = v
    bits = "".join(items)
    return _digits(bits + "1" * (-len(bits) % 6))  # an item is too wide to hide in the padding
