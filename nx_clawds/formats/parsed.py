"""A graph as a reader gives it: in the file's own terms, and in no library's."""

import re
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
#: The number of a line, a label on it, and the labels of that node's neighbours.
Neighbours: TypeAlias = tuple[int, str, Sequence[str]]


def new_ends(edges: Iterable[tuple[int, int]] = ()) -> Ends:
    """The ends of these edges."""
    return array("i", chain.from_iterable(edges))


def edges_of(ends: Ends) -> Iterator[tuple[int, int]]:
    """The edges with these ends."""
    vertices = iter(ends)
    return zip(vertices, vertices, strict=True)


def one_way(order: int, arcs: Ends) -> "Ends | None":
    """Each edge once, if each arc has its reverse. Otherwise None."""
    edges = native.one_way(order, arcs)
    return None if edges is None else array("i", edges)


def number_in(text: str) -> int | float | str:
    """The number that a text spells, or else the text."""
    if re.fullmatch(r"[-+]?[0-9]{1,100}", text):
        return int(text)
    is_float = re.fullmatch(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?", text[:200])
    return float(text) if is_float and len(text) <= 200 else text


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
    labels: Sequence[Any]
    ends: Ends
    direction: Direction = Direction.UNDIRECTED
    #: For each node attribute, a value or None for each vertex.
    attributes: dict[Hashable, list[Any]] = field(default_factory=dict)
    #: The NetworkX graph, where its reader made one. It also has the attributes of the edges.
    original: Any = None

    @classmethod
    def from_arcs(cls, labels: Sequence[Any], arcs: Ends) -> "Parsed":
        """The graph of these arcs, which is undirected if each has its reverse."""
        edges = one_way(len(labels), arcs)
        return cls(labels, arcs, Direction.DIRECTED) if edges is None else cls(labels, edges)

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
    def from_ids(
        cls, nodes: Iterable[tuple[int | None, Any]], edges: Iterable[tuple[int | None, Any, Any]]
    ) -> "Parsed":
        """The graph of a list of ids and a list of edges between them. Each comes with its line."""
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
    def two_mode(
        cls, left: list[str], right: list[str], pairs: Iterable[tuple[int, int]]
    ) -> "Parsed":
        """The graph whose edges join a place in ``left`` to one in ``right``."""
        ends = new_ends((u, len(left) + v) for u, v in pairs)
        sides = [0] * len(left) + [1] * len(right)
        return cls(left + right, ends, Direction.UNDIRECTED, {"bipartite": sides})

    @classmethod
    def from_networkx(cls, G: Any, has_defaults: bool = False) -> "Parsed":
        """The graph that one of NetworkX's readers gave. Those for XML keep the defaults apart."""
        place = {node: v for v, node in enumerate(G)}
        ends = new_ends((place[u], place[v]) for u, v in G.edges())
        attributes = _by_name(G.nodes.values(), has_defaults and G.graph.get("node_default"))
        direction = Direction.DIRECTED if G.is_directed() else Direction.UNDIRECTED
        return cls(list(G), ends, direction, attributes, G)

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
        return Frozen(self.graph, self.labels, "networkx", self.attributes, arcs)

    def build(self, library: "Library") -> "AnyGraph":
        """The caller's graph. In igraph the labels are the attribute ``name``, as strings."""
        from nx_clawds.core.adapters import build

        directed = self.direction is Direction.DIRECTED
        edges, attributes = edges_of(self.ends), self.attributes
        if library == "networkx":
            if self.original is not None:
                return self.original
            return build(library, self.labels, edges, directed=directed, attributes=attributes)
        attributes = {"name": list(map(str, self.labels)), **attributes}
        G = build(library, self.labels, edges, directed=directed, attributes=attributes)
        if self.original is None:
            return G.simplify(loops=False)  # as a networkx.Graph merges parallel edges
        for name, values in _by_name([data for *_, data in self.original.edges.data()]).items():
            G.es[name] = values
        return G
