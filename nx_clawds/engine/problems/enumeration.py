"""Every lightest cover, each once, by backtracking with the engine as its guide.

Take back the last choice, ban it, and ask whether the choices before it still extend to an optimum.
Reductions would lose optima if they were applied to the whole list, but they are safe inside that
question. Between two covers it is asked at most once for each candidate, and memory stays linear.
"""

from collections.abc import Iterable, Iterator, Sequence

from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering
from nx_clawds.engine.problems.kinds.kind import Kind
from nx_clawds.kernels.native import Cover


def lightest_covers(
    instance: ShapedCover, kind: Kind, optimum: list[int], budget: Budget
) -> Iterator[list[int]]:
    """All covers of the kind that cost as much as ``optimum``, which is a lightest one."""
    state = _Decisions(instance.cover)
    least = sum(state.costs[c] for c in optimum)
    costless = [c for c, cost in enumerate(state.costs) if cost == 0]

    def completion(*more: int) -> list[int] | None:
        budget.check()
        if kind.has_shape is None:
            return [*more] if more else _completion(state, least - state.cost, budget)
        return _shaped_completion(instance, kind, state, more, least, budget)

    rest: list[int] | None = optimum
    while True:
        if rest is not None:
            state.choose(rest)
            # Once no costless candidate can be added, no other optimum fits the decisions.
            for candidate in costless:
                if candidate not in state.decided:
                    state.choose(completion(candidate) or ())
            yield state.chosen
        if not state.ban_last_choice():
            return
        rest = completion()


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

    def choose(self, candidates: Iterable[int]) -> None:
        """Choose those candidates that are not decided."""
        for candidate in candidates:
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
        covering.solve(Cover(rows, costs), bounds, budget)
    return [names[c] for c in bounds.best or ()] if bounds.meets_k else None


def _shaped_completion(
    instance: ShapedCover,
    kind: Kind,
    state: _Decisions,
    more: Sequence[int],
    least: int,
    budget: Budget,
) -> list[int] | None:
    """An optimum with the chosen candidates and ``more``, and without the banned ones."""
    names = [c for c in range(instance.cover.candidates) if state.decided.get(c, True)]
    cover = instance.cover.restricted(sorted(state.uncovered), names, [*state.chosen, *more])
    if cover is None:
        return None
    if not cover.elements:
        return []
    bounds = Minimum(None, min(least, sum(cover.costs) + 1), least, cover.costs)
    if not bounds.settled:
        rest = ShapedCover(instance.graph.subgraphs([names])[0], cover)
        run_portfolio(kind.jobs(rest, bounds, budget), bounds, budget)
    return [names[c] for c in bounds.best or ()] if bounds.meets_k else None
