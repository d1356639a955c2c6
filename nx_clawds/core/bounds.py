"""The state of one optimisation: the best valid set so far, and the proven bound.

Every solver has the same interface. It reads a ``Bounds``, and improves it by ``offer`` and
``prove`` until it is ``settled``. So solvers share their progress, also between threads, and
nothing is lost when time runs out.
"""

import threading
from collections.abc import Callable, Sequence


class Bounds:
    """What is known of an optimum. ``Minimum`` and ``Maximum`` give it a direction."""

    #: 1 if smaller is better, -1 if larger is.
    sign: int

    def __init__(
        self,
        best: list[int] | None,
        bound: int,
        k: int | None = None,
        weights: Sequence[int] | None = None,
    ) -> None:
        #: The weight of each vertex. None means that each weighs 1.
        self.weights = weights
        self._build_best: Callable[[], list[int] | None] = lambda: best
        #: Whether ``best`` is not None. Asking ``best`` may be costly.
        self.has_set = best is not None
        #: The weight of ``best``. Without one it is more than all vertices weigh.
        self.value = sum(map(abs, weights or ())) + 1 if best is None else self.weigh(best)
        #: No valid set is better than this.
        self.bound = bound
        #: If not None, the question is only whether a set as good as ``k`` exists.
        self.k = k if k is None or best is not None else min(k, self.value - 1)
        #: Called after each improvement.
        self.watcher: Callable[[], None] | None = None
        #: For each thread, the parts of the gap that it has closed since it last asked.
        self._progress: dict[int, float] = {}
        self._lock = threading.RLock()

    @property
    def best(self) -> list[int] | None:
        """The best valid set. Only a weighted minimum may start without one, as None."""
        return self._build_best()

    @property
    def is_infeasible(self) -> bool:
        """Whether it is proven that there is no valid set."""
        return not self.has_set and self.bound >= self.value

    @property
    def is_unweighted(self) -> bool:
        """Whether each vertex weighs 1."""
        return self.weights is None or set(self.weights) <= {1}

    def weigh(self, vertices: Sequence[int]) -> int:
        """The total weight of a set."""
        weights = self.weights
        return len(vertices) if weights is None else sum(map(weights.__getitem__, vertices))

    @property
    def target(self) -> int:
        """A search may ignore every set that is worse than this."""
        better = self.value - self.sign
        return self.k if self.k is not None and self._beats(self.k, better) else better

    @property
    def meets_k(self) -> bool:
        """Whether ``best`` is as good as ``k``. Without ``k`` it is."""
        return self.k is None or not self._beats(self.k, self.value)

    @property
    def settled(self) -> bool:
        """Whether the question is answered: ``best`` is optimal, or meets ``k``, or no set does."""
        if self.k is not None and self.meets_k:
            return True
        return self._beats(self.target, self.bound)

    def offer(self, vertices: list[int]) -> None:
        """Keep a valid set if it is the best so far."""
        self.promise(self.weigh(vertices), lambda: vertices)

    def promise(self, value: int, build: Callable[[], list[int]]) -> None:
        """Like ``offer``, for a set that is costly to put together and may never be needed."""
        with self._lock:
            if self._beats(value, self.value):
                self._credit(value - self.value)
                self._build_best, self.value, self.has_set = build, value, True
                self._changed()

    def prove(self, bound: int) -> None:
        """Record that no valid set is better than ``bound``."""
        with self._lock:
            bound = bound if self.has_set else min(bound, self.value)
            if self._beats(self.bound, bound):
                self._credit(bound - self.bound)
                self.bound = bound
                self._changed()

    def offer_optimum(self, vertices: list[int]) -> None:
        """Record a valid set that is proven optimal."""
        self.offer(vertices)
        self.prove(self.weigh(vertices))

    def take_progress(self) -> float:
        """The part of the gap that this thread has closed since it last asked."""
        return self._progress.pop(threading.get_ident(), 0)

    def _credit(self, change: int) -> None:
        part = abs(change) / max(abs(self.value - self.bound), 1)
        self._progress[threading.get_ident()] = self.take_progress() + part

    def _beats(self, a: int, b: int) -> bool:
        return a * self.sign < b * self.sign

    def _changed(self) -> None:
        if self._beats(self.value, self.bound):
            raise AssertionError(f"a set of weight {self.value} breaks the bound {self.bound}")
        if self.watcher is not None:
            self.watcher()


class Minimum(Bounds):
    """The bounds of a search for a lightest set."""

    sign = 1


class Maximum(Bounds):
    """The bounds of a search for a heaviest set."""

    sign = -1
