"""Plain domination: any cover will do."""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.method import Job
from nx_clawds.engine.problems import covering, domination
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question


def presolve(question: Question, bounds: Bounds, budget: Budget) -> list[int]:
    """Twins, easy components and roots all assume a free choice among equal vertices."""
    if question.is_free and question.distance == 1 and bounds.is_unweighted:
        domination.solve(question.graph, bounds, budget, claw_free=False)
    return []


def jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    return covering.jobs(instance.cover, bounds, budget)


KIND = Kind(
    "plain",
    jobs,
    covering.METHODS,
    first_set=lambda graph, independent: independent,
    complete=lambda question, dominating: dominating,
    presolve=presolve,
)
