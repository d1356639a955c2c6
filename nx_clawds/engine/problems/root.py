"""The root of a connected line graph, on which some kinds of domination have a simpler form."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio.inner import Link, Relaxed
from nx_clawds.engine.portfolio.method import Fork, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.engine.problems import independent_set
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels import native


class Root(NamedTuple):
    graph: Graph
    #: The vertex of the line graph for each place in ``graph.edges()``.
    names: list[int]

    def vertices(self, edges: Sequence[tuple[int, int]]) -> list[int]:
        """The vertices of the line graph that these edges are."""
        return [self.names[place] for place in native.edge_places(self.graph, edges)]


def find_root(question: Question, bounds: Bounds, budget: Budget) -> Root | None:
    """The root, if the question is the usual one on a connected line graph of a multigraph.

    Of two twins, a total or connected dominating set needs at most one, unless a vertex dominates
    the whole graph. So the twins go, and graphs with such a vertex are left to the other methods.
    """
    graph = question.graph
    if not (question.is_free and question.distance == 1 and bounds.is_unweighted):
        return None
    if graph.max_degree == graph.order - 1:
        return None
    names = native.without_twins(graph, range(graph.order))
    (found,) = native.line_graph_roots(graph, [names], budget.check)
    return found and Root(*found)


def small_vertex_covers(
    root: Graph, link: Link, use: Callable[[list[int]], None], bounds: Bounds, budget: Budget
) -> Turns:
    """Seek a minimum vertex cover, which bounds ``bounds`` by ``link``. ``use`` gets each cover."""
    link = Link(link.offset + link.times * root.order, -link.times, link.over)
    missed = Relaxed(bounds, *independent_set.first_bounds(root, [1] * root.order), link=link)
    jobs = independent_set.jobs(root, missed, budget)
    for work in growing():
        if not missed.settled:
            yield Fork(jobs, work, until=missed)
        jobs, is_last = [], missed.settled
        use(root.others(missed.best or []))
        if is_last:
            return
