"""A minimum maximal matching, found on the graph itself: the root of its line graph.

A set is a list of places in ``graph.edges()``. While the search runs it may be any edge dominating
set; ``as_matching`` turns that into a maximal matching that is no larger.
"""

from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.covering import covering_jobs
from nx_clawds.engine.hubs import hub_program
from nx_clawds.engine.parts import Part, split
from nx_clawds.engine.race import Job, race
from nx_clawds.engine.roots import (
    Edges,
    Root,
    extend_matching,
    hubs_of_root,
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
    missed = [v for v in range(graph.order) if v not in touched]
    return matching_from_cover(graph, edges, missed, Budget())


def solve(graph: Graph, edges: Edges, bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``, where ``edges`` is ``graph.edges()``."""
    if bounds.settled:
        return
    at = hubs_of_root(graph.order, edges)
    chosen, cyclic = [], []
    for component in graph.components():
        budget.check()
        if sum(len(at[v]) for v in component) < 2 * len(component):
            chosen += dominate_tree(component, edges, at)
        else:
            cyclic.append(sorted(component))
    parts, roots = [], graph.subgraphs(cyclic)
    for component, root in zip(cyclic, roots, strict=True):
        budget.check()
        names = [e for v in component for e in at[v] if edges[e][0] == v]
        parts.append(Part(names, *first_bounds(root.order, root.edges())))
    split(bounds, chosen, parts)
    jobs = [job for pair in zip(roots, parts, strict=True) for job in _jobs(*pair, budget)]
    race(jobs, bounds, budget)


def dominate_tree(tree: list[int], edges: Edges, at: list[list[int]]) -> list[int]:
    """A minimum edge dominating set of a tree that is listed in breadth-first order.

    Of all that can dominate a deepest undominated edge, the edge above it dominates the most.
    """
    above: dict[int, tuple[int, int]] = {}  # each vertex's parent, and the edge to it
    for v in tree:
        for e in at[v]:
            child = sum(edges[e]) - v
            if child != tree[0]:
                above.setdefault(child, (v, e))
    chosen: list[int] = []
    touched: set[int] = set()
    for v in reversed(tree[1:]):
        parent, edge = above[v]
        if v not in touched and parent not in touched:
            chosen.append(above[parent][1] if parent in above else edge)
            touched.update(edges[chosen[-1]])
    return chosen


def _jobs(graph: Graph, bounds: Bounds, budget: Budget) -> list[Job]:
    budget.check()
    if bounds.settled:
        return []
    root = Root(graph, graph.edges())
    hubs = hubs_of_root(graph.order, root.edges)
    cover = native.edge_domination_cover(graph, _MOST_ENTRIES, budget.check)
    return [
        Job(root.cover_search, bounds),
        Job(root.fill_tables, bounds),
        Job(partial(hub_program, graph.size, hubs), bounds, uses_solver=True),
        *(covering_jobs(cover, bounds, budget) if cover else ()),
    ]
