"""The covering problem, to which plain, total, distance and edge domination all come down.

Three reductions go first: an only coverer is forced, a candidate goes if another covers as much
for no more, and an element goes if covering another one covers it too. Each connected part that
is left gets the methods.
"""

from collections.abc import Sequence

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering import beam_dp, branch_and_bound, local_search, programs
from nx_clawds.engine.methods.covering.on_edges import on_edges
from nx_clawds.engine.methods.independent import colour_search, transversal
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Part, split
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, DualPrices

METHODS: Sequence[Method[Cover]] = (
    local_search.METHOD,
    beam_dp.METHOD,
    branch_and_bound.METHOD,
    on_edges(colour_search.ON_COVERS),
    on_edges(transversal.METHOD),
    programs.BRANCH_AND_CUT,
    programs.CORE_GUIDED,
)


def first_bounds(cover: Cover, budget: Budget) -> tuple[list[int], int]:
    """A greedy cover, and a dual bound."""
    return native.greedy_cover(cover, budget.check), dual_bound(cover, budget)


def dual_bound(cover: Cover, budget: Budget) -> int:
    """A lower bound from a rough solution of the dual of the linear relaxation."""
    duals = native.multiplicative_duals(cover, tuning.DUAL_PASSES, budget.check)
    return DualPrices(cover, duals).bound


def solve(cover: Cover, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, whose sets are the covers."""
    run_portfolio(jobs(cover, bounds, budget), bounds, budget)


def jobs(
    cover: Cover, bounds: Bounds, budget: Budget, methods: Sequence[Method[Cover]] = METHODS
) -> list[Job]:
    """Reduce the problem, and return the jobs that settle ``bounds``."""
    if cover.entries >= tuning.LARGE_COVER:
        with log.Step("greedy bounds"):
            bounds.offer(native.greedy_cover(cover, budget.check))
            bounds.prove(dual_bound(cover, budget))
    with log.Step("cover reductions"):
        forced, remains = native.reduce_cover(cover, budget.check)
        log.reduced(len(forced), len(remains), sum(c.elements for c, _ in remains), "elements")
        parts, every_job = [], []
        for rest, names in remains:
            budget.check()
            parts.append(Part(names, *first_bounds(rest, budget), rest.costs))
            every_job += start_jobs(methods, rest, parts[-1])
        split(bounds, forced, parts)
    return every_job
