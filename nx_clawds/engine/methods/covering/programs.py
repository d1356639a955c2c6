"""The covering rows on CP-SAT, whose proofs are exact. Both ways take exponential time at worst.

Branch and cut wins where the linear bound is nearly tight. Core-guided search (Fu and Malik, 2006)
asks for a cover at the lower bound itself, and raises that bound with each set of assumptions that
it refutes. It wins on graphs that encode a formula, where the bound is right and the set is rare.
"""

from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.or_tools import Program, solver_turns
from nx_clawds.engine.portfolio.method import Method, Turns
from nx_clawds.kernels.native import Cover


def covering_program(cover: Cover, budget: Budget) -> Program:
    """A choice for each candidate, and a row for each element."""
    program = Program(cover.candidates, budget)
    for element in range(cover.elements):
        program.any_of(cover.coverers(element))
    return program


def _minimize(cover: Cover, bounds: Bounds, budget: Budget, by_cores: bool) -> Turns:
    for turn in solver_turns(cover.entries):
        yield turn._replace(wants_cores=not by_cores)
        program = covering_program(cover, budget)
        program.minimize(program.choices, cover.costs, bounds, turn.work, by_cores=by_cores)


BRANCH_AND_CUT: Method[Cover] = Method("branch and cut", partial(_minimize, by_cores=False))
CORE_GUIDED: Method[Cover] = Method("core-guided search", partial(_minimize, by_cores=True))
