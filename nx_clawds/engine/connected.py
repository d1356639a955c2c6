"""Connected domination, as the covering of all separators.

The separators are too many to list, so they are collected on demand: a light set that meets the
known ones is either connected, or shows new ones. The local search finds such sets cheaply. The
lightest of them, which the methods for covers find, is a lower bound.
"""

from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.covering import covering_jobs
from nx_clawds.engine.joining import connected_cover
from nx_clawds.engine.race import WORK, Job, race
from nx_clawds.engine.relaxation import relaxed_optimum
from nx_clawds.engine.separators import (
    cut_vertices,
    induced_components,
    separator_near,
    separators_around,
)
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, LocalSearch

#: The work of one local search, for each entry of its rows.
_SEARCH_WORK = 300
#: The work of one separation for each vertex: at distance 1, and beyond.
_NEAR_WORK, _FAR_WORK = 500, 8_000
#: A local search that finds nothing light enough goes on for this many times as long.
_PATIENCE = 30
#: On a graph wider than this the sweep wins at once or not at all, so CP-SAT's turns are longer.
_WIDE, _LONGER = 32, 2_000


def solve(graph: Graph, distance: int, cover: Cover, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds`` for a connected graph. The elements of ``cover`` are all or some balls."""
    forced = cut_vertices(graph, distance, budget) if cover.elements == graph.order else []
    bounds.prove(bounds.weigh(forced))
    if distance == 1:
        bounds.prove(degree_bound(graph, cover.costs, forced))
    known = Separators(graph, distance, cover, forced, budget)
    effort = 0.01
    while not bounds.settled:
        known.search(bounds, budget, effort)
        known.raise_bound(bounds, budget)
        effort = min(3 * effort, 1.0)


def degree_bound(graph: Graph, costs: list[int], forced: list[int]) -> int:
    """A spanning tree has all its inner vertices in the set, so Σ (degree − 1) ≥ n − 2 there."""
    missing = graph.order - 2 - sum(graph.degree(v) - 1 for v in forced)
    others = set(range(graph.order)).difference(forced)
    count = 0
    for degree in sorted(map(graph.degree, others), reverse=True):
        if missing <= 0:
            break
        count += 1
        missing -= degree - 1
    return sum(costs[v] for v in forced) + sum(sorted(costs[v] for v in others)[:count])


class Separators:
    """The known sets that every connected dominating set meets. ``forced`` are the cut vertices."""

    def __init__(
        self, graph: Graph, distance: int, cover: Cover, forced: list[int], budget: Budget
    ) -> None:
        self._graph, self._distance, self._cover = graph, distance, cover
        forest = native.elimination_forest(graph, _WIDE, 0, budget.check)
        self._is_wide = forest is None or forest.width > _WIDE
        #: In the order of their discovery.
        self._rows = dict.fromkeys(frozenset([v]) for v in forced)
        met = set(forced)
        for v in range(cover.elements):
            budget.check()
            row = cover.coverers(v)
            if distance == 1 and len(row) < graph.order:
                row = graph.neighbors(v)
            if met.isdisjoint(row):
                self._rows[frozenset(row)] = None

    def search(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        """Collect separators and connected sets, while the local search finds light sets."""
        work = int(min(effort, effort**0.5 / 4) * WORK)
        separation = self._graph.order * (_NEAR_WORK if self._distance == 1 else _FAR_WORK)
        while work > 0 and not bounds.settled:
            rows = self._as_cover()
            search, turn = LocalSearch(rows), _SEARCH_WORK * rows.entries
            search.run(bounds.bound, min(work, turn), budget.check)
            if bounds.weigh(search.best) > bounds.target:
                search.run(bounds.target, min(work, _PATIENCE * turn), budget.check)
            is_light = bounds.weigh(search.best) <= bounds.target
            separated = self._learn(search.best, 1 + work // separation, bounds, budget)
            work = work - 2 * turn - separation * separated if is_light else 0

    def raise_bound(self, bounds: Bounds, budget: Budget) -> None:
        """Learn from a lightest set that meets the known separators."""
        if not bounds.settled:
            lightest = relaxed_optimum(partial(self._solve_rows, bounds), bounds, budget)
            if not bounds.settled:
                self._learn(lightest, len(lightest), bounds, budget)

    def _solve_rows(self, bounds: Bounds, relaxed: Bounds, budget: Budget) -> None:
        def search(relaxed: Bounds, budget: Budget, effort: float) -> None:
            self.search(bounds, budget, effort)
            relaxed.offer(bounds.best or [])

        jobs = covering_jobs(self._as_cover(), relaxed, budget)
        if self._is_wide:
            jobs = [_lengthened(job) if job.uses_solver else job for job in jobs]
        race([*jobs, Job(search, relaxed)], relaxed, budget)

    def _as_cover(self) -> Cover:
        return Cover([list(row) for row in self._rows], self._cover.costs)

    def _learn(self, chosen: list[int], most: int, bounds: Bounds, budget: Budget) -> int:
        """Offer the set once it is joined, and separate up to ``most`` of its components."""
        graph, cover = self._graph, self._cover
        bounds.offer(connected_cover(graph, cover, chosen, budget))
        components = [] if bounds.settled else induced_components(graph, chosen)[:most]
        for component in components:
            budget.check()
            if self._distance == 1:
                self._rows.update(dict.fromkeys(separators_around(graph, component)))
            elif len(set().union(*map(cover.covered, component))) == cover.elements:
                bounds.offer(component)
            else:
                self._rows[separator_near(graph, cover, chosen, component, budget)] = None
        return len(components)


def _lengthened(job: Job) -> Job:
    def method(bounds: Bounds, budget: Budget, effort: float) -> None:
        job.method(bounds, budget, _LONGER * effort)

    return job._replace(method=method)
