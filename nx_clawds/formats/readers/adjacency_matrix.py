"""Adjacency matrices as tables, with an empty line between one and the next.

Each entry off the diagonal that is not zero is an edge. A matrix with one triangle is undirected,
and any other that is not symmetric is directed.
"""

from collections.abc import Callable, Iterator
from itertools import groupby

from nx_clawds.formats.document import Document, Fit
from nx_clawds.formats.faults import Fault, choice, shown
from nx_clawds.formats.parsed import Direction, Parsed, new_ends
from nx_clawds.formats.tables.cells import Row, is_number
from nx_clawds.formats.tables.headers import TITLE_ROWS, named_columns
from nx_clawds.formats.tables.squares import Cells, Square, has_zeros, is_title, square_in, value_of
from nx_clawds.formats.tables.table import Table

#: A square has at most this many more rows than columns: its title, and its names.
_SPARE_ROWS = 6
#: A table that is still narrow after this many rows is no matrix.
_NARROW_ROWS = 1000


def read(document: Document) -> list[Parsed]:
    """The graph of each matrix. Nodes have the matrix's names, or else are 0..n-1."""
    squares = document.once(_squares)
    if squares is None:
        line, cause = _flaw(document.once(Table).head)
        advice = f"if it lists edges, use {choice('edgelist')}"
        raise Fault(line, f"this is no adjacency matrix: {cause}; {advice}")
    return list(map(_graph, squares))


def _flaw(rows: list[Row]) -> tuple[int, str]:
    """The line and the likeliest cause."""
    for line, cells, _ in rows[1:]:
        if word := next((cell for cell in cells[1:] if value_of(cell) is None), None):
            return line, f"{shown(word)} is no number"
    return rows[0].line, "it is not square, or its rows and columns have different names"


def _graph(square: Square) -> Parsed:
    labels = square.names or range(square.order)
    arcs = new_ends((i, j) for i, j in square.entries if i != j)
    if arcs and square.is_triangle():
        return Parsed(labels, arcs, Direction.UNSTATED)
    return Parsed.from_arcs(labels, arcs)


def _squares(document: Document) -> list[Square] | None:
    """All matrices, or None if the table holds anything else."""
    table = document.once(Table)
    if not table.head:
        return []
    rows = _rows_if_square(table)
    for blocks in _groupings(rows) if rows else ():
        found = [(square_in(block), block) for block in blocks]
        squares = [square for square, _ in found if square]
        others = [block for square, block in found if not square]
        if squares and all(len(block) < 3 and all(map(is_title, block)) for block in others):
            return squares
    return None


def _rows_if_square(table: Table) -> Cells | None:
    """All rows with their empty cells. A run of rows that is too long for its width ends it."""
    rows: Cells = []
    run = widest = 0
    for _, cells, _ in table.splitter.raw_rows(table.lines()):
        rows.append(cells)
        run = run + 1 if any(cells) else 0
        widest = max(widest, len(cells[0]) if len(cells) == 1 else len(cells))
        if run > widest + _SPARE_ROWS or (widest < 3 and len(rows) > _NARROW_ROWS):
            return None
    return rows


def _groupings(rows: Cells) -> Iterator[list[Cells]]:
    """The ways to cut the rows into blocks. Where zeros are blank, a row of blanks is a vertex."""
    if not has_zeros(rows):
        yield _runs(rows, lambda cells: len(cells) > 1 or any(cells))
    yield _runs(rows, any)
    yield [list(filter(any, rows))]


def _runs(rows: Cells, is_kept: Callable[[list[str]], bool]) -> list[Cells]:
    return [list(run) for kept, run in groupby(rows, is_kept) if kept]


def fit(document: Document, named: bool) -> Fit:
    """The first two columns of a matrix would make many loops and repeated edges."""
    head = [row.cells for row in document.once(Table).head]
    if not head or any(map(named_columns, head[:TITLE_ROWS])):
        return Fit.NO
    squares = document.once(_squares)
    if not squares:
        is_flawed = _is_block_of_bits(head) or _repeats_its_names(head)
        return Fit.SURE if is_flawed else Fit.NO  # and the reader says what it lacks
    largest = max(squares, key=lambda square: square.order)
    if named and (largest.is_like_a_graph() or (len(squares) > 1 and largest.is_hollow())):
        return Fit.SURE
    if document.options.delimiter == " " and len(head) == 3 and not largest.names:
        return Fit.NO  # a named delimiter is enough for three weighted edges
    return min(_fit_of(square) for square in squares if square.order > 2 or square is largest)


def _fit_of(square: Square) -> Fit:
    order, entries, names, named_twice = square
    is_binary = square.is_binary()
    # pandas also numbers the rows and columns of two or three edges.
    if named_twice and names and (order > 3 or is_binary or not is_number(names[0])):
        return Fit.SURE
    if order < 3:
        return Fit.NO
    is_symmetric = all(entries.get((j, i)) == value for (i, j), value in entries.items())
    is_hollow = square.is_hollow()
    if is_symmetric and (is_hollow or is_binary):
        return Fit.SURE
    pairs = {frozenset(entries.get((i, j), 0) for j in (0, 1)) for i in range(order)}
    if len(pairs) == order and min(map(len, pairs)) == 2:  # as edges, they are a simple graph
        return Fit.LIKELY if order > 3 and (is_symmetric or is_hollow) else Fit.NO
    if square.is_triangle() and (is_hollow or is_binary):
        return Fit.SURE
    if is_symmetric or is_hollow or is_binary:
        return Fit.SURE if order > 3 else Fit.LIKELY
    return Fit.LIKELY if order > 4 else Fit.NO


def _repeats_its_names(rows: Cells) -> bool:
    """Whether the first row names most other rows, and these hold mostly numbers."""
    names = {cells[0] for cells in rows[1:]} & set(rows[0])
    if len(names) < max(3, len(rows) // 2) or (rows[0][0] and any(map(is_number, names))):
        return False
    entries = [cell for cells in rows[1:] for cell in cells[1:]]
    return 2 * sum(map(is_number, entries)) > len(entries)


def _is_block_of_bits(rows: Cells) -> bool:
    """Whether there are three columns and rows or more of only 0 and 1, with or without names."""
    has_names = not rows[0][0] or not any(is_number(cells[0]) for cells in rows[1:])
    body = [cells[has_names:] for cells in rows[1:]]
    if has_names and len({cells[0] for cells in rows[1:]}) < len(body):
        return False
    if len(body) < 2 or min(map(len, body)) < 3:
        return False
    is_top = has_names or not is_number(rows[0][0]) or len(rows[0]) > 3 or max(rows[0]) < "2"
    return is_top and all(value_of(cell) in (0, 1) for cells in body for cell in cells)
