"""Adjacency lists: a node and then its neighbours on each line.

NetworkX separates them by spaces, and Gephi as in CSV. House of Graphs puts a colon after the node,
and an empty line between graphs. NetworkX's multiline form has a line ``node degree``, and then a
line for each neighbour.
"""

import re
from collections.abc import Iterator
from itertools import islice

from nx_clawds.formats.document import Document, Fit
from nx_clawds.formats.faults import Fault, expected, shown
from nx_clawds.formats.parsed import Neighbours, Parsed
from nx_clawds.formats.readers.edge_list import check_comments
from nx_clawds.formats.tables import plain
from nx_clawds.formats.tables.cells import SPACE, Row, is_count, is_number, is_numbering, look_like
from nx_clawds.formats.tables.headers import TITLE_ROWS, TOTAL, named_columns
from nx_clawds.formats.tables.table import Table

_COLON = re.compile(r"\s*([^\s:,;]+)[ \t]*:(?:[\s,;]|$)(.*)")
_NEIGHBOUR = re.compile(r'"([^"]+)"|([^\s,;\[\]]+)')


def read(document: Document) -> list[Parsed]:
    """The graphs of the file. Only lists with colons can hold several."""
    document.hold()
    if _has_colons(document):
        return list(map(Parsed.from_lists, _colon_lists(document)))
    table = document.once(Table)
    rows = table.rows[bool(document.options.header) :]
    if nameless := next((row for row in rows if not row.cells[0]), None):
        raise Fault(nameless.line, "this row has neighbours, but no node in its first cell")
    lists = _multiline(rows) or [(line, cells[0], cells[1:]) for line, cells, _ in rows]
    parsed = Parsed.from_lists(lists)
    check_comments(table, parsed.labels)
    spaced = [label for label in parsed.labels if " " in label]
    if spaced and spaced == rows[0].cells and 0 not in parsed.ends:
        cause = f"{shown(spaced[0])} is read as a node; if it is a title, header=True (--header)"
        document.warn(rows[0].line, f"{cause} skips it")
    return [parsed] if rows else []


def _content(document: Document) -> Iterator[tuple[int, str]]:
    """The lines that are no comments. One of empty cells is empty."""
    marks = tuple(document.options.marks)
    lines = ((number, text.strip(" \t,;")) for number, text in document.lines())
    return (line for line in lines if not line[1].startswith(marks))


def _has_colons(document: Document) -> bool:
    """Whether most of the first lines have one. A title such as "Graph: mine" is not enough."""
    texts = list(islice((text for _, text in _content(document) if text), TITLE_ROWS))
    return 2 * sum(bool(_COLON.match(text)) for text in texts) > len(texts)


def _colon_lists(document: Document) -> Iterator[list[Neighbours]]:
    """A new graph starts where a node that has had its line comes again, after an empty line."""
    lists: list[Neighbours] = []
    seen: set[str] = set()
    after_gap = False
    for line, text in _content(document):
        if text:
            if not (match := _COLON.match(text)):
                raise expected(line, "'NODE: NEIGHBOURS'", [text])
            if after_gap and match[1] in seen:
                yield lists
                lists, seen = [], set()
            seen.add(match[1])
            lists.append((line, match[1], [a or b for a, b in _NEIGHBOUR.findall(match[2])]))
        after_gap = not text
    yield lists


def _multiline(rows: list[Row]) -> list[Neighbours] | None:
    """The lists, if the rows are just those of NetworkX's multiline form."""
    lists: list[Neighbours] = []
    at = 0
    while at < len(rows):
        line, cells, _ = rows[at]
        if len(cells) != 2 or not is_count(cells[1]):
            return None
        below = rows[at + 1 : at + 1 + int(cells[1])]
        if len(below) < int(cells[1]) or not all(row.cells[-1].startswith("{") for row in below):
            return None
        lists.append((line, cells[0], [row.cells[0] for row in below]))
        at += 1 + len(below)
    return lists if len(lists) < len(rows) else None


def fit(document: Document, named: bool) -> Fit:
    """Rows of several lengths whose further cells are nodes, or a row for each node."""
    options, is_named = document.options, document.extension == "adjlist"
    if _has_colons(document):
        return Fit.NO if options.delimiter and not named else Fit.SURE
    table = document.once(Table)
    if not table.head or (options.header and not is_named):
        return Fit.NO
    if any(named_columns(row.cells) for row in table.head[:TITLE_ROWS]):
        return Fit.NO
    doubt = Fit.POSSIBLE if _has_nodes_in_further_columns(table) else Fit.NO
    if not is_named and _is_even_edge_list(table):
        return doubt
    if _multiline(table.rows):
        return Fit.SURE
    rows = [_without_remark(row.cells) for row in table.rows]
    if not rows or not all(cells and all(cells) for cells in rows) or TOTAL.fullmatch(rows[-1][0]):
        return Fit.NO
    found = _fit_of_rows(rows, is_named, table.delimiter, options.directed)
    # Between spaces, a named delimiter says that the further cells are extra columns.
    return Fit.NO if found < Fit.SURE and options.delimiter == SPACE else max(found, doubt)


