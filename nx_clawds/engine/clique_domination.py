"""A lightest dominating clique. Most graphs have none."""

from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.balls import ball
from nx_clawds.engine.branching import branching_jobs
from nx_clawds.engine.covering import covering_program
from nx_clawds.engine.race import Job, race
from nx_clawds.kernels.native import Cover


def solve(graph: Graph, cover: Cover, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds`` on the covers that are cliques."""
    if clique := greedy_clique(graph, cover, budget):
        bounds.offer(clique)
    race(jobs(graph, cover, bounds), bounds, budget)


def is_too_wide(graph: Graph, distance: int, budget: Budget) -> bool:
    """With a dominating clique, no vertex is farther than 2 · distance + 1 from another."""
    remote = min(range(graph.order), key=graph.degree)
    return len(ball(graph, [remote], 2 * distance + 1, budget)) < graph.order


def greedy_clique(graph: Graph, cover: Cover, budget: Budget) -> list[int] | None:
    """A clique that covers, if taking the most useful vertex each time leads to one."""
    clique: list[int] = []
    allowed, uncovered = set(range(graph.order)), set(range(cover.elements))

    def gain(v: int) -> int:
        budget.check()
        return len(uncovered.intersection(cover.covered(v)))

    while uncovered:
        best = max(allowed, key=gain, default=None)
        if best is None or not gain(best):
            return None
        clique.append(best)
        uncovered.difference_update(cover.covered(best))
        allowed.intersection_update(graph.neighbors(best))
    return clique


def jobs(graph: Graph, cover: Cover, bounds: Bounds) -> list[Job]:
    """The jobs that find a lightest cover that is a clique."""
    return [
        *branching_jobs(graph, cover, bounds, is_clique=True),
        Job(partial(clique_program, graph, cover), bounds, uses_solver=True),
    ]


def clique_program(
    graph: Graph, cover: Cover, bounds: Bounds, budget: Budget, effort: float
) -> None:
    """CP-SAT, told that each member is next to all the others. No non-edge is ever listed."""
    program = covering_program(cover, budget)
    (size,) = program.variables(1, high=graph.max_degree + 1)
    program.linear([*program.choices, size], [*[1] * graph.order, -1], 0, 0)
    for v in program.choices:
        row = program.constraint()
        row.enforcement_literal.append(v)
        row.linear.vars.extend([*graph.neighbors(v), size])
        row.linear.coeffs.extend([*[-1] * graph.degree(v), 1])
        row.linear.domain.extend((1, 1))
    program.minimize(program.choices, cover.costs, bounds, effort)
