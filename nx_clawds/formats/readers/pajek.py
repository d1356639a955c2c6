"""Pajek: ``*Vertices n``, a line ``number "label"`` for any of them, then sections of edges.

``*Edges`` and ``*Arcs`` have a pair a line, ``*Edgeslist`` and ``*Arcslist`` a vertex and its
neighbours, and ``*Matrix`` has arcs. ``*Vertices n n1`` is a two-mode network whose first side has
n1 vertices. A project holds several networks, and data on their vertices, which is skipped.
"""

import re
from collections.abc import Iterator

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, expected, limit, shown, vertex, whole_number
from nx_clawds.formats.parsed import Parsed, edges_of, new_ends
from nx_clawds.formats.tables.cells import value_of, word_rows

SIGNATURE = r"(?i:^[ \t]*\*vertices(?:\s|[,;][0-9]))"
_WORD = re.compile(r'"(.{0,999}?)"(?=\s|$)|(\S+)')
_EDGE_SECTIONS = ("edges", "arcs", "edgeslist", "arcslist", "matrix")
#: Each of these has a ``*Vertices`` line of its own.
_VERTEX_DATA = ("partition", "vector", "permutation", "cluster", "hierarchy")


def read(document: Document) -> Iterator[Parsed]:
    """Each network. Nodes are named by their labels if all differ, else by their numbers."""
    network: _Network | None = None
    is_skipping = False
    for line, words in word_rows(document.lines(), split=_words):
        section = words[0][1:].lower() if words[0].startswith("*") else None
        if section == "network" or section in _VERTEX_DATA:
            is_skipping = section != "network"
        elif is_skipping:
            continue
        elif section == "vertices":
            if network is not None:
                yield network.finish(document)
            network = _Network(line, words[1:])
        elif network is None:
            if section != "description":
                raise expected(line, "Pajek's line '*Vertices N'", words)
        elif section is None:
            network.take(line, words)
        else:
            network.start(line, section, words[1:])
    if network is None:
        raise expected(1, "Pajek's line '*Vertices N'", [])
    yield network.finish(document)


def _words(text: str) -> list[str]:
    """A spreadsheet may have saved them as cells."""
    text = text.rstrip(" \t,;")
    if cells := re.match(r"\*?\w+([,;])", text):
        return [cell.strip('" ') for cell in text.split(cells[1])]
    return [quoted or bare for quoted, bare in _WORD.findall(text)]


class _Network:
    """Starts at ``*Vertices``, and takes the lines after it."""

    def __init__(self, line: int, counts: list[str]) -> None:
        self._order = whole_number(line, counts[0] if counts else "")
        limit(line, self._order)
        is_two_mode = len(counts) > 1 and not counts[1].startswith("%")
        #: The number of vertices on the first side, or 0 if there is one mode.
        self._side = whole_number(line, counts[1]) if is_two_mode else 0
        if self._side > self._order:
            raise Fault(line, f"one side cannot have {self._side:,} of {self._order:,} vertices")
        self._section, self._line = "vertices", line
        self._labels: dict[int, str] = {}
        self._places: dict[str, int] = {}
        self._relations: set[str] = set()
        self._edges, self._arcs = new_ends(), new_ends()
        #: The number of entries of the current matrix so far, and of a whole one.
        self._entries, self._whole = 0, (self._side or self._order) * (self._order - self._side)

    def start(self, line: int, section: str, words: list[str]) -> None:
        """Begin a section of edges."""
        if section not in _EDGE_SECTIONS:
            raise Fault(line, f"Pajek's section {shown('*' + section)} is not read")
        self._check_matrix()
        self._relations.update(word[1:] for word in words[:1] if word.startswith(":"))
        self._section, self._line, self._entries = section, line, 0

    def take(self, line: int, words: list[str]) -> None:
        """Take a line of the current section."""
        takers = {"vertices": self._take_vertex, "matrix": self._take_entries}
        takers.get(self._section, self._take_edges)(line, words)
        limit(line, size=(len(self._edges) + len(self._arcs)) // 2)

    def _take_vertex(self, line: int, words: list[str]) -> None:
        v = vertex(line, words[0], self._order)
        if v in self._labels:
            raise Fault(line, f"vertex {v + 1} is listed twice; edges need a line '*Edges'")
        self._labels[v] = words[1] if len(words) > 1 else ""
        self._places[self._labels[v]] = v

    def _take_edges(self, line: int, words: list[str]) -> None:
        if re.fullmatch(r"[0-9]+:", words[0]):  # the number of a relation
            self._relations.add(words.pop(0)[:-1])
        is_list = self._section.endswith("list")
        if len(words) < (1 if is_list else 2):
            raise Fault(line, f"an edge needs two vertices, found {shown(' '.join(words))}")
        u, *others = (self._end(line, word) for word in (words if is_list else words[:2]))
        ends = self._arcs if self._section.startswith("arcs") else self._edges
        ends += new_ends((u, v) for v in others)

    def _end(self, line: int, word: str) -> int:
        """Some programs write a label in place of its number."""
        is_label = not word.isdigit() and word in self._places
        return self._places[word] if is_label else vertex(line, word, self._order)

    def _take_entries(self, line: int, words: list[str]) -> None:
        for word in words:
            if (value := value_of(word)) is None:
                raise expected(line, "a number", [word])
            if self._entries == self._whole:
                raise Fault(line, f"the matrix has more than {self._entries:,} entries")
            u, column = divmod(self._entries, self._order - self._side)
            self._entries += 1
            if value and u != self._side + column:
                (self._edges if self._side else self._arcs).extend((u, self._side + column))

    def _check_matrix(self) -> None:
        if self._section == "matrix" and self._entries < (size := self._whole):
            raise Fault(self._line, f"the matrix has {self._entries:,} of its {size:,} entries")

    def finish(self, document: Document) -> Parsed:
        """The graph. Beside arcs, an edge counts as an arc each way."""
        self._check_matrix()
        if len(self._relations) > 1:
            cause = f"its {len(self._relations)} relations are merged into one graph"
            document.warn(self._line, f"{cause}; to ask about one, delete the others")
        numbers = range(1, self._order + 1)
        parsed = Parsed(numbers, self._edges)
        if self._arcs:
            back = new_ends((v, u) for u, v in edges_of(self._edges))
            parsed = Parsed.from_arcs(numbers, self._arcs + self._edges + back)
        if any(self._labels.values()):
            parsed.name_nodes([self._labels.get(v - 1) or str(v) for v in numbers])
        if self._side:
            parsed.attributes["bipartite"] = [int(v > self._side) for v in numbers]
        return parsed
