"""A square of numbers in a block of cells, with the names that may stand around it."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from nx_clawds.formats.faults import limit
from nx_clawds.formats.tables.cells import is_number, is_numbering
from nx_clawds.formats.tables.summaries import TOTAL

Cells = list[list[str]]
#: The entries that are not zero, by row and column.
Entries = dict[tuple[int, int], float]

_WORDS = dict.fromkeys(["", "-", ".", "false", "na", "n/a", "nan", "inf"], 0.0) | {
    "true": 1.0,
    "x": 1.0,
}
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


@lru_cache(maxsize=1000)
def value_of(cell: str) -> float | None:
    """The entry that a cell stands for, if any."""
    return float(cell.replace(",", ".")) if is_number(cell) else _WORDS.get(cell.lower())


def has_zeros(rows: Cells) -> bool:
    """Whether zeros are written, and not left blank. The first row may number the columns."""
    return any("0" in row or "0.0" in row for row in rows[1:])


def is_title(cells: list[str]) -> bool:
    """Whether a row starts with a word, and holds no run of numbers."""
    words = list(filter(None, cells))
    return bool(words) and value_of(words[0]) is None and sum(map(is_number, words)) < 2


def square_in(rows: Cells) -> Square | None:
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
        if not rows or not (is_count or (is_title(cells) and len(cells) < len(rows))):
            break
    return None


def _readings(rows: Cells) -> Iterator[Square | None]:
    if all(len(row) == 1 and re.fullmatch(r"[01]{2,}", row[0]) for row in rows):
        rows = [list(row[0]) for row in rows]
    if has_zeros(rows):  # so a column of blanks is not one of zeros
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
