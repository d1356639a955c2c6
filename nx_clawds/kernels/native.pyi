"""The compiled kernels. Vertices are ``0..n-1``.

A ``check`` is called every few milliseconds, and stops the kernel by raising. ``work`` is a
deterministic limit, in units of about a nanosecond.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from enum import Enum
from typing import Any, TypeAlias

_Check: TypeAlias = Callable[[], None]
#: Takes a better set, and returns the weight that the next one must exceed.
_Found: TypeAlias = Callable[[list[int]], int]

class Adjacency:
    """What a graph and its directed form share: immutable rows without loops or repeats."""

    @property
    def order(self) -> int: ...
    def degree(self, v: int, /) -> int: ...
    def neighbors(self, v: int, /) -> list[int]:
        """In rising order."""
    def reversed(self) -> Arcs:
        """The predecessors of each vertex."""

class Arcs(Adjacency):
    """A simple directed graph. The neighbours of a vertex are its successors."""

    def undirected(self) -> Graph:
        """The graph with an edge for each arc."""

class Graph(Adjacency):
    """A simple graph, with symmetric rows. Loops are dropped and parallel edges count once."""

    def __init__(self, order: int, edges: Sequence[tuple[int, int]], /) -> None: ...
    @property
    def size(self) -> int: ...
    @property
    def max_degree(self) -> int: ...
    def busiest(self) -> int: ...
    def has_edge(self, u: int, v: int, /) -> bool: ...
    def degrees(self) -> list[int]: ...
    def edges(self) -> list[tuple[int, int]]:
        """Each once, as ``u < v``, in rising order."""
    def others(self, vertices: Sequence[int], /) -> list[int]:
        """The vertices outside a set, in rising order."""
    def is_bipartite(self) -> bool: ...
    def complement(self) -> Graph: ...
    def components(self) -> list[list[int]]:
        """Each in breadth-first order."""
    def subgraphs(self, lists: Sequence[Sequence[int]], /) -> list[Graph]:
        """The subgraphs on lists of distinct vertices. Vertex ``i`` is item ``i`` of the list."""

def from_adjacency(
    adjacency: Iterable[tuple[Hashable, Iterable[Hashable]]], /
) -> tuple[Graph, list[Hashable]]:
    """The graph and the label of each vertex. An adjacency that is not symmetric is refused."""

def from_rows(order: int, rows: Iterable[Iterable[int]], /) -> Graph:
    """The same for the neighbours of the vertices ``0..order-1``, which are read lazily."""

def arcs_from_adjacency(
    adjacency: Iterable[tuple[Hashable, Iterable[Hashable]]], /
) -> tuple[Arcs, list[Hashable]]:
    """Like ``from_adjacency``, for successors."""

def arcs_from_rows(order: int, rows: Iterable[Iterable[int]], /) -> Arcs:
    """Like ``from_rows``, for successors."""

class SavedSigint:
    """The process's handler of SIGINT as it is now, even if it was set from C."""

    def restore(self) -> None: ...

def from_ends(order: int, ends: Any, /) -> Graph:
    """The graph of a buffer of C ints: the ends of the first edge, then those of the second."""

def from_arcs(order: int, ends: Any, /) -> Arcs:
    """The successors of each vertex, for the same array read as arcs."""

def one_way(order: int, arcs: Any, /) -> bytes | None:
    """Such a buffer with each edge once, or None if one of the arcs lacks its reverse."""

def number_pairs(text: str, mark: str, order: int, /) -> bytes | None:
    """The ends of lines ``u v`` or ``mark u v [weight]`` from 1, or None if a line is not so."""

def neighbour_rows(text: str, tail: int, order: int, /) -> bytes | None:
    """The same for a line of neighbours for each vertex from ``tail`` on, as arcs."""

class LabelPairs:
    """Reads rows of ``width`` plain cells, and numbers the labels in the order of first use."""

    def __init__(self, delimiter: str, width: int, source: int, target: int, /) -> None: ...
    @property
    def order(self) -> int: ...
    def add(self, text: str, /) -> bool:
        """Take whole lines. False means that one is not plain, and spoils the result."""
    def ends(self) -> bytes: ...
    def labels(self) -> list[str]: ...

class Tickets:
    """The numbered tasks of one search. Threads may share it."""

    def __init__(self, finished: int, /) -> None: ...
    @property
    def finished(self) -> int:
        """Every task below this one is finished."""

