"""An xlsx workbook, through openpyxl. Its sheet becomes text, and is read as any table is."""

import re
import warnings
from collections.abc import Iterator
from typing import IO, Any

from nx_clawds.formats.faults import NO_ENTITIES, Fault, library, limit_text, shown

_SPECIAL = re.compile(r"""[\t\r\n"',;|]|\s#""")


def check(parts: Iterator[bytes]) -> None:
    """Refuse members that are too large together, or that declare an entity, also in UTF-16."""
    last, length = b"", 0
    for block in parts:
        last, length = last[-10:] + block.replace(b"\0", b""), length + len(block)
        limit_text(1, length)
        if re.search(rb"<!(?:ENTITY|ATTLIST)", last):
            raise Fault(None, NO_ENTITIES)


def sheet_lines(file: IO[bytes], name: str | None) -> Iterator[bytes]:
    """The rows of the named sheet, or of the only one in use, with tabs between the cells."""
    with warnings.catch_warnings(action="ignore"):  # about styles
        book = library("openpyxl", "xlsx").load_workbook(file, read_only=True, data_only=True)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # which some programs get wrong
    used = [sheet for sheet in book.worksheets if any(map(any, sheet.values))]
    chosen = [sheet for sheet in used if name in (None, sheet.title)]
    if len(chosen) != 1:
        found = ", ".join(shown(sheet.title) for sheet in used) or "none"
        raise Fault(None, f"the sheets in use are {found}; choose one with sheet= (--sheet)")
    for line, row in enumerate(chosen[0].values, 1):
        limit_text(line, sum(len(value) for value in row if isinstance(value, str)))
        yield ("\t".join(map(_cell, row)) + "\n").encode()


def _cell(value: Any) -> str:
    """A number is rounded to the 15 digits that a spreadsheet shows."""
    text = "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)
    return '"' + text.replace('"', '""') + '"' if _SPECIAL.search(text) else text
