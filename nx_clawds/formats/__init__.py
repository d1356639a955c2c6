"""Graph files: graph6, sparse6, DIMACS, PACE, edge lists, CSV, GraphML and GML."""

from collections.abc import Iterator
from typing import Any

from nx_clawds.formats.reading import Options, graphs_in
from nx_clawds.formats.source import PathOrStream, name_of

__all__ = ["read_graphs"]


def read_graphs(
    path_or_stream: PathOrStream,
    format: str | None = None,
    *,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    comments: str | None = None,
) -> Iterator[Any]:
    r"""Yield the graphs of a file, lazily, as NetworkX graphs.

    Parameters
    ----------
    path_or_stream : str, path or file object
        The file, which may be gzipped. A stream may be text or binary, need not be seekable, and
        is left open.
    format : str, optional
        One of ``"graph6"``, ``"sparse6"``, ``"dimacs"``, ``"pace"``, ``"edgelist"``, ``"csv"``,
        ``"graphml"`` and ``"gml"``. By default the extension or the first lines tell.
    encoding : str, optional
        By default the one that a byte-order mark or an XML declaration gives, else UTF-8, else
        Windows-1252 with a warning. A text stream has its own.
    delimiter : str, optional
        The character between the cells of an edge list or CSV. ``" "`` is any white space.
    header : bool, optional
        Whether an edge list or CSV has a header. By default, names such as ``source,target`` are
        recognised.
    comments : str, optional
        The characters that start a comment line of an edge list or CSV. The default is ``#`` and
        ``%``, and ``""`` is none.

    Yields
    ------
    networkx.Graph
        Nodes are 0..n-1 for graph6 and sparse6, 1..n for DIMACS and PACE, and strings as typed
        for edge lists and CSV. GraphML and GML keep their attributes, and may be directed.

    Raises
    ------
    ValueError
        If the file is broken, ambiguous or past a limit, such as 5,000,000 vertices or 20,000,000
        edges. The error is also a ``networkx.NetworkXError``, and has the attributes ``file``,
        ``line`` and ``cause``. The graphs before the fault are yielded first.
    OSError
        If the file cannot be read.

    Warns
    -----
    UserWarning
        Where the likeliest reading was taken, or a DIMACS or PACE edge count is wrong.

    Examples
    --------
    >>> from io import StringIO
    >>> from nx_clawds import read_graphs
    >>> [G.number_of_edges() for G in read_graphs(StringIO("Bw\nCh\nC~\n"))]
    [3, 3, 6]
    >>> (G,) = read_graphs(StringIO("Source;Target;km\n007;7;1,5\n"))
    >>> list(G.edges)
    [('007', '7')]
    """
    name_of(path_or_stream)
    options = Options(format, encoding, delimiter, header, comments)
    options.check()
    return graphs_in(path_or_stream, options)
