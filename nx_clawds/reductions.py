"""Theorem 2: Dominating Set is W[2]-hard on 4-claw-free graphs, by two reductions.

Red-Blue Dominating Set asks whether at most k red vertices of a bipartite graph dominate all blue
ones. Its colourful form gives each red vertex one of k colours, and asks for one vertex of each.
The first reduction (``lem:crbds-hard``) makes k copies of the red side, in O(k(n + m)) time. The
second (``lem:c4-free-ds-hard``) makes each side a clique, in O(n²) time.

New vertices are the least whole numbers that the given graph does not use, so one rule serves
both libraries. No attribute is copied.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, count, islice
from typing import TypeAlias

from nx_clawds.core.adapters import AnyGraph, Frozen, Library, Node, build, freeze, library_of
from nx_clawds.core.arguments import whole_number
from nx_clawds.core.graph import Graph
from nx_clawds.core.verify import undominated

#: Maps a solution back. Pickles name the function behind it, so it is never a closure.
_Lift: TypeAlias = Callable[[Iterable[Node]], set[Node]]


@dataclass(frozen=True, eq=False, repr=False)
class Reduction:
    """An instance with the same answer as the one that it was made from.

    Attributes
    ----------
    graph : networkx.Graph or igraph.Graph
        The new graph, of the given graph's library.
    k : int
        The new parameter. It is never larger than the given one.
    """

    graph: AnyGraph
    k: int
    _lift: _Lift

    def __repr__(self) -> str:
        G = self.graph
        n, m = (G.vcount(), G.ecount()) if library_of(G) == "igraph" else (len(G), G.size())
        return f"<{type(self).__name__} with nodes: {n}, edges: {m}, k: {self.k}>"

    def lift(self, solution: Iterable[Node]) -> set[Node]:
        """Turn a solution of the new instance into one of the given instance.

        Later changes to either graph have no effect on this method.

        Parameters
        ----------
        solution : iterable of nodes
            Nodes of `graph` that solve the new instance.

        Returns
        -------
        set
            Red nodes of the given graph.

        Raises
        ------
        ValueError
            If `solution` is no solution. The message says why.

        Examples
        --------
        >>> import networkx as nx
        >>> from nx_clawds import red_blue_to_four_claw_free
        >>> red_blue_to_four_claw_free(nx.path_graph("abc"), red={"b"}, k=1).lift({"b"})
        {'b'}
        """
        return self._lift(solution)


@dataclass(frozen=True, eq=False, repr=False)
class ColourfulReduction(Reduction):
    """A reduction to Colourful Red-Blue Dominating Set.

    Attributes
    ----------
    colours : dict
        The colour, from 0 to ``k - 1``, of each red node of `graph`. The other nodes are blue.
    """

    colours: dict[Node, int]


def red_blue_to_colourful(G: AnyGraph, red: Iterable[Node], k: int) -> ColourfulReduction:
    """Reduce Red-Blue Dominating Set to its colourful form.

    The result has `k` copies of the red side, one in each colour. The first copy and the blue
    side keep their nodes. If `k` is above the number of red nodes, it is lowered to that number,
    and each red node gets a colour of its own in place of copies. If `k` is 0, only the blue side
    is left, and igraph numbers it anew.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected bipartite graph. Loops are ignored and parallel edges count once.
    red : iterable of nodes
        One side of `G`. All other nodes are blue.
    k : int
        The question is whether at most `k` red nodes dominate all blue ones.

    Returns
    -------
    ColourfulReduction
        Has ``graph``, ``colours`` and ``k``. Its ``lift(solution)`` takes one node of each colour,
        which together dominate the blue ones, and returns at most `k` red nodes of `G` that do.

    Raises
    ------
    ValueError
        If an edge lies inside one side, `red` holds an unknown node, or `k` is negative.
    NetworkXNotImplemented
        If `G` is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import red_blue_to_colourful
    >>> reduction = red_blue_to_colourful(nx.path_graph("abcde"), red={"b", "d"}, k=2)
    >>> reduction.colours
    {'b': 0, 'd': 0, 0: 1, 1: 1}
    >>> sorted(reduction.lift({"b", 1}))
    ['b', 'd']
    """
    k = whole_number("k", k)
    given = freeze(G)
    reds = sorted(given.vertices(red, "red"))
    blues = _blue_side(given, reds)
    classes = [[v] for v in reds] if k > len(reds) else [reds] * k

    # Vertex i of the new graph stands for origin[i]. The kept vertices come first.
    kept = list(range(given.graph.order)) if classes else blues
    origin = list(kept)
    colour_of: dict[int, int] = {}
    for colour, members in enumerate(classes):
        for v in members:
            if v in colour_of:
                colour_of[len(origin)] = colour
                origin.append(v)
            else:
                colour_of[v] = colour
    edges = [(v, blue) for v in colour_of for blue in given.graph.neighbors(origin[v])]
    made = _instance(given, kept, len(origin) - len(kept), edges)
    lift = partial(
        _lift_colourful, made, colour_of, len(classes), [given.labels[v] for v in origin]
    )
    colours = {made.labels[v]: colour for v, colour in colour_of.items()}
    return ColourfulReduction(_thaw(made), len(classes), lift, colours)


def colourful_to_four_claw_free(G: AnyGraph, colours: Mapping[Node, Hashable], k: int) -> Reduction:
    """Reduce Colourful Red-Blue Dominating Set to Dominating Set on a 4-claw-free graph.

    Each side becomes a clique, and each colour class gets a new node joined to all its members.
    The nodes of `G` are kept. The result has the same answer for Connected Dominating Set and
    Dominating Clique (``cor:cds-domclique-4claw-free-hard``).

    With fewer than `k` colours a class is empty, so the answer is NO. The result is then the
    smallest such instance: one new node, and ``k = 0``.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected bipartite graph. Loops are ignored and parallel edges count once.
    colours : mapping
        The colour, any hashable, of each red node. All other nodes are blue.
    k : int
        The question is whether `k` red nodes of different colours dominate all blue ones.

    Returns
    -------
    Reduction
        Has ``graph`` and ``k``. Its ``lift(solution)`` takes a dominating set of at most ``k``
        nodes, and returns one red node of `G` in each colour, which dominate the blue ones.

    Raises
    ------
    ValueError
        If an edge lies inside one side, `colours` holds an unknown node or more than `k` colours,
        or `k` is negative.
    NetworkXNotImplemented
        If `G` is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import colourful_to_four_claw_free, is_claw_free
    >>> reduction = colourful_to_four_claw_free(nx.path_graph("abcde"), {"b": "x", "d": "y"}, k=2)
    >>> list(reduction.graph), is_claw_free(reduction.graph, t=4)
    (['a', 'b', 'c', 'd', 'e', 0, 1], True)
    >>> sorted(reduction.lift({"b", "d"}))
    ['b', 'd']
    """
    k = whole_number("k", k)
    given = freeze(G)
    classes = _colour_classes(given, colours, k)
    reds = [v for members in classes for v in members]
    blues = _blue_side(given, reds)
    n = given.graph.order
    if len(classes) < k:
        made, k = _instance(given, [], 1, []), 0
    else:
        # Each neighbourhood is covered by three cliques: the two sides, and one guard.
        edges = [*given.graph.edges(), *combinations(reds, 2), *combinations(blues, 2)]
        edges += [(n + i, v) for i, members in enumerate(classes) for v in members]
        made = _instance(given, range(n), k, edges)
    # The k guards have disjoint closed neighbourhoods, so each holds one vertex of a solution, and
    # no blue vertex is in it. A guard dominates no more than any member of its class.
    origin = [*given.labels, *(given.labels[members[0]] for members in classes)]
    return Reduction(_thaw(made), k, partial(_lift_dominating, made, k, origin))


def red_blue_to_four_claw_free(G: AnyGraph, red: Iterable[Node], k: int) -> Reduction:
    """Reduce Red-Blue Dominating Set to Dominating Set on a 4-claw-free graph.

    This is :func:`red_blue_to_colourful` followed by :func:`colourful_to_four_claw_free`. The
    result has the same answer for Connected Dominating Set and Dominating Clique. With r red and b
    blue nodes and ``k <= r``, it has ``k*r + b + k`` nodes, and both sides are cliques.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected bipartite graph. Loops are ignored and parallel edges count once.
    red : iterable of nodes
        One side of `G`. All other nodes are blue.
    k : int
        The question is whether at most `k` red nodes dominate all blue ones.

    Returns
    -------
    Reduction
        Has ``graph`` and ``k``. Its ``lift(solution)`` takes a dominating set of at most ``k``
        nodes, and returns at most `k` red nodes of `G` that dominate the blue ones.

    Raises
    ------
    ValueError
        If an edge lies inside one side, `red` holds an unknown node, or `k` is negative.
    NetworkXNotImplemented
        If `G` is directed.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import minimum_dominating_set, red_blue_to_four_claw_free
    >>> reduction = red_blue_to_four_claw_free(nx.path_graph("abcde"), red={"b", "d"}, k=2)
    >>> sorted(reduction.lift(minimum_dominating_set(reduction.graph, reduction.k)))
    ['b', 'd']
    """
    first = red_blue_to_colourful(G, red, k)
    second = colourful_to_four_claw_free(first.graph, first.colours, first.k)
    return Reduction(second.graph, second.k, partial(_lift_twice, second._lift, first._lift))


class _Instance(Frozen):
    """A new instance, kept apart from the caller's copy so that a lift can check solutions."""

    __slots__ = ()

    def __init__(
        self, labels: Sequence[Node], edges: Sequence[tuple[int, int]], library: Library
    ) -> None:
        super().__init__(Graph(len(labels), edges), labels, library)

    def __reduce__(self) -> tuple[object, ...]:
        return _Instance, (self.labels, self.graph.edges(), self.library)


