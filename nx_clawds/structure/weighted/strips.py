"""A heaviest independent set of a claw-free graph, from its strips and one heaviest matching.

The plan is that of Faenza, Oriolo and Stauffer (2014). The graph is cut along some cliques into
*strips*, so that each edge between two strips lies in one of the cliques. A set is then independent
exactly if it is so in each strip, and each clique is used by at most one strip.

A strip meets at most two cliques, a and b, in its *ends*. A dynamic program tells what it gains by
the use of a, of b, and of both. These gains become the edges ax, bx and ab of a root graph, where
x belongs to that strip alone. They form a triangle, so a matching takes at most one of them, and it
gives each clique to at most one strip. A line graph's strips are its vertices.

The answer is right on every graph, and the time is polynomial. But the dynamic program may give up.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native
from nx_clawds.structure.weighted.dynamic_program import DynamicProgram, TooManyStates
from nx_clawds.structure.weighted.matching import heaviest_matching


class Strip(NamedTuple):
    #: In breadth-first order.
    vertices: list[int]
    #: For each clique that it meets, the vertices that it has there.
    ends: dict[int, list[int]]


class _Option(NamedTuple):
    """A strip's best set, if it may use these cliques."""

    cliques: tuple[int, ...]
    weight: int
    members: list[int]


def heaviest_independent_set(
    graph: Graph, weights: Sequence[int], budget: Budget
) -> list[int] | None:
    """A heaviest independent set, or None if the dynamic program has too many states."""
    # Of vertices with the same closed neighbourhood, the heaviest serves for all.
    heaviest_first = sorted(range(graph.order), key=weights.__getitem__, reverse=True)
    names = sorted(native.without_twins(graph, heaviest_first))
    if len(names) < graph.order:
        graph, weights = graph.subgraphs([names])[0], [weights[v] for v in names]
    program = DynamicProgram(graph, weights, budget)
    options = (_options(strip, weights, program) for strip in strips(graph, budget))
    try:
        return [names[v] for v in _join(options, budget)]
    except TooManyStates:
        return None


def strips(graph: Graph, budget: Budget) -> list[Strip]:
    """Strips with at most two ends. If one has more, the graph is not cut at all."""
    parts, cliques = native.strip_decomposition(graph, budget.check)
    found = []
    for vertices in parts:
        budget.check()
        ends: dict[int, list[int]] = {}
        for v in vertices:
            for clique in cliques[v]:
                if clique >= 0:
                    ends.setdefault(clique, []).append(v)
        if len(ends) > 2:
            return [Strip(component, {}) for component in graph.components()]
        found.append(Strip(vertices, ends))
    return found


def _options(strip: Strip, weights: Sequence[int], program: DynamicProgram) -> list[_Option]:
    """The first uses no clique."""
    vertices, ends = strip
    if len(vertices) == 1 and ends:  # the common case: it lies in all of its ends
        return [_Option((), 0, []), _Option(tuple(ends), weights[vertices[0]], vertices)]
    program.load(vertices, next(iter(ends.values()), ()))
    options = []
    for count in range(len(ends) + 1):
        for used in combinations(ends, count):
            barred = {v for clique in ends if clique not in used for v in ends[clique]}
            options.append(_Option(used, *program.solve(barred)))
    return options


def _join(options_of_strips: Iterator[list[_Option]], budget: Budget) -> list[int]:
    """The union of one option of each strip, where no two use the same clique."""
    #: The root's vertices: the cliques, and ``~i`` for the vertex that belongs to strip i.
    number: defaultdict[int, int] = defaultdict(lambda: len(number))
    chosen, edges, gains, offers = [], [], [], []
    for i, (plain, *others) in enumerate(options_of_strips):
        budget.check()
        chosen.append(plain.members)
        for cliques, weight, members in others:
            a, b, *_ = *cliques, ~i
            edges.append((number[a], number[b]))
            gains.append(weight - plain.weight)
            offers.append((i, members))
    for edge in heaviest_matching(len(number), edges, gains, budget):
        i, members = offers[edge]
        chosen[i] = members
    return [v for members in chosen for v in members]
