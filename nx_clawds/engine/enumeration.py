"""Every lightest cover, each once, by backtracking with the engine as its guide.

Take back the last choice, ban it, and ask whether the choices before it still extend to an optimum.
Reductions would lose optima if they were applied to the whole list, but they are safe inside that
question. Between two covers it is asked at most once for each candidate, and memory stays linear.
"""

from collections.abc import Iterator

from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.covering import covering_jobs
from nx_clawds.engine.race import race
from nx_clawds.kernels.native import Cover


def lightest_covers(cover: Cover, optimum: list[int], budget: Budget) -> Iterator[list[int]]:
    """All covers that cost as much as ``optimum``, which is a lightest one."""
    state = _Decisions(cover)
    least = sum(state.costs[c] for c in optimum)
    # A cover that holds every costless candidate still open has no superset as light as itself.
    costless = [c for c, cost in enumerate(state.costs) if cost == 0]
    rest: list[int] | None = optimum
    while True:
        if rest is not None:
            for candidate in (*rest, *costless):
                budget.check()
                state.choose(candidate)
            yield state.chosen
        if not state.ban_last_choice():
            return
        budget.check()
        rest = _completion(state, least - state.cost, budget)


class _Decisions:
    """A stack of candidates, each chosen or banned."""

    def __init__(self, cover: Cover) -> None:
        self.cover, self.costs = cover, cover.costs
        #: Whether each decided candidate is chosen, in the order of the decisions.
        self.decided: dict[int, bool] = {}
        self.uncovered = set(range(cover.elements))
        #: The cost of the chosen candidates.
        self.cost = 0
        #: The number of chosen coverers of each element.
        self._hits = [0] * cover.elements

    @property
    def chosen(self) -> list[int]:
        return [candidate for candidate, is_chosen in self.decided.items() if is_chosen]

    def choose(self, candidate: int) -> None:
        """Choose a candidate, unless it is decided."""
        if candidate not in self.decided:
            self.decided[candidate] = True
            self._count(candidate, 1)

    def ban_last_choice(self) -> bool:
        """Ban the latest choice and lift the bans since. False if nothing is chosen."""
        while self.decided:
            candidate, is_chosen = self.decided.popitem()
            if is_chosen:
                self.decided[candidate] = False
                self._count(candidate, -1)
                return True
        return False

    def _count(self, candidate: int, change: int) -> None:
        self.cost += change * self.costs[candidate]
        for element in self.cover.covered(candidate):
            self._hits[element] += change
            if self._hits[element]:
                self.uncovered.discard(element)
            else:
                self.uncovered.add(element)


def _completion(state: _Decisions, left: int, budget: Budget) -> list[int] | None:
    """Open candidates that complete the cover for ``left``, the rest of the optimum, if any do."""
    place: dict[int, int] = {}
    rows = []
    for element in state.uncovered:
        budget.check()
        coverers = [c for c in state.cover.coverers(element) if c not in state.decided]
        if not coverers:
            return None
        rows.append([place.setdefault(c, len(place)) for c in coverers])
    names = list(place)
    costs = [state.costs[c] for c in names]
    bounds = Minimum(list(range(len(names))), left, left, costs)
    if not bounds.settled:
        race(covering_jobs(Cover(rows, costs), bounds, budget), bounds, budget)
    return [names[c] for c in bounds.best or ()] if bounds.meets_k else None
