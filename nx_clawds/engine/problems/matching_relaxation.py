"""A lazy relaxation of the minimum maximal matching to a heaviest independent set.

For a vertex cover C, the matching has |C| − ν(H[C]) edges. Twice that is |C| plus the vertices of C
that a maximum matching of H[C] leaves single. The relaxation counts only the *watched* vertices
among those, so its optimum is a lower bound. It is a heaviest independent set in a part of the
total graph, where Yannakakis and Gavril (1980) put the whole problem.

With no vertex watched, it is a minimum vertex cover. Each optimum gives a matching, and shows which
vertices to watch next: those in the odd components of the Gallai–Edmonds decomposition. In social
networks these are few, and kernelization solves each relaxation in near-linear time.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Link, Relaxed
from nx_clawds.engine.portfolio.method import Job, Method
from nx_clawds.engine.portfolio.relaxation import refine
from nx_clawds.engine.problems import independent_set
from nx_clawds.kernels import native


class TotalGraphRelaxation:
    """For a connected graph with more than one edge."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._watched: set[int] = set()
        #: The vertices with at most this many neighbours in the cover are watched in advance.
        self._few = 0
        #: Of the last relaxation: the vertex of each of its first nodes, and the graph's leaves.
        self._vertices: list[int] = []
        self._leaves: list[int] = []
        self.size = graph.size

    def relax(self, bounds: Bounds, budget: Budget) -> tuple[Relaxed, list[Job]] | None:
        graph = self._graph
        most = max(tuning.DERIVED_ENTRIES, tuning.DERIVED_GROWTH * graph.size)
        built = native.total_graph(graph, list(self._watched), most)
        if built is None:
            return None
        total, weights, self._vertices, self._leaves = built
        self.size = graph.size + total.size
        # Twice the size of a matching is at least this, less the weight of the heaviest set.
        offset = graph.order - len(self._leaves) + len(self._watched)
        relaxed = Relaxed(bounds, [], sum(weights), weights, Link(offset, -1, 2))
        return relaxed, independent_set.jobs(total, relaxed, budget)

    def tighten(self, relaxed: Relaxed, bounds: Bounds, budget: Budget) -> bool:
        graph, is_spent, missed = self._graph, relaxed.settled, self._missed(relaxed)
        bounds.offer(native.matching_from_cover(graph, missed, budget.check))
        if bounds.settled:
            return False
        before = len(self._watched)
        self._watched.update(_in_odd_components(graph, missed, budget))
        while (is_spent and len(self._watched) == before) or not self._few:
            self._few += 1
            self._watched.update(_poorly_linked(graph, missed, self._few))
            is_spent = is_spent and self._few <= graph.max_degree
        return len(self._watched) > before

    def _missed(self, relaxed: Relaxed) -> list[int]:
        """A maximal independent set that holds the best set's vertices."""
        chosen = [self._vertices[v] for v in relaxed.best or () if v < len(self._vertices)]
        return native.greedy_independent_set(self._graph, self._leaves + chosen)


def _in_odd_components(graph: Graph, missed: list[int], budget: Budget) -> list[int]:
    """All but the largest. It seldom stays odd, and rounding the bound up counts one anyway."""
    single = native.inessential_vertices(graph, missed, budget.check)
    components = sorted(native.induced_components(graph, single), key=len)
    return [v for component in components[:-1] for v in component]


def _poorly_linked(graph: Graph, missed: list[int], few: int) -> list[int]:
    """The vertices, other than leaves, with at most ``few`` neighbours outside ``missed``."""
    cover = graph.others(missed)
    (inside,) = graph.subgraphs([cover])
    found = [v for place, v in enumerate(cover) if inside.degree(place) <= few]
    return found + [v for v in missed if 1 < graph.degree(v) <= few] if few > 1 else found


METHOD: Method[Graph] = Method(
    "total graph relaxation",
    lambda graph, bounds, budget: refine(TotalGraphRelaxation(graph), bounds, budget),
)
