"""The only code that reads or builds a NetworkX or igraph graph, or reads a matrix as a graph.

Nothing is cached: the caller may change a graph between two calls in ways that leave no trace.
"""

import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias

import networkx as nx

from nx_clawds.core.graph import Adjacency, Arcs, Graph
from nx_clawds.core.nodes import NodeNotInGraph as NodeNotInGraph  # released pickles look here
from nx_clawds.core.nodes import vertices_of
from nx_clawds.kernels import native

#: A ``networkx.Graph``, an ``igraph.Graph`` or an adjacency matrix. Neither library ships types.
AnyGraph: TypeAlias = Any
#: A NetworkX node, an igraph vertex index, or the index of a matrix's row.
Node: TypeAlias = Any
Library: TypeAlias = Literal["networkx", "igraph"]
#: For each attribute, a value or None for each vertex, or for each edge.
Attributes: TypeAlias = Mapping[Hashable, Sequence[Any]]


class Frozen:
    """A caller's graph, read as a simple graph, with the way back to its labels."""

    __slots__ = ("arcs", "attributes", "edge_attributes", "ends", "graph", "labels", "library")

    def __init__(
        self,
        graph: Graph,
        labels: Sequence[Node],
        library: Library,
        attributes: Attributes | None = None,
        arcs: Arcs | None = None,
        ends: Sequence[int] = (),
        edge_attributes: Attributes | None = None,
    ) -> None:
        self.graph = graph
        #: The successors of each vertex. Unless it is directed, this is ``graph`` itself.
        self.arcs: Adjacency = graph if arcs is None else arcs
        #: The caller's node for each vertex of ``graph``.
        self.labels = labels
        #: The library in which to build the graphs that the caller gets back.
        self.library = library
        #: Only a graph from a file has these. Others keep theirs in the caller's own object.
        self.attributes = attributes or {}
        #: Likewise the two ends of each of the file's edges in turn, and their attributes.
        self.ends, self.edge_attributes = ends, edge_attributes or {}

    def relabel(self, vertices: Iterable[int]) -> set[Node]:
        """The caller's nodes for these vertices."""
        return set(map(self.labels.__getitem__, vertices))

    def vertices(self, nodes: Iterable[Node], name: str) -> list[int]:
        """The vertices that the argument ``name`` lists or masks: each once, in the order given."""
        return vertices_of(nodes, self.labels, name)

    def choices(
        self, include: Iterable[Node] | None, exclude: Iterable[Node] | None
    ) -> tuple[list[int], list[int]]:
        """The vertices for the arguments ``include`` and ``exclude``, which must share none."""
        included = [] if include is None else self.vertices(include, "include")
        excluded = [] if exclude is None else self.vertices(exclude, "exclude")
        if both := set(included).intersection(excluded):
            raise ValueError(f"{self.labels[min(both)]!r} is in both include and exclude")
        return included, excluded


def library_of(G: AnyGraph) -> Library:
    """The library that a graph belongs to. Anything else is refused."""
    if isinstance(G, nx.Graph):
        return "networkx"
    igraph = sys.modules.get("igraph")
    if igraph is not None and isinstance(G, igraph.Graph):
        return "igraph"
    raise TypeError(
        "G must be a networkx.Graph or an igraph.Graph, or a NumPy or SciPy adjacency matrix, "
        f"not {type(G).__name__}"
    )


def is_matrix(G: AnyGraph) -> bool:
    """Whether it is a NumPy array or a SciPy sparse array. Neither library is imported to tell."""
    numpy, sparse = sys.modules.get("numpy"), sys.modules.get("scipy.sparse")
    return bool((numpy and isinstance(G, numpy.ndarray)) or (sparse and sparse.issparse(G)))


def freeze(G: AnyGraph, directed: bool | None = None) -> Frozen:
    """Read a graph or an adjacency matrix, in linear time. A ``Frozen`` is kept.

    A directed graph is refused unless ``directed``, which is None where there is no such keyword.
    """
    if isinstance(G, nx.Graph):
        if not G.is_directed():
            return Frozen(*native.from_adjacency(G.adjacency()), "networkx")
        _check_direction(True, directed)
        return _frozen(*native.arcs_from_adjacency(G.adjacency()), "networkx")
    if isinstance(G, Frozen):
        _check_direction(G.arcs is not G.graph, directed)
        return G
    if is_matrix(G):
        return _frozen(_read_matrix(G, directed), range(G.shape[0]), "networkx")
    library = library_of(G)
    _check_direction(G.is_directed(), directed)
    return _frozen(_read_igraph(G), range(G.vcount()), library)


