"""A minimum dominating set, without weights.

The easy components are solved at once. Each other one loses its twins. If it is then a line graph,
it is solved as a matching of its root; if not, as a covering problem.
"""

from collections.abc import Sequence

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.claw_free import independence_bound
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Part, split
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering, matching
from nx_clawds.kernels import native

#: For a whole claw-free graph, when the question has a ``k``.
DECISION_METHODS: Sequence[Method[Graph]] = (independence_bound.METHOD,)


def small_optimum(graph: Graph) -> list[int] | None:
    """A smallest independent dominating set, if the one-word search reaches one."""
    if graph.order > tuning.SMALL_ORDER:
        return None
    return native.small_dominating_set(graph, True, tuning.SMALL_STEPS)


def first_bounds(graph: Graph) -> tuple[list[int], int]:
    """A maximal independent set, and a bound: no vertex dominates more than Δ + 1."""
    return native.greedy_independent_set(graph, []), -(-graph.order // (graph.max_degree + 1))


def solve(graph: Graph, bounds: Bounds, budget: Budget, *, claw_free: bool) -> None:
    """Settle ``bounds`` for any graph. ``claw_free`` says that it is known to be so."""
    run_portfolio(jobs(graph, bounds, budget, claw_free=claw_free), bounds, budget)


def jobs(graph: Graph, bounds: Bounds, budget: Budget, *, claw_free: bool) -> list[Job]:
    """Reduce the problem, and return the jobs that settle ``bounds``."""
    if bounds.settled:
        return []
    with log.Step("easy components"):
        chosen, hard = native.dominate_easy_components(graph, tuning.SMALL_STEPS, budget.check)
        names = [native.without_twins(graph, component) for component in hard]
        log.reduced(len(chosen), len(names), sum(map(len, names)), "vertices")
        found = native.line_graph_roots(graph, names, budget.check)
        roots = [
            (root, Part(own, *matching.first_bounds(root))) for root, own in filter(None, found)
        ]
        names = [own for own, root in zip(names, found, strict=True) if root is None]
        pairs = zip(graph.subgraphs(names), names, strict=True)
        others = [(component, Part(own, *first_bounds(component))) for component, own in pairs]
        split(bounds, chosen, [part for _, part in roots + others])
    is_decision = claw_free and bounds.k is not None
    started = start_jobs(DECISION_METHODS, graph, bounds) if is_decision else []
    for root, part in roots:
        started += matching.jobs(root, part, budget)
    for component, part in others:
        started += [] if part.settled else _covering_jobs(component, part, budget)
    return started


def _covering_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    cover = native.domination_cover(graph, 1, True, [1] * graph.order, budget.check)
    return covering.jobs(cover, bounds, budget)
