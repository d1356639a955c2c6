"""Which columns hold the ends of the edges, where known names in a header do not tell."""

import re
from collections.abc import Sequence
from itertools import combinations
from typing import Any

from nx_clawds.formats.faults import Fault, listed, shown
from nx_clawds.formats.tables import headers
from nx_clawds.formats.tables.cells import (
    SAMPLE_ROWS,
    Row,
    column,
    is_number,
    is_numbering,
    number_in,
)
from nx_clawds.formats.tables.headers import Layout, plain_name
from nx_clawds.formats.tables.table import Table

ADVICE = "columns= (--columns) chooses the two ends"
_ROW_NUMBERS = re.compile(r"(?:edge|link|row|line)(?:id|no|nr|number)?|index|idx|no|nr|unnamed:0|#")
#: Beside these names a column ``id`` holds nodes, as in ``id,parent,length``.
_OF_A_NODE = re.compile(r"parent|manager|boss|next|prev|weight|cost|length|dist|value")
#: Other pairs of columns are looked for among this many.
_SAMPLE_COLUMNS = 12


def layout_of(table: Table) -> Layout:
    """The header, the columns of the ends, and the rows below the header."""
    options, name = table.document.options, table.document.name
    header, wanted = options.header, (options.edge_attribute or "").lower()
    cells = next((row.cells[2:] for row in table.head if len(row.cells) > 1), [])
    if header is None and wanted[:1].isalpha() and wanted in map(str.lower, cells):
        header = True
    if options.columns is None:
        return _past_row_numbers(table, headers.split(table.rows, header, name))
    if names := [end for end in options.columns if isinstance(end, str)]:
        top, body = under_names(table, names)
        first, second = (place_of(top, end) for end in options.columns)
        if first == second:
            raise Fault(top.line, f"both ends are column {first + 1}; {ADVICE}")
        return Layout(top, (first, second), body)
    first, second = (int(end) - 1 for end in options.columns)
    return _by_number(table.rows, (first, second), header, name)


def under_names(table: Table, names: list[str]) -> tuple[Row, list[Row]]:
    """The row that has the most of these names, which may be a comment, and the rows below it."""
    top = [*table.rows[: headers.TITLE_ROWS], *table.noted_header]
    wanted = {name.lower() for name in names}
    best = min(top, key=lambda row: (len(wanted - {*map(str.lower, row.cells)}), not row.cells[1:]))
    return best, headers.below(best, table.rows)


def place_of(header: Row, column: str | int) -> int:
    """The case of a name counts only where it tells two columns apart."""
    if isinstance(column, int):
        return column - 1
    alike = [i for i, cell in enumerate(header.cells) if cell.lower() == column.lower()]
    places = [i for i in alike if header.cells[i] == column] or alike
    if not places:
        cause = f"no column is named {shown(column)}; this row has {listed(header.cells)}"
        raise Fault(header.line, cause)
    if len(places) > 1:
        raise Fault(header.line, f"several columns are named {shown(column)}; give its number")
    return places[0]


def _by_number(rows: list[Row], columns: headers.Columns, header: bool | None, name: str) -> Layout:
    """The header is judged as ever, with the chosen columns in front."""
    width = max(len(row.cells) for row in rows)
    if max(columns) >= width:
        raise Fault(rows[0].line, f"there is no column {max(columns) + 1}: the table has {width}")

    def turned(row: Row) -> Row:
        ends = [row.cells[i] for i in columns if i < len(row.cells)]
        return row._replace(cells=ends + [c for i, c in enumerate(row.cells) if i not in columns])

    top, _, body = headers.split(list(map(turned, rows)), header, name)
    by_line = {row.line: row for row in rows}
    return Layout(top and by_line[top.line], columns, [by_line[row.line] for row in body])


