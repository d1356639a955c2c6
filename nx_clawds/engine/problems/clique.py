"""A heaviest clique, which is a heaviest independent set of the complement.

The density chooses the view. A dense component is solved as an independent set, with its
kernelization and all its methods. The rest has no complement that is worth building, and gets the
colour search alone.
"""

from collections.abc import Sequence
from functools import partial

from nx_clawds.core import log, verify
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.independent import colour_search
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Case, best_of
from nx_clawds.engine.portfolio.method import Job, Method, deferred, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import independent_set
from nx_clawds.engine.problems.heaviest_set import SetProblem
from nx_clawds.kernels import native

METHODS: Sequence[Method[Graph]] = (colour_search.ON_CLIQUES,)


def first_bounds(graph: Graph, weights: Sequence[int]) -> tuple[list[int], int]:
    """A greedy clique around a vertex of highest degree, and the bound of a greedy colouring."""
    clique = [graph.busiest()] if graph.order else []
    common = {v for center in clique for v in graph.neighbors(center)}
    for v in sorted(common, key=graph.degree, reverse=True):
        if v in common:
            clique.append(v)
            common.intersection_update(graph.neighbors(v))
    return clique, native.colour_bound(graph, weights, range(graph.order))


def solve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, a maximum."""
    if graph.order <= tuning.SMALL_ORDER and bounds.is_unweighted and not bounds.settled:
        with log.Step("one-word search"):
            optimum = native.small_independent_set(graph.complement(), tuning.SMALL_STEPS)
            if optimum is not None:
                bounds.offer_optimum(optimum)
    run_portfolio(jobs(graph, bounds, budget), bounds, budget)


def jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """The jobs that settle ``bounds``."""
    if bounds.settled:
        return []
    if graph.order <= tuning.SMALL_ORDER:
        return independent_set.jobs(graph.complement(), bounds, budget)
    if _is_dense(graph):
        return _dense_jobs(graph, bounds, budget)
    work = 4 * (tuning.FIRST_TURN + tuning.ENTRY_WORK * graph.size)
    by_components = deferred(partial(_core_jobs, graph), work, bounds, budget)
    return start_jobs(METHODS, graph, bounds) + by_components


def _is_dense(graph: Graph) -> bool:
    """Whether the complement is the smaller graph. A tiny one is not worth the detour."""
    return graph.order > tuning.SMALL_ORDER and 4 * graph.size > graph.order**2


def _dense_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """Where two cliques cover each neighbourhood, as in a proper circular-arc graph, the colour
    search is polynomial. Kernelization can spoil that, so it then also runs on the whole graph."""
    conflicts = graph.complement()
    found = independent_set.jobs(conflicts, bounds, budget)
    if not bounds.settled and bounds.is_unweighted:
        (around,) = conflicts.subgraphs([graph.neighbors(graph.busiest())])
        if around.is_bipartite():
            return start_jobs(METHODS, graph, bounds) + found
    return found


def _core_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """The jobs for the components of the core, if one of them is dense."""
    weights = bounds.weights or [1] * graph.order
    outside = bounds.target - 1  # no clique weighs more unless it lies in the core
    core = _core(graph, outside // max(weights), budget)
    components = [[core[v] for v in each] for each in graph.subgraphs([core])[0].components()]
    pairs = list(zip(components, graph.subgraphs(components), strict=True))
    dense = [own for own, component in pairs if _is_dense(component)]
    sparse = [v for own, component in pairs if not _is_dense(component) for v in own]
    if not dense:
        return []
    groups = [*dense, sparse]
    subgraphs, cases = graph.subgraphs(groups), []
    with log.Step("components of the core"):
        for names, subgraph in zip(groups, subgraphs, strict=True):
            own = [weights[v] for v in names]
            cases.append(Case(bounds, names, *first_bounds(subgraph, own), own))
        best_of(cases, elsewhere=outside)
    *dense_cases, (rest, last) = zip(subgraphs, cases, strict=True)
    found = [job for pair in dense_cases for job in jobs(*pair, budget)]
    return found + start_jobs(METHODS, rest, last)


def _core(graph: Graph, degree: int, budget: Budget) -> list[int]:
    """Vertices that hold every subgraph of this minimum degree. A few passes drop most others."""
    names = list(range(graph.order))
    while True:
        budget.check()
        kept = [v for v in range(graph.order) if graph.degree(v) >= degree]
        names = [names[v] for v in kept]
        if 10 * len(kept) >= 9 * graph.order:
            return names
        (graph,) = graph.subgraphs([kept])


def _extensions(graph: Graph, clique: list[int]) -> list[int]:
    return sorted(set(range(graph.order)).intersection(*map(graph.neighbors, clique)))


PROBLEM = SetProblem(verify.is_clique, _extensions, first_bounds, solve)
