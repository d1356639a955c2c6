"""CP-SAT, branching on which cliques of an edge clique cover are hit, as the paper does on packs.

A claw-free graph has a minimum dominating set D that is independent (Allan and Laskar, 1978), so a
clique holds at most one vertex of D. A vertex is dominated exactly when one of its cliques is hit,
and counting the hits gives 2|D| = Σ hit(c) + Σ (2 − cliques of v) · chosen(v). The program takes
exponential time at worst, and wins where the linear bound of the plain one is weak.
"""

from collections.abc import Sequence

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.or_tools import Model, solver_turns
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.structure.claws import find_claw
from nx_clawds.structure.clique_cover import edge_clique_cover


def on_greedy_cliques(graph: Graph, bounds: Bounds, budget: Budget) -> Turns:
    """The program for any graph. It ends if there is a claw, or if the cliques are too many."""

    def build() -> Model | None:
        cliques = edge_clique_cover(graph, tuning.MOST_CLIQUES * graph.order, budget)
        return None if cliques is None else clique_cover_program(graph.order, cliques, budget)

    yield Turn(tuning.ENTRY_WORK * graph.size)
    if not find_claw(graph, 3, budget):
        yield from solver_turns(build, graph.size, bounds, wants_cores=True)


def clique_cover_program(order: int, cliques: Sequence[Sequence[int]], budget: Budget) -> Model:
    """The program for a claw-free graph whose every vertex and edge is in one of the cliques."""
    model = Model(order, budget)
    hits = model.variables(len(cliques))
    hits_of: list[list[int]] = [[] for _ in range(order)]
    for hit, clique in zip(hits, cliques, strict=True):
        model.exactly_one([*clique, ~hit])
        for v in clique:
            hits_of[v].append(hit)
    for own in hits_of:
        model.any_of(own)
    (size,) = model.variables(1, high=order)
    extras = [2 - len(own) for own in hits_of]
    model.equation([*model.choices, *hits, size], [*extras, *[1] * len(cliques), -2], 0)
    model.equation([*model.choices, size], [*[1] * order, -1], 0)
    model.minimize([(size, 1)])
    return model


METHOD: Method[Graph] = Method("clique cover program", on_greedy_cliques)
