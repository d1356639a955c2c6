"""Edge lists and CSV: one edge a row, whose ends are labels that stay as typed."""

import re
from collections.abc import Iterator
from itertools import chain
from typing import Any

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, choice, shown
from nx_clawds.formats.parsed import Neighbours, Parsed
from nx_clawds.formats.tables import checks, columns, delimiters, plain, summaries
from nx_clawds.formats.tables.cells import SPACE, Row, is_count
from nx_clawds.formats.tables.headers import Columns, Layout, named_columns, plain_name
from nx_clawds.formats.tables.table import Table

_BOTH_WAYS = ("undirected", "mutual")


def read(document: Document) -> list[Parsed]:
    """The one graph of the file, or none if it has no row."""
    table = document.once(Table)
    if not table.head:
        checks.check_comments(table, [])
        return []
    options = document.options
    found = document.once(plain.read) if options.edge_attribute is None else None
    if found is None or (options.directed and _type_column(found[0].header) is not None):
        found = _read_with_care(table)
    (header, places, _), parsed = found
    checks.check_comments(table, parsed.labels, header)
    if header:
        unused = summaries.uncounted(document, header, parsed.labels, len(parsed.ends) // 2)
        parsed.labels = [*parsed.labels, *unused]
        _check_way(document, header)
    elif options.columns is None and options.format is None:
        checks.check_shape(table)
        for row in table.noted_header:
            columns.check_other_pairs(table, row, table.head)
    names = (shown(header.cell(i)) if header else str(i + 1) for i in places)
    document.title += f", from the columns {' and '.join(names)}"
    return [parsed]


def _check_way(document: Document, header: Row) -> None:
    """Under names such as ``child,parent``, only the caller knows which way the arcs go."""
    options = document.options
    is_known = options.columns or named_columns(header.cells) or is_count(header.cells[0])
    if options.directed and not is_known:
        document.warn(header.line, f"each arc is read from left to right; {columns.ADVICE}")


def _type_column(header: Row | None) -> int | None:
    """The column in which Gephi writes Directed or Undirected."""
    names = list(map(plain_name, header.cells)) if header else []
    return names.index("type") if "type" in names else None


def _read_with_care(table: Table) -> tuple[Layout, Parsed]:
    options = table.document.options
    header, places, _ = layout = columns.layout_of(table)
    body = summaries.edge_rows(table.document, layout)
    if options.delimiter is None:
        checks.check_widths(table, header, body)
    kind = _type_column(header) if options.directed else None
    back = [] if kind is None else [row for row in body if row.cell(kind).lower() in _BOTH_WAYS]
    turned = _edges(table, back, places[::-1])
    parsed = Parsed.from_lists(chain(_edges(table, body, places), turned))
    if options.delimiter is None and header is None:
        checks.refuse_cut_labels(body, parsed.labels, table.delimiter)
    if options.comments is None and table.delimiter != SPACE:
        cut = next((row for row in body if row.cut and len(row.cells) <= max(places) + 1), None)
        if cut:
            cause = f"the text after {shown(cut.cells[-1])} is cut; {checks.COMMENT_ADVICE}"
            table.document.warn(cut.line, cause)
    if (name := options.edge_attribute) is not None:
        parsed.edge_attributes[name] = _values(table, header, body + back, name)
    return layout, parsed


def _values(table: Table, header: Row | None, rows: list[Row], name: str) -> list[Any]:
    """A column, or a key of the dictionaries that NetworkX writes."""
    if rows and rows[0].cells[-1].startswith("{"):
        entry = re.compile(rf"""['"]{re.escape(name)}['"]: *(?:[\w.]+\(|['"])?([^,'")}}]*)""")
        return [(match := entry.search(" ".join(row.cells))) and match[1] for row in rows]
    if is_count(name) and int(name) and name not in (header.cells if header else ()):
        return columns.numbers(table, rows, int(name) - 1, header)
    if not (named := header or next(iter(table.noted_header), None)):
        raise Fault(None, f"no header names a column {name!r}; give its number, such as 3")
    return columns.numbers(table, rows, columns.place_of(named, name), header)


def _edges(table: Table, rows: list[Row], places: Columns) -> Iterator[Neighbours]:
    for row in rows:
        source, target = row.cell(places[0]), row.cell(places[1])
        if not source or not target:
            advice = _why_no_edge(table, row, places)
            raise Fault(row.line, f"an edge needs two ends, found {row}; {advice}")
        yield row.line, source, (target,)


def _why_no_edge(table: Table, row: Row, places: Columns) -> str:
    """What is likely to be wrong with a row that lacks an end, and what helps."""
    first, *others = row.cells
    if row.cut:
        return checks.COMMENT_ADVICE
    if not others and row is table.rows[0] and is_count(first):
        return "if it counts the vertices, header=True (--header) says so"
    if not others and any(mark in first for mark in " \t,;|:" if mark != table.delimiter):
        return f"if the row has both, {delimiters.ADVICE}"
    empty = next(i for i in places if not row.cell(i)) + 1
    if others:
        return f"column {empty} is empty here; fill or delete the row, or else {columns.ADVICE}"
    return f"column {empty} is empty here; a node alone is a loop, or needs {choice('adjlist')}"
