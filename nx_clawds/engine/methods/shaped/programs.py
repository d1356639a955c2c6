"""CP-SAT on the covering rows, with rows for the shape. Its proofs are exact."""

from collections.abc import Callable

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering.programs import covering_program
from nx_clawds.engine.methods.or_tools import Program, solver_turns
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.method import Method, Turns


def independent_program(instance: ShapedCover, budget: Budget) -> Program:
    """An end of each edge is left out."""
    graph, cover = instance
    program = covering_program(cover, budget)
    for u in range(graph.order):
        for v in graph.neighbors(u):
            if u < v:
                program.any_of((~u, ~v))
    return program


def clique_program(instance: ShapedCover, budget: Budget) -> Program:
    """Each member is next to all the others. No non-edge is ever listed."""
    graph, cover = instance
    program = covering_program(cover, budget)
    (size,) = program.variables(1, high=graph.max_degree + 1)
    program.equation([*program.choices, size], [*[1] * graph.order, -1], 0)
    for v in program.choices:
        program.equation([*graph.neighbors(v), size], [*[-1] * graph.degree(v), 1], 1, given=[v])
    return program


def _method(name: str, build: Callable[[ShapedCover, Budget], Program]) -> Method[ShapedCover]:
    def run(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
        graph, cover = instance
        for turn in solver_turns(cover.entries + graph.size):
            yield turn
            program = build(instance, budget)
            program.minimize(program.choices, cover.costs, bounds, turn.work)

    return Method(name, run)


INDEPENDENT = _method("independent program", independent_program)
CLIQUE = _method("clique program", clique_program)
