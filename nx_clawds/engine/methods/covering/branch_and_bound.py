"""Bitset branch and bound, for covers with few members. ``kernels/cover/branching.hpp`` has it.

Its bound is that k members gain no more than the k largest gains. That holds for covers of any
shape, so it serves every kind of domination. With k members and rows of d it visits at most d^k
nodes. It wins on dense graphs, where the linear bound is useless.

Knuth's estimate of a search tree (1975) tells the portfolio how much work it has left.
"""

import math
import threading
from functools import partial

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns, on_all_cores
from nx_clawds.engine.portfolio.work import Forecast, growing, work_done
from nx_clawds.kernels.native import BitCover, Cover, Shape, Tickets


def fits(cover: Cover) -> bool:
    """Whether its bit matrices are small enough."""
    return max(cover.elements, cover.candidates) <= tuning.LARGEST_MATRIX


def branch_and_bound(shape: Shape, instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    graph, cover = instance
    if fits(cover):
        yield Turn(tuning.FIRST_TURN + cover.elements * cover.candidates // 8)
        yield on_all_cores(_Search(BitCover(cover, shape, graph), cover.costs[0]).turns, bounds)


class _Search:
    """Which tasks are finished, for each limit on the cost. Threads share it."""

    def __init__(self, problem: BitCover, cost: int) -> None:
        self._problem = problem
        #: The difference between two costs of covers, if all candidates cost the same.
        self._step = (cost or 1) if problem.has_equal_costs else None
        self._tickets: dict[int, Tickets] = {}
        self._lock = threading.Lock()

    def turns(self, bounds: Bounds, budget: Budget) -> Turns:
        forecast, remaining = Forecast(), math.inf
        for work in growing():
            yield Turn(work, remaining)
            estimate: float = work
            end = work_done() + work
            while not bounds.settled and work_done() < end:
                limit, estimate = self._aim(bounds, work, budget)
                if not self._search(limit, bounds, budget, work):
                    break
            remaining = forecast.checked(work, estimate)

    def _aim(self, bounds: Bounds, work: int, budget: Budget) -> tuple[int, float]:
        """The limit to refute next, and the work that refuting the target would take.

        While the target is out of reach, one size is refuted after another.
        """
        target, step, probing = bounds.target, self._step, min(work // 16, tuning.THREAD_WORK)
        whole = self._problem.estimate(target, probing, budget.check)
        lowest = target if step is None else bounds.bound + -bounds.bound % step + step - 1
        if step is None or lowest >= target or whole <= tuning.HORIZON * work:
            return target, whole
        return lowest, whole

    def _search(self, limit: int, bounds: Bounds, budget: Budget, work: int) -> bool:
        """Seek a cover of cost at most ``limit``. True if one was found, or all were ruled out."""
        with self._lock:
            if limit not in self._tickets:
                # A task that is finished for a higher limit is so for this one.
                higher = [old.finished for key, old in self._tickets.items() if key > limit]
                self._tickets[limit] = Tickets(max(higher, default=0))
            tickets = self._tickets[limit]
        found = self._problem.branch(tickets, limit, work, budget.check)
        if found is not None:
            bounds.offer(found)
        elif tickets.finished == self._problem.tasks:
            bounds.prove(limit + 1)
        else:
            return False
        return True


def for_shape(shape: Shape) -> Method[ShapedCover]:
    """The method for the covers that have a shape."""
    return Method("branch and bound", partial(branch_and_bound, shape))


def _on_any_cover(cover: Cover, bounds: Bounds, budget: Budget) -> Turns:
    return branch_and_bound(Shape.ANY, ShapedCover(Graph(0, []), cover), bounds, budget)


METHOD: Method[Cover] = Method("branch and bound", _on_any_cover)
