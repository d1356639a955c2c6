"""The way out of every public solver: run it, verify its set, and give back the caller's labels."""

import logging
import math
import time
from collections.abc import Callable
from typing import TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.errors import TimeLimitExceeded
from nx_clawds.core.log import current_step, logger
from nx_clawds.core.scaling import UNWEIGHTED, Scale
from nx_clawds.core.threads import Task

T = TypeVar("T")

#: From this many edges on, one linear step of a solver can take a noticeable part of a second.
LARGE_SIZE = 200_000


def require_valid(is_valid: bool) -> None:
    """Stop a set that failed its verifier from reaching the caller."""
    if not is_valid:
        raise AssertionError("a solver returned an invalid set; this is a fault in nx-clawds")


def answer(
    solve: Callable[[Budget], None],
    bounds: Bounds,
    budget: Budget,
    *,
    size: int = 0,
    is_valid: Callable[[list[int]], bool],
    relabel: Callable[[list[int]], set[T]],
    scale: Scale = UNWEIGHTED,
    polish: Callable[[list[int]], list[int]] = list,
    admit: Callable[[], None] | None = None,
) -> set[T] | None:
    """Call ``solve``, which settles ``bounds``, and return the proven set or None for NO.

    The budget that ``solve`` gets ends once the bounds are settled, so none of its steps needs to
    ask. ``admit`` comes first, whatever the bounds, and raises if the graph is not of its class.

    ``size`` is the number of edges. ``scale`` turns a total of the solver's integer weights into
    the caller's units. ``polish`` turns the solver's set into its final form, which is no worse.
    """
    is_admitted, is_logged = admit is None, logger.isEnabledFor(logging.INFO)
    watcher: _Watcher | None = None

    def work() -> None:
        nonlocal is_admitted
        if admit is not None:
            admit()
            is_admitted = True
        if not bounds.settled:
            solve(budget.branch(budget.workers, lambda: bounds.settled))

    def verified_best() -> set[T] | None:
        # In this order, since a solver that is winding down may still improve both.
        value, best = (watcher and watcher.enough) or (bounds.value, bounds.best)
        if best is None:
            return None
        best = polish(best)
        require_valid(is_valid(best) and bounds.sign * (value - bounds.weigh(best)) >= 0)
        return relabel(best)

    try:
        if budget.progress or is_logged or bounds.k is not None:
            bounds.watcher = watcher = _Watcher(bounds, budget, scale, is_logged)
            watcher()
        _run(work, budget, size)
    except OutOfTime:
        bound = scale.unscale(bounds.bound, -bounds.sign)
        if not (is_admitted and bounds.settled):
            raise TimeLimitExceeded(verified_best(), bound) from None
    finally:
        budget.close()
    if not bounds.settled:
        raise AssertionError("a solver stopped without a proof; this is a fault in nx-clawds")
    return verified_best() if bounds.meets_k else None


class _Watcher:
    """Hears of each improvement, and shows it on the progress bar and in the log."""

    def __init__(self, bounds: Bounds, budget: Budget, scale: Scale, is_logged: bool) -> None:
        self._bounds, self._budget, self._scale = bounds, budget, scale
        self._is_logged, self._start = is_logged, time.monotonic()
        #: The value and the first set that meets k. How many follow it depends on the clock.
        self.enough: tuple[int, list[int] | None] | None = None

    def __call__(self) -> None:
        bounds = self._bounds
        if self.enough is None and bounds.k is not None and bounds.meets_k:
            self.enough = bounds.value, bounds.best
        if self._budget.progress or self._is_logged:
            self._show(bounds)

    def _show(self, bounds: Bounds) -> None:
        best = self._scale.unscale(bounds.value) if bounds.has_set else None
        bound = self._scale.unscale(bounds.bound)
        if self._budget.progress:
            self._budget.show(best, bound)
        if self._is_logged:
            seconds = time.monotonic() - self._start
            logger.info("%7.3f s  best %s, bound %s, by %s", seconds, best, bound, current_step())


def _run(solve: Callable[[], None], budget: Budget, size: int) -> None:
    """On a large graph the solver gets a thread, so that the call need not wait for its step."""
    if size < LARGE_SIZE or budget.seconds_left == math.inf or not (task := Task(solve)).start():
        solve()
        return
    try:
        task.result(budget)
    except BaseException:
        budget.spend()  # the thread ends at its next check
        raise
