"""Adjacency matrices as tables, with an empty line between one and the next.

Each entry off the diagonal that is not zero is an edge. A matrix with one triangle is undirected,
and any other that is not symmetric is directed.
"""

import re
from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

from nx_clawds.formats.document import Document, Fit
from nx_clawds.formats.faults import Fault, choice, limit, shown
from nx_clawds.formats.parsed import Direction, Parsed, new_ends
from nx_clawds.formats.tables.cells import is_number, is_numbering, value_of
from nx_clawds.formats.tables.headers import TITLE_ROWS, TOTAL, named_columns
from nx_clawds.formats.tables.table import Table

#: A square has at most this many more rows than columns: its title, and its names.
_SPARE_ROWS = 6
#: A table that is still narrow after this many rows is no matrix.
_NARROW_ROWS = 1000
Cells = list[list[str]]
#: The entries that are not zero, by row and column.
Entries = dict[tuple[int, int], float]
_MOST_TITLES = 3


class Square(NamedTuple):
    """A matrix of ``order`` rows and columns."""

    order: int
    entries: Entries
    names: list[str] | None
    #: Whether the rows and the columns have the same names.
    named_twice: bool = False

    def is_hollow(self) -> bool:
        """Whether the diagonal is zero."""
        return all(i != j for i, j in self.entries)

    def is_binary(self) -> bool:
        """Whether each entry is 0 or 1."""
        return set(self.entries.values()) <= {1}

    def is_triangle(self) -> bool:
        """Whether one side of the diagonal is zero."""
        return all(i <= j for i, j in self.entries) or all(i >= j for i, j in self.entries)

    def is_like_a_graph(self) -> bool:
        """Whether other numbers would hardly make such a square by chance."""
        return self.order > 2 and (self.is_hollow() or self.is_binary())


def read(document: Document) -> list[Parsed]:
    """The graph of each matrix. Nodes have the matrix's names, or else are 0..n-1."""
    squares = document.once(_squares)
    if squares is not None:
        return list(map(_graph, squares))
    rows = document.once(Table).head
    words = ((row.line, x) for row in rows[1:] for x in row.cells[1:] if value_of(x) is None)
    line, word = next(words, (rows[0].line, ""))
    shape = "it is not square, or its rows and columns have different names"
    cause = f"this is no adjacency matrix: {f'{shown(word)} is no number' if word else shape}"
    raise Fault(line, f"{cause}; if it lists edges, use {choice('edgelist')}")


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
        found = [(_square_in(block), block) for block in blocks]
        squares = [square for square, _ in found if square]
        others = [block for square, block in found if not square]
        if squares and all(len(block) < 3 and all(map(_is_title, block)) for block in others):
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
    if not _has_zeros(rows):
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


def _has_zeros(rows: Cells) -> bool:
    """Whether zeros are written, and not left blank. The first row may number the columns."""
    return any("0" in row or "0.0" in row for row in rows[1:])


def _is_title(cells: list[str]) -> bool:
    """Whether a row starts with a word, and holds no run of numbers."""
    words = list(filter(None, cells))
    return bool(words) and value_of(words[0]) is None and sum(map(is_number, words)) < 2


def _square_in(rows: Cells) -> Square | None:
    """The square that fills the rows, but for a title, a margin and a row of totals."""
    last = next(filter(None, rows[-1]), "")
    if TOTAL.fullmatch(last) and not any(last in row for row in rows[:-1]):
        rows = rows[:-1] or rows
    for _ in range(_MOST_TITLES + 1):
        if square := next(filter(None, _readings(rows)), None):
            return square
        title, *rows = rows
        cells = list(filter(None, title))
        is_count = cells == [str(len(rows))]
        if not rows or not (is_count or (_is_title(cells) and len(cells) < len(rows))):
            break
    return None


