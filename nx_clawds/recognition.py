"""Whether a graph is claw-free, and the structure that it has if it is.

The t-claw is the star K(1,t), and the claw is the 3-claw. A graph is t-claw-free exactly when no
neighbourhood holds t independent vertices, which is polynomial to test for each fixed t.
"""

from collections.abc import Iterable
from dataclasses import dataclass, fields

from nx_clawds.core.adapters import AnyGraph, Node, freeze
from nx_clawds.core.arguments import whole_number
from nx_clawds.core.budget import Budget
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.structure import claws, roots, simplicial
from nx_clawds.structure.independent_set import maximum_independent_set
from nx_clawds.structure.packs import find_packs, split_one_packs


@dataclass(frozen=True)
class Packs:
    """A claw-free graph, cut up by a maximum independent set. See `claw_free_packs`.

    Every node lies in exactly one of the independent set, a 1-pack and a 2-pack. No pack is empty.

    Attributes
    ----------
    independent_set : frozenset
        A maximum independent set. Its nodes are the legs of the packs.
    one_packs : dict
        For a leg, the frozenset of the nodes that see this leg and no other. Each is a clique.
    two_packs : dict
        For a frozenset of two legs, the frozenset of the nodes that see both.
    clusters : tuple of frozensets
        Disjoint cliques, each of nodes from three or more 1-packs. They hold exactly those nodes
        of 1-packs that have neighbours in two or more other 1-packs.
    """

    independent_set: frozenset[Node]
    one_packs: dict[Node, frozenset[Node]]
    two_packs: dict[frozenset[Node], frozenset[Node]]
    clusters: tuple[frozenset[Node], ...]

    def __repr__(self) -> str:
        sizes = ", ".join(f"{each.name}: {len(getattr(self, each.name))}" for each in fields(self))
        return f"<Packs with {sizes}>"


@dataclass(frozen=True)
class LineGraphRoot:
    """A graph whose edges are the nodes of a line graph. See `line_graph_root`.

    Attributes
    ----------
    graph : networkx.Graph, networkx.MultiGraph or igraph.Graph
        The root, on the nodes 0, 1, 2 and so on, none of which is isolated.
    edges : dict
        For each node of the line graph, its edge ``(u, v)`` of the root, with u < v. In a
        ``networkx.MultiGraph`` it is ``(u, v, key)``. In igraph, vertex i also has the edge id i.
    """

    graph: AnyGraph
    edges: dict[Node, tuple[int, ...]]

    def __repr__(self) -> str:
        return f"<LineGraphRoot with {len(self.edges)} edges>"


def is_claw_free(G: AnyGraph, t: int = 3) -> bool:
    """Return whether a graph has no induced star with `t` leaves.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored and parallel edges count once.
    t : int, default 3
        The number of leaves, at least 1.

    Returns
    -------
    bool
        True if no node has `t` pairwise non-adjacent neighbours.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    TypeError, ValueError
        If `G` is no graph, or `t` is no integer of at least 1.

    See Also
    --------
    find_claw : The star itself.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import is_claw_free
    >>> is_claw_free(nx.line_graph(nx.petersen_graph()))
    True
    >>> is_claw_free(nx.petersen_graph()), is_claw_free(nx.petersen_graph(), t=4)
    (False, True)
    """
    return find_claw(G, t) is None


@heeds_ctrl_c
def find_claw(G: AnyGraph, t: int = 3) -> tuple[Node, tuple[Node, ...]] | None:
    """Return an induced star with `t` leaves, or None if there is none.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored and parallel edges count once.
    t : int, default 3
        The number of leaves, at least 1.

    Returns
    -------
    (center, leaves) or None
        A node, and a tuple of `t` of its neighbours of which no two are adjacent.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    TypeError, ValueError
        If `G` is no graph, or `t` is no integer of at least 1.

    See Also
    --------
    is_claw_free : Only the answer.

    Notes
    -----
    The search is polynomial for each fixed `t`. Its worst case is exponential in `t`.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import find_claw
    >>> center, leaves = find_claw(nx.star_graph(3))
    >>> center, sorted(leaves)
    (0, [1, 2, 3])
    >>> find_claw(nx.cycle_graph(5)) is None
    True
    """
    t = whole_number("t", t, least=1)
    frozen = freeze(G)
    claw = claws.find_claw(frozen.graph, t, Budget())
    if claw is None:
        return None
    center, leaves = claw
    return frozen.labels[center], tuple(frozen.labels[v] for v in leaves)


