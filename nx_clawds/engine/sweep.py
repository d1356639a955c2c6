"""The sweep: a dynamic program over a narrow order of the elements, pruned by the linear bound.

``kernels/sweep.hpp`` has the program. This module picks its orders, its shares and its beam: the
number of states that a table keeps. A narrow beam finds good covers and a lower bound, and a pass
that drops no state is a proof.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.linear import linear_shares
from nx_clawds.engine.race import WORK
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, Forest, Shares

#: The bytes that one pass may use. Beyond them the sweep leaves the field to the other methods.
MEMORY = 1 << 30

_WIDEST = 256
#: The work of one state at one element, and of one entry in one iteration of the linear solver.
_STATE_WORK, _ENTRY_WORK = 400, 2


class Sweep:
    """The method. Between turns it keeps its shares and orders."""

    def __init__(self, cover: Cover) -> None:
        self._cover = cover
        self._shares = Shares(cover, [])
        self._is_linear = False
        self._forests: list[Forest] | None = None
        self._has_run = False

    @property
    def bound(self) -> int:
        """The lower bound that the shares give alone."""
        return -(-self._shares.total // self._shares.scale)

    def __call__(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        work = int(effort * WORK)
        # The first turn does without the linear solver, so that easy calls never import it.
        if self._has_run and not self._is_linear:
            self._improve_shares(bounds, work, budget)
        self._has_run = True
        for forest in self._narrow_forests(work, budget) if not bounds.settled else ():
            beam = max(
                work // (_STATE_WORK * self._cover.elements), 64 if forest.width <= 24 else 0
            )
            if beam and not bounds.settled:
                self._sweep(forest, beam, bounds, budget)

    def _improve_shares(self, bounds: Bounds, work: int, budget: Budget) -> None:
        iterations = 10 * work // (_ENTRY_WORK * self._cover.entries)
        shares = linear_shares(self._cover, iterations, budget) if iterations >= 500 else None
        if shares is not None:
            self._shares, self._is_linear = shares, True
            bounds.prove(self.bound)

    def _narrow_forests(self, work: int, budget: Budget) -> list[Forest]:
        """A path with short branches and a full tree, unless one is much wider than the other."""
        cover = self._cover
        if self._forests is None:
            self._forests = []
            if max(len(cover.covered(c)) for c in range(cover.candidates)) <= _WIDEST // 2:
                graph = native.sharing_graph(cover, budget.check)
                tree = native.elimination_forest(graph, _WIDEST, 0, budget.check)
                peels = () if tree and tree.width <= 24 else (0, 16, 32)
                paths = (native.elimination_forest(graph, p, 10**6, budget.check) for p in peels)
                path = min(filter(None, paths), key=lambda forest: forest.width, default=None)
                found = [forest for forest in (path, tree) if forest]
                self._forests = [f for f in found if all(f.width <= 1.2 * g.width for g in found)]
        return list(self._forests)

    def _sweep(self, forest: Forest, beam: int, bounds: Bounds, budget: Budget) -> None:
        shares = self._shares
        try:
            chosen, bound = native.sweep(
                self._cover, forest, shares, bounds.target, beam, MEMORY, budget.check
            )
        except MemoryError:
            self._forests = [other for other in self._forests or () if other is not forest]
            return
        if chosen is not None:
            bounds.offer(chosen)
        bounds.prove(-(-bound // shares.scale))
