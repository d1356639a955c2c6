"""Bounds for a large problem while its reductions run, so that a short time limit leaves good ones.

A greedy solution comes first, and then the Lagrangian bound. They end with the reductions.
"""

from collections.abc import Callable

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.linear import lagrangian
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Lift, Relaxed
from nx_clawds.engine.portfolio.method import Fork, Job, Turn, Turns, deferred, start_jobs
from nx_clawds.engine.problems.kernel import first_bounds
from nx_clawds.kernels.native import Program


def with_early_bounds(
    reduce: Callable[[Bounds, Budget], list[Job]],
    program: Program,
    bounds: Bounds,
    budget: Budget,
    complete: Lift = list,
) -> list[Job]:
    """The jobs of ``reduce``. The program is a relaxation whose solutions can be completed."""
    if program.entries < tuning.LARGE_COVER:
        return reduce(bounds, budget)
    costs, work = program.costs, tuning.ENTRY_WORK * program.entries
    relaxed = Relaxed(bounds, None, sum(cost for cost in costs if cost < 0), costs)

    def start(relaxed: Bounds, budget: Budget) -> Turns:
        yield Turn(work / 2)
        greedy, bound = first_bounds(program, budget)
        relaxed.prove(bound)
        if greedy is not None:
            bounds.offer(complete(greedy))
        yield Fork(start_jobs([lagrangian.METHOD], program, relaxed))

    def reduce_and_take_over(bounds: Bounds, budget: Budget) -> list[Job]:
        jobs = reduce(bounds, budget)
        relaxed.abandon()
        return jobs

    reductions = deferred(reduce_and_take_over, work, bounds, budget)
    return [Job("greedy bounds", relaxed, start), *reductions]
