"""What a reader refuses, and how it says so.

The limits are checked before memory is taken, so that a short file cannot ask for a huge graph.
"""

import warnings
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType

MAX_ORDER = 5_000_000
MAX_SIZE = 20_000_000
#: The characters in one line, and in a whole document that a library reads.
MAX_TEXT = 250_000_000
#: Past its first FREE_BYTES, packed data may grow by at most the factor MAX_RATIO.
FREE_BYTES = 16_000_000
MAX_RATIO = 250
NO_ENTITIES = "XML entities and attribute lists are refused: they can grow unboundedly"


class Fault(Exception):
    """A reader's complaint. ``naming`` adds the file, and makes it a ``GraphFileError``."""

    def __init__(self, line: int | None, cause: str) -> None:
        self.line, self.cause = line, cause
        super().__init__(line, cause)


@contextmanager
def naming(file: str) -> Iterator[None]:
    """Turn a ``Fault`` inside the block into the error that callers see."""
    try:
        yield
    except Fault as fault:
        from nx_clawds.formats.errors import GraphFileError

        raise GraphFileError(file, fault.line, fault.cause) from None


def warn(file: str, line: int | None, cause: str) -> None:
    """Tell the caller of something that was read in its likeliest sense."""
    place = file if line is None else f"{file}, line {line}"
    warnings.warn(f"{place}: {cause}", stacklevel=2)


def shown(text: str) -> str:
    """A piece of the file for a message: short, and with no control characters."""
    return repr(text if len(text) <= 40 else text[:37] + "...")


def listed(names: Collection[object]) -> str:
    """The first of some names, for a message."""
    return ", ".join([shown(str(x)) for x in names][:12] + ["..."] * (len(names) > 12)) or "none"


def expected(line: int, what: str, words: Sequence[str]) -> Fault:
    """The fault of a line with other words. Where there are none, the file has ended."""
    found = shown(" ".join(words)) if words else "the end of the file"
    return Fault(line, f"expected {what}, found {found}")


def choice(*names: str) -> str:
    """The words that tell how to choose one of these formats."""
    return " or ".join(f"format={name!r} (--format {name})" for name in names)


def library(name: str, format: str) -> ModuleType:
    """A module of an optional library."""
    try:
        with warnings.catch_warnings(action="ignore"):  # pydot's use of pyparsing is deprecated
            return import_module(name)
    except ImportError:
        package = name.partition(".")[0]
        raise Fault(None, f"{format} is read by {package}; run: pip install {package}") from None


def whole_number(line: int, word: str) -> int:
    """The value of a word that must be ASCII digits."""
    if not (word.isascii() and word.isdigit()):
        raise expected(line, "a whole number", [word])
    if len(word) > 100:
        raise Fault(line, f"the number {shown(word)} is past every limit")
    return int(word)


def vertex(line: int, word: str, order: int) -> int:
    """The place of a vertex that the file numbers from 1."""
    number = whole_number(line, word)
    if not 1 <= number <= order:
        raise Fault(line, f"vertex {number} is outside 1..{order}")
    return number - 1


def limit(line: int | None, order: int = 0, size: int = 0) -> None:
    """Refuse a graph with too many vertices or edges."""
    if order > MAX_ORDER:
        raise Fault(line, f"{order:,} vertices are past the limit of {MAX_ORDER:,}")
    if size > MAX_SIZE:
        raise Fault(line, f"{size:,} edges are past the limit of {MAX_SIZE:,}")


def limit_text(line: int, length: int) -> None:
    """Refuse a line or a document that is too long to hold."""
    if length > MAX_TEXT:
        raise Fault(line, f"the text of one graph is past the limit of {MAX_TEXT:,} characters")
