"""A heaviest independent set of any graph, as the complement of a lightest vertex cover.

Reductions go first. Then a claw-free component without weights takes the polynomial algorithm. On
each other one the colour search, which wins on small and dense graphs, races the methods for the
covering problem whose elements are the edges. The complement graph is never built.
"""

from collections.abc import Iterable, Sequence
from functools import partial

from nx_clawds.core.bounds import Bounds, Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.covering import covering_jobs
from nx_clawds.engine.folding import Folding
from nx_clawds.engine.parts import Part, split
from nx_clawds.engine.race import WORK, Job, race
from nx_clawds.kernels import native
from nx_clawds.structure.claws import find_claw
from nx_clawds.structure.independent_set import maximum_independent_set

#: The colour search keeps a bit for each pair of vertices.
_LARGEST_MATRIX = 5_000


def others(graph: Graph, vertices: Iterable[int]) -> list[int]:
    """The vertices outside a set."""
    return sorted(set(range(graph.order)).difference(vertices))


def first_bounds(graph: Graph, weights: Sequence[int]) -> tuple[list[int], int]:
    """A greedy set, and a bound: of each edge, a set misses an end."""
    order = sorted(range(graph.order), key=lambda v: -weights[v] / (graph.degree(v) + 1))
    unpaid = list(weights)
    for u, v in graph.edges():
        price = min(unpaid[u], unpaid[v])
        unpaid[u] -= price
        unpaid[v] -= price
    return native.greedy_independent_set(graph, order), (sum(weights) + sum(unpaid)) // 2


def solve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, a maximum, for any graph."""
    if bounds.settled:
        return
    weights = bounds.weights or [1] * graph.order
    folding = Folding(graph, weights, budget)
    folding.reduce()
    kernel, weights, names = folding.kernel()
    total = folding.gain + sum(weights)
    k = None if bounds.k is None else total - bounds.k
    cover = Minimum(list(range(kernel.order)), 0, k, weights)

    def lifted() -> list[int]:
        return folding.lift(names[v] for v in others(kernel, cover.best or ()))

    def mirror() -> None:
        bounds.promise(total - cover.value, lifted)
        bounds.prove(total - cover.bound)

    mirror()
    cover.watcher = mirror
    race(_vertex_cover_jobs(kernel, weights, cover, budget), cover, budget)


def _vertex_cover_jobs(
    graph: Graph, weights: Sequence[int], bounds: Bounds, budget: Budget
) -> list[Job]:
    names = [component for component in graph.components() if len(component) > 1]
    components = graph.subgraphs(names)
    parts = []
    for own, component in zip(names, components, strict=True):
        budget.check()
        costs = [weights[v] for v in own]
        independent, most = first_bounds(component, costs)
        parts.append(Part(own, others(component, independent), sum(costs) - most, costs))
    split(bounds, [], parts)
    jobs = []
    for component, part in zip(components, parts, strict=True):
        budget.check()
        costs = list(part.weights or ())
        if part.settled:
            continue
        if len(set(costs)) == 1 and not find_claw(component, 3, budget):
            part.offer_optimum(others(component, maximum_independent_set(component, budget)))
        else:
            jobs.append(Job(partial(colour_search, component), part))
            jobs += covering_jobs(native.Cover(component.edges(), costs), part, budget)
    return jobs


def colour_search(graph: Graph, bounds: Bounds, budget: Budget, effort: float) -> None:
    """Branch and bound on the independent sets, for ``bounds`` on the vertex covers."""
    work = int(effort * WORK)
    if graph.order > _LARGEST_MATRIX or graph.order**2 > work:
        return
    weights = bounds.weights or [1] * graph.order
    total = sum(weights)
    target = bounds.target

    def found(independent: list[int]) -> int:
        nonlocal target
        bounds.offer(others(graph, independent))
        target = bounds.target
        return total - target - 1

    if native.independent_search(graph, weights, total - target - 1, found, work, budget.check):
        bounds.prove(target + 1)
