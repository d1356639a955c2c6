"""The only code that speaks to Matplotlib: vertices, edges, labels and a legend on one Axes.

Like things are drawn together, so without labels the number of artists does not grow with the
graph. What is painted under a name has that name as its ``gid``, and enters the legend.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from nx_clawds.core.adapters import Frozen
from nx_clawds.drawing.layout import Points, lay_out, read_positions
from nx_clawds.drawing.solutions import Edge, inner_edges

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

BLUE, GREEN, RED = "#0072b2", "#009e73", "#d55e00"
PALETTE = (BLUE, "#e69f00", GREEN, "#cc79a7", "#56b4e9", RED)
#: The colours that need white text.
_DARK = (BLUE, GREEN, RED)
INK, _GREY, _SHADE, _RING = "#222222", "#999999", "#f0e9a0", "#7a7000"
#: The marker of each shape, and its size beside a circle's. This triangle is centred on its label.
_SHAPES = {
    "circle": ("o", 1.0),
    "square": ("s", 1.1),
    "triangle": ((3, 0, 0), 1.6),
    "diamond": ("D", 0.9),
}
#: The same for what is stamped behind a vertex.
_STAMPS = {"frame": ("s", 1.6), "cross": ("x", 1.5)}
#: Above this order, labels are left out unless asked for.
_MOST_LABELS = 50


class Canvas:
    """A graph laid out on an Axes."""

    def __init__(self, frozen: Frozen, ax: Axes | None, pos: Any, with_labels: bool | None) -> None:
        _require_matplotlib()
        _check_labels(with_labels)
        self.graph, self.arcs = frozen.graph, frozen.arcs
        self.points = lay_out(self.graph) if pos is None else read_positions(frozen, pos)
        self.ax = _axes(ax, self.graph.order)
        if pos is None:
            self.frame(self.points)
        if with_labels is None:
            with_labels = self.graph.order <= _MOST_LABELS
        #: The text of each vertex, or nothing.
        self.texts = [str(label) for label in frozen.labels] if with_labels else []
        #: The width of a vertex, in points.
        self.size = self._vertex_size()
        #: For each vertex marked so far, the colour in which text can be read on it.
        self.text_colour: dict[int, str] = {}
        #: An artist for each name.
        self.legend: dict[str, Any] = {}

    def frame(self, points: Points) -> None:
        """Show at least these points, at one scale on both axes."""
        self.ax.set_aspect("equal")
        # A path is laid out with no height, so leave room around each point.
        room = 0.2 + 0.03 * abs(points).max(initial=0)
        self.ax.update_datalim([*(points - room), *(points + room)])

    def blank(self, vertices: Sequence[int]) -> None:
        """Draw no shape for these vertices, but clear the ground for labels that sit on them."""
        self.text_colour.update(dict.fromkeys(vertices, INK))
        if self.texts and self._labels_fit():
            points = self.points[list(vertices)].T
            self.ax.plot(*points, "o", color="white", markersize=0.8 * self.size, zorder=4)

    def mark(
        self,
        colours: Mapping[int, Sequence[str]],
        shape: str,
        name: str,
        *,
        pale: bool = False,
        large: bool = False,
    ) -> None:
        """Draw vertices, each with its first colour on the left and its last on the right."""
        if not colours:
            return
        marker, scale = _SHAPES[shape]
        size = scale * max(self.size, 9 if large else 0)
        groups: dict[tuple[str, str], list[int]] = {}
        for v, own in colours.items():
            groups.setdefault((own[0], own[-1]), []).append(v)
            self.text_colour[v] = "white" if not pale and own[0] in _DARK else INK
        style: dict[str, Any] = {
            "marker": marker,
            "markersize": size,
            "color": INK,
            "linestyle": "",
            "clip_on": False,
            "zorder": 6 if large else 4 if pale else 5,
        }
        for (left, right), vertices in sorted(groups.items()):
            [fill] = self.ax.plot(
                *self.points[vertices].T,
                fillstyle="full" if left == right else "left",
                markerfacecolor=_lighten(left) if pale else left,
                markerfacecoloralt=_lighten(right) if pale else right,
                markeredgewidth=0,
                **style,
            )
            # The outline is drawn apart, or it would also run between the halves, over the label.
            self.ax.plot(
                *self.points[vertices].T,
                fillstyle="none",
                markeredgewidth=size / 22,
                gid=name,
                **style,
            )
            self.legend.setdefault(name, fill)

    def stamp(self, vertices: Sequence[int], shape: str, name: str) -> None:
        """Draw a sign that shows around a vertex of any shape, and leaves its label free."""
        if vertices:
            marker, scale = _STAMPS[shape]
            [self.legend[name]] = self.ax.plot(
                *self.points[list(vertices)].T,
                marker=marker,
                markersize=scale * self.size,
                markeredgewidth=max(0.5, self.size / 10),
                fillstyle="none",
                color=INK,
                linestyle="",
                clip_on=False,
                zorder=3.5,
                gid=name,
            )

    def link(self, colours: Mapping[Edge, str], name: str, weight: float = 1.0) -> None:
        """Draw heavy edges."""
        if colours:
            width = weight * max(0.6, self.size / 8)
            self.legend[name] = self._lines(
                list(colours), colors=list(colours.values()), linewidths=width, zorder=3, gid=name
            )

    def shade(self, cliques: Sequence[Sequence[int]], name: str) -> None:
        """Draw a broad band behind each clique, and a ring that tells its members from others."""
        edges = [edge for clique in cliques for edge in inner_edges(self.graph, clique)]
        if edges:
            self.legend[name] = self._lines(
                edges, colors=_SHADE, linewidths=2 * self.size, capstyle="round", zorder=1, gid=name
            )
            members = self.points[[v for clique in cliques for v in clique]]
            ring: dict[str, Any] = {"markersize": 2 * self.size, "markeredgewidth": self.size / 15}
            self.ax.plot(*members.T, "o", fillstyle="none", color=_RING, clip_on=False, **ring)

    def finish(self, title: str) -> Axes:
        """Draw the rest of the graph, the labels, the title and the legend."""
        rest = [v for v in range(self.graph.order) if v not in self.text_colour]
        self.mark(dict.fromkeys(rest, ("white",)), "circle", "other node", pale=True)
        edges = self.graph.edges()
        # Edges fade as they crowd, so that the heavy ones stand out in a dense graph too.
        alpha = min(0.9, max(0.05, 4 * self.graph.order / max(1, len(edges))))
        width = max(0.3, self.size / 22)
        self._lines(edges, colors=_GREY, alpha=alpha, linewidths=width, zorder=2, gid="edge")
        if self.arcs is not self.graph and edges:
            self._draw_arrows()
        self._write_labels()
        self.ax.margins(0.04)
        self.ax.autoscale_view()
        self.ax.set_axis_off()
        self.ax.set_title(title)
        self._write_legend()
        return self.ax

    def _vertex_size(self) -> float:
        """A width that suits both a graph that fills the Axes and one that runs along a line."""
        width, height = (side * 72 / self.ax.figure.dpi for side in self.ax.bbox.size)
        size = math.sqrt(width * height / max(1, self.graph.order)) / 3.6
        if self.graph.size:
            starts, ends = self._segments(self.graph.edges()).swapaxes(0, 1)
            extent = (self.points.max(axis=0) - self.points.min(axis=0)).max()
            if extent > 0:
                size = min(size, 0.6 * width * abs(starts - ends).max(axis=1).mean() / extent)
        return min(17.0, max(2.0, size))

    def _segments(self, edges: Sequence[Edge]) -> Any:
        """The array of both ends of each edge."""
        return self.points[[v for edge in edges for v in edge]].reshape(-1, 2, 2)

    def _lines(self, edges: Sequence[Edge], **style: Any) -> Any:
        """Draw edges as one collection."""
        from matplotlib.collections import LineCollection

        return self.ax.add_collection(LineCollection(self._segments(edges), clip_on=False, **style))

    def _draw_arrows(self) -> None:
        """Put a head on each arc, past its middle, so that two opposite ones both show."""
        arcs = [(v, u) for v in range(self.arcs.order) for u in self.arcs.neighbors(v)]
        starts, ends = self._segments(arcs).swapaxes(0, 1)
        ways = ends - starts
        lengths = (ways**2).sum(axis=1, keepdims=True) ** 0.5
        inches = self.size / 130
        self.ax.quiver(
            *(starts + 0.65 * ways).T,
            *(ways / (lengths + (lengths == 0))).T,
            angles="xy",
            pivot="middle",
            units="inches",
            scale_units="inches",
            scale=1 / inches,
            width=inches / 5,
            headwidth=4,
            color=INK,
            zorder=3.2,
            gid="arc",
        )

    def _labels_fit(self) -> bool:
        return self.size >= 12 and all(len(text) <= 2 for text in self.texts)

    def _write_labels(self) -> None:
        """Write the labels, as plain text: inside the vertices if all fit, or else above them."""
        inside = self._labels_fit()
        for v, text in enumerate(self.texts):
            self.ax.annotate(
                text,
                self.points[v],
                xytext=(0, -0.5 if inside else 0.8 * self.size),
                textcoords="offset points",
                horizontalalignment="center",
                verticalalignment="center" if inside else "bottom",
                fontsize=max(6, self.size / 2),
                color=self.text_colour[v] if inside else INK,
                bbox=None if inside else {"color": "white", "alpha": 0.7, "pad": 0, "linewidth": 0},
                zorder=8,
                parse_math=False,
                usetex=False,
            )

    def _write_legend(self) -> None:
        """Put the legend below the graph, with symbols of one size whatever the graph's order."""
        from matplotlib.colors import same_color

        if not self.legend:
            return
        legend = self.ax.legend(
            self.legend.values(),
            self.legend.keys(),
            loc="upper center",
            bbox_to_anchor=(0.5, 0),
            ncols=len(self.legend) if len(self.legend) < 5 else 3,
            frameon=False,
            fontsize="small",
            handlelength=1.4,
            handletextpad=0.5,
            columnspacing=1.2,
        )
        for line in legend.get_lines():
            is_band = same_color(line.get_color(), _SHADE)
            line.set(linewidth=8 if is_band else 2, markersize=8, markeredgewidth=0.7)


