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
from nx_clawds.engine.methods.or_tools import Program, solver_turns
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.structure.clique_cover import clique_partition


def transversal(graph: Graph, bounds: Bounds, budget: Budget) -> Turns:
    """For bounds on the vertex covers of a graph. It ends unless all weights are equal."""
    weights = set(bounds.weights or [1])
    if len(weights) > 1:
        return
    cliques, cost = None, min(weights) or 1
    for turn in solver_turns(graph.size):
        yield Turn(turn.work)
        cliques = cliques or clique_partition(graph, budget)
        fewest = graph.order - len(cliques)
        bounds.prove(max(fewest, -(-bounds.bound // cost)) * min(weights))
        empty = -(-bounds.bound // cost) - fewest
        chosen = _formula(graph, cliques, empty, budget).satisfy(turn.work)
        if chosen is False:
            bounds.prove((fewest + empty + 1) * cost)
        elif chosen is not None:
            hits = filter(None, map(chosen.intersection, cliques))
            bounds.offer(graph.others([min(hit) for hit in hits]))


def _formula(graph: Graph, cliques: list[list[int]], empty: int, budget: Budget) -> Program:
    """All but ``empty`` of the cliques have a true vertex, and no edge between cliques has two.

    Several vertices of a clique may be true, since any will do. Of two, that would hide from the
    presolve that they are a variable and its negation.
    """
    program = Program(graph.order, budget)
    excuses = program.variables(len(cliques), high=min(empty, 1))
    (count,) = program.variables(1, high=empty)
    program.equation([*excuses, count], [*[1] * len(cliques), -1], 0)
    for clique, excuse in zip(cliques, excuses, strict=True):
        program.any_of([*clique, excuse])
    home = {v: clique for clique in cliques for v in clique}
    for u, v in graph.edges():
        if home[u] is not home[v] or len(home[u]) == 2:
            program.any_of((~u, ~v))
    return program


METHOD: Method[Graph] = Method("transversal", transversal)
