"""Signs that a table was cut into the wrong cells, or that a row was taken for a comment."""

import re
from collections.abc import Iterable
from itertools import islice

from nx_clawds.formats.faults import Fault, shown
from nx_clawds.formats.tables import delimiters
from nx_clawds.formats.tables.cells import SAMPLE_ROWS, SPACE, Row, column, is_count, is_number
from nx_clawds.formats.tables.headers import named_columns
from nx_clawds.formats.tables.table import Table

_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?])")
_LGL = re.compile(r"(?:# \S+\n(?:[^#\s]+(?: [-+.e0-9]+)?\n)++){2}")
COMMENT_ADVICE = (
    "comments='' (--comments '') reads # and % as text, and comments='#%' reads them as comments"
)


def check_widths(table: Table, header: Row | None, body: list[Row]) -> None:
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
    return (
        f"this row has {len(row.cells)} cells and another has {usual}; put quotes around a label "
        f"that holds the delimiter, or, if the rest are extra columns, {delimiters.ADVICE}"
    )


def refuse_cut_labels(rows: list[Row], labels: Iterable[str], delimiter: str) -> None:
    """A label such as ``a,`` or ``(0`` shows that the delimiter was not the one guessed."""
    cut = re.compile(r"[(\[][^)\]]*" + (r"|[^,;]*[,;]|\w+:|<?--?>?" if delimiter == SPACE else ""))
    for label in filter(cut.fullmatch, labels):
        line = next(row.line for row in rows if label in row.cells)
        cause = f"{shown(label)} does not look like a whole label; if it is, {delimiters.ADVICE}"
        raise Fault(line, cause)


def check_shape(table: Table) -> None:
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
        cause = f"{shown(text)} may be a comment or an edge; {COMMENT_ADVICE}"
        mark, gap, following = marked.groups()
        if mark in used or following == mark or not used or _SPREADSHEET_ERROR.match(text):
            raise Fault(line, cause)
        if table.delimiter != SPACE and table.delimiter in gap:
            doubtful.append((line, cause))
    if doubtful:
        table.document.warn(*doubtful[0])
