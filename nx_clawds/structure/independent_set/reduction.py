"""Shrink a claw-free graph to a line graph.

A vertex v is *settled* when it has two *hubs*: cliques that share only v and whose union is N[v].
Settled neighbours must agree on the hub that holds them both. When all vertices are settled, the
graph is the line graph of a root whose vertices are the hubs.

A visit to v first deletes its dominators (rule 1). If two cliques do not cover N[v], it deletes v
(rule 2). Otherwise both are maximal, as a vertex that extended one would dominate v. They become
the hubs of v, unless one of them, Q, holds a settled vertex w that does not have Q as a hub. Then w
has a dominator, or Q is reducible (rule 3): by Lemma B if N(w) − Q is a clique, else by Lemma A.

So each visit settles a vertex or deletes one. A vertex stays settled until its own neighbourhood
changes, since no rule takes an edge from between two vertices that stay. With degrees up to D there
are O(n·D) visits. At most n of them meet a disagreement, and may test the O(D) vertices in Q and
its border for dominators. Each visit and each test costs O(D²), and each try of rule 3 O(D³).
"""

from collections import deque
from collections.abc import Iterable
from typing import TypeAlias

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.structure.independent_set.cliques import covering_pairs, free_member
from nx_clawds.structure.independent_set.neighborhoods import (
    Neighborhoods,
    dominators,
    non_edge,
    two_sides,
    wheel_centers,
)

Hubs: TypeAlias = tuple[frozenset[int], frozenset[int]]


class Reduction:
    """A claw-free graph on its way to a line graph, with the way back."""

    def __init__(self, graph: Graph, budget: Budget) -> None:
        self.budget = budget
        #: The graph as it is now. It is always claw-free.
        self.near: Neighborhoods = {}
        #: The hubs of each settled vertex.
        self.hubs: dict[int, Hubs] = {}
        #: Each vertex that is not settled, once, among some that have been deleted.
        self.pending = deque(range(graph.order))
        #: Each clique that rule 3 took, with the neighbourhoods that its vertices had then.
        self.reduced: list[Neighborhoods] = []
        # One object for each number makes the sets smaller and their comparisons faster.
        numbers = list(self.pending)
        for v in numbers:
            budget.check()
            self.near[v] = {v, *map(numbers.__getitem__, graph.neighbors(v))}

    def to_line_graph(self) -> dict[int, Hubs]:
        """Apply the rules until every vertex that is left is settled, and return their hubs."""
        while self.pending:
            self.budget.check()
            v = self.pending.popleft()
            if v in self.near:
                self._visit(v)
                if v in self.near and v not in self.hubs:
                    self.pending.append(v)
        return self.hubs

    def lift(self, independent: Iterable[int]) -> set[int]:
        """Extend an independent set of the present graph by a vertex of each reduced clique."""
        chosen = set(independent)
        for clique in reversed(self.reduced):
            self.budget.check()
            chosen.add(free_member(clique, chosen))
        return chosen

    def _visit(self, v: int) -> None:
        """Settle ``v``, or delete at least one vertex."""
        near = self.near
        self._delete(dominators(near, v))
        if len(near[v]) == 1:
            self._reduce(frozenset([v]), {})
            return
        left, right, parent = two_sides(near, v)
        cliques = []
        objection = None
        for side in frozenset(left), frozenset(right):
            # Settled vertices agree, so one speaks for all. If it has this hub, that is a clique.
            w = next(filter(self.hubs.__contains__, side), None)
            if w is not None and side in self.hubs[w]:
                cliques.append(self.hubs[w][self.hubs[w].index(side)])
                continue
            if ends := non_edge(near, side, self.budget):
                self._delete(wheel_centers(near, ends, parent))
                return
            cliques.append(side)
            if w is not None:
                objection = w, side
        if objection is None:
            self.hubs[v] = cliques[0], cliques[1]
        else:
            self._resolve(*objection)

    def _resolve(self, w: int, clique: frozenset[int]) -> None:
        """Delete something, since the settled ``w`` lies in ``clique`` but has other hubs."""
        if self._delete_dominators([w]):
            return
        gains = covering_pairs(self.near, clique, self.budget)
        # The graph should grow only as a last resort. Otherwise rule 3 would merge hub after hub
        # into one huge clique, where rule 1 could delete them.
        gained = sum(map(len, gains.values()))
        lost = sum(len(self.near[q]) for q in clique)
        if gained <= lost or not self._delete_dominators([*clique, *gains]):
            self._reduce(clique, gains)

    def _delete_dominators(self, vertices: Iterable[int]) -> bool:
        """Apply rule 1 at each of the vertices, and say whether it deleted anything."""
        order = len(self.near)
        for v in filter(self.near.__contains__, vertices):
            self.budget.check()
            self._delete(dominators(self.near, v))
        return len(self.near) < order

    def _reduce(self, clique: frozenset[int], gains: dict[int, set[int]]) -> None:
        """Apply rule 3 to a reducible clique, given its ``covering_pairs``."""
        self.reduced.append({q: self.near.pop(q) for q in clique})
        for q in clique:
            self.hubs.pop(q, None)
        for u, gained in gains.items():
            self.near[u] -= clique
            self.near[u] |= gained
        self._unsettle(gains)

    def _delete(self, vertices: Iterable[int]) -> None:
        """Delete vertices that rule 1 or rule 2 has found."""
        near = self.near
        for v in vertices:
            self.budget.check()
            self.hubs.pop(v, None)
            neighbors = near.pop(v) - {v}
            for u in neighbors:
                near[u].remove(v)
            self._unsettle(neighbors)

    def _unsettle(self, vertices: Iterable[int]) -> None:
        """Queue the settled ones among vertices whose neighbourhoods have changed."""
        for u in filter(self.hubs.__contains__, vertices):
            del self.hubs[u]
            self.pending.append(u)
