"""The methods that need a claw-free graph: α/2 ≤ γ, those on the root, and the hub model.

What they need to know of the graph is worked out on their first turn, and only if it comes.
"""

from collections.abc import Callable
from typing import Generic, TypeVar

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.hubs import hub_program
from nx_clawds.engine.race import WORK, Job
from nx_clawds.engine.roots import Root
from nx_clawds.structure.claws import find_claw
from nx_clawds.structure.hubs import greedy_hubs, root_edges
from nx_clawds.structure.independent_set import maximum_independent_set

T = TypeVar("T")

#: The work that one edge costs in finding the root, and in finding an independent set.
_ROOT_WORK, _INDEPENDENCE_WORK = 100, 1000
#: With more hubs than this to a vertex, on average, the hub model is no better than the plain one.
_MOST_HUBS = 12


class IndependenceBound:
    """A largest independent set dominates, and no vertex dominates three of its members."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._has_run = False

    def __call__(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        if self._has_run or effort * WORK < _INDEPENDENCE_WORK * self._graph.size:
            return
        self._has_run = True
        independent = maximum_independent_set(self._graph, budget)
        bounds.offer(independent)
        bounds.prove((len(independent) + 1) // 2)


class HubMethods:
    """The methods that work on the hubs of a connected graph. They pass if it has a claw."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._root = _Once(self._find_root)
        self._hubs = _Once(self._find_hubs)

    def jobs(self, bounds: Bounds) -> list[Job]:
        return [
            Job(self.cover_search, bounds),
            Job(self.fill_tables, bounds),
            Job(self.hub_program, bounds, uses_solver=True),
        ]

    def cover_search(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        if root := self._root_within(effort, budget):
            root.cover_search(bounds, budget, effort)

    def fill_tables(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        if root := self._root_within(effort, budget):
            root.fill_tables(bounds, budget, effort)

    def hub_program(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        if root := self._root.get(budget):
            root.hub_program(bounds, budget, effort)
        elif hubs := self._hubs.get(budget):
            hub_program(self._graph.order, hubs, bounds, budget, effort)

    def _root_within(self, effort: float, budget: Budget) -> Root | None:
        is_affordable = effort * WORK >= _ROOT_WORK * self._graph.size
        return self._root.get(budget) if is_affordable else None

    def _find_root(self, budget: Budget) -> Root | None:
        edges = root_edges(self._graph, budget)
        return Root(Graph(1 + max(map(max, edges)), edges), edges) if edges else None

    def _find_hubs(self, budget: Budget) -> list[list[int]] | None:
        """None if there is a claw, or if the hubs are too many."""
        if find_claw(self._graph, 3, budget):
            return None
        return greedy_hubs(self._graph, _MOST_HUBS * self._graph.order, budget)


class _Once(Generic[T]):
    """A value that is worked out on the budget of the first turn that needs it."""

    def __init__(self, compute: Callable[[Budget], T]) -> None:
        self._compute = compute
        self._is_known = False

    def get(self, budget: Budget) -> T:
        if not self._is_known:
            self._value = self._compute(budget)
            self._is_known = True
        return self._value
