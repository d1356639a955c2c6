"""Heaviest independent sets: the first bounds, and the reductions and methods together."""

import random
from functools import partial

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import maximum_independent_set
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems import independent_set
from tests import oracles
from tests.engine.alone import without_kernelization
from tests.graphs import atlas, inner, line_graph, weighted_graphs
from tests.kinds import connected_graphs, hard_graph, with_weights
from tests.oracles import heaviest_independent_set as heaviest
from tests.oracles import weigh
from tests.test_long_runs import ending_at, stopped

instances = weighted_graphs(12) | connected_graphs(14)


@given(instances)
def test_the_first_bounds(instance):
    G, weights = instance
    optimum = weigh(weights, heaviest(G, weights))
    greedy, most = independent_set.first_bounds(inner(G), weights)
    assert oracles.is_independent(G, greedy) and most >= optimum


def check(G, weights):
    optimum = weigh(weights, heaviest(G, weights))
    solve = partial(maximum_independent_set, with_weights(G, weights), weight="w", workers=1)
    for found in (solve(), solve(optimum)):
        assert oracles.is_independent(G, found) and weigh(weights, found) == optimum
    assert solve(optimum + 1) is None


def test_every_small_graph(convert):
    for G in atlas():
        found = maximum_independent_set(convert(G))
        assert oracles.is_independent(G, found) and len(found) == oracles.independence_number(G)


@given(instances)
def test_random_weighted_graphs(instance):
    check(*instance)


@pytest.mark.parametrize("left_out", ["METHODS", "COVERING_METHODS"])
@given(instances)
def test_without_kernelization_and_one_list_of_methods(left_out, instance):
    with without_kernelization(), pytest.MonkeyPatch.context() as patch:
        patch.setattr(tuning, "SMALL_STEPS", 0)
        patch.setattr(independent_set, left_out, ())
        check(*instance)


@pytest.mark.parametrize("seed", range(10))
def test_graphs_that_the_rules_only_shrink(seed):
    G, rng = nx.gnm_random_graph(26, 70, seed=seed), random.Random(seed)
    check(G, [rng.randint(1, 1 + 4 * (seed % 2)) for _ in G])


def test_a_claw_free_component_needs_no_search():
    G = nx.disjoint_union(line_graph(nx.random_regular_graph(7, 301 * 2, seed=1)), nx.star_graph(3))
    assert len(maximum_independent_set(G, time_limit=60)) == 301 + 3


def test_a_time_limit_leaves_a_set_and_a_bound():
    error = stopped(maximum_independent_set, hard_graph(), time_limit=0.2)
    assert oracles.is_independent(hard_graph(), error.best) and len(error.best) < error.bound


def test_over_half_of_a_regular_graph_is_ruled_out():
    assert maximum_independent_set(hard_graph(), 301, time_limit=60, workers=1) is None


def test_the_set_and_the_bound_hold_in_whichever_phase_time_runs_out(no_one_word_search):
    G = nx.disjoint_union_all([nx.dodecahedral_graph(), nx.path_graph(5), nx.petersen_graph()])
    check_number = 0
    while error := ending_at(check_number, partial(maximum_independent_set, G, workers=1)):
        assert oracles.is_independent(G, error.best) and len(error.best) <= 8 + 3 + 4 <= error.bound
        check_number += 1 + check_number // 8
    assert check_number > 0
