import random

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import (
    maximum_clique,
    maximum_independent_set,
    random_proper_circular_arc_graph,
    t_claw_free_clique,
)
from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.independent import colour_search
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems import clique, independent_set
from tests import oracles
from tests.engine.alone import questions, run_alone, run_jobs
from tests.graphs import atlas, inner, shuffled, weighted_graphs
from tests.kinds import with_weights
from tests.seeds import random_weights, seeded

pytestmark = pytest.mark.usefixtures("no_one_word_search")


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


def check_from_nothing(solve, G, weights, optimum, workers=1):
    def watch():
        assert oracles.is_clique(G, bounds.best)
        assert bounds.value <= bounds.weigh(bounds.best) <= optimum <= bounds.bound

    for k in questions(optimum):
        bounds = Maximum([], sum(weights), k, weights)
        bounds.watcher = watch
        solve(inner(G), bounds, Budget(60, workers=workers))
        assert bounds.settled and bounds.meets_k == (k is None or k <= optimum)


@seeded(6, 300)
def test_both_views_of_the_complement_of_a_sparse_graph(rngs):
    for rng in rngs:
        n = rng.randint(65, 90)
        H = nx.gnm_random_graph(n, int(n * rng.uniform(1.5, 3)), seed=rng)
        weights = rng.choice([[1] * n, [rng.randint(0, 9) for _ in H]])
        optimum = sum(weights) - oracles.cheapest_cover_by_highs(list(H.edges), weights)
        check_from_nothing(clique.solve, nx.complement(H), weights, optimum, rng.randint(1, 2))
        for solve, G in ((maximum_clique, nx.complement(H)), (maximum_independent_set, H)):
            found = solve(with_weights(G, weights), weight="w")
            assert oracles.is_independent(H, found) and oracles.weigh(weights, found) == optimum


@seeded(6, 300)
def test_the_independent_sets_of_a_dense_graph(rngs):
    def solve(graph, bounds, budget):
        independent_set.solve(graph.complement(), bounds, budget)

    for rng in rngs:
        G = nx.gnp_random_graph(rng.randint(60, 80), rng.uniform(0.05, 0.45), seed=rng)
        weights = random_weights(rng, len(G))
        check_from_nothing(solve, G, weights, oracles.heaviest_clique(G, weights))


@seeded(60, 3000)
def test_the_split_into_dense_components_and_the_rest(rngs, monkeypatch):
    """Small graphs reach it when tiny components count as dense."""
    monkeypatch.setattr(tuning, "SMALL_ORDER", 3)
    splits, best_of = [], clique.best_of
    monkeypatch.setattr(clique, "best_of", lambda *a, **k: splits.append(best_of(*a, **k)))

    def solve(graph, bounds, budget):
        before = len(splits)
        jobs = [] if bounds.settled else clique._core_jobs(graph, bounds, budget)
        run_jobs(jobs if len(splits) > before else clique.jobs(graph, bounds, budget), bounds)

    for rng in rngs:
        sizes = [rng.randint(4, 11) for _ in range(rng.randint(2, 5))]
        G = nx.disjoint_union_all(nx.gnp_random_graph(n, rng.uniform(0.3, 0.9), rng) for n in sizes)
        G.add_edges_from([(rng.randrange(len(G)), len(G) + i) for i in range(rng.randint(0, 9))])
        G, weights = shuffled(G, rng.random()), random_weights(rng, len(G))
        check_from_nothing(solve, G, weights, oracles.heaviest_clique(G, weights))
    assert len(splits) > 50


def planted_partition(rng):
    """Independent classes of three or four, with most edges between them."""
    G = nx.complete_multipartite_graph(*(rng.randint(3, 4) for _ in range(rng.randint(8, 11))))
    G.remove_edges_from(rng.sample(list(G.edges), G.size() // 7))
    return shuffled(G, rng.random())


@seeded(15, 500)
def test_the_colour_order_and_the_change_to_it_in_mid_search(rngs, short_turns, monkeypatch):
    monkeypatch.setattr(colour_search, "_PARTITION_WORK", 2)

    def solve(graph, bounds, budget):
        run_alone(colour_search.ON_CLIQUES, graph, bounds)

    orders = 0
    for rng in rngs:
        G = planted_partition(rng)
        if order := colour_search.colour_order(inner(G), Budget()):
            orders += 1
            assert sorted(order) == list(G)
        optimum = oracles.heaviest_independent_weight(nx.complement(G), [1] * len(G))
        check_from_nothing(solve, G, [1] * len(G), optimum)
    assert orders
