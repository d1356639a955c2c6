"""The rows of a table that are no edges: a title, a header, units, totals, a line of counts.

Nothing marks a header, so a row that is wrongly kept adds an edge and one that is wrongly skipped
loses an edge. A row is skipped in silence only on good evidence: known column names that occur
nowhere else as labels.
"""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, limit, shown, warn
from nx_clawds.formats.tables.cells import Row, column, is_count, is_number, is_numbering

Columns = tuple[int, int]

#: A header is looked for in this many rows.
TITLE_ROWS = 20
_ADVICE = "header=True (--header) skips it, and header=False (--no-header) reads it as an edge"
_NOUNS = "(?:node|vertex|bus|id|name|label)*"
#: The names of the two ends. The first pair that a row has counts.
_ENDS = {
    "source|src|from|origin": "target|tgt|dst|dest|destination|to",
    "start(?:node|vertex)": "end(?:node|vertex)",
    "subject(?= predicate )": "(?<= predicate )object",
}
#: Pairs of column names that are also common labels.
_DOUBTFUL = re.compile(
    r"u v|i j|start end|head tail|tail head|(node|vertex|id|v|n)(?:1 \1[2]|a \1b)"
)
TOTAL = re.compile(r"(?i)(?:grand[ _]?)?(?:totals?|totale|sum|summe|gesamt)\s*:?")
_NO_LABEL = re.compile(r"[-–—]*|\(\D*\)|\[\D*\]")


class Layout(NamedTuple):
    """How a table holds its edges."""

    header: Row | None
    #: The places of the two ends in a row.
    columns: Columns
    #: The rows below the header.
    body: list[Row]


def is_pair(first: str, second: str) -> bool:
    """Whether two cells are names such as ``node1`` and ``node2``, which could also be labels."""
    return _DOUBTFUL.fullmatch(f"{plain_name(first)} {plain_name(second)}") is not None


def named_columns(cells: Sequence[str]) -> Columns | None:
    """The places of names such as ``source`` and ``target``, if the row has both."""
    names = [plain_name(cell) if len(cell.split()) <= 3 else "" for cell in cells]
    row = f" {' '.join(names)} "
    for pair in _ENDS.items():
        source, target = (re.search(f" {_NOUNS}(?:{name}){_NOUNS} ", row) for name in pair)
        if source and target:
            return row.count(" ", 0, source.start()), row.count(" ", 0, target.start())
    return None


def split(rows: list[Row], header: bool | None, name: str) -> Layout:
    """Tell the header, if there is one, from the rows of the edges."""
    if header is False:
        return Layout(None, (0, 1), rows)
    if known := _known_header(rows):
        at, columns = known
        body = below(rows[at], rows)
        if header is None:
            _require_no_edge(rows[: at + 1], columns, body)
        return Layout(rows[at], columns, body)
    at = next((i for i, row in enumerate(rows[:TITLE_ROWS]) if len(row.cells) > 1), 0)
    if header and at == 1 and all(map(is_count, rows[0].cells + rows[1].cells[:2])):
        at = 0  # the number of vertices
    if header or _is_numbered_header(rows[at:]) or _is_header(rows[at], rows[at + 1 :], name):
        # pandas and R write the rows' numbers first, in a column without a name.
        return Layout(rows[at], (0, 1) if rows[at].cells[0] else (1, 2), rows[at + 1 :])
    labels = column(rows[at:], 0, 1) if at else set()
    if any(is_number(row.cells[0]) or row.cells[0] in labels for row in rows[:at]):
        return Layout(None, (0, 1), rows)  # not a title, but half an edge
    if at:
        warn(name, rows[0].line, f"{rows[0]} is no edge, and is skipped as a title")
    return Layout(None, (0, 1), rows[at:])


def below(header: Row, rows: list[Row]) -> list[Row]:
    """The rows below a header. Files that were joined repeat it."""
    names = [cell.lower() for cell in header.cells]
    body = (row for row in rows if row.line > header.line)
    return [row for row in body if [cell.lower() for cell in row.cells] != names]


def plain_name(cell: str) -> str:
    """A column's name without its case and punctuation."""
    return re.sub(r"""[\s_."'-]""", "", cell).lower()


def _is_numbered_header(rows: list[Row]) -> bool:
    """Whether a row such as ``id,node1,node2`` stands above rows that are numbered."""
    first, *names = rows[0].cells[:3]
    has_names = bool(first) and not is_number(first) and len(names) == 2 and is_pair(*names)
    return has_names and len(rows) > 1 and is_numbering([row.cells[0] for row in rows[1:]])


def _unclear(row: Row) -> Fault:
    return Fault(row.line, f"{row} may be a header or an edge; {_ADVICE}")


def _known_header(rows: list[Row]) -> tuple[int, Columns] | None:
    """The first row with known names, but not a title such as "from here to there" above one."""
    found = [(i, c) for i, row in enumerate(rows[:TITLE_ROWS]) if (c := named_columns(row.cells))]
    if len(found) > 1 and found[1][0] == found[0][0] + 1:
        return found[1]
    return found[0] if found else None


