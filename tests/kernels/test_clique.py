"""The colour bound, and the branch and bound for cliques and independent sets."""

import random

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import atlas, inner, shuffled, weighted_graphs


def weights_found(G, weights, floor):
    """The weights that each search reports: on cliques of G, and on its complement."""
    reports = []

    def found(clique):
        assert len(set(clique)) == len(clique) and oracles.is_clique(G, clique)
        reports[-1].append(sum(weights[v] for v in clique))
        return reports[-1][-1]

    reports.append([])
    native.clique_search(inner(G), weights, floor, found, lambda: None)
    reports.append([])
    opposite = inner(nx.complement(G))
    assert native.independent_search(opposite, weights, floor, found, 10**15, lambda: None)
    return reports


def check(G, weights):
    optimum = oracles.heaviest_clique(G, weights)
    assert optimum <= native.colour_bound(inner(G), weights) <= sum(weights)
    assert weights_found(G, weights, optimum) == [[], []]
    if optimum:
        assert weights_found(G, weights, optimum - 1) == [[optimum], [optimum]]
        for rising in weights_found(G, weights, 0):
            assert rising == sorted(set(rising)) and rising[-1] == optimum


def test_small_graphs():
    rng = random.Random(0)
    for G in atlas():
        check(G, [1] * len(G))
        check(G, [rng.randrange(4) for _ in G])


@given(weighted_graphs(22))
def test_random_graphs(instance):
    check(*instance)


@pytest.mark.parametrize("n", [63, 64, 65, 129])
def test_rows_of_several_words(n):
    rng = random.Random(n)
    check(nx.gnp_random_graph(n, 0.3, seed=n), [rng.randrange(20) for _ in range(n)])
    dense = shuffled(nx.complement(nx.disjoint_union(nx.cycle_graph(9), nx.empty_graph(n - 8))))
    check(dense, [rng.randrange(20) for _ in dense])


def test_a_vertex_of_far_higher_degree_than_the_rest():
    check(shuffled(nx.wheel_graph(150)), list(range(150)))


def test_the_colour_bound_counts_one_vertex_of_each_class():
    G = nx.complete_multipartite_graph(2, 3, 1)
    assert native.colour_bound(inner(G), [1, 4, 2, 7, 2, 5]) == 4 + 7 + 5


def test_a_search_that_runs_out_of_work_says_so():
    graph = inner(nx.gnp_random_graph(200, 0.1, seed=0))
    assert not native.independent_search(graph, [1] * 200, 0, len, 10**6, lambda: None)