def _is_even_edge_list(table: Table) -> bool:
    """Lists of one length need a row for each node. This tells most edge lists quickly."""
    width = len(table.head[0].cells)
    if found := table.document.once(plain.read):
        return width < 3 or 2 * len(found[1].labels) != len(found[1].ends)
    if any(len(row.cells) != width for row in table.rows) or _multiline(table.rows):
        return False
    return width == 2 or len({row.cells[0] for row in table.rows}) < len(table.rows)


def _has_nodes_in_further_columns(table: Table) -> bool:
    """Whether rows of words, each for another node, go on with words that the edges also use."""
    rows = [_without_remark(row.cells) for row in table.head]
    ends = {cell for cells in rows for cell in cells[:2]}
    further = {cell for cells in rows for cell in cells[2:]} - {""}
    if not further or any(map(is_number, ends | further)) or table.document.options.delimiter:
        return False
    if len({cells[0] for cells in rows}) < len(rows):
        return False
    return 2 * len(further & ends) >= len(further) or (len(rows) == 1 and len(further) > 2)


def _without_remark(cells: list[str]) -> list[str]:
    """The cells before a dictionary of attributes or a comment."""
    remarks = (i for i in range(1, len(cells)) if cells[i].startswith(("{", "#", "%")))
    return cells[: next(remarks, None)]


def _fit_of_rows(rows: list[list[str]], named: bool, delimiter: str, directed: bool) -> Fit:
    widths = set(map(len, rows))
    heads = {cells[0] for cells in rows}
    ends = {cell for cells in rows for cell in cells[:2]}
    further = {cell for cells in rows for cell in cells[2:]}
    if widths == {2} or any(is_number(cell) and not cell.isdigit() for cell in further - ends):
        return Fit.NO
    if named:
        return Fit.SURE
    has_one_row_each = len(heads) == len(rows)
    if has_one_row_each and ends | further == heads and len(rows) > 1:
        return _fit_with_all_nodes(rows, widths, delimiter, directed)
    if len(widths) == 1 or not further:
        return Fit.NO
    if any(map(is_number, further)):
        is_numbered = all(map(is_number, ends))
        return _fit_of_numbers(rows, ends, further, delimiter) if is_numbered else Fit.NO
    if 2 * sum(map(is_number, heads)) >= len(heads):  # they number the rows, or are another mode
        return Fit.NO
    if 2 * len(further & ends) >= len(further):
        return Fit.LIKELY
    is_alike = look_like(further, ends) or len(widths - {1}) > 2
    doubt = Fit.LIKELY if 1 in widths and len(rows[0]) > 1 else Fit.POSSIBLE  # no edge has one end
    return doubt if has_one_row_each and is_alike and delimiter != SPACE else Fit.NO


def _fit_of_numbers(
    rows: list[list[str]], ends: set[str], further: set[str], delimiter: str
) -> Fit:
    """The further numbers of rows of several lengths may also be weights that some edges lack."""
    widths = set(map(len, rows))
    has_one_row_each = len({cells[0] for cells in rows}) == len(rows)
    if max(widths) == 3:
        numbers = sorted(further | ends, key=lambda x: (len(x), x))
        is_close = further <= ends or is_numbering(numbers)
        return Fit.POSSIBLE if has_one_row_each and is_close else Fit.NO
    if has_one_row_each and len(widths) > 2 and further & ends:
        return Fit.LIKELY
    is_ragged = has_one_row_each or len(widths) > 2
    # Between spaces, the edge list's reader warns of such rows itself.
    return Fit.POSSIBLE if is_ragged and delimiter != SPACE else Fit.NO


def _fit_with_all_nodes(
    rows: list[list[str]], widths: set[int], delimiter: str, directed: bool
) -> Fit:
    """Each node has just one row, as in an edge list only if each has one edge out."""
    if max(widths) < 3:  # a row alone may also have lost its second cell
        return Fit.LIKELY if delimiter == SPACE and 2 in widths else Fit.NO
    arcs = {(cells[0], cell) for cells in rows for cell in cells[1:]}
    has_numbers = all(is_number(cells[0]) for cells in rows)
    edge = tuple if directed else frozenset
    if has_numbers and {*map(edge, arcs)} == {edge(cells[:2]) for cells in rows}:
        return Fit.NO  # as edges with weights, they are the same graph
    is_symmetric = all((v, u) in arcs and u != v for u, v in arcs)
    if 1 in widths or (is_symmetric and widths != {3}):
        return Fit.SURE
    if is_symmetric or not has_numbers:
        return Fit.LIKELY
    return Fit.POSSIBLE if len(widths) > 1 else Fit.NO
