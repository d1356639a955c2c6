"""Relax and cut: a Lagrangian bound, whose rows are renewed with the cuts that its values violate.

A step costs the entries of the rows, and a few hundred come within a few percent of the linear
bound, at any size. The values also guide a greedy solution. ``kernels/linear/lagrangian.hpp`` has
the steps.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Lagrangian, LinearRelaxation, Program

#: The steps of the first run, and their growth. A run is best not much longer than the last.
_FIRST_STEPS, _GROWTH = 12, 1.2


def relax_and_cut(program: Program, bounds: Bounds, budget: Budget) -> Turns:
    work = tuning.FIRST_TURN + tuning.ENTRY_WORK * program.entries
    yield Turn(work)
    multipliers, steps, added = Lagrangian(LinearRelaxation(program)), _FIRST_STEPS, 0
    while True:
        multipliers.ascend(steps, budget.check)
        bounds.prove(multipliers.bound())
        if (rounded := native.greedy(program, multipliers.values, budget.check)) is not None:
            bounds.offer(rounded)
        yield Turn(work)
        added = multipliers.renew_cuts(
            steps > 100 and 20 * added <= program.candidates, budget.check
        )
        steps = int(_GROWTH * steps)


def cover_duals(program: Program, work: int, budget: Budget) -> list[float]:
    """Multipliers for the elements alone, after about so much work."""
    multipliers, steps = Lagrangian(LinearRelaxation(program)), _FIRST_STEPS
    end = native.work_done() + work
    while native.work_done() < end and steps < 1000:
        multipliers.ascend(steps := int(1.5 * steps), budget.check)
    return multipliers.duals


METHOD: Method[Program] = Method("relax and cut", relax_and_cut)
