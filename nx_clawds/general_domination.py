"""Dominating sets of any graph: of five kinds, at any distance, with weights and constraints."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

import networkx as nx

from nx_clawds.core import rescaling
from nx_clawds.core.adapters import AnyGraph, Node, freeze, how_to_undirect
from nx_clawds.core.answer import answer, require_valid
from nx_clawds.core.arguments import one_of
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.errors import TimeLimitExceeded
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.lengths import edge_count, read_lengths
from nx_clawds.core.log import logger
from nx_clawds.core.near_misses import set_that_meets
from nx_clawds.core.scaling import Scale
from nx_clawds.core.weights import Exact, Weight, read_weights
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems import dominating_set
from nx_clawds.engine.problems.balls import whole_cover
from nx_clawds.engine.problems.enumeration import lightest_covers
from nx_clawds.engine.problems.kinds import KINDS
from nx_clawds.engine.problems.question import Question
from nx_clawds.engine.problems.reach import Reach


@heeds_ctrl_c
def minimum_dominating_set(
    G: AnyGraph,
    k: float | None = None,
    *,
    kind: str = "plain",
    distance: float = 1,
    length: Hashable | None = None,
    weight: Weight = None,
    include: Iterable[Node] | None = None,
    exclude: Iterable[Node] | None = None,
    targets: Iterable[Node] | None = None,
    directed: bool = False,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> set[Node] | None:
    """Return a smallest or lightest dominating set of any graph.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        Any graph. Loops are ignored, and parallel edges count once.
    k : int or float, optional
        Ask only for a set of at most ``k`` nodes, or of at most that total weight.
    kind : {"plain", "independent", "total", "connected", "clique"}
        What else the set must be. In a total one no node dominates itself, so each target needs
        a member other than itself.
    distance : int or float, default 1
        A node dominates those within this many edges, or within this total ``length``. Whether a
        set is independent, connected or a clique is still judged by the edges of ``G``.
    length : str, optional
        An attribute that every edge has; the entries of a matrix are called ``"weight"``. Of
        parallel edges the shortest counts. ``distance`` is then any number that is not negative,
        and decimals add up exactly: 0.1 + 0.2 is within 0.3.
    weight : str, mapping, Series, list, array or function, optional
        The name of a node attribute, where a node without it weighs 1. Or a number for every node:
        by node, in the order of the nodes, or as a function of the node. Weights are exact where a
        common scale makes them integers, and are otherwise rounded by about 1e-9 of the optimum.
    include : iterable of nodes, optional
        Nodes that the set must hold. They count towards its size, its weight and ``k``.
    exclude : iterable of nodes, optional
        Nodes that it must not hold. They still need dominating, and paths may run through them.
    targets : iterable of nodes, optional
        The nodes that need dominating; by default all. Each of these three may also be a mask: a
        boolean array or Series with one entry for each node. In igraph, a string is a ``name``.
    directed : bool, default False
        Whether to take a directed graph, in which a node dominates itself and its successors.
        Connected sets and cliques have no one meaning there, and are refused.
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
        The nodes, or for igraph or a matrix the indices. None if no set of the kind exists, or none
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
    >>> sorted(minimum_dominating_set(G, include=[0], exclude=[4], targets=[0, 5]))
    [0, 5]
    >>> nx.set_edge_attributes(G, 80, "metres")
    >>> G.edges[4, 5]["metres"] = 300
    >>> sorted(minimum_dominating_set(G, distance=160, length="metres"))
    [2, 5]
    """
    budget = Budget(time_limit, progress, workers)
    call = _Call(G, kind, distance, length, weight, include, exclude, targets, directed)
    return call.lightest(k, budget)


def all_minimum_dominating_sets(
    G: AnyGraph,
    *,
    kind: str = "plain",
    distance: float = 1,
    length: Hashable | None = None,
    weight: Weight = None,
    include: Iterable[Node] | None = None,
    exclude: Iterable[Node] | None = None,
    targets: Iterable[Node] | None = None,
    directed: bool = False,
    time_limit: float | None = None,
    progress: bool = False,
    workers: int | None = None,
) -> Iterator[set[Node]]:
    """Iterate over all smallest or lightest dominating sets of a kind, each once.

    The graph is read at the call, and each set is sought only when it is asked for. The memory
    does not grow with the number of sets.

    Parameters
    ----------
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        Any graph. Loops are ignored, and parallel edges count once.
    kind : {"plain", "independent", "total", "connected", "clique"}
        What else each set must be, as for ``minimum_dominating_set``.
    distance : int or float, default 1
        A node dominates those within this many edges, or within this total ``length``.
    length : str, optional
        An attribute that every edge has, as for ``minimum_dominating_set``.
    weight : str, mapping, Series, list, array or function, optional
        The name of a node attribute, where a node without it weighs 1. Or a number for every node:
        by node, in the order of the nodes, or as a function of the node. Weights are exact where a
        common scale makes them integers, and are otherwise rounded by about 1e-9 of the optimum.
    include, exclude, targets, directed
        The constraints, as for ``minimum_dominating_set``.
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
        The nodes, or for igraph or a matrix the indices. It is empty if no such set exists.

    Raises
    ------
    TimeLimitExceeded
        From the iterator, if the list is not complete in time.
    MemoryError
        From the iterator, if over 20 million pairs lie within a ``distance`` other than one edge.

    Examples
    --------
    >>> import networkx as nx
    >>> sorted(map(sorted, all_minimum_dominating_sets(nx.path_graph(4))))
    [[0, 2], [0, 3], [1, 2], [1, 3]]
    """
    budget = Budget(time_limit, progress, workers)
    call = _Call(G, kind, distance, length, weight, include, exclude, targets, directed)
    return _heeding_ctrl_c(call.all_lightest(budget))


def _heeding_ctrl_c(optima: Iterator[set[Node]]) -> Iterator[set[Node]]:
    """Only the search for each set is ours. Between two sets the caller's code runs."""
    yield from iter(heeds_ctrl_c(lambda: next(optima, None)), None)


