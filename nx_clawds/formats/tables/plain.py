"""The fast path for an edge list whose rows all have the same number of plain cells.

It takes only a table on which the careful reader would have nothing to say, and must give the
very same labels and edges. Each test here names the careful step that it rules out.
"""

from array import array

from nx_clawds.formats import faults
from nx_clawds.formats.document import Document
from nx_clawds.formats.parsed import Direction, Ends, Parsed
from nx_clawds.formats.tables.cells import Row, is_count, is_number
from nx_clawds.formats.tables.headers import TITLE_ROWS, TOTAL, Layout, named_columns
from nx_clawds.formats.tables.table import Table
from nx_clawds.kernels import native


def read(document: Document) -> tuple[Layout, Parsed] | None:
    """A layout without its rows and the graph, or None if the table needs the careful reader."""
    table, header = document.once(Table), document.options.header
    if not _starts_plainly(table):
        return None
    first = table.head[0]
    named = None if header is False else named_columns(first.cells)
    top = first if header or named else None
    if top and not named and len(top.cells) > 2:  # other columns may be the ends
        return None
    source, target = named or (0, 1)
    body = table.head[1] if top else first
    pairs = native.LabelPairs(table.delimiter, len(first.cells), source, target)
    for number, block in document.blocks():
        text = block.split("\n", max(0, body.line - number))[-1]  # from the first edge on
        if not pairs.add(text) or pairs.order > faults.MAX_ORDER or _has_total(text):
            return None
    parsed = Parsed(pairs.labels(), array("i", pairs.ends()), Direction.UNSTATED)
    if top:  # a header that is repeated, or that may be an edge
        names = {top.cells[source].lower(), top.cells[target].lower()}
        is_clear = names.isdisjoint(map(str.lower, parsed.labels))
    else:
        is_clear = header is False or _is_edge(first, table.head[1], parsed.ends)
    return (Layout(top, (source, target), []), parsed) if is_clear else None


def _starts_plainly(table: Table) -> bool:
    if table.document.options.columns or table.delimiter not in " \t,;|" or table.marks.strip("#%"):
        return False
    head = table.head
    if len(head) < 3 or len(head[0].cells) < 2 or not all(head[0].cells[:2]):
        return False
    if any(named_columns(row.cells) for row in head[1:TITLE_ROWS]):  # a title above the header
        return False
    firsts = [row.cells[0] for row in head[1:]]
    if len(head[0].cells) == 2 or not all(map(is_count, firsts)):
        return True
    start = int(firsts[0])  # the first column may number the rows
    return firsts != list(map(str, range(start, start + len(firsts))))


def _has_total(text: str) -> bool:
    """Whether the last line of a block may be a row of totals."""
    return TOTAL.search(text.rstrip().rpartition("\n")[2]) is not None


def _is_edge(first: Row, second: Row, ends: Ends) -> bool:
    """Whether the first row is beyond doubt no header, and no line of counts."""
    rest = len(ends) // 2 - 1
    if first.cells[1] in (str(rest), str(rest // 2)):
        return False
    later = memoryview(ends)[2:]
    if all(map(is_number, first.cells[:2])) or ends[0] in later:
        return True
    pairs = zip(first.cells, second.cells, strict=True)
    return ends[1] in later and all(is_number(top) or not is_number(cell) for top, cell in pairs)
