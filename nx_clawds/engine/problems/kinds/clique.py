"""A dominating clique. Most graphs have none."""

from collections.abc import Sequence

from nx_clawds.core import log, verify
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.covering import branch_and_bound
from nx_clawds.engine.methods.shaped import programs
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.problems.balls import ball
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels.native import Cover, Shape

METHODS: Sequence[Method[ShapedCover]] = (branch_and_bound.for_shape(Shape.CLIQUE), programs.CLIQUE)


def presolve(question: Question, bounds: Bounds, budget: Budget) -> list[int]:
    """With a dominating clique, no target is farther than 2 · distance + 1 from another."""
    graph, targets = question.graph, question.targets
    remote = [min(targets, key=graph.degree)] if targets else []
    if not ball(graph, remote, 2 * question.distance + 1, budget).issuperset(targets):
        with log.Step("the distance between two targets"):
            bounds.prove(bounds.value)
    return []


def jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    if clique := greedy_clique(*instance, budget):
        with log.Step("greedy cover"):
            bounds.offer(clique)
    return start_jobs(METHODS, instance, bounds)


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


KIND = Kind(
    "clique",
    jobs,
    METHODS,
    has_shape=verify.is_clique,
    takes_digraphs=False,
    needs_connected=True,
    presolve=presolve,
)
