"""The way from a file to its graphs: open it, find its format, and call that format's reader.

The readers import NetworkX, so each is imported only when it is called. A survey of graph6 needs
none of them.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from nx_clawds.core.arguments import one_of
from nx_clawds.formats import graph6
from nx_clawds.formats.detect import FORMATS, detect
from nx_clawds.formats.faults import Fault, naming
from nx_clawds.formats.source import Line, PathOrStream, is_encoding, name_of, open_lines


class Options(NamedTuple):
    """The keywords of ``read_graphs``. None leaves the choice to the reader."""

    format: str | None = None
    encoding: str | None = None
    delimiter: str | None = None
    header: bool | None = None
    comments: str | None = None
    #: What to do with a directed graph. The command makes this True, to drop the directions, or
    #: False, to refuse it.
    undirected: bool | None = None

    def check(self) -> None:
        """Raise ``TypeError`` or ``ValueError`` for an option that makes no sense."""
        if self.format is not None:
            one_of("format", self.format, FORMATS)
        if not isinstance(self.header, bool | None):
            raise TypeError(f"header must be True, False or None, not {self.header!r}")
        for name in ("encoding", "delimiter", "comments"):
            if not isinstance(getattr(self, name), str | None):
                raise TypeError(f"{name} must be a string, not {getattr(self, name)!r}")
        if self.encoding is not None and not is_encoding(self.encoding):
            raise ValueError(f"encoding must name a text encoding, not {self.encoding!r}")
        if self.delimiter is not None and (len(self.delimiter) != 1 or self.delimiter in '"\r\n'):
            raise ValueError(
                f"delimiter must be one character other than a quote, not {self.delimiter!r}"
            )


class GraphFile(NamedTuple):
    """An open file whose format is known."""

    name: str
    reader: str
    lines: Iterator[Line]
    options: Options

    def graphs(self) -> Iterator[Any]:
        """Its NetworkX graphs."""
        from nx_clawds.formats import dimacs, markup, tables

        name, reader, lines, options = self
        if reader == "graph6":
            yield from (graph_of(*line) for line in graph6.codes(lines))
        elif reader == "dimacs":
            yield dimacs.read(lines, name)
        elif reader == "graphml":
            yield from map(self._directions, markup.read_graphml(lines))
        elif reader == "gml":
            yield self._directions(markup.read_gml(lines, name))
        else:
            G = tables.read(lines, name, options.delimiter, options.header, options.comments)
            if G is not None:
                yield G

    def _directions(self, G: Any) -> Any:
        if self.options.undirected is None or not G.is_directed():
            return G
        if not self.options.undirected:
            raise Fault(None, "the graph is directed; --undirected ignores the directions")
        return G.to_undirected()


@contextmanager
def open_graph_file(source: PathOrStream, options: Options) -> Iterator[GraphFile]:
    """Open the input. A ``Fault`` inside the block gets its name."""
    name = name_of(source)
    with naming(name), open_lines(source, options.encoding) as lines:
        yield GraphFile(name, *detect(lines, name, options.format), options)


def graphs_in(source: PathOrStream, options: Options) -> Iterator[Any]:
    """The NetworkX graphs of the input, which is opened when the first is asked for."""
    with open_graph_file(source, options) as file:
        yield from file.graphs()


def graph_of(line: int, code: str) -> Any:
    """The NetworkX graph of one graph6 or sparse6 code."""
    from nx_clawds.core.adapters import build

    order, edges = graph6.decode(line, code)
    return build("networkx", range(order), edges)
