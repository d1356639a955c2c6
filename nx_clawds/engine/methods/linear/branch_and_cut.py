"""Depth-first branch and cut, with clique, implication and {0,1/2} cuts.

The simplex method only proposes. A branch ends when its multipliers, rounded to integers, prove
that it holds nothing within the target, and each cut is valid whatever the solver said. So the
tree, its cuts and the multipliers at its leaves are a proof that needs no solver to check. It takes
exponential time at worst, and wins where the linear bound is nearly tight.
"""

import math
from collections.abc import Generator, Sequence
from dataclasses import dataclass

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.libraries import HIGHS, can_load
from nx_clawds.engine.methods.linear.branching import Pseudocosts
from nx_clawds.engine.methods.linear.record import Record
from nx_clawds.engine.methods.linear.simplex import FREE, Simplex, Status
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.engine.portfolio.work import Forecast, work_done
from nx_clawds.kernels.native import LinearRelaxation

#: Cutting goes on while so many rounds close this part of the gap: at the root, and below it.
_ROOT_ROUNDS, _ROOT_GAIN, _NODE_GAIN = 3, 0.1, 0.25


@dataclass
class _Node:
    #: The state of each variable.
    fixed: list[int]
    #: No solution here that is within the target costs less.
    bound: int
    #: An estimate of its part of the whole tree.
    size: float = 1
    #: The last variable that was branched on, its value before that, and the objective then.
    origin: tuple[int, float, float] | None = None
    #: Only if a proof is asked for.
    record: Record | None = None


