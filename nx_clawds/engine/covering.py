"""The covering problem, to which plain, total, distance and edge domination all come down.

Three reductions go first: an only coverer is forced, a candidate goes if another covers as much
for no more, and an element goes if covering another one covers it too. Each connected part that
is left gets a local search, the sweep, and the plain program on CP-SAT.
"""

from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.cpsat import Program
from nx_clawds.engine.parts import Part, split
from nx_clawds.engine.race import WORK, Job
from nx_clawds.engine.sweep import Sweep
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, LocalSearch


def covering_jobs(cover: Cover, bounds: Bounds, budget: Budget) -> list[Job]:
    """Reduce the problem, and return the jobs that settle ``bounds``, a set of its candidates."""
    forced, remains = native.reduce_cover(cover, budget.check)
    parts, jobs = [], []
    for rest, names in remains:
        budget.check()
        search, sweep = LocalSearch(rest), Sweep(rest)
        search.run(sweep.bound, 0, budget.check)
        part = Part(names, search.best, sweep.bound, rest.costs)
        parts.append(part)
        jobs += [
            Job(partial(local_search, search), part),
            Job(sweep, part),
            Job(partial(plain_program, rest), part, uses_solver=True),
        ]
    split(bounds, forced, parts)
    return jobs


def local_search(search: LocalSearch, bounds: Bounds, budget: Budget, effort: float) -> None:
    """Look for a cheaper cover. It proves nothing, so it gets little of a long turn."""
    try:
        search.run(bounds.bound, int(min(effort, 0.001 + effort / 6) * WORK), budget.check)
    finally:
        bounds.offer(search.best)


def covering_program(cover: Cover, budget: Budget) -> Program:
    """A choice for each candidate, and a row for each element."""
    program = Program(cover.candidates, budget)
    for element in range(cover.elements):
        program.any_of(cover.coverers(element))
    return program


def plain_program(cover: Cover, bounds: Bounds, budget: Budget, effort: float) -> None:
    """CP-SAT on the covering rows. It wins where the linear bound is nearly tight."""
    program = covering_program(cover, budget)
    program.minimize(program.choices, cover.costs, bounds, effort)
