"""Race the methods under a growing effort, until the bounds that they share are settled.

No method wins everywhere, and which one will is hard to foresee. So each gets a turn, and each
round allows three times the effort of the last. Effort is counted work, about a second to the
unit, and never the clock: with one worker, the same input gives the same set.
"""

import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import contextmanager
from itertools import count, takewhile
from typing import NamedTuple, TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget, OutOfTime

T = TypeVar("T")

#: A kernel's units of work in one unit of effort.
WORK = 10**9

_FIRST_EFFORT = 0.0005
#: Below this effort no thread is started and CP-SAT is not imported.
_SERIOUS_EFFORT = 0.01
#: CP-SAT forgets all between two turns, so on cores of its own it starts with a long one.
_SOLVER_EFFORT = 2.0


class Job(NamedTuple):
    """One method at work on one problem."""

    #: Called as ``method(bounds, budget, effort)``; improves the bounds with about that effort.
    method: Callable[[Bounds, Budget, float], None]
    bounds: Bounds
    uses_solver: bool = False


def race(jobs: Sequence[Job], bounds: Bounds, budget: Budget) -> None:
    """Settle ``bounds``. Some of the jobs must be able to, given enough effort."""
    searches = [job for job in jobs if not job.uses_solver]
    solvers = [job for job in jobs if job.uses_solver]
    quick = takewhile(lambda effort: effort < _SERIOUS_EFFORT, _efforts(_FIRST_EFFORT))
    _take_turns(searches, quick, budget)
    if bounds.settled:
        return
    if all(job.bounds.settled for job in searches):
        _take_turns(solvers, _efforts(_SOLVER_EFFORT), budget)
    elif budget.workers == 1:
        _take_turns([*searches, *solvers], _efforts(_SERIOUS_EFFORT), budget)
    else:
        _side_by_side(searches, solvers, budget)


@contextmanager
def until_settled(bounds: Bounds, budget: Budget) -> Iterator[Budget]:
    """A budget for a block that is left quietly once ``bounds`` is settled."""
    try:
        yield budget.branch(budget.workers, lambda: bounds.settled)
    except OutOfTime:
        if not bounds.settled:
            raise


def await_result(running: Future[T], budget: Budget) -> T:
    """The result of another thread, while this one watches the budget and the keyboard."""
    while not wait([running], timeout=0.004).done:
        budget.check()
    return running.result()


def _efforts(first: float) -> Iterator[float]:
    return (first * 3 ** min(turn, 18) for turn in count())


def _take_turns(jobs: Sequence[Job], efforts: Iterator[float], budget: Budget) -> None:
    for effort in efforts:
        jobs = [job for job in jobs if not job.bounds.settled]
        if not jobs:
            return
        for job in jobs:
            _run(job, effort, budget)


def _run(job: Job, effort: float, budget: Budget) -> None:
    """One turn, which ends early if another thread settles the job's bounds."""
    with until_settled(job.bounds, budget) as turn:
        turn.check()
        job.method(job.bounds, turn, effort)


def _side_by_side(searches: Sequence[Job], solvers: Sequence[Job], budget: Budget) -> None:
    """The searches keep this thread, where Ctrl-C arrives. CP-SAT gets the other cores."""
    stopped = threading.Event()
    with ThreadPoolExecutor(1) as pool:
        try:
            others = budget.branch(budget.workers - 1, stopped.is_set)
            solving = pool.submit(_take_turns, solvers, _efforts(_SOLVER_EFFORT), others)
            own = budget.branch(1, lambda: solving.done() and solving.exception() is not None)
            try:
                _take_turns(searches, _efforts(_SERIOUS_EFFORT), own)
            except OutOfTime:
                budget.check()
            await_result(solving, budget)
        finally:
            stopped.set()
