"""The reductions for edge domination."""

from itertools import combinations

import networkx as nx
import pytest

from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import atlas, go_on, inner, shuffled
from tests.seeds import seeded, some


def check(G, rng, smallest=oracles.edge_domination_number):
    """The optimum is kept, and any maximal matchings of the parts dominate the whole."""
    fixed, parts = native.reduce_edge_domination(inner(G), go_on)
    total, chosen = len(fixed), list(fixed)
    for graph, names in parts:
        H = nx.Graph(graph.edges())
        assert nx.is_connected(H) and len(H) == graph.order and len(names) == graph.size > 1
        total += smallest(H)
        touched = set()
        for name, edge in rng.sample(list(zip(names, graph.edges(), strict=True)), graph.size):
            if touched.isdisjoint(edge):
                touched.update(edge)
                chosen.append(name)
    assert total == smallest(G) and len(set(fixed)) == len(fixed)
    assert oracles.dominates_edges(inner(G).edges(), chosen)


def by_highs(G):
    return oracles.cheapest_cover_by_highs(oracles.edge_neighbourhoods(G), [1] * G.size())


def coauthors(rng, n):
    """A union of small cliques, where every rule applies."""
    G = nx.empty_graph(n)
    for _ in range(rng.randint(n // 2, n)):
        G.add_edges_from(combinations(rng.sample(range(n), rng.choice([2, 2, 2, 3, 3, 4])), 2))
    return G


@seeded(1, 10)
def test_every_small_graph(rngs):
    for rng in rngs:
        for G in atlas():
            check(shuffled(G, rng.random()), rng)


@seeded(150, 10_000)
def test_unions_of_cliques(rngs):
    for rng in rngs:
        check(coauthors(rng, rng.randint(8, 13)), rng)


@seeded(5, 300)
def test_larger_networks_against_highs(rngs):
    for rng in rngs:
        check(coauthors(rng, 40), rng, by_highs)


@seeded(200, 10_000)
def test_hubs_with_more_neighbours_than_those_can_match(rngs):
    for rng in rngs:
        G = nx.bipartite.random_graph(
            rng.randint(2, 4), rng.randint(4, 8), rng.uniform(0.4, 0.9), rng
        )
        G.add_edges_from(nx.gnm_random_graph(len(G), rng.randint(0, 3), rng).edges)
        check(shuffled(G, rng.random()), rng)


@seeded(100, 5000)
def test_cliques_whose_vertices_are_forced_by_leaves(rngs):
    for rng in rngs:
        G = coauthors(rng, n := rng.randint(4, 8))
        G.add_edges_from(combinations(range(rng.randint(3, n)), 2))
        G.add_edges_from((v, n + v) for v in some(rng, range(n), 0.6))
        check(shuffled(G, rng.random()), rng)


@pytest.mark.parametrize("hubs", [2, 3, 7])
def test_halls_condition_alone_solves_a_complete_bipartite_graph(hubs):
    G = shuffled(nx.complete_bipartite_graph(hubs, hubs + 1))
    fixed, parts = native.reduce_edge_domination(inner(G), go_on)
    assert not parts and len(fixed) == hubs and oracles.dominates_edges(inner(G).edges(), fixed)


@pytest.mark.parametrize("order", [4, 5, 40, 41])
def test_forced_twins_are_matched_to_each_other(order):
    G = shuffled(nx.corona_product(nx.complete_graph(order), nx.empty_graph(1)))
    fixed, parts = native.reduce_edge_domination(inner(G), go_on)
    assert not parts and len(fixed) == (order + 1) // 2
    assert oracles.dominates_edges(inner(G).edges(), fixed)
