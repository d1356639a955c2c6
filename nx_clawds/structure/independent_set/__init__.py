"""A maximum independent set of a claw-free graph in polynomial time (the paper's Step 1).

In the line graph of H, the independent sets are the matchings of H. Following Lovász and Plummer,
local rules shrink any claw-free graph to a line graph, and one maximum matching finishes:

1. delete a vertex that dominates a neighbour (``neighborhoods``);
2. delete a vertex whose neighbourhood is not the union of two cliques (``neighborhoods``);
3. reduce a clique with no three independent neighbours, which lowers α by one (``cliques``).

Each rule keeps the graph claw-free. ``reduction`` shows that one applies until a line graph is
left, and finds it without a search.

The time is O(n⁴) on every claw-free graph. More finely, it is O(n·D³) and one matching on at most
n edges, where D is the largest degree that arises. The memory is linear in the vertices and the
edges, counting those that rule 3 adds.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native
from nx_clawds.structure.independent_set.reduction import Hubs, Reduction


def maximum_independent_set(graph: Graph, budget: Budget) -> list[int]:
    """A maximum independent set of a claw-free graph, in rising order."""
    # Numbered breadth first, neighbours lie close in memory, which is faster on large graphs.
    order = [v for component in graph.components() for v in component]
    reduction = Reduction(graph.subgraphs([order])[0], budget)
    hubs = reduction.to_line_graph()
    return sorted(order[v] for v in reduction.lift(_solve_line_graph(hubs, budget)))


def improve(graph: Graph, bounds: Bounds, budget: Budget) -> None:
    """Settle the bounds on the size of an independent set of a claw-free graph."""
    greedy = native.greedy_independent_set(graph, sorted(range(graph.order), key=graph.degree))
    bounds.offer(greedy)
    # The greedy set dominates, and each of its vertices dominates at most two independent ones.
    bounds.prove(2 * len(greedy))
    if not bounds.settled:
        bounds.offer_optimum(maximum_independent_set(graph, budget))


def _solve_line_graph(hubs: dict[int, Hubs], budget: Budget) -> list[int]:
    """A maximum matching of the root graph, in which each vertex is an edge between its hubs."""
    number: dict[frozenset[int], int] = {}
    vertex_of = {}
    for v, (first, second) in hubs.items():
        budget.check()
        edge = number.setdefault(first, len(number)), number.setdefault(second, len(number))
        vertex_of[edge] = v
    if sum(map(len, number)) != 2 * len(vertex_of):
        raise AssertionError("the hubs do not form a line graph; this is a fault in nx-clawds")
    mate = native.maximum_matching(Graph(len(number), list(vertex_of)), [], budget.check)
    return [v for (a, b), v in vertex_of.items() if mate[a] == b]
