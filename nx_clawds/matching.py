"""Smallest maximal matchings, which are also minimum edge dominating sets, and lightest ones."""

from collections.abc import Hashable
from functools import partial
from typing import TypeAlias

from nx_clawds.core.adapters import AnyGraph, Frozen, Node, freeze
from nx_clawds.core.answer import answer
from nx_clawds.core.arguments import optional_size
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.core.edges import edge_values
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.near_misses import set_that_meets
from nx_clawds.core.rescaling import lightest
from nx_clawds.core.scaling import UNWEIGHTED, Scale
from nx_clawds.core.weights import Exact, exact
from nx_clawds.engine.problems import matching, weighted_matching
from nx_clawds.kernels import native

_Matching: TypeAlias = set[tuple[Node, Node]]


@heeds_ctrl_c
def minimum_maximal_matching(
    G: AnyGraph,
    k: float | None = None,
    *,
    weight: Hashable | None = None,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[tuple[Node, Node]] | None:
    """Return a smallest or lightest maximal matching of any graph.

    This is independent domination in the line graph, which is never built. No edge dominating set
    has fewer edges than a smallest maximal matching, but one may weigh less than a lightest.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int or float, optional
        Ask only for a maximal matching of at most ``k`` edges, or of at most that total weight.
    weight : str, optional
        An attribute that each edge has, and that is not negative; ``"weight"`` for the entries of a
        matrix. Of parallel edges the lightest counts. Weights are exact where a common scale
        makes them integers, and are otherwise rounded by about 1e-9 of the optimum.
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
        The edges, as pairs of nodes or of indices. None if no matching meets ``k``.

    Raises
    ------
    TimeLimitExceeded
        If the answer is not proven in time.

    Examples
    --------
    >>> import networkx as nx
    >>> minimum_maximal_matching(nx.path_graph(4))
    {(1, 2)}
    >>> G = nx.Graph([(0, 1, {"cost": 1}), (1, 2, {"cost": 5}), (2, 3, {"cost": 1})])
    >>> sorted(minimum_maximal_matching(G, weight="cost"))
    [(0, 1), (2, 3)]
    """
    budget = Budget(time_limit, progress, workers)
    frozen = freeze(G)
    if weight is None:
        return _solve(frozen, optional_size(k), budget, UNWEIGHTED, None)[0]
    weights, labels = edge_values(G, frozen, weight), frozen.labels
    pairs = [(labels[u], labels[v]) for u, v in frozen.graph.edges()]
    search = partial(_search, frozen, weights, budget)
    return set_that_meets(k, search, pairs, weights, ([], []), budget, at_least=False)


def _search(
    frozen: Frozen,
    weights: list[Exact],
    budget: Budget,
    k: Exact | float | None,
    included: list[int],
    excluded: list[int],
) -> _Matching | None:
    """Edges are chosen in advance only under a finite ``k``, so a weight above it bars an edge.

    A maximal matching holds an edge whose neighbours are all barred.
    """
    if included or excluded:
        assert k is not None
        graph = frozen.graph
        ends = {v for pair in native.edge_ends(graph, included) for v in pair}
        touching = {edge for edge, pair in enumerate(graph.edges()) if not ends.isdisjoint(pair)}
        barred, too_heavy = touching.difference(included).union(excluded), 2 * exact(k) + 1
        weights = [too_heavy if edge in barred else w for edge, w in enumerate(weights)]
    return lightest(partial(_solve, frozen, k, budget), weights, included, k)


def _solve(
    frozen: Frozen, k: Exact | float | None, budget: Budget, scale: Scale, start: list[int] | None
) -> tuple[_Matching | None, list[int]]:
    graph, labels, weights = frozen.graph, frozen.labels, scale.integers
    if weights is None or set(weights) <= {1}:
        first, solve = matching.first_bounds(graph), matching.solve
    else:
        first, solve = weighted_matching.first_bounds(graph, weights), weighted_matching.solve
    bounds = Minimum(*first, scale.at_most(k), weights)
    if start is not None:
        bounds.offer(matching.as_matching(graph, start))
    found = answer(
        partial(solve, graph, bounds),
        bounds,
        budget,
        size=graph.size,
        polish=partial(matching.as_matching, graph),
        is_valid=partial(matching.is_valid, graph),
        relabel=lambda edges: {(labels[u], labels[v]) for u, v in native.edge_ends(graph, edges)},
        scale=scale,
    )
    return found, (bounds.best or []) if scale.slack else []