def work_done() -> int:
    """The work that this thread has done in kernels that take a ``check``, and has added."""

def add_work(work: int, /) -> None: ...
def census(graph: Graph, vertices: Sequence[int], /) -> tuple[int, int]:
    """The number of vertices in or next to a set, and the number of edges inside it."""

def is_line_graph_of(
    graph: Graph, order: int, edges: Sequence[tuple[int, int]], multigraph: bool, /
) -> bool:
    """Whether two vertices are adjacent just if their edges, on ``0..order-1``, share an end."""

def unreached(arcs: Adjacency, vertices: Sequence[int], steps: int, /) -> list[int]:
    """The vertices at which no walk of 1 to ``steps`` steps from the set ends."""

def find_claw(graph: Graph, t: int, check: _Check, /) -> tuple[int, list[int]] | None:
    """The centre and the leaves of an induced K(1,t)."""

def greedy_independent_set(graph: Graph, preferred: Sequence[int], /) -> list[int]:
    """A maximal independent set, taken from ``preferred`` in order and then from the rest."""

def maximum_matching(graph: Graph, absent: Sequence[int], check: _Check, /) -> list[int]:
    """Each vertex's mate, or -1, in a maximum matching of the graph without ``absent``."""

#: The largest absolute weight that ``heaviest_matching`` takes: 2**122, or 2**58 under MSVC.
HEAVIEST_EDGE: int

def heaviest_matching(
    order: int, edges: Sequence[tuple[int, int]], weights: Sequence[int], check: _Check, /
) -> tuple[list[int], list[int], list[int], list[tuple[int, int, int]]]:
    """The places in ``edges`` of a heaviest matching, and the fields of its ``Dual``."""

def strip_decomposition(
    graph: Graph, check: _Check, /
) -> tuple[list[list[int]], list[tuple[int, int]]]:
    """The strips, and for each vertex the numbers of the two cliques that hold it, or -1.

    Each edge between two strips lies in one of these cliques.
    """

def small_dominating_set(graph: Graph, independent: bool, steps: int, /) -> list[int] | None:
    """An optimum on at most 64 vertices, or None if ``steps`` search nodes are too few."""

def small_independent_set(graph: Graph, steps: int, /) -> list[int] | None:
    """An optimum on at most 64 vertices, or None if ``steps`` search nodes are too few."""

def small_maximal_matching(graph: Graph, steps: int, /) -> list[int] | None:
    """The same for at most 64 edges, as places in ``graph.edges()``."""

def survey_rows(lines: Sequence[str], steps: int, check: _Check, /) -> list[str | None]:
    """The survey's CSV row for each line of graph6.

    None stands for a line that is malformed, has over 62 vertices or needs over ``steps`` nodes.
    """

def make_independent(graph: Graph, dominating: Sequence[int], keep: Sequence[int], /) -> list[int]:
    """In a claw-free graph, an independent dominating set, no larger, that holds ``keep``."""

def without_twins(graph: Graph, vertices: Sequence[int], /) -> list[int]:
    """One of the vertices for each closed neighbourhood."""

def false_twin_quotient(graph: Graph, /) -> tuple[Graph, list[int]]:
    """The graph with one vertex for each open neighbourhood, and that vertex for each old one."""

def dominate_easy_components(
    graph: Graph, steps: int, check: _Check, /
) -> tuple[list[int], list[list[int]]]:
    """A minimum dominating set of the components that are easy, and the other components.

    Easy ones are tree-like, round, or small enough for ``steps`` nodes of the one-word search.
    """

def root_search(
    root: Graph, target: int, work: int, check: _Check, /
) -> tuple[list[int] | None, bool]:
    """The vertices missed by a maximal matching of at most ``target`` edges, if one was found,
    and whether ``work`` was enough to tell."""

def line_graph_roots(
    graph: Graph, lists: Sequence[Sequence[int]], check: _Check, /
) -> list[tuple[Graph, list[int]] | None]:
    """For each of some disjoint lists that induces the line graph of a connected simple graph:
    that graph, and the vertex for each place in its ``edges()``."""

def root_edges(
    graph: Graph, multigraph: bool, check: _Check, /
) -> tuple[int, list[tuple[int, int]]] | None:
    """The order of a root of a line graph, and the root's edge for each vertex."""

def round_order(graph: Graph, check: _Check, /) -> tuple[list[int], list[int]] | None:
    """A circle on which each closed neighbourhood is an arc, and for each place how many of the
    next ones are neighbours. None if the graph is not connected, or no circle is found."""

