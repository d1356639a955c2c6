"""A lightest maximal matching. A set is a list of places in ``graph.edges()``.

With weights an edge dominating set may be lighter than every maximal matching, so nothing of
``matching.py`` that trades one for the other holds here. The problem is a cover with conflicts of
linear size. One rule goes first, for hubs with many twins.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.matching import annealing
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Part, Reduced, split
from nx_clawds.engine.portfolio.method import Job, Method, deferred, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering, matching
from nx_clawds.kernels import native

METHODS: Sequence[Method[Graph]] = (annealing.METHOD,)


def first_bounds(graph: Graph, weights: Sequence[int]) -> tuple[list[int], int]:
    """The greedy matching, and a bound: no fewer edges will do than without weights."""
    order = sorted(range(graph.size), key=weights.__getitem__)
    _, fewest = matching.first_bounds(graph)
    return native.extend_matching(graph, order), sum(weights[edge] for edge in order[:fewest])


def solve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``."""
    weights = bounds.weights or [1] * graph.size
    with log.Step("matching reductions"):
        forced, needless = reduce_twins(graph, weights, budget)
        kept = [ends for edge, ends in enumerate(graph.edges()) if edge not in needless]
        rest = Graph(graph.order, kept)
        components = [sorted(names) for names in rest.components() if len(names) > 1]
        parts = []
        for names, component in zip(components, rest.subgraphs(components), strict=True):
            budget.check()
            edges = native.edge_places(graph, [(names[u], names[v]) for u, v in component.edges()])
            own = [weights[edge] for edge in edges]
            part = Part(edges, *first_bounds(component, own), own)
            parts.append((component, [v for v, name in enumerate(names) if name in forced], part))
        split(bounds, [], [part for _, _, part in parts])
    run_portfolio([job for each in parts for job in _jobs(*each, budget)], bounds, budget)


def reduce_twins(graph: Graph, weights: Sequence[int], budget: Budget) -> tuple[set[int], set[int]]:
    """Vertices that every maximal matching matches, and edges that an optimum can do without.

    Let more than d vertices have the same d neighbours, the hubs. Of any d of these twins, one has
    no other hub as its mate. So each hub is matched, and needs only its d lightest edges to them.
    With those alone it must still be matched, so a maximal matching stays one of the whole graph.
    """
    classes = defaultdict(list)
    for v, twins in enumerate(native.false_twin_quotient(graph)[1]):
        classes[twins].append(v)
    forced, needless = set[int](), set[int]()
    for members in classes.values():
        if len(members) > (degree := graph.degree(members[0])):
            for hub in graph.neighbors(members[0]):
                budget.check()
                edges = native.edge_places(graph, [(hub, v) for v in members])
                needless.update(sorted(edges, key=weights.__getitem__)[degree:])
                forced.add(hub)
    return forced, needless


def _jobs(graph: Graph, forced: list[int], bounds: Bounds, budget: Budget) -> list[Job]:
    work = 10 * tuning.ENTRY_WORK * graph.size
    on_program = deferred(partial(_program_jobs, graph, forced), work, bounds, budget)
    return start_jobs(METHODS, graph, bounds) + on_program


def _program_jobs(graph: Graph, forced: list[int], bounds: Bounds, budget: Budget) -> list[Job]:
    program = native.exact_matching_program(graph, bounds.weights or [], forced)

    def edges(solution: list[int]) -> list[int]:
        return [c - graph.order for c in solution if 0 <= c - graph.order < graph.size]

    return covering.jobs(program, Reduced(bounds, None, 0, program.costs, lift=edges), budget)
