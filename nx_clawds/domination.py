"""Dominating sets: every vertex is in the set or next to it."""

from collections.abc import Iterable
from functools import partial
from logging import INFO

import networkx as nx

from nx_clawds.core import verify
from nx_clawds.core.adapters import AnyGraph, Frozen, Node, freeze
from nx_clawds.core.answer import answer, require_valid
from nx_clawds.core.arguments import one_of, optional_size
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.log import Step, logger
from nx_clawds.engine.portfolio.tuning import SMALL_ORDER
from nx_clawds.engine.problems import domination as engine
from nx_clawds.fpt import domination as fpt
from nx_clawds.kernels import native
from nx_clawds.structure.claws import require_claw_free

_ADVICE = "Call minimum_dominating_set, which takes any graph."


def claw_free_dominating_set(
    G: AnyGraph,
    k: int | None = None,
    *,
    method: str = "auto",
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[Node] | None:
    """Return a minimum dominating set of a claw-free graph. It is also independent.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    k : int, optional
        Ask only for a dominating set of at most ``k`` nodes.
    method : {"auto", "fpt"}
        ``"auto"`` is the fast engine. ``"fpt"`` is the algorithm of [1]_, which takes
        2^O(k²) · poly(n) time and polynomial space. It solves the components one by one, so the
        exponent is that of a single component.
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
        The nodes, or for igraph or a matrix the indices. None if no set has at most ``k``.

    Raises
    ------
    ClawFoundError
        If ``G`` has a claw.
    TimeLimitExceeded
        If the answer is not proven in time.

    References
    ----------
    .. [1] Cygan, Philip, Pilipczuk, Pilipczuk and Wojtaszczyk, "Dominating Set is Fixed Parameter
       Tractable in Claw-free Graphs", arXiv:1011.6239.

    Examples
    --------
    >>> import networkx as nx
    >>> len(claw_free_dominating_set(nx.cycle_graph(9)))
    3
    >>> print(claw_free_dominating_set(nx.cycle_graph(9), k=2))
    None
    """
    k = optional_size(k)
    one_of("method", method, ("auto", "fpt"))
    budget = Budget(time_limit, progress, workers)
    # A small graph is done in microseconds, of which guarding Ctrl-C would take a third.
    is_small = type(G) is nx.Graph and len(G) <= SMALL_ORDER
    frozen = freeze(G) if is_small else _guarded_freeze(G)
    is_watched = progress or logger.isEnabledFor(INFO)
    if method == "auto" and not is_watched and (small := _small_optimum(frozen)) is not None:
        return frozen.relabel(small) if k is None or len(small) <= k else None
    return _search(frozen, k, method, budget)


_guarded_freeze = heeds_ctrl_c(freeze)


@heeds_ctrl_c
def _search(frozen: Frozen, k: int | None, method: str, budget: Budget) -> set[Node] | None:
    graph = frozen.graph
    greedy, fewest = engine.first_bounds(graph)
    bounds = Minimum(greedy, fewest if method == "auto" else 0, k)  # "fpt" proves its own bounds

    def solve(budget: Budget) -> None:
        if method == "fpt":
            with Step("fpt"):
                fpt.solve(graph, bounds, budget)
        else:
            engine.solve(graph, bounds, budget, claw_free=True)

    return answer(
        solve,
        bounds,
        budget,
        size=graph.size,
        polish=lambda dominating: native.make_independent(graph, dominating, []),
        is_valid=partial(verify.is_independent_dominating, graph),
        relabel=frozen.relabel,
        admit=partial(require_claw_free, frozen, budget, _ADVICE),
    )


def _small_optimum(frozen: Frozen) -> list[int] | None:
    """The short way for a small graph, where setting up the engine would cost the most."""
    optimum = engine.small_optimum(frozen.graph)
    if optimum is not None:
        require_claw_free(frozen, Budget(), _ADVICE)  # too short to need the caller's time limit
        require_valid(verify.is_independent_dominating(frozen.graph, optimum))
    return optimum


def make_independent(G: AnyGraph, D: Iterable[Node], keep: Iterable[Node] = ()) -> set[Node]:
    """Turn a dominating set of a claw-free graph into an independent one that is no larger.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        An undirected graph. Loops are ignored, and parallel edges count once.
    D : iterable of nodes
        A dominating set.
    keep : iterable of nodes
        An independent subset of ``D`` that the result must hold.

    Returns
    -------
    set
        An independent dominating set with ``keep`` in it, and at most as many nodes as ``D``.

    Raises
    ------
    ClawFoundError
        If ``G`` has a claw.
    ValueError
        If ``D`` does not dominate, or ``keep`` is not an independent subset of it.

    Examples
    --------
    >>> import networkx as nx
    >>> sorted(make_independent(nx.path_graph(4), {1, 2}, keep={1}))
    [1, 3]
    """
    frozen = freeze(G)
    graph = frozen.graph
    dominating, kept = frozen.vertices(D, "D"), frozen.vertices(keep, "keep")
    require_claw_free(frozen, Budget(), 'Call minimum_dominating_set with kind="independent".')
    if missed := verify.undominated(graph, dominating):
        raise ValueError(f"D is not a dominating set: it misses {frozen.labels[min(missed)]!r}")
    if outside := set(kept).difference(dominating):
        raise ValueError(f"keep holds {frozen.labels[min(outside)]!r}, which is not in D")
    if not verify.is_independent(graph, kept):
        raise ValueError("keep is not an independent set: two of its nodes are adjacent")
    independent = native.make_independent(graph, dominating, kept)
    require_valid(verify.is_independent_dominating(graph, independent))
    return frozen.relabel(independent)
