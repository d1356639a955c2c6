"""A document as a table: its delimiter and its rows.

A known header settles the delimiter. Otherwise it is the tab, semicolon, comma or bar that most
lines have, or else white space. With ``doubt``, two plausible readings are refused.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import compress, islice, takewhile

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault
from nx_clawds.formats.source import Line
from nx_clawds.formats.tables.cells import SAMPLE_ROWS, SPACE, Row, Splitter, is_count, is_number
from nx_clawds.formats.tables.headers import TITLE_ROWS, named_columns

DELIMITER_ADVICE = "name the delimiter with delimiter= (--delimiter)"
_CANDIDATES = "\t;,|"
_NAMES = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", SPACE: "spaces"}
#: Quotes and brackets, inside which no delimiter counts.
_ENCLOSED = re.compile(r""""[^"]*+"|(?<!\w)'[^']*+'(?!\w)|“[^“”]*+”|\([^()]*+\)|\s\{.*""")


class Table:
    """``document.once(Table)`` gives the one that all formats share."""

    def __init__(self, document: Document, doubt: bool = True) -> None:
        document.hold()
        self.document = document
        self.marks = document.options.marks
        # Excel may declare the delimiter in a first line such as "sep=;".
        declared = re.fullmatch(r'"?sep=([^\w"])"?[,;\s]*', next(document.lines(), (1, ""))[1])
        self._skipped = int(bool(declared))
        empty = ("", *self.marks)
        content = (line for line in self.lines() if line[1].strip(' \t,;"')[:1] not in empty)
        #: The first lines that are neither empty nor comments.
        self.sample = list(islice(content, SAMPLE_ROWS))
        self.delimiter: str = document.options.delimiter or (
            declared[1] if declared else _guess(self.sample, self.marks, doubt)
        )
        self.splitter = Splitter(self.delimiter, self.marks)

    def lines(self) -> Iterator[Line]:
        """The lines of the table."""
        return islice(self.document.lines(), self._skipped, None)

    def comments(self) -> Iterator[Line]:
        """The lines that are comments."""
        for number, text in self.document.blocks():
            if any(mark in text for mark in self.marks):
                lines = enumerate(text.split("\n"), number)
                yield from (line for line in lines if self.splitter.is_comment(line[1]))

    @cached_property
    def head(self) -> list[Row]:
        """The first rows, which cost little however long the table is."""
        return self._tidy(list(islice(self.splitter.rows(self.lines()), SAMPLE_ROWS)))

    @cached_property
    def rows(self) -> list[Row]:
        """All rows that hold something."""
        return self._tidy(list(self.splitter.rows(self.lines())))

    @cached_property
    def noted_header(self) -> list[Row]:
        """The last comment above the rows that has as many cells as they have, if there is one."""
        above = takewhile(lambda line: line[0] < self.head[0].line, self.comments())
        texts = [(number, text.lstrip(self.marks + " ").replace('"', "")) for number, text in above]
        width = max(len(row.cells) for row in self.head)
        return [row for row in self.splitter.rows(texts) if len(row.cells) == width][-1:]

    def _tidy(self, rows: list[Row]) -> list[Row]:
        """Drop the columns that are empty in every row, unless the caller has counted them."""
        last = rows[-1].cells if rows else []
        options = self.document.options
        is_counted = options.columns or is_count(options.edge_attribute or "")
        if is_counted or (len(last) > 1 and all(last[:3])):
            return rows
        used = {i for row in rows for i, cell in enumerate(row.cells) if cell}
        is_used = [i in used for i in range(max(used, default=0) + 1)]
        return [row._replace(cells=list(compress(row.cells, is_used))) for row in rows]


def _guess(sample: Sequence[Line], comments: str, doubt: bool) -> str:
    """The delimiter of the first lines that are neither empty nor comments."""
    for delimiter in _CANDIDATES + SPACE:
        split = None if delimiter == SPACE else delimiter
        if any(named_columns(text.split(split)) for _, text in sample[:TITLE_ROWS]):
            return delimiter
    texts = [_ENCLOSED.sub("_", text.strip(SPACE)) for _, text in sample]
    if "#" in comments:
        texts = [re.sub(r"\s#\s.*", "", text) for text in texts]
    counts = {mark: sum(mark in text for text in texts) for mark in _CANDIDATES}
    most = max(counts.values())
    if most == 0 or (2 * most < len(texts) and _spaced(texts) > most):
        return SPACE
    best, *rivals = (mark for mark in _CANDIDATES if counts[mark] == most)
    having = [text for text in texts if best in text]
    if best == "\t" and most < _spaced(texts) and not any(_spaced(t.split(best)) for t in having):
        return SPACE  # some lines have tabs and the others spaces
    rivals = [mark for mark in rivals if not _reads_as_text(mark, best, having)]
    if all(_splits_a_number(best, text) or _precedes_a_weight(best, text) for text in having):
        rivals.append(SPACE)
    if rivals and doubt:
        cause = f"{_NAMES[best]} or {_NAMES[rivals[0]]} could separate the columns"
        raise Fault(sample[0][0], f"{cause}; {DELIMITER_ADVICE}")
    return best


def _spaced(texts: Sequence[str]) -> int:
    """How many of the texts have more than one word."""
    return sum(len(text.split()) > 1 for text in texts)


def _reads_as_text(mark: str, delimiter: str, texts: Sequence[str]) -> bool:
    """Whether a mark stays out of the first two cells, or is the comma of ``Doe, Jo;Roe, Al``."""
    starts = [delimiter.join(text.split(delimiter)[:2]) for text in texts]
    if not any(mark in start for start in starts):
        return True
    after_a_cell = rf"[,;]\s*\t|{re.escape(delimiter)} "
    return not any(re.search(after_a_cell, start) for start in starts) and (
        delimiter == "\t" or (mark == "," and not any(re.search(r",\S", s) for s in starts))
    )


def _splits_a_number(mark: str, text: str) -> bool:
    """Whether the mark may be a decimal comma or the like between spaces, as in ``a b 1,5``."""
    first, second, *_ = text.split(mark)
    between_digits = first[-1:].isdigit() and second[:1].isdigit()
    return mark == "," and between_digits and _spaced([first, second]) > 0


def _precedes_a_weight(mark: str, text: str) -> bool:
    """Whether the mark may only set off a weight, as in ``a b<tab>1.5``."""
    first, second, *_ = text.split(mark)
    return len(first.split()) == 2 and is_number(second.strip()) and not second.strip().isdigit()
