"""What one call may spend: its time and its cores. It also keeps the progress bar alive."""

import math
import os
import time
from collections.abc import Callable
from typing import Any, ClassVar

from nx_clawds.core.arguments import real_number, whole_number
from nx_clawds.core.interrupts import raise_pending

#: ``workers`` is an upper limit. Threads beyond both this and the cores would only use up memory.
_MOST_WORKERS = 64


class OutOfTime(Exception):
    """Unwinds a solver. The public function turns it into ``TimeLimitExceeded``."""


def usable_cores() -> int:
    """The number of cores that this process may run on."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


class Budget:
    """The keywords ``time_limit``, ``progress`` and ``workers``, checked. The clock starts now."""

    #: The budget that this one was branched from. This one ends with it.
    _parent: "Budget | None" = None
    _is_over: Callable[[], bool] | None = None
    #: Until then ``check`` returns at once, so that the tightest loop can afford it.
    _next_look = -math.inf
    #: The tqdm bar, once there is something to show.
    _bar: Any = None
    #: The command sets this at SIGTERM. Then each budget that has a ``time_limit`` is spent.
    is_cut_short: ClassVar[bool] = False

    def __init__(
        self, time_limit: float | None = None, progress: bool = False, workers: int | None = None
    ) -> None:
        self._deadline, self._has_limit = math.inf, time_limit is not None
        if time_limit is not None:
            self._deadline = time.monotonic() + real_number("time_limit", time_limit)
        if not isinstance(progress, bool):
            raise TypeError(f"progress must be True or False, not {progress!r}")
        self.progress = progress
        self._workers = None if workers is None else whole_number("workers", workers, least=1)

    @property
    def workers(self) -> int:
        """The number of threads that may compute at once."""
        if self._workers is not None and self._workers > _MOST_WORKERS:
            return min(self._workers, max(_MOST_WORKERS, usable_cores()))
        return self._workers or usable_cores()

    @workers.setter
    def workers(self, count: int) -> None:
        self._workers = count

    @property
    def seconds_left(self) -> float:
        """The time until the limit, which may be infinite."""
        if self._parent is not None:
            return self._parent.seconds_left
        return max(self._deadline - time.monotonic(), 0)

    def check(self) -> None:
        """Raise ``OutOfTime`` if the solver must stop. Long loops call this often."""
        raise_pending()
        now = time.monotonic()
        if now < self._next_look:
            return
        if now >= self._deadline or (self._is_over and self._is_over()):
            raise OutOfTime
        if Budget.is_cut_short and self._has_limit:
            raise OutOfTime
        if self._parent is not None:
            self._parent.check()
        elif self._bar is not None:
            self._bar.update(0)
        self._next_look = now + 0.001

    def spend(self) -> None:
        """End the time now, for every thread that works within this budget."""
        self._deadline = self._next_look = -math.inf

    def branch(self, workers: int, is_over: Callable[[], bool]) -> "Budget":
        """A budget within this one that also ends once ``is_over()`` holds."""
        child = Budget(workers=workers)
        child._parent, child._is_over = self, is_over
        return child

    def show(self, best: float | None, bound: float) -> None:
        """Put both bounds on the progress bar, which fills as they meet."""
        if self._bar is None:
            from tqdm.auto import tqdm

            layout = "{desc} |{bar}| {elapsed}"
            self._bar = tqdm(total=1.0, bar_format=layout, miniters=0)
        low, high = sorted((best or 0, bound))
        self._bar.n = low / high if high else 1.0
        found = "none" if best is None else f"{best:.10g}"
        self._bar.set_description_str(f"best {found}, bound {bound:.10g}", refresh=False)

    def close(self) -> None:
        """Leave the progress bar in its final state."""
        if self._bar is not None:
            self._bar.close()
