"""A lightest dominating set of any kind, under any constraints."""

from collections.abc import Sequence
from functools import partial

from nx_clawds.core import verify
from nx_clawds.core.bounds import Bounds, Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Job, deferred, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import balls, domination
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question


def is_valid(question: Question, kind: Kind, places: list[int]) -> bool:
    """The verifier: the set meets the constraints, dominates the targets, and has its shape."""
    vertices = question.vertices(places)
    if question.reach is None:
        dominates = verify.dominates_targets(
            question.arcs, vertices, question.targets, question.distance, kind.with_center
        )
    else:
        dominates = question.reach.dominates(vertices, question.targets, kind.with_center)
    return (
        dominates
        and set(vertices).issuperset(question.include)
        and (kind.has_shape is None or kind.has_shape(question.graph, vertices))
    )


def obstacle(question: Question, kind: Kind, labels: Sequence[object]) -> str | None:
    """A simple reason why no set exists, if there is one."""
    if not (question.is_free and kind.with_center):
        for target in question.missed_targets(question.candidates, kind.with_center, Budget()):
            return f"no node that may be chosen dominates {labels[target]!r}"
    if kind.needs_connected and question.asks_for_all and len(question.graph.components()) > 1:
        return "the graph is not connected"
    return None


def first_bounds(
    question: Question, kind: Kind, k: int | None, weights: list[int] | None
) -> Minimum:
    """Bounds that take next to no time, for a question with no ``obstacle``."""
    costs = weights or [1] * len(question.candidates)
    if not question.targets and not question.include:
        return Minimum([], 0, k, weights)
    if question.is_free:
        independent, fewest = domination.first_bounds(question.graph)
        fewest = max(fewest if question.distance == 1 else 1, 1 if kind.with_center else 2)
        best, bound = kind.first_set(question.graph, independent), fewest * min(costs)
    else:
        best = None if kind.has_shape else list(range(len(costs)))
        bound = sum(costs[place] for place in question.places(question.include))
    return Minimum(best, bound, k, costs if best is None else weights)


def solve(question: Question, kind: Kind, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, which come from ``first_bounds``."""
    forced = [] if bounds.settled else kind.presolve(question, bounds, budget)
    if bounds.settled:
        return
    question = question._replace(include=[*question.include, *forced])
    work = tuning.ENTRY_WORK * question.graph.size
    jobs = deferred(partial(_cover_jobs, question, kind), work, bounds, budget)
    run_portfolio(start_jobs(kind.shortcuts, question, bounds) + jobs, bounds, budget)


def _cover_jobs(question: Question, kind: Kind, bounds: Bounds, budget: Budget) -> list[Job]:
    if question.distance > 1 or question.reach is not None:
        return balls.jobs(question, kind, bounds, budget)
    cover = question.cover(
        kind.with_center, bounds.weights or [1] * len(question.candidates), budget
    )
    assert cover is not None  # there is no obstacle
    return kind.jobs(ShapedCover(question.graph_on_candidates(), cover), bounds, budget)
