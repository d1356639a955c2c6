"""A heaviest independent set of any graph, as the complement of a lightest vertex cover.

Kernelization goes first. Then a claw-free component without weights takes the polynomial
algorithm. Each other one gets the colour search, which wins on small and dense graphs, and the
methods for the covering problem whose elements are the edges.
"""

from collections.abc import Sequence

from nx_clawds.core import log, verify
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.covering import beam_dp, local_search, programs
from nx_clawds.engine.methods.independent import colour_search, transversal
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Link, Part, Reduced, split
from nx_clawds.engine.portfolio.method import Job, Method, deferred, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering
from nx_clawds.engine.problems.heaviest_set import SetProblem
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover
from nx_clawds.structure.claws import find_claw
from nx_clawds.structure.independent_set import maximum_independent_set

METHODS: Sequence[Method[Graph]] = (colour_search.ON_COVERS, transversal.METHOD)
COVERING_METHODS: Sequence[Method[Cover]] = (
    local_search.METHOD,
    beam_dp.METHOD,
    programs.BRANCH_AND_CUT,
    programs.CORE_GUIDED,
)


def first_bounds(graph: Graph, weights: Sequence[int]) -> tuple[list[int], int]:
    """A greedy set, and the bound of a greedy cover by cliques."""
    return native.independence_bounds(graph, weights)


def solve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, a maximum."""
    run_portfolio(jobs(graph, bounds, budget), bounds, budget)


def jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """Reduce the problem, and return the jobs that settle ``bounds``."""
    if bounds.settled:
        return []
    with log.Step("kernelization"):
        reductions = native.Kernelization(graph, bounds.weights or [1] * graph.order)
        reductions.reduce(budget.check)
        kernel, weights, names = reductions.kernel()

        def lift(cover: list[int]) -> list[int]:
            return reductions.lift([names[v] for v in kernel.others(cover)])

        link = Link(reductions.gain + sum(weights), -1)
        cover = Reduced(bounds, list(range(kernel.order)), 0, weights, link, lift=lift)
        components = _split(kernel, weights, cover, budget)
        log.reduced(reductions.taken, len(components), kernel.order, "vertices")
    return [job for pair in components for job in _component_jobs(*pair, budget)]


def _split(
    graph: Graph, weights: Sequence[int], bounds: Bounds, budget: Budget
) -> list[tuple[Graph, Part]]:
    names = [component for component in graph.components() if len(component) > 1]
    components = []
    for own, component in zip(names, graph.subgraphs(names), strict=True):
        budget.check()
        costs = [weights[v] for v in own]
        independent, most = first_bounds(component, costs)
        part = Part(own, component.others(independent), sum(costs) - most, costs)
        components.append((component, part))
    split(bounds, [], [part for _, part in components])
    return components


def _component_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    budget.check()
    costs = list(bounds.weights or ())
    if bounds.settled:
        return []
    is_sparse = 4 * graph.size <= graph.order**2
    if is_sparse and len(set(costs)) == 1 and not find_claw(graph, 3, budget):
        with log.Step("claw-free independent set"):
            bounds.offer_optimum(graph.others(maximum_independent_set(graph, budget)))
        return []

    def covering_jobs(bounds: Bounds, budget: Budget) -> list[Job]:
        return covering.jobs(native.vertex_cover(graph, costs), bounds, budget, COVERING_METHODS)

    on_cover = deferred(covering_jobs, 2 * tuning.ENTRY_WORK * graph.size, bounds)
    return [*start_jobs(METHODS, graph, bounds), on_cover]


def _extensions(graph: Graph, independent: list[int]) -> list[int]:
    return graph.others([*independent, *(u for v in independent for u in graph.neighbors(v))])


PROBLEM = SetProblem(verify.is_independent, _extensions, first_bounds, solve)
