"""Pictures of a solution, and of the packs of a claw-free graph.

A vertex's role is told by its shape, and its partners by heavy edges, so colour (Okabe and Ito's
palette) only repeats what can be seen without it. Arguments are checked before anything is drawn.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from nx_clawds.core.adapters import AnyGraph, freeze
from nx_clawds.core.arguments import one_of
from nx_clawds.core.errors import ClawFoundError
from nx_clawds.drawing import painting, solutions
from nx_clawds.drawing.canvas import Canvas
from nx_clawds.recognition import claw_free_packs

if TYPE_CHECKING:
    from matplotlib.axes import Axes

#: How each kind of solution is read and painted.
_KINDS = {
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
        If `solution` is not of its kind or holds an unknown node, or `pos` misses a node.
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
    frozen = freeze(G)
    if isinstance(solution, ClawFoundError):
        solution = (solution.center, solution.leaves)
    if not isinstance(solution, Iterable):
        raise TypeError(f"solution must be a set of nodes, a matching or a claw, not {solution!r}")
    items = list(solution)
    kind = solutions.infer_kind(frozen, items) if kind is None else one_of("kind", kind, _KINDS)
    read, paint = _KINDS[kind]
    chosen = read(frozen, items)
    canvas = Canvas(frozen, ax, pos, with_labels)
    return canvas.finish(paint(canvas, chosen))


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
