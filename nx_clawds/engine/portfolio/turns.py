"""The portfolio: jobs take turns until their bounds are settled.

The order is that of self-clocked fair queueing (Golestani, 1994). A turn is due once a virtual
clock has advanced by its work, divided by the job's weight, and each free core takes the turn that
is due first. So a costly step waits until the others have had as much, and no core is idle while
any job has a step left. ``shares.py`` sets the weights.
"""

import heapq
import threading
from collections.abc import Sequence
from itertools import count
from typing import cast

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.log import Step, current_step, logger
from nx_clawds.core.threads import NAP, Task
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Fork, Job, Turn, Turns
from nx_clawds.engine.portfolio.shares import Share
from nx_clawds.engine.portfolio.work import work_done

_FREE = Turn(0)


def run_portfolio(jobs: Sequence[Job], bounds: Bounds, budget: Budget) -> None:
    """Run the jobs until ``bounds`` is settled, or they have all ended."""
    if not bounds.settled:
        _Portfolio(bounds, budget).run(jobs)


class _Runner:
    """A job at work."""

    def __init__(self, job: Job, parent: "_Runner | None", budget: Budget) -> None:
        self.bounds, self.parent, self.share = job.bounds, parent, Share()
        self.name: str = " > ".join(filter(None, [parent.name if parent else "", job.name]))
        self.budget = budget.branch(1, lambda: self.bounds.settled)
        #: None once it has ended.
        self.turns: Turns | None = job.run(job.bounds, self.budget)
        self.next: Turn | Fork = _FREE
        self.children: dict[_Runner, None] = {}
        #: While it sleeps, the work in ``share`` at which it wakes.
        self.alarm = 0.0
        #: A factor on its weight, from the forks that led to it.
        self.stake: float = 1 if parent is None else parent.stake * cast(Fork, parent.next).stake
        #: The virtual time at which its last turn began.
        self.began = 0.0

    def step(self) -> tuple[Turn | Fork | None, float]:
        """Take the turn. Returns what the job asks for next, and the work to charge."""
        assert isinstance(self.next, Turn)
        bounds, turns, start = self.bounds, self.turns, work_done()
        if turns is None or bounds.settled:
            return None, 0
        try:
            with Step(self.name):
                if self.next.work:
                    self.budget.check()
                    name = current_step() if self.name else "set-up"
                    facts = name, self.next.work, bounds.bound, bounds.value
                    logger.debug("%s: work %.3g on %d..%d", *facts)
                request = next(turns, None)
        except OutOfTime:
            if not bounds.settled:
                raise
        if bounds.settled:  # where the turn was cut short depends on the clock
            return None, self.next.work
        return request, max(self.next.work, work_done() - start)

    @property
    def is_roused(self) -> bool:
        fork = self.next
        return isinstance(fork, Fork) and (
            not self.children
            or self.share.spent >= self.alarm
            or (fork.until or self.bounds).settled
        )


class _Portfolio:
    """The caller's thread works too, and watches for Ctrl-C. An error in another reaches it."""

    def __init__(self, bounds: Bounds, budget: Budget) -> None:
        self._bounds, self._workers = bounds, budget.workers
        self._budget = budget.branch(1, lambda: self._is_over)
        self._spent = 0.0
        #: The turns that wait, each with the virtual time at which it is due and a tie-breaker.
        self._queue: list[tuple[float, int, _Runner]] = []
        self._clock, self._serial = 0.0, count()
        self._free_cores = self._workers
        self._helpers: list[Task[None]] = []
        self._changed = threading.Condition()
        self._is_stopped = False
        self._error: BaseException | None = None

    @property
    def _is_over(self) -> bool:
        return self._is_stopped or self._bounds.settled

    def run(self, jobs: Sequence[Job]) -> None:
        self._bounds.take_progress()  # what came before is no job's doing
        self._start(jobs, None)
        try:
            self._work()
        except OutOfTime:
            if not self._is_over:
                raise
        finally:
            self._stop()
            for helper in self._helpers:
                helper.wait()
            if self._error is not None:
                raise self._error

    def _help(self) -> None:
        try:
            self._work()
        except OutOfTime:
            pass  # the caller's thread sees it too
        except BaseException as error:
            self._error = error
            self._stop()

    def _stop(self) -> None:
        with self._changed:
            self._is_stopped = True
            self._changed.notify_all()

    def _work(self) -> None:
        while (runner := self._take()) is not None:
            announced = runner.next.work
            request, work = runner.step()
            with self._changed:
                self._free_cores += runner.budget.workers
                self._file(runner, request, work, work - announced)
                self._changed.notify_all()

    def _take(self) -> _Runner | None:
        """The job whose turn is due first, with its cores. None if all work is over."""
        with self._changed:
            while not self._is_over and not (self._queue and self._free_cores):
                if self._free_cores == self._workers:
                    return None
                self._changed.wait(5 * NAP)
                self._budget.check()
            if self._is_over:
                return None
            due, _, runner = heapq.heappop(self._queue)
            runner.began = self._clock = max(self._clock, due)
            takes_all = isinstance(runner.next, Turn) and runner.next.wants_cores
            runner.budget.workers = self._free_cores if takes_all and not self._queue else 1
            self._free_cores -= runner.budget.workers
            if self._spent + runner.next.work >= tuning.THREAD_WORK:
                self._add_helper()
            return runner

    def _add_helper(self) -> None:
        is_all_busy = self._workers - self._free_cores > len(self._helpers)
        is_needed = self._queue and self._free_cores and is_all_busy
        if is_needed and (helper := Task(self._help)).start():
            self._helpers.append(helper)

    def _file(self, runner: _Runner, request: Turn | Fork | None, work: float, debt: float) -> None:
        """Charge a turn, and queue what follows from it."""
        if runner.turns is None:
            return
        self._charge(runner, work + tuning.TURN_OVERHEAD)
        if request is None:
            self._end(runner)
        elif isinstance(request, Turn):
            self._enqueue(runner, request, debt)
        else:
            for child in [child for child in runner.children if child.bounds.settled]:
                self._end(child)
            runner.next, runner.alarm = request, runner.share.spent + request.work
            self._start(request.jobs, runner)
        sleeper = runner if isinstance(request, Fork) else runner.parent
        while sleeper is not None:
            if sleeper.is_roused:
                sleeper.began = self._clock
                self._enqueue(sleeper, _FREE)
            sleeper = sleeper.parent

    def _charge(self, runner: _Runner | None, work: float) -> None:
        gain = self._bounds.take_progress()
        self._spent += work
        while runner is not None:
            runner.share.charge(work, gain)
            runner = runner.parent

    def _start(self, jobs: Sequence[Job], parent: _Runner | None) -> None:
        for job in jobs:
            for _ in range(copies := self._workers if job.is_shared else 1):
                runner = _Runner(job, parent, parent.budget if parent else self._budget)
                if parent is not None:
                    parent.children[runner] = None
                runner.began, runner.stake = self._clock, runner.stake / copies
                self._enqueue(runner, _FREE)

    def _enqueue(self, runner: _Runner, turn: Turn, debt: float = 0) -> None:
        runner.next, weight = turn, runner.stake * runner.share.weight(turn.remaining, self._spent)
        due = runner.began + (debt + turn.work + tuning.TURN_OVERHEAD) / weight
        heapq.heappush(self._queue, (due, next(self._serial), runner))

    def _end(self, runner: _Runner) -> None:
        """Its jobs end with it. Those in the queue stay there, and are passed over."""
        for child in list(runner.children):
            self._end(child)
        runner.turns, runner.next = None, _FREE
        if runner.parent is not None:
            del runner.parent.children[runner]
