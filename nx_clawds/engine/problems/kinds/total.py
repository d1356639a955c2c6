"""Total domination: no vertex dominates itself.

In a line graph, the ends of such a set are a vertex cover of the root, and each component of the
set has at least two edges. A component on c ≥ 3 vertices has c − 1 ≥ 2c/3 edges, so the set has at
least 2τ/3. A dense root has a minimum cover that falls into paths of three, which meets the bound.
"""

import random
from collections.abc import Sequence

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Link
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.engine.problems import covering
from nx_clawds.engine.problems.kinds import plain
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.engine.problems.question import Question
from nx_clawds.engine.problems.root import find_root, small_vertex_covers

#: The random ways in which a minimum cover is cut into paths.
_TRIES = 100


def on_root(question: Question, bounds: Bounds, budget: Budget) -> Turns:
    yield Turn(tuning.ENTRY_WORK * question.graph.size // 2)
    if (root := find_root(question, bounds, budget)) is None:
        return
    covers: list[list[int]] = []
    rng = random.Random(0)

    def try_trees(cover: list[int]) -> None:
        covers[:] = [cover]
        bounds.offer(root.vertices(small_trees(root.graph, cover, rng, budget)))

    yield from small_vertex_covers(root.graph, Link(times=2, over=3), try_trees, bounds, budget)
    for _ in range(_TRIES):
        yield Turn(tuning.PYTHON_WORK * (root.graph.order + root.graph.size))
        try_trees(covers[0])


def small_trees(
    graph: Graph, cover: list[int], rng: random.Random, budget: Budget
) -> list[tuple[int, int]]:
    """Edges that touch each vertex of the cover, and of which each touches another.

    Paths of three are taken greedily, from the vertices with the fewest free neighbours. Each
    vertex that is left joins a path if it can. The graph is connected and has two edges.
    """
    free, edges = set(cover), list[tuple[int, int]]()
    choices = {v: len(free.intersection(graph.neighbors(v))) + rng.random() for v in cover}

    def use(v: int) -> int:
        free.remove(v)
        for u in free.intersection(graph.neighbors(v)):
            choices[u] -= 1
        return v

    def best_edge(*ends: int) -> tuple[int, int] | None:
        options = ((v, u) for v in ends for u in graph.neighbors(v) if u in free)
        return min(options, key=lambda edge: choices[edge[1]], default=None)

    touched: set[int] = set()
    for v in sorted(cover, key=choices.__getitem__):
        budget.check()
        if v in free and (first := best_edge(v)):
            free -= set(first)
            second = best_edge(*first)
            free |= set(first)
            if second:
                touched.update(map(use, {*first, *second}))
                edges += [first, second]
    for v in sorted(free):
        budget.check()
        if v not in touched:
            edges += _attachment(graph, v, touched)
            touched.update(*edges[-2:])
    return edges


def _attachment(graph: Graph, v: int, touched: set[int]) -> list[tuple[int, int]]:
    """An edge from v to a touched vertex, or else two adjacent edges of which one is at v."""
    near = graph.neighbors(v)
    if found := touched.intersection(near):
        return [(v, min(found))]
    u = near[0]
    return [(v, u), (v, near[1]) if near[1:] else (u, min(set(graph.neighbors(u)) - {v}))]


def with_company(graph: Graph, dominating: list[int]) -> list[int]:
    return list({*dominating, *(graph.neighbors(v)[0] for v in dominating)})


SHORTCUTS: Sequence[Method[Question]] = (Method("vertex cover of the root", on_root),)

KIND = Kind(
    "total",
    plain.jobs,
    covering.METHODS,
    with_center=False,
    first_set=with_company,
    complete=lambda question, plain: (
        with_company(question.graph, plain) if question.is_free else None
    ),
    shortcuts=SHORTCUTS,
)
