"""A graph as a reader gives it: in the file's own terms, and in no library's."""

from array import array
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING, Any, TypeAlias

from nx_clawds.core.graph import Graph
from nx_clawds.formats.faults import Fault, limit, shown
from nx_clawds.kernels import native

if TYPE_CHECKING:  # the adapters import NetworkX, which a survey of graph6 does without
    from nx_clawds.core.adapters import AnyGraph, Frozen, Library

#: Edges as one flat array of vertices: the two ends of the first edge, then those of the second.
Ends: TypeAlias = "array[int]"
Labels: TypeAlias = Sequence[Any]
#: The number of a line, a label on it, and the labels of that node's neighbours.
Neighbours: TypeAlias = tuple[int, str, Sequence[str]]


def new_ends(edges: Iterable[tuple[int, int]] = ()) -> Ends:
    """The ends of these edges."""
    return array("i", chain.from_iterable(edges))


def edges_of(ends: Ends) -> Iterator[tuple[int, int]]:
    """The edges with these ends."""
    vertices = iter(ends)
    return zip(vertices, vertices, strict=True)


def _by_name(rows: Collection[Any], defaults: Any = None) -> dict[Hashable, list[Any]]:
    """The attributes of some nodes or edges, as a list for each name."""
    defaults = defaults if isinstance(defaults, dict) else {}
    names = dict.fromkeys(chain(*rows, defaults))
    return {name: [row.get(name, defaults.get(name)) for row in rows] for name in names}


class Direction(Enum):
    """What a file says of its edges."""

    UNDIRECTED = "each edge goes both ways"
    DIRECTED = "each edge goes from its first end to its second"
    #: Undirected unless ``Options.directed``. The ends of each edge are in the file's order.
    UNSTATED = "the format does not say"


@dataclass
class Parsed:
    """One graph of a file. It may have loops and parallel edges."""

    #: The label of each vertex, in the file's order. ``str`` gives it as the file spells it.
    labels: Labels
    ends: Ends
    direction: Direction = Direction.UNDIRECTED
    #: For each node attribute, a value or None for each vertex.
    attributes: dict[Hashable, list[Any]] = field(default_factory=dict)
    #: The same for each edge.
    edge_attributes: dict[Hashable, list[Any]] = field(default_factory=dict)
    #: The NetworkX graph, where its reader made one that is still just this graph.
    original: Any = None

    @classmethod
    def from_arcs(cls, labels: Labels, arcs: Ends) -> "Parsed":
        """The graph of these arcs, which is undirected if each has its reverse."""
        if (edges := native.one_way(len(labels), arcs)) is None:
            return cls(labels, arcs, Direction.DIRECTED)
        return cls(labels, array("i", edges))

    @classmethod
    def from_lists(cls, lists: Iterable[Neighbours]) -> "Parsed":
        """The graph with an edge from each node to each of its neighbours that is not blank."""
        index: dict[str, int] = {}
        ends = new_ends()
        for line, label, neighbours in lists:
            u = index.setdefault(label, len(index))
            for neighbour in filter(None, neighbours):
                ends.extend((u, index.setdefault(neighbour, len(index))))
            limit(line, len(index), len(ends) // 2)
        return cls(list(index), ends, Direction.UNSTATED)

    @classmethod
    def from_ids(cls, nodes: Iterable[Any], edges: Iterable[Any]) -> "Parsed":
        """The graph of pairs ``(line, id)`` and triples ``(line, source, target)``."""
        index: dict[Any, int] = {}
        for line, node in nodes:
            if node is None or node in index:
                cause = f"two nodes have the id {shown(str(node))}"
                raise Fault(line, "a node has no id" if node is None else cause)
            index[node] = len(index)
            limit(line, len(index))
        ends = new_ends()
        for line, *pair in edges:
            for name, end in zip(("source", "target"), pair, strict=True):
                if end not in index:
                    cause = f"an edge ends at {shown(str(end))}, which is no node's id"
                    raise Fault(line, f"an edge has no {name}" if end is None else cause)
                ends.append(index[end])
            limit(line, size=len(ends) // 2)
        return cls(list(index), ends, Direction.UNSTATED)

    @classmethod
    def two_mode(cls, marks: str, left: Labels, right: Labels, pairs: Iterable[Any]) -> "Parsed":
        """The graph of some pairs of a left and a right label. Each side's get one of the marks."""
        limit(None, len(left) + len(right))
        row, column = ({v: i for i, v in enumerate(side)} for side in (left, right))
        ends = new_ends((row[u], len(left) + column[v]) for u, v in pairs)
        labels = [f"{marks[0]}{v}" for v in left] + [f"{marks[1]}{v}" for v in right]
        return cls(labels, ends, attributes={"bipartite": [0] * len(left) + [1] * len(right)})

    @classmethod
    def from_networkx(cls, G: Any, has_defaults: bool = False) -> "Parsed":
        """The graph that one of NetworkX's readers gave. Those for XML keep the defaults apart."""
        limit(None, len(G), G.number_of_edges())
        place = {node: v for v, node in enumerate(G)}
        ends = new_ends((place[u], place[v]) for u, v in G.edges())
        attributes = _by_name(G.nodes.values(), has_defaults and G.graph.get("node_default"))
        rows = [data for *_, data in G.edges(data=True)]
        of_edges = _by_name(rows, has_defaults and G.graph.get("edge_default"))
        direction = Direction.DIRECTED if G.is_directed() else Direction.UNDIRECTED
        return cls(list(G), ends, direction, attributes, of_edges, G)

    @cached_property
    def graph(self) -> Graph:
        """The simple graph, without directions."""
        return native.from_ends(len(self.labels), self.ends)

    def name_nodes(self, names: list[str]) -> None:
        """Keep the names as the attribute ``label``, and make them the labels if all differ."""
        self.attributes["label"] = list(names)
        if len(set(names)) == len(names):
            self.labels = names

    def frozen(self) -> "Frozen":
        """The same with its labels, attributes and arcs. Solvers take it in place of ``G``."""
        from nx_clawds.core.adapters import Frozen

        is_directed = self.direction is Direction.DIRECTED
        arcs = native.from_arcs(len(self.labels), self.ends) if is_directed else None
        edges = self.ends, self.edge_attributes
        return Frozen(self.graph, self.labels, "networkx", self.attributes, arcs, *edges)

    def build(self, library: "Library") -> "AnyGraph":
        """The caller's graph. In igraph the labels are the attribute ``name``, as strings."""
        import networkx as nx

        from nx_clawds.core.adapters import build

        if library == "networkx" and self.original is not None:
            return self.original
        labels, directed = self.labels, self.direction is Direction.DIRECTED
        names: Any = {"name": list(map(str, labels))} if library == "igraph" else {}
        attributes = {**names, **self.attributes}
        G = build(library, labels, edges_of(self.ends), directed=directed, attributes=attributes)
        if library == "igraph":
            for name, values in self.edge_attributes.items():
                G.es[name] = values
            is_whole = self.edge_attributes or self.original is not None
            return G if is_whole else G.simplify(loops=False)  # as a networkx.Graph is
        if self.edge_attributes and G.number_of_edges() < len(self.ends) // 2:
            G = (nx.MultiDiGraph if directed else nx.MultiGraph)(nx.create_empty_copy(G))
        for i, (u, v) in enumerate(edges_of(self.ends) if self.edge_attributes else ()):
            data = {name: x[i] for name, x in self.edge_attributes.items() if x[i] is not None}
            G.add_edges_from([(labels[u], labels[v], data)])
        return G