def _lift_colourful(
    made: Frozen,
    colour_of: Mapping[int, int],
    k: int,
    origin: Sequence[Node],
    solution: Iterable[Node],
) -> set[Node]:
    """The ``origin`` of each vertex of a colourful set that dominates the blue side."""
    chosen = made.vertices(solution, "solution")
    _require_colourful(made, chosen, colour_of, k)
    _require_dominated(made, chosen, (v for v in range(made.graph.order) if v not in colour_of))
    return {origin[v] for v in chosen}


def _lift_dominating(
    made: Frozen, k: int, origin: Sequence[Node], solution: Iterable[Node]
) -> set[Node]:
    """The ``origin`` of each vertex of a dominating set of at most ``k``."""
    chosen = made.vertices(solution, "solution")
    if len(chosen) > k:
        raise ValueError(f"solution has size {len(chosen)}, which is more than k = {k}")
    _require_dominated(made, chosen, range(made.graph.order))
    return {origin[v] for v in chosen}


def _lift_twice(inner: _Lift, outer: _Lift, solution: Iterable[Node]) -> set[Node]:
    return outer(inner(solution))


def _blue_side(given: Frozen, reds: Sequence[int]) -> list[int]:
    """The vertices that are not red. Every edge must join the two sides."""
    red = set(reds)
    for u, v in given.graph.edges():
        if (u in red) == (v in red):
            raise ValueError(
                f"the edge {(given.labels[u], given.labels[v])!r} joins two "
                f"{'red' if u in red else 'blue'} nodes; each edge must join a red and a blue node"
            )
    return [v for v in range(given.graph.order) if v not in red]


