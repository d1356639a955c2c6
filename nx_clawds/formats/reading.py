"""The way from a file to its graphs: its format's reader, and what follows any reader."""

import logging
import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace

from nx_clawds.core.log import logger
from nx_clawds.formats.detect import detect, is_graph_file
from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, listed, shown
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Direction, Parsed, edges_of
from nx_clawds.formats.readers import Format
from nx_clawds.formats.source import PathOrStream
from nx_clawds.formats.tables.cells import number_in

#: What R, pandas, databases and spreadsheets write for a missing value.
_GAPS = {"NA", "<NA>", "N/A", "#N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "\\N"}
#: A label that spells a number with a point or an exponent.
_FLOAT = re.compile(r"\0(-?[0-9]{1,15}+(?:\.0+|(?:\.[0-9]+)?e\+?[0-9]{1,2}))(?=\0)")


def graphs_in(source: PathOrStream, options: Options) -> Iterator[Parsed]:
    """The graphs of the input, which is opened when the first is asked for."""
    return read_document(Document(source, options))


def read_document(document: Document) -> Iterator[Parsed]:
    """The same through a new document of the caller's, who can watch its progress."""
    with document.open(is_graph_file):
        yield from graphs_of(document, detect(document))


def graphs_of(document: Document, format: Format) -> Iterator[Parsed]:
    """The graphs of an open document, as the options ask for them."""
    document.title = format.title
    found = format.reader.read(document)
    graphs: Iterable[Parsed] = (_with_numbers(_labelled(x, document), document) for x in found)
    if isinstance(found, list):  # the reader is done, and the solver needs the memory
        graphs = list(graphs)
        document.release()
    for parsed in graphs:
        if logger.isEnabledFor(logging.INFO):
            logger.info("%s", summary(parsed, document))
        yield _with_directions(parsed, document)


def summary(parsed: Parsed, document: Document) -> str:
    """One line that tells a person what was read."""
    counts = f"{parsed.graph.order:,} nodes and {parsed.graph.size:,} edges"
    return f"read {document.name} as {document.title}: {counts}"


def _with_numbers(parsed: Parsed, document: Document) -> Parsed:
    """The attribute that the options ask for must be there. A file may hold a number as text."""
    name, known = document.options.edge_attribute, parsed.edge_attributes
    if name is None or not parsed.ends:
        return parsed
    if name not in known:
        cause = f"no edge has the attribute {name!r}; the edges have {listed(known)}"
        raise Fault(None, f"{cause}, as the file is read as {document.title}")
    values = [number_in(x.strip()) if isinstance(x, str) else x for x in known[name]]
    for (u, v), x in zip(edges_of(parsed.ends), values, strict=True):
        if isinstance(x, str) and u != v:
            edge = listed([parsed.labels[u], parsed.labels[v]])
            raise Fault(None, f"the {name!r} of the edge ({edge}) must be a number, not {shown(x)}")
    return replace(parsed, edge_attributes=known | {name: values}, original=None)


def _with_directions(parsed: Parsed, document: Document) -> Parsed:
    options = document.options
    if options.directed and parsed.direction is not Direction.UNDIRECTED:
        return replace(parsed, direction=Direction.DIRECTED)
    if options.directed and parsed.ends:
        document.warn(None, "the file has each edge both ways, so --directed changes nothing")
    if parsed.direction is not Direction.DIRECTED or options.undirected is None:
        return parsed
    if not options.undirected:
        advice = "--undirected ignores the directions, and dominate --directed follows them"
        raise Fault(None, f"the graph is directed; {advice}")
    return replace(parsed, direction=Direction.UNDIRECTED, original=None)


def _labelled(parsed: Parsed, document: Document) -> Parsed:
    """The graph with the labels that the options choose. Doubtful ones get a warning."""
    if (name := document.options.label) is not None:
        values = parsed.attributes.get(name, [None] * len(parsed.labels))
        nodes: dict[str, object] = {}
        for node, value in zip(parsed.labels, values, strict=True):
            if value is None or nodes.setdefault(str(value), node) != node:
                cause = f"the node {shown(str(node))} has no {name!r} of its own to label it"
                raise Fault(None, f"{cause}; the nodes have {listed(parsed.attributes)}")
        parsed = replace(parsed, labels=list(nodes), original=None)
    if not isinstance(parsed.labels, range):
        _check_labels(list(map(str, parsed.labels)), document)
    return parsed


def _check_labels(labels: list[str], document: Document) -> None:
    """Labels stay as typed, so a gap makes a node, and two spellings make two."""
    if gap := min(_GAPS.intersection(labels), default=None):
        cause = f"{gap!r} is read as a node; if it stands for a missing value, delete its edges"
        document.warn(document.line_of(gap), cause)
    text = "\0".join(["", *labels, ""])  # a million labels are folded faster as one text
    plain = re.sub("[\xad\u200b\ufeff]", "", unicodedata.normalize("NFKC", text)).lower()
    plain = _FLOAT.sub(lambda x: f"\0{float(x[1]):.17g}", plain.replace(".\0", "\0"))
    firsts: dict[str, str] = {}
    keyed = zip(plain.split("\0")[1:], labels, strict=False) if plain != text else ()
    twins = [(a, b) for key, b in keyed if (a := firsts.setdefault(key, b)) != b]
    for a, b in twins[:1]:
        more = f" (as do {len(twins) - 1:,} more pairs)" if twins[1:] else ""
        cause = f"{a[:40]!a} and {b[:40]!a} look alike{more}, but are two nodes"
        line = document.line_of(max(b, a, key=lambda label: len(ascii(label))))
        document.warn(line, f"{cause}; if they are one, spell it in one way")
