"""CP-SAT on the covering rows, with rows for the shape. Its proofs are exact."""

from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering import branch_and_bound
from nx_clawds.engine.methods.covering.programs import covering_model
from nx_clawds.engine.methods.libraries import CP_SAT, can_load
from nx_clawds.engine.methods.or_tools import Model, solver_turns
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.method import Method, Turns


def clique_program(instance: ShapedCover, budget: Budget) -> Model:
    """Each member is next to all the others. No non-edge is ever listed."""
    graph, cover = instance
    model = covering_model(cover, budget)
    (size,) = model.variables(1, high=graph.max_degree + 1)
    model.equation([*model.choices, size], [*[1] * graph.order, -1], 0)
    for v in model.choices:
        model.equation([*graph.neighbors(v), size], [*[-1] * graph.degree(v), 1], 1, given=[v])
    model.minimize(enumerate(cover.costs))
    return model


def _minimize(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    graph, cover = instance
    if not branch_and_bound.fits(cover) and not can_load(CP_SAT):
        raise ImportError("only OR-Tools finds a dominating clique in so large a graph")
    build = partial(clique_program, instance, budget)
    return solver_turns(build, cover.entries + graph.size, bounds, wants_cores=True)


CLIQUE: Method[ShapedCover] = Method("clique program", _minimize)
