"""Every input of a survey becomes numbered lines of graph6 or sparse6."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from nx_clawds.formats import graph6
from nx_clawds.formats.detect import detect, is_graph_file
from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import naming
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Direction, Parsed
from nx_clawds.formats.reading import graphs_of
from nx_clawds.formats.source import Line


def is_file(graphs: object) -> bool:
    """Whether the input is a path or a stream."""
    return isinstance(graphs, str | os.PathLike) or hasattr(graphs, "read")


@contextmanager
def open_codes(graphs: Any, options: Options) -> Iterator[Iterator[Line]]:
    """The codes of a file or an iterable. A ``Fault`` inside the block gets the input's name."""
    if is_file(graphs):
        document = Document(graphs, options)
        with document.open(is_graph_file):
            format = detect(document)
            if "graph6" in format.names:
                yield graph6.codes(document.lines())
            else:
                yield _as_lines(map(_for_freezing, graphs_of(document, format)))
    else:
        with naming("<graphs>"):
            yield graph6.codes(_as_lines(graphs))


def _for_freezing(parsed: Parsed) -> Any:
    """A directed graph stays one, to be refused like any other."""
    return parsed.build("networkx") if parsed.direction is Direction.DIRECTED else parsed.frozen()


def _as_lines(items: Iterable[Any]) -> Iterator[Line]:
    for number, item in enumerate(items, 1):
        if isinstance(item, str):
            yield number, item
        elif isinstance(item, bytes):
            yield number, item.decode("latin-1")
        else:
            from nx_clawds.core.adapters import freeze

            graph = freeze(item).graph
            yield number, graph6.encode(graph.order, graph.edges())
