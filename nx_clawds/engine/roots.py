"""Domination in a line graph, seen from its root H.

The smallest maximal matching of H has |C| − ν(H[C]) edges for the best vertex cover C, so at least
τ(H)/2. The cover search finds that cover on dense roots, and the full tables on narrow ones.
"""

from collections.abc import Iterable, Sequence

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine import tables
from nx_clawds.engine.hubs import hub_program
from nx_clawds.engine.race import WORK
from nx_clawds.kernels import native

Edges = Sequence[tuple[int, int]]

#: The cover search keeps a bit for each pair of the root's vertices.
_LARGEST_ROOT = 10_000
#: The work of one table, and of one cell in it.
_STEP_WORK, _CELL_WORK = 200_000, 2


def extend_matching(order: int, edges: Edges, preferred: Iterable[int]) -> list[int]:
    """A maximal matching, as places in ``edges``, taken from ``preferred`` and then the rest."""
    is_matched = [False] * order
    matching = []
    for e in (*preferred, *range(len(edges))):
        u, v = edges[e]
        if not is_matched[u] and not is_matched[v]:
            is_matched[u] = is_matched[v] = True
            matching.append(e)
    return matching


def matching_from_cover(root: Graph, edges: Edges, missed: list[int], budget: Budget) -> list[int]:
    """A maximal matching of at most |C| − ν(H[C]) edges, where C is all but ``missed``.

    Each edge beyond a maximum matching of H[C] uses up a vertex of C that this left free.
    """
    mate = native.maximum_matching(root, missed, budget.check)
    inside = (e for e, (u, v) in enumerate(edges) if mate[u] == v)
    return extend_matching(root.order, edges, inside)


class Root:
    """A connected root, with the methods that work on it. Their sets are places in ``edges``."""

    def __init__(self, graph: Graph, edges: Edges) -> None:
        self.graph, self.edges = graph, edges
        self._has_guessed = False
        #: The last bound that the cover search proved or started from.
        self._reached: int | None = None

    def cover_search(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        """Refute one size after another, from the bound up, until a matching of that size exists.

        On a dense root few independent sets are large enough to matter, and the search lists them.
        """
        is_overtaken = self._reached is not None and self._reached < bounds.bound
        work = int(effort * WORK / (16 if is_overtaken else 2))
        if not self._has_guessed:
            self._has_guessed = True
            by_degree = sorted(range(self.graph.order), key=self.graph.degree)
            self._offer(native.greedy_independent_set(self.graph, by_degree), bounds, budget)
        if self.graph.order > _LARGEST_ROOT or 20 * self.graph.order**2 > work:
            return
        if self._reached is None:
            self._reached = bounds.bound
        while not bounds.settled:
            size = bounds.bound
            missed, finished = native.root_search(self.graph, size, work, budget.check)
            if missed is not None:
                self._offer(missed, bounds, budget)
            elif finished:
                self._reached = size + 1
                bounds.prove(size + 1)
            else:
                return

    def fill_tables(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        """The full tables. They are sure to finish, so they may take several turns' work."""
        work = int(effort * WORK)
        spare = 6 * work - _STEP_WORK * self.graph.order
        if spare < 0:
            return
        steps = tables.plan(self.graph, native.narrow_order(self.graph, work // 20, budget.check))
        if steps is None or _CELL_WORK * tables.cells(steps) > spare:
            return
        bounds.prove(tables.optimum(steps, budget))
        if not bounds.settled:
            self._offer(tables.missed_vertices(steps, budget), bounds, budget)

    def hub_program(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        """The hub model, with the edges at each vertex as a hub."""
        hubs: list[list[int]] = [[] for _ in range(self.graph.order)]
        for e, (u, v) in enumerate(self.edges):
            budget.check()
            hubs[u].append(e)
            hubs[v].append(e)
        hub_program(len(self.edges), hubs, bounds, budget, effort)

    def _offer(self, missed: list[int], bounds: Bounds, budget: Budget) -> None:
        bounds.offer(matching_from_cover(self.graph, self.edges, missed, budget))