def _require_no_edge(top: list[Row], columns: Columns, body: list[Row]) -> None:
    """Refuse to skip a title or a header that looks like one of the edges."""
    *titles, header = top
    labels = column(body, *columns)
    if column([header], *columns) & labels:
        raise _unclear(header)
    for row in titles:
        if len(row.cells) == len(header.cells):
            ends = [row.cells[i] for i in columns]
            if ends[0] in labels or all(map(is_number, ends)):
                raise _unclear(row)


def _is_header(first: Row, rest: list[Row], name: str) -> bool:
    """Judge a first row that has no certain column names."""
    ends = first.cells[:2]
    if not rest or len(ends) < 2:
        return False
    uses = Counter(cell for row in rest for cell in row.cells[:2])
    if _looks_like_counts(ends, rest, list(uses)):
        warn(name, first.line, f"{first} may count the vertices and edges; {_ADVICE}")
    if is_pair(*ends) and not any(end in uses for end in ends):
        stem = ends[0][:-1]
        if not any(label[:-1] == stem and label[-1:].isalpha() != bool(stem) for label in uses):
            return True
        if stem:  # v1 v2, then v3 v4
            return False
        raise _unclear(first)  # u v, then a b
    if ends[0] in uses or all(map(is_number, ends)):
        return False
    words = (i for i, cell in enumerate(first.cells) if not is_number(cell) and cell not in uses)
    if any(all(is_number(row.cell(i)) for row in rest) for i in words):  # a word above numbers
        raise _unclear(first)
    lone_edges = sum(all(uses[cell] == 1 for cell in row.cells[:2]) for row in rest)
    if ends[1] not in uses and 2 * lone_edges <= len(rest):
        cause = f"{first} touches no other edge; if it is a header, {_ADVICE}"
        warn(name, first.line, cause)
    return False


def _looks_like_counts(ends: list[str], rest: list[Row], labels: list[str]) -> bool:
    """Whether a row is ``n m`` above m edges between numbers up to n, listed once or both ways."""
    if ends[1] == str(len(rest) // 2):
        arcs = {tuple(row.cells[:2]) for row in rest}
        if len(arcs) < len(rest) or any(arc[::-1] not in arcs or arc[0] == arc[-1] for arc in arcs):
            return False
    elif ends[1] != str(len(rest)):
        return False
    if not all(map(is_count, [ends[0], *labels])):
        return False
    return int(ends[0]) >= max(len(labels), *map(int, labels))


def edge_rows(document: Document, layout: Layout) -> list[Row]:
    """The rows below the header, without one of units at the top and one of totals at the end."""
    top, columns, body = layout
    if top and len(body) > 1 and _holds_units([*map(body[0].cell, columns)], body):
        body = body[1:]
    if len(body) > 1 and _holds_totals(document, [*map(body[-1].cell, columns)], body):
        body = body[:-1]
    return body


def _holds_units(ends: list[str], body: list[Row]) -> bool:
    """As in ``,,km`` or ``[bus],[bus],[MW]``: no ends, and a word above a number."""
    pairs = zip(body[0].cells, body[1].cells, strict=False)
    if not any(unit and not is_number(unit) and is_number(value) for unit, value in pairs):
        return False
    if not all(map(_NO_LABEL.fullmatch, ends)):
        return False
    return not any(end and end in row.cells for row in body[1:] for end in ends)


def _holds_totals(document: Document, ends: list[str], body: list[Row]) -> bool:
    """Numbers alone, or after a word such as "Total"."""
    word, *rest = filter(None, body[-1].cells)
    if not TOTAL.fullmatch(word):
        return not any(ends) and all(map(is_number, [word, *rest]))
    if not all(ends):
        return not any(end and end != word and not is_number(end) for end in ends)
    if ends[0] != word or not all(map(is_number, rest)) or column(body[:-1], 0, 1) & set(ends):
        return False
    cause = f"the row {shown(word)} is skipped as totals; if it is an edge, move it up"
    document.warn(body[-1].line, cause)
    return True


def counted(document: Document, header: Row, labels: Sequence[str], size: int) -> Sequence[str]:
    """The labels, with the isolated vertices that a header ``n``, ``n m`` or ``n n m`` counts."""
    if len(header.cells) > 3 or not all(map(is_count, [*header.cells, *labels])):
        return labels
    order, *rest = map(int, header.cells)
    first = int(0 not in map(int, labels))
    if len(labels) >= order or max(map(int, labels), default=0) >= first + order:
        return labels
    if not rest or size in (rest[-1], 2 * rest[-1]) or 2 * size == rest[-1]:
        limit(header.line, order)
        return completed(labels, first, order)
    if 2 * len(labels) >= order:
        cause = f"if this row counts the vertices and edges, it is wrong: there are {size:,}"
        document.warn(header.line, f"{cause} edges, and a vertex without one is left out")
    return labels


def completed(labels: Sequence[str], first: int, order: int) -> list[str]:
    """Each label once. If they are some of so many numbers from ``first``, the others too."""
    labels, numbers = list(dict.fromkeys(labels)), range(first, first + order)
    if len(labels) >= order or not all(is_count(v) and int(v) in numbers for v in labels):
        return labels
    return labels + list(map(str, sorted({*numbers} - {*map(int, labels)})))
