"""A minimum maximal matching, found on the graph itself: the root of its line graph.

A set is a list of places in ``graph.edges()``. While the search runs it may be any edge dominating
set; ``as_matching`` turns that into a maximal matching that is no larger.
"""

from collections.abc import Iterable

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.covering import covering_jobs
from nx_clawds.engine.parts import Part, split
from nx_clawds.engine.race import Job, race
from nx_clawds.engine.roots import (
    Edges,
    Root,
    extend_matching,
    matching_from_cover,
)
from nx_clawds.kernels import native

#: The covering problem grows with the squares of the degrees. Beyond this it is not built.
_MOST_ENTRIES = 20_000_000


def first_bounds(order: int, edges: Edges) -> tuple[list[int], int]:
    """A maximal matching, and a bound: no edge touches more than two of its edges."""
    matching = extend_matching(order, edges, [])
    return matching, (len(matching) + 1) // 2


def as_matching(graph: Graph, edges: Edges, dominating: list[int]) -> list[int]:
    """A maximal matching with no more edges than an edge dominating set."""
    touched = {v for e in dominating for v in edges[e]}
    if len(touched) == 2 * len(dominating):
        return dominating
    missed = [v for v in range(graph.order) if v not in touched]
    return matching_from_cover(graph, edges, missed, Budget())


def solve(graph: Graph, edges: Edges, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, where ``edges`` is ``graph.edges()``."""
    if bounds.settled:
        return
    budget.check()
    components = graph.components()
    chosen, cyclic, own_edges = [], [], []
    for component, own in zip(components, _edges_of(components, edges, budget), strict=True):
        if len(own) < len(component):
            chosen += dominate_tree(component, edges, own, budget)
        else:
            cyclic.append(sorted(component))
            own_edges.append(own)
    parts, roots = [], []
    for names, subgraph in zip(own_edges, graph.subgraphs(cyclic), strict=True):
        budget.check()
        roots.append(Root(subgraph, subgraph.edges()))
        budget.check()
        parts.append(Part(names, *first_bounds(subgraph.order, roots[-1].edges)))
    split(bounds, chosen, parts)
    jobs = [job for pair in zip(roots, parts, strict=True) for job in _jobs(*pair, budget)]
    race(jobs, bounds, budget)


def _edges_of(components: list[list[int]], edges: Edges, budget: Budget) -> list[list[int]]:
    """For each component, the places of its edges."""
    places: list[list[int]] = [[] for _ in components]
    home = {v: own for component, own in zip(components, places, strict=True) for v in component}
    budget.check()
    for e, (u, _) in enumerate(edges):
        home[u].append(e)
    return places


def dominate_tree(tree: list[int], edges: Edges, own: Iterable[int], budget: Budget) -> list[int]:
    """A minimum edge dominating set of a tree, in breadth-first order, with the edges ``own``.

    Of all that can dominate a deepest undominated edge, the edge above it dominates the most.
    """
    rank = {v: i for i, v in enumerate(tree)}
    above = {}  # the edge from each vertex to its parent
    for e in own:
        budget.check()
        above[max(edges[e], key=rank.__getitem__)] = e
    chosen: list[int] = []
    touched: set[int] = set()
    for v in reversed(tree[1:]):
        budget.check()
        if touched.isdisjoint(edges[above[v]]):
            parent = sum(edges[above[v]]) - v
            chosen.append(above.get(parent, above[v]))
            touched.update(edges[chosen[-1]])
    return chosen


def _jobs(root: Root, bounds: Bounds, budget: Budget) -> list[Job]:
    budget.check()
    if bounds.settled:
        return []
    cover = native.edge_domination_cover(root.graph, _MOST_ENTRIES, budget.check)
    return [
        Job(root.cover_search, bounds),
        Job(root.fill_tables, bounds),
        Job(root.hub_program, bounds, uses_solver=True),
        *(covering_jobs(cover, bounds, budget) if cover else ()),
    ]
