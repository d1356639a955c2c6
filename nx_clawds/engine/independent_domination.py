"""A lightest independent dominating set, which is a lightest maximal independent set.

Without weights, a claw-free component has one that is as small as any dominating set. The other
components get the one-word search, or a race of the branching search and CP-SAT.
"""

from functools import partial

from nx_clawds.core.bounds import Bounds, Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine import domination
from nx_clawds.engine.branching import branching_jobs
from nx_clawds.engine.covering import covering_program
from nx_clawds.engine.parts import Part, split
from nx_clawds.engine.race import Job, race, until_settled
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover
from nx_clawds.structure.claws import find_claw


def solve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds`` for any graph, at distance 1."""
    weights = bounds.weights or [1] * graph.order
    chosen: list[int] = []
    claw_free: list[int] = []
    hard = []
    names = graph.components()
    for own, component in zip(names, graph.subgraphs(names), strict=True):
        budget.check()
        costs = [weights[v] for v in own]
        if set(costs) == {1} and not find_claw(component, 3, budget):
            claw_free += own
        elif len(set(costs)) == 1 and (small := domination.small_optimum(component)) is not None:
            chosen += [own[v] for v in small]
        else:
            hard.append((component, Part(own, *_first_bounds(component, costs), costs)))
    (easy,) = graph.subgraphs([claw_free])
    easy_part = Part(claw_free, *domination.first_bounds(easy))
    split(bounds, chosen, [easy_part, *(part for _, part in hard)])
    _solve_claw_free(easy, easy_part, budget)
    every_job = []
    for component, part in hard:
        cover = native.domination_cover(component, 1, True, part.weights or [], budget.check)
        every_job += jobs(component, cover, part)
    race(every_job, bounds, budget)


def jobs(graph: Graph, cover: Cover, bounds: Bounds) -> list[Job]:
    """The jobs that find a lightest independent cover."""
    return [
        *branching_jobs(graph, cover, bounds, is_clique=False),
        Job(partial(independent_program, graph, cover), bounds, uses_solver=True),
    ]


def independent_program(
    graph: Graph, cover: Cover, bounds: Bounds, budget: Budget, effort: float
) -> None:
    """CP-SAT on the covering rows, with an end of each edge left out."""
    program = covering_program(cover, budget)
    for u, v in graph.edges():
        program.any_of((~u, ~v))
    program.minimize(program.choices, cover.costs, bounds, effort)


def _first_bounds(graph: Graph, costs: list[int]) -> tuple[list[int], int]:
    order = sorted(range(graph.order), key=lambda v: costs[v] / (graph.degree(v) + 1))
    _, fewest = domination.first_bounds(graph)
    return native.greedy_independent_set(graph, order), fewest * min(costs)


def _solve_claw_free(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    plain = Minimum(bounds.best, bounds.bound)

    def independent() -> list[int]:
        return native.make_independent(graph, plain.best or [], [])

    def mirror() -> None:
        if not bounds.settled:
            bounds.promise(plain.value, independent)
            bounds.prove(plain.bound)

    plain.watcher = mirror
    with until_settled(bounds, budget) as own:
        domination.solve(graph, plain, own, claw_free=True)
