"""The calls that the backend leaves to NetworkX, and why."""

from collections.abc import Hashable

import networkx as nx

from nx_clawds.core.adapters import AnyGraph
from nx_clawds.core.scaling import scaled
from nx_clawds.core.weights import checked_weight
from nx_clawds.plugin.matchings import read_edges

#: These take polynomial time, and NetworkX's own algorithms need their optima.
MATCHINGS = ("max_weight_matching", "min_weight_matching")
_WEIGHTED = ("max_weight_clique", "min_weighted_dominating_set", "min_weighted_vertex_cover")
#: Connected domination is rarely proven with more independent cycles, unless the set is tiny.
_MOST_CYCLES, _TINY_SET = 2_000, 4


def reason_to_decline(
    name: str, G: AnyGraph, weight: Hashable | None, time_limit: float | None
) -> str | None:
    """Why the function ``name`` cannot serve these arguments, if it cannot."""
    if not isinstance(G, nx.Graph):
        return "G is not a NetworkX graph; the functions of nx_clawds also take igraph's"
    if name == "dominating_set" and G.is_directed():
        return "domination is solved only in undirected graphs"
    if name in _WEIGHTED and weight is not None:
        return _unfit_weights(name, G, weight)
    if name in MATCHINGS:
        return _unfit_edge_weights(G, weight)
    if name == "connected_dominating_set" and time_limit is None:
        return _out_of_reach(G)
    return None


def _unfit_weights(name: str, G: AnyGraph, weight: Hashable) -> str | None:
    values = (data.get(weight) for data in G.nodes.values())
    if name == "max_weight_clique" and not all(isinstance(value, int) for value in values):
        return None  # NetworkX raises for these, and so does the backend.
    try:
        weights = [
            checked_weight(node, data.get(weight, 1), weight) for node, data in G.nodes.items()
        ]
    except (TypeError, ValueError) as error:
        return str(error)
    if name == "max_weight_clique" and scaled(weights).slack:
        return f"the {weight!r} weights are too large to be exact here, as they are in NetworkX"
    return None


def _unfit_edge_weights(G: AnyGraph, weight: Hashable | None) -> str | None:
    try:
        read_edges(G, weight)
    except (TypeError, ValueError) as error:
        return str(error)
    return None


def _out_of_reach(G: AnyGraph) -> str | None:
    """The degrees settle most calls, so the graph is not converted here and again to solve."""
    degrees = [len(neighbours) - (node in neighbours) for node, neighbours in G.adjacency()]
    cycles = sum(degrees) // 2 - len(degrees) + 1
    may_be_tiny = len(degrees) <= _TINY_SET * (max(degrees, default=0) + 1)
    if cycles <= _MOST_CYCLES or may_be_tiny or not nx.is_connected(G):
        return None
    return (
        f"with {cycles:,} independent cycles and no dominating set of {_TINY_SET} nodes, a proof "
        "is unlikely to end; pass time_limit to try"
    )
