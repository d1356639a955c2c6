"""For the formats that a library reads whole: the text, and a line for the library's errors."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, limit_text


def whole_text(document: Document) -> str:
    """The text, without its last line end."""
    texts, length = [], 0
    for number, text in document.blocks():
        length += len(text)
        limit_text(number, length)
        texts.append(text)
    return "".join(texts)[:-1]


@contextmanager
def as_faults(kind: str, text: str) -> Iterator[None]:
    """On a damaged document the libraries raise errors of almost any type."""
    import networkx as nx

    try:
        yield
    except (Fault, MemoryError):
        raise
    except Exception as error:
        cause, line = str(error), getattr(error, "lineno", None)
        if place := re.search(r" at \((\d+), \d+\)$", cause):
            cause, line = cause[: place.start()], min(int(place[1]), text.count("\n") + 1)
        elif item := re.match(r"(node|edge) #(\d+)", cause):
            line = line_of(text, rf"\b{item[1]}\s*\[", int(item[2]))
        elif item := re.match(r"node id '?(\w+)'? is duplicated", cause):
            line = line_of(text, rf"\bid\s+\W?{item[1]}\b", 1)
        if not isinstance(error, nx.NetworkXError):
            cause = f"{type(error).__name__}: {cause}"
        raise Fault(line, f"broken {kind}: {repr(cause[:200])[1:-1]}") from None


def line_of(text: str, pattern: str, index: int) -> int | None:
    """The line of a pattern's match number ``index``, from 0."""
    match = next(islice(re.finditer(pattern, text), index, None), None)
    return None if match is None else text.count("\n", 0, match.start()) + 1