def _lighten(colour: str) -> tuple[float, ...]:
    """A pale form of a colour, on which dark text can be read."""
    from matplotlib.colors import to_rgb

    return tuple(0.55 + 0.45 * part for part in to_rgb(colour))


def _require_matplotlib() -> None:
    """Say how to get Matplotlib if it is missing."""
    try:
        import matplotlib.axes  # noqa: F401
    except ModuleNotFoundError as error:
        raise ModuleNotFoundError(
            'Drawing needs Matplotlib. In the checkout of nx-clawds, run: pip install ".[plot]"',
            name=error.name,
        ) from error


def _check_labels(with_labels: bool | None) -> None:
    if with_labels is not None and not isinstance(with_labels, bool):
        raise TypeError(f"with_labels must be True, False or None, not {with_labels!r}")


def _axes(ax: Axes | None, order: int) -> Axes:
    """The caller's Axes, or that of a new figure."""
    from matplotlib.axes import Axes

    if ax is None:
        return _figure(order, 1).add_subplot()
    if not isinstance(ax, Axes):
        raise TypeError(f"ax must be a matplotlib Axes, not {type(ax).__name__}")
    return ax


def two_axes(axes: Any, order: int, with_labels: bool | None) -> tuple[Axes, Axes]:
    """The caller's pair of Axes, or those of a new figure if the arguments are sound."""
    _require_matplotlib()
    _check_labels(with_labels)
    from matplotlib.axes import Axes

    if axes is None:
        axes = _figure(order, 2).subplots(1, 2)
    pair = list(axes) if isinstance(axes, Iterable) else []
    if len(pair) != 2 or pair[0] is pair[1] or not all(isinstance(ax, Axes) for ax in pair):
        raise TypeError(f"axes must be two matplotlib Axes, not {axes!r}")
    return pair[0], pair[1]


def _figure(order: int, columns: int) -> Figure:
    """A new figure, which is larger for a larger graph."""
    from matplotlib import pyplot

    width = min(12.0, 5 + math.sqrt(order) / 4)
    return pyplot.figure(figsize=(columns * width, 0.8 * width), layout="constrained")
