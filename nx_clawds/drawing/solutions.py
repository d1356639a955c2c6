"""Reading what a caller wants drawn.

Each reader returns the vertices of one kind of solution, or names the nodes that keep it from
being of that kind. Each takes about linear time.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from itertools import combinations
from typing import Any, NamedTuple, TypeAlias

from nx_clawds.core.adapters import Frozen, Node
from nx_clawds.core.graph import Adjacency, Graph
from nx_clawds.core.verify import is_clique, is_dominating, is_independent

Edge: TypeAlias = tuple[int, int]


class Reach(NamedTuple):
    """Whom a dominating set must dominate, and from how far."""

    #: None is all vertices.
    targets: set[int] | None = None
    distance: int = 1

    def is_target(self, v: int) -> bool:
        """Whether a vertex needs dominating."""
        return self.targets is None or v in self.targets

    def parents(self, arcs: Adjacency, chosen: list[int]) -> dict[int, int]:
        """For each dominated vertex outside the set, the one before it on a shortest path from the
        set. The nearest come first."""
        parents = dict.fromkeys(chosen, -1)
        layer, steps = chosen, 0
        while layer and steps < self.distance:
            found = {u: v for v in layer for u in arcs.neighbors(v) if u not in parents}
            parents |= found
            layer, steps = list(found), steps + 1
        return {u: v for u, v in parents.items() if v >= 0}


PLAIN = Reach()


def infer_kind(frozen: Frozen, items: list[Any]) -> str:
    """The kind of a solution. Nodes may be tuples, so reading the items as nodes comes first."""
    nodes = set(frozen.labels)

    def is_node(item: Any) -> bool:
        try:
            return item in nodes
        except TypeError:
            return False

    def holds_a_node(item: Any) -> bool:
        return _is_group(item) and any(map(is_node, item))

    if not all(map(is_node, items)):
        if len(items) == 2 and is_node(items[0]) and holds_a_node(items[1]):
            return "claw"
        if all(map(holds_a_node, items)):
            return "matching"
    chosen = frozen.vertices(items, "solution")
    # A largest clique often dominates, but a smallest dominating set seldom holds a triangle.
    if len(chosen) > 2 and is_clique(frozen.graph, chosen):
        return "clique"
    tests = {"dominating": is_dominating, "independent": is_independent, "clique": is_clique}
    for kind, holds in tests.items():
        if holds(frozen.graph, chosen):
            return kind
    raise ValueError(
        "solution is no dominating set, independent set or clique; give kind to learn why not"
    )


def _is_group(item: Any) -> bool:
    """Whether an item can be an edge or the leaves of a claw."""
    return isinstance(item, Collection) and not isinstance(item, str | bytes)


def read_dominating(frozen: Frozen, items: list[Any], reach: Reach = PLAIN) -> list[int]:
    """In rising order, so that the colours do not depend on the order of a set."""
    chosen = sorted(frozen.vertices(items, "solution"))
    dominated = {*chosen, *reach.parents(frozen.arcs, chosen)}
    if missed := [
        v for v in range(frozen.graph.order) if reach.is_target(v) and v not in dominated
    ]:
        label = frozen.labels[min(missed)]
        raise ValueError(f"solution is no dominating set: it does not dominate {label!r}")
    return chosen


def read_independent(frozen: Frozen, items: list[Any]) -> list[int]:
    """Vertices of which no two are adjacent."""
    chosen = frozen.vertices(items, "solution")
    _require_pairs(frozen, inner_edges(frozen.graph, chosen), "independent set", adjacent=False)
    return chosen


def read_clique(frozen: Frozen, items: list[Any]) -> list[int]:
    """Vertices of which every two are adjacent."""
    chosen = frozen.vertices(items, "solution")
    _require_pairs(frozen, combinations(chosen, 2), "clique", adjacent=True)
    return chosen


def read_matching(frozen: Frozen, items: list[Any]) -> list[int]:
    """The two ends of each edge in turn."""
    for item in items:
        if not _is_group(item) or len(item) != 2:
            raise ValueError(f"solution is no matching: {item!r} is not a pair of nodes")
    ends = _distinct(frozen, [node for pair in items for node in pair], "matching")
    _require_pairs(frozen, zip(ends[::2], ends[1::2], strict=True), "matching", adjacent=True)
    return ends


def read_claw(frozen: Frozen, items: list[Any]) -> list[int]:
    """The centre, then the leaves."""
    if len(items) != 2 or not _is_group(items[1]) or len(items[1]) == 0:
        raise ValueError("solution is no claw: it must be a pair (center, leaves)")
    center, *leaves = _distinct(frozen, [items[0], *items[1]], "claw")
    _require_pairs(frozen, ((center, leaf) for leaf in leaves), "claw", adjacent=True)
    _require_pairs(frozen, inner_edges(frozen.graph, leaves), "claw", adjacent=False)
    return [center, *leaves]


def read_choices(
    frozen: Frozen,
    chosen: list[int],
    include: Iterable[Node] | None,
    exclude: Iterable[Node] | None,
) -> tuple[list[int], list[int]]:
    """The included and the excluded vertices, which the solution must respect."""
    included, excluded = frozen.choices(include, exclude)
    if missing := set(included).difference(chosen):
        raise ValueError(f"solution lacks {frozen.labels[min(missing)]!r}, which is in include")
    if barred := set(excluded).intersection(chosen):
        raise ValueError(f"solution holds {frozen.labels[min(barred)]!r}, which is in exclude")
    return included, excluded


def _distinct(frozen: Frozen, nodes: list[Node], name: str) -> list[int]:
    """The vertices for nodes of which none may be repeated."""
    vertices = frozen.vertices(nodes, "solution")
    if len(vertices) < len(nodes):
        [(node, _)] = Counter(nodes).most_common(1)
        raise ValueError(f"solution is no {name}: it uses {node!r} more than once")
    return vertices


def _require_pairs(frozen: Frozen, pairs: Iterable[Edge], name: str, *, adjacent: bool) -> None:
    """Refuse a solution unless all the pairs are adjacent, or all are not."""
    for u, v in pairs:
        if frozen.graph.has_edge(u, v) != adjacent:
            raise ValueError(
                f"solution is no {name}: {frozen.labels[u]!r} and {frozen.labels[v]!r} "
                f"are {'not adjacent' if adjacent else 'adjacent'}"
            )


def inner_edges(graph: Graph, vertices: Sequence[int]) -> list[Edge]:
    """The edges with both ends among the vertices."""
    inside = set(vertices)
    return [(u, v) for u in vertices for v in graph.neighbors(u) if u < v and v in inside]
