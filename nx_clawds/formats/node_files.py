"""Files about the nodes of a graph: a list of labels, and a table of weights."""

import re
from collections.abc import Set
from typing import Any

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, expected, naming, shown
from nx_clawds.formats.options import Options
from nx_clawds.formats.tables import columns
from nx_clawds.formats.tables.cells import Row, column, is_number
from nx_clawds.formats.tables.headers import TOTAL, Layout
from nx_clawds.formats.tables.table import Table

_WEIGHT = re.compile(r"(?i)weight|cost|price|fee")


def read_table(path: str, options: Options) -> Table:
    """The file is unpacked and decoded as a graph file is."""
    document = Document(path, Options(encoding=options.encoding, comments=options.comments))
    with document.open():
        return Table(document, doubt=False)


def spellings(text: str) -> list[str]:
    """What a line of a list may stand for: itself, or itself without spaces or quotes around it."""
    bare = text.strip()
    is_quoted = len(bare) > 1 and bare[0] == bare[-1] == '"'
    return [text, bare, bare[1:-1].replace('""', '"')] if is_quoted else [text, bare]


def weights_in(table: Table, name: str | None, nodes: Set[str]) -> dict[str, tuple[int, Any]]:
    """The line and the weight of each label."""
    with naming(table.document.name):
        header, (node, place), rows = _layout(table, name, nodes)
        if rows and (last := rows[-1].cell(node)) not in nodes and TOTAL.fullmatch(last or "sum"):
            rows = rows[:-1]
        # Above the first weight is a title or a header, unless that is the only row of a node.
        weighed = (i for i, row in enumerate(rows) if row.cell(node) and is_number(row.cell(place)))
        start = next(weighed, 1)
        lacking = nodes - column(rows[start:], node)
        rows = [row for row in rows[:start] if row.cell(node) in lacking] + rows[start:]
        entries: dict[str, tuple[int, Any]] = {}
        for row, weight in zip(rows, columns.numbers(table, rows, place, header), strict=True):
            label, found = row.cell(node), shown(row.cell(place))
            if not isinstance(weight, int | float):
                raise Fault(row.line, f"the weight of {shown(label)} must be a number, not {found}")
            if label in entries and label in nodes:
                raise Fault(row.line, f"{shown(label)} is also in line {entries[label][0]}")
            entries[label] = row.line, weight
    return entries


def _layout(table: Table, name: str | None, nodes: Set[str]) -> Layout:
    """The labels are in the column that has the most nodes. Of equals, the header tells."""
    if not (rows := table.rows):
        raise Fault(None, "the table holds no weight")
    if name is None:
        at = next((i for i, row in enumerate(rows) if not nodes.isdisjoint(row.cells)), 0)
        if len(cells := rows[at].cells) > 2 or not any(row.cells[1:] for row in rows):
            advice = " (--weight names a column of the header)" * (len(cells) > 2)
            raise expected(rows[at].line, f"a node and a weight{advice}", cells)
        header, place = Row(0, [rows[max(at - 1, 0)].cell(i) for i in (0, 1)]), None
    else:
        header, rows = columns.under_names(table, [name])
        place = columns.place_of(header, name)
    others = [i for i in range(max(2, len(header.cells))) if i != place]
    merit = {i: (len(column(rows, i) & nodes), not _WEIGHT.match(header.cell(i))) for i in others}
    node, *rivals = (i for i in others if merit[i] == max(merit.values()))
    if rivals and name and not header.cell(node):  # as is pandas's index
        cause = f"column {node + 1} is read as the nodes, but column {rivals[0] + 1} may be"
        table.document.warn(header.line, f"{cause}; if so, delete the other")
    return Layout(header, (node, 1 - node if place is None else place), rows)