def edge_ends(graph: Graph, places: Sequence[int], /) -> list[tuple[int, int]]:
    """The edges at these places of ``graph.edges()``, as the functions below name them."""

def edge_places(graph: Graph, ends: Sequence[tuple[int, int]], /) -> list[int]: ...
def greedy_matching(graph: Graph, missed: Sequence[int], /) -> list[int]:
    """A maximal matching that avoids the independent set ``missed`` where that is easy."""

def extend_matching(graph: Graph, preferred: Sequence[int], /) -> list[int]:
    """A maximal matching, which is no larger than ``preferred`` if those dominate all edges."""

def matching_from_cover(graph: Graph, missed: Sequence[int], check: _Check, /) -> list[int]:
    """A maximal matching of at most |C| − ν(C) edges, where C is all but ``missed``."""

def inessential_vertices(graph: Graph, absent: Sequence[int], check: _Check, /) -> list[int]:
    """The vertices that some maximum matching of the graph without ``absent`` leaves single."""

def reduce_edge_domination(
    graph: Graph, check: _Check, /
) -> tuple[list[int], list[tuple[Graph, list[int]]]]:
    """The edges that are taken, and the components left, each with the old place of each edge."""

def total_graph(
    graph: Graph, watched: Sequence[int], most_edges: int, /
) -> tuple[Graph, list[int], list[int], list[int]] | None:
    """A part of the total graph, its weights, the vertices of its first nodes, and the leaves."""

def independence_bounds(graph: Graph, weights: Sequence[int], /) -> tuple[list[int], int]:
    """A greedy independent set, and an upper bound on the weight of any."""

class Kernelization:
    """A weighted graph that shrinks, with the way back for its independent sets."""

    def __init__(self, graph: Graph, weights: Sequence[int], /) -> None: ...
    @property
    def gain(self) -> int:
        """What the optimum has lost so far."""
    @property
    def taken(self) -> int:
        """The number of steps that it came from."""
    def reduce(self, check: _Check, /) -> None:
        """Apply the rules below until none is left."""
    def take_heavy(self, v: int, /) -> bool: ...
    def transfer_simplicial(self, v: int, /) -> bool: ...
    def fold(self, v: int, /) -> bool: ...
    def drop_unconfined(self, v: int, /) -> bool: ...
    def merge_twins(self, v: int, /) -> bool: ...
    def take_crown(self, check: _Check, /) -> None: ...
    def kernel(self) -> tuple[Graph, list[int], list[int]]:
        """The graph that is left, its weights, and the old number of each of its vertices."""
    def lift(self, independent: Sequence[int], /) -> list[int]:
        """An independent set that weighs at least ``gain`` more than one of the vertices left."""

def colour_bound(graph: Graph, weights: Sequence[int], vertices: Sequence[int], /) -> int:
    """An upper bound on the weight of a clique among the vertices."""

def degeneracy_order(graph: Graph, /) -> list[int]:
    """The densest core first."""

class CliqueSearch:
    """A search with a task for each vertex, among its earlier neighbours. Threads may share it."""

    def __init__(self, graph: Graph, weights: Sequence[int], order: Sequence[int], /) -> None: ...
    def run(self, floor: int, found: _Found, work: int, check: _Check, /) -> None:
        """Work on the tasks, and pass cliques heavier than ``floor`` to ``found``."""
    @property
    def finished(self) -> int:
        """Every task below this one is finished."""
    def bound(self) -> int:
        """No clique weighs more. Once all tasks are finished, this is the highest floor."""

class Program:
    """A cover with conflicts: no two chosen candidates are adjacent. Costs may be negative."""

    def __init__(
        self, coverers: Sequence[Sequence[int]], costs: Sequence[int], conflicts: Graph, /
    ) -> None: ...
    @property
    def elements(self) -> int: ...
    @property
    def candidates(self) -> int: ...
    @property
    def entries(self) -> int:
        """The number of pairs of an element and a coverer, and of conflicts."""
    @property
    def costs(self) -> list[int]: ...
    @property
    def conflicts(self) -> Graph: ...
    def coverers(self, element: int, /) -> list[int]: ...
    def covered(self, candidate: int, /) -> list[int]: ...
    def with_conflicts(self, conflicts: Graph, /) -> Program: ...

