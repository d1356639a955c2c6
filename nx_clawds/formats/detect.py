"""Which format a file has: by a trusted extension, by its first lines, or else by its shape.

Much that is no edge list has two columns too. So the other formats judge the text first, and it
is an edge list only if none of them claims it.
"""

import re
from contextlib import suppress

from nx_clawds.formats import graph6
from nx_clawds.formats.document import Document, Fit, extension_of
from nx_clawds.formats.faults import Fault, choice
from nx_clawds.formats.readers import BY_EXTENSION, BY_NAME, FORMATS, Format
from nx_clawds.formats.source import Line
from nx_clawds.formats.tables.headers import named_columns

_EDGE_LIST, _GRAPH6 = BY_NAME["edgelist"], BY_NAME["graph6"]
_FITTING = [format for format in FORMATS if hasattr(format.reader, "fit")]
#: Formats that are not read, and would pass for an edge list.
_FOREIGN = {
    "a list of Wolfram's edges": r"\A\s*(?:Graph\[)?\{.*(?:->|[dD]irectedEdge)",
    "UCINET's DL": r"(?i)\A\s*dl\s+n[rc]?\s*=",
    "GDF": r"(?i)\A\s*nodedef>",
    "LEDA": r"\A\s*LEDA\.GRAPH",
}
_HEAD_LINES = 20
_MOST_COMMENTS = 10_000


def detect(document: Document) -> Format:
    """The format in which to read the document."""
    options = document.options
    if options.format == "csv":  # which tells how cells are written, and not what they mean
        return _by_fit(document)
    if options.format is not None:
        return BY_NAME[options.format]
    format = _by_extension(document) or _by_head(document) or _by_fit(document)
    if options.columns is not None and format is not _EDGE_LIST:
        cause = f"this is {format.title}, which has no columns to choose; if it is a table, use "
        raise Fault(None, cause + choice("edgelist"))
    return format


def is_graph_file(name: str) -> bool:
    """Whether the name of an archive's member has a format's extension, or is KONECT's."""
    return extension_of(name) in BY_EXTENSION or bool(re.search(r"(?:^|/)out\.[^/]*$", name))


def _by_extension(document: Document) -> Format | None:
    format = BY_EXTENSION.get(document.extension)
    is_xml = format is BY_NAME["gml"] and next(document.peek(), (1, ""))[1].startswith("<")
    format = BY_NAME["graphml"] if is_xml else format  # people take .gml for its extension
    return format if format and format.trusts_extension else None


def _by_head(document: Document) -> Format | None:
    # These extensions promise cells, and a lone label may well be valid graph6.
    is_table = BY_EXTENSION.get(document.extension) in [*_FITTING, _EDGE_LIST]
    head: list[Line] = []
    content: list[str] = []
    for number, text in document.peek():
        head.append((number, text))
        if not re.match(r"\s*(?:$|[#%]|c(?:\s|$))", text):
            content.append(text.strip())
            is_word = len(content[0]) > 3 and content[0].isalpha()  # as is the title "Graphs"
            if len(content) == 1 and not (is_table or is_word) and _is_graph6(content[0]):
                return _GRAPH6  # so that a slow pipe need not be waited for
        if len(content) == _HEAD_LINES or len(head) == _MOST_COMMENTS:
            break
    return _by_signature(head) or (None if is_table else _damaged(head, content))


def _is_graph6(text: str) -> bool:
    if len(text) > 100 or text.startswith(">>"):
        return re.fullmatch(r">>(?:graph|sparse)6<<.*|:?[?-~]+", text) is not None
    try:
        graph6.decode(1, text)
    except Fault:
        return False
    return True


def _by_signature(head: list[Line]) -> Format | None:
    start = "\n".join(text[:200] for _, text in head if not text.startswith("#"))
    for format in FORMATS:
        if re.search(getattr(format.reader, "SIGNATURE", "(?!)"), start, re.MULTILINE):
            return format
    for kind, signature in _FOREIGN.items():
        if re.search(signature, start, re.MULTILINE):
            cause = f"this looks like {kind}, which is not read; format= (--format) takes "
            raise Fault(1, cause + ", ".join(BY_NAME))
    return None


def _damaged(head: list[Line], content: list[str]) -> Format | None:
    """What has no cells goes to the reader that will say best what is wrong with it."""
    if not content or re.match(r"[0-9]+:?$", content[0]):
        return None
    if len(content) > 1 and all(re.fullmatch(r"e\s+\d+\s+\d+", text) for text in content):
        return BY_NAME["dimacs"]
    if any(named_columns(re.split(r"[\s,;|]+", text[:200])) for text in content):
        return None
    has_cells = any(re.search(r"^\s*[^\s#%]+[\s,;]+\S", text) for _, text in head)
    return None if has_cells and not _is_graph6(content[0]) else _GRAPH6


def _by_fit(document: Document) -> Format:
    """The format that fits best. Of equals, the one with the file's extension."""
    if document.options.columns is not None:
        return _EDGE_LIST
    document.hold()
    best, fit, named = _EDGE_LIST, Fit.NO, BY_EXTENSION.get(document.extension)
    for format in sorted(_FITTING, key=lambda format: format is not named):
        with suppress(Fault):  # which the edge list's reader meets again, and reports
            if (found := format.reader.fit(document, format is named)) is Fit.SURE:
                return format
            if found > fit:
                best, fit = format, found
    if fit is Fit.NO:
        return best
    line = next((number for number, text in document.lines() if text.strip()[:1] not in "#%"), 1)
    advice = f"{choice(best.names[0], 'edgelist')} chooses"
    if fit is Fit.EVEN:
        raise Fault(line, f"this may be {best.title} or an edge list; {advice}")
    taken, other = (best, _EDGE_LIST) if fit is Fit.LIKELY else (_EDGE_LIST, best)
    document.warn(line, f"read as {taken.title}, but it may be {other.title}; {advice}")
    return taken
