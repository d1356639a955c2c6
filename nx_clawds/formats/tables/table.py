"""A document as a table: its delimiter and its rows."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import islice, takewhile

from nx_clawds.formats.document import Document
from nx_clawds.formats.source import Line
from nx_clawds.formats.tables import delimiters
from nx_clawds.formats.tables.cells import SAMPLE_ROWS, Row, Splitter, is_count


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
            declared[1] if declared else delimiters.guess(self.sample, self.marks, doubt)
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
        return [
            row._replace(cells=[cell for i, cell in enumerate(row.cells) if i in used])
            for row in rows
        ]
