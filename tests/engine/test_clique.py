import random

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import random_proper_circular_arc_graph, t_claw_free_clique
from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget
from nx_clawds.engine import clique
from tests import oracles
from tests.graphs import atlas, inner, shuffled, weighted_graphs


@given(weighted_graphs(16))
def test_the_first_bounds(instance):
    G, weights = instance
    greedy, bound = clique.first_bounds(inner(G), weights)
    assert oracles.is_clique(G, greedy) and bound >= oracles.heaviest_clique(G, weights)


@given(weighted_graphs(16))
def test_the_search_from_nothing_leaves_true_bounds(instance):
    G, weights = instance
    optimum = oracles.heaviest_clique(G, weights)
    for k in (None, optimum // 2, optimum, optimum + 1, optimum + 2):
        bounds = Maximum([], sum(weights), k, weights)
        clique.solve(inner(G), bounds, Budget())
        assert oracles.is_clique(G, bounds.best) and bounds.value <= optimum <= bounds.bound
        assert bounds.settled and bounds.meets_k == (k is None or k <= optimum)


def searched(G, weight):
    """The size of the clique that the search finds from nothing.

    With weights of 1, König's theorem serves where it can. With others it is all branch and bound.
    """
    bounds = Maximum([], weight * len(G), None, [weight] * len(G))
    clique.solve(inner(G), bounds, Budget())
    assert bounds.settled and oracles.is_clique(G, bounds.best)
    return len(bounds.best)


@pytest.mark.parametrize("weight", [1, 2])
def test_each_small_graph_with_and_without_matchings(weight):
    for seed, H in enumerate(atlas()[1:]):
        assert searched(shuffled(H, seed), weight) == max(map(len, nx.find_cliques(H)))


@pytest.mark.parametrize("order", [20, 64, 65, 66, 129, 200])
@pytest.mark.parametrize("seed", range(6))
def test_two_cliques_lose_one_vertex_for_each_matched_non_edge(order, seed):
    rng = random.Random(seed)
    left = rng.randint(order // 3, order // 2)
    H = nx.bipartite.gnmk_random_graph(left, order - left, order * (2 + seed) // 4, seed=seed)
    matching = nx.max_weight_matching(H)
    assert searched(shuffled(nx.complement(H), seed), 1) == order - len(matching)


@pytest.mark.parametrize("length", [3, 5, 7, 63, 65, 67])
def test_an_odd_cycle_of_non_edges_is_not_taken_for_two_cliques(length):
    H = nx.disjoint_union_all([nx.empty_graph(2), nx.path_graph(4), nx.cycle_graph(length)])
    for seed in range(5):
        assert searched(shuffled(nx.complement(H), seed), 1) == 4 + length // 2


def test_long_arcs():
    """Colour bounds alone are far from a proof here."""
    G = random_proper_circular_arc_graph(250, 100, seed=4)
    assert len(t_claw_free_clique(G, time_limit=60)) == 115
