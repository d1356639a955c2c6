"""The way from a file to its graphs: open it, find its format, and call that format's reader."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import replace

from nx_clawds.core.log import logger
from nx_clawds.formats.detect import detect, is_graph_file
from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, shown
from nx_clawds.formats.labels import labelled
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Direction, Parsed
from nx_clawds.formats.readers import Format
from nx_clawds.formats.source import PathOrStream
from nx_clawds.formats.tables.cells import number_in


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
    graphs: Iterable[Parsed] = (_with_numbers(labelled(x, document), document) for x in found)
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
        others = ", ".join(shown(str(other)) for other in known) or "none"
        cause = f"no edge has the attribute {name!r}; read as {document.title}, they have {others}"
        raise Fault(None, cause)
    values = [number_in(x.strip()) if isinstance(x, str) else x for x in known[name]]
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
