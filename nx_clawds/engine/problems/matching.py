"""A minimum maximal matching, found on the graph itself: the root of its line graph.

A set is a list of places in ``graph.edges()``. While the search runs it may be any edge dominating
set; ``as_matching`` turns that into a maximal matching that is no larger.

The reductions of ``kernels/matching/reduce.hpp`` go first. Each component that is left gets the
methods below, and those for the covering problem whose elements are its edges.
"""

from collections.abc import Sequence
from functools import partial

from nx_clawds.core import log, verify
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.covering import local_search
from nx_clawds.engine.methods.matching import cover_search, path_dp
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Part, Reduced, split
from nx_clawds.engine.portfolio.method import Job, Method, deferred, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering, matching_relaxation
from nx_clawds.kernels import native

METHODS: Sequence[Method[Graph]] = (
    local_search.ON_MATCHINGS,
    matching_relaxation.METHOD,
    cover_search.METHOD,
    path_dp.METHOD,
)


def is_valid(graph: Graph, edges: list[int]) -> bool:
    return verify.is_maximal_matching(graph, native.edge_ends(graph, edges))


def first_bounds(graph: Graph) -> tuple[list[int], int]:
    """A greedy matching, and a bound: its ends are a vertex cover."""
    missed, most_missed = native.independence_bounds(graph, [1] * graph.order)
    return native.greedy_matching(graph, missed), (graph.order - most_missed + 1) // 2


def as_matching(graph: Graph, dominating: list[int]) -> list[int]:
    """A maximal matching with no more edges than an edge dominating set."""
    return native.extend_matching(graph, dominating)


def solve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``."""
    if not _settle_if_small(graph, bounds):
        run_portfolio(jobs(graph, bounds, budget), bounds, budget)


def jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """Reduce the problem, and return the jobs that settle ``bounds``."""
    if bounds.settled:
        return []
    with log.Step("matching reductions"):
        budget.check()
        fixed, remains = native.reduce_edge_domination(graph, budget.check)
        log.reduced(len(fixed), len(remains), sum(rest.size for rest, _ in remains), "edges")
        components = []
        for rest, names in sorted(remains, key=lambda part: part[0].size):
            budget.check()
            components.append((rest, Part(names, *first_bounds(rest))))
        split(bounds, fixed, [part for _, part in components])
    return [job for pair in components for job in _component_jobs(*pair, budget)]


def _settle_if_small(graph: Graph, bounds: Bounds) -> bool:
    """Try the one-word search on the line graph, and tell whether the bounds are settled."""
    if graph.size <= tuning.SMALL_ORDER and not bounds.settled:
        with log.Step("one-word search"):
            if (optimum := native.small_maximal_matching(graph, tuning.SMALL_STEPS)) is not None:
                bounds.offer_optimum(optimum)
    return bounds.settled


def _component_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    if _settle_if_small(graph, bounds):
        return []
    work = tuning.FIRST_TURN + tuning.ENTRY_WORK * sum(d * d for d in graph.degrees())
    on_cover = deferred(partial(_covering_jobs, graph), work, bounds, budget)
    work = tuning.FIRST_TURN + 5 * tuning.ENTRY_WORK * graph.size
    on_program = deferred(partial(_program_jobs, graph), work, bounds, budget)
    return start_jobs(METHODS, graph, bounds) + on_program + on_cover


def _program_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """Each vertex is missed or touched, and no two neighbours are both missed."""
    program, first_edge = native.matching_program(graph), graph.order

    def edges(solution: list[int]) -> list[int]:
        return [c - first_edge for c in solution if c >= first_edge]

    return covering.jobs(program, Reduced(bounds, None, 0, program.costs, lift=edges), budget)


def _covering_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """The covering problem grows with the squares of the degrees."""
    most = max(tuning.DERIVED_ENTRIES, tuning.DERIVED_GROWTH * graph.size)
    cover = native.edge_domination_cover(graph, most, budget.check)
    return covering.jobs(cover, bounds, budget) if cover else []