class Kernel:
    """What the reductions leave of a program. Small parts get ``steps`` nodes of a search."""

    def __init__(self, program: Program, steps: int, check: _Check, /) -> None: ...
    @property
    def is_feasible(self) -> bool:
        """False if they have shown that there is no solution."""
    @property
    def offset(self) -> int:
        """The optimum is this, and the optima of the parts."""
    @property
    def taken(self) -> int:
        """The number of choices that it came from."""
    def take_parts(self) -> list[Program]:
        """The connected parts, once. Each is a ``Cover`` if it can be."""
    def lift(self, solution: Sequence[int], /) -> list[int]:
        """For a solution of all parts, whose candidates are numbered one part after another."""

def greedy(program: Program, values: Sequence[float], check: _Check, /) -> list[int] | None:
    """A solution that follows the ``values``, if there are any. None if conflicts prevent it."""

def anneal(
    program: Program, start: Sequence[int], seed: int, work: int, check: _Check, /
) -> list[int]:
    """A solution from one run of simulated annealing. It may be worse than the one at the start."""

def crossover(
    program: Program, one: Sequence[int], other: Sequence[int], check: _Check, /
) -> list[int]:
    """A solution that is no worse than either of two."""

class LinearRelaxation:
    """A row for each element of a program, and then cuts. Each ``add_`` returns how many."""

    def __init__(self, program: Program, /) -> None: ...
    def copy(self) -> LinearRelaxation: ...
    @property
    def program(self) -> Program: ...
    @property
    def rows(self) -> int: ...
    @property
    def entries(self) -> int: ...
    def rows_from(self, first: int, /) -> tuple[list[int], list[int], list[int], list[int]]:
        """The least sum of each row and its start, and the variable and factor of each entry."""
    def add_violated(self, values: Sequence[float], check: _Check, /) -> int:
        """Elements, cliques of conflicts, and implications."""
    def add_halves(self, values: Sequence[float], most: int, check: _Check, /) -> int: ...
    def rounded(self, values: Sequence[float], check: _Check, /) -> list[int] | None:
        """A solution that follows the values, if one is found. It is no worse if they are one."""
    def drop_idle(self, values: Sequence[float], duals: Sequence[float], /) -> list[int]:
        """Returns the places that they had."""
    def bound(
        self, duals: Sequence[float], fixed: Sequence[int], target: int, /
    ) -> tuple[int, list[tuple[int, int]]]:
        """A lower bound where each variable is 0, 1, or free as -1. It is reckoned in integers.

        Also the values that free variables have in every such solution within ``target``.
        """
    def refutes(self, duals: Sequence[float], fixed: Sequence[int], /) -> bool:
        """Whether the multipliers show that there is no such solution."""
    def record(self) -> None:
        """Name each row, and keep the reason of each cut, also in copies. Elements come first."""
    def reason(self, name: int, /) -> tuple[list[int], list[int]]:
        """The rows and the bounded variables of a halved sum, or no rows and a clique."""
    def in_integers(
        self, duals: Sequence[float], is_ray: bool, /
    ) -> tuple[int, list[int], list[int]]:
        """What ``bound`` or ``refutes`` reckons with: a scale, names of rows, and multipliers."""

class Lagrangian:
    """Multipliers for the rows of a relaxation, and values for its variables."""

    def __init__(self, relaxation: LinearRelaxation, /) -> None: ...
    @property
    def values(self) -> list[float]: ...
    @property
    def duals(self) -> list[float]: ...
    def ascend(self, steps: int, check: _Check, /) -> None: ...
    def renew_cuts(self, with_halves: bool, check: _Check, /) -> int: ...
    def bound(self) -> tuple[int, float]:
        """What the multipliers prove, and the same before it is rounded up."""

class Cover(Program):
    """Choose candidates of least total cost, so that each element has a chosen coverer."""

    def __init__(self, coverers: Sequence[Sequence[int]], costs: Sequence[int], /) -> None: ...
    @property
    def widest(self) -> int:
        """The most elements that one candidate covers."""
    @property
    def overlaps(self) -> int:
        """The number of pairs of elements with a common coverer, once for each coverer."""
    def as_graph(self) -> Graph | None:
        """The graph whose vertex covers are the covers, if each element has two coverers."""
    def restricted(
        self, elements: Sequence[int], candidates: Sequence[int], forced: Sequence[int], /
    ) -> Cover | None:
        """The problem on these, numbered as listed, with ``forced`` in each cover, if any."""

