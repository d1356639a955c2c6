"""An upper bound on the heaviest independent set.

The rules are among those of ``kernels/search/kernelization.hpp``, spelled in the checker's steps.
"""

from collections.abc import Collection, Iterable
from contextlib import suppress
from itertools import filterfalse, islice

from nx_clawds.certificates.prover.branch_tree import Part
from nx_clawds.certificates.prover.colouring import Colouring
from nx_clawds.certificates.prover.proof import (
    GraphProof,
    Neighbours,
    components,
    has_time,
    subgraph,
)
from nx_clawds.core.budget import Budget, OutOfTime

#: The most vertices that the search for a chain of witnesses grows to.
_LARGEST_REGION = 100
#: Colourings beat linear bounds where the degrees are this part of the order, or that is tiny.
_DENSE, _TINY = 0.15, 20


class PackingProof(GraphProof):
    def __init__(
        self, graph: Neighbours, weights: dict[int, int], budget: Budget, is_total: bool = False
    ) -> None:
        """A total graph has large cliques, so linear bounds suit it however dense it is."""
        super().__init__(graph, budget)
        self._weights, self._is_total = weights, is_total

    def prove(self, goal: int) -> None:
        with suppress(OutOfTime):
            self._reduce()
        parts = components(self.graph)
        for part in parts:
            if has_time(self.budget):
                self._prove_part(part, goal - self.paid if part is parts[-1] else None)
            else:
                self._cover_by_cliques(part)

    def _prove_part(self, vertices: list[int], goal: int | None) -> None:
        graph, order = subgraph(self.graph, vertices), len(vertices)
        part = Part([], [-self._weights[v] for v in vertices], graph)
        if order <= _TINY or (2 * graph.size >= _DENSE * order**2 and not self._is_total):
            everyone = set(vertices)
            partners = {v: everyone - self.graph[v] - {v} for v in vertices}
            if goal is None:
                goal = 0 if order <= _TINY else -part.best_cost(self.budget)
            bound, tree = Colouring(partners, self._weights, self.budget).prove(goal)
            self.steps.append(["colour", vertices, bound, tree])
        else:
            found = part.prove(part.best_cost(self.budget) if goal is None else -goal, self.budget)
            bound = max(-found.bound, 0)
            self.steps.append(["part", vertices, bound, found.cuts, found.nodes])
        self.paid += bound
        self.remove(vertices)

    def _cover_by_cliques(self, vertices: list[int]) -> None:
        graph = self.graph
        for v in sorted(vertices, key=lambda v: len(graph[v])):
            if v in graph:
                clique, common = [v], set(graph[v])
                while common:
                    clique.append(common.pop())
                    common &= graph[clique[-1]]
                self._pay(self._weights[v], clique)

    def _reduce(self) -> None:
        graph, before = self.graph, None
        while len(graph) != before:
            before = len(graph)
            self.drain(self._reduce_at)
            for v in list(graph):
                self.budget.check()
                if v in graph and (witnesses := self._witnesses(v)):
                    self.steps.append(["unconfined", v, witnesses])
                    self.remove([v])
                    self.drain(self._reduce_at)

    def _pay(self, amount: int, clique: Collection[int]) -> None:
        self.steps.append(["clique", amount, list(clique)])
        self.paid += amount
        for v in clique:
            self._weights[v] = max(self._weights[v] - amount, 0)
            self._wake(v)
        self.remove([v for v in clique if self._weights[v] == 0])

    def _wake(self, v: int) -> None:
        """Its weight has changed."""
        self.waiting.add(v)
        if len(self.graph[v]) <= _LARGEST_REGION:
            self.waiting |= self.graph[v]

    def _reduce_at(self, v: int) -> None:
        near, weight = self.graph[v], self._weights[v]
        if weight == 0:
            self._pay(0, [v])
        elif self.is_clique(near):
            self._pay(weight, [v, *near])
        elif sum(weights := [self._weights[u] for u in near]) <= weight:
            for u in list(near):
                self._pay(self._weights[u], [u, v] if v in self.graph else [u])
        elif sum(weights) - min(weights) <= weight and self._is_independent(near):
            self._fold(v, sum(weights) - weight)

    def _is_independent(self, vertices: set[int]) -> bool:
        return all(self.graph[v].isdisjoint(vertices) for v in vertices)

    def _fold(self, v: int, gain: int) -> None:
        graph = self.graph
        *others, u = sorted(graph[v], key=lambda w: len(graph[w]))
        beyond = {x for w in others for x in graph[w]} - {v}
        self.steps.append(["fold", v, u])
        self.paid += self._weights[v]
        self.remove([v, *others])
        self._weights[u] = gain
        graph[u] |= beyond
        for x in beyond:
            graph[x].add(u)
        self._wake(u)

    def _witnesses(self, v: int) -> list[int]:
        """A chain that shows v to be unconfined (Xiao and Nagamochi, 2013), or none."""
        if self._is_total and len(self.graph[v]) > _LARGEST_REGION:
            return []  # in a large clique the search is quadratic for each member
        chain: list[int] = []
        graph, held, region = self.graph, {v}, self.graph[v] | {v}
        while True:
            step = None
            for u, outside in self._ways_out(held, region):
                if not outside:
                    return [*chain, u]
                step = u, outside.pop()
            if step is None or len(region) + len(graph[step[1]]) > _LARGEST_REGION:
                return []
            chain.append(step[0])
            held.add(step[1])
            region |= graph[step[1]] | held

    def _ways_out(self, held: set[int], region: set[int]) -> Iterable[tuple[int, set[int]]]:
        """The witnesses with at most one neighbour outside the region, each with that one."""
        graph, weights, most = self.graph, self._weights, len(region)
        for u in region:
            near = graph[u]
            if len(near) > most:
                continue
            outside = set(islice(filterfalse(region.__contains__, near), 2))
            if len(outside) <= 1:
                inner = near & held
                if len(inner) == 1 and weights[u] >= weights[inner.pop()]:
                    yield u, outside
