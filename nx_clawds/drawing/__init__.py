"""Pictures of a solution, and of the packs of a claw-free graph.

A vertex's role is told by its shape, and its partners by heavy edges, so colour (Okabe and Ito's
palette) only repeats what can be seen without it. Arguments are checked before anything is drawn.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from nx_clawds.core.adapters import AnyGraph, Node, freeze
from nx_clawds.core.arguments import one_of, whole_number
from nx_clawds.core.errors import ClawFoundError
from nx_clawds.core.nodes import listed_nodes
from nx_clawds.drawing import painting, solutions
from nx_clawds.drawing.canvas import Canvas
from nx_clawds.recognition import claw_free_packs

if TYPE_CHECKING:
    from matplotlib.axes import Axes

#: How each kind of solution is read and painted.
_KINDS: dict[str, tuple[Callable[..., list[int]], Callable[..., str]]] = {
    "dominating": (solutions.read_dominating, painting.paint_dominating),
    "independent": (solutions.read_independent, painting.paint_independent),
    "clique": (solutions.read_clique, painting.paint_clique),
    "matching": (solutions.read_matching, painting.paint_matching),
    "claw": (solutions.read_claw, painting.paint_claw),
}


def draw_solution(
    G: AnyGraph,
    solution: Any,
    *,
    kind: str | None = None,
    include: Iterable[Node] | None = None,
    exclude: Iterable[Node] | None = None,
    targets: Iterable[Node] | None = None,
    distance: int = 1,
    directed: bool = False,
    ax: Axes | None = None,
    pos: Any = None,
    with_labels: bool | None = None,
) -> Axes:
    """Draw a graph with a dominating set, an independent set, a clique, a matching or a claw.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected graph. Loops are ignored and parallel edges count once.
    solution : iterable of nodes, iterable of pairs, (center, leaves) or ClawFoundError
        What a solver or :func:`find_claw` returned. It need not be optimal.
    kind : {"dominating", "independent", "clique", "matching", "claw"}, optional
        By default a matching or a claw is known by its form, a clique of three or more nodes is
        drawn as a clique, and another set as the first of these kinds that it is. A maximum
        independent set also dominates, so it needs ``kind="independent"`` to be drawn as one.
    include, exclude : iterable of nodes, optional
        The solver's constraints. An included node gets a frame, and an excluded one a cross.
    targets, distance, directed
        As for :func:`minimum_dominating_set`, and only for a dominating set. A node outside the
        set that is no target is a diamond, and each arc has an arrow.
    ax : matplotlib.axes.Axes, optional
        Where to draw. By default, in a new figure.
    pos : mapping, sequence or igraph.Layout, optional
        The point (x, y) of each node, by node or in the order of the graph's nodes. The default
        depends only on the graph.
    with_labels : bool, optional
        Whether to write each node (in igraph, its index). By default, up to 50 nodes.

    Returns
    -------
    matplotlib.axes.Axes
        The picture, with a title and a legend. ``ax.figure.savefig(path)`` saves it.

    Raises
    ------
    ValueError
        If `solution` is not of its kind, breaks a constraint or holds an unknown node, or if
        `pos` misses a node.
    ImportError
        If Matplotlib is not installed.

    Examples
    --------
    >>> import networkx as nx
    >>> from matplotlib.figure import Figure
    >>> from nx_clawds import draw_solution
    >>> ax = draw_solution(nx.cycle_graph(6), {0, 3}, ax=Figure().subplots())
    >>> ax.get_title()
    'Dominating set of size 2'
    """
    if not isinstance(directed, bool):
        raise TypeError(f"directed must be True or False, not {directed!r}")
    frozen = freeze(G, directed)
    watched = None if targets is None else set(frozen.vertices(targets, "targets"))
    reach = solutions.Reach(watched, whole_number("distance", distance, least=1))
    if isinstance(solution, ClawFoundError):
        solution = (solution.center, solution.leaves)
    if not isinstance(solution, Iterable):
        raise TypeError(f"solution must be a set of nodes, a matching or a claw, not {solution!r}")
    items = listed_nodes(solution, frozen.labels, "solution")
    if kind is not None:
        one_of("kind", kind, _KINDS)
    if reach == solutions.PLAIN and frozen.arcs is frozen.graph:
        read, paint = _KINDS[kind or solutions.infer_kind(frozen, items)]
    elif kind in (None, "dominating"):
        read = partial(solutions.read_dominating, reach=reach)
        paint = partial(painting.paint_dominating, reach=reach)
    else:
        raise ValueError(f"targets, distance and directed are for a dominating set, not {kind!r}")
    chosen = read(frozen, items)
    included, excluded = solutions.read_choices(frozen, chosen, include, exclude)
    canvas = Canvas(frozen, ax, pos, with_labels)
    title = paint(canvas, chosen)
    canvas.stamp(included, "frame", "included")
    canvas.stamp(excluded, "cross", "excluded")
    return canvas.finish(title)


def draw_packs(
    G: AnyGraph, *, ax: Axes | None = None, pos: Any = None, with_labels: bool | None = None
) -> Axes:
    """Draw the independent set, the packs and the clusters that :func:`claw_free_packs` finds.

    The independent nodes are squares. Every other node has a heavy edge to each of its legs, and
    their colours: a triangle in a 1-pack, a circle of two halves in a 2-pack. Clusters are shaded.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected claw-free graph.
    ax, pos, with_labels
        As in :func:`draw_solution`.

    Returns
    -------
    matplotlib.axes.Axes
        The picture, with a title and a legend.

    Raises
    ------
    ClawFoundError
        If `G` has a claw. :func:`draw_solution` can draw the error.
    ImportError
        If Matplotlib is not installed.

    Examples
    --------
    >>> import networkx as nx
    >>> from matplotlib.figure import Figure
    >>> from nx_clawds import draw_packs
    >>> draw_packs(nx.path_graph(5), ax=Figure().subplots()).get_title()
    'Packs of an independent set of size 3'
    """
    frozen, packs = freeze(G), claw_free_packs(G)
    vertex = {label: v for v, label in enumerate(frozen.labels)}
    canvas = Canvas(frozen, ax, pos, with_labels)
    legs = sorted(vertex[node] for node in packs.independent_set)
    colours = painting.paint_stars(canvas, legs, "independent set", "edge to a leg")
    groups = [(packs.one_packs, "triangle", "1-pack"), (packs.two_packs, "circle", "2-pack")]
    for by_legs, shape, name in groups:
        members = sorted(vertex[node] for pack in by_legs.values() for node in pack)
        canvas.mark({v: colours[v] for v in members}, shape, name, pale=True)
    canvas.shade([sorted(vertex[node] for node in nodes) for nodes in packs.clusters], "cluster")
    return canvas.finish(f"Packs of an independent set of size {len(legs)}")
