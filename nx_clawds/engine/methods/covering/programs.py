"""Core-guided search (Fu and Malik, 2006) on CP-SAT, whose proofs are exact.

It asks for a solution at the lower bound itself, and raises that bound with each set of assumptions
that it refutes. It wins on graphs that encode a formula, where the bound is right and the set is
rare. It takes exponential time at worst.
"""

from collections.abc import Callable
from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.or_tools import Model, solver_turns
from nx_clawds.engine.portfolio.method import Method, Turns
from nx_clawds.kernels.native import Program
from nx_clawds.structure.clique_cover import clique_partition


def covering_model(program: Program, budget: Budget) -> Model:
    """A choice for each candidate, and a clause for each element and each conflict."""
    model = Model(program.candidates, budget)
    for element in range(program.elements):
        model.any_of(program.coverers(element))
    for u, v in program.conflicts.edges():
        model.any_of((~u, ~v))
    return model


def _on_program(program: Program, budget: Budget) -> Model:
    model = covering_model(program, budget)
    model.minimize(enumerate(program.costs), by_cores=True)
    return model


def _on_cliques(program: Program, budget: Budget) -> Model:
    """For a program without elements: the cliques of a partition gain, if they are hit.

    A graph made from a formula, as in Karp's reduction (1972), then gives that formula back. To
    that end several vertices of a clique may be true if any will do. Of two, that would hide from
    the presolve that they are a variable and its negation.
    """
    graph, costs = program.conflicts, program.costs
    cliques = clique_partition(graph, budget)
    model = Model(graph.order, budget)
    objective, home = [], list(range(graph.order))
    for clique, hit in zip(cliques, model.variables(len(cliques)), strict=True):
        model.any_of([*clique, ~hit])
        shared = max(costs[v] for v in clique)
        extras = [(v, costs[v] - shared) for v in clique if costs[v] < shared]
        objective += [(hit, shared), *extras]
        for v in clique if len(clique) > 2 and not extras else ():
            home[v] = clique[0]
    for u, v in graph.edges():
        if home[u] != home[v]:
            model.any_of((~u, ~v))
    model.minimize(objective, lambda true: [*{home[v]: v for v in true}.values()], by_cores=True)
    return model


def _method(build: Callable[[Program, Budget], Model]) -> Method[Program]:
    def run(program: Program, bounds: Bounds, budget: Budget) -> Turns:
        return solver_turns(partial(build, program, budget), program.entries, bounds)

    return Method("core-guided search", run)


CORE_GUIDED = _method(_on_program)
CORE_GUIDED_ON_CLIQUES = _method(_on_cliques)
