"""Where each vertex is drawn.

The layouts are igraph's, since NetworkX's need SciPy for large graphs. A small component gets
Kamada and Kawai's, in quadratic time. A large one gets Fruchterman and Reingold's on a grid, in
linear memory, from a start that already has the right overall shape.
"""

import math
import random
from collections.abc import Collection, Mapping, Set, Sized
from numbers import Real
from typing import Any, TypeAlias

from nx_clawds.core.adapters import AnyGraph, Frozen, build
from nx_clawds.core.graph import Graph
from nx_clawds.core.nodes import in_node_order

#: A NumPy array with a row (x, y) for each vertex.
Points: TypeAlias = Any

#: Above this order, a component gets no table of all its distances.
_MOST_FOR_DISTANCES = 1000
_PIVOTS = 30


def read_positions(frozen: Frozen, pos: Any) -> Points:
    """The argument ``pos``, checked."""
    import numpy as np

    labels = frozen.labels
    if isinstance(pos, Mapping):
        for label in labels:
            if label not in pos:
                raise ValueError(f"pos has no point for the node {label!r}")
        pos = [pos[label] for label in labels]
    elif not isinstance(pos, Sized):
        raise TypeError(f"pos must be a mapping, a sequence or an igraph.Layout, not {pos!r}")
    if len(pos) != len(labels):
        raise ValueError(f"pos has {len(pos)} points, but the graph has {len(labels)} nodes")
    pos = in_node_order(pos, labels, "pos")
    for label, point in zip(labels, pos, strict=True):
        is_pair = isinstance(point, Collection) and len(point) == 2
        is_pair &= not isinstance(point, Set | Mapping | bytes)
        if not is_pair or not all(isinstance(x, Real) and math.isfinite(x) for x in point):
            raise ValueError(f"pos must give {label!r} two finite numbers, not {point!r}")
    return np.array([tuple(point) for point in pos], dtype=float).reshape(-1, 2)


def lay_out(graph: Graph) -> Points:
    """Lay out each component alone, and set them in rows, the largest first."""
    import numpy as np

    components = sorted(graph.components(), key=len, reverse=True)
    parts = [_component_layout(part) for part in graph.subgraphs(components)]
    boxes = [part.max(axis=0) + 1 for part in parts]
    row_width = math.sqrt(1.5 * sum(width * height for width, height in boxes))
    points = np.zeros((graph.order, 2))
    x = top = bottom = 0.0
    for vertices, part, (width, height) in zip(components, parts, boxes, strict=True):
        if x + width / 2 > row_width:
            x, top = 0.0, bottom
        points[vertices] = np.array([x, top]) + part * [1, -1]
        x, bottom = x + width, min(bottom, top - height)
    return points


def _component_layout(graph: Graph) -> Points:
    """A connected graph's points: from 0 up, wider than high, with edges about 1 long."""
    import numpy as np

    if graph.order == 1:
        return np.zeros((1, 2))
    H = build("igraph", range(graph.order), graph.edges())
    # igraph draws on Python's global random source, which must be left as it was.
    state = random.getstate()
    random.seed(0)
    try:
        if graph.order <= _MOST_FOR_DISTANCES:
            # From its usual start on a circle, a lattice often ends with a twist.
            seed = _pivot_layout(H).tolist() if graph.order > _PIVOTS else None
            layout = H.layout("kk", seed=seed)
        else:
            layout = H.layout("fr", seed=_pivot_layout(H).tolist(), start_temp=1, niter=200)
    finally:
        random.setstate(state)
    points = np.array(layout.coords)
    points -= points.mean(axis=0)
    points = points @ np.linalg.eigh(points.T @ points).eigenvectors[:, ::-1]
    return _with_unit_edges(points - points.min(axis=0), H)


def _pivot_layout(H: AnyGraph) -> Points:
    """Rough points for a connected igraph graph, by scaling its distances to a few far pivots."""
    import numpy as np

    rows = []
    nearest = np.full(H.vcount(), np.inf)
    for _ in range(_PIVOTS):
        rows += H.distances(int(nearest.argmax()))
        nearest = np.minimum(nearest, rows[-1])
    squares = np.array(rows, dtype=float).T ** 2
    squares -= squares.mean(axis=0)
    squares -= squares.mean(axis=1, keepdims=True)
    axes, lengths, _ = np.linalg.svd(squares, full_matrices=False)
    points = _with_unit_edges(axes[:, :2] * np.sqrt(lengths[:2]), H)
    # Twins have the same distances, and must not start on one point.
    return points + np.random.default_rng(0).normal(0, 0.1, points.shape)


def _with_unit_edges(points: Points, H: AnyGraph) -> Points:
    """The points, scaled so that the edges of an igraph graph have an average length of 1."""
    import numpy as np

    starts, ends = points[np.array(H.get_edgelist()).T]
    return points / np.linalg.norm(starts - ends, axis=1).mean()
