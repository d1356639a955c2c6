"""Methods, and the jobs that they become on one problem.

A method is a generator. It yields a ``Turn`` to say what its next step will cost, and is resumed
once its share has covered that. It ends when it has nothing more to try. It never asks whether it
is likely to win: ``turns.py`` watches that.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Generic, NamedTuple, TypeAlias, TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning

T = TypeVar("T")
T_contra = TypeVar("T_contra", contravariant=True)

#: The work that a method has left if it sees no end, or only seeks sets.
ENDLESS = 1e30


class Turn(NamedTuple):
    """A method's next step. It is charged this work, or what the kernels count if that is more."""

    work: float
    #: An exhaustive search moves no bound until it ends, so it may tell the work that it has left.
    remaining: float = math.inf
    #: Whether the step can use idle cores. ``budget.workers`` then counts them.
    wants_cores: bool = False


class Fork(NamedTuple):
    """Jobs that join the portfolio, while the method sleeps.

    It is resumed once its jobs have done ``work`` or have ended, or once ``until`` is settled.
    """

    jobs: Sequence["Job"]
    work: float = math.inf
    until: Bounds | None = None
    #: A factor on their weights.
    stake: float = 1


Turns: TypeAlias = Iterator[Turn | Fork]


class Job(NamedTuple):
    """One method on one problem."""

    name: str
    bounds: Bounds
    #: Up to its first ``yield`` it must be cheap.
    run: Callable[[Bounds, Budget], Turns]
    #: Whether every core may run it at once.
    is_shared: bool = False


_switched_off: set[str] = set()


@dataclass(frozen=True)
class Method(Generic[T_contra]):
    """An algorithm for problems whose input is a ``T``."""

    name: str
    run: Callable[[T_contra, Bounds, Budget], Turns]


def start_jobs(methods: Iterable[Method[T]], instance: T, bounds: Bounds) -> list[Job]:
    """A job for each method, unless the bounds are settled."""
    wanted = [] if bounds.settled else [m for m in methods if m.name not in _switched_off]
    return [Job(method.name, bounds, partial(method.run, instance)) for method in wanted]


def on_all_cores(run: Callable[[Bounds, Budget], Turns], bounds: Bounds) -> Fork:
    """For a search whose state several threads can share."""
    return Fork([Job("", bounds, run, is_shared=True)])


def deferred(
    jobs: Callable[[Bounds, Budget], list[Job]], work: float, bounds: Bounds, budget: Budget
) -> list[Job]:
    """The jobs of an inner problem. If its set-up is much ``work``, a job that will fork them."""

    def run(bounds: Bounds, budget: Budget) -> Turns:
        yield Turn(work)
        yield Fork(jobs(bounds, budget))

    if bounds.settled:
        return []
    budget.check()
    return jobs(bounds, budget) if work < tuning.FIRST_TURN else [Job("", bounds, run)]


@contextmanager
def without(names: Iterable[str]) -> Iterator[None]:
    """Switch methods off in the whole process, for tests and benchmarks."""
    added = set(names) - _switched_off
    _switched_off.update(added)
    try:
        yield
    finally:
        _switched_off.difference_update(added)
