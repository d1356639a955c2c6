"""Domination at a distance at which the balls are too large to list them all.

Only some vertices are asked to be dominated. An optimum for them is a lower bound, and either
dominates every vertex or shows more to ask for.
"""

from collections.abc import Callable, Iterable, Sequence

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Adjacency, Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Relaxed
from nx_clawds.engine.portfolio.method import Job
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


class Balls:
    """The balls of the targets that are asked for so far.

    ``jobs`` are those for the covers of the kind. ``complete`` makes a valid set, if it can, from
    vertices within reach of every target.
    """

    def __init__(
        self,
        question: Question,
        with_center: bool,
        complete: Callable[[list[int]], list[int] | None],
        jobs: Callable[[Cover, Bounds, Budget], list[Job]],
    ) -> None:
        self._question, self._with_center = question, with_center
        self._complete, self._jobs = complete, jobs
        arcs = question.arcs
        self._reverse = arcs if arcs is question.graph else arcs.reversed()
        self._rows = [[place] for place in question.places(question.include)]
        self.size = question.graph.size

    def start(self, bounds: Bounds, budget: Budget) -> None:
        """A greedy set, and the first rows."""
        costs = bounds.weights or [1] * len(self._question.candidates)
        with log.Step("greedy cover"):
            greedy = _greedy_centers(self._question, costs, budget)
            if (completed := self._complete(greedy)) is not None:
                bounds.offer(completed)
        self._ask_for_missed([], bounds, budget)

    def relax(self, bounds: Bounds, budget: Budget) -> tuple[Relaxed, list[Job]]:
        cover = Cover(self._rows, bounds.weights or [1] * len(self._question.candidates))
        self.size = self._question.graph.size + cover.entries
        relaxed = Relaxed(bounds, bounds.best, 0, bounds.weights)
        return relaxed, self._jobs(cover, relaxed, budget)

    def tighten(self, relaxed: Relaxed, bounds: Bounds, budget: Budget) -> bool:
        chosen = relaxed.best
        return chosen is not None and self._ask_for_missed(chosen, bounds, budget)

    def _ask_for_missed(self, chosen: list[int], bounds: Bounds, budget: Budget) -> bool:
        """Vertices that are far apart each ask for something new."""
        question, with_center = self._question, self._with_center
        missed = set(question.missed_targets(question.vertices(chosen), with_center, budget))
        centers = []
        while missed:
            centers.append(v := missed.pop())
            near = ball(self._reverse, [v], question.distance, budget)
            missed -= near
            self._rows.append(question.places(near if with_center else near - {v}))
        if not centers and (chosen or not self._rows):
            bounds.offer(chosen)
        elif question.is_free and (completed := self._complete(chosen + centers)):
            bounds.offer(completed)
        return bool(centers)


def _greedy_centers(question: Question, costs: Sequence[int], budget: Budget) -> list[int]:
    arcs, candidates = question.arcs, question.candidates
    worth = [cost / (arcs.degree(v) + 1) for v, cost in zip(candidates, costs, strict=True)]
    order = question.vertices(sorted(range(len(worth)), key=worth.__getitem__))
    constraints = order, question.targets, question.include
    return question.places(
        native.greedy_centers(arcs, question.distance, *constraints, budget.check)
    )
