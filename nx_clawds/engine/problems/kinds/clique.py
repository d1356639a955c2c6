"""A dominating clique. Most graphs have none."""

from collections.abc import Sequence

from nx_clawds.core import log, verify
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering import branch_and_bound
from nx_clawds.engine.methods.shaped import programs
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Shape

METHODS: Sequence[Method[ShapedCover]] = (branch_and_bound.for_shape(Shape.CLIQUE), programs.CLIQUE)


def presolve(question: Question, bounds: Bounds, budget: Budget) -> list[int]:
    """With a dominating clique, no target is farther than 2 · distance + 1 from another."""
    graph, targets = question.graph, question.targets
    remote = [min(targets, key=graph.degrees().__getitem__)] if targets else []
    distance = min(2 * question.distance + 1, graph.order)
    if question._replace(distance=distance, reach=None).missed_targets(remote, True, budget):
        with log.Step("the distance between two targets"):
            bounds.prove(bounds.value)
    return []


def jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    if clique := native.greedy_clique(*instance, budget.check):
        with log.Step("greedy cover"):
            bounds.offer(clique)
    return start_jobs(METHODS, instance, bounds)


KIND = Kind(
    "clique",
    jobs,
    METHODS,
    has_shape=verify.is_clique,
    takes_digraphs=False,
    needs_connected=True,
    presolve=presolve,
)
