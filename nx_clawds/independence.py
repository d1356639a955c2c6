"""Independent sets: sets of pairwise non-adjacent vertices."""

from collections.abc import Hashable, Iterable
from functools import partial

from nx_clawds.core import verify
from nx_clawds.core.adapters import AnyGraph, Node, freeze
from nx_clawds.core.answer import answer
from nx_clawds.core.arguments import optional_size
from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.log import Step
from nx_clawds.engine.problems import independent_set as engine
from nx_clawds.engine.problems.heaviest_set import heaviest_set
from nx_clawds.kernels import native
from nx_clawds.structure import independent_set as polynomial
from nx_clawds.structure.claws import require_claw_free


@heeds_ctrl_c
def claw_free_independent_set(
    G: AnyGraph,
    k: int | None = None,
    *,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[Node] | None:
    """Return a maximum independent set of a claw-free graph, in O(n⁴) time.

    Local rules after Lovász and Plummer shrink the graph to a line graph, where one maximum
    matching finishes. On sparse graphs the time is close to linear.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int, optional
        Ask only for an independent set of at least ``k`` nodes.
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
        The nodes, or for igraph or a matrix the indices. None if no set has at least ``k``.

    Raises
    ------
    ClawFoundError
        If ``G`` has a claw.
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> len(claw_free_independent_set(nx.icosahedral_graph()))
    3
    """
    k = optional_size(k)
    budget = Budget(time_limit, progress, workers)
    frozen = freeze(G)
    graph = frozen.graph
    bounds = Maximum(native.greedy_independent_set(graph, []), graph.order, k)

    def solve(budget: Budget) -> None:
        with Step("claw-free independent set"):
            polynomial.improve(graph, bounds, budget)

    advice = "Call maximum_independent_set, which takes any graph."
    admit = partial(require_claw_free, frozen, budget, advice)
    is_valid = partial(verify.is_independent, graph)
    return answer(solve, bounds, budget, is_valid=is_valid, relabel=frozen.relabel, admit=admit)


@heeds_ctrl_c
def maximum_independent_set(
    G: AnyGraph,
    k: float | None = None,
    *,
    weight: Hashable | None = None,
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
    weight : str, optional
        A node attribute; a node without it weighs 1. Weights are exact where a common scale
        makes them integers, and are otherwise rounded by about 1e-9 of the optimum.
    include, exclude : iterable of nodes, optional
        Nodes that the set must hold, and nodes that it must not. The first count towards ``k``.
        Each may also be a mask: a boolean array or Series with one entry for each node.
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
