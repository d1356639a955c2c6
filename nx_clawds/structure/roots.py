"""The root of a line graph: the graph whose edges are its vertices, adjacent if they share an end.

The kernel finds it in linear time, as a Krausz partition.
"""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

import networkx as nx

from nx_clawds.core.adapters import AnyGraph, Library, build
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.kernels import native


class Root(NamedTuple):
    """A graph on ``0..order-1``."""

    order: int
    #: For each vertex of the line graph, the two ends of its edge, in rising order.
    edges: list[tuple[int, int]]


def find_root(graph: Graph, multigraph: bool, budget: Budget) -> Root | None:
    """A verified root, or None. With ``multigraph``, all twins become parallel edges."""
    found = native.root_edges(graph, multigraph, budget.check)
    if found is None:
        return None
    if not native.is_line_graph_of(graph, *found, multigraph):
        raise AssertionError("an invalid root was found; this is a fault in nx-clawds")
    return Root(*found)


def in_library(
    root: Root, library: Library, multigraph: bool
) -> tuple[AnyGraph, Sequence[tuple[int, ...]]]:
    """The root as a graph of this library, and its edges as that library names them."""
    if library == "igraph":
        return build(library, range(root.order), root.edges), root.edges
    with _no_garbage_collection():
        graph = nx.empty_graph(root.order, nx.MultiGraph if multigraph else nx.Graph)
        # Filling the rows takes a third of the time of add_edges_from. Both ends share one dict.
        rows = [row for _, row in graph.adjacency()]
        for u, v in root.edges:
            rows[u][v] = rows[v][u] = {}
        if not multigraph:
            return graph, root.edges
        keyed = []
        for u, v in root.edges:
            key = len(rows[u][v])
            rows[u][v][key] = {}
            keyed.append((u, v, key))
        return graph, keyed


@contextmanager
def _no_garbage_collection() -> Iterator[None]:
    """Each new dict brings the next collection nearer, which would walk the caller's graph too."""
    was_enabled = gc.isenabled()
    try:
        gc.disable()
        yield
    finally:
        if was_enabled:
            gc.enable()
