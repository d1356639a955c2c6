"""In a claw-free graph every dominating set can be made independent (``prop:mds-vs-mids``).

If w has a neighbour v in the set, the vertices that only w dominates lie in N[w] − N[v], which is
a clique (``lem:nv-nw-clique``). Any one of them can replace w, and has no neighbour in the set.
Each vertex is exchanged at most once, so the cost is linear.
"""

from collections.abc import Sequence

from nx_clawds.core.graph import Graph


def make_independent(
    graph: Graph, dominating: Sequence[int], keep: Sequence[int] = ()
) -> list[int]:
    """An independent dominating set, no larger, that holds ``keep``, an independent subset."""
    dominators = [0] * graph.order

    def count(v: int, change: int) -> None:
        dominators[v] += change
        for u in graph.neighbors(v):
            dominators[u] += change

    for v in dominating:
        count(v, 1)
    kept = set(keep)
    result = []
    for w in dominating:
        if w in kept or dominators[w] == 1:
            result.append(w)
            continue
        count(w, -1)
        private = next((u for u in graph.neighbors(w) if dominators[u] == 0), None)
        if private is not None:
            count(private, 1)
            result.append(private)
    return result