def domination_cover(
    arcs: Adjacency, distance: int, with_center: bool, costs: Sequence[int], check: _Check, /
) -> Cover:
    """Each vertex covers those within ``distance``, and itself if ``with_center``."""

def constrained_cover(
    arcs: Adjacency,
    distance: int,
    with_center: bool,
    targets: Sequence[int],
    candidates: Sequence[int],
    forced: Sequence[int],
    costs: Sequence[int],
    check: _Check,
    /,
) -> Cover | None:
    """The same, restricted as by ``Cover.restricted``."""

def undominated(
    arcs: Adjacency, chosen: Sequence[int], distance: int, with_center: bool, check: _Check, /
) -> list[int]:
    """The vertices that the chosen ones do not cover, in that problem."""

def vertex_cover(graph: Graph, costs: Sequence[int], /) -> Cover:
    """Each vertex covers its edges."""

def edge_domination_cover(graph: Graph, most_entries: int, check: _Check, /) -> Cover | None:
    """The covers are the edge dominating sets, as places in ``graph.edges()``."""

def greedy_centers(
    arcs: Adjacency,
    distance: int,
    candidates: Sequence[int],
    costs: Sequence[int],
    targets: Sequence[int],
    chosen: Sequence[int],
    check: _Check,
    /,
) -> list[int]:
    """``chosen`` and more candidates, within ``distance`` of all targets."""

def connected_cover(
    graph: Graph, cover: Cover, chosen: Sequence[int], check: _Check, /
) -> list[int]:
    """A connected cover made from any cover, in a connected graph."""

def induced_components(graph: Graph, vertices: Sequence[int], /) -> list[list[int]]:
    """Each in breadth-first order."""

def contract(
    graph: Graph, cover: Cover, steps: int, check: _Check, /
) -> tuple[list[int], Cover, list[int], list[tuple[Graph, Cover, list[int]]]]:
    """For connected covers: the forced vertices, a part in which any cover will do, and the others.

    Each part has the old number of each vertex. A forced one costs nothing there. Small parts
    get ``steps`` nodes of a search, and their optima count as forced.
    """

def spanning_tree_relaxation(graph: Graph, cover: Cover, /) -> LinearRelaxation:
    """For the connected covers. Its variables are the vertices, and then the edges."""

def cut_vertices(graph: Graph, distance: int, check: _Check, /) -> list[int]:
    """In a connected graph, those with vertices at ``distance`` on two of their sides."""

def dual_ascent(graph: Graph, cover: Cover, work: int, check: _Check, /) -> tuple[int, bool]:
    """A lower bound on the connected covers, and whether more work would not raise it."""

def anneal_connected(
    graph: Graph, cover: Cover, start: Sequence[int], seed: int, work: int, check: _Check, /
) -> list[int]:
    """A connected cover from one run of simulated annealing, which starts at one."""

class Separators:
    """Sets that every connected cover of a connected graph meets."""

    def __init__(self, graph: Graph, cover: Cover, check: _Check, /) -> None: ...
    @property
    def entries(self) -> int: ...
    def as_cover(self) -> Cover: ...
    def separate(self, chosen: Sequence[int], work: int, check: _Check, /) -> list[int] | None:
        """A component of a cover that covers by itself. If it has none, add some that it misses."""

class Metric:
    """Arcs as tail, head and length, along which a vertex dominates up to ``distance``."""

    def __init__(
        self, order: int, arcs: Sequence[tuple[int, int, int]], distance: int, /
    ) -> None: ...
    def times_reached(
        self, chosen: Sequence[int], with_center: bool, check: _Check, /
    ) -> list[int]:
        """For each vertex: 0 if no chosen one dominates it, and otherwise 1 or 2."""
    def greedy_centers(
        self,
        candidates: Sequence[int],
        costs: Sequence[int],
        targets: Sequence[int],
        chosen: Sequence[int],
        check: _Check,
        /,
    ) -> list[int]: ...

class Balls:
    """The rows of domination at a distance. At first only the ``forced`` vertices have one."""

    def __init__(
        self,
        arcs: Adjacency,
        reverse: Adjacency,
        distance: int,
        with_center: bool,
        targets: Sequence[int],
        candidates: Sequence[int],
        forced: Sequence[int],
        costs: Sequence[int],
        any_shape: bool,
        check: _Check,
        metric: Metric | None = None,
        /,
    ) -> None: ...
    @property
    def is_complete(self) -> bool:
        """Whether each cover of the rows reaches every target."""
    @property
    def entries(self) -> int: ...
    def as_cover(self) -> Cover: ...
    def list_for(self, chosen: Sequence[int], entries: int, check: _Check, /) -> bool:
        """For vertices that cover the rows: whether they miss a target. If so, list more rows."""

