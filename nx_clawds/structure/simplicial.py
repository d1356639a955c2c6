"""Simplicial cliques: those in which each member's neighbours outside the clique form a clique.

With one member v fixed, the others are neighbours of v, and the conditions are a 2-SAT formula:

- Of two non-adjacent neighbours of v, exactly one is a member.
- Let a and b be non-adjacent neighbours of a member, and b not next to v. Then a is a member.

The clauses of the second kind cost the most, so those of a vertex are added only when a solution
breaks one of them. That happens at most once for each neighbour of v.
"""

import random
from collections.abc import Callable, Set
from functools import cache

from nx_clawds.core.answer import require_valid
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.core.verify import is_clique

#: A 2-SAT formula: for each literal, those that it implies. The negation of x is ``~x``.
Implications = dict[int, set[int]]


def find_simplicial_clique(graph: Graph, budget: Budget) -> list[int] | None:
    """A verified simplicial clique, or None."""
    search = _Search(graph, budget)
    # In a shuffled order, most vertices soon have two non-adjacent neighbours that are ruled out.
    for v in random.Random(0).sample(range(graph.order), graph.order):
        budget.check()
        if v not in search.ruled_out and (clique := search.clique_through(v)):
            require_valid(is_simplicial_clique(graph, clique))
            return sorted(clique)
        search.ruled_out.add(v)
    return None


def is_simplicial_clique(graph: Graph, members: Set[int]) -> bool:
    """The definition, which shares no code with the search."""
    outside = {frozenset(graph.neighbors(v)) - members for v in members}
    return bool(members) and all(is_clique(graph, list(part)) for part in (members, *outside))


class _Search:
    def __init__(self, graph: Graph, budget: Budget) -> None:
        self._budget = budget
        #: The closed neighbourhood of a vertex.
        self._closed: Callable[[int], set[int]] = cache(lambda v: {v, *graph.neighbors(v)})
        #: Vertices that are in no simplicial clique. Two cliques on d neighbours have at least
        #: d(d − 2)/4 edges, so the formula of any other vertex is of the size of the graph.
        self.ruled_out = {v for v, d in enumerate(graph.degrees()) if d * (d - 2) > 4 * graph.size}

    def clique_through(self, v: int) -> set[int] | None:
        """A simplicial clique that holds ``v``, or None."""
        closed = self._closed
        if not self._is_clique(closed(v) & self.ruled_out):
            return None
        formula: Implications = {}
        for u in closed(v) - {v}:
            self._budget.check()
            formula[~u] = closed(v) - closed(u)
            formula[u] = {~u} if u in self.ruled_out else set()
            formula[u].update(~a for a in formula[~u])
        while (true := _satisfy(formula, self._budget)) is not None:
            clique = {v, *(u for u in true if u >= 0)}
            faulty = next((u for u in clique if not self._is_clique(closed(u) - clique)), None)
            if faulty is None:
                return clique
            self._add_clauses(formula, v, faulty)
        return None

    def _add_clauses(self, formula: Implications, v: int, u: int) -> None:
        """If u is a member, so is each neighbour that misses one of those not next to v."""
        closed = self._closed
        far = closed(u) - closed(v)
        for a in closed(u) - closed(u).intersection(*map(closed, far)):
            if a in formula:
                formula[u].add(a)
                formula[~a].add(~u)
            elif a != v:
                formula[u].add(~u)

    def _is_clique(self, vertices: set[int]) -> bool:
        self._budget.check()
        return all(vertices <= self._closed(v) for v in vertices)


def _satisfy(formula: Implications, budget: Budget) -> set[int] | None:
    """The true literals of a solution, or None. A literal whose consequences agree is safe to set,
    since it satisfies each clause that it touches (Even, Itai and Shamir)."""
    true: set[int] = set()

    def consequences(literal: int) -> set[int] | None:
        budget.check()
        found, stack = {literal}, [literal]
        while stack:
            if ~(x := stack.pop()) in found:
                return None
            fresh = formula[x] - found - true
            found |= fresh
            stack += fresh
        return found

    for x in formula:
        if x not in true and ~x not in true:
            found = consequences(x) or consequences(~x)
            if found is None:
                return None
            true |= found
    return true