class _Search:
    def __init__(
        self, relaxation: LinearRelaxation, bounds: Bounds, budget: Budget, record: Record | None
    ) -> None:
        program = relaxation.program
        self._program, self._bounds, self._budget = program, bounds, budget
        self._relaxation = relaxation
        self._simplex = Simplex(program, self._relaxation)
        self._pseudocosts = Pseudocosts(program, self._simplex)
        self._open = [_Node([FREE] * program.candidates, bounds.bound, record=record)]
        if record:
            self._open[0].bound = record.bound
        self._spent, self._finished, self._remaining = 0, 0.0, math.inf

    def turns(self) -> Turns:
        forecast, reported = Forecast(), 0
        while self._open:
            node = self._open[-1]
            values = yield from self._cut(node)
            self._open.pop()
            if values is None:
                self._finished += node.size
            else:
                self._branch(node, values)
            self._prove()
            left = self._spent * (1 - self._finished) / max(self._finished, 1e-9)
            self._remaining = forecast.checked(self._spent - reported, max(left, 0))
            reported = self._spent

    def _prove(self) -> None:
        self._bounds.prove(min([self._bounds.target + 1, *(node.bound for node in self._open)]))

    def _cut(self, node: _Node) -> Generator[Turn, None, list[float] | None]:
        """Raise a node's bound. Returns the values to branch on, or None if it is finished."""
        objectives: list[float] = []
        while node.bound <= self._bounds.target:
            status = yield from self._solve(node)
            if status is Status.INFEASIBLE and self._relaxation.refutes(
                ray := self._simplex.ray(), node.fixed
            ):
                if node.record:
                    node.record.refute(self._relaxation, ray)
                return None
            values, duals = self._simplex.solution()
            objectives.append(self._simplex.objective)
            self._offer_rounded(values)
            if node.origin is not None and len(objectives) == 1:
                variable, value, before = node.origin
                gain = objectives[0] - before
                self._pseudocosts.record(variable, node.fixed[variable], value, gain)
            if not self._tighten(node, duals):
                return None
            if FREE not in node.fixed:
                self._offer_rounded(node.fixed)  # no worse than the node's solution, if it has one
                if node.record:
                    node.record.point = node.fixed
                return None
            is_stalled = has_stalled(objectives, self._bounds, is_root=node.origin is None)
            if is_stalled or not self._add_cuts(values, duals):
                return values
        return None

    def _solve(self, node: _Node) -> Generator[Turn, None, Status]:
        """In pieces that grow with the work so far, since the solver cannot be stopped."""
        self._simplex.fix(node.fixed)
        status = Status.UNFINISHED
        while status is Status.UNFINISHED:
            yield Turn(tuning.FIRST_TURN, self._remaining)
            start = work_done()
            work = min(tuning.SOLVER_TURN + self._spent // 8, 8 * tuning.SOLVER_TURN)
            status = self._simplex.run(50 + work // self._simplex.pivot_work)
            self._spent += work_done() - start
        return status

    def _offer_rounded(self, values: Sequence[float]) -> None:
        if (rounded := self._relaxation.rounded(values, self._budget.check)) is not None:
            self._bounds.offer(rounded)

    def _tighten(self, node: _Node, duals: list[float]) -> bool:
        """Take the bound of the multipliers, and fix what it rules out. False if that is all."""
        target = self._bounds.target
        bound, implied = self._relaxation.bound(duals, node.fixed, target)
        node.bound = max(node.bound, bound)
        if node.record:
            node.record.tighten(self._relaxation, duals, bound, implied)
        if not all(self._fix(node.fixed, *pair) for pair in implied):
            node.bound = target + 1
            if node.record:
                node.record.refute(self._relaxation, [0] * len(duals))
        self._prove()
        return node.bound <= target

    def _fix(self, fixed: list[int], variable: int, state: int) -> bool:
        """A chosen variable rules out its conflicts. False if one already has the other state."""
        rivals = self._program.conflicts.neighbors(variable) if state else []
        if fixed[variable] == 1 - state or any(fixed[u] == 1 for u in rivals):
            return False
        fixed[variable] = state
        for u in rivals:
            fixed[u] = 0
        return True

    def _add_cuts(self, values: list[float], duals: list[float]) -> bool:
        relaxation, check = self._relaxation, self._budget.check
        self._simplex.drop_rows(relaxation.drop_idle(values, duals))
        added = relaxation.add_violated(values, check)
        if 20 * added <= len(values):
            added += relaxation.add_halves(values, 30 + len(values) // 4, check)
        self._simplex.add_new_rows()
        return added > 0

    def _branch(self, node: _Node, values: list[float]) -> None:
        """The branch with 1 goes first, since it leads to solutions."""
        objective = self._simplex.objective
        variable = self._pseudocosts.choose(values, node.fixed, _gap(objective, self._bounds))
        part = self._pseudocosts.zero_part(variable, values[variable])
        for state, size in enumerate([part * node.size, (1 - part) * node.size]):
            fixed = list(node.fixed)
            if self._fix(fixed, variable, state):
                origin = variable, values[variable], objective
                record = node.record and node.record.branch(variable)
                self._open.append(_Node(fixed, node.bound, size, origin, record))


def _gap(objective: float, bounds: Bounds) -> float:
    return max(bounds.target - objective, 0) + 0.1


def has_stalled(objectives: list[float], bounds: Bounds, is_root: bool = True) -> bool:
    """Whether the last rounds of cuts have gained too little to go on."""
    rounds, part = (_ROOT_ROUNDS, _ROOT_GAIN) if is_root else (1, _NODE_GAIN)
    if len(objectives) <= rounds:
        return False
    is_gaining = objectives[-1] - objectives[-1 - rounds] >= part * _gap(objectives[-1], bounds)
    return not is_gaining  # also if the solver has given NaN


def branch_and_cut(
    relaxation: LinearRelaxation, bounds: Bounds, budget: Budget, record: Record | None = None
) -> Turns:
    yield Turn(tuning.PYTHON_WORK * (relaxation.program.candidates + relaxation.rows))
    if can_load(HIGHS):
        yield from _Search(relaxation, bounds, budget, record).turns()


METHOD: Method[LinearRelaxation] = Method("branch and cut", branch_and_cut)