def _past_row_numbers(table: Table, layout: Layout) -> Layout:
    """Move past a first column that only counts the rows."""
    top, columns, body = layout
    whole = [row for row in body[:SAMPLE_ROWS] if len(row.cells) > 2 and all(row.cells[:3])]
    if len(whole) < max(1, len(body[:SAMPLE_ROWS]) - 2):  # a row of units, and one of totals
        return layout
    numbered = is_numbering([row.cells[0] for row in whole])
    if numbered and top and _has_row_names(table, top, whole):
        return Layout(top._replace(cells=["", *top.cells]), (columns[0] + 1, columns[1] + 1), body)
    if columns != (0, 1) or (top and headers.named_columns(top.cells)):
        return layout
    if numbered and _counts_rows(table, top, whole):
        return Layout(top, (1, 2), body)
    if top:
        check_other_pairs(table, top, whole)
    return layout


def _has_row_names(table: Table, header: Row, rows: Sequence[Row]) -> bool:
    """R's ``write.table`` starts each row with its number, in quotes, and gives that no name."""
    if any(len(row.cells) != len(header.cells) + 1 for row in rows):
        return False
    text = dict(table.sample).get(rows[0].line, "").rstrip()
    is_quoted_alone = text.startswith('"1"') and text.count('"') == 2
    return is_quoted_alone or _are_words(column(rows, 1, 2))


def _counts_rows(table: Table, header: Row | None, rows: Sequence[Row]) -> bool:
    """Whether numbers 1, 2, 3 are no nodes. A tree is often listed in just that order."""
    left, right = column(rows, 1), column(rows, 2)
    words = _are_words(left | right)
    if words and left & right:
        return True
    if header and len(header.cells) > 2:
        first, second, third = map(plain_name, header.cells[:3])
        if _ROW_NUMBERS.fullmatch(first) or headers.is_pair(second, third):
            return True
        if first == "id" and not _OF_A_NODE.search(f"{second} {third}"):
            if not words:
                table.document.warn(header.line, f"'id' is skipped as the rows' numbers; {ADVICE}")
            return True
    # More edges than nodes, and two columns that name much the same nodes.
    elif len(rows) > len(left | right) > 3 and 2 * len(left & right) >= len(left | right):
        table.document.warn(rows[0].line, f"the first column may only number the rows; {ADVICE}")
    return False


def check_other_pairs(table: Table, header: Row, rows: Sequence[Row]) -> None:
    """Two columns that share labels are likelier ends than the first two, if those share none."""
    values = [column(rows, i) - {""} for i in range(min(len(header.cells), _SAMPLE_COLUMNS))]
    if len(values) < 3 or values[0] & values[1]:
        return
    for i, j in combinations(range(len(values)), 2):
        is_named = headers.named_columns(header.cells) == (i, j) != (0, 1)
        if is_named or (len(values[i] & values[j]) > 1 and _are_words(values[i] | values[j])):
            first, second, one, other = (shown(header.cells[k]) for k in (0, 1, i, j))
            cause = f"{first} and {second} are read as the ends, but {one} and {other} may be"
            table.document.warn(header.line, f"{cause}; {ADVICE}")
            return


def numbers(table: Table, rows: list[Row], place: int, header: Row | None) -> list[Any]:
    """A column as numbers, where it holds them. A comma is a decimal point too."""
    width = len(header.cells) if header else 0
    if wide := next((row for row in rows if place < width < len(row.cells)), None):
        raise Fault(wide.line, "this row has more cells than the first")
    mark = "." if table.delimiter == ";" else ","  # which there is likelier to group thousands
    grouped = re.compile(rf"[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}")
    if row := next((row for row in rows if grouped.fullmatch(row.cell(place))), None):
        cause = f"{shown(row.cell(place))} is read as a decimal; if it is thousands, drop the mark"
        table.document.warn(row.line, cause)
    found = ((row.cell(place), number_in(row.cell(place).replace(",", "."))) for row in rows)
    return [(cell or None) if isinstance(number, str) else number for cell, number in found]


def _are_words(cells: set[str]) -> bool:
    return not any(is_number(cell) or cell.startswith("{") for cell in cells)
