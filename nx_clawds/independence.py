"""Independent sets: sets of pairwise non-adjacent vertices."""

from collections.abc import Iterable

from nx_clawds.core.adapters import AnyGraph, Node
from nx_clawds.core.budget import Budget
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.weights import Weight
from nx_clawds.engine.problems import independent_set as engine
from nx_clawds.engine.problems.heaviest_set import heaviest_set


@heeds_ctrl_c
def claw_free_independent_set(
    G: AnyGraph,
    k: float | None = None,
    *,
    weight: Weight = None,
    include: Iterable[Node] | None = None,
    exclude: Iterable[Node] | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[Node] | None:
    """Return a largest or heaviest independent set of a claw-free graph.

    Without weights the time is O(n⁴): local rules after Lovász and Plummer shrink the graph to a
    line graph, where one maximum matching finishes. On sparse graphs it is close to linear.

    With weights the graph is cut into strips. A dynamic program solves each, and one heaviest
    matching joins them. That is about as fast, but not proven polynomial: a component on which the
    program outgrows its cap goes to the general search.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int or float, optional
        Ask only for a set of at least ``k`` nodes, or of at least that total weight.
    weight, include, exclude : optional
        As in :func:`maximum_independent_set`.
    time_limit : float, optional
        Seconds after which ``TimeLimitExceeded`` is raised, with ``.best`` and ``.bound``.
    progress : bool, default False
        Whether to show a bar with both bounds on standard error.
    workers : int, optional
        The most threads to use; by default the usable cores. With 1, the same input always
        gives the same set.

    Returns
    -------
    set or None
        The nodes, or for igraph or a matrix the indices. None if no set reaches ``k``,
        or if none holds ``include``.

    Raises
    ------
    ClawFoundError
        If ``G`` has a claw, even among the excluded nodes.
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> len(claw_free_independent_set(nx.icosahedral_graph()))
    3
    >>> G = nx.path_graph(3)
    >>> nx.set_node_attributes(G, {0: 2, 1: 5, 2: 2}, "rate")
    >>> claw_free_independent_set(G, weight="rate")
    {1}
    >>> sorted(claw_free_independent_set(G, weight="rate", exclude=[1]))
    [0, 2]
    """
    budget = Budget(time_limit, progress, workers)
    return heaviest_set(engine.CLAW_FREE_PROBLEM, G, k, weight, include, exclude, budget)


@heeds_ctrl_c
def maximum_independent_set(
    G: AnyGraph,
    k: float | None = None,
    *,
    weight: Weight = None,
    include: Iterable[Node] | None = None,
    exclude: Iterable[Node] | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[Node] | None:
    """Return a largest or heaviest independent set of any graph.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int or float, optional
        Ask only for a set of at least ``k`` nodes, or of at least that total weight.
    weight : str, mapping, Series, list, array or function, optional
        The name of a node attribute, where a node without it weighs 1. Or a number for every node:
        by node, in the order of the nodes, or as a function of the node. Weights are exact where a
        common scale makes them integers, and are otherwise rounded by about 1e-9 of the optimum.
    include, exclude : iterable of nodes, optional
        Nodes that the set must hold, and nodes that it must not. The first count towards ``k``.
        Each may also be a mask: a boolean array or Series with one entry for each node.
        In igraph, a string is a vertex's ``name``.
    time_limit : float, optional
        Seconds after which ``TimeLimitExceeded`` is raised, with ``.best`` and ``.bound``.
    progress : bool, default False
        Whether to show a bar with both bounds on standard error.
    workers : int, optional
        The most threads to use; by default the usable cores. With 1, the same input always
        gives the same set.

    Returns
    -------
    set or None
        The nodes, or for igraph or a matrix the indices. None if no set reaches ``k``,
        or if none holds ``include``.

    Raises
    ------
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> len(maximum_independent_set(nx.petersen_graph()))
    4
    """
    budget = Budget(time_limit, progress, workers)
    return heaviest_set(engine.PROBLEM, G, k, weight, include, exclude, budget)
