import random

import igraph
import networkx as nx
import pytest
from hypothesis import given

import nx_clawds
from nx_clawds import ClawFoundError, maximum_clique, t_claw_free_clique
from tests import oracles
from tests.graphs import atlas, claw_free_up_to, graphs, shuffled, weighted_graphs


def check(function, G, convert=lambda G: G, **keywords):
    omega, given_graph = oracles.clique_number(G), convert(G)
    for k in (None, 0, max(omega - 1, 0), omega):
        found = function(given_graph, k, **keywords)
        assert type(found) is set and (omega if k is None else k) <= len(found) <= omega
        assert found <= set(G) and oracles.is_clique(G, found)
    for k in (omega + 1, 10**30):
        assert function(given_graph, k, **keywords) is None


def test_small_graphs(convert):
    for G in atlas():
        check(maximum_clique if oracles.has_claw(G) else t_claw_free_clique, G, convert)


@pytest.mark.slow
def test_every_claw_free_graph_of_up_to_nine_vertices(convert):
    for G in claw_free_up_to(9):
        check(t_claw_free_clique, G, convert)


@given(graphs(30, min_order=8))
def test_random_graphs(G):
    check(maximum_clique, G)


@pytest.mark.parametrize(
    "G",
    [
        nx_clawds.random_line_graph(30, 200, seed=1),
        nx_clawds.random_proper_circular_arc_graph(200, 20, seed=1),
        nx_clawds.random_co_triangle_free_graph(30, seed=1),
        nx_clawds.random_claw_free_graph(200, seed=1),
    ],
)
def test_larger_claw_free_graphs(G):
    check(t_claw_free_clique, shuffled(G))


@pytest.mark.parametrize("t", [1, 2, 3, 4])
def test_just_the_graphs_with_a_t_claw_are_refused(t):
    for G in atlas(6):
        if not oracles.has_claw(G, t):
            assert len(t_claw_free_clique(G, t=t)) == oracles.clique_number(G)
            continue
        with pytest.raises(ClawFoundError, match="maximum_clique") as caught:
            t_claw_free_clique(G, 0, t=t)
        center, leaves = caught.value.center, caught.value.leaves
        assert len(set(leaves)) == t and set(leaves) <= set(G[center])
        assert oracles.is_independent(G, leaves)


def test_a_huge_t():
    check(t_claw_free_clique, nx.wheel_graph(9), t=10**30)


def with_weights(G, weights):
    G = G.copy()
    nx.set_node_attributes(G, dict(enumerate(weights)), "w")
    return G


@given(weighted_graphs(16))
def test_whole_weights(instance):
    G, weights = with_weights(*instance), instance[1]
    optimum = oracles.heaviest_clique(G, weights)
    for k in (None, optimum, max(optimum - 1, 0)):
        found = maximum_clique(G, k, weight="w")
        assert oracles.is_clique(G, found)
        assert sum(weights[v] for v in found) >= (optimum if k is None else k)
    for k in (optimum + 0.5, optimum + 1, float("inf")):
        assert maximum_clique(G, k, weight="w") is None


@given(graphs(16, min_order=1))
def test_the_total_of_the_heaviest_clique_is_a_k_that_is_met(G):
    rng = random.Random(G.size())
    weights = [rng.random() for _ in G]
    G, optimum = with_weights(G, weights), oracles.heaviest_clique(G, weights)
    for k in (None, optimum):
        assert sum(weights[v] for v in maximum_clique(G, k, weight="w")) == pytest.approx(optimum)
    assert maximum_clique(G, optimum + 1e-9, weight="w") is None


def test_a_weight_written_directly_is_seen_by_the_next_call():
    G = with_weights(nx.path_graph(3), [2, 1, 1])
    assert maximum_clique(G, weight="w") == {0, 1}
    G.nodes[2]["w"] = 3
    assert maximum_clique(G, weight="w") == {1, 2}


def test_weights_in_igraph():
    G = igraph.Graph([(0, 1), (1, 2), (0, 2), (2, 3)], vertex_attrs={"w": [None, 0, 1, 1.5]})
    assert maximum_clique(G, weight="w") == {2, 3}
    assert maximum_clique(G, weight="missing") == {0, 1, 2}
