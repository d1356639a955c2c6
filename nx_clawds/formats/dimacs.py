"""DIMACS and PACE: a line ``p PROBLEM n m``, then the edges between the vertices 1..n.

DIMACS writes an edge as ``e u v`` and PACE as ``u v``. In both, a line that starts with ``c`` is a
comment.
"""

from collections.abc import Iterable

from nx_clawds.core.adapters import AnyGraph, build
from nx_clawds.formats.faults import Fault, limit_order, limit_size, shown, warn
from nx_clawds.formats.source import Line

#: The problems whose instances are undirected graphs.
PROBLEMS = ("edge", "edges", "col", "clq", "ds", "tw", "td", "vc", "cep", "tww")


def read(lines: Iterable[Line], name: str) -> AnyGraph:
    """The one graph of the file."""
    rows = (
        (number, text.split()) for number, text in lines if text.lstrip()[:1] not in ("", *"cC#%")
    )
    first, words = next(rows, (1, []))
    order, size = _problem(first, words)
    edges = []
    for number, words in rows:
        if words[0].lower() != "n":  # a vertex weight
            edges.append(_edge(number, words, order))
            limit_size(number, len(edges))
    G = build("networkx", range(1, order + 1), edges)
    if size not in (len(edges), G.number_of_edges()):
        warn(name, first, f"the edge count is {size:,}, but the file has {G.number_of_edges():,}")
    return G


def _problem(line: int, words: list[str]) -> tuple[int, int]:
    if len(words) != 4 or words[0].lower() != "p":
        found = shown(" ".join(words)) if words else "the end of the file"
        raise Fault(line, f"expected a line such as 'p edge VERTICES EDGES', found {found}")
    if words[1].lower() not in PROBLEMS:
        raise Fault(line, f"the problem {shown(words[1])} is not one of {', '.join(PROBLEMS)}")
    order, size = _number(line, words[2]), _number(line, words[3])
    limit_order(line, order)
    limit_size(line, size)
    return order, size


def _edge(line: int, words: list[str], order: int) -> tuple[int, int]:
    if words[0].lower() == "p":
        raise Fault(line, "a second 'p' line; the file may hold only one graph")
    marked = words[0].lower() == "e"
    ends = words[1:3] if marked else words[:2]
    if len(words) > (4 if marked else 2):  # DIMACS allows a weight
        raise Fault(line, f"{shown(' '.join(words))} holds more than one edge's two vertices")
    if len(ends) < 2:
        raise Fault(line, f"an edge needs two vertices, found {shown(' '.join(words))}")
    u, v = _number(line, ends[0]), _number(line, ends[1])
    for end in (u, v):
        if not 1 <= end <= order:
            raise Fault(line, f"vertex {end} is outside 1..{order}")
    return u - 1, v - 1


def _number(line: int, word: str) -> int:
    if not (word.isascii() and word.isdigit()):
        raise Fault(line, f"expected a whole number, found {shown(word)}")
    if len(word) > 100:
        raise Fault(line, f"the number {shown(word)} is past every limit")
    return int(word)
