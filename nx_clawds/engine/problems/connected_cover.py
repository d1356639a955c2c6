"""A lightest connected cover, as the covering of all separators.

The separators are too many to list, so they are collected on demand: a light set that meets the
known ones is either connected, or shows new ones. The local search finds such sets cheaply. The
lightest of them, which the methods for covers find, is a lower bound. Where the sets are small,
branch and bound searches the connected ones directly.
"""

from collections.abc import Sequence

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering import branch_and_bound
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.methods.shaped.separators import induced_components, separator_near
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Case, Relaxed, best_of
from nx_clawds.engine.portfolio.method import Job, Method, Turn, Turns, start_jobs
from nx_clawds.engine.portfolio.relaxation import refine
from nx_clawds.engine.problems import covering
from nx_clawds.engine.problems.kernel import first_bounds
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, Shape


def jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    """The jobs that settle ``bounds``. A connected cover lies within one component of the graph."""
    graph, cover = instance
    components = graph.components()
    if len(components) == 1:
        return _connected_jobs(instance, bounds, budget)
    groups = [names for names in components if _covers_all(cover, names)]
    if not groups:
        bounds.prove(bounds.target + 1)
        return []
    covers = [cover.restricted(range(cover.elements), names, []) for names in groups]
    instances = list(map(ShapedCover, graph.subgraphs(groups), filter(None, covers)))
    cases = [
        Case(bounds, names, list(range(len(names))), 0, own.cover.costs)
        for names, own in zip(groups, instances, strict=True)
    ]
    best_of(cases, elsewhere=bounds.value)
    pairs = zip(instances, cases, strict=True)
    return [job for pair in pairs for job in _connected_jobs(*pair, budget)]


def _covers_all(cover: Cover, candidates: Sequence[int]) -> bool:
    return len(set().union(*map(cover.covered, candidates))) == cover.elements


def start_greedily(instance: ShapedCover, bounds: Bounds, budget: Budget) -> None:
    """The near-linear steps, for a connected graph."""
    with log.Step("greedy cover"):
        greedy, bound = first_bounds(instance.cover, budget)
        bounds.prove(bound)
        bounds.offer(native.connected_cover(*instance, greedy or [], budget.check))


def _connected_jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    start_greedily(instance, bounds, budget)
    return start_jobs(METHODS, instance, bounds)


class Separators:
    """The known sets that every connected cover meets."""

    def __init__(self, instance: ShapedCover, budget: Budget) -> None:
        self._graph, self._cover = instance
        #: In the order of their discovery.
        self._rows: dict[frozenset[int], None] = {}
        rows = native.connected_rows(*instance, budget.check)
        forced = {row[0] for row in rows if len(row) == 1}
        for row in rows:
            budget.check()
            if len(row) == 1 or forced.isdisjoint(row):
                self._rows[frozenset(row)] = None
        self.size = instance.cover.entries

    def relax(self, bounds: Bounds, budget: Budget) -> tuple[Relaxed, list[Job]]:
        rows = Cover([list(row) for row in self._rows], self._cover.costs)
        relaxed = Relaxed(bounds, bounds.best, 0, bounds.weights)
        return relaxed, covering.jobs(rows, relaxed, budget)

    def tighten(self, relaxed: Relaxed, bounds: Bounds, budget: Budget) -> bool:
        """Offer the set once it is joined, and separate its components."""
        graph, cover, chosen = self._graph, self._cover, relaxed.best or []
        bounds.offer(native.connected_cover(graph, cover, chosen, budget.check))
        before = len(self._rows)
        for component in induced_components(graph, chosen):
            if bounds.settled:
                break
            budget.check()
            if rows := native.separators_around(graph, cover, component, budget.check):
                self._rows.update(dict.fromkeys(map(frozenset, rows)))
            elif _covers_all(cover, component):
                bounds.offer(component)
            else:
                self._rows[separator_near(graph, cover, chosen, component, budget)] = None
        return len(self._rows) > before


def _separate(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    yield Turn(tuning.ENTRY_WORK * instance.cover.entries)
    yield from refine(Separators(instance, budget), bounds, budget)


METHODS: Sequence[Method[ShapedCover]] = (
    branch_and_bound.for_shape(Shape.CONNECTED),
    Method("separators", _separate),
)
