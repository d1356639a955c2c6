"""An independent transversal of a partition into cliques, as a satisfiability problem.

An independent set has at most one vertex of each clique. Whether it can have one of each is a
formula with a clause for each clique and each edge between two. A graph made from a formula, as in
Karp's reduction (1972), gives that formula back after CP-SAT's presolve. There it takes a tenth of
a second, where optimising takes many. If there is none, the same is asked with one clique
left empty, and then a few. It takes exponential time at worst.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.or_tools import Model, solver_turns
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.kernels.native import Program
from nx_clawds.structure.clique_cover import clique_partition


def transversal(program: Program, bounds: Bounds, budget: Budget) -> Turns:
    """For a program without elements. It ends unless all candidates gain the same."""
    graph, cost, cliques = program.conflicts, program.costs[0], None
    if len(set(program.costs)) > 1:
        return
    for turn in solver_turns(graph.size):
        yield Turn(turn.work)
        cliques = cliques or clique_partition(graph, budget)
        most = min(len(cliques), bounds.bound // cost)
        bounds.prove(most * cost)
        chosen = _formula(graph, cliques, len(cliques) - most, budget).satisfy(turn.work)
        if chosen is False:
            bounds.prove((most - 1) * cost)
        elif chosen is not None:
            bounds.offer([min(hit) for hit in map(chosen.intersection, cliques) if hit])


def _formula(graph: Graph, cliques: list[list[int]], empty: int, budget: Budget) -> Model:
    """All but ``empty`` of the cliques have a true vertex, and no edge between cliques has two.

    Several vertices of a clique may be true, since any will do. Of two, that would hide from the
    presolve that they are a variable and its negation.
    """
    model = Model(graph.order, budget)
    excuses = model.variables(len(cliques), high=min(empty, 1))
    (count,) = model.variables(1, high=empty)
    model.equation([*excuses, count], [*[1] * len(cliques), -1], 0)
    for clique, excuse in zip(cliques, excuses, strict=True):
        model.any_of([*clique, excuse])
    home = {v: clique for clique in cliques for v in clique}
    for u, v in graph.edges():
        if home[u] is not home[v] or len(home[u]) == 2:
            model.any_of((~u, ~v))
    return model


METHOD: Method[Program] = Method("transversal", transversal)
