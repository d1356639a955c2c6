"""A lower bound on the smallest maximal matching.

The rules are among those of ``kernels/matching/reduce.hpp``. Each part that is left becomes a
heaviest independent set in its total graph, and the engine's lazy relaxation tells how much of that
to use.
"""

from collections import Counter
from contextlib import suppress
from functools import partial

from nx_clawds.certificates.prover.packing import PackingProof
from nx_clawds.certificates.prover.proof import (
    GraphProof,
    Neighbours,
    components,
    has_time,
    subgraph,
    within_share,
)
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio.method import Job
from nx_clawds.engine.portfolio.relaxation import refine
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import matching
from nx_clawds.engine.problems.matching_relaxation import TotalGraphRelaxation

#: All vertices are watched if the squares of the degrees are at most this on average.
_SPARSE = 20
#: The most entries of a total graph, which keeps it within what the checker stores.
_MOST_ENTRIES = 3_000_000


class MatchingProof(GraphProof):
    def __init__(self, graph: Neighbours, budget: Budget) -> None:
        super().__init__(graph, budget)
        self._forced: set[int] = set()

    def prove(self, goal: int) -> None:
        with suppress(OutOfTime):
            self._reduce()
        parts = components(self.graph)
        for part in parts:
            if self.paid < goal:
                self._prove_part(part, goal - self.paid if part is parts[-1] else None)

    def _reduce(self) -> None:
        self.drain(self._reduce_at)

    def _reduce_at(self, v: int) -> None:
        if v in self._forced:
            self._reduce_forced(v)
            return
        near = self.graph[v]
        for u in near - self._forced:
            if len(self.graph[u]) >= len(near) and len(near - self.graph[u]) == 1:
                self.steps.append(["swap", u, v])
                self._forced.add(u)
                self.waiting |= self.graph[u] | {u}
        if near <= self._forced:
            self.steps.append(["delete", v])
            self.remove([v])

    def _reduce_forced(self, v: int) -> None:
        graph, near = self.graph, self.graph[v]
        if len(near) <= 1:
            self.steps.append(["pendant", v])
            self.paid += 1
            self.remove([v, *near])
            return
        alike = [u for u in near & self._forced if len(graph[u]) == len(near)]
        if alike and self.is_clique(near):
            self.steps.append(["pair", v, alike[0]])
            self.paid += 1
            self.remove([v, alike[0]])

    def _prove_part(self, vertices: list[int], goal: int | None) -> None:
        watched: set[int] = set()
        if has_time(self.budget):
            graph = self._with_leaves(vertices)
            goal = _best_size(graph, self.budget) if goal is None else goal
            watched = {vertices[v] for v in _watched(graph, goal, self.budget) if v < len(vertices)}
        inner = PackingProof(*self._total_graph(vertices, watched), self.budget, is_total=True)
        offset = len(vertices) + len(watched) + 1
        inner.prove(offset - 2 * (goal or 0))
        self.steps.append(["total", vertices, sorted(watched), inner.steps])
        self.paid += (offset - inner.paid) // 2
        self.remove(vertices)

    def _with_leaves(self, vertices: list[int]) -> Graph:
        """A leaf forces its neighbour in a plain graph."""
        forced = [place for place, v in enumerate(vertices) if v in self._forced]
        leaves = [(v, leaf) for leaf, v in enumerate(forced, len(vertices))]
        return Graph(len(vertices) + len(leaves), subgraph(self.graph, vertices).edges() + leaves)

    def _total_graph(
        self, vertices: list[int], watched: set[int]
    ) -> tuple[Neighbours, dict[int, int]]:
        """The nodes are the free vertices, and then the edges with a watched end."""
        node = {v: i for i, v in enumerate(v for v in vertices if v not in self._forced)}
        total = {i: {node[u] for u in self.graph[v] if u in node} for v, i in node.items()}
        weights = {i: 1 + (v in watched) for v, i in node.items()}
        at = {v: {node[v]} if v in node else set() for v in vertices}
        for v in vertices:
            for u in sorted(self.graph[v]):
                if v < u and (weight := (v in watched) + (u in watched)):
                    edge = len(total)
                    total[edge], weights[edge] = set(), weight
                    at[v].add(edge)
                    at[u].add(edge)
        for clique in at.values():
            for i in clique:
                total[i] |= clique - {i}
        return total, weights


def _best_size(graph: Graph, budget: Budget) -> int:
    bounds = Minimum(*matching.first_bounds(graph))
    within_share(1 / 3, partial(matching.solve, graph, bounds), budget)
    return bounds.value


def _watched(graph: Graph, goal: int, budget: Budget) -> set[int]:
    """Vertices with which the relaxation reaches the goal, as far as that is found."""
    everyone = set(range(graph.order))
    if _entries(graph, everyone) <= min(_SPARSE * graph.order, _MOST_ENTRIES):
        return everyone
    relaxation, bounds = TotalGraphRelaxation(graph), Minimum(*matching.first_bounds(graph))
    bounds.k = goal - 1
    job = Job("total graph relaxation", bounds, partial(refine, relaxation))
    within_share(1 / 3, partial(run_portfolio, [job], bounds), budget)
    watched = relaxation._watched
    return watched if _entries(graph, watched) <= _MOST_ENTRIES else set()


def _entries(graph: Graph, watched: set[int]) -> int:
    ends = Counter(v for edge in graph.edges() if not watched.isdisjoint(edge) for v in edge)
    return sum(degree**2 for degree in ends.values())
