"""A minimum dominating set: easy components at once, and a race of methods on each other one."""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.claw_free import HubMethods, IndependenceBound
from nx_clawds.engine.covering import covering_jobs
from nx_clawds.engine.parts import Part, split
from nx_clawds.engine.race import Job, race
from nx_clawds.kernels import native

#: The most vertices, and the most nodes, of the one-word search.
SMALL_ORDER, SMALL_STEPS = 64, 20_000


def small_optimum(graph: Graph) -> list[int] | None:
    """A smallest independent dominating set, if the one-word search reaches one."""
    if graph.order > SMALL_ORDER:
        return None
    return native.small_dominating_set(graph, True, SMALL_STEPS)


def first_bounds(graph: Graph) -> tuple[list[int], int]:
    """A maximal independent set, and a bound: no vertex dominates more than Δ + 1."""
    return native.greedy_independent_set(graph, []), -(-graph.order // (graph.max_degree + 1))


def solve(graph: Graph, bounds: Bounds, budget: Budget, *, claw_free: bool) -> None:
    """Settle ``bounds`` for any graph. ``claw_free`` says that it is known to be so."""
    if bounds.settled:
        return
    chosen, hard = native.dominate_easy_components(graph, SMALL_STEPS, budget.check)
    names = [native.without_twins(graph, component) for component in hard]
    components = graph.subgraphs(names)
    parts = [Part(own, *first_bounds(part)) for own, part in zip(names, components, strict=True)]
    split(bounds, chosen, parts)
    jobs = []
    if claw_free and bounds.k is not None:
        jobs.append(Job(IndependenceBound(graph), bounds))
    for component, part in zip(components, parts, strict=True):
        budget.check()
        if not part.settled:
            cover = native.domination_cover(component, 1, True, [1] * component.order, budget.check)
            jobs += [*HubMethods(component).jobs(part), *covering_jobs(cover, part, budget)]
    race(jobs, bounds, budget)
