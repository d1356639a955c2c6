"""A lightest connected cover, as the covering of all separators.

The separators are too many to list, so they are collected on demand: a light set that meets the
known ones is either connected, or shows new ones. The local search finds such sets cheaply. The
lightest of them, which the methods for covers find, is a lower bound. Where the sets are small,
branch and bound searches the connected ones directly.
"""

from collections.abc import Sequence
from functools import partial

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.covering import branch_and_bound, frontier_dp
from nx_clawds.engine.methods.shaped import connected
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Case, Part, Relaxed, best_of, split
from nx_clawds.engine.portfolio.method import Job, Method, Turn, Turns, start_jobs
from nx_clawds.engine.portfolio.relaxation import refine
from nx_clawds.engine.problems import covering
from nx_clawds.engine.problems.early_bounds import with_early_bounds
from nx_clawds.engine.problems.kernel import first_bounds
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, Shape


def jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    """The jobs that settle ``bounds``. A connected cover lies within one component of the graph."""
    graph, cover = instance
    components = graph.components()
    if len(components) == 1:
        join = partial(_joined, instance, budget)
        reduce = partial(_connected_jobs, instance)
        return with_early_bounds(reduce, cover, bounds, budget, complete=join)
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


def _joined(instance: ShapedCover, budget: Budget, chosen: list[int]) -> list[int]:
    return native.connected_cover(*instance, chosen, budget.check)


def _covers_all(cover: Cover, candidates: Sequence[int]) -> bool:
    return len(set().union(*map(cover.covered, candidates))) == cover.elements


def _connected_jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    """The first separators have the same connected covers as the elements, and are fewer."""
    with log.Step("contraction"):
        rows = native.Separators(*instance, budget.check).as_cover()
        forced, plain, plain_names, others = native.contract(
            instance.graph, rows, tuning.SMALL_STEPS, budget.check
        )
        plain_part = Part(plain_names, *first_bounds(plain, budget), plain.costs)
        pairs = [(ShapedCover(*each[:2]), _part(*each, budget)) for each in others]
        log.reduced(len(forced), len(pairs), sum(len(part.names) for _, part in pairs), "vertices")
        split(bounds, forced, [plain_part, *(part for _, part in pairs)])
    found = [] if plain_part.settled else covering.jobs(plain, plain_part, budget)
    return found + [job for pair in pairs for job in start_jobs(METHODS, *pair)]


def _part(graph: Graph, cover: Cover, names: list[int], budget: Budget) -> Part:
    greedy, bound = first_bounds(cover, budget)
    return Part(
        names, native.connected_cover(graph, cover, greedy or [], budget.check), bound, cover.costs
    )


class SeparatorRelaxation:
    """The covers of the separators that are known."""

    def __init__(self, instance: ShapedCover, budget: Budget) -> None:
        self._instance, self._separators = instance, native.Separators(*instance, budget.check)

    @property
    def size(self) -> int:
        return self._instance.graph.order + self._separators.entries

    def relax(self, bounds: Bounds, budget: Budget) -> tuple[Relaxed, list[Job]]:
        relaxed = Relaxed(bounds, None, 0, self._instance.cover.costs)
        return relaxed, covering.jobs(self._separators.as_cover(), relaxed, budget)

    def tighten(self, relaxed: Relaxed, bounds: Bounds, budget: Budget) -> bool:
        """Offer the set once it is joined, and separate its components."""
        if (chosen := relaxed.best) is None or relaxed.value >= bounds.value:
            return False
        work = tuning.SOLVER_TURN + tuning.ENTRY_WORK * self.size
        found = self._separators.separate(chosen, work, budget.check)
        bounds.offer(found or native.connected_cover(*self._instance, chosen, budget.check))
        return found is None


def _separate(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    yield Turn(tuning.ENTRY_WORK * instance.cover.entries)
    yield from refine(SeparatorRelaxation(instance, budget), bounds, budget)


METHODS: Sequence[Method[ShapedCover]] = (
    Method("separators", _separate),
    connected.ANNEALING,
    connected.DUAL_ASCENT,
    connected.SPANNING_TREES,
    frontier_dp.CONNECTED,
    branch_and_bound.for_shape(Shape.CONNECTED),
)