@heeds_ctrl_c
def claw_free_packs(G: AnyGraph) -> Packs:
    """Return a maximum independent set of a claw-free graph, with its packs and clusters.

    Each node outside the independent set has one or two neighbours in it, called its legs. The
    nodes with the same legs form a pack. This is the structure on which
    ``claw_free_dominating_set(G, method="fpt")`` works.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected claw-free graph. Loops are ignored and parallel edges count once.

    Returns
    -------
    Packs
        A frozen dataclass with the fields ``independent_set`` (a frozenset), ``one_packs`` (a dict
        from a leg to a frozenset), ``two_packs`` (a dict from a frozenset of two legs to a
        frozenset) and ``clusters`` (a tuple of frozensets). Empty packs are left out.

    Raises
    ------
    ClawFoundError
        If `G` has a claw.
    NetworkXNotImplemented
        If `G` is directed.
    TypeError
        If `G` is no graph.

    See Also
    --------
    claw_free_independent_set : Only the independent set.
    draw_packs : A picture of the result.

    Notes
    -----
    Once the independent set is found, time and memory are linear.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import claw_free_packs
    >>> packs = claw_free_packs(nx.path_graph(5))
    >>> sorted(packs.independent_set)
    [0, 2, 4]
    >>> packs.two_packs[frozenset({0, 2})]
    frozenset({1})
    >>> packs.one_packs, packs.clusters
    ({}, ())
    """
    frozen, budget = freeze(G), Budget()
    claws.require_claw_free(frozen, budget, "Packs are defined only for claw-free graphs.")
    independent = maximum_independent_set(frozen.graph, budget)
    packs = find_packs(frozen.graph, independent, budget)

    def nodes(vertices: Iterable[int]) -> frozenset[Node]:
        return frozenset(frozen.relabel(vertices))

    return Packs(
        nodes(independent),
        {frozen.labels[legs[0]]: nodes(pack) for legs, pack in packs.items() if len(legs) == 1},
        {nodes(legs): nodes(pack) for legs, pack in packs.items() if len(legs) == 2},
        tuple(map(nodes, split_one_packs(frozen.graph, packs, budget).clusters)),
    )


@heeds_ctrl_c
def line_graph_root(G: AnyGraph, *, multigraph: bool = False) -> LineGraphRoot | None:
    """Return a graph whose line graph is `G`, or None if there is none.

    Two nodes of `G` are adjacent exactly when their edges of the root share an end. That is
    verified before the root is returned.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored and parallel edges count once.
    multigraph : bool, default False
        Whether the root may have parallel edges. If so, all adjacent nodes with the same other
        neighbours (twins) become parallel edges, even if there is a simple root.

    Returns
    -------
    LineGraphRoot or None
        A frozen dataclass with the fields ``graph``, the root in the library of `G`, and ``edges``,
        a dict from each node of `G` to its edge of the root.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    TypeError
        If `G` is no graph, or `multigraph` is no bool.

    See Also
    --------
    draw_root : A picture of the result.

    Notes
    -----
    Time and memory are linear. Each component of `G` gives one of the root, and an isolated node
    gives a lone edge. A connected graph has only one simple root, up to isomorphism, except that a
    triangle has two (Whitney). It gets the star K(1,3), or with `multigraph` three parallel edges.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import line_graph_root
    >>> root = line_graph_root(nx.path_graph("abc"))
    >>> nx.is_isomorphic(root.graph, nx.path_graph(4))
    True
    >>> set(root.edges["a"]).isdisjoint(root.edges["c"])
    True
    >>> line_graph_root(nx.star_graph(3)) is None
    True
    """
    if not isinstance(multigraph, bool):
        raise TypeError(f"multigraph must be True or False, not {multigraph!r}")
    frozen = freeze(G)
    root = roots.find_root(frozen.graph, multigraph, Budget())
    if root is None:
        return None
    graph, edges = roots.in_library(root, frozen.library, multigraph)
    return LineGraphRoot(graph, dict(zip(frozen.labels, edges, strict=True)))


@heeds_ctrl_c
def find_simplicial_clique(G: AnyGraph) -> set[Node] | None:
    """Return a simplicial clique, or None if there is none.

    A clique is simplicial if it is not empty and, for each of its nodes, the neighbours outside
    the clique form a clique.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph, which need not be claw-free. Loops are ignored and parallel edges
        count once.

    Returns
    -------
    set or None
        The nodes of one such clique, which need be neither smallest nor maximal.

    Raises
    ------
    NetworkXNotImplemented
        If `G` is directed.
    TypeError
        If `G` is no graph.

    Notes
    -----
    The time is polynomial. A spin model is solvable by free fermions if its frustration graph is
    connected and claw-free and has a simplicial clique (Chapman, Elman and Mann, arXiv:2305.15625).
    For that test, pass each component of a disconnected graph on its own.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import find_simplicial_clique
    >>> len(find_simplicial_clique(nx.cycle_graph(5)))
    2
    >>> find_simplicial_clique(nx.icosahedral_graph()) is None
    True
    """
    frozen = freeze(G)
    clique = simplicial.find_simplicial_clique(frozen.graph, Budget())
    return None if clique is None else frozen.relabel(clique)
