"""Domination at a distance at which the balls are too large to list them all.

Only some vertices are asked to be dominated. An optimum for them is a lower bound, and either
dominates every vertex or shows more to ask for.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import partial

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Adjacency, Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.relaxation import relaxed_optimum
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover


def ball(graph: Adjacency, centers: Iterable[int], distance: int, budget: Budget) -> set[int]:
    """The vertices within ``distance`` of the centres."""
    reached = set(centers)
    layer = set(reached)
    while layer and distance:
        around: set[int] = set()
        for v in layer:
            budget.check()
            around.update(graph.neighbors(v))
        layer = around - reached
        reached |= layer
        distance -= 1
    return reached


def balls_fit(graph: Graph, distance: int, budget: Budget) -> bool:
    """Whether all balls can be listed, judged by a sample of them."""
    if distance == 1 or graph.order**2 <= tuning.MOST_BALL_ENTRIES:
        return True
    if graph.max_degree**2 > tuning.MOST_BALL_ENTRIES:
        return False
    centers = (graph.order * i // tuning.BALL_SAMPLES for i in range(tuning.BALL_SAMPLES))
    entries = sum(len(ball(graph, [v], distance, budget)) for v in centers)
    return entries * graph.order <= tuning.BALL_SAMPLES * tuning.MOST_BALL_ENTRIES


def solve_on_demand(
    question: Question,
    with_center: bool,
    complete: Callable[[list[int]], list[int] | None],
    solve: Callable[[Cover, Bounds, Budget], None],
    bounds: Bounds,
    budget: Budget,
) -> None:
    """Settle ``bounds``, where ``solve`` finds a lightest cover of the kind.

    ``complete`` makes a valid set, if it can, from vertices within reach of every target.
    """
    costs = bounds.weights or [1] * len(question.candidates)
    arcs, distance = question.arcs, question.distance
    reverse = arcs if arcs is question.graph else arcs.reversed()
    rows = [[place] for place in question.places(question.include)]
    with log.Step("greedy cover"):
        greedy = _greedy_centers(question, costs, budget)
        if (completed := complete(greedy)) is not None:
            bounds.offer(completed)
    chosen: list[int] = []
    while not bounds.settled:
        if rows:
            chosen = relaxed_optimum(partial(solve, Cover(rows, costs)), bounds, budget)
        if bounds.settled:
            return
        # Vertices that are far apart each ask for something new.
        missed = set(question.missed_targets(question.vertices(chosen), with_center, budget))
        centers = []
        while missed:
            centers.append(v := missed.pop())
            near = ball(reverse, [v], distance, budget)
            missed -= near
            rows.append(question.places(near if with_center else near - {v}))
        if not centers:
            bounds.offer(chosen)
        elif question.is_free and (completed := complete(chosen + centers)):
            bounds.offer(completed)


def _greedy_centers(question: Question, costs: Sequence[int], budget: Budget) -> list[int]:
    arcs, candidates = question.arcs, question.candidates
    worth = [cost / (arcs.degree(v) + 1) for v, cost in zip(candidates, costs, strict=True)]
    order = question.vertices(sorted(range(len(worth)), key=worth.__getitem__))
    constraints = order, question.targets, question.include
    return question.places(
        native.greedy_centers(arcs, question.distance, *constraints, budget.check)
    )
