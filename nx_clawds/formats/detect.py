"""Which format a file has: by its extension if that is specific, else by its first lines."""

import re
from collections.abc import Iterator
from itertools import chain

from nx_clawds.formats import graph6
from nx_clawds.formats.faults import Fault
from nx_clawds.formats.headers import named_columns
from nx_clawds.formats.source import Line

#: Each name that a caller may give, and the reader that serves it.
FORMATS = {
    "graph6": "graph6",
    "sparse6": "graph6",
    "dimacs": "dimacs",
    "pace": "dimacs",
    "edgelist": "table",
    "csv": "table",
    "graphml": "graphml",
    "gml": "gml",
}
_EXTENSIONS = {
    "graph6": ("g6", "s6", "graph6", "sparse6"),
    "dimacs": ("dimacs", "col", "clq", "gr"),
    "graphml": ("graphml",),
    "gml": ("gml",),
    "table": ("csv", "tsv", "edges", "edgelist"),
}
_SIGNATURES = {
    "graphml": r"\A\s*<(?:\?xml|!--|!DOCTYPE|graphml)",
    "gml": r"^[ \t]*graph\s*\[",
    "dimacs": r"^[ \t]*(?i:p[ \t]+(?:edges?|col|clq|ds|tw|td|vc|cep|tww|cnf|sp|hs))[ \t]+\S",
}
#: Formats that would pass for an edge list.
_FOREIGN = {
    "Matrix Market": r"\A\s*%%MatrixMarket",
    "Pajek": r"(?i)^\*vertices\s",
    "DOT": r"^[ \t]*(?:strict\s+)?(?:di)?graph\b[^{\n,;]*\s*\{\s*$|\A\s*(?:di)?graph \w* ?\{",
    "JSON": r'\A\s*(?:\{\s*"[^"]*"\s*:|\[\s*[\[{])',
}
_HEAD_LINES = 20
_MOST_COMMENTS = 10_000


def detect(lines: Iterator[Line], name: str, format: str | None) -> tuple[str, Iterator[Line]]:
    """The reader for the lines, and all the lines again."""
    if format is not None:
        return FORMATS[format], lines
    extension = name.lower().removesuffix(".gz").rpartition(".")[2] if "." in name else ""
    named = next((reader for reader, known in _EXTENSIONS.items() if extension in known), None)
    if named and named != "table":
        return named, lines
    head: list[Line] = []
    content: list[str] = []
    for number, text in lines:
        head.append((number, text))
        if not re.match(r"\s*(?:$|[#%]|c(?:\s|$))", text):
            content.append(text.strip())
            if len(content) == 1 and not named and _is_surely_graph6(content[0]):
                return "graph6", chain(head, lines)
        if len(content) == _HEAD_LINES or len(head) == _MOST_COMMENTS:
            break
    return _by_signature(head) or named or _by_shape(head, content), chain(head, lines)


def _is_surely_graph6(text: str) -> bool:
    """Whether a first line settles it, so that a slow pipe need not be waited for."""
    return _is_graph6(text) and not (len(text) > 3 and text.isalpha())  # as is the title "Graphs"


def _is_graph6(text: str) -> bool:
    if len(text) > 100 or text.startswith(">>"):
        return re.fullmatch(r">>(?:graph|sparse)6<<.*|:?[?-~]+", text) is not None
    try:
        graph6.decode(1, text)
    except Fault:
        return False
    return True


def _by_signature(head: list[Line]) -> str | None:
    start = "\n".join(text[:200] for _, text in head if not text.startswith("#"))
    for reader, signature in _SIGNATURES.items():
        if re.search(signature, start, re.MULTILINE):
            return reader
    for kind, signature in _FOREIGN.items():
        if re.search(signature, start, re.MULTILINE):
            cause = f"this looks like {kind}, which is not read; format= (--format) takes "
            raise Fault(1, cause + ", ".join(FORMATS))
    return None


def _by_shape(head: list[Line], content: list[str]) -> str:
    """A damaged file goes to the reader that will say best what is wrong with it."""
    if not content:
        return "table"
    if len(content) > 1 and all(re.fullmatch(r"e\s+\d+\s+\d+", text) for text in content):
        return "dimacs"
    if any(named_columns(re.split(r"[\s,;|]+", text[:200])) for text in content):
        return "table"
    has_cells = any(re.search(r"^\s*[^\s#%]+[\s,;]+\S", text) for _, text in head)
    return "table" if has_cells and not _is_graph6(content[0]) else "graph6"
