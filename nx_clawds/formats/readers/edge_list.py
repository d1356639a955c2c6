"""Edge lists and CSV: one edge a row, whose ends are labels that stay as typed."""

from collections.abc import Iterator

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, choice, shown
from nx_clawds.formats.parsed import Direction, Ends, Neighbours, Parsed, edges_of, new_ends
from nx_clawds.formats.tables import checks, columns, delimiters, plain, summaries
from nx_clawds.formats.tables.cells import SPACE, Row, is_count
from nx_clawds.formats.tables.headers import Columns, named_columns, plain_name
from nx_clawds.formats.tables.table import Table


def read(document: Document) -> list[Parsed]:
    """The one graph of the file, or none if it has no row."""
    table = document.once(Table)
    if not table.head:
        checks.check_comments(table, [])
        return []
    found = document.once(plain.read)
    if found is None or (document.options.directed and _type_column(found.header) is not None):
        found = _read_with_care(table)
    header, labels, ends = found
    checks.check_comments(table, labels)
    if header:
        labels += summaries.uncounted(document, header, labels, len(ends) // 2)
        _check_way(document, header)
    return [Parsed(labels, ends, Direction.UNSTATED)]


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


def _ways_back(rows: list[Row], ends: Ends, column: int) -> Ends:
    """The reverse of each row that calls itself undirected."""
    types = (row.cell(column).lower() for row in rows)
    edges = zip(edges_of(ends), types, strict=True)
    return new_ends((v, u) for (u, v), name in edges if name in ("undirected", "mutual"))


def _read_with_care(table: Table) -> plain.Edges:
    options = table.document.options
    header, places, _ = layout = columns.layout_of(table)
    body = summaries.edge_rows(table.document, layout)
    is_guessed = options.delimiter is None
    if is_guessed:
        checks.check_widths(table, header, body)
    parsed = Parsed.from_lists(_edges(table, body, places))
    index, ends = dict.fromkeys(parsed.labels), parsed.ends
    if options.directed and (column := _type_column(header)) is not None:
        ends += _ways_back(body, ends, column)
    checks.check_look_alikes(table, index)
    if is_guessed and header is None:
        checks.refuse_cut_labels(body, index, table.delimiter)
    if options.comments is None and table.delimiter != SPACE:
        cut = next((row for row in body if row.cut and len(row.cells) <= max(places) + 1), None)
        if cut:
            cause = f"the text after {shown(cut.cells[-1])} is cut; {checks.COMMENT_ADVICE}"
            table.document.warn(cut.line, cause)
    return plain.Edges(header, list(index), ends)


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
