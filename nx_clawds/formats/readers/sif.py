"""Cytoscape's SIF: ``source relation target...`` on each line, or a node alone.

If the file has a tab, only tabs separate the names, so that they may hold spaces.
"""

import re
from collections.abc import Iterator
from itertools import islice

from nx_clawds.formats.document import Document, Fit
from nx_clawds.formats.faults import expected
from nx_clawds.formats.parsed import Parsed
from nx_clawds.formats.tables.cells import SAMPLE_ROWS, SPACE, Row, Splitter, is_number, look_like
from nx_clawds.formats.tables.headers import TITLE_ROWS, named_columns
from nx_clawds.formats.tables.table import Table

#: Cytoscape's own relations, such as protein-protein and protein-DNA.
_KNOWN = re.compile(r"(?i)pp|pd|pr|rc|cr|gl|pm|mp|interacts.*|activates|inhibits|binds")
_COLUMN_NAME = re.compile(r"(?i)(?:interaction|relation(?:ship)?|edge)?[ _]?(?:type)?")


def read(document: Document) -> list[Parsed]:
    """The one graph of the file."""
    document.hold()
    rows = list(_rows(document))
    rows = rows[_has_header(document, rows) :]
    for line, cells, _ in rows:
        if len(cells) == 2 or not cells[0]:
            raise expected(line, "a source, a relation and targets", cells)
    lists = ((row.line, row.cells[0], row.cells[2:]) for row in rows)
    return [Parsed.from_lists(lists)] if rows else []


def _rows(document: Document) -> Iterator[Row]:
    if document.options.delimiter or "sif" not in (document.extension, document.options.format):
        table = document.once(Table)
        return table.splitter.rows(table.lines())
    if any("\t" in text for _, text in document.blocks()):
        delimiter = "\t"
    elif any(len(text.split()) > 2 for _, text in islice(document.lines(), SAMPLE_ROWS)):
        delimiter = SPACE
    else:  # as a spreadsheet saves it
        delimiter = document.once(Table).delimiter
    return Splitter(delimiter, document.options.marks).rows(document.lines())


def _has_header(document: Document, rows: list[Row]) -> bool:
    if document.options.header is not None or not rows:
        return bool(document.options.header and rows)
    name = rows[0].cells[1:2]
    is_alone = all(row.cells[1:2] != name for row in rows[1:])
    return len(rows) > 1 and is_alone and any(map(_COLUMN_NAME.fullmatch, name))


def fit(document: Document, named: bool) -> Fit:
    """A middle column of a few words that are no nodes, between two columns of nodes."""
    rows = [row.cells for row in islice(_rows(document), SAMPLE_ROWS)]
    full = [cells for cells in rows if len(cells) > 2]
    if not full or any(map(named_columns, rows[:TITLE_ROWS])):
        return Fit.NO
    sources, relations = {cells[0] for cells in rows}, {cells[1] for cells in full}
    targets = {cell for cells in full for cell in cells[2:]}
    if named:  # unless it is an edge list with weights
        has_weights = all(map(is_number, targets)) and not any(map(is_number, sources))
        return Fit.NO if has_weights else Fit.SURE
    if any(len(cells) == 2 for cells in rows) or relations & (sources | targets):
        return Fit.NO
    if not all(re.search(r"\w", relation) for relation in relations):
        return Fit.NO
    if any(map(is_number, targets)) and not all(map(is_number, sources)):
        return Fit.NO
    if all(map(_KNOWN.fullmatch, relations)):
        return Fit.SURE if sources & targets else Fit.LIKELY
    if any(map(is_number, targets)) and any(map(is_number, relations)):
        return Fit.NO
    return Fit.LIKELY if len(full) < len(rows) else _fit_of_triples(full, sources, targets)


def _fit_of_triples(rows: list[list[str]], sources: set[str], targets: set[str]) -> Fit:
    """The other reading is a two-mode network, with a note or a number for each edge."""
    is_constant = len({cells[1] for cells in rows}) == 1
    repeats_an_edge = len({(cells[0], cells[1]) for cells in rows}) < len(rows)
    has_numbers = any(map(is_number, targets))
    if sources & targets:
        if is_constant or not has_numbers:
            return Fit.LIKELY
        return Fit.POSSIBLE if repeats_an_edge else Fit.NO
    has_new_targets = len(targets) >= len(rows) > 1
    if len(sources) == 1 and repeats_an_edge and has_new_targets:
        return Fit.POSSIBLE
    has_words = not any(map(is_number, sources | targets))
    is_alike = len(rows) > 3 or look_like(targets, sources)
    return Fit.POSSIBLE if is_constant and has_new_targets and has_words and is_alike else Fit.NO
