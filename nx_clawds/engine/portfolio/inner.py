"""A problem within a problem: its bounds, and how they reach those of the outer problem.

In a *relaxation* only the proven bound carries over. In a *reduction* the sets do too, since they
lift to valid ones. A reduction may also end in several problems: the *parts* of a sum, or *cases*
of which the best counts.

Each improvement of an inner problem improves the outer one at once. In turn, what is known of the
outer problem tells the inner one which of its sets are still of interest.
"""

import threading
from collections.abc import Callable, Sequence
from itertools import chain
from typing import NamedTuple, TypeAlias

from nx_clawds.core.bounds import Bounds

#: Turns a set of the inner problem into a valid one of the outer problem.
Lift: TypeAlias = Callable[[list[int]], list[int]]


class Link(NamedTuple):
    """An inner value x stands for the outer value ⌈(offset + times · x) / over⌉.

    Only an outer minimum may have an ``over`` or a ``times`` other than ±1.
    """

    offset: int = 0
    times: int = 1
    over: int = 1

    def outer(self, value: int) -> int:
        return -(-(self.offset + self.times * value) // self.over)

    def inner(self, value: int) -> int:
        """The worst inner value that is as good as this outer one."""
        room = value * self.over - self.offset
        return room // self.times if self.times > 0 else -(room // -self.times)


SAME = Link()


class Inner(Bounds):
    """Once it is settled it takes no more sets: how many more would come depends on the clock."""

    def promise(self, value: int, build: Callable[[], list[int]]) -> None:
        if not self.settled or self._beats(value, self.bound):
            super().promise(value, build)


class Relaxed(Inner):
    """A relaxation. It is settled once it can move the outer bound no more."""

    def __init__(
        self,
        outer: Bounds,
        best: list[int] | None,
        bound: int,
        weights: Sequence[int] | None = None,
        link: Link = SAME,
    ) -> None:
        self.sign = outer.sign if link.times > 0 else -outer.sign
        super().__init__(best, bound, None, weights)
        self._outer, self._link = outer, link
        self._is_abandoned = False
        self._changed()

    @property
    def target(self) -> int:
        outer, link = self._outer, self._link
        if not self.has_set:
            return min(link.inner(outer.target), self.value - 1)
        wanted, better = outer.target, link.outer(self.value) - outer.sign
        return link.inner(better if outer._beats(better, wanted) else wanted)

    @property
    def settled(self) -> bool:
        outer = self._outer
        return (
            self._is_abandoned
            or self._beats(self.target, self.bound)
            or (self.has_set and not outer._beats(outer.bound, self._link.outer(self.value)))
            or outer.settled
        )

    def abandon(self) -> None:
        """End the work on it."""
        self._is_abandoned = True

    def _changed(self) -> None:
        super()._changed()
        self._report()

    def _report(self) -> None:
        self._outer.prove(self._outer_bound)

    @property
    def _outer_bound(self) -> int:
        return self._outer.value if self.is_infeasible else self._link.outer(self.bound)


class Reduced(Relaxed):
    """A reduction: a relaxation whose sets lift to outer ones that are no worse."""

    def __init__(
        self,
        outer: Bounds,
        best: list[int] | None,
        bound: int,
        weights: Sequence[int] | None = None,
        link: Link = SAME,
        *,
        lift: Lift,
    ) -> None:
        self._lift = lift
        super().__init__(outer, best, bound, weights, link)

    def _report(self) -> None:
        self._report_set()
        super()._report()

    def _report_set(self) -> None:
        if self.has_set:
            self._outer.promise(self._link.outer(self.value), lambda: self._lift(self.best or []))


class Case(Reduced):
    """The sets of the outer problem that lie among ``names``. ``best_of`` gives it its rivals."""

    def __init__(
        self,
        outer: Bounds,
        names: Sequence[int],
        best: list[int] | None,
        bound: int,
        weights: Sequence[int] | None = None,
    ) -> None:
        self._cases: Sequence[Case] = ()
        self._elsewhere = outer.bound
        super().__init__(outer, best, bound, weights, lift=lambda own: [names[v] for v in own])

    def _report(self) -> None:
        self._report_set()
        if self._cases:
            bounds = [
                self._outer.value,
                self._elsewhere,
                *(case._outer_bound for case in self._cases),
            ]
            self._outer.prove(min(bounds, key=lambda bound: self.sign * bound))


def best_of(cases: Sequence[Case], elsewhere: int) -> None:
    """Declare that any outer set that beats ``elsewhere`` belongs to one of the cases."""
    for case in cases:
        case._cases, case._elsewhere = cases, elsewhere
    cases[0]._report()


class Part(Inner):
    """One summand of a minimum."""

    sign = 1

    def __init__(
        self,
        names: Sequence[int],
        best: list[int] | None,
        bound: int,
        weights: Sequence[int] | None = None,
    ) -> None:
        super().__init__(best, bound, weights=weights)
        #: The number that each of this part's vertices has in the whole. Two may share one.
        self.names = names
        self._sum: _Sum | None = None
        #: What the sum has counted for this part.
        self._counted = (self.value, self.bound, self.has_set)

    @property
    def target(self) -> int:
        if self._sum is None:
            return self.value - 1
        with self._sum.lock:
            others = self._sum.bound - self._counted[1]
        return min(self.value - 1, self._sum.whole.target - others)

    @property
    def settled(self) -> bool:
        return self.target < self.bound or (self._sum is not None and self._sum.whole.settled)

    def _changed(self) -> None:
        super()._changed()
        if self._sum is not None:
            self._sum.recount(self)


class _Sum:
    def __init__(self, whole: Bounds, fixed: list[int], parts: Sequence[Part]) -> None:
        self.whole, self.fixed, self.parts = whole, fixed, parts
        self.lock = threading.Lock()
        base = whole.weigh(fixed)
        self.value = base + sum(part.value for part in parts)
        self.bound = base + sum(part.bound for part in parts)
        self.without_set = sum(not part.has_set for part in parts)

    def recount(self, part: Part) -> None:
        with self.lock:
            value, bound, had_set = part._counted
            part._counted = (part.value, part.bound, part.has_set)
            self.value += part.value - value
            self.bound += part.bound - bound
            self.without_set -= part.has_set - had_set
        self.publish()
        if part.is_infeasible:
            self.whole.prove(self.whole.value)

    def publish(self) -> None:
        with self.lock:
            value, bound, has_set = self.value, self.bound, not self.without_set
        if has_set:
            self.whole.promise(value, self._union)
        self.whole.prove(bound)

    def _union(self) -> list[int]:
        chosen = (part.names[v] for part in self.parts for v in part.best or ())
        return list(dict.fromkeys(chain(self.fixed, chosen)))


def split(whole: Bounds, fixed: list[int], parts: Sequence[Part]) -> None:
    """Declare that ``fixed``, with an optimum of each part, is an optimum of ``whole``."""
    total = _Sum(whole, fixed, parts)
    for part in parts:
        part._sum = total
    total.publish()
    if any(part.is_infeasible for part in parts):
        whole.prove(whole.value)
