"""The kinds of domination, and the methods that each gets.

Each kind is a covering problem: every vertex needs a member of the set in its ball. Plain and total
domination ask no more. The other kinds also prescribe the graph that the set induces.
"""

from functools import partial

from nx_clawds.core.bounds import Bounds, Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine import clique_domination, connected, domination, independent_domination
from nx_clawds.engine.balls import balls_fit, solve_on_demand
from nx_clawds.engine.covering import covering_jobs
from nx_clawds.engine.race import race
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover

KINDS = ("plain", "independent", "total", "connected", "clique")


def may_exist(graph: Graph, kind: str) -> bool:
    """False if no set of the kind exists. Only for a clique can True be mistaken."""
    if kind == "total":
        return all(map(graph.degree, range(graph.order)))
    return kind in ("plain", "independent") or len(graph.components()) <= 1


def first_bounds(
    graph: Graph, kind: str, distance: int, k: int | None, weights: list[int] | None
) -> Minimum:
    """Bounds that take next to no time, for a graph where a set may exist."""
    independent, fewest = domination.first_bounds(graph)
    fewest = max(fewest if distance == 1 else 1, 2 if kind == "total" else 1)
    bound = min(fewest, graph.order) * min(weights or [1])
    if kind in ("plain", "independent") or not graph.order:
        return Minimum(independent, bound, k, weights)
    if kind == "clique":
        return Minimum(None, bound, k, weights or [1] * graph.order)
    return Minimum(list(range(graph.order)), bound, k, weights)


def solve(graph: Graph, kind: str, distance: int, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, which come from ``first_bounds``."""
    if bounds.settled:
        return
    weights = bounds.weights or [1] * graph.order
    if kind == "plain" and distance == 1 and set(weights) == {1}:
        domination.solve(graph, bounds, budget, claw_free=False)
    elif kind == "independent" and distance == 1:
        independent_domination.solve(graph, bounds, budget)
    elif kind == "clique" and clique_domination.is_too_wide(graph, distance, budget):
        bounds.prove(bounds.value)
    elif balls_fit(graph, distance, budget):
        cover = native.domination_cover(graph, distance, kind != "total", weights, budget.check)
        _solve_cover(graph, kind, distance, cover, bounds, budget)
    else:
        solve_cover = partial(_solve_cover, graph, kind, distance)
        solve_on_demand(graph, kind, distance, solve_cover, bounds, budget)


def _solve_cover(
    graph: Graph, kind: str, distance: int, cover: Cover, bounds: Bounds, budget: Budget
) -> None:
    if kind == "connected":
        connected.solve(graph, distance, cover, bounds, budget)
    elif kind == "independent":
        race(independent_domination.jobs(graph, cover, bounds), bounds, budget)
    elif kind == "clique":
        clique_domination.solve(graph, cover, bounds, budget)
    else:
        race(covering_jobs(cover, bounds, budget), bounds, budget)
