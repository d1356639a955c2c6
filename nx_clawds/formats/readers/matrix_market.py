"""Matrix Market: a banner, a line of sizes, then the entries of a matrix, numbered from 1.

A ``coordinate`` file lists ``row column [value]``, and an ``array`` file the values alone, column
by column. Unless the matrix is ``general``, only its lower triangle is stored. Each entry off the
diagonal that is not zero is an edge.
"""

import re
from collections.abc import Iterator
from functools import partial
from itertools import chain, islice, zip_longest
from typing import NamedTuple

from nx_clawds.formats.document import Document, Fit
from nx_clawds.formats.faults import Fault, choice, expected, limit, shown, whole_number
from nx_clawds.formats.parsed import Direction, Parsed, edges_of, new_ends
from nx_clawds.formats.tables.cells import SAMPLE_ROWS, Words, is_count, is_number, word_rows

SIGNATURE = r'(?i:\A[\s"]*%+\s*MatrixMarket)'
_LAYOUTS = ("coordinate", "array")
#: The numbers in one value.
_FIELDS = {"pattern": 0, "integer": 1, "unsigned-integer": 1, "real": 1, "double": 1, "complex": 2}
_SYMMETRIES = ("general", "symmetric", "skew-symmetric", "hermitian")
#: The line, the row and the column as written, and the words of the value.
_Entries = Iterator[tuple[int, int, int, list[str]]]


class _Banner(NamedTuple):
    layout: str = "coordinate"
    #: None stands for what a file without a banner leaves open.
    field: str | None = None
    symmetry: str | None = None


def read(document: Document) -> list[Parsed]:
    """The one graph of the file."""
    banner = _banner(document)
    start = "\n".join(text for _, text in islice(document.peek(), SAMPLE_ROWS))
    rows = word_rows(document.lines())
    # Where entries follow a comment at once, that may hold the sizes.
    if noted := re.match(r"%.*coordinate.*\n(?:%.*\n)*% *(\d+ \d+ \d+) *\n(?=\d+ \d+\n)", start):
        rows = chain([(noted[0].count("\n"), noted[1].split())], rows)
    line, words = next(rows, (1, []))
    wanted = ["ROWS", "COLUMNS", "ENTRIES"][: 2 if banner.layout == "array" else 3]
    if len(words) != len(wanted):
        raise expected(line, f"the sizes '{' '.join(wanted)}'", words)
    height, width, *size = (whole_number(line, word) for word in words)
    limit(line, height if height == width else height + width, sum(size) // 2)
    if height != width and banner.symmetry not in (None, "general"):
        raise Fault(line, f"a matrix of {height:,} by {width:,} cannot be {banner.symmetry}")
    entries, count = new_ends(), 0
    layout = _listed if size else partial(_array, line)
    for count, (at, i, j, value) in enumerate(layout(rows, banner, height, width), 1):
        if not value or _is_not_zero(at, value):
            entries.extend((i, j))
        limit(at, size=count // 2 if size else len(entries) // 4)
    document.check_count(line, size[0] if size else count, count, "entry")
    first = int(0 not in entries)
    if first == 0 and (height in entries[::2] or width in entries[1::2]):
        raise Fault(line, f"the indices include 0 and also reach the size {height:,} by {width:,}")
    if first == 0 and banner.field is not None:
        document.warn(line, "the indices start at 0, and Matrix Market's at 1; read as from 0")
    left, right = range(first, first + height), range(first, first + width)
    if height == width:
        arcs = new_ends((i - first, j - first) for i, j in edges_of(entries) if i != j)
        if banner.symmetry == "general":
            return [Parsed.from_arcs(left, arcs)]
        return [Parsed(left, arcs, Direction.UNDIRECTED if banner.symmetry else Direction.UNSTATED)]
    if document.options.format is None:
        cause = f"a matrix of {height:,} by {width:,} is no adjacency matrix, so it is read as the"
        document.warn(line, f"{cause} graph between its rows and columns; {choice('mtx')} agrees")
    return [Parsed.two_mode("rc", left, right, edges_of(entries))]


def _banner(document: Document) -> _Banner:
    lines = (line for line in document.peek() if line[1].strip(" \t,;")[:1] not in "#")
    line, text = next(lines, (1, ""))
    if not (match := re.match(SIGNATURE, text)):
        return _Banner()
    words = re.findall(r"[\w-]+", text[match.end() :].lower())[:4]
    for word, known in zip_longest(words, [("matrix",), _LAYOUTS, _FIELDS, _SYMMETRIES]):
        if word not in known:
            found = "its end" if word is None else shown(word)
            raise Fault(line, f"Matrix Market's banner needs {' or '.join(known)}, found {found}")
    return _Banner(*words[1:])


def _listed(rows: Iterator[Words], banner: _Banner, height: int, width: int) -> _Entries:
    for line, words in rows:
        if not 2 <= len(words) <= 4:
            raise expected(line, "'ROW COLUMN [VALUE]'", words)
        i, j = whole_number(line, words[0]), whole_number(line, words[1])
        if i > height or j > width:
            raise Fault(line, f"entry {i}, {j} is outside the matrix of {height:,} by {width:,}")
        yield line, i, j, [] if banner.field == "pattern" else words[2:]


def _array(line: int, rows: Iterator[Words], banner: _Banner, height: int, width: int) -> _Entries:
    below = {"general": None, "skew-symmetric": 1}.get(banner.symmetry or "", 0)
    starts = ((1 if below is None else j + below, j) for j in range(1, width + 1))
    places = ((i, j) for start, j in starts for i in range(start, height + 1))
    parts = _FIELDS[banner.field or "real"] or 1
    values = ((n, row[at : at + parts]) for n, row in rows for at in range(0, len(row), parts))
    for place, value in zip_longest(places, values):
        if place is None or value is None:
            amount = "few" if value is None else "many"
            raise Fault(line, f"there are too {amount} values for {height:,} by {width:,}")
        yield value[0], place[0], place[1], value[1]


def _is_not_zero(line: int, words: list[str]) -> bool:
    """Told from the digits, since 1e-400 is zero as a float. Fortran writes D for E."""
    for word in words:
        if not is_number(word.lower().replace("d", "e")) and word.lower().lstrip("+-") != "inf":
            raise expected(line, "a number", [word])
    return any(word.lstrip("+-0.,")[:1] not in "eEdD" for word in words)


def fit(document: Document, named: bool) -> Fit:
    """Without a banner, the sizes must count the lines below them."""
    sizes, entry = [*(words for _, words in islice(word_rows(document.lines()), 2)), [], []][:2]
    if document.options.header is not None:  # which speaks of an edge list's first line
        return Fit.NO
    if len(sizes) != 3 or not all(map(is_count, sizes + entry[:2])):
        return Fit.NO
    height, width, size = map(int, sizes)
    is_narrower = len(entry) < 3  # so the first line is not just another edge
    if named and height == width and is_narrower:
        return Fit.SURE
    if not (height == width or is_narrower) or not height or not 0 < size < (document.length or 0):
        return Fit.NO
    count = 0
    for count, (_, words) in enumerate(islice(word_rows(document.lines()), 1, None), 1):
        is_entry = len(words) == len(entry) > 1 and all(map(is_count, words[:2]))
        if count > size or not is_entry or int(words[0]) > height or int(words[1]) > width:
            return Fit.NO
    if count != size:
        return Fit.NO
    if named:
        return Fit.SURE
    return Fit.LIKELY if height == width else Fit.POSSIBLE