def _readings(rows: Cells) -> Iterator[Square | None]:
    if all(len(row) == 1 and re.fullmatch(r"[01]{2,}", row[0]) for row in rows):
        rows = [list(row[0]) for row in rows]
    if _has_zeros(rows):  # so a column of blanks is not one of zeros
        width = max(len(_trimmed(row)) for row in rows)
        rows = [row[:width] for row in rows]
    margin = min((next(i for i, c in enumerate(row) if c) for row in rows if any(row)), default=0)
    inner = [row[margin:] for row in rows]
    if all(row and row[0] for row in inner[1:]):
        yield _named_twice(inner[0], inner[1:])
    # Where zeros are left blank, so may be the first column.
    yield _unnamed(rows)
    if margin and all(row and row[0] for row in inner):
        yield _unnamed(inner)
    yield _named_once(_trimmed(inner[0]), inner[1:])
    if all(inner):
        yield _named_once([row[0] for row in inner], [row[1:] for row in inner])


def _unnamed(rows: Cells) -> Square | None:
    square = _square(rows, None)
    is_cut = len(rows) == 1 or any(len(row) < len(rows) for row in rows)
    # Only zeros at its edge show that a triangle has its diagonal.
    return None if square is None or (is_cut and not square.is_hollow()) else square


def _named_once(names: list[str], body: Cells) -> Square | None:
    square = _square(body, names) if len(names) == len(body) > 1 else None
    if square is None or not any(map(is_number, names)):
        return square
    # Numbers are names only beside a whole square, or they could as well start a list.
    is_whole = all(len(row) >= len(body) for row in body)
    return square if is_whole and square.is_like_a_graph() else None


def _named_twice(top: list[str], body: Cells) -> Square | None:
    top, names = _trimmed(top), [row[0] for row in body]
    if not body or len(top) - len(body) not in (0, 1):
        return None
    corner, columns = top[: -len(body)], top[-len(body) :]
    square = _square([row[1:] for row in body], names, any_width=corner == [""])
    if square is None or (corner != [""] and (square.order < 2 or not square.entries)):
        return None
    if any(map(is_number, corner)) and not (
        corner == ["0"] and square.order > 2 and square.is_binary()
    ):
        return None  # it is the first entry of a matrix without names
    if set(columns) == set(names):
        place = {name: i for i, name in enumerate(names)}
        entries = {(i, place[columns[j]]): value for (i, j), value in square.entries.items()}
        return _without_totals(square._replace(entries=entries, named_twice=True))
    if list(map(_as_r_writes, columns)) == list(map(_as_r_writes, names)):
        return square._replace(named_twice=True)
    if is_numbering(list(map(_as_r_writes, columns))):
        return square
    is_named_above = is_numbering(names) and len(set(columns)) == len(columns)
    return square._replace(names=columns) if is_named_above else None


def _as_r_writes(name: str) -> str:
    """R turns the name "a b" of a column into "a.b", and "1" into "X1", "V1" or "[,1]"."""
    return re.sub(r"\W", ".", re.sub(r"^(?:[XV]|\[,?)(\d+)(?:,?\])?$", r"\1", name)).lower()


def _without_totals(square: Square) -> Square:
    """Drop a last row and column of sums, as a spreadsheet or ``pandas.crosstab`` adds."""
    last, names = square.order - 1, square.names or []
    if not (TOTAL.fullmatch(names[last]) or names[last] == "All"):
        return square
    inner = {place: value for place, value in square.entries.items() if last not in place}
    sums = sum(square.entries.get((i, last), 0) for i in range(last))
    if abs(sums - sum(inner.values())) > 1e-6 * abs(sums):
        return square
    return Square(last, inner, names[:last], True)


def _square(rows: Cells, names: list[str] | None, any_width: bool = False) -> Square | None:
    order, widths = len(rows), [len(row) for row in rows]
    if not rows or (names is not None and len(set(names) - {""}) != order):
        return None
    is_lower = widths in (list(range(order)), list(range(1, order + 1)))
    is_upper = order > 1 and not any_width and widths == list(range(order, 0, -1))
    if not (any_width or is_lower or is_upper or min(widths) >= order):
        return None
    entries: Entries = {}
    for i, row in enumerate(rows):
        for j, cell in enumerate(row, i if is_upper else 0):
            value = value_of(cell)
            if value is None or (cell and j >= order):
                return None
            if value:
                entries[i, j] = value
        limit(None, size=len(entries) // 2)
    return Square(order, entries, names)


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: max((i + 1 for i, cell in enumerate(cells) if cell), default=0)]
