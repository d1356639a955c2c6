"""Graph files. Each format is one module of ``readers``."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, Literal

from nx_clawds.core.arguments import one_of
from nx_clawds.formats.options import Options
from nx_clawds.formats.readers import BY_NAME
from nx_clawds.formats.reading import graphs_in
from nx_clawds.formats.source import PathOrStream

__all__ = ["GraphFileError", "read_graphs"]

if TYPE_CHECKING:
    from nx_clawds.formats.errors import GraphFileError
else:

    def __getattr__(name: str) -> object:
        """The error is loaded on first use, since it imports NetworkX."""
        if name != "GraphFileError":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from nx_clawds.formats.errors import GraphFileError

        return GraphFileError


def read_graphs(
    path_or_stream: PathOrStream,
    format: str | None = None,
    *,
    encoding: str | None = None,
    delimiter: str | None = None,
    header: bool | None = None,
    comments: str | None = None,
    columns: tuple[str | int, str | int] | None = None,
    sheet: str | None = None,
    label: str | None = None,
    edge_attribute: str | None = None,
    library: Literal["networkx", "igraph"] = "networkx",
) -> Iterator[Any]:
    r"""Yield the graphs of a file, lazily.

    Parameters
    ----------
    path_or_stream : str, path or file object
        The file. It may be packed with gzip, xz or bzip2, or be a zip or tar archive that holds
        one graph file. A stream may be text or binary, need not be seekable, and is left open.
    format : str, optional
        One of ``"graph6"``, ``"sparse6"``, ``"dimacs"``, ``"pace"``, ``"metis"``, ``"mtx"``,
        ``"konect"``, ``"pajek"``, ``"tgf"``, ``"sif"``, ``"matrix"``, ``"adjlist"``,
        ``"edgelist"``, ``"csv"``, ``"graphml"``, ``"gexf"``, ``"gml"``, ``"json"`` and ``"dot"``.
        By default the extension and the content tell. ``"csv"`` is any table, also in an xlsx
        workbook, and ``"edgelist"`` one with an edge in each row.
    encoding : str, optional
        By default the one that a byte-order mark or an XML declaration gives, else UTF-8, else
        Windows-1252 with a warning. A text stream has its own.
    delimiter : str, optional
        The character between the cells of a table. ``" "`` is any white space.
    header : bool, optional
        Whether an edge list has a header. By default, names such as ``source,target`` are
        recognised.
    comments : str, optional
        The characters that start a comment line of a table. The default is ``#`` and ``%``, and
        ``""`` is none.
    columns : pair of str or int, optional
        The columns of an edge list that hold the two ends, each by its name in the header or by
        its number. The first column is number 1.
    sheet : str, optional
        The sheet of an xlsx workbook in which several hold something.
    label : str, optional
        The node attribute that names the nodes, in place of their ids.
    edge_attribute : str, optional
        An attribute that the edges must have, read as numbers. Of an edge list it is the column to
        keep, by its name or as in ``"3"``. Parallel edges then make a multigraph.
    library : {"networkx", "igraph"}, default "networkx"
        Whose graphs to yield. In igraph the labels are the vertex attribute ``name``, as strings.

    Yields
    ------
    networkx.Graph or igraph.Graph
        Nodes are numbers where the format numbers them, and else strings as typed. The vertex
        weights of DIMACS and METIS are the node attribute ``weight``. A graph is directed if
        its file says so, or if a matrix or Pajek's arcs are not symmetric.

    Raises
    ------
    GraphFileError
        If the file is broken, ambiguous or past a limit, such as 5,000,000 vertices or 20,000,000
        edges. The error is a ``ValueError`` and a ``networkx.NetworkXError``, with the attributes
        ``file``, ``line`` and ``cause``. The graphs before the fault are yielded first.
    OSError
        If the file cannot be read.

    Warns
    -----
    UserWarning
        Where the likeliest reading was taken, or the edge count of a header is wrong.

    Examples
    --------
    >>> from io import StringIO
    >>> from nx_clawds import read_graphs
    >>> [G.number_of_edges() for G in read_graphs(StringIO("Bw\nCh\nC~\n"))]
    [3, 3, 6]
    >>> (G,) = read_graphs(StringIO("Source;Target;km\n007;7;1,5\n"), edge_attribute="km")
    >>> list(G.edges(data="km"))
    [('007', '7', 1.5)]
    >>> (G,) = read_graphs(StringIO("year,buyer,seller\n2020,a,b\n"), columns=("buyer", "seller"))
    >>> list(G.edges)
    [('a', 'b')]
    """
    table = delimiter, header, comments, columns, sheet
    options = Options(format, encoding, *table, label, edge_attribute)
    graphs = graphs_in(path_or_stream, options)
    options.check(BY_NAME)
    one_of("library", library, ("networkx", "igraph"))
    return (parsed.build(library) for parsed in graphs)
