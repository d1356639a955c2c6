"""The way from a file to its graphs: open it, find its format, and call that format's reader."""

from collections.abc import Iterator
from dataclasses import replace

from nx_clawds.formats.detect import detect, is_graph_file
from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Direction, Parsed
from nx_clawds.formats.readers import Format
from nx_clawds.formats.source import PathOrStream


def graphs_in(source: PathOrStream, options: Options) -> Iterator[Parsed]:
    """The graphs of the input, which is opened when the first is asked for."""
    return read_document(Document(source, options))


def read_document(document: Document) -> Iterator[Parsed]:
    """The same through a new document of the caller's, who can watch its progress."""
    with document.open(is_graph_file):
        yield from graphs_of(document, detect(document))


def graphs_of(document: Document, format: Format) -> Iterator[Parsed]:
    """The graphs of an open document, with their directions as the options ask."""
    graphs = format.reader.read(document)
    if isinstance(graphs, list):  # the reader is done, and the solver needs the memory
        document.release()
    for parsed in graphs:
        if document.options.directed:
            yield _with_directions(parsed, document)
        elif parsed.direction is not Direction.DIRECTED or document.options.undirected is None:
            yield parsed
        elif document.options.undirected:
            yield replace(parsed, direction=Direction.UNDIRECTED, original=None)
        else:
            advice = "--undirected ignores the directions, and dominate --directed follows them"
            raise Fault(None, f"the graph is directed; {advice}")


def _with_directions(parsed: Parsed, document: Document) -> Parsed:
    if parsed.direction is not Direction.UNDIRECTED:
        return replace(parsed, direction=Direction.DIRECTED)
    if parsed.ends:
        document.warn(None, "the file has each edge both ways, so --directed changes nothing")
    return parsed
