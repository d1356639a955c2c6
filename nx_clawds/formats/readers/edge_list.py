"""Edge lists and CSV: one edge a row, whose ends are labels that stay as typed."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, choice, shown
from nx_clawds.formats.parsed import Neighbours, Parsed
from nx_clawds.formats.tables import columns, headers, plain
from nx_clawds.formats.tables.cells import SAMPLE_ROWS, SPACE, Row, column, is_count, is_number
from nx_clawds.formats.tables.headers import Columns, Layout, named_columns, plain_name
from nx_clawds.formats.tables.table import DELIMITER_ADVICE, Table

_BOTH_WAYS = ("undirected", "mutual")
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?])")
_LGL = re.compile(r"(?:# \S+\n(?:[^#\s]+(?: [-+.e0-9]+)?\n)++){2}")
_COMMENT_ADVICE = (
    "comments='' (--comments '') reads # and % as text, and comments='#%' reads them as comments"
)


def read(document: Document) -> list[Parsed]:
    """The one graph of the file, or none if it has no row."""
    table = document.once(Table)
    if not table.head:
        check_comments(table, [])
        return []
    options = document.options
    found = document.once(plain.read) if options.edge_attribute is None else None
    if found is None or (options.directed and _type_column(found[0].header) is not None):
        found = _read_with_care(table)
    (header, places, _), parsed = found
    check_comments(table, parsed.labels, header)
    if header:
        parsed.labels = headers.counted(document, header, parsed.labels, len(parsed.ends) // 2)
        is_known = options.columns or named_columns(header.cells) or is_count(header.cells[0])
        if options.directed and not is_known:  # as under "child,parent"
            document.warn(header.line, f"each arc is read from left to right; {columns.ADVICE}")
    elif options.columns is None and options.format is None:
        _check_shape(table)
        for row in table.noted_header:
            columns.check_other_pairs(table, row, table.head)
    names = (shown(header.cell(i)) if header else str(i + 1) for i in places)
    document.title += f", from the columns {' and '.join(names)}"
    return [parsed]


def _type_column(header: Row | None) -> int | None:
    """The column in which Gephi writes Directed or Undirected."""
    names = list(map(plain_name, header.cells)) if header else []
    return names.index("type") if "type" in names else None


def _read_with_care(table: Table) -> tuple[Layout, Parsed]:
    options = table.document.options
    header, places, _ = layout = columns.layout_of(table)
    body = headers.edge_rows(table.document, layout)
    if options.delimiter is None:
        _check_widths(table, header, body)
    kind = _type_column(header) if options.directed else None
    back = [] if kind is None else [row for row in body if row.cell(kind).lower() in _BOTH_WAYS]
    turned = _edges(table, back, places[::-1])
    parsed = Parsed.from_lists(chain(_edges(table, body, places), turned))
    if options.delimiter is None and header is None:
        _refuse_cut_labels(body, parsed.labels, table.delimiter)
    cut = next((row for row in body if row.cut and len(row.cells) <= max(places) + 1), None)
    if cut and options.comments is None and table.delimiter != SPACE:
        cause = f"the text after {shown(cut.cells[-1])} is cut; {_COMMENT_ADVICE}"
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
        return _COMMENT_ADVICE
    if not others and row is table.rows[0] and is_count(first):
        return "if it counts the vertices, header=True (--header) says so"
    if not others and any(mark in first for mark in " \t,;|:" if mark != table.delimiter):
        return f"if the row has both, {DELIMITER_ADVICE}"
    empty = next(i for i in places if not row.cell(i)) + 1
    if others:
        return f"column {empty} is empty here; fill or delete the row, or else {columns.ADVICE}"
    return f"column {empty} is empty here; a node alone is a loop, or needs {choice('adjlist')}"


def _check_widths(table: Table, header: Row | None, body: list[Row]) -> None:
    """A row with more cells than the others may have the delimiter inside a label."""
    if not body or (header is None and table.delimiter != SPACE):
        return
    usual = max(2, len(header.cells) if header else min(len(row.cells) for row in body))
    wide = [row for row in body if len(row.cells) > usual and row.cells[usual][:1] not in "{#%"]
    for row in wide:
        if not is_number(row.cells[usual]) and not (usual > 2 and is_number(row.cells[2])):
            raise Fault(row.line, _too_wide(row, usual))
    if row_with_more := next((row for row in wide if len(row.cells) > 3), None):
        table.document.warn(row_with_more.line, _too_wide(row_with_more, usual))


def _too_wide(row: Row, usual: int) -> str:
    cause = f"this row has {len(row.cells)} cells and another has {usual}; put quotes around a"
    return f"{cause} label that holds the delimiter, or, for extra columns, {DELIMITER_ADVICE}"


def _refuse_cut_labels(rows: list[Row], labels: Iterable[str], delimiter: str) -> None:
    """A label such as ``a,`` or ``(0`` shows that the delimiter was not the one guessed."""
    cut = re.compile(r"[(\[][^)\]]*" + (r"|[^,;]*[,;]|\w+:|<?--?>?" if delimiter == SPACE else ""))
    for label in filter(cut.fullmatch, labels):
        line = next(row.line for row in rows if label in row.cells)
        cause = f"{shown(label)} does not look like a whole label; if it is, {DELIMITER_ADVICE}"
        raise Fault(line, cause)


def _check_shape(table: Table) -> None:
    """Warn of what has the outline of an edge list without a header, and is something else."""
    rows, document = table.head, table.document
    cells = [cell for row in rows for cell in row.cells]
    if len(rows) == 2 and len(cells) == 2 * len(rows[0].cells) > 6 and all(map(is_count, cells)):
        cause = "each row is read as one edge; if one holds the sources and one the targets"
        document.warn(rows[0].line, f"{cause}, as an edge_index does, transpose the table")
    start = "".join(f"{text}\n" for _, text in islice(table.lines(), SAMPLE_ROWS))
    if _LGL.match(start) and not column(rows, 0).isdisjoint(re.findall(r"# (\S+)", start)):
        cause = "this may be LGL, which is not read: its lines '# NODE' are taken for comments"
        document.warn(1, f"{cause}; igraph reads it, and saves it as GraphML")


def check_comments(table: Table, labels: Iterable[str], header: Row | None = None) -> None:
    """A comment may be an edge that starts at a hashtag, or at a spreadsheet's #N/A."""
    comments = [] if table.document.options.comments is not None else list(table.comments())
    used = {label[0] for label in labels} if comments else set()
    doubtful, skipped = [], header and header.line
    for line, text in comments:
        marked = re.match(r"\s*([#%])\w[^\s,;|]*([\s,;|]+)(\S)", text)
        if not marked or named_columns(re.split(r"[#%\s,;|]+", text)) or line == skipped:
            continue
        cause = f"{shown(text)} may be a comment or an edge; {_COMMENT_ADVICE}"
        mark, gap, following = marked.groups()
        if mark in used or following == mark or not used or _SPREADSHEET_ERROR.match(text):
            raise Fault(line, cause)
        if table.delimiter != SPACE and table.delimiter in gap:
            doubtful.append((line, cause))
    if doubtful:
        table.document.warn(*doubtful[0])
