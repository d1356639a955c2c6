"""The names of the attributes that a caller's graph has."""

from collections.abc import Hashable

import networkx as nx

from nx_clawds.core.adapters import AnyGraph, Frozen
from nx_clawds.core.matrices import is_matrix


def attribute_names(G: AnyGraph) -> tuple[set[Hashable], set[Hashable]]:
    """The names that some node has, and those that some edge has."""
    if isinstance(G, nx.Graph):
        of_edges = {name for *_, data in G.edges(data=True) for name in data}
        return {name for data in G.nodes.values() for name in data}, of_edges
    if isinstance(G, Frozen):
        return set(G.attributes), set(G.edge_attributes)
    if is_matrix(G):
        return set(), set()
    return set(G.vertex_attributes()), set(G.edge_attributes())
