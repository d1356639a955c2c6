"""Smallest maximal matchings, which are also minimum edge dominating sets."""

from functools import partial

from nx_clawds.core.adapters import AnyGraph, Node, freeze
from nx_clawds.core.answer import answer
from nx_clawds.core.arguments import optional_size
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.engine.problems import matching as engine
from nx_clawds.kernels import native


@heeds_ctrl_c
def minimum_maximal_matching(
    G: AnyGraph,
    k: int | None = None,
    *,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[tuple[Node, Node]] | None:
    """Return a smallest maximal matching of any graph. No edge dominating set is smaller.

    This is domination in the line graph, which is never built.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int, optional
        Ask only for a maximal matching of at most ``k`` edges.
    time_limit : float, optional
        Seconds after which ``TimeLimitExceeded`` is raised, with ``.best`` and ``.bound``.
    progress : bool, default False
        Whether to show a bar with both bounds on standard error.
    workers : int, optional
        The most threads to use; by default the usable cores. With 1, the same input always
        gives the same set.

    Returns
    -------
    set of pairs, or None
        The edges, as pairs of nodes or of indices. None if no matching has at most ``k``.

    Raises
    ------
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> minimum_maximal_matching(nx.path_graph(4))
    {(1, 2)}
    """
    k = optional_size(k)
    budget = Budget(time_limit, progress, workers)
    frozen = freeze(G)
    graph, labels = frozen.graph, frozen.labels
    bounds = Minimum(*engine.first_bounds(graph), k)
    return answer(
        partial(engine.solve, graph, bounds),
        bounds,
        budget,
        size=graph.size,
        polish=partial(engine.as_matching, graph),
        is_valid=partial(engine.is_valid, graph),
        relabel=lambda edges: {(labels[u], labels[v]) for u, v in native.edge_ends(graph, edges)},
    )
