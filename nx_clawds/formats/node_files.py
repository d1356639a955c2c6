"""Files about the nodes of a graph: a list of labels, and a table of weights."""

import re
from typing import NamedTuple

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, naming, shown
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import number_in
from nx_clawds.formats.source import Line
from nx_clawds.formats.tables.cells import SPACE, Row, Splitter


class WeightTable(NamedTuple):
    """A node in the first column, and its weight in another."""

    #: The first row, if its weight is no number.
    header: Row | None
    #: The line and the weight of each label.
    entries: dict[str, tuple[int, int | float]]


def read_lines(path: str, options: Options) -> list[Line]:
    """The lines that are not blank. The file is unpacked and decoded as a graph file is."""
    document = Document(path, options)
    with document.open():
        return [line for line in document.lines() if line[1].strip()]


def spellings(text: str) -> list[str]:
    """What a line of a list may stand for: itself, or itself without spaces or quotes around it."""
    bare = text.strip()
    is_quoted = len(bare) > 1 and bare[0] == bare[-1] == '"'
    return [text, bare, bare[1:-1].replace('""', '"')] if is_quoted else [text, bare]


def read_weight_table(path: str, column: str | None, options: Options) -> WeightTable:
    """The table, whose weights are in the named column, or else in the second of two."""
    lines, marks = read_lines(path, options), options.marks
    delimiter = _delimiter(lines, marks)
    with naming(path):
        rows = list(Splitter(delimiter, marks).rows(lines))
        if not rows:
            raise Fault(None, "the table holds no weight")
        place = _place(rows[0], column)
        is_header = column is not None or _weight(rows[0], place, delimiter) is None
        table = WeightTable(rows[0] if is_header else None, {})
        for row in rows[is_header:]:
            label, weight = row.cells[0], _weight(row, place, delimiter)
            if len(row.cells) > max(len(rows[0].cells), 2):
                raise Fault(row.line, "this row has more cells than the first")
            if weight is None:
                found = shown("".join(row.cells[place : place + 1]))
                raise Fault(row.line, f"the weight of {shown(label)} must be a number, not {found}")
            if label in table.entries:
                raise Fault(row.line, f"{shown(label)} is also in line {table.entries[label][0]}")
            table.entries[label] = row.line, weight
    return table


def _delimiter(lines: list[Line], marks: str) -> str:
    """That of the first row, outside its quotes and brackets."""
    first = next((text for _, text in lines if text.lstrip()[0] not in marks), "")
    bare = re.sub(r'"[^"]*+"|\([^()]*+\)|\s#\s.*', "_", first.strip())
    return next((mark for mark in "\t;,|" if mark in bare), SPACE)


def _place(first: Row, column: str | None) -> int:
    found = ", ".join(map(shown, first.cells[:12]))
    if column is None and len(first.cells) != 2:
        advice = "; --weight names a column of the header" if len(first.cells) > 2 else ""
        raise Fault(first.line, f"expected a node and a weight, found {found}{advice}")
    if column is not None and first.cells[1:].count(column) != 1:
        cause = f"just one column after the first must be named {shown(column)}"
        raise Fault(first.line, f"{cause}; this row has {found}")
    return 1 if column is None else first.cells.index(column, 1)


def _weight(row: Row, place: int, delimiter: str) -> int | float | None:
    """Between semicolons, a comma is a decimal point."""
    cell = "".join(row.cells[place : place + 1])
    number = number_in(cell.replace(",", ".") if delimiter == ";" else cell)
    return None if isinstance(number, str) else number
