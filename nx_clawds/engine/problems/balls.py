"""Domination at a distance, where the balls may be too large to list them all.

Only some targets are asked to be dominated. An optimum for them is a lower bound, and either
dominates every target or shows more to ask for. The smallest balls go first, since a large one is
seldom missed.
"""

from collections.abc import Sequence
from functools import partial

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Relaxed
from nx_clawds.engine.portfolio.method import Job
from nx_clawds.engine.portfolio.relaxation import refine
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover

#: The balls that are measured to estimate the size of all.
_SAMPLES = 16


def balls_fit(graph: Graph, distance: int, budget: Budget) -> bool:
    """Whether all balls can be listed, judged by a sample of them."""
    if distance == 1 or graph.order**2 <= tuning.MOST_BALL_ENTRIES:
        return True
    if graph.max_degree**2 > tuning.MOST_BALL_ENTRIES:
        return False
    centers = range(0, graph.order, graph.order // _SAMPLES)
    outside = sum(
        len(native.undominated(graph, [v], distance, True, budget.check)) for v in centers
    )
    return (graph.order - outside / len(centers)) * graph.order <= tuning.MOST_BALL_ENTRIES


def whole_cover(
    question: Question, with_center: bool, costs: Sequence[int], budget: Budget
) -> Cover | None:
    """With a row for each target, or None if those are too long. The question has no obstacle."""
    if question.reach is None:
        fits = balls_fit(question.graph, question.distance, budget)
        return question.cover(with_center, costs, budget) if fits else None
    balls = question.balls(with_center, costs, False, budget)
    balls.list_for([], tuning.MOST_BALL_ENTRIES, budget.check)
    return balls.as_cover() if balls.is_complete else None


def jobs(question: Question, kind: Kind, bounds: Bounds, budget: Budget) -> list[Job]:
    """The jobs that settle ``bounds``."""
    relaxation = BallRelaxation(question, kind, bounds, budget)
    if relaxation.is_exact:
        return relaxation.jobs(bounds, budget)
    return [Job("balls on demand", bounds, partial(refine, relaxation))]


class BallRelaxation:
    """The sets of the kind that dominate the targets that are asked for so far."""

    def __init__(self, question: Question, kind: Kind, bounds: Bounds, budget: Budget) -> None:
        self._question, self._kind = question, kind
        self._graph = question.graph_on_candidates()
        self._costs = costs = bounds.weights or [1] * len(question.candidates)
        #: The most entries that one round lists.
        self._batch = tuning.BALL_BATCH + question.graph.size
        with log.Step("greedy cover"):
            self._offer_completed(question.include, bounds, budget)
        self._balls = question.balls(kind.with_center, costs, kind.has_shape is None, budget)
        self._balls.list_for(question.include, self._batch, budget.check)
        self.is_exact = self._balls.is_complete

    @property
    def size(self) -> int:
        return self._graph.order + self._balls.entries

    def jobs(self, bounds: Bounds, budget: Budget) -> list[Job]:
        return self._kind.jobs(ShapedCover(self._graph, self._balls.as_cover()), bounds, budget)

    def relax(self, bounds: Bounds, budget: Budget) -> tuple[Relaxed, list[Job]]:
        relaxed = Relaxed(bounds, None, 0, self._costs)
        return relaxed, self.jobs(relaxed, budget)

    def tighten(self, relaxed: Relaxed, bounds: Bounds, budget: Budget) -> bool:
        if (chosen := relaxed.best) is None:
            return False
        vertices = self._question.vertices(chosen)
        if not self._balls.list_for(vertices, self._batch, budget.check):
            bounds.offer(chosen)
            return False
        self._offer_completed(vertices, bounds, budget)
        return True

    def _offer_completed(self, chosen: Sequence[int], bounds: Bounds, budget: Budget) -> None:
        """Add vertices that reach the other targets, and make that a set of the kind if it can."""
        question = self._question
        centers = question.greedy_centers(self._costs, chosen, budget)
        if (completed := self._kind.complete(question, question.places(centers))) is not None:
            bounds.offer(completed)
