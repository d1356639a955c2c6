import dataclasses
import pickle
import tracemalloc

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import ClawFoundError, claw_free_packs, find_claw, is_claw_free
from tests.fpt.cases import WITNESSES, graph6
from tests.graphs import atlas, claw_free_atlas, claw_free_graphs, graphs
from tests.oracles import has_claw, independence_number, is_clique, is_independent


def check_claw(G, given_graph, t):
    claw = find_claw(given_graph, t)
    assert is_claw_free(given_graph, t) == (claw is None) == (not has_claw(G, t))
    if claw is not None:
        center, leaves = claw
        assert isinstance(leaves, tuple) and len(set(leaves)) == len(leaves) == t
        assert set(leaves) <= set(G[center]) and is_independent(G, leaves)


def check_packs(G, packs):
    legs = packs.independent_set
    assert is_independent(G, legs) and len(legs) == independence_number(G)
    groups = {frozenset([a]): pack for a, pack in packs.one_packs.items()} | packs.two_packs
    assert all(len(key) == 2 for key in packs.two_packs)
    assert all(isinstance(pack, frozenset) and pack for pack in groups.values())
    assert len(legs) + sum(map(len, groups.values())) == len(G)
    assert all(v in groups[legs.intersection(G[v])] for v in set(G) - legs)

    leg = {v: a for a, pack in packs.one_packs.items() for v in pack}
    t2 = {v for v in leg if len({leg[u] for u in G[v] if u in leg} - {leg[v]}) > 1}
    assert set().union(*packs.clusters) == t2 and sum(map(len, packs.clusters)) == len(t2)
    for cluster in packs.clusters:
        assert is_clique(G, cluster) and len({leg[v] for v in cluster}) >= 3
        assert all(u in cluster for v in cluster for u in G[v] if u in leg and leg[u] != leg[v])


def test_claws_of_small_graphs(convert):
    for G in atlas():
        given_graph = convert(G)
        for t in range(1, 6):
            check_claw(G, given_graph, t)


@given(graphs(max_order=14))
def test_claws_of_random_graphs(G):
    for t in range(1, 7):
        check_claw(G, G, t)


def test_claws_keep_unsortable_labels_and_ignore_loops_and_parallel_edges():
    G = nx.MultiGraph([("hub", "hub"), ("hub", 1), ("hub", 1), ("hub", (2,)), (1, 1)])
    assert is_claw_free(G)
    G.add_edge("hub", frozenset())
    center, leaves = find_claw(G)
    assert (center, set(leaves)) == ("hub", {1, (2,), frozenset()})


def test_a_huge_t():
    assert is_claw_free(nx.star_graph(9), 10**30)


@pytest.mark.parametrize("function", [is_claw_free, find_claw])
@pytest.mark.parametrize(
    ("t", "error"),
    [(0, ValueError), (-1, ValueError), (3.0, TypeError), (True, TypeError), (None, TypeError)],
)
def test_a_bad_t(function, t, error):
    with pytest.raises(error, match="t must be"):
        function(nx.path_graph(3), t)


@pytest.mark.parametrize("function", [is_claw_free, find_claw, claw_free_packs])
def test_a_bad_graph(function):
    with pytest.raises(nx.NetworkXNotImplemented):
        function(nx.DiGraph([(0, 1)]))
    with pytest.raises(TypeError, match="G must be"):
        function([(0, 1)])


def test_packs_of_small_graphs(convert):
    for G in [*claw_free_atlas(), *(graph6(witness["g6"]) for witness in WITNESSES)]:
        check_packs(G, claw_free_packs(convert(G)))


@given(claw_free_graphs())
def test_packs_keep_unsortable_labels(G):
    G = nx.relabel_nodes(G, lambda v: [str(v), (v,), frozenset([v])][v % 3])
    check_packs(G, claw_free_packs(G))


def test_packs_are_frozen_and_survive_pickling():
    packs = claw_free_packs(nx.cycle_graph(7))
    assert pickle.loads(pickle.dumps(packs)) == packs
    with pytest.raises(dataclasses.FrozenInstanceError):
        packs.clusters = ()


def test_packs_refuse_a_claw():
    with pytest.raises(ClawFoundError, match="only for claw-free") as refusal:
        claw_free_packs(nx.star_graph("abcd"))
    assert (refusal.value.center, set(refusal.value.leaves)) == ("a", set("bcd"))


def test_packs_of_a_long_path_take_linear_memory():
    def peak(n):
        G = nx.path_graph(n)
        tracemalloc.start()
        packs = claw_free_packs(G)
        _, used = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        assert len(packs.two_packs) == n // 2
        return used

    assert peak(20_001) < 5 * peak(5_001)
