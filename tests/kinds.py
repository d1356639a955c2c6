"""Brute force for every kind of domination. Nothing here uses the package."""

from functools import cache

import networkx as nx
from hypothesis import strategies as st

from tests import oracles
from tests.graphs import weights_for

KINDS = ["plain", "independent", "total", "connected", "clique"]


def is_connected(G, nodes):
    reached = set(list(nodes)[:1])
    while fresh := {u for v in reached for u in G[v] if u in nodes} - reached:
        reached |= fresh
    return len(reached) == len(nodes)


SHAPES = {
    "independent": oracles.is_independent,
    "connected": is_connected,
    "clique": oracles.is_clique,
}


def balls(G, distance=1, kind="plain"):
    """For each node, those that dominate it."""
    return [
        set(nx.single_source_shortest_path_length(G, v, distance))
        - ({v} if kind == "total" else set())
        for v in G
    ]


def judge(G, kind="plain", distance=1):
    """The test of whether a set is a dominating set of the kind."""
    rows, shape = balls(G, distance, kind), SHAPES.get(kind)
    return lambda nodes: oracles.covers(rows, nodes) and (shape is None or shape(G, nodes))


def valid_sets(G, kind="plain", distance=1):
    """Smallest first."""
    return filter(judge(G, kind, distance), oracles.subsets(G))


def optimum(G, kind="plain", distance=1, weights=None):
    """The least weight of a dominating set of the kind, or None."""
    sets = valid_sets(G, kind, distance)
    if weights is None:
        return next(map(len, sets), None)
    return min((sum(weights[v] for v in nodes) for nodes in sets), default=None)


def with_weights(G, weights):
    G = G.copy()
    nx.set_node_attributes(G, dict(zip(G, weights, strict=True)), "w")
    return G


@st.composite
def connected_graphs(draw, max_order=10):
    """A random tree with few or many more edges, and weights."""
    n, seed = draw(st.integers(2, max_order)), draw(st.integers(0, 2**32))
    G = nx.gnp_random_graph(n, draw(st.sampled_from([0, 0.08, 0.15, 0.3, 0.5])), seed=seed)
    G.add_edges_from(nx.random_labeled_tree(n, seed=seed).edges)
    return G, draw(weights_for(n))


@cache
def hard_graph():
    """No kind but the clique is proven on it in hours."""
    return nx.random_regular_graph(6, 600, seed=1)
