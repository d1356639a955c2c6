"""DIMACS and PACE: a line ``p PROBLEM n m``, then the edges between the vertices 1..n.

DIMACS writes an edge as ``e u v`` and PACE as ``u v``. In both, a line that starts with ``c`` is a
comment. DIMACS also has ``n v w`` for a vertex's weight, and ``d``, ``v`` and ``x`` for the
geometry and the parameters from which the graph was made. Its road networks have arcs ``a u v w``.
"""

from typing import Any

from nx_clawds.formats.document import Document, lines_of
from nx_clawds.formats.faults import Fault, limit_order, limit_size, shown, vertex, whole_number
from nx_clawds.formats.parsed import Direction, Parsed, new_ends, number_in
from nx_clawds.formats.tables.cells import words_of
from nx_clawds.kernels import native

#: The problems whose instances are graphs. Only ``sp``, shortest paths, has arcs.
PROBLEMS = ("edge", "edges", "col", "clq", "ds", "tw", "td", "vc", "cep", "tww", "sp")
_KNOWN = "(?i:edges?|col|clq|ds|tw|td|vc|cep|tww|cnf|sp|hs)"
SIGNATURE = rf"^[ \t]*[pP](?:[ \t]+{_KNOWN}[ \t]+\S|[,;]{_KNOWN}[,;][0-9]+[,;][0-9]+[,;]*$)"


def read(document: Document) -> list[Parsed]:
    """The one graph of the file."""
    reader: _Reader | None = None
    for number, text in document.blocks():
        if reader is not None and reader.take_plain(number, text):
            continue
        for line, content in lines_of([(number, text)]):
            words = words_of(content)
            if not words or words[0][0] in "cC#%":
                continue
            if reader is None:
                reader = _Reader(document, line, words)
            else:
                reader.take(line, words)
    return [(reader or _Reader(document, 1, [])).finish()]


class _Reader:
    """Starts at the ``p`` line, and takes the lines after it."""

    def __init__(self, document: Document, line: int, words: list[str]) -> None:
        if len(words) != 4 or words[0].lower() != "p":
            found = shown(" ".join(words)) if words else "the end of the file"
            raise Fault(line, f"expected a line such as 'p edge VERTICES EDGES', found {found}")
        if words[1].lower() not in PROBLEMS:
            raise Fault(line, f"the problem {shown(words[1])} is not one of {', '.join(PROBLEMS)}")
        self._order, self._size = whole_number(line, words[2]), whole_number(line, words[3])
        limit_order(line, self._order)
        limit_size(line, self._size)
        self._document, self._line = document, line
        self._mark = "a" if words[1].lower() == "sp" else "e"
        self._ends = new_ends()
        self._weights: dict[int, Any] = {}
        #: The first ``n`` line that names no vertex.
        self._stray: int | None = None

    def take_plain(self, line: int, text: str) -> bool:
        """Take a whole block, if it has only edges."""
        ends = native.number_pairs(text, self._mark, self._order)
        self._ends.frombytes(ends or b"")
        limit_size(line, len(self._ends) // 2)
        return ends is not None

    def take(self, line: int, words: list[str]) -> None:
        """Take a line of any type."""
        kind = words[0].lower()
        if kind == "p":
            raise Fault(line, "a second 'p' line; the file may hold only one graph")
        if kind == "n":
            self._take_weight(line, words[1:])
        elif kind not in ("d", "v", "x"):
            self._take_edge(line, words, marked=kind == self._mark)

    def _take_edge(self, line: int, words: list[str], marked: bool) -> None:
        ends = words[1:3] if marked else words[:2]
        if len(words) > (4 if marked else 2):  # DIMACS allows a weight
            raise Fault(line, f"{shown(' '.join(words))} holds more than one edge's two vertices")
        if len(ends) < 2:
            raise Fault(line, f"an edge needs two vertices, found {shown(' '.join(words))}")
        self._ends.extend([vertex(line, end, self._order) for end in ends])
        limit_size(line, len(self._ends) // 2)

    def _take_weight(self, line: int, words: list[str]) -> None:
        """A fault here leaves the graph whole, so it is no reason to refuse the file."""
        number = number_in(words[0]) if words else None
        if not isinstance(number, int) or not 1 <= number <= self._order:
            self._stray = self._stray or line
        elif len(words) > 1:
            self._weights[number - 1] = number_in(" ".join(words[1:]))

    def finish(self) -> Parsed:
        """The graph."""
        labels = range(1, self._order + 1)
        if self._mark == "a":
            parsed = Parsed.from_arcs(labels, self._ends)
        else:
            parsed = Parsed(labels, self._ends, Direction.UNDIRECTED)
        if self._weights:
            parsed.attributes["weight"] = list(map(self._weights.get, range(self._order)))
        if self._stray:
            self._document.warn(self._stray, f"this weight is for no vertex in 1..{self._order}")
        if self._size != len(self._ends) // 2 and self._size != (size := parsed.distinct_edges()):
            self._document.warn_of_count(self._line, self._size, size)
        return parsed
