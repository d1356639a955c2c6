"""Reads and builds NetworkX and igraph graphs, and reads a matrix as a graph.

Nothing is cached: the caller may change a graph between two calls in ways that leave no trace.
"""

import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias

import networkx as nx

from nx_clawds.core.graph import Adjacency, Arcs, Graph
from nx_clawds.core.matrices import checked_matrix, is_matrix, matrix_labels
from nx_clawds.core.nodes import NodeNotInGraph as NodeNotInGraph  # released pickles look here
from nx_clawds.core.nodes import vertices_of
from nx_clawds.kernels import native

#: A ``networkx.Graph``, an ``igraph.Graph`` or an adjacency matrix. Neither library ships types.
AnyGraph: TypeAlias = Any
#: A NetworkX node, an igraph vertex index, or the index or label of a matrix's row.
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
        #: Those of a file, or igraph's ``name``. All others stay in the caller's own object.
        self.attributes = attributes or {}
        #: The two ends of each of a file's edges in turn, and their attributes.
        self.ends, self.edge_attributes = ends, edge_attributes or {}

    @property
    def names(self) -> Sequence[Any]:
        """igraph's ``name`` of each vertex, if it has any. A string among them names its vertex."""
        return self.attributes.get("name", ()) if self.library == "igraph" else ()

    def relabel(self, vertices: Iterable[int]) -> set[Node]:
        """The caller's nodes for these vertices."""
        return set(map(self.labels.__getitem__, vertices))

    def vertices(self, nodes: Iterable[Node], name: str) -> list[int]:
        """The vertices that the argument ``name`` lists or masks: each once, in the order given."""
        return vertices_of(nodes, self.labels, name, self.names)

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
        f"or a square DataFrame, not {type(G).__name__}"
    )


def freeze(G: AnyGraph, directed: bool | None = None) -> Frozen:
    """Read a graph or an adjacency matrix, in linear time. A ``Frozen`` is kept.

    A directed graph is refused unless ``directed``, which is None where there is no such keyword.
    """
    if isinstance(G, nx.Graph):
        if not G.is_directed():
            return Frozen(*native.from_adjacency(G.adjacency()), "networkx")
        if not directed:
            raise _directions_refused(G, directed)
        return _frozen(*native.arcs_from_adjacency(G.adjacency()), "networkx")
    if isinstance(G, Frozen):
        if G.arcs is not G.graph and not directed:
            raise _directions_refused(G, directed)
        return G
    if is_matrix(G):
        return _frozen(_read_matrix(G, directed), matrix_labels(G), "networkx")
    library = library_of(G)
    if G.is_directed() and not directed:
        raise _directions_refused(G, directed)
    names: Attributes | None = {"name": G.vs["name"]} if "name" in G.vertex_attributes() else None
    return _frozen(_read_igraph(G), range(G.vcount()), library, names)


def _frozen(
    rows: Graph | Arcs,
    labels: Sequence[Node],
    library: Library,
    attributes: Attributes | None = None,
) -> Frozen:
    if isinstance(rows, Graph):
        return Frozen(rows, labels, library, attributes)
    return Frozen(rows.undirected(), labels, library, attributes, rows)


def _directions_refused(G: AnyGraph, directed: bool | None) -> Exception:
    evidence = ": the adjacency matrix is not symmetric" if is_matrix(G) else ""
    keyword = "" if directed is None else " With directed=True, a node dominates its successors."
    return nx.NetworkXNotImplemented(  # type: ignore[no-any-return]
        f"not implemented for directed type{evidence}.{keyword} {how_to_undirect(G)}"
    )


def how_to_undirect(G: AnyGraph) -> str:
    """The sentence with which each refusal of a directed graph ends."""
    if is_matrix(G):
        return "To ignore the directions, pass (G != 0) + (G.T != 0)"
    method = "to_undirected" if isinstance(G, nx.Graph | Frozen) else "as_undirected"
    return f"To ignore the directions, pass G.{method}()"


def _read_igraph(G: AnyGraph) -> Graph | Arcs:
    """A call for each vertex costs as much as a tuple for each of five edges, if those are few."""
    order = G.vcount()
    if G.is_directed():
        return native.arcs_from_rows(order, map(G.successors, range(order)))
    if G.ecount() < min(5 * order, 20_000):
        return Graph(order, G.get_edgelist())
    return native.from_rows(order, map(G.neighbors, range(order)))


def _read_matrix(G: AnyGraph, directed: bool | None) -> Graph | Arcs:
    """An arc for each entry off the diagonal that is not zero. A symmetric matrix is a graph."""
    import numpy as np

    matrix = checked_matrix(G)
    is_directed = bool((matrix != matrix.T).sum())
    if is_directed and not directed:
        raise _directions_refused(G, directed)
    arcs = np.column_stack(matrix.nonzero()).astype(np.intc)
    if is_directed:
        return native.from_arcs(matrix.shape[0], arcs.ravel())
    return native.from_ends(matrix.shape[0], arcs.compress(arcs[:, 0] < arcs[:, 1], 0).ravel())


def node_values(G: AnyGraph, attribute: Hashable, default: object = None) -> list[Any]:
    """A node attribute, in the order of ``freeze(G).labels``, with ``default`` where missing."""
    if isinstance(G, Frozen):
        values = G.attributes.get(attribute, [None] * G.graph.order)
    elif is_matrix(G):
        raise ValueError(
            f"an adjacency matrix has no node attributes, so no {attribute!r}; "
            "pass the weights themselves"
        )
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
