"""Simulated annealing for a cover with conflicts, in ever longer runs.

Each run starts from the best solution, and is then crossed with it. So in a large problem a run
counts wherever it has done better, even if it is worse as a whole. ``kernels/cover/annealing.hpp``
has the moves.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Program


def annealing(program: Program, bounds: Bounds, budget: Budget) -> Turns:
    for seed, work in enumerate(growing(tuning.ENTRY_WORK * program.entries, growth=1.1)):
        yield Turn(work, ENDLESS)
        if (start := bounds.best) is not None:
            found = native.anneal(program, start, seed, work, budget.check)
            bounds.offer(native.crossover(program, found, bounds.best or start, budget.check))


METHOD: Method[Program] = Method("annealing", annealing)
