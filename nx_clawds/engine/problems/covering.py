"""The covering problem, with or without conflicts, to which most kinds of domination come down.

The reductions go first. Each connected part that is left gets the methods for what it then is: a
plain cover, an independent set, or neither.
"""

from collections.abc import Sequence
from functools import partial

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering import (
    annealing,
    beam_dp,
    branch_and_bound,
    frontier_dp,
    local_search,
    programs,
)
from nx_clawds.engine.methods.linear import lagrangian
from nx_clawds.engine.portfolio.inner import Link, Reduced
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import independent_set
from nx_clawds.engine.problems.early_bounds import with_early_bounds
from nx_clawds.engine.problems.kernel import reduced_parts
from nx_clawds.kernels.native import Cover, Program

METHODS: Sequence[Method[Cover]] = (
    local_search.METHOD,
    beam_dp.METHOD,
    branch_and_bound.METHOD,
    lagrangian.METHOD,
    programs.CORE_GUIDED,
)
CONFLICT_METHODS: Sequence[Method[Program]] = (
    annealing.METHOD,
    frontier_dp.METHOD,
    lagrangian.METHOD,
    programs.CORE_GUIDED,
)


def solve(program: Program, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, whose sets are the solutions."""
    run_portfolio(jobs(program, bounds, budget), bounds, budget)


def jobs(program: Program, bounds: Bounds, budget: Budget) -> list[Job]:
    """Reduce the problem, and return the jobs that settle ``bounds``."""
    return with_early_bounds(partial(_reduced_jobs, program), program, bounds, budget)


def _reduced_jobs(program: Program, bounds: Bounds, budget: Budget) -> list[Job]:
    with log.Step("cover reductions"):
        parts = reduced_parts(program, bounds, budget)
    return [job for pair in parts for job in _part_jobs(*pair, budget)]


def _part_jobs(program: Program, bounds: Bounds, budget: Budget) -> list[Job]:
    if bounds.settled:
        return []
    if not program.elements:
        return independent_set.component_jobs(program, bounds, budget)
    if not isinstance(program, Cover):
        return start_jobs(CONFLICT_METHODS, program, bounds)
    if (graph := program.as_graph()) is None:
        return start_jobs(METHODS, program, bounds)
    costs = program.costs
    missed, total = graph.others(bounds.best or []), sum(costs)
    link = Link(total, -1)
    independent = Reduced(bounds, missed, total - bounds.bound, costs, link, lift=graph.others)
    return independent_set.jobs(graph, independent, budget)
