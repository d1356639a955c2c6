"""What the provers share: a list of steps, a graph that shrinks, and shares of the time."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any, TypeAlias

from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph

Neighbours: TypeAlias = dict[int, set[int]]
Steps: TypeAlias = list[Any]


class Proof:
    """The steps so far, and what they have paid."""

    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.steps: Steps = []
        self.paid = 0


class GraphProof(Proof):
    """For a problem on a graph, whose vertices wait to have the rules tried on them."""

    def __init__(self, graph: Neighbours, budget: Budget) -> None:
        super().__init__(budget)
        self.graph = graph
        self.waiting = set(graph)

    def remove(self, vertices: Iterable[int]) -> None:
        for v in vertices:
            near = self.graph.pop(v)
            self.waiting |= near
            for u in near:
                self.graph[u].remove(v)

    def drain(self, reduce: Callable[[int], None]) -> None:
        """Try a rule on the waiting vertices, low degrees first, until none waits."""
        graph = self.graph
        while self.waiting:
            batch, self.waiting = self.waiting & graph.keys(), set()
            for v in sorted(batch, key=lambda v: len(graph[v])):
                if v in graph:
                    self.budget.check()
                    reduce(v)

    def is_clique(self, vertices: set[int]) -> bool:
        graph, others = self.graph, len(vertices) - 1
        return all(len(graph[v]) >= others for v in vertices) and all(
            len(graph[v] & vertices) == others for v in vertices
        )


def neighbours_of(graph: Graph) -> Neighbours:
    return {v: set(graph.neighbors(v)) for v in range(graph.order)}


def subgraph(graph: Mapping[int, set[int]], vertices: Sequence[int]) -> Graph:
    """A union of components, numbered as listed."""
    place = {v: k for k, v in enumerate(vertices)}
    return Graph(len(place), [(place[v], place[u]) for v in vertices for u in graph[v] if v < u])


def components(graph: Mapping[int, set[int]]) -> list[list[int]]:
    """The smallest first."""
    names = list(graph)
    parts = subgraph(graph, names).components()
    return sorted((sorted(names[v] for v in part) for part in parts), key=len)


def within_share(share: float, search: Callable[[Budget], None], budget: Budget) -> None:
    """Let a search have this part of the time that is left."""
    end = time.monotonic() + share * budget.seconds_left
    with suppress(OutOfTime):
        search(budget.branch(budget.workers, lambda: time.monotonic() >= end))


def has_time(budget: Budget) -> bool:
    try:
        budget.check()
    except OutOfTime:
        return False
    return True
