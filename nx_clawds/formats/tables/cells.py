"""From the lines of a table to rows of cells.

The ``csv`` module cannot tell a quoted cell from a bare one, which decides whether spaces and
comment marks belong to a label. It also refuses a space after a closing quote.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from nx_clawds.formats.faults import Fault, shown
from nx_clawds.formats.source import Line

#: The number of a line, and its words.
Words = tuple[int, list[str]]
#: The delimiter that stands for any run of white space.
SPACE = " "
#: A guess looks at this many rows.
SAMPLE_ROWS = 1000
_QUOTED = r"""(?:"(?P<double>(?:[^"]|"")*+)"|'(?P<single>[^']*+)'|“(?P<curly>[^“”]*+)”)"""
#: Between spaces, a Python tuple or dictionary is one cell: NetworkX writes them so.
_BRACKETED = r"\([^()]*+\)(?!\S)|\{.*"
_NUMBER = re.compile(r"[-+]?(?:\d+(?:[.,]\d*)?|\.\d+)(?:[eE][-+]?\d+)?")
_ZEROS = ("", "-", ".", "false", "na", "n/a", "nan", "inf")
_WORDS = dict.fromkeys(_ZEROS, 0.0) | {"true": 1.0, "x": 1.0}


class Row(NamedTuple):
    """A row of a table."""

    line: int
    #: Without their quotes and the space around them.
    cells: list[str]
    #: Whether a comment was cut off the last cell.
    cut: bool = False

    def cell(self, place: int) -> str:
        """A cell, which is empty past the row's end."""
        return self.cells[place] if place < len(self.cells) else ""

    def __str__(self) -> str:
        return shown(" ".join(self.cells).strip())


def column(rows: Iterable[Row], *places: int) -> set[str]:
    """What the rows hold in these places."""
    return {row.cells[i] for row in rows for i in places if i < len(row.cells)}


def is_count(cell: str) -> bool:
    """Whether a cell is a whole number that could count or number something."""
    return cell.isascii() and cell.isdigit() and len(cell) < 19


def is_numbering(cells: Sequence[str]) -> bool:
    """Whether the cells are 0, 1, 2, ... or 1, 2, 3, ..."""
    first = 0 if cells and cells[0] == "0" else 1
    return all(cell == str(number) for number, cell in enumerate(cells, first))


def look_like(cells: Iterable[str], labels: Iterable[str]) -> bool:
    """Whether each cell is built like some label: "n12" like "m7", but "red" not like "a"."""

    def shape(text: str) -> str:
        return re.sub(r"\d+", "0", re.sub(r"[A-Z]", "A", re.sub(r"[a-z]", "a", text)))

    return {*map(shape, cells)} <= {*map(shape, labels)}


def is_number(cell: str) -> bool:
    """Whether a cell is a number, with a decimal point or comma."""
    return _NUMBER.fullmatch(cell) is not None


def number_in(text: str) -> int | float | str:
    """The number that a text spells with no comma, or else the text."""
    if re.fullmatch(r"[-+]?[0-9]{1,100}", text):
        return int(text)
    is_float = len(text) <= 200 and text.isascii() and "," not in text and is_number(text)
    return float(text) if is_float else text


@lru_cache(maxsize=1000)
def value_of(cell: str) -> float | None:
    """The entry of a matrix that a cell stands for, if any."""
    return float(cell.replace(",", ".")) if is_number(cell) else _WORDS.get(cell.lower())


def words_of(text: str) -> list[str]:
    """The words of a line without labels. A spreadsheet may have saved it as a row of cells."""
    words = text.replace(";", " ").replace('"', " ").strip(", \t").split()
    return words if len(words) > 1 else " ".join(words).replace(",", " ").split()


def word_rows(
    lines: Iterable[Line], marks: str = "#%", split: Callable[[str], list[str]] = words_of
) -> Iterator[Words]:
    """The words of each line that is neither empty nor starts with one of the marks."""
    rows = ((number, split(text)) for number, text in lines)
    return (row for row in rows if row[1] and not row[1][0].startswith(tuple(marks)))


class Splitter:
    """Splits rows at ``delimiter``. Each character of ``marks`` starts a comment."""

    def __init__(self, delimiter: str, marks: str) -> None:
        self._delimiter = delimiter
        self._marks = tuple(marks)
        self._special = re.compile(f"[\"'“({{{re.escape(marks)}]")
        # After a row's start only a # that stands alone opens a comment: "Bus #5" is a label.
        comment = r"(?P<comment>\s+#(?:\s.*)?\Z)|" if "#" in marks else ""
        if delimiter == SPACE:
            gap, bare, end = "", rf"{_BRACKETED}|\S*+", rf"{comment}\s*\Z|(?P<more>\s+)"
        else:
            mark = re.escape(delimiter)
            gap = rf"[^\S{mark}]*+"
            word = rf"[^\s{mark}]++"
            bare = rf"(?:{word}(?:{gap}{word})*?)?"
            end = rf"{comment}{gap}(?:\Z|(?P<more>{mark}))"
        self._cell = re.compile(rf'{gap}(?:{_QUOTED}|(?!")(?P<bare>{bare}))(?:{end})', re.DOTALL)
        self._open_quote = re.compile(rf'{gap}"(?:[^"]|"")*+\Z')

    def is_comment(self, text: str) -> bool:
        """Whether a whole line is a comment."""
        return text.lstrip().startswith(self._marks)

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        """The rows that hold something. A cell in double quotes may span lines."""
        for row in self.raw_rows(lines):
            while row.cells and not row.cells[-1]:
                row.cells.pop()
            if row.cells:
                yield row

    def raw_rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        """The same with the empty rows, and with the empty cells at the end of each row."""
        lines = iter(lines)
        for number, text in lines:
            if self._special.search(text):
                if not self.is_comment(text):
                    yield self._split(number, text, lines)
            elif self._delimiter == SPACE:
                yield Row(number, text.split())
            else:
                yield Row(number, [cell.strip() for cell in text.split(self._delimiter)])

    def _split(self, number: int, text: str, following: Iterator[Line]) -> Row:
        text = text.lstrip() if self._delimiter == SPACE else text
        cells, at = [], 0
        while True:
            if self._open_quote.match(text, at):
                text, at = text[at:] + _rest_of_quote(number, following), 0
            match = self._cell.match(text, at)
            if match is None:
                raise Fault(number, f"text follows the closing quote in {shown(text[at:])}")
            double = (match["double"] or "").replace('""', '"')
            cells.append(double or match["single"] or match["curly"] or match["bare"] or "")
            if match["more"] is None:
                return Row(number, cells, bool(match["bare"] and match.groupdict().get("comment")))
            at = match.end()


def _rest_of_quote(number: int, following: Iterator[Line]) -> str:
    """The next lines, up to the one that closes a quote."""
    rest = [""]
    for _, text in following:
        rest.append(text)
        if '"' in text.replace('""', ""):
            return "\n".join(rest)
    raise Fault(number, "a quote opens here and is never closed")
