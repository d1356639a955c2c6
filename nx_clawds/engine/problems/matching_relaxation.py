"""A lazy relaxation of the minimum maximal matching to a heaviest independent set.

For a vertex cover C, the matching has |C| − ν(H[C]) edges. Twice that is |C| plus the vertices of C
that a maximum matching of H[C] leaves single. The relaxation counts only the *watched* vertices
among those, so its optimum is a lower bound. It is a heaviest independent set in a part of the
total graph, where Yannakakis and Gavril (1980) put the whole problem.

With no vertex watched, it is a minimum vertex cover. Each optimum gives a matching, and shows which
vertices to watch next: those in small odd components of the Gallai–Edmonds decomposition. In social
networks these are few, and kernelization solves each relaxation in near-linear time.
"""

import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Link, Relaxed
from nx_clawds.engine.portfolio.method import Job, Method, start_jobs
from nx_clawds.engine.portfolio.turns import take_turn, until
from nx_clawds.engine.problems import independent_set
from nx_clawds.kernels import native

NAME = "total graph relaxation"


def jobs(graph: Graph, bounds: Bounds) -> list[Job]:
    """A job for the searches on each relaxation, and one for its solvers. They share a state."""
    return start_jobs(METHODS, Relaxations(graph), bounds)


@dataclass
class _Relaxation:
    #: On the independent sets of the part of the total graph.
    bounds: Relaxed
    jobs: list[Job]
    #: The vertex of each of its first nodes.
    vertices: list[int]
    #: Of the next round of its searches.
    effort: float = tuning.FIRST_EFFORT
    #: The places of the jobs that have claimed to be the favourite.
    favourites: set[int] = field(default_factory=set)


class Relaxations:
    """Ever tighter relaxations of one connected graph with more than one edge."""

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        self._watched: set[int] = set()
        self._current: _Relaxation | None = None
        self._is_too_large = False
        #: The vertices with at most this many neighbours in the cover are watched in advance.
        self._few = 0
        #: The rounds after which an unproven relaxation may be replaced.
        self._patience = tuning.FIRST_EFFORT
        self._leaves: list[int] = []
        self._lock = threading.Lock()

    def search(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        self._turn(bounds, budget, effort, uses_solver=False)

    def solve(self, bounds: Bounds, budget: Budget, effort: float) -> None:
        self._turn(bounds, budget, effort, uses_solver=True)

    def _turn(self, bounds: Bounds, budget: Budget, effort: float, uses_solver: bool) -> None:
        step = tuning.RELAXATION_WORK * self._graph.size / tuning.WORK
        while not bounds.settled and not self._is_too_large:
            is_promising = len(self._watched) <= tuning.MOST_WATCHED * self._graph.order
            share = effort if is_promising else effort * tuning.UNPROMISING_SHARE
            if share < (max(step, tuning.SERIOUS_EFFORT) if uses_solver else step):
                return
            relaxation = self._relaxation(bounds, budget)
            if relaxation is None or not self._work_on(
                relaxation, bounds, budget, share, uses_solver
            ):
                return
            effort -= step

    def _relaxation(self, bounds: Bounds, budget: Budget) -> _Relaxation | None:
        with self._lock:
            if self._current is None:
                self._current = self._build(bounds, budget)
                self._is_too_large = self._current is None
            return self._current

    def _build(self, bounds: Bounds, budget: Budget) -> _Relaxation | None:
        graph = self._graph
        most = max(tuning.RELAXATION_GROWTH * graph.size, tuning.LEAST_RELAXATION_SIZE)
        built = native.total_graph(graph, list(self._watched), most)
        if built is None:
            return None
        total, weights, vertices, leaves = built
        self._leaves = leaves
        offset = graph.order - len(leaves) + len(self._watched)
        own = Relaxed(bounds, [], sum(weights), weights, Link(offset, -1, 2))
        return _Relaxation(own, independent_set.jobs(total, own, budget), vertices)

    def _work_on(
        self,
        relaxation: _Relaxation,
        bounds: Bounds,
        budget: Budget,
        effort: float,
        uses_solver: bool,
    ) -> bool:
        """Give its jobs a turn. True if it has been replaced by a tighter one."""

        def is_spent() -> bool:
            """Whether it can raise the bound no more."""
            return relaxation.bounds.settled

        for each in [effort] if uses_solver else _rounds(relaxation, effort):
            with until(is_spent, budget) as own:
                _give_turns(relaxation, each, own, uses_solver)
            with self._lock:
                if self._current is relaxation:
                    self._learn(relaxation, is_spent(), bounds, budget)
                if self._current is not relaxation:
                    return True
        return False

    def _learn(
        self, relaxation: _Relaxation, is_spent: bool, bounds: Bounds, budget: Budget
    ) -> None:
        """Offer the matching of its best set, and go on to a tighter relaxation if it is time.

        A hard one is not worth a proof while a good set still shows vertices to watch.
        """
        graph, missed = self._graph, self._missed(relaxation)
        bounds.offer(native.matching_from_cover(graph, missed, budget.check))
        if bounds.settled or not (is_spent or relaxation.effort > self._patience):
            return
        before = len(self._watched)
        self._watched.update(_in_small_odd_components(graph, missed, budget))
        while (is_spent and len(self._watched) == before) or not self._few:
            self._few += 1
            self._watched.update(_poorly_linked(graph, missed, self._few))
            is_spent = is_spent and self._few <= graph.max_degree
        if len(self._watched) > before:
            self._patience *= 1 if is_spent else 2
            self._current = None

    def _missed(self, relaxation: _Relaxation) -> list[int]:
        """A maximal independent set that holds the best set's vertices."""
        vertices = relaxation.vertices
        chosen = [vertices[node] for node in relaxation.bounds.best or () if node < len(vertices)]
        return native.greedy_independent_set(self._graph, self._leaves + chosen)


def _give_turns(relaxation: _Relaxation, effort: float, budget: Budget, uses_solver: bool) -> None:
    """There are no cores to give here, so a favourite gets no more than the others."""
    for place, job in enumerate(relaxation.jobs):
        if job.uses_solver == uses_solver and not job.bounds.settled:
            share = 1 / tuning.FAVOUR if place in relaxation.favourites else 1
            if take_turn(job, share * effort, budget):
                relaxation.favourites.add(place)


def _in_small_odd_components(graph: Graph, missed: list[int], budget: Budget) -> list[int]:
    single = native.inessential_vertices(graph, missed, budget.check)
    components = graph.subgraphs([single])[0].components()
    return [single[v] for each in components if len(each) <= tuning.SMALL_COMPONENT for v in each]


def _rounds(relaxation: _Relaxation, effort: float) -> Iterator[float]:
    """The next rounds of a relaxation's own portfolio, which has several methods to a turn."""
    while (due := relaxation.effort) <= max(effort * tuning.INNER_SHARE, tuning.FIRST_EFFORT):
        relaxation.effort *= tuning.GROWTH
        yield due


def _poorly_linked(graph: Graph, missed: list[int], few: int) -> list[int]:
    """The vertices, other than leaves, with at most ``few`` neighbours outside ``missed``."""
    cover = graph.others(missed)
    (inside,) = graph.subgraphs([cover])
    found = [v for place, v in enumerate(cover) if inside.degree(place) <= few]
    return found + [v for v in missed if 1 < graph.degree(v) <= few] if few > 1 else found


METHODS: Sequence[Method[Relaxations]] = (
    Method(NAME, lambda relaxations: relaxations.search),
    Method(NAME, lambda relaxations: relaxations.solve, uses_solver=True),
)
