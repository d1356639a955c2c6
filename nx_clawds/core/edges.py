"""An edge attribute, read exactly from any kind of graph. Of parallel edges the least counts."""

import math
from collections.abc import Hashable, Iterable
from itertools import repeat
from typing import Any

from nx_clawds.core.adapters import AnyGraph, Frozen, library_of
from nx_clawds.core.matrices import is_matrix, matrix_entries
from nx_clawds.core.weights import Durations, Exact, checked_number, common_time_unit, exact

#: The name of a matrix's entries, as in ``networkx.from_numpy_array``.
_ENTRIES = "weight"


def edge_values(G: AnyGraph, frozen: Frozen, attribute: Hashable) -> list[Exact]:
    """The attribute for each of ``frozen.graph.edges()``. ``G`` is undirected."""
    given = given_values(G, frozen, attribute)
    values = [exact(given[edge]) for edge in frozen.graph.edges()]
    unit = common_time_unit(given.values(), attribute, "edges")
    return Durations(values, unit) if unit else values


def arc_values(G: AnyGraph, frozen: Frozen, attribute: Hashable) -> dict[tuple[int, int], Exact]:
    """The attribute by tail and head. An undirected edge is there once, lower end first."""
    return {arc: exact(value) for arc, value in given_values(G, frozen, attribute).items()}


def given_values(G: AnyGraph, frozen: Frozen, attribute: Hashable) -> dict[tuple[int, int], Any]:
    """The same in the caller's own types. Each is checked to be finite and not negative."""
    if not isinstance(attribute, Hashable) or callable(attribute):
        raise TypeError(f"an edge attribute must be given by its name, not {attribute!r:.100}")
    labels, is_directed = frozen.labels, frozen.arcs is not frozen.graph
    least: dict[tuple[int, int], Any] = {}
    others = []
    for u, v, value in _listed(G, frozen, attribute):
        if u == v:
            continue
        if value is None:
            raise ValueError(f"the edge {(labels[u], labels[v])!r} has no {attribute!r}")
        if not (type(value) in (int, float) and 0 <= value < math.inf):
            checked_number(value, attribute, "edge", (labels[u], labels[v]))
            others.append(value)
        arc = (u, v) if is_directed or u < v else (v, u)
        if arc not in least or exact(value) < exact(least[arc]):
            least[arc] = value
    common_time_unit(others, attribute, "edges")
    return least


def _listed(G: AnyGraph, frozen: Frozen, attribute: Hashable) -> Iterable[tuple[int, int, Any]]:
    """The vertices of each edge as the caller has it, and its value or None."""
    if isinstance(G, Frozen):
        values = G.edge_attributes.get(attribute, repeat(None))
        return zip(G.ends[::2], G.ends[1::2], values, strict=attribute in G.edge_attributes)
    if is_matrix(G):
        if attribute != _ENTRIES:
            raise ValueError(
                f"an adjacency matrix has no edge attribute {attribute!r}; "
                f"its entries are called {_ENTRIES!r}"
            )
        return matrix_entries(G)
    if library_of(G) == "networkx":
        vertex = {label: v for v, label in enumerate(frozen.labels)}
        return ((vertex[u], vertex[v], data.get(attribute)) for u, v, data in G.edges(data=True))
    values = G.es[attribute] if attribute in G.es.attributes() else repeat(None)
    return ((u, v, value) for (u, v), value in zip(G.get_edgelist(), values, strict=False))
