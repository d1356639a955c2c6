"""Cliques: sets of pairwise adjacent vertices."""

from collections.abc import Iterable
from functools import partial

from nx_clawds.core import verify
from nx_clawds.core.adapters import AnyGraph, Node, freeze
from nx_clawds.core.answer import answer
from nx_clawds.core.arguments import one_of, optional_size, whole_number
from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.log import Step
from nx_clawds.core.weights import Weight
from nx_clawds.engine.problems import clique as engine
from nx_clawds.engine.problems.heaviest_set import heaviest_set
from nx_clawds.fpt import clique as fpt
from nx_clawds.structure.claws import require_claw_free


@heeds_ctrl_c
def t_claw_free_clique(
    G: AnyGraph,
    k: int | None = None,
    *,
    t: int = 3,
    method: str = "auto",
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[Node] | None:
    """Return a maximum clique of a graph with no induced K(1,t).

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int, optional
        Ask only for a clique of at least ``k`` nodes.
    t : int, default 3
        The number of leaves of the excluded star.
    method : {"auto", "fpt"}
        ``"auto"`` is the fast engine. ``"fpt"`` rests on Ramsey's theorem, and takes
        (k + t − 2)^((t − 1)(k − 1)) · poly(n) time.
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
        The nodes, or for igraph or a matrix the indices. None if no clique has at least ``k``.

    Raises
    ------
    ClawFoundError
        If ``G`` has an induced K(1,t).
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> len(t_claw_free_clique(nx.line_graph(nx.star_graph(5))))
    5
    >>> len(t_claw_free_clique(nx.petersen_graph(), t=4))
    2
    """
    k = optional_size(k)
    t = whole_number("t", t, least=1)
    one_of("method", method, ("auto", "fpt"))
    budget = Budget(time_limit, progress, workers)
    frozen = freeze(G)
    graph = frozen.graph
    bounds = Maximum(*engine.first_bounds(graph, [1] * graph.order), k)

    def solve(budget: Budget) -> None:
        if method == "fpt":
            with Step("fpt"):
                fpt.solve(graph, t, bounds, budget)
        else:
            engine.solve(graph, bounds, budget)

    advice = "Call maximum_clique, which takes any graph, or pass a larger t."
    admit = partial(require_claw_free, frozen, budget, advice, t)
    is_valid = partial(verify.is_clique, graph)
    return answer(solve, bounds, budget, is_valid=is_valid, relabel=frozen.relabel, admit=admit)


@heeds_ctrl_c
def maximum_clique(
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
    """Return a largest or heaviest clique of any graph.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int or float, optional
        Ask only for a clique of at least ``k`` nodes, or of at least that total weight.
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
        The nodes, or for igraph or a matrix the indices. None if no clique reaches ``k``,
        or if none holds ``include``.

    Raises
    ------
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.lollipop_graph(4, 2)
    >>> sorted(maximum_clique(G))
    [0, 1, 2, 3]
    >>> G.nodes[5]["value"] = 3.5
    >>> sorted(maximum_clique(G, weight="value"))
    [4, 5]
    """
    budget = Budget(time_limit, progress, workers)
    return heaviest_set(engine.PROBLEM, G, k, weight, include, exclude, budget)
