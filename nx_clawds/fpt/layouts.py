"""Steps 3 to 5: guess where the solution lies (Sections 2.1 and 2.3).

Take a minimum independent dominating set with as many vertices in I as possible. Step 3 guesses
those vertices and deletes their closed neighbourhoods (``lem:reduce-problem``), which deletes
whole packs and leaves the rest of I maximum. No solution of what is left meets I, so it has at
most one vertex in each pack (``lem-packs-size-one``), and Step 4 guesses the set B of these packs.

Both guesses are made together, one leg at a time, so that Steps 5 and 9 can end a branch early.
There are 2^O(k log k) layouts, and the search takes linear memory.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from typing import TypeAlias

from nx_clawds.fpt.branching import outcomes
from nx_clawds.fpt.instance import Instance
from nx_clawds.structure.packs import Pack

#: Where a vertex lies: a vertex of I is a place of its own, and any other is in its pack.
Place: TypeAlias = int | Pack


@dataclass(frozen=True)
class Layout:
    """The places of a solution's vertices."""

    #: Step 3: the vertices of I in the solution.
    taken: frozenset[int]
    #: Step 4: the set B. Each leg that is not taken lies in one or two of these packs.
    chosen: tuple[Pack, ...]


class Layouts:
    """The layouts of an instance, prepared once for every k."""

    def __init__(self, instance: Instance) -> None:
        self._budget = instance.budget
        legs = set(instance.legs)
        #: The legs in breadth-first order, so that neighbours are decided close together.
        self._order = [v for part in instance.graph.components() for v in part if v in legs]
        #: The packs that are decided with a leg: those of which it is the earlier one.
        self._packs: dict[int, list[Pack]] = {a: [] for a in legs}
        #: For each vertex, the places that can dominate it, filed under the last to be decided.
        self._needs: dict[int, set[frozenset[Place]]] = {a: set() for a in legs}

        turn: dict[Place, int] = {a: i for i, a in enumerate(self._order)}
        for pack in sorted(instance.packs, key=len, reverse=True):
            self._budget.check()
            turn[pack] = min(turn[a] for a in pack)
            self._packs[self._order[turn[pack]]].append(pack)
        place: list[Place] = [instance.pack_of.get(v, v) for v in range(instance.graph.order)]
        for v, own in enumerate(place):
            self._budget.check()
            need = frozenset([own, *map(place.__getitem__, instance.graph.neighbors(v))])
            self._needs[self._order[max(map(turn.__getitem__, need))]].add(need)

    def of_size(self, k: int) -> Iterator[Layout]:
        """Every layout of at most ``k`` places that Steps 5 and 9 let through."""
        draft = _Draft(len(self._order))
        guesses = [partial(self._decide, a, k) for a in self._order]
        for _ in outcomes(draft, guesses):
            taken = frozenset(place for place in draft.places if isinstance(place, int))
            yield Layout(taken, tuple(place for place in draft.places if isinstance(place, tuple)))

    def _decide(self, a: int, k: int, draft: "_Draft") -> Iterator["_Draft"]:
        """Put each way to dominate the leg ``a`` into the draft, and take it out again."""
        for places in self._options(a, draft):
            self._budget.check()
            draft.add(places)
            # No place dominates more than two legs.
            fits = draft.bare <= 2 * (k - len(draft.places))
            # Step 9, with every undecided place counted as active.
            if fits and not any(map(draft.places.keys().isdisjoint, self._needs[a])):
                yield draft
            draft.remove(places)

    def _options(self, a: int, draft: "_Draft") -> Iterator[Sequence[Place]]:
        """Step 3 takes the leg itself. Otherwise Step 5 wants it in one or two packs of B."""
        load = draft.load[a]
        free = [pack for pack in self._packs[a] if all(draft.load[b] < 2 for b in pack)]
        if load == 0:
            yield from combinations(free, 1)
            yield (a,)
        else:
            yield ()
        if load < 2:
            yield from combinations(free, 2 - load)


class _Draft:
    """A layout in the making. It is changed in place, so that a deep search needs no copies."""

    def __init__(self, legs: int) -> None:
        #: The places so far, as an ordered set.
        self.places: dict[Place, None] = {}
        #: The number of these places that dominate each leg.
        self.load: Counter[int] = Counter()
        #: The number of legs with a load of 0.
        self.bare = legs

    def add(self, places: Sequence[Place]) -> None:
        for place in places:
            self.places[place] = None
            for a in _legs(place):
                self.bare -= self.load[a] == 0
                self.load[a] += 1

    def remove(self, places: Sequence[Place]) -> None:
        for place in places:
            del self.places[place]
            for a in _legs(place):
                self.load[a] -= 1
                self.bare += self.load[a] == 0


def _legs(place: Place) -> Pack:
    """The vertices of I that a vertex in this place dominates."""
    return (place,) if isinstance(place, int) else place
