"""A heaviest independent set of any graph: a program with conflicts, gains and no elements.

Kernelization goes first. Then a claw-free component takes the polynomial algorithm or, with
weights, the strip decomposition. Each one that is still open gets the methods below.
"""

from collections.abc import Sequence
from functools import partial

from nx_clawds.core import log, verify
from nx_clawds.core.adapters import Frozen
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.covering import annealing, beam_dp, local_search, programs
from nx_clawds.engine.methods.independent import colour_search
from nx_clawds.engine.methods.linear import lagrangian
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Link, Reduced
from nx_clawds.engine.portfolio.method import Job, Method, deferred, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems.heaviest_set import SetProblem
from nx_clawds.engine.problems.kernel import reduced_parts
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, Program
from nx_clawds.structure.claws import find_claw, require_claw_free
from nx_clawds.structure.independent_set import improve, maximum_independent_set
from nx_clawds.structure.weighted.strips import heaviest_independent_set

METHODS: Sequence[Method[Program]] = (
    annealing.METHOD,
    colour_search.ON_CONFLICTS,
    lagrangian.METHOD,
    programs.CORE_GUIDED_ON_CLIQUES,
)
#: For the vertex covers, which are the complements of the sets.
COVERING_METHODS: Sequence[Method[Cover]] = (local_search.METHOD, beam_dp.METHOD)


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

        def lift(independent: list[int]) -> list[int]:
            return reductions.lift([names[v] for v in independent])

        costs, link = [-weight for weight in weights], Link(reductions.gain, -1)
        rest = Reduced(bounds, [], sum(costs), costs, link, lift=lift)
        parts = [] if rest.settled else reduced_parts(Program([], costs, kernel), rest, budget)
    return [job for pair in parts for job in component_jobs(*pair, budget)]


def component_jobs(program: Program, bounds: Bounds, budget: Budget) -> list[Job]:
    """The jobs for a connected program without elements, in which each candidate gains."""
    graph = program.conflicts
    if bounds.settled:
        return []
    is_sparse, on_strips = 4 * graph.size <= graph.order**2, []
    if is_sparse and len(set(program.costs)) == 1:
        if not find_claw(graph, 3, budget):
            with log.Step("claw-free independent set"):
                bounds.offer_optimum(maximum_independent_set(graph, budget))
    elif graph.order > tuning.SMALL_ORDER:
        # The colour search is often quicker on a dense graph, so there the strips wait their turn.
        work = 0 if is_sparse else tuning.PYTHON_WORK * graph.size
        on_strips = deferred(partial(_try_strips, program), work, bounds, budget)
    work = tuning.FIRST_TURN + tuning.ENTRY_WORK * graph.size
    on_covers = deferred(partial(_covering_jobs, program), work, bounds, budget)
    return start_jobs(METHODS, program, bounds) + on_covers + on_strips


def _try_strips(program: Program, bounds: Bounds, budget: Budget) -> list[Job]:
    """They leave no job. They are right on every graph, but with a claw they seldom end."""
    graph = program.conflicts
    if not find_claw(graph, 3, budget):
        with log.Step("strip decomposition"):
            optimum = heaviest_independent_set(graph, [-cost for cost in program.costs], budget)
            if optimum is not None:
                bounds.offer_optimum(optimum)
    return []


def _covering_jobs(program: Program, bounds: Bounds, budget: Budget) -> list[Job]:
    graph, weights = program.conflicts, [-cost for cost in program.costs]
    total, cover = sum(weights), graph.others(bounds.best or [])
    covers = Reduced(bounds, cover, total + bounds.bound, weights, Link(-total), lift=graph.others)
    return start_jobs(COVERING_METHODS, native.vertex_cover(graph, weights), covers)


def _extensions(graph: Graph, independent: list[int]) -> list[int]:
    return graph.others([*independent, *(u for v in independent for u in graph.neighbors(v))])


def _solve_claw_free(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Equal weights keep clear of the portfolio, so that their time is polynomial."""
    if not bounds.is_unweighted:
        solve(graph, bounds, budget)
        return
    with log.Step("claw-free independent set"):
        # A longer search would cost more than the algorithm that it saves.
        is_small, steps = graph.order <= tuning.SMALL_ORDER, tuning.SMALL_STEPS // 10
        if is_small and (optimum := native.small_independent_set(graph, steps)):
            bounds.offer_optimum(optimum)
        else:
            improve(graph, bounds, budget)


def _admit_claw_free(frozen: Frozen, budget: Budget) -> None:
    require_claw_free(frozen, budget, "Call maximum_independent_set, which takes any graph.")


PROBLEM = SetProblem(verify.is_independent, _extensions, first_bounds, solve)
CLAW_FREE_PROBLEM = PROBLEM._replace(solve=_solve_claw_free, admit=_admit_claw_free)
