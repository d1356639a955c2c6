"""Bitset branch and bound for a heaviest clique, with bounds from colourings.

It searches one neighbourhood at a time, in a degeneracy order (Eppstein, Löffler and Strash, 2010).
A clique has at most one vertex of each colour; without weights, unit propagation tightens that,
and a neighbourhood that two cliques cover is solved by a matching. It takes exponential time in
the degeneracy. ``kernels/search/clique.hpp`` has the search.
"""

import math
import threading

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Link, Reduced
from nx_clawds.engine.portfolio.method import Method, Turn, Turns, on_all_cores
from nx_clawds.engine.portfolio.work import Forecast, growing
from nx_clawds.kernels import native
from nx_clawds.kernels.native import CliqueSearch, Program

#: The work of colouring by largest classes, for each pair of vertices.
_PARTITION_WORK = 500


def on_cliques(graph: Graph, bounds: Bounds, budget: Budget) -> Turns:
    yield Turn(graph.size)
    yield on_all_cores(_Search(graph, list(bounds.weights or [1] * graph.order)).turns, bounds)


def on_conflicts(program: Program, bounds: Bounds, budget: Budget) -> Turns:
    """The same on the complement of the conflicts, for a program without elements."""
    graph = program.conflicts
    if graph.order > tuning.LARGEST_MATRIX and 4 * graph.size < graph.order**2:
        return
    yield Turn(tuning.ENTRY_WORK * graph.order**2 // 8)
    weights = [-cost for cost in program.costs]
    cliques = Reduced(bounds, [], -bounds.bound, weights, Link(times=-1), lift=list)
    yield on_all_cores(_Search(graph.complement(), weights).turns, cliques)


class _Search:
    """Which tasks are finished. Threads share it."""

    def __init__(self, graph: Graph, weights: list[int]) -> None:
        self._graph, self._weights = graph, weights
        self._search = CliqueSearch(graph, weights, native.degeneracy_order(graph))
        #: Taken by the one thread that tries the order by colour classes, and never given back.
        self._reordering = threading.Lock()

    def turns(self, bounds: Bounds, budget: Budget) -> Turns:
        def found(clique: list[int]) -> int:
            bounds.offer(clique)
            return bounds.bound if bounds.settled else bounds.target - 1

        forecast, remaining = Forecast(), math.inf
        for work in growing(tuning.ENTRY_WORK * self._graph.order):
            yield Turn(work, remaining)
            search = self._current_search(work, budget)
            try:
                search.run(bounds.target - 1, found, work, budget.check)
            finally:
                if not bounds.settled:
                    bounds.prove(search.bound())
            remaining = forecast.remaining(work, self._graph.order - search.finished)

    def _current_search(self, work: int, budget: Budget) -> CliqueSearch:
        """Other threads go on with the old search while one seeks a better order."""
        graph = self._graph
        is_due = work >= _PARTITION_WORK * graph.order**2 and set(self._weights) == {1}
        if is_due and self._reordering.acquire(False) and (order := colour_order(graph, budget)):
            self._search = CliqueSearch(graph, self._weights, order)
        return self._search


def colour_order(graph: Graph, budget: Budget) -> list[int] | None:
    """The vertices by colour classes, each a largest one left, if that order is the better.

    As in MoMC, it is if the graph is dense and at most one class is a single vertex. Such classes
    are no accident, and greedy colourings in this order find them again.
    """
    if graph.size < 0.35 * graph.order**2:
        return None
    conflicts, classes = graph.complement(), list[list[int]]()
    while left := conflicts.others([v for members in classes for v in members]):
        (rest,) = conflicts.subgraphs([left])
        classes.append([left[v] for v in _large_clique(rest, budget)])
    is_better = sum(len(members) == 1 for members in classes) <= 1
    return [v for members in classes for v in members] if is_better else None


def _large_clique(graph: Graph, budget: Budget) -> list[int]:
    cliques = [[0]]

    def found(clique: list[int]) -> int:
        cliques.append(clique)
        return len(clique)

    search = CliqueSearch(graph, [1] * graph.order, native.degeneracy_order(graph))
    search.run(1, found, _PARTITION_WORK * 10 * graph.order, budget.check)
    return cliques[-1]


ON_CLIQUES: Method[Graph] = Method("colour search", on_cliques)
ON_CONFLICTS: Method[Program] = Method("colour search", on_conflicts)
