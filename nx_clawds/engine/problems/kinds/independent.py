"""Independent domination: no two members are adjacent.

Without constraints that is a lightest maximal independent set. Without weights too, a claw-free
component has one that is as small as any dominating set (Allan and Laskar, 1978).
"""

from collections.abc import Sequence

from nx_clawds.core import log, verify
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.covering import branch_and_bound
from nx_clawds.engine.methods.shaped import programs
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.inner import Part, Reduced, split
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering, domination
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Shape
from nx_clawds.structure.claws import find_claw

METHODS: Sequence[Method[ShapedCover]] = (
    branch_and_bound.for_shape(Shape.INDEPENDENT),
    programs.INDEPENDENT,
)


def jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    with log.Step("greedy cover"):
        greedy = native.greedy_independent_cover(instance.cover, instance.graph, budget.check)
        if greedy is not None:
            bounds.offer(greedy)
        bounds.prove(min(covering.dual_bound(instance.cover, budget), bounds.value))
    return start_jobs(METHODS, instance, bounds)


def presolve(question: Question, bounds: Bounds, budget: Budget) -> list[int]:
    """Without constraints and at distance 1, each component is a problem of its own."""
    if question.is_free and question.distance == 1:
        _solve_components(question.graph, bounds, budget)
    return []


def _solve_components(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    weights = bounds.weights or [1] * graph.order
    chosen: list[int] = []
    claw_free: list[int] = []
    hard = []
    names = graph.components()
    for own, component in zip(names, graph.subgraphs(names), strict=True):
        budget.check()
        costs = [weights[v] for v in own]
        if set(costs) == {1} and not find_claw(component, 3, budget):
            claw_free += own
        elif len(set(costs)) == 1 and (small := domination.small_optimum(component)) is not None:
            chosen += [own[v] for v in small]
        else:
            independent, fewest = domination.first_bounds(component)
            hard.append((component, Part(own, independent, fewest * min(costs), costs)))
    (easy,) = graph.subgraphs([claw_free])
    easy_part = Part(claw_free, *domination.first_bounds(easy))
    with log.Step("easy components"):
        split(bounds, chosen, [easy_part, *(part for _, part in hard)])
    found = _claw_free_jobs(easy, easy_part, budget)
    for component, part in hard:
        cover = native.domination_cover(component, 1, True, part.weights or [], budget.check)
        found += jobs(ShapedCover(component, cover), part, budget)
    run_portfolio(found, bounds, budget)


def _claw_free_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    def independent(dominating: list[int]) -> list[int]:
        return native.make_independent(graph, dominating, [])

    plain = Reduced(bounds, bounds.best, bounds.bound, lift=independent)
    return domination.jobs(graph, plain, budget, claw_free=True)


KIND = Kind(
    "independent",
    jobs,
    METHODS,
    has_shape=verify.is_independent,
    first_set=lambda graph, independent: independent,
    presolve=presolve,
)
