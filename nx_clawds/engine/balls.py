"""Domination at a distance at which the balls are too large to list them all.

Only some vertices are asked to be dominated. An optimum for them is a lower bound, and either
dominates every vertex or shows more to ask for.
"""

from collections.abc import Callable, Iterable
from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.relaxation import relaxed_optimum
from nx_clawds.kernels.native import Cover

#: The most pairs of a vertex and a member of its ball that are listed at once.
MOST_ENTRIES = 20_000_000
_SAMPLES = 16


def ball(graph: Graph, centers: Iterable[int], distance: int, budget: Budget) -> set[int]:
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
    if distance == 1 or graph.order**2 <= MOST_ENTRIES:
        return True
    if graph.max_degree**2 > MOST_ENTRIES:
        return False
    centers = (graph.order * i // _SAMPLES for i in range(_SAMPLES))
    entries = sum(len(ball(graph, [v], distance, budget)) for v in centers)
    return entries * graph.order <= _SAMPLES * MOST_ENTRIES


def solve_on_demand(
    graph: Graph,
    kind: str,
    distance: int,
    solve: Callable[[Cover, Bounds, Budget], None],
    bounds: Bounds,
    budget: Budget,
) -> None:
    """Settle ``bounds``, where ``solve`` finds a lightest cover of the kind."""
    costs = bounds.weights or [1] * graph.order
    rows: list[list[int]] = []
    chosen: list[int] = []
    while not bounds.settled:
        # Vertices that are far apart each ask for something new.
        missed = _undominated(graph, chosen, distance, kind == "total", budget)
        centers = []
        while missed:
            centers.append(v := missed.pop())
            near = ball(graph, [v], distance, budget)
            missed -= near
            rows.append(list(near - {v} if kind == "total" else near))
        if not centers or kind == "plain":
            bounds.offer(chosen + centers)
        elif kind == "total":
            company = (min(graph.neighbors(v), key=costs.__getitem__) for v in (*chosen, *centers))
            bounds.offer(list({*chosen, *centers, *company}))
        if not bounds.settled:
            chosen = relaxed_optimum(partial(solve, Cover(rows, costs)), bounds, budget)


def _undominated(
    graph: Graph, chosen: list[int], distance: int, is_total: bool, budget: Budget
) -> set[int]:
    missed = set(range(graph.order)) - ball(graph, chosen, distance, budget)
    for v in chosen if is_total else ():
        if len(ball(graph, [v], distance, budget).intersection(chosen)) == 1:
            missed.add(v)
    return missed
