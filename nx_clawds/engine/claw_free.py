"""The methods that need a claw-free graph: α/2 ≤ γ, the cover search and the hub model.

What they need to know of the graph is worked out on their first turn, and only if it comes.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.hubs import hub_program
from nx_clawds.engine.race import WORK, Job
from nx_clawds.engine.roots import Edges, cover_search, hubs_of_root
from nx_clawds.structure.claws import find_claw
from nx_clawds.structure.hubs import greedy_hubs, root_edges
from nx_clawds.structure.independent_set import maximum_independent_set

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
        #: The root and each vertex's edge in it, once sought; None if there is none.
        self._root: list[tuple[Graph, Edges] | None] = []
        #: The hubs, once sought; None if there is a claw or they are too many.
        self._hubs: list[list[list[int]] | None] = []

    def jobs(self, bounds: Bounds) -> list[Job]:
        return [Job(self.cover_search, bounds), Job(self.hub_program, bounds, uses_solver=True)]

    def cover_search(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        if effort * WORK >= _ROOT_WORK * self._graph.size and (root := self._find_root(budget)):
            cover_search(*root, bounds, budget, effort)

    def hub_program(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        if not self._hubs:
            self._hubs.append(self._find_hubs(budget))
        if self._hubs[0] is not None:
            hub_program(self._graph.order, self._hubs[0], bounds, budget, effort)

    def _find_root(self, budget: Budget) -> tuple[Graph, Edges] | None:
        if not self._root:
            edges = root_edges(self._graph, budget)
            self._root.append((Graph(1 + max(map(max, edges)), edges), edges) if edges else None)
        return self._root[0]

    def _find_hubs(self, budget: Budget) -> list[list[int]] | None:
        if found := self._find_root(budget):
            root, edges = found
            return hubs_of_root(root.order, edges)
        if find_claw(self._graph, 3, budget):
            return None
        return greedy_hubs(self._graph, _MOST_HUBS * self._graph.order, budget)
