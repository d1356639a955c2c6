"""Dominating sets of any graph: of five kinds, at any distance, and with weights."""

from collections.abc import Hashable, Iterator
from functools import partial

from nx_clawds.core import verify
from nx_clawds.core.adapters import AnyGraph, Frozen, Node, freeze
from nx_clawds.core.answer import answer, require_valid
from nx_clawds.core.arguments import one_of, whole_number
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.errors import TimeLimitExceeded
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.weights import Weights, read_weights
from nx_clawds.engine import kinds
from nx_clawds.engine.balls import MOST_ENTRIES, balls_fit
from nx_clawds.engine.enumeration import lightest_covers
from nx_clawds.kernels import native


@heeds_ctrl_c
def minimum_dominating_set(
    G: AnyGraph,
    k: float | None = None,
    *,
    kind: str = "plain",
    distance: int = 1,
    weight: Hashable | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[Node] | None:
    """Return a smallest or lightest dominating set of any graph.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int or float, optional
        Ask only for a set of at most ``k`` nodes, or of at most that total weight.
    kind : {"plain", "independent", "total", "connected", "clique"}
        What else the set must be. In a total one, each member is dominated by another.
    distance : int, default 1
        A node dominates those within this many edges. Whether a set is independent, connected
        or a clique is still judged by the edges of ``G``.
    weight : str, optional
        A node attribute; a node without it weighs 1. Whole numbers are exact. Other weights are
        rounded to 12 digits of the heaviest one.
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
        The nodes, or for igraph the vertex indices. None if no set of the kind exists, or none
        within ``k``. A graph with an isolated node has no total dominating set, a disconnected
        one has no connected one, and most graphs have no dominating clique.

    Raises
    ------
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> G = nx.path_graph(6)
    >>> sorted(minimum_dominating_set(G))
    [1, 4]
    >>> sorted(minimum_dominating_set(G, kind="connected"))
    [1, 2, 3, 4]
    >>> print(minimum_dominating_set(G, kind="clique"))
    None
    >>> len(minimum_dominating_set(G, distance=3))
    1
    """
    one_of("kind", kind, kinds.KINDS)
    distance = whole_number("distance", distance, least=1)
    budget = Budget(time_limit, progress, workers)
    frozen = freeze(G)
    weights = read_weights(G, frozen, weight)
    k = weights.scale(k, at_least=False)
    if not kinds.may_exist(frozen.graph, kind):
        return None
    bounds = kinds.first_bounds(frozen.graph, kind, distance, k, weights.integers)
    return _answer(frozen, kind, distance, weights, bounds, budget)


def all_minimum_dominating_sets(
    G: AnyGraph,
    *,
    distance: int = 1,
    weight: Hashable | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> Iterator[set[Node]]:
    """Iterate over all smallest or lightest dominating sets, independent or not, each once.

    The graph is read at the call, and each set is sought only when it is asked for. The memory
    does not grow with the number of sets.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored, and parallel edges count once.
    distance : int, default 1
        A node dominates those within this many edges.
    weight : str, optional
        A node attribute; a node without it weighs 1. Whole numbers are exact. Other weights are
        rounded to 12 digits of the heaviest one.
    time_limit : float, optional
        Seconds from the call, after which the iterator raises ``TimeLimitExceeded``.
    progress : bool, default False
        Whether to show a bar with both bounds on standard error, until the first set is proven.
    workers : int, optional
        The most threads to use; by default the usable cores. With 1, the same input always
        gives the same order.

    Returns
    -------
    iterator of sets
        The nodes, or for igraph the vertex indices.

    Raises
    ------
    TimeLimitExceeded
        From the iterator, if the list is not complete in time.
    MemoryError
        From the iterator, if ``distance`` is above 1 and over 20 million pairs lie within it.

    Examples
    --------
    >>> import networkx as nx
    >>> sorted(map(sorted, all_minimum_dominating_sets(nx.path_graph(4))))
    [[0, 2], [0, 3], [1, 2], [1, 3]]
    """
    distance = whole_number("distance", distance, least=1)
    budget = Budget(time_limit, progress, workers)
    frozen = freeze(G)
    return _heeding_ctrl_c(_optima(frozen, distance, read_weights(G, frozen, weight), budget))


def _heeding_ctrl_c(optima: Iterator[set[Node]]) -> Iterator[set[Node]]:
    """Only the search for each set is ours. Between two sets the caller's code runs."""
    yield from iter(heeds_ctrl_c(lambda: next(optima, None)), None)


def _answer(
    frozen: Frozen, kind: str, distance: int, weights: Weights, bounds: Bounds, budget: Budget
) -> set[Node] | None:
    graph = frozen.graph
    return answer(
        partial(kinds.solve, graph, kind, min(distance, graph.order), bounds, budget),
        bounds,
        budget,
        is_valid=partial(verify.is_dominating_of_kind, graph, kind, distance),
        relabel=frozen.relabel,
        unscale=weights.unscale,
    )


def _optima(frozen: Frozen, distance: int, weights: Weights, budget: Budget) -> Iterator[set[Node]]:
    graph = frozen.graph
    bounds = kinds.first_bounds(graph, "plain", distance, None, weights.integers)
    first = _answer(frozen, "plain", distance, weights, bounds, budget)
    costs = weights.integers or [1] * graph.order
    try:
        if not balls_fit(graph, distance, budget):
            raise MemoryError(
                f"at distance {distance}, over {MOST_ENTRIES:,} pairs of nodes dominate each "
                "other; that is too many to list every optimum. Call minimum_dominating_set."
            )
        cover = native.domination_cover(
            graph, min(distance, graph.order), True, costs, budget.check
        )
        for optimum in lightest_covers(cover, bounds.best or [], budget):
            is_lightest = bounds.weigh(optimum) == bounds.value
            require_valid(is_lightest and verify.dominates_within(graph, optimum, distance))
            yield frozen.relabel(optimum)
    except OutOfTime:
        raise TimeLimitExceeded(first, weights.unscale(bounds.bound)) from None
