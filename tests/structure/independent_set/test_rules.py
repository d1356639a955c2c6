"""Each rule and lemma on its own, wherever it applies, against brute force."""

from collections import Counter
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds.core.budget import Budget
from nx_clawds.structure.independent_set.cliques import covering_pairs, free_member
from nx_clawds.structure.independent_set.neighborhoods import (
    dominators,
    non_edge,
    two_sides,
    wheel_centers,
)
from tests.graphs import claw_free_atlas, claw_free_graphs, claw_free_up_to
from tests.oracles import has_claw, independence_number, is_clique, is_independent
from tests.structure.independent_set.families import neighborhoods


def without(G, vertices):
    return G.subgraph(set(G) - set(vertices)).copy()


def is_two_cliques(G, vertices):
    return nx.is_bipartite(nx.complement(G.subgraph(vertices)))


def is_reducible(G, clique):
    return independence_number(G.subgraph(nx.node_boundary(G, clique))) <= 2


def check_rule_1(G):
    near, alpha = neighborhoods(G), independence_number(G)
    for v in G:
        found = dominators(near, v)
        assert sorted(found) == sorted(u for u in G[v] if near[v] <= near[u])
        if found:
            assert independence_number(without(G, found)) == alpha
            yield "dominator"


def check_rule_2(G):
    near, alpha = neighborhoods(G), independence_number(G)
    for v in G:
        left, right, parent = two_sides(near, v)
        assert (left | right, left & right) == (near[v], {v})
        gaps = [ends for side in (left, right) if (ends := non_edge(near, side, Budget()))]
        assert (not gaps) == is_two_cliques(G, G[v])
        for ends in gaps:
            centers = wheel_centers(near, ends, parent)
            assert v in centers
            assert not any(is_two_cliques(G, set(G[c]) - centers) for c in centers)
            assert independence_number(without(G, centers)) == alpha
            yield "wheel"


def check_rule_3(G):
    near, alpha = neighborhoods(G), independence_number(G)
    for clique in map(frozenset, nx.find_cliques(G)):
        if not is_reducible(G, clique):
            continue
        gains = covering_pairs(near, clique, Budget())
        assert set(gains) == nx.node_boundary(G, clique)
        assert all(u in gains[w] for u in gains for w in gains[u])
        H = without(G, clique)
        H.add_edges_from((u, w) for u in gains for w in gains[u])
        assert not has_claw(H)
        assert independence_number(H) == alpha - 1
        for chosen in nx.find_cliques(nx.complement(H)):
            q = free_member({q: near[q] for q in clique}, set(chosen))
            assert is_independent(G, [q, *chosen])
        yield "clique"


def check_lemmas(G):
    near = neighborhoods(G)
    for clique in map(set, nx.find_cliques(G)):
        plain = {v for v in clique if is_clique(G, near[v] - clique)}
        if plain and any(is_two_cliques(G, G[w]) for w in clique - plain):
            assert is_reducible(G, clique)
            yield "lemma A"
        for w in plain:
            split_twice = len(G[w]) > 0 and not nx.is_connected(nx.complement(G.subgraph(G[w])))
            if split_twice and not any(near[w] <= near[u] for u in G[w]):
                assert is_reducible(G, clique)
                yield "lemma B"


CHECKS = [
    (check_rule_1, {"dominator"}),
    (check_rule_2, {"wheel"}),
    (check_rule_3, {"clique"}),
    (check_lemmas, {"lemma A", "lemma B"}),
]


@pytest.mark.parametrize(("check", "cases"), CHECKS)
def test_on_the_atlas(check, cases):
    assert {case for G in claw_free_atlas() for case in check(G)} == cases


@pytest.mark.parametrize(("check", "cases"), CHECKS)
def test_on_random_graphs(check, cases):
    met = Counter()

    @given(claw_free_graphs(max_order=12, min_order=8))
    def run(G):
        met.update(check(G))

    run()
    assert met and set(met) <= cases


@pytest.mark.slow
@pytest.mark.parametrize(("check", "cases"), CHECKS)
def test_on_all_graphs_of_up_to_nine_vertices(check, cases):
    assert {case for G in claw_free_up_to(9) for case in check(G)} == cases


@pytest.mark.parametrize("length", [5, 7, 9, 15])
def test_the_center_of_an_odd_antihole_is_found(length):
    G = nx.complement(nx.cycle_graph(length))
    G.add_edges_from((length, v) for v in range(length))
    near = neighborhoods(G)
    left, right, parent = two_sides(near, length)
    ends = non_edge(near, left, Budget()) or non_edge(near, right, Budget())
    assert wheel_centers(near, ends, parent) == {length}


def test_a_clique_with_three_independent_neighbors_is_refused():
    net = nx.Graph([*combinations(range(3), 2), (0, 3), (1, 4), (2, 5)])
    with pytest.raises(AssertionError, match="not reducible"):
        covering_pairs(neighborhoods(net), frozenset(range(3)), Budget())


def test_a_clique_that_is_not_maximal_is_refused():
    with pytest.raises(AssertionError, match="not reducible"):
        covering_pairs(neighborhoods(nx.complete_graph(3)), frozenset([0, 1]), Budget())


def test_a_covered_clique_is_not_lifted():
    near = neighborhoods(nx.path_graph(4))
    with pytest.raises(AssertionError, match="no free vertex"):
        free_member({1: near[1], 2: near[2]}, {0, 3})
