"""The picture of a line graph beside its root, read back from its artists."""

import io

import matplotlib
import networkx as nx
import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.figure import Figure

from nx_clawds import draw_root, line_graph_root
from tests.graphs import line_graph, shuffled

matplotlib.use("agg")
pytestmark = pytest.mark.filterwarnings("error")


def segments(ax):
    [lines] = [c for c in ax.collections if c.get_gid() == "edge"]
    return {frozenset(map(tuple, ends)) for ends in lines.get_segments()}


@pytest.mark.parametrize("multigraph", [False, True])
@pytest.mark.parametrize(
    "G",
    [
        nx.empty_graph(0),
        nx.disjoint_union(nx.complete_graph(3), nx.empty_graph(1)),
        shuffled(line_graph(nx.complete_graph(6))),
    ],
    ids=len,
)
def test_each_node_stands_on_its_edge(convert, G, multigraph):
    left, right = draw_root(convert(G), multigraph=multigraph, axes=Figure().subplots(1, 2))
    nodes = [tuple(text.xy) for text in left.texts]
    points = [tuple(text.xy) for text in right.texts]
    assert [text.get_text() for text in left.texts] == list(map(str, G))
    assert points[: len(G)] == nodes
    assert all(np.hypot(*np.subtract(p, q)) > 0.05 for p in nodes for q in nodes if p is not q)
    assert segments(left) == {frozenset({nodes[u], nodes[v]}) for u, v in G.edges}
    edges = line_graph_root(G, multigraph=multigraph).edges
    halves = {frozenset({nodes[e], points[len(G) + v]}) for e in G for v in edges[e][:2]}
    assert segments(right) == halves


def test_a_new_figure_keeps_labels_as_text():
    left, right = draw_root(nx.path_graph([r"$\bad$", "b"]))
    left.figure.savefig(io.BytesIO(), format="png")
    pyplot.close(left.figure)
    assert right.figure is left.figure and right.texts[0].get_text() == r"$\bad$"


def test_bad_input_draws_nothing():
    ax, figures = Figure().subplots(), pyplot.get_fignums()
    with pytest.raises(ValueError, match="not the line graph of a simple graph"):
        draw_root(nx.star_graph(3))
    with pytest.raises(TypeError, match="with_labels must be"):
        draw_root(nx.path_graph(3), with_labels="yes")
    for axes in ax, [ax], [ax, ax], [ax, None]:
        with pytest.raises(TypeError, match="axes must be two matplotlib Axes"):
            draw_root(nx.path_graph(3), axes=axes)
    assert pyplot.get_fignums() == figures and not ax.lines
