import networkx as nx
from hypothesis import given

from nx_clawds.core.budget import Budget
from nx_clawds.structure.packs import find_packs, split_one_packs
from tests.fpt.cases import WITNESSES, graph6, usable_sets
from tests.graphs import claw_free_atlas, claw_free_graphs, inner


def check(G, independent):
    graph = inner(G)
    packs = find_packs(graph, independent, Budget())
    found = sorted((v, legs) for legs, vertices in packs.items() for v in vertices)
    outside = sorted(set(G) - set(independent))
    assert found == [(v, tuple(sorted(set(G[v]) & set(independent)))) for v in outside]

    parts = split_one_packs(graph, packs, Budget())
    leg = {v: legs[0] for v, legs in found if len(legs) == 1}
    across = nx.empty_graph(leg)
    across.add_edges_from((u, v) for u, v in G.subgraph(leg).edges if leg[u] != leg[v])
    sees = {v: {leg[u] for u in across[v]} for v in leg}
    assert set(parts.t0) == set(parts.t1) == set(parts.t2) == set(leg.values())
    for a in parts.t0:
        pack = packs[a,]
        t1 = {c: [v for v in pack if sees[v] == {c}] for c in independent}
        assert parts.t0[a] == [v for v in pack if not sees[v]]
        assert parts.t1[a] == {c: vertices for c, vertices in t1.items() if vertices}
        assert parts.t2[a] == [v for v in pack if len(sees[v]) > 1]
    clusters = nx.connected_components(across.subgraph(v for v in leg if len(sees[v]) > 1))
    assert sorted(map(sorted, parts.clusters)) == sorted(map(sorted, clusters))


def test_every_set_of_every_small_graph():
    for G in claw_free_atlas():
        for independent in usable_sets(G):
            check(G, independent)


def test_witnesses():
    for witness in WITNESSES:
        check(graph6(witness["g6"]), witness["independent_set"])


@given(claw_free_graphs(min_order=8))
def test_random_graphs(G):
    check(G, max(usable_sets(G), key=len))


def test_a_pack_that_is_left_out_turns_t2_into_t1():
    net = inner(nx.Graph([(0, 1), (1, 2), (2, 0), (0, 3), (1, 4), (2, 5)]))
    packs = find_packs(net, [3, 4, 5], Budget())
    assert list(map(sorted, split_one_packs(net, packs, Budget()).clusters)) == [[0, 1, 2]]
    del packs[5,]
    parts = split_one_packs(net, packs, Budget())
    assert (parts.t1, parts.clusters) == ({3: {4: [0]}, 4: {3: [1]}}, [])
