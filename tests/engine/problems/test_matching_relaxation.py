"""The relaxation of a minimum maximal matching to an independent set of the total graph."""

import random
from functools import cache, partial

import networkx as nx
import pytest

from nx_clawds.engine.problems import matching_relaxation
from nx_clawds.kernels import native
from tests import oracles
from tests.engine.alone import check_method
from tests.graphs import connected_atlas, inner, shuffled
from tests.kernels.matching.test_reduce import by_highs, coauthors
from tests.seeds import seeded, some

smallest = cache(oracles.edge_domination_number)


def twice_the_bound(G, vertices):
    total, weights, _, leaves = native.total_graph(inner(G), vertices, 10**6)
    T = nx.empty_graph(total.order)
    T.add_edges_from(total.edges())
    return len(G) - len(leaves) + len(vertices) - oracles.heaviest_independent_weight(T, weights)


def test_it_runs_from_the_vertex_cover_number_to_the_optimum():
    rng = random.Random(0)
    for G in connected_atlas():
        inner_nodes = [v for v in G if G.degree(v) > 1]
        none, half, every = (
            twice_the_bound(G, some(rng, inner_nodes, share)) for share in (0, 0.5, 1)
        )
        assert len(G) - oracles.independence_number(G) == none <= half <= every == 2 * smallest(G)


def test_a_total_graph_with_too_many_edges_is_not_built():
    assert native.total_graph(inner(nx.complete_graph(30)), range(30), 1000) is None


def check(G, optimum, workers=1):
    """With no other method, and no reductions before it."""
    graph = inner(G)
    is_valid = partial(oracles.dominates_edges, graph.edges())
    check_method(matching_relaxation.METHOD, graph, [1] * graph.size, optimum, is_valid, workers)


def test_it_settles_every_small_graph():
    for G in connected_atlas():
        check(G, smallest(G))


@pytest.mark.parametrize("workers", [1, 2])
@seeded(4, 150)
def test_larger_networks_against_highs(workers, rngs):
    for rng in rngs:
        G = coauthors(rng, 30) if rng.random() < 0.5 else nx.gnm_random_graph(30, 45, seed=rng)
        G = shuffled(G.subgraph(max(nx.connected_components(G), key=len)))
        check(G, by_highs(G), workers)