class _Call:
    """The arguments that both functions take, checked and read."""

    #: Of the last search.
    _question: Question
    _bounds: Bounds
    _scale: Scale

    def __init__(
        self,
        G: AnyGraph,
        kind: str,
        distance: float,
        length: Hashable | None,
        weight: Weight,
        include: Iterable[Node] | None,
        exclude: Iterable[Node] | None,
        targets: Iterable[Node] | None,
        directed: bool,
    ) -> None:
        self._kind = KINDS[one_of("kind", kind, KINDS)]
        if not isinstance(directed, bool):
            raise TypeError(f"directed must be True or False, not {directed!r}")
        self._frozen = frozen = freeze(
            G, directed if directed or self._kind.takes_digraphs else None
        )
        if frozen.arcs is not frozen.graph and not self._kind.takes_digraphs:
            raise nx.NetworkXNotImplemented(
                f"kind={kind!r} is not implemented for directed type, where it has no one "
                f"meaning. {how_to_undirect(G)}"
            )
        self._reach = None
        if length is None:
            self._distance = min(edge_count(distance), frozen.graph.order)
        else:
            self._reach = Reach(read_lengths(G, frozen, length, distance))
            self._distance = self._reach.most_edges
        self._choices = frozen.choices(include, exclude)
        self._targets: Sequence[int] = range(frozen.graph.order)
        if targets is not None:
            self._targets = sorted(frozen.vertices(targets, "targets"))
        self._weights = read_weights(G, frozen, weight)

    def lightest(self, k: Any, budget: Budget) -> set[Node] | None:
        search, frozen = partial(self._search, budget), self._frozen
        return set_that_meets(
            k, search, frozen.labels, self._weights, self._choices, budget, at_least=False
        )

    def _search(
        self, budget: Budget, k: Exact | float | None, included: list[int], excluded: list[int]
    ) -> set[Node] | None:
        graph, arcs = self._frozen.graph, self._frozen.arcs
        candidates = graph.others(excluded) if excluded else range(graph.order)
        question = Question(
            graph, arcs, self._distance, candidates, self._targets, included, self._reach
        )
        self._question = question
        if reason := dominating_set.obstacle(question, self._kind, self._frozen.labels):
            logger.info("no such set: %s", reason)
            return None
        weights = None if self._weights is None else [self._weights[v] for v in candidates]
        solve = partial(self._solve, k, budget)
        return rescaling.lightest(solve, weights, question.places(included), k)

    def all_lightest(self, budget: Budget) -> Iterator[set[Node]]:
        first = self.lightest(None, budget)
        if first is None:
            return
        bounds = self._bounds
        try:
            instance = self._instance(budget)
            for optimum in lightest_covers(instance, self._kind, bounds.best or [], budget):
                require_valid(bounds.weigh(optimum) == bounds.value and self._is_valid(optimum))
                yield self._relabel(optimum)
        except OutOfTime:
            raise TimeLimitExceeded(first, self._scale.unscale(bounds.bound, -1)) from None

    def _solve(
        self, k: Any, budget: Budget, scale: Scale, start: list[int] | None
    ) -> tuple[set[Node] | None, list[int]]:
        question, kind = self._question, self._kind
        bounds = dominating_set.first_bounds(question, kind, scale.at_most(k), scale.integers)
        if start is not None:
            bounds.offer(start)
        self._bounds, self._scale = bounds, scale
        solve = partial(dominating_set.solve, question, kind, bounds)
        found = answer(
            solve,
            bounds,
            budget,
            size=question.graph.size,
            is_valid=self._is_valid,
            relabel=self._relabel,
            scale=scale,
        )
        return found, bounds.best or []

    def _instance(self, budget: Budget) -> ShapedCover:
        question = self._question
        costs = self._scale.integers or [1] * len(question.candidates)
        if (cover := whole_cover(question, self._kind.with_center, costs, budget)) is None:
            within = "this distance" if question.reach else f"distance {question.distance}"
            raise MemoryError(
                f"at {within}, over {tuning.MOST_BALL_ENTRIES:,} pairs of "
                "nodes dominate each other; that is too many to list every optimum. "
                "Call minimum_dominating_set."
            )
        return ShapedCover(question.graph_on_candidates(), cover)

    def _is_valid(self, places: list[int]) -> bool:
        return dominating_set.is_valid(self._question, self._kind, places)

    def _relabel(self, places: list[int]) -> set[Node]:
        return self._frozen.relabel(self._question.vertices(places))
