import random

import igraph
import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import ClawFoundError, claw_free_dominating_set, make_independent
from tests import oracles
from tests.graphs import atlas, claw_free_atlas, claw_free_graphs, line_graph, shuffled


def check(G, gamma, convert=lambda G: G):
    given_graph = convert(G)
    for k in (None, gamma, gamma + 1, 10**30):
        found = claw_free_dominating_set(given_graph, k)
        assert type(found) is set and gamma <= len(found) <= (k or gamma)
        assert oracles.dominates(G, found) and oracles.is_independent(G, found)
    for k in {0, gamma - 1} if gamma else ():
        assert claw_free_dominating_set(given_graph, k) is None


def test_small_graphs(convert):
    for G in claw_free_atlas():
        check(G, oracles.domination_number(G), convert)


@given(claw_free_graphs(min_order=8))
def test_random_graphs(G):
    check(G, oracles.domination_number(G))


def test_all_small_graphs_as_the_components_of_one(convert):
    G = shuffled(nx.disjoint_union_all(claw_free_atlas()[::3]))
    check(G, sum(map(oracles.domination_number, claw_free_atlas()[::3])), convert)


@pytest.mark.parametrize(
    ("H", "gamma"),
    [
        pytest.param(nx.complete_bipartite_graph(12, 12), 12, id="rook"),
        pytest.param(nx.complete_graph(15), 7, id="triangular"),
        pytest.param(nx.grid_2d_graph(8, 8), 22, id="grid"),
        pytest.param(nx.cycle_graph(64), 22, id="one word"),
        pytest.param(nx.cycle_graph(65), 22, id="one word and a bit"),
    ],
)
def test_line_graphs_with_known_answers(H, gamma, convert):
    check(shuffled(line_graph(H)), gamma, convert)


@pytest.mark.parametrize(
    ("G", "gamma"),
    [
        pytest.param(nx.lollipop_graph(6, 2), 2, id="K6 with a tail"),
        pytest.param(nx.Graph([(0, 1), (2, 3)]), 2, id="two edges"),
        pytest.param(nx.Graph({0: [1], 1: [], 2: []}), 2, id="an edge and a vertex"),
    ],
)
def test_graphs_that_other_libraries_get_wrong(G, gamma, convert):
    check(G, gamma, convert)


def test_igraph_gives_indices_whatever_the_names():
    G = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": [2, 0, 1]})
    assert claw_free_dominating_set(G) == {1}


@pytest.mark.parametrize(
    ("n", "circular", "gamma"), [(200_000, False, 66_667), (300_000, True, 100_000)]
)
def test_a_long_path_and_a_long_cycle(n, circular, gamma):
    found = claw_free_dominating_set(igraph.Graph.Ring(n, circular=circular))
    assert len(found) == gamma
    assert all(v in found or (v + 1) % n in found or (v - 1) % n in found for v in range(n))


def check_refusal(G, given_graph, **keywords):
    with pytest.raises(ClawFoundError, match="minimum_dominating_set") as caught:
        claw_free_dominating_set(given_graph, **keywords)
    center, leaves = caught.value.center, caught.value.leaves
    assert len(set(leaves)) == 3 and set(leaves) <= set(G[center])
    assert oracles.is_independent(G, leaves)


def test_every_small_graph_with_a_claw_is_refused(convert):
    for G in filter(oracles.has_claw, atlas(6)):
        check_refusal(G, convert(G))


@pytest.mark.parametrize("k", [None, 0, 1000])
@pytest.mark.parametrize("method", ["auto", "fpt"])
def test_a_claw_is_refused_even_where_k_makes_the_answer_plain(k, method):
    G = nx.relabel_nodes(nx.cycle_graph(100), str)
    G.add_edge("50", "leaf")
    check_refusal(G, G, k=k, method=method)


def check_make_independent(G, D, keep, convert=lambda G: G):
    found = make_independent(convert(G), iter(D), iter(keep))
    assert oracles.dominates(G, found) and oracles.is_independent(G, found)
    assert set(keep) <= found and len(found) <= len(D)


def test_make_independent_on_every_dominating_set_and_every_set_to_keep(convert):
    for G in claw_free_atlas():
        for D in oracles.subsets(G) if len(G) <= 5 else ():
            for keep in oracles.subsets(D) if oracles.dominates(G, D) else ():
                if oracles.is_independent(G, keep):
                    check_make_independent(G, D, keep, convert)


@given(claw_free_graphs(15, min_order=6))
def test_make_independent_on_random_graphs(G):
    rng = random.Random(0)
    for _ in range(10):
        D = list({rng.choice([v, *G[v]]) for v in G})
        rng.shuffle(D)
        keep = sorted(nx.maximal_independent_set(G.subgraph(D), seed=rng))[: rng.randrange(3)]
        check_make_independent(G, D, keep)


def test_make_independent_leaves_an_independent_set_and_its_arguments_as_they_are():
    D = ["b", "d", "b"]
    assert make_independent(nx.path_graph("abcd"), D) == {"b", "d"}
    assert D == ["b", "d", "b"]


@pytest.mark.parametrize(
    ("D", "keep", "error", "message"),
    [
        ("b", "", ValueError, "misses 'd'"),
        ("bc", "a", ValueError, "'a', which is not in D"),
        ("bc", "bc", ValueError, "not an independent set"),
        ("bz", "", nx.NodeNotFound, "D holds 'z'"),
        ("bc", [[]], ValueError, r"keep holds \[\]"),
        (None, "", TypeError, "D must be an iterable"),
        ("bc", 1, TypeError, "keep must be an iterable"),
    ],
)
def test_make_independent_names_a_bad_argument(D, keep, error, message):
    with pytest.raises(error, match=message):
        make_independent(nx.path_graph("abcd"), D, keep)


def test_make_independent_refuses_a_claw():
    with pytest.raises(ClawFoundError, match="independent"):
        make_independent(nx.star_graph(3), {0})
