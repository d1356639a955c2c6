"""Rows that describe the edges and are none: units, totals, and a first line of counts."""

import re
from collections.abc import Sequence

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import limit, shown
from nx_clawds.formats.tables.cells import Row, column, is_count, is_number
from nx_clawds.formats.tables.headers import Layout

TOTAL = re.compile(r"(?i)(?:grand[ _]?)?(?:totals?|totale|sum|summe|gesamt)\s*:?")
_NO_LABEL = re.compile(r"[-–—]*|\(\D*\)|\[\D*\]")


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


def uncounted(document: Document, header: Row, labels: Sequence[str], size: int) -> list[str]:
    """The isolated vertices that a header ``n``, ``n m`` or ``n n m`` counts."""
    if len(header.cells) > 3 or not all(map(is_count, [*header.cells, *labels])):
        return []
    order, *rest = map(int, header.cells)
    numbers = set(map(int, labels))
    first = 0 if 0 in numbers else 1
    if len(labels) >= order or max(numbers, default=0) >= first + order:
        return []
    if rest and not (size in (rest[-1], 2 * rest[-1]) or 2 * size == rest[-1]):
        if 2 * len(labels) >= order:
            cause = f"if this row counts the vertices and edges, it is wrong: there are {size:,}"
            document.warn(header.line, f"{cause} edges, and a vertex without one is left out")
        return []
    limit(header.line, order)
    return [str(number) for number in range(first, first + order) if number not in numbers]