def _frozen(rows: Graph | Arcs, labels: Sequence[Node], library: Library) -> Frozen:
    if isinstance(rows, Graph):
        return Frozen(rows, labels, library)
    return Frozen(rows.undirected(), labels, library, arcs=rows)


def _check_direction(is_directed: bool, directed: bool | None, evidence: str = "") -> None:
    if is_directed and not directed:
        advice = "" if directed is None else ". With directed=True, a node dominates its successors"
        raise nx.NetworkXNotImplemented(f"not implemented for directed type{evidence}{advice}")


def _read_igraph(G: AnyGraph) -> Graph | Arcs:
    """A call for each vertex costs as much as a tuple for each of five edges, if those are few."""
    order = G.vcount()
    if G.is_directed():
        return native.arcs_from_rows(order, map(G.successors, range(order)))
    if G.ecount() < min(5 * order, 20_000):
        return Graph(order, G.get_edgelist())
    return native.from_rows(order, map(G.neighbors, range(order)))


def _read_matrix(matrix: Any, directed: bool | None) -> Graph | Arcs:
    """An arc for each entry off the diagonal that is not zero. A symmetric matrix is a graph."""
    import numpy as np

    matrix = _checked_matrix(matrix)
    is_directed = bool((matrix != matrix.T).sum())
    _check_direction(is_directed, directed, ": the adjacency matrix is not symmetric")
    arcs = np.column_stack(matrix.nonzero()).astype(np.intc)
    if is_directed:
        return native.from_arcs(matrix.shape[0], arcs.ravel())
    return native.from_ends(matrix.shape[0], arcs.compress(arcs[:, 0] < arcs[:, 1], 0).ravel())


def matrix_entries(matrix: Any) -> Iterable[tuple[int, int, Any]]:
    """The row, column and value of each entry that is not zero."""
    import numpy as np

    matrix = _checked_matrix(matrix)
    rows, columns = matrix.nonzero()
    if not len(rows):
        return ()
    values = np.asarray(matrix[rows, columns]).ravel()
    is_short_float = values.dtype.kind == "f" and values.dtype != float  # it prints otherwise
    numbers = values if is_short_float else values.tolist()
    return zip(rows.tolist(), columns.tolist(), numbers, strict=True)


def _checked_matrix(matrix: Any) -> Any:
    """As a plain array, or as a sparse one that has each entry once."""
    import numpy as np

    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"an adjacency matrix must be square, not of shape {matrix.shape}")
    if matrix.dtype.kind not in "biufc":
        raise TypeError(f"an adjacency matrix must hold numbers, not {matrix.dtype}")
    if isinstance(matrix, np.ndarray):
        matrix = values = np.asarray(np.ma.filled(matrix, 0))
    else:
        matrix = matrix.tocsr(copy=True)
        matrix.sum_duplicates()
        values = matrix.data
    if np.isnan(values).any():
        raise ValueError("an adjacency matrix must not hold NaN; write 0 where there is no edge")
    return matrix


def node_values(G: AnyGraph, attribute: Hashable, default: object = None) -> list[Any]:
    """A node attribute, in the order of ``freeze(G).labels``, with ``default`` where missing."""
    if isinstance(G, Frozen):
        values = G.attributes.get(attribute, [None] * G.graph.order)
    elif is_matrix(G):
        raise ValueError(f"an adjacency matrix has no node attributes, so no {attribute!r}")
    elif library_of(G) == "networkx":
        return [G.nodes[node].get(attribute, default) for node, _ in G.adjacency()]
    else:
        values = G.vs[attribute] if attribute in G.vs.attributes() else [None] * G.vcount()
    return [default if value is None else value for value in values]


def build(
    library: Library,
    labels: Sequence[Node],
    edges: Iterable[tuple[int, int]],
    *,
    directed: bool = False,
    attributes: Attributes | None = None,
) -> AnyGraph:
    """A new graph whose edges join places in ``labels``. In igraph the places are the vertices."""
    attributes = attributes or {}
    if library == "igraph":
        import igraph

        return igraph.Graph(len(labels), list(edges), directed, vertex_attrs=dict(attributes))
    G = nx.DiGraph() if directed else nx.Graph()
    G.add_nodes_from((label, {}) for label in labels)
    for name, values in attributes.items():
        for label, value in zip(labels, values, strict=True):
            if value is not None:
                G.nodes[label][name] = value
    G.add_edges_from((labels[u], labels[v]) for u, v in edges)
    return G
