"""METIS: a line ``n m [fmt [ncon]]``, then a line for each of the vertices 1..n.

The three digits of ``fmt`` tell whether a line starts with the vertex's size, whether ``ncon``
weights follow, and whether each neighbour comes with its edge's weight. An empty line is a vertex
too. Each edge is listed at both ends, which tells such a file from an edge list.
"""

from collections.abc import Hashable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from nx_clawds.formats import faults
from nx_clawds.formats.document import Document, Fit, lines_of
from nx_clawds.formats.faults import Fault, expected, limit, shown, vertex, whole_number
from nx_clawds.formats.parsed import Direction, Parsed, edges_of, new_ends
from nx_clawds.formats.source import Line
from nx_clawds.formats.tables.cells import SAMPLE_ROWS, Words, is_count, is_number, word_rows
from nx_clawds.kernels import native


class _Header(NamedTuple):
    line: int
    order: int
    size: int
    #: The attribute that each number before a vertex's neighbours gives.
    attributes: list[str]
    #: The numbers for each neighbour.
    step: int


def read(document: Document) -> list[Parsed]:
    """The one graph of the file."""
    document.hold()
    header, (parsed, count) = _header(document), document.once(_parse)
    document.check_count(header.line, header.size, len(parsed.ends) // 2)
    if count < header.order - 1:  # a last line that is empty may lack its line end
        cause = f"only {count:,} of {header.order:,} vertices have a line; the rest are isolated"
        document.warn(header.line, cause)
    return [parsed]


def _words(text: str) -> list[str]:
    """A spreadsheet puts commas or semicolons between the numbers, and may quote them."""
    return text.replace(",", " ").replace(";", " ").replace('"', " ").split()


def _body(lines: Iterator[Line], header: _Header) -> Iterator[Words]:
    """The words of each line below the header that is no comment."""
    rows = ((number, _words(text)) for number, text in lines if number > header.line)
    return (row for row in rows if not (row[1] and row[1][0].startswith(("%", "#"))))


def _header(document: Document) -> _Header:
    line, words = next(word_rows(document.lines(), split=_words), (1, []))
    if not 2 <= len(words) <= 4:
        raise expected(line, "METIS's line 'VERTICES EDGES [FMT [NCON]]'", words)
    order, size, code, weights = [*(whole_number(line, word) for word in words), 0, 0][:4]
    digits = f"{code:03}"
    if len(digits) > 3 or digits.strip("01"):
        raise Fault(line, f"METIS's fmt is up to three digits 0 or 1, not {shown(words[2])}")
    if weights > (1000 if digits[1] == "1" else 1):
        raise Fault(line, f"METIS's fmt {digits} does not allow {weights:,} weights for a vertex")
    names = ["weight", *(f"weight{i}" for i in range(2, weights + 1))] * int(digits[1])
    return _Header(line, order, size, ["size"] * int(digits[0]) + names, 1 + int(digits[2]))


def _parse(document: Document) -> tuple[Parsed, int]:
    """The graph, and the number of lines below the header."""
    header = _header(document)
    limit(header.line, header.order, header.size)
    arcs, count = new_ends(), 0
    values: dict[Hashable, list[Any]] = {name: [] for name in header.attributes}
    for number, text in document.blocks():
        is_plain = header.step == 1 and not values and number > header.line
        if is_plain and (plain := native.neighbour_rows(text, count, header.order)) is not None:
            arcs.frombytes(plain)
            count += text.count("\n")
        else:
            for line, words in _body(lines_of([(number, text)]), header):
                for word in _neighbours(header, line, count, words):
                    arcs.extend((count, vertex(line, word, header.order)))
                for numbers, word in zip(values.values(), words, strict=False):
                    numbers.append(whole_number(line, word))
                count += 1
        limit(number, size=len(arcs) // 4)
    if header.attributes and count < header.order:
        raise Fault(header.line, f"only {count:,} of {header.order:,} vertices have a line")
    parsed = Parsed.from_arcs(range(1, header.order + 1), arcs)
    if parsed.direction is Direction.DIRECTED:
        found = set(edges_of(arcs))
        u, v = next((u, v) for u, v in edges_of(arcs) if (v, u) not in found)
        line, _ = next(islice(_body(document.lines(), header), u, None))
        raise Fault(line, f"vertex {u + 1} lists {v + 1}, which does not list it; METIS needs both")
    parsed.attributes = values
    return parsed, count


def _neighbours(header: _Header, line: int, v: int, words: list[str]) -> list[str]:
    """The words of the line of ``v`` that are no attributes and no weights."""
    start = len(header.attributes)
    if v >= header.order and words:
        raise Fault(line, f"this line is past those of the {header.order:,} vertices")
    if v < header.order and (len(words) < start or (len(words) - start) % header.step):
        wanted = [*header.attributes, "neighbours" + " with their weights" * (header.step - 1)]
        raise Fault(line, f"expected {', '.join(wanted[-4:])}; found {shown(' '.join(words))}")
    return words[start :: header.step]


def fit(document: Document, named: bool) -> Fit:
    """Sure if it is valid, unless its lines also have the even width of an edge list."""
    header = _header(document)
    width = len(next(word_rows(document.lines(), split=_words))[1])
    filled = (words for _, words in _body(document.lines(), header) if words)
    rows = list(islice(filled, SAMPLE_ROWS))
    if not all(is_number(word) for words in rows for word in words[:9]):
        return Fit.NO
    is_short = all(len(word) < 5 for row in rows for word in row)  # an edge list's ids are alike
    if document.extension == "metis" or (named and is_short and header.order > faults.MAX_ORDER):
        return Fit.SURE
    widths = set(map(len, rows))
    if not widths:  # as is the lone edge "2 0"
        has_lines = (document.length or 0) - header.line > 1
        return Fit.SURE if named and header.size == 0 and has_lines else Fit.NO
    is_even = widths == {width}
    if is_even and document.options.header is not None:
        return Fit.NO
    try:
        parsed, _ = document.once(_parse)
    except Fault:
        return Fit.NO if is_even else _fit_if_broken(document, header, named)
    if len(parsed.ends) == 2 * header.size:
        return Fit.LIKELY if widths == {2} == {width} and not named else Fit.SURE
    if is_even:
        return Fit.NO
    has_loop = any(u == v for u, v in edges_of(parsed.ends))  # which is its own reverse
    return _fit_if_broken(document, header, named) if has_loop else Fit.SURE


def _fit_if_broken(document: Document, header: _Header, named: bool) -> Fit:
    """A damaged file is better refused than read as edges."""
    rows = [words for _, words in _body(document.lines(), header)]
    widths = list(map(len, rows))
    filled = list(filter(None, widths))
    if len(set(filled)) == 1 and len(filled) == header.size:  # a line of counts above the edges
        return Fit.NO
    if named:
        neighbours = (
            word for words in rows for word in words[len(header.attributes) :: header.step]
        )
        in_range = all(is_count(word) and int(word) <= header.order for word in neighbours)
        is_close = in_range and len(filled) <= header.order + 1
        return Fit.SURE if is_close or min(filled) == 1 else Fit.NO
    has_all_lines = len(filled) <= header.order <= len(widths) and header.order > 3
    is_all_listed = 1.5 * header.size <= sum(filled) <= 6 * header.size
    return Fit.EVEN if has_all_lines and is_all_listed and max(filled) > 3 else Fit.NO