def greedy_clique(graph: Graph, cover: Cover, check: _Check, /) -> list[int] | None:
    """A clique that covers, if taking the most useful vertex each time leads to one."""

class Shape(Enum):
    """What a cover must induce in a graph on the candidates."""

    ANY = ...
    INDEPENDENT = ...
    CLIQUE = ...
    CONNECTED = ...

class BitCover:
    """A covering problem as bit matrices, for branch and bound. Threads may share it."""

    def __init__(self, cover: Cover, shape: Shape, graph: Graph, /) -> None: ...
    @property
    def tasks(self) -> int: ...
    @property
    def has_equal_costs(self) -> bool: ...
    def branch(self, tickets: Tickets, limit: int, work: int, check: _Check, /) -> list[int] | None:
        """Work on tasks until one has a cover that costs at most ``limit``. That one stays open."""
    def estimate(self, limit: int, work: int, check: _Check, /) -> float:
        """The work of all tasks, from random paths that take ``work``."""

class FrontierDp:
    """A dynamic program over a path decomposition. A solution is connected in ``graph``."""

    def __init__(self, program: Program, graph: Graph | None, check: _Check, /) -> None: ...
    @property
    def fits(self) -> bool:
        """False once the frontier is too wide, or the states too many."""
    def advance(self, work: int, memory: int, check: _Check, /) -> float:
        """Go on for about so much work. Returns an estimate of what is left, or 0 at the end."""
    def optimum(self) -> list[int] | None: ...

class LocalSearch:
    def __init__(self, cover: Cover, start: Sequence[int], /) -> None: ...
    @property
    def best(self) -> list[int]: ...
    @property
    def cost(self) -> int: ...
    def run(self, goal: int, work: int, check: _Check, /) -> None:
        """Go on until a cover costs at most ``goal``."""

class MatchingSearch:
    """The same for maximal matchings, from an edge dominating set."""

    def __init__(self, graph: Graph, start: Sequence[int], /) -> None: ...
    @property
    def best(self) -> list[int]: ...
    @property
    def cost(self) -> int: ...
    def run(self, goal: int, work: int, check: _Check, /) -> None: ...

def matching_program(graph: Graph, /) -> Program:
    """Its candidates are the vertices, for being missed, and then the edges."""

class MatchingAnnealing:
    """Simulated annealing for a light maximal matching."""

    def __init__(self, graph: Graph, weights: Sequence[int], /) -> None: ...
    def run(self, start: Sequence[int], seed: int, work: int, check: _Check, /) -> list[int]:
        """Extend the edges of ``start`` that fit to a maximal matching, and improve that."""

def exact_matching_program(
    graph: Graph, weights: Sequence[int], forced: Sequence[int], /
) -> Program:
    """Its solutions are the maximal matchings that match ``forced``. Edge i is candidate n + i."""

class DualPrices:
    """A solution of the cover's dual, in whole multiples of ``1 / scale``, exactly feasible."""

    def __init__(self, cover: Cover, duals: Sequence[float], /) -> None:
        """Follow ``duals``, one for each element, as far as is feasible. They may be empty."""
    @property
    def scale(self) -> int: ...
    @property
    def total(self) -> int: ...
    @property
    def bound(self) -> int:
        """No cover costs less."""

class Forest:
    """An elimination forest."""

    WIDEST: int

    @property
    def width(self) -> int: ...

def sharing_graph(cover: Cover, check: _Check, /) -> Graph:
    """The graph that joins two elements when they share a candidate."""

def narrow_order(graph: Graph, work: int, check: _Check, /) -> list[int]:
    """An order in which few vertices ahead have a passed neighbour at any one time."""

def elimination_forest(graph: Graph, peel: int, work: int, check: _Check, /) -> Forest | None:
    """Branches of width up to ``peel`` around a path, or None if wider than 256."""

def beam_dp(
    cover: Cover,
    forest: Forest,
    prices: DualPrices,
    target: int,
    beam: int,
    memory: int,
    check: _Check,
    /,
) -> tuple[list[int] | None, int, int]:
    """A cover within ``target`` or None, ``prices.scale`` times a lower bound, and the work done.

    Raises MemoryError rather than use more than ``memory`` bytes.
    """
