"""The cuts and the tree for one part, from the record of the engine's branch and cut.

Costs that are too large for the kernels are divided and rounded down. Multipliers for those, times
the divisor, hold for the true costs. The search then goes a little past its goal, and the solutions
that it meets there end in leaves where every variable is fixed and the true cost counts.
"""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from nx_clawds.certificates.prover.proof import Steps, within_share
from nx_clawds.core.bounds import Bounds, Minimum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.linear.lagrangian import relax_and_cut
from nx_clawds.engine.methods.linear.record import Dual, Record
from nx_clawds.engine.portfolio.method import Job, Turns
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering
from nx_clawds.kernels.native import LinearRelaxation, Program

#: The total of the costs that the kernels see, which leaves room for a fine scale of multipliers.
_LARGEST_TOTAL = 2**40


class Tree(NamedTuple):
    bound: int
    cuts: Steps
    nodes: Steps


class Part:
    """Rows or conflicts, with costs of any size."""

    def __init__(self, rows: list[list[int]], costs: list[int], conflicts: Graph) -> None:
        self.rows, self.costs = rows, costs
        self.divisor = 1 + sum(map(abs, costs)) // _LARGEST_TOTAL
        self.rounded = [cost // self.divisor for cost in costs]
        self.step = math.gcd(*self.rounded) or 1
        self.program = Program(rows, self.rounded, conflicts)
        #: Of the rounded costs, where no row counts.
        self.least = sum(min(cost, 0) for cost in self.rounded)

    def cost(self, solution: Sequence[int]) -> int:
        return sum(self.costs[v] for v in solution)

    def needed(self, goal: int) -> int:
        """The bound on the rounded costs that proves ``goal``."""
        return goal if self.divisor == 1 else goal // self.divisor + 1 + self.step

    def proven(self, bound: int) -> int:
        """The other way. Multipliers reach only past the step below their bound."""
        return bound if self.divisor == 1 else self.divisor * (bound - self.step) + 1

    def best_cost(self, budget: Budget) -> int:
        """The cost of the best solution that the engine finds."""
        start = list(range(len(self.costs))) if self.rows else []
        bounds = Minimum(start, self.least, None, self.rounded)
        within_share(1 / 3, partial(covering.solve, self.program, bounds), budget)
        return self.cost(bounds.best or [])

    def prove(self, goal: int, budget: Budget) -> Tree:
        """A bound that is ``goal``, unless a solution costs less or time runs out."""
        relaxation, record = LinearRelaxation(self.program), Record(self.least)
        relaxation.record()

        def search(bounds: Bounds, budget: Budget) -> Turns:
            return relax_and_cut(lambda: relaxation, self.program.entries, bounds, budget, record)

        bounds = _Goal(self, goal)
        with suppress(OutOfTime):  # one thread, since both methods write to the record
            alone = budget.branch(1, lambda: False)
            run_portfolio([Job("proof", bounds, search)], bounds, alone)
        return _Writer(self, relaxation).write(record, bounds.goal)


class _Goal(Minimum):
    """Bounds on the rounded costs, whose target follows the true cost of the best solution."""

    def __init__(self, part: Part, goal: int) -> None:
        super().__init__(None, part.least, None, part.rounded)
        self._part, self.goal, self.value = part, goal, part.needed(goal)

    def offer(self, vertices: list[int]) -> None:
        self.goal = min(self.goal, self._part.cost(vertices))
        self.value = self._part.needed(self.goal)


class _Writer:
    def __init__(self, part: Part, relaxation: LinearRelaxation) -> None:
        self._part, self._relaxation = part, relaxation
        #: The lists that name rows. They are renumbered once it is known which cuts are used.
        self._references: list[list[int]] = []

    def write(self, root: Record, goal: int) -> Tree:
        shown: dict[int, float] = {}
        for node in reversed(list(_preorder(root))):
            below = min((shown[id(branch)] for branch in node.branches), default=-math.inf)
            shown[id(node)] = max(self._leaf(node)[0], below)
        bound, stack = int(min(goal, shown[id(root)])), [root]
        nodes: Steps = []
        while stack:
            nodes += self._entries(stack.pop(), bound, stack)
        return Tree(bound, self._cuts(), nodes)

    def _entries(self, node: Record, bound: int, stack: list[Record]) -> Iterator[Steps]:
        for dual, implied in node.fixings:
            zeros, ones = ([v for v, value in implied if value == state] for state in (0, 1))
            yield ["fix", self._dual(dual), zeros, ones]
        reached, dual = self._leaf(node)
        if reached >= bound:
            yield ["leaf", self._dual(dual)]
        else:
            yield ["branch", node.variable]
            stack += node.branches

    def _leaf(self, node: Record) -> tuple[float, Dual]:
        """What the node shows without branching, and by which multipliers."""
        if node.point is None:
            return math.inf if node.is_refuted else self._part.proven(node.bound), node.dual
        chosen = {v for v, value in enumerate(node.point) if value}
        for i, row in enumerate(self._part.rows):
            if chosen.isdisjoint(row):
                return math.inf, (0, [i], [1])
        return self._part.cost(list(chosen)), (1, [], [])

    def _dual(self, dual: Dual) -> Steps:
        scale, rows, multipliers = dual
        multipliers = [y * self._part.divisor for y in multipliers]
        common = math.gcd(scale, *multipliers) or 1
        self._references.append(list(rows))
        return [scale // common, self._references[-1], [y // common for y in multipliers]]

    def _cuts(self) -> Steps:
        """Those that the nodes use, and those that they were made from."""
        first = len(self._part.rows)
        reasons: dict[int, tuple[list[int], list[int]]] = {}
        for names in self._references:  # it grows meanwhile
            for name in names:
                if name >= first and name not in reasons:
                    reasons[name] = self._relaxation.reason(name)
                    self._references.append(reasons[name][0])
        number = {name: i for i, name in enumerate(sorted(reasons), first)}
        for names in self._references:
            names[:] = [number.get(name, name) for name in names]
        used = (reasons[name] for name in number)
        return [["half", rows, each] if rows else ["clique", each] for rows, each in used]


def _preorder(root: Record) -> Iterator[Record]:
    stack = [root]
    while stack:
        yield (node := stack.pop())
        stack += node.branches
