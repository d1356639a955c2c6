"""Branch and bound on bitsets, for covers that must be independent or a clique.

It branches on who covers the element with the fewest candidates left. Elements with no candidate in
common each need their own, which is the bound. It settles small graphs without a solver, and dense
ones, where the sets are small.
"""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph, bitset, members
from nx_clawds.engine.race import WORK, Job
from nx_clawds.kernels.native import Cover

#: The search keeps a bit for each pair of vertices.
_LARGEST_MATRIX = 5_000
#: The work of reading one entry of the cover, and of one element in one node of the search.
_ENTRY_WORK, _ELEMENT_WORK = 200, 400


class _Node(NamedTuple):
    """Bit i of each set stands for the i-th lightest vertex."""

    chosen: int
    cost: int
    #: The vertices that may still be chosen.
    allowed: int
    #: The allowed candidates of each uncovered element.
    rows: list[int]


def branching_jobs(graph: Graph, cover: Cover, bounds: Bounds, *, is_clique: bool) -> list[Job]:
    """The search, unless the graph is too large for it."""
    fits = graph.order <= _LARGEST_MATRIX
    return [Job(partial(_branching_search, graph, cover, is_clique), bounds)] if fits else []


def _branching_search(
    graph: Graph, cover: Cover, is_clique: bool, bounds: Bounds, budget: Budget, effort: float
) -> None:
    """Only on cliques, where it wins, does it get a long turn in full."""
    work = (effort if is_clique else min(effort, effort**0.5 / 10)) * WORK
    if work > _ENTRY_WORK * cover.entries:
        _Search(graph, cover, is_clique, budget).run(bounds, work)


class _Search:
    def __init__(self, graph: Graph, cover: Cover, is_clique: bool, budget: Budget) -> None:
        self._budget = budget
        costs = cover.costs
        self._names = sorted(range(graph.order), key=lambda v: (costs[v], -graph.degree(v)))
        self._place = {v: i for i, v in enumerate(self._names)}
        self._costs = [costs[v] for v in self._names]
        near = [self._bits(graph.neighbors(v)) for v in self._names]
        self._compatible = near if is_clique else [~bits for bits in near]
        self._rows = [self._bits(cover.coverers(e)) for e in range(cover.elements)]

    def _bits(self, vertices: list[int]) -> int:
        self._budget.check()
        return bitset(map(self._place.__getitem__, vertices))

    def run(self, bounds: Bounds, work: float) -> None:
        stack = [iter([_Node(0, 0, (1 << len(self._names)) - 1, self._rows)])]
        while stack and work > 0:
            self._budget.check()
            node = next(stack[-1], None)
            if node is None:
                stack.pop()
                continue
            work -= _ELEMENT_WORK * (10 + len(node.rows))
            rows = sorted(node.rows, key=int.bit_count)
            if not rows:
                bounds.offer([self._names[i] for i in members(node.chosen)])
            elif rows[0] and node.cost + self._least_cost(rows) <= bounds.target:
                stack.append(self._children(node, rows[0]))
        if not stack:
            bounds.prove(bounds.target + 1)

    def _children(self, node: _Node, options: int) -> Iterator[_Node]:
        allowed = node.allowed
        for i in members(options):
            bit = 1 << i
            allowed ^= bit
            own = allowed & self._compatible[i]
            rows = [row & own for row in node.rows if not row & bit]
            yield _Node(node.chosen | bit, node.cost + self._costs[i], own, rows)

    def _least_cost(self, rows: list[int]) -> int:
        used = total = 0
        for row in rows:
            if not row & used:
                used |= row
                total += self._costs[(row & -row).bit_length() - 1]
        return total
