"""The only code that reads or builds a NetworkX or igraph graph.

Nothing is cached: the caller may change a graph between two calls in ways that leave no trace.
"""

import sys
from collections.abc import Hashable, Iterable, Sequence
from typing import Any, Literal, TypeAlias

import networkx as nx

from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native

#: A ``networkx.Graph`` or an ``igraph.Graph``. Neither library ships types.
AnyGraph: TypeAlias = Any
#: A NetworkX node, or an igraph vertex index.
Node: TypeAlias = Any
Library: TypeAlias = Literal["networkx", "igraph"]


class Frozen:
    """A caller's graph, read as a simple graph, with the way back to its labels."""

    __slots__ = ("graph", "labels", "library")

    def __init__(self, graph: Graph, labels: Sequence[Node], library: Library) -> None:
        self.graph = graph
        #: The caller's node for each vertex of ``graph``.
        self.labels = labels
        self.library = library

    def relabel(self, vertices: Iterable[int]) -> set[Node]:
        """The caller's nodes for these vertices."""
        return set(map(self.labels.__getitem__, vertices))

    def vertices(self, nodes: Iterable[Node], name: str) -> list[int]:
        """The vertices for the nodes in the argument ``name``: each once, in the order given."""
        if not isinstance(nodes, Iterable):
            raise TypeError(f"{name} must be an iterable of nodes, not {nodes!r}")
        index = {label: v for v, label in enumerate(self.labels)}
        found: dict[int, None] = {}
        for node in nodes:
            if not isinstance(node, Hashable) or node not in index:
                raise NodeNotInGraph(f"{name} holds {node!r}, which is not a node of the graph")
            found[index[node]] = None
        return list(found)


class NodeNotInGraph(nx.NodeNotFound, ValueError):  # type: ignore[misc]
    """A bad value, and NetworkX's own error for it."""


def library_of(G: AnyGraph) -> Library:
    """The library that a graph belongs to. Anything else is refused."""
    if isinstance(G, nx.Graph):
        return "networkx"
    igraph = sys.modules.get("igraph")
    if igraph is not None and isinstance(G, igraph.Graph):
        return "igraph"
    raise TypeError(f"G must be a networkx.Graph or an igraph.Graph, not {type(G).__name__}")


def freeze(G: AnyGraph) -> Frozen:
    """Read an undirected graph of either library, in linear time."""
    library = library_of(G)
    if G.is_directed():
        raise nx.NetworkXNotImplemented("not implemented for directed type")
    if library == "igraph":
        return Frozen(_read_igraph(G), range(G.vcount()), library)
    graph, labels = native.from_adjacency(G.adjacency())
    return Frozen(graph, labels, library)


def _read_igraph(G: AnyGraph) -> Graph:
    """A call for each vertex costs as much as a tuple for each of five edges, if those are few."""
    order = G.vcount()
    if G.ecount() < min(5 * order, 20_000):
        return Graph(order, G.get_edgelist())
    return native.from_rows(order, map(G.neighbors, range(order)))


def node_values(G: AnyGraph, attribute: Hashable, default: object = None) -> list[Any]:
    """A node attribute, in the order of ``freeze(G).labels``, with ``default`` where missing."""
    if library_of(G) == "networkx":
        return [G.nodes[node].get(attribute, default) for node, _ in G.adjacency()]
    if attribute not in G.vs.attributes():
        return [default] * int(G.vcount())
    return [default if value is None else value for value in G.vs[attribute]]


def build(library: Library, labels: Sequence[Node], edges: Iterable[tuple[int, int]]) -> AnyGraph:
    """A new graph whose edges join places in ``labels``. In igraph the places are the vertices."""
    if library == "igraph":
        import igraph

        return igraph.Graph(n=len(labels), edges=list(edges))
    G = nx.Graph()
    G.add_nodes_from((label, {}) for label in labels)
    G.add_edges_from((labels[u], labels[v]) for u, v in edges)
    return G
