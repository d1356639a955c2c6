"""The covering rows on CP-SAT, whose proofs are exact. Both ways take exponential time at worst.

Branch and cut wins where the linear bound is nearly tight. Core-guided search (Fu and Malik, 2006)
asks for a cover at the lower bound itself, and raises that bound with each set of assumptions that
it refutes. It wins on graphs that encode a formula, where the bound is right and the set is rare.
"""

from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.or_tools import Model, solver_turns
from nx_clawds.engine.portfolio.method import Method, Turns
from nx_clawds.kernels.native import Program


def covering_model(program: Program, budget: Budget) -> Model:
    """A choice for each candidate, and a clause for each element and each conflict."""
    model = Model(program.candidates, budget)
    for element in range(program.elements):
        model.any_of(program.coverers(element))
    for u, v in program.conflicts.edges():
        model.any_of((~u, ~v))
    return model


def _minimize(program: Program, bounds: Bounds, budget: Budget, by_cores: bool) -> Turns:
    for turn in solver_turns(program.entries):
        yield turn._replace(wants_cores=not by_cores)
        model = covering_model(program, budget)
        model.minimize(model.choices, program.costs, bounds, turn.work, by_cores=by_cores)


CLAUSE_LEARNING: Method[Program] = Method("clause learning", partial(_minimize, by_cores=False))
CORE_GUIDED: Method[Program] = Method("core-guided search", partial(_minimize, by_cores=True))
