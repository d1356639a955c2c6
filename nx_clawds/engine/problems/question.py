"""What is asked of a dominating set, apart from its kind and its weights.

All constraints come down to the covering problem, so no method knows them. A target is an element,
a vertex that is not excluded is a candidate, and an included vertex is the only coverer of one more
element. A set lists places in ``candidates``.
"""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Adjacency, Graph
from nx_clawds.engine.problems.reach import Reach
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Balls, Cover


class Question(NamedTuple):
    #: In which a set must have its shape. It is undirected.
    graph: Graph
    #: The vertices that each dominates in one step. It is ``graph`` itself, unless directed.
    arcs: Adjacency
    #: The most edges of a path along which a vertex dominates. A ``reach`` may allow fewer.
    distance: int
    #: In rising order, as are the targets.
    candidates: Sequence[int]
    targets: Sequence[int]
    include: Sequence[int] = ()
    reach: Reach | None = None

    @property
    def asks_for_all(self) -> bool:
        """Whether each of its sets is also a set of the question without constraints."""
        return self.arcs is self.graph and len(self.targets) == self.graph.order

    @property
    def is_free(self) -> bool:
        is_open = len(self.candidates) == self.graph.order and not self.include
        return self.asks_for_all and is_open and self.reach is None

    def vertices(self, places: Iterable[int]) -> list[int]:
        return [self.candidates[place] for place in places]

    def places(self, vertices: Iterable[int]) -> list[int]:
        """The places of those vertices that are candidates."""
        if len(self.candidates) == self.graph.order:
            return list(vertices)
        found = ((bisect_left(self.candidates, v), v) for v in vertices)
        return [place for place, v in found if v in self.candidates[place : place + 1]]

    def graph_on_candidates(self) -> Graph:
        is_whole = len(self.candidates) == self.graph.order
        return self.graph if is_whole else self.graph.subgraphs([self.candidates])[0]

    def missed_targets(
        self, vertices: Sequence[int], with_center: bool, budget: Budget
    ) -> list[int]:
        if self.reach is not None:
            times = self.reach.metric.times_reached(vertices, with_center, budget.check)
            return [v for v in self.targets if not times[v]]
        missed = native.undominated(self.arcs, vertices, self.distance, with_center, budget.check)
        is_whole = len(self.targets) == self.graph.order
        return missed if is_whole else sorted(set(missed).intersection(self.targets))

    def greedy_centers(
        self, costs: Sequence[int], chosen: Sequence[int], budget: Budget
    ) -> list[int]:
        """``chosen``, and more candidates that reach the other targets."""
        rest = self.candidates, costs, self.targets, chosen, budget.check
        if self.reach is not None:
            return self.reach.metric.greedy_centers(*rest)
        return native.greedy_centers(self.arcs, self.distance, *rest)

    def balls(
        self, with_center: bool, costs: Sequence[int], any_shape: bool, budget: Budget
    ) -> Balls:
        """Its rows, to be listed on demand. With ``any_shape``, needless candidates may go."""
        reverse = self.arcs if self.arcs is self.graph else self.arcs.reversed()
        rows = self.arcs, reverse, self.distance, with_center
        constraints = self.targets, self.candidates, self.include
        metric = None if self.reach is None else self.reach.metric
        return native.Balls(*rows, *constraints, costs, any_shape, budget.check, metric)

    def cover(self, with_center: bool, costs: Sequence[int], budget: Budget) -> Cover | None:
        """The covering problem of a question without a ``reach``, or None if it has no cover."""
        rows = self.arcs, self.distance, with_center
        if self.is_free:
            return native.domination_cover(*rows, costs, budget.check)
        constraints = self.targets, self.candidates, self.include
        return native.constrained_cover(*rows, *constraints, costs, budget.check)
