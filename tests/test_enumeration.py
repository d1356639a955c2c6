import math
from itertools import islice

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nx_clawds import TimeLimitExceeded, all_minimum_dominating_sets
from tests import kinds, oracles
from tests.graphs import atlas, weighted_graphs
from tests.kinds import connected_graphs, hard_graph, with_weights


def listed(sets):
    return sorted(map(sorted, sets))


def brute_force(G, distance=1, weights=None):
    sets = list(kinds.valid_sets(G, "plain", distance))
    totals = [sum(weights[v] if weights else 1 for v in nodes) for nodes in sets]
    least = min(totals)
    return listed(nodes for nodes, total in zip(sets, totals, strict=True) if total == least)


def test_every_small_graph():
    for G in atlas():
        assert listed(all_minimum_dominating_sets(G)) == brute_force(G)


def test_both_libraries(convert):
    for G in atlas(4):
        assert listed(all_minimum_dominating_sets(convert(G), distance=2)) == brute_force(G, 2)


@given(weighted_graphs(10) | connected_graphs(11), st.integers(1, 2))
def test_random_weighted_graphs(instance, distance):
    G, weights = instance
    found = all_minimum_dominating_sets(with_weights(G, weights), distance=distance, weight="w")
    assert listed(found) == brute_force(G, distance, weights)


def test_costless_nodes_may_be_in_or_out():
    G = with_weights(nx.path_graph(3), [0, 0, 1])
    assert listed(all_minimum_dominating_sets(G, weight="w")) == [[0, 1], [1]]


def test_a_cycle_of_100():
    """The 34 gaps between members are 3 long, but for two of 2 or for one of 1."""
    found = listed(all_minimum_dominating_sets(nx.cycle_graph(100)))
    assert len(found) == len(set(map(tuple, found))) == (math.comb(34, 2) + 34) * 100 // 34


def test_the_first_of_very_many_come_at_once():
    G = nx.Graph((v, -v) for v in range(1, 2000))
    found = list(map(frozenset, islice(all_minimum_dominating_sets(G), 50)))
    assert len(set(found)) == 50 and all(oracles.dominates(G, nodes) for nodes in found)


def test_the_graph_is_read_at_the_call_and_each_set_is_the_callers_own():
    G = nx.path_graph("abcd")
    sets = all_minimum_dominating_sets(G)
    G.clear()
    next(sets).clear()
    assert [len(nodes) for nodes in sets] == [2, 2, 2]


@pytest.mark.parametrize(
    ("G", "keywords", "error"),
    [
        ([], {}, TypeError),
        (nx.DiGraph(), {}, nx.NetworkXNotImplemented),
        (nx.Graph(), {"distance": 0}, ValueError),
        (nx.Graph(), {"time_limit": "1"}, TypeError),
        (with_weights(nx.path_graph(1), [-1]), {"weight": "w"}, ValueError),
    ],
)
def test_bad_arguments_are_refused_at_the_call(G, keywords, error):
    with pytest.raises(error):
        all_minimum_dominating_sets(G, **keywords)


def test_time_runs_out_before_the_first_set():
    sets = all_minimum_dominating_sets(hard_graph(), time_limit=0.1)
    with pytest.raises(TimeLimitExceeded) as caught:
        next(sets)
    assert oracles.dominates(hard_graph(), caught.value.best)


def test_time_runs_out_in_the_middle_of_the_list():
    G = nx.Graph((v, -v) for v in range(1, 61))
    with pytest.raises(TimeLimitExceeded) as caught:
        for nodes in all_minimum_dominating_sets(G, time_limit=0.3):
            nodes.clear()
    assert oracles.dominates(G, caught.value.best) and caught.value.bound == 60


def test_too_many_pairs_are_refused():
    with pytest.raises(MemoryError, match="Call minimum_dominating_set"):
        next(all_minimum_dominating_sets(nx.star_graph(5000), distance=2))