def _colour_classes(given: Frozen, colours: Mapping[Node, Hashable], k: int) -> list[list[int]]:
    """The vertices of each colour that is used."""
    if not isinstance(colours, Mapping):
        raise TypeError(f"colours must map red nodes to colours, not be a {type(colours).__name__}")
    classes: dict[Hashable, list[int]] = {}
    for v in sorted(given.vertices(colours.keys(), "colours")):
        node = given.labels[v]
        try:
            classes.setdefault(colours[node], []).append(v)
        except TypeError:
            raise TypeError(f"the colour {colours[node]!r} of {node!r} is not hashable") from None
    if len(classes) > k:
        raise ValueError(f"colours has {len(classes)} different colours, but k is {k}")
    return list(classes.values())


def _instance(
    given: Frozen, kept: Sequence[int], added: int, edges: Sequence[tuple[int, int]]
) -> Frozen:
    """A graph on the ``kept`` vertices of ``given`` followed by ``added`` new ones."""
    if given.library == "igraph":
        return _Instance(range(len(kept) + added), edges, "igraph")
    # 7 and "7" are different nodes, but would be one in a file.
    used = set(given.labels)
    unused = (i for i in count() if i not in used and str(i) not in used)
    return _Instance([*(given.labels[v] for v in kept), *islice(unused, added)], edges, "networkx")


def _thaw(made: Frozen) -> AnyGraph:
    """The caller's own copy of a graph."""
    return build(made.library, made.labels, made.graph.edges())


def _require_colourful(
    made: Frozen, chosen: Sequence[int], colour_of: Mapping[int, int], k: int
) -> None:
    """Refuse a solution that is not one red vertex of each colour."""
    seen = set()
    for v in chosen:
        if v not in colour_of:
            raise ValueError(f"solution holds the blue node {made.labels[v]!r}")
        if colour_of[v] in seen:
            raise ValueError(f"solution holds two nodes of colour {colour_of[v]}")
        seen.add(colour_of[v])
    if len(seen) < k:
        raise ValueError(f"solution holds no node of colour {min(set(range(k)) - seen)}")


def _require_dominated(made: Frozen, chosen: Sequence[int], targets: Iterable[int]) -> None:
    """Refuse a solution that misses one of the ``targets``."""
    if missed := undominated(made.graph, chosen).intersection(targets):
        raise ValueError(f"solution does not dominate the node {made.labels[min(missed)]!r}")
