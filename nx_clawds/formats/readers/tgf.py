"""The Trivial Graph Format: a line ``id label`` for each node, a line ``#``, then the edges."""

import re
from collections.abc import Iterator

from nx_clawds.formats.document import Document, Fit
from nx_clawds.formats.faults import Fault, limit, shown
from nx_clawds.formats.parsed import Parsed
from nx_clawds.formats.tables.cells import is_number, is_numbering

#: The line between the nodes and the edges, which a spreadsheet may fill with empty cells.
_MARK = re.compile(r"(?m)^[ \t]*#[ \t,;]*$")


def read(document: Document) -> list[Parsed]:
    """The one graph of the file. Nodes are named by their labels if all differ, else by ids."""
    document.hold()
    nodes, parsed = document.once(_parse)
    if any(nodes.values()):
        parsed.name_nodes([label or node for node, label in nodes.items()])
    return [parsed]


def _mark(document: Document) -> str:
    """The first line that is a mark, or the empty text."""
    marks = (_MARK.search(text) for _, text in document.blocks() if "#" in text)
    return next((mark[0] for mark in marks if mark), "")


def _rows(document: Document) -> Iterator[tuple[int, str, str]]:
    """Each line's first word, and the rest. The mark has neither."""
    has_cells = _mark(document).endswith((",", ";"))
    for line, row in document.lines():
        text = re.sub("[,;]", " ", row) if has_cells else row
        if _MARK.match(text):
            yield line, "", ""
        elif (words := text.strip(" \t,;").split(None, 1)) and not words[0].startswith("#"):
            yield line, words[0], "".join(words[1:]).strip()


def _parse(document: Document) -> tuple[dict[str, str], Parsed]:
    """The label of each id, and the graph on the ids."""
    rows = _rows(document)
    nodes: dict[str, str] = {}
    for line, node, label in rows:
        if not node:
            break
        if node in nodes:
            raise Fault(line, f"two nodes have the id {shown(node)}; edges follow a line '#'")
        nodes[node] = re.sub(r'^"([^"]*)"$', r"\1", label)
        limit(line, len(nodes))
    edges = ((line, source or "#", next(iter(rest.split()), None)) for line, source, rest in rows)
    return nodes, Parsed.from_ids(((None, node) for node in nodes), edges)


def fit(document: Document, named: bool) -> Fit:
    """An edge list may have a bare comment too, but hardly one with a list of nodes above it."""
    has_mark = bool(_mark(document))
    if not (has_mark or named) or not next(_rows(document), (1, "", ""))[1]:
        return Fit.NO
    if has_mark and named:
        return Fit.SURE
    nodes, parsed = document.once(_parse)
    labels = {"".join(label.split()[:1]) for node, label in nodes.items() if label != node}
    if not (parsed.ends or named):
        return Fit.NO
    if labels & nodes.keys():  # so the lines above the mark could be edges between the ids
        return Fit.POSSIBLE if has_mark else Fit.NO
    is_numbered = all(map(is_number, nodes)) and not any(map(is_number, labels))
    if is_numbered or labels <= {""} or (has_mark and "" in labels):
        return Fit.SURE
    return Fit.LIKELY if is_numbering(list(nodes)) and has_mark else Fit.POSSIBLE
