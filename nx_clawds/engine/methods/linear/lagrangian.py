"""Relax and cut: a Lagrangian bound, whose rows are renewed with the cuts that its values violate.

A step costs the entries of the rows, and a few hundred come within a few percent of the linear
bound, at any size. The values also guide a greedy solution. ``kernels/linear/lagrangian.hpp`` has
the steps. Once the bound stalls, branch and cut starts from the rows that are left.
"""

import math
from collections.abc import Callable, Sequence
from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.linear import branch_and_cut
from nx_clawds.engine.methods.linear.record import Record
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Fork, Method, Turn, Turns, start_jobs
from nx_clawds.engine.portfolio.work import Forecast, work_done
from nx_clawds.kernels.native import Lagrangian, LinearRelaxation, Program

#: The steps between two rounds of cuts: at first, and once the values are worth {0,1/2} cuts.
_FIRST_STEPS, _USUAL_STEPS = 12, 60
_MOST_STEPS = 2000

FOLLOWERS: Sequence[Method[LinearRelaxation]] = (branch_and_cut.METHOD,)


def relax_and_cut(
    relax: Callable[[], LinearRelaxation],
    entries: int,
    bounds: Bounds,
    budget: Budget,
    record: Record | None = None,
) -> Turns:
    """A run is longer than the last if that one has not raised the bound."""
    turn = Turn(tuning.FIRST_TURN + tuning.ENTRY_WORK * entries)
    yield turn
    multipliers = Lagrangian(relaxation := relax())
    steps, values, forecast, has_forked = _FIRST_STEPS, [-math.inf], Forecast(), False
    spent = 0
    while True:
        start = work_done()
        multipliers.renew_cuts(steps >= _USUAL_STEPS, budget.check)
        multipliers.ascend(steps, budget.check)
        bound, value = multipliers.bound()
        if record:
            record.tighten(relaxation, multipliers.duals, bound, [])
        bounds.prove(bound)
        if (rounded := relaxation.rounded(multipliers.values, budget.check)) is not None:
            bounds.offer(rounded)
        if steps < _USUAL_STEPS or value <= values[-1]:
            steps = min(steps + steps // 4, _MOST_STEPS)
        values.append(max(value, values[-1]))
        spent += (work := work_done() - start)
        remaining = forecast.remaining(work, bounds.target - values[-1])
        if not has_forked and steps > _USUAL_STEPS and branch_and_cut.has_stalled(values, bounds):
            has_forked = True
            yield Fork(start_jobs(_followers(record), relaxation.copy(), bounds), work=0)
        is_far = has_forked and remaining > tuning.HORIZON**2 * spent
        yield Turn(turn.work, ENDLESS if is_far else math.inf)


def _followers(record: Record | None) -> Sequence[Method[LinearRelaxation]]:
    if record is None:
        return FOLLOWERS
    search = partial(branch_and_cut.branch_and_cut, record=record)
    return [Method(branch_and_cut.METHOD.name, search)]


def cover_duals(program: Program, work: int, budget: Budget) -> list[float]:
    """Multipliers for the elements alone, after about so much work."""
    multipliers, steps = Lagrangian(LinearRelaxation(program)), _FIRST_STEPS
    end = work_done() + work
    while work_done() < end and steps < 1000:
        multipliers.ascend(steps := int(1.5 * steps), budget.check)
    return multipliers.duals


def _on_program(program: Program, bounds: Bounds, budget: Budget) -> Turns:
    return relax_and_cut(lambda: LinearRelaxation(program), program.entries, bounds, budget)


METHOD: Method[Program] = Method("relax and cut", _on_program)
