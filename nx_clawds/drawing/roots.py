"""A line graph beside its root. Each node stands where its edge is labelled in the other half."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import product
from typing import TYPE_CHECKING, Any

from nx_clawds.core.adapters import AnyGraph, Frozen, freeze
from nx_clawds.core.graph import Graph
from nx_clawds.drawing.canvas import PALETTE, Canvas, two_axes
from nx_clawds.drawing.layout import Points, lay_out
from nx_clawds.recognition import line_graph_root

if TYPE_CHECKING:
    from matplotlib.axes import Axes

#: In lengths of an edge: the room that a label wants, and the gap between parallel edges.
_ROOM, _GAP = 0.08, 0.25


def draw_root(
    G: AnyGraph,
    *,
    multigraph: bool = False,
    axes: Sequence[Axes] | None = None,
    with_labels: bool | None = None,
) -> tuple[Axes, Axes]:
    """Draw a line graph beside the root that :func:`line_graph_root` finds.

    Each edge of the root is labelled with its node of `G`, and that node stands at the same place
    in the other picture. The clique of the edges at a node of the root has that node's colour.

    Parameters
    ----------
    G : networkx.Graph or igraph.Graph
        An undirected line graph.
    multigraph : bool, default False
        As for :func:`line_graph_root`.
    axes : pair of matplotlib.axes.Axes, optional
        Where to draw `G` and the root. By default, in a new figure.
    with_labels : bool, optional
        Whether to write the nodes of both. By default, if they have up to 50 together.

    Returns
    -------
    (matplotlib.axes.Axes, matplotlib.axes.Axes)
        The pictures of `G` and of the root.

    Raises
    ------
    ValueError
        If `G` is no line graph.
    ImportError
        If Matplotlib is not installed.

    Examples
    --------
    >>> import networkx as nx
    >>> from matplotlib.figure import Figure
    >>> from nx_clawds import draw_root
    >>> left, right = draw_root(nx.octahedral_graph(), axes=Figure().subplots(1, 2))
    >>> right.get_title()
    'Its root, with 4 nodes and 6 edges'
    """
    frozen = freeze(G)
    found = line_graph_root(frozen, multigraph=multigraph)
    if found is None:
        raise ValueError(
            f"G is not the line graph of a {'multi' if multigraph else 'simple '}graph"
        )
    edges = [(u, v) for u, v, *_ in found.edges.values()]
    size, order = len(edges), 1 + max((v for _, v in edges), default=-1)
    root = Graph(order, edges)
    corners = lay_out(root)
    middles = _edge_points(corners, edges)
    colours = _colours(root)
    left, right = two_axes(axes, size, with_labels)

    # The root is drawn with a vertex on each edge, which bends it and bears its label.
    halves = Graph(size + order, [(e, size + v) for e, ends in enumerate(edges) for v in ends])
    labelled = Frozen(halves, [*frozen.labels, *range(order)], frozen.library)
    canvas = Canvas(labelled, right, [*middles, *corners], with_labels)
    canvas.mark({size + v: [colours[v]] for v in range(order)}, "square", "node of the root")
    canvas.blank(range(size))
    canvas.frame(corners)
    canvas.finish(f"Its root, with {order} nodes and {size} edges")

    canvas = Canvas(frozen, left, middles, bool(canvas.texts))
    ends = {
        e: [colours[v] for v in sorted(edges[e], key=lambda v: corners[v, 0])] for e in range(size)
    }
    canvas.mark(ends, "circle", "edge of the root", pale=True)
    shared = {(e, f): colours[min({*edges[e]} & {*edges[f]})] for e, f in frozen.graph.edges()}
    canvas.link(shared, "shared end", 0.6)
    canvas.frame(corners)
    canvas.finish(f"Line graph with {size} nodes")
    return left, right


def _colours(root: Graph) -> list[str]:
    """For each vertex, the colour that is on the fewest neighbours, and then the least used."""
    colours: list[str] = []
    uses: Counter[str] = Counter()
    for v in range(root.order):
        clashes = Counter(colours[u] for u in root.neighbors(v) if u < v)
        colours.append(min(PALETTE, key=lambda colour: (clashes[colour], uses[colour])))
        uses[colours[v]] += 1
    return colours


def _edge_points(corners: Points, edges: list[tuple[int, int]]) -> Points:
    """A point near the middle of each edge. Parallel edges fan out, and crossing ones give way."""
    import numpy as np

    parallel = defaultdict(list)
    for e, ends in enumerate(edges):
        parallel[ends].append(e)
    points, ways = np.zeros((2, len(edges), 2))
    for (u, v), bundle in parallel.items():
        ways[bundle] = x, y = corners[v] - corners[u]
        offsets = (np.arange(len(bundle)) - (len(bundle) - 1) / 2) * min(_GAP, 1 / len(bundle))
        points[bundle] = (corners[u] + corners[v]) / 2 + np.outer(offsets, [-y, x])
    crowd = Counter(map(_cell, points))
    for point, way in zip(points, ways, strict=True):
        places = (point + share * way for share in (0, -0.15, 0.15, -0.25, 0.25))
        # The point's own place stays counted, so that no label ends where edges cross.
        start = _cell(point)
        point[:] = min(places, key=lambda p: _count_around(crowd, p) - (_cell(p) == start))
        crowd[_cell(point)] += _cell(point) != start
    return points


def _cell(point: Any) -> tuple[int, int]:
    return round(point[0] / _ROOM), round(point[1] / _ROOM)


def _count_around(crowd: Counter[tuple[int, int]], point: Any) -> int:
    x, y = _cell(point)
    return sum(crowd[cell] for cell in product((x - 1, x, x + 1), (y - 1, y, y + 1)))
