"""A survey's CSV file, which is its own checkpoint.

Each row starts with its graph, so the file shows how far a killed run got, and from what input.
Nothing in it is changed until all of it has been checked against the input.
"""

import os
import re
import sys
from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from nx_clawds.formats.source import Line
from nx_clawds.surveys.rows import HEADER

_VALUES = re.compile(
    rb",\d+,\d+,(?:(?:true|false)(?:,\d+){3},true|(?:true|false|)(?:,\d*){3},false)\n"
)
_START_OF_VALUES = re.compile(rb"(?:,[0-9a-z]*){0,7}")
#: More characters than the values of any row have.
_LONGEST_VALUES = 100
#: Windows locks bytes, and also against readers. So the lock is on one that is far past the end.
_LOCKED_BYTE = 2**31 - 2


class OutputRefused(Exception):
    """The output file may not be written. It is as it was."""


def lock(file: BinaryIO) -> None:
    """Keep a second run from adding to the file while this one lives, where the system can."""
    try:
        _take_lock(file.fileno())
    except (BlockingIOError, PermissionError):  # the second is Windows's
        raise OutputRefused(f"another survey is writing {file.name}") from None
    except OSError:  # some network file systems have no locks
        pass


def _take_lock(descriptor: int) -> None:
    if sys.platform == "win32":
        import msvcrt

        place = os.lseek(descriptor, 0, os.SEEK_CUR)
        os.lseek(descriptor, _LOCKED_BYTE, os.SEEK_SET)
        try:
            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        finally:
            os.lseek(descriptor, place, os.SEEK_SET)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


def resume(file: BinaryIO, lines: Iterator[Line]) -> tuple[Iterator[Line], bool]:
    """Make the file end after its last whole row.

    Returns the lines that have no row yet, and whether all rows so far are proven.
    """
    header = f"{HEADER}\n".encode()
    file.seek(0)
    first = file.readline(len(header))
    if not header.startswith(first):
        raise OutputRefused(f"{file.name} is not a survey: it does not start with {HEADER}")
    if first != header:
        file.write(header[len(first) :])
    proven, end = True, file.tell()
    for place, line in enumerate(lines, 2):
        code = line[1].encode(errors="replace")
        row = file.readline(len(code) + _LONGEST_VALUES)
        if not (row.startswith(code) and _VALUES.fullmatch(row, len(code))):
            is_start = row.startswith(code) and _START_OF_VALUES.fullmatch(row, len(code))
            if not (is_start or code.startswith(row)) or file.read(1):
                raise OutputRefused(
                    f"{file.name} was made from other input, or was edited: its line {place} is "
                    f"not the row for line {line[0]} of this input"
                )
            file.seek(end)
            file.truncate()
            return chain([line], lines), proven
        proven, end = proven and row.endswith(b"true\n"), end + len(row)
    if file.read(1):
        raise OutputRefused(f"{file.name} was made from other input: it has more rows than graphs")
    return lines, proven
