"""A lightest connected cover, as the covering of all separators.

The separators are too many to list, so they are collected on demand: a light set that meets the
known ones is either connected, or shows new ones. The local search finds such sets cheaply. The
lightest of them, which the methods for covers find, is a lower bound. Where the sets are small,
branch and bound searches the connected ones directly.
"""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering import branch_and_bound
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.methods.shaped.separators import induced_components, separator_near
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Case, best_of
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.portfolio.relaxation import relaxed_optimum
from nx_clawds.engine.portfolio.turns import run_portfolio, until_settled
from nx_clawds.engine.problems import covering
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, Shape

#: Those that run on the connected covers themselves, beside the methods for the separators.
METHODS: Sequence[Method[ShapedCover]] = (branch_and_bound.for_shape(Shape.CONNECTED),)


def solve(instance: ShapedCover, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``. A connected cover lies within one component of the graph."""
    graph, cover = instance
    components = graph.components()
    if len(components) == 1:
        _solve_connected(instance, bounds, budget)
        return
    groups = [names for names in components if _covers_all(cover, names)]
    if not groups:
        bounds.prove(bounds.target + 1)
        return
    covers = [cover.restricted(range(cover.elements), names, []) for names in groups]
    instances = list(map(ShapedCover, graph.subgraphs(groups), filter(None, covers)))
    cases = [
        Case(bounds, names, list(range(len(names))), 0, own.cover.costs)
        for names, own in zip(groups, instances, strict=True)
    ]
    best_of(cases, elsewhere=bounds.value)
    for own, case in zip(instances, cases, strict=True):
        with until_settled(case, budget) as shared:
            _solve_connected(own, case, shared)


def _covers_all(cover: Cover, candidates: Sequence[int]) -> bool:
    return len(set().union(*map(cover.covered, candidates))) == cover.elements


def start_greedily(instance: ShapedCover, bounds: Bounds, budget: Budget) -> None:
    """The near-linear steps, for a connected graph."""
    with log.Step("greedy cover"):
        greedy, bound = covering.first_bounds(instance.cover, budget)
        bounds.prove(bound)
        bounds.offer(native.connected_cover(*instance, greedy, budget.check))


def _solve_connected(instance: ShapedCover, bounds: Bounds, budget: Budget) -> None:
    start_greedily(instance, bounds, budget)
    if bounds.settled:
        return
    known = Separators(instance, start_jobs(METHODS, instance, bounds), budget)
    effort = tuning.SERIOUS_EFFORT
    while not bounds.settled:
        known.search(bounds, budget, effort)
        known.raise_bound(bounds, budget)
        effort = min(tuning.GROWTH * effort, 1.0)


class _Stalled(Exception):
    """The relaxation at hand has had its effort, and another is to be tried."""


class Separators:
    """The known sets that every connected cover meets. The ``direct`` jobs run beside theirs."""

    def __init__(self, instance: ShapedCover, direct: list[Job], budget: Budget) -> None:
        self._graph, self._cover = instance
        self._direct = direct
        #: The effort at which a relaxation is given up. It grows, so one is settled in the end.
        self._patience = tuning.RESTART_EFFORT
        #: In the order of their discovery.
        self._rows: dict[frozenset[int], None] = {}
        rows = native.connected_rows(*instance, budget.check)
        forced = {row[0] for row in rows if len(row) == 1}
        for row in rows:
            budget.check()
            if len(row) == 1 or forced.isdisjoint(row):
                self._rows[frozenset(row)] = None
        #: The first rows, which are never forgotten.
        self._given = len(self._rows)
        forest = native.elimination_forest(self._graph, tuning.WIDE_GRAPH, 0, budget.check)
        self._is_wide = forest is None or forest.width > tuning.WIDE_GRAPH

    def search(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        """Collect separators and connected sets, while the local search finds light sets."""
        work = int(min(effort, effort**0.5 / 4) * tuning.WORK)
        while work > 0 and not bounds.settled:
            rows = self._as_cover()
            search, turn = native.LocalSearch(rows), tuning.SEPARATOR_SEARCH_WORK * rows.entries
            search.run(bounds.bound, min(work, turn), budget.check)
            if bounds.weigh(search.best) > bounds.target:
                search.run(bounds.target, min(work, tuning.PATIENCE * turn), budget.check)
            is_light = bounds.weigh(search.best) <= bounds.target
            with log.Step("separator search"):
                spent = 2 * turn + self._learn(search.best, work, bounds, budget)
            work = work - spent if is_light else 0

    def raise_bound(self, bounds: Bounds, budget: Budget) -> None:
        """Learn from a lightest set that meets the known separators."""
        if bounds.settled:
            return
        with suppress(_Stalled):
            lightest = relaxed_optimum(partial(self._solve_rows, bounds), bounds, budget)
            if not bounds.settled:
                self._learn(lightest, tuning.WORK, bounds, budget)

    def _solve_rows(self, bounds: Bounds, relaxed: Bounds, budget: Budget) -> None:
        def search(relaxed: Bounds, budget: Budget, effort: float) -> None:
            self.search(bounds, budget, effort)
            relaxed.offer(bounds.best or [])
            if effort >= self._patience and not self._is_wide and not relaxed.settled:
                self._forget_longest()
                raise _Stalled

        jobs = covering.jobs(self._as_cover(), relaxed, budget, _ROW_METHODS)
        if self._is_wide:
            jobs = [_lengthened(job) if job.uses_solver else job for job in jobs]
        run_portfolio(
            [*self._direct, *jobs, Job(search, relaxed, name="separators")], relaxed, budget
        )

    def _forget_longest(self) -> None:
        """Long separators widen the dynamic program most. Those that matter are found again."""
        self._patience *= 2
        learnt = sorted(list(self._rows)[self._given :], key=len, reverse=True)
        for row in learnt[: int(tuning.FORGOTTEN_SHARE * len(learnt))]:
            del self._rows[row]

    def _as_cover(self) -> Cover:
        return Cover([list(row) for row in self._rows], self._cover.costs)

    def _learn(self, chosen: list[int], work: int, bounds: Bounds, budget: Budget) -> int:
        """Offer the set once it is joined, and separate its components. Returns the work."""
        graph, cover = self._graph, self._cover
        bounds.offer(native.connected_cover(graph, cover, chosen, budget.check))
        spent = 0
        for component in induced_components(graph, chosen):
            if bounds.settled or spent > work:
                break
            budget.check()
            spent += tuning.NEAR_SEPARATION_WORK * graph.order
            if rows := native.separators_around(graph, cover, component, budget.check):
                self._rows.update(dict.fromkeys(map(frozenset, rows)))
            elif _covers_all(cover, component):
                bounds.offer(component)
            else:
                spent += tuning.FAR_SEPARATION_WORK * graph.order
                self._rows[separator_near(graph, cover, chosen, component, budget)] = None
        return spent


#: Branch and bound does better on the connected covers themselves.
_ROW_METHODS = [method for method in covering.METHODS if method is not branch_and_bound.METHOD]


def _lengthened(job: Job) -> Job:
    def turn(bounds: Bounds, budget: Budget, effort: float) -> None:
        job.turn(bounds, budget, tuning.LONGER_TURNS * effort)

    return job._replace(turn=turn)
