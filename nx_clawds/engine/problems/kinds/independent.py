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
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Part, Reduced, split
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering, domination
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels import native
from nx_clawds.kernels.native import DualPrices, Shape
from nx_clawds.structure.claws import find_claw

METHODS: Sequence[Method[ShapedCover]] = (branch_and_bound.for_shape(Shape.INDEPENDENT),)


def jobs(instance: ShapedCover, bounds: Bounds, budget: Budget) -> list[Job]:
    """The edges are the conflicts. The first bound is that of plain domination."""
    with log.Step("greedy bounds"):
        bounds.prove(DualPrices(instance.cover, []).bound)
    found = covering.jobs(instance.cover.with_conflicts(instance.graph), bounds, budget)
    return start_jobs(METHODS, instance, bounds) + found


def presolve(question: Question, bounds: Bounds, budget: Budget) -> list[int]:
    """Without constraints and at distance 1, the claw-free components and the twins go apart."""
    if question.is_free and question.distance == 1:
        run_portfolio(_free_jobs(question.graph, bounds, budget), bounds, budget)
    return []


def _free_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    weights = bounds.weights or [1] * graph.order
    claw_free = _claw_free_components(graph, budget) if bounds.is_unweighted else []
    if not claw_free:
        return _twin_free_jobs(graph, bounds, budget)
    names = graph.others(claw_free)
    easy, rest = graph.subgraphs([claw_free, names])
    easy_part = Part(claw_free, *domination.first_bounds(easy))
    rest_part = Part(names, native.greedy_independent_set(rest, []), 0, [weights[v] for v in names])
    with log.Step("easy components"):
        split(bounds, [], [easy_part, rest_part])
    return _claw_free_jobs(easy, easy_part, budget) + _twin_free_jobs(rest, rest_part, budget)


def _claw_free_components(graph: Graph, budget: Budget) -> list[int]:
    """The vertices of those that are too large for the one-word search."""
    large = [names for names in graph.components() if len(names) > tuning.SMALL_ORDER]
    pairs = zip(large, graph.subgraphs(large), strict=True)
    return [v for names, component in pairs if not find_claw(component, 3, budget) for v in names]


def _twin_free_jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    """Vertices with the same neighbours are in a maximal independent set together or not at all."""
    if bounds.settled:
        return []
    quotient, classes = native.false_twin_quotient(graph)
    costs = [0] * quotient.order
    for twins, weight in zip(classes, bounds.weights or [1] * graph.order, strict=True):
        costs[twins] += weight

    def with_twins(chosen: list[int]) -> list[int]:
        is_chosen = set(chosen)
        return [v for v, twins in enumerate(classes) if twins in is_chosen]

    merged = Reduced(bounds, None, 0, costs, lift=with_twins)
    cover = native.domination_cover(quotient, 1, True, costs, budget.check)
    return jobs(ShapedCover(quotient, cover), merged, budget)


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
