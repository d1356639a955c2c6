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
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover


class Question(NamedTuple):
    #: In which a set must have its shape. It is undirected.
    graph: Graph
    #: The vertices that each dominates in one step. It is ``graph`` itself, unless directed.
    arcs: Adjacency
    distance: int
    #: In rising order, as are the targets.
    candidates: Sequence[int]
    targets: Sequence[int]
    include: Sequence[int] = ()

    @property
    def asks_for_all(self) -> bool:
        """Whether each of its sets is also a set of the question without constraints."""
        return self.arcs is self.graph and len(self.targets) == self.graph.order

    @property
    def is_free(self) -> bool:
        return self.asks_for_all and len(self.candidates) == self.graph.order and not self.include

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
        missed = native.undominated(self.arcs, vertices, self.distance, with_center, budget.check)
        is_whole = len(self.targets) == self.graph.order
        return missed if is_whole else sorted(set(missed).intersection(self.targets))

    def cover(self, with_center: bool, costs: Sequence[int], budget: Budget) -> Cover | None:
        """The covering problem, or None if it has no cover."""
        rows = self.arcs, self.distance, with_center
        if self.is_free:
            return native.domination_cover(*rows, costs, budget.check)
        constraints = self.targets, self.candidates, self.include
        return native.constrained_cover(*rows, *constraints, costs, budget.check)
