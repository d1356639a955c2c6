"""Connected domination: the set induces a connected graph.

It is polynomial on proper interval and circular-arc graphs. In a line graph it is a spanning tree
of a connected vertex cover of the root, which is a far smaller problem of the same form.
"""

import heapq
from functools import partial

from nx_clawds.core import log, verify
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.claw_free import round
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.inner import SAME, Link, Reduced
from nx_clawds.engine.portfolio.method import Job
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import (
    connected_cover,
)
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question
from nx_clawds.engine.problems.root import Root, find_root, small_vertex_covers
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover


def presolve(question: Question, bounds: Bounds, budget: Budget) -> list[int]:
    """The easy classes, and the cut vertices, which every set that dominates the graph holds."""
    graph, distance = question.graph, question.distance
    if not question.asks_for_all:
        return []
    if question.is_free and bounds.is_unweighted:
        with log.Step("round graph"):
            if optimum := round.connected_dominating_set(graph, distance, budget):
                bounds.offer_optimum(optimum)
    if not bounds.settled and (root := find_root(question, bounds, budget)):
        _solve_on_root(root, bounds, budget)
    if bounds.settled:
        return []
    costs = list(bounds.weights or [1] * len(question.candidates))
    with log.Step("cut vertices"):
        forced = native.cut_vertices(graph, distance, budget.check)
        if len(question.places(forced)) < len(forced):
            bounds.prove(bounds.value)  # one is excluded, so there is no set
        elif question.is_free:
            bounds.prove(
                degree_bound(graph, costs, forced) if distance == 1 else bounds.weigh(forced)
            )
    return forced


def degree_bound(graph: Graph, costs: list[int], forced: list[int]) -> int:
    """A spanning tree has all its inner vertices in the set, so Σ (degree − 1) ≥ n − 2 there."""
    degrees, others = graph.degrees(), graph.others(forced)
    missing = graph.order - 2 + len(forced) - sum(map(degrees.__getitem__, forced))
    count = 0
    for degree in sorted(map(degrees.__getitem__, others), reverse=True) if missing > 0 else ():
        count, missing = count + 1, missing - degree + 1
        if missing <= 0:
            break
    return sum(costs[v] for v in forced) + sum(heapq.nsmallest(count, (costs[v] for v in others)))


def _solve_on_root(root: Root, bounds: Bounds, budget: Budget) -> None:
    graph = root.graph
    instance = ShapedCover(graph, native.vertex_cover(graph, [1] * graph.order))

    def spanning_tree(cover: list[int]) -> list[int]:
        (order,) = native.induced_components(graph, cover)
        rank = {v: place for place, v in enumerate(order)}
        parents = (min(rank.keys() & graph.neighbors(v), key=rank.__getitem__) for v in order[1:])
        return root.vertices(list(zip(order[1:], parents, strict=True)))

    def join(cover: list[int]) -> None:
        covers.offer(native.connected_cover(*instance, cover, budget.check))

    with log.Step("connected vertex cover of the root"):
        covers = Reduced(bounds, list(range(graph.order)), 0, link=Link(-1), lift=spanning_tree)
        unconnected = Job("vertex cover", covers, partial(small_vertex_covers, graph, SAME, join))
        jobs = [unconnected, *connected_cover.jobs(instance, covers, budget)]
        run_portfolio(jobs, bounds, budget)


def _joined(question: Question, dominating: list[int]) -> list[int] | None:
    graph = question.graph_on_candidates()
    if len(graph.components()) > 1:
        return None
    held = Cover([[v] for v in dominating], [1] * graph.order)
    return native.connected_cover(graph, held, dominating, lambda: None)


KIND = Kind(
    "connected",
    connected_cover.jobs,
    connected_cover.METHODS,
    has_shape=verify.is_connected,
    takes_digraphs=False,
    needs_connected=True,
    first_set=lambda graph, independent: list(range(graph.order)),
    complete=_joined,
    presolve=presolve,
)
