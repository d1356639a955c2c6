import math
import random
from collections import Counter
from functools import partial
from itertools import combinations, product

import igraph
import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nx_clawds.generators import (
    planted_four_claw_free_graph,
    random_claw_free_graph,
    random_co_triangle_free_graph,
    random_inflation,
    random_line_graph,
    random_proper_circular_arc_graph,
    random_proper_interval_graph,
    random_t_claw_free_graph,
)
from tests.oracles import dominates, domination_number, has_claw, independence_number, is_clique

seeds = st.integers(0, 2**32)

#: Each makes a graph of 30 vertices.
GENERATORS = [
    partial(random_line_graph, 12, 30),
    partial(random_proper_interval_graph, 30, 3),
    partial(random_proper_circular_arc_graph, 30, 3),
    partial(random_co_triangle_free_graph, 30),
    partial(random_inflation, 10),
    partial(random_claw_free_graph, 30),
    partial(random_t_claw_free_graph, 30, 3),
]
every_generator = pytest.mark.parametrize("make", GENERATORS, ids=lambda make: make.func.__name__)


def average_degree(G):
    return 2 * G.ecount() / G.vcount()


@every_generator
def test_both_libraries_get_the_same_simple_claw_free_graph(make):
    G, H = make(seed=5), make(seed=5, library="igraph")
    assert type(G) is nx.Graph and isinstance(H, igraph.Graph)
    assert list(G) == list(range(30)) and H.vcount() == 30
    assert H.is_simple() and sorted(H.get_edgelist()) == sorted(G.edges)
    assert not has_claw(G)


@every_generator
@pytest.mark.parametrize(
    "source", [int, np.int64, random.Random, np.random.RandomState, np.random.default_rng]
)
def test_a_seed_decides_the_graph(make, source):
    assert make(seed=source(1)).edges == make(seed=source(1)).edges != make(seed=source(2)).edges


@every_generator
@pytest.mark.parametrize("source", [random.Random, np.random.RandomState, np.random.default_rng])
def test_a_shared_source_moves_on(make, source):
    shared = source(1)
    assert make(seed=shared).edges != make(seed=shared).edges


@every_generator
def test_only_no_seed_uses_the_global_source(make):
    state = random.getstate()
    make(seed=1)
    assert random.getstate() == state
    first, second = make(), make()
    random.setstate(state)
    assert make().edges == first.edges != second.edges


@every_generator
def test_bad_keywords(make):
    with pytest.raises(ValueError, match="library must be one of"):
        make(library="sage")
    with pytest.raises(ValueError, match="cannot be used to generate"):
        make(seed="one")


@every_generator
@pytest.mark.parametrize(("n", "error"), [(-1, ValueError), (2.0, TypeError), (True, TypeError)])
def test_bad_order(make, n, error):
    with pytest.raises(error, match="n must be"):
        make.func(n, *make.args[1:])


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (partial(random_line_graph, 4, 7), ValueError, "m must be at most 6"),
        (partial(random_line_graph, 4, -1), ValueError, "m must be at least 0"),
        (partial(random_proper_interval_graph, 4, -1), ValueError, "reach"),
        (partial(random_proper_interval_graph, 4, "1"), TypeError, "reach"),
        (partial(random_proper_circular_arc_graph, 4, math.nan), ValueError, "reach"),
        (partial(random_inflation, 5, 3), ValueError, "5 vertices of degree 3"),
        (partial(random_inflation, 4, 4), ValueError, "4 vertices of degree 4"),
        (partial(random_inflation, 4, 0), ValueError, "degree must be at least 1"),
        (partial(random_claw_free_graph, 9, hub_size=1.5), ValueError, "hub_size.*at least 2"),
        (partial(random_t_claw_free_graph, 9, 0), ValueError, "t must be at least 1"),
        (partial(random_t_claw_free_graph, 9, 3, hub_size=0), ValueError, "hub_size.*at least 1"),
        (partial(planted_four_claw_free_graph, 5, 3), ValueError, "n must be at least 6"),
        (partial(planted_four_claw_free_graph, 5, 0), ValueError, "k must be at least 1"),
    ],
)
def test_bad_arguments(call, error, message):
    with pytest.raises(error, match=message):
        call()


@every_generator
def test_no_vertices(make):
    rest = [0] if make.func is random_line_graph else make.args[1:]
    assert len(make.func(0, *rest)) == 0


@pytest.mark.parametrize("n", range(1, 7))
def test_a_full_root_is_complete(n):
    G = random_line_graph(n, math.comb(n, 2), seed=n)
    assert nx.is_isomorphic(G, nx.line_graph(nx.complete_graph(n)))


def test_roots_are_uniform():
    # Of the 20 roots with 4 vertices and 3 edges, 12 are paths, and 8 are stars or triangles.
    sizes = Counter(random_line_graph(4, 3, seed=seed).size() for seed in range(2000))
    assert sizes == pytest.approx({2: 1200, 3: 800}, abs=80)


def test_a_line_graph_costs_nothing_for_isolated_root_vertices():
    assert len(random_line_graph(10**15, 5, seed=1)) == 5


@given(st.integers(0, 25), st.floats(0, 15), seeds)
def test_interval_graphs(n, reach, seed):
    G = random_proper_interval_graph(n, reach, seed=seed)
    assert len(G) == n and nx.is_chordal(G) and nx.is_at_free(G) and not has_claw(G)


@given(st.integers(0, 25), st.floats(0, 15), seeds)
def test_circular_arc_graphs(n, reach, seed):
    G = random_proper_circular_arc_graph(n, reach, seed=seed)
    assert len(G) == n and not has_claw(G)
    for v in G:
        assert nx.is_chordal(G.subgraph(set(G) - {v} - set(G[v])))


def test_the_circle_closes():
    assert not nx.is_chordal(random_proper_circular_arc_graph(60, 8, seed=1))
    assert random_proper_circular_arc_graph(20, 10, seed=1).size() == 190


@pytest.mark.parametrize("make", [random_proper_interval_graph, random_proper_circular_arc_graph])
def test_reach_is_half_the_degree(make):
    assert average_degree(make(3000, 4.5, seed=1, library="igraph")) == pytest.approx(9, rel=0.05)
    assert make(10, 0).size() == 0
    assert make(10, math.inf).size() == 45


@given(st.integers(2, 25), seeds)
def test_the_complement_is_maximal_triangle_free(n, seed):
    H = nx.complement(random_co_triangle_free_graph(n, seed=seed))
    for u, v in combinations(range(n), 2):
        assert H.has_edge(u, v) == set(H[u]).isdisjoint(H[v])


@pytest.mark.parametrize(("n", "degree"), [(4, 3), (20, 3), (9, 4), (8, 5), (30, 28), (12, 11)])
def test_an_inflation_contracts_to_a_regular_graph(n, degree):
    G = random_inflation(n, degree, seed=n)
    cliques = [clique for clique in nx.find_cliques(G) if len(clique) > 2]
    home = {v: i for i, clique in enumerate(cliques) for v in clique}
    root = nx.Graph((home[u], home[v]) for u, v in G.edges if home[u] != home[v])
    assert len(G) == len(home) == n * degree and len(root) == n
    assert {d for _, d in G.degree} == {d for _, d in root.degree} == {degree}


def test_thin_inflations():
    assert [d for _, d in random_inflation(2, 1).degree] == [1, 1]
    assert nx.is_isomorphic(random_inflation(3, 2), nx.cycle_graph(6))


def wheel_rims(G):
    """The neighbourhoods that are 5-cycles. No line graph of a multigraph has one."""
    return [set(G[v]) for v in G if [d for _, d in G.subgraph(G[v]).degree] == [2] * 5]


@pytest.mark.parametrize("hub_size", [2, 4, 9.5, math.inf])
def test_claw_free_graphs_keep_every_promise(hub_size):
    for seed, n in enumerate([*range(1, 20)] * 4 + [*range(20, 70, 3)]):
        G = random_claw_free_graph(n, hub_size=hub_size, seed=seed)
        assert len(G) == n and nx.is_connected(G) and not has_claw(G)
        if n >= 8:
            # No circular-arc graph has a hole that does not dominate.
            assert any(not nx.is_dominating_set(G, rim) for rim in wheel_rims(G))
        if 8 <= n < 20:
            assert independence_number(G) > 2


def test_claw_free_graphs_are_varied():
    G = random_claw_free_graph(600, seed=1)
    assert not has_claw(G)
    assert len(wheel_rims(G)) > 3 and len({d for _, d in G.degree}) > 10
    assert any(len(hole) == 4 for hole in nx.chordless_cycles(G, length_bound=4))


@pytest.mark.parametrize("hub_size", [3, 4, 10, 30])
def test_hub_size_sets_the_density(hub_size):
    G = random_claw_free_graph(5000, hub_size=hub_size, seed=1, library="igraph")
    assert average_degree(G) == pytest.approx(1.5 * hub_size + 1, rel=0.1)
    G = random_t_claw_free_graph(3000, 4, hub_size=hub_size, seed=1, library="igraph")
    assert average_degree(G) == pytest.approx(3 * hub_size, rel=0.1)


@pytest.mark.parametrize("t", range(1, 7))
@pytest.mark.parametrize("hub_size", [1, 2.5, math.inf])
def test_t_is_tight(t, hub_size):
    for n in range(16):
        G = random_t_claw_free_graph(n, t, hub_size=hub_size, seed=n)
        assert len(G) == n and not has_claw(G, t)
        assert has_claw(G, t - 1) == (n >= t)


def test_a_huge_t_gives_a_star():
    assert nx.is_isomorphic(random_t_claw_free_graph(6, 10**30), nx.star_graph(5))


@pytest.mark.parametrize("k", range(1, 5))
def test_the_planted_set_is_an_optimum(k):
    for n in range(2 * k, 20):
        G, planted = planted_four_claw_free_graph(n, k, seed=n)
        assert list(G) == list(range(n)) and not has_claw(G, 4)
        assert dominates(G, planted) and is_clique(G, planted)
        assert len(planted) == k == domination_number(G)


def test_both_libraries_get_the_same_planted_instance():
    G, planted = planted_four_claw_free_graph(40, 3, seed=1)
    H, same = planted_four_claw_free_graph(40, 3, seed=1, library="igraph")
    assert sorted(H.get_edgelist()) == sorted(G.edges) and same == planted
    assert has_claw(G)
    assert planted != planted_four_claw_free_graph(40, 3, seed=2)[1]


def test_the_planted_set_is_hidden_and_has_few_rivals():
    excess, solutions = [], []
    for seed in range(30):
        G, planted = planted_four_claw_free_graph(84, 3, seed=seed)
        classes = [list(G[guard]) for guard in sorted(G, key=G.degree)[:3]]
        assert all(len(planted.intersection(members)) == 1 for members in classes)
        mean = np.mean([G.degree[v] for members in classes for v in members])
        excess += [G.degree[v] - mean for v in planted]
        solutions.append(sum(dominates(G, nodes) for nodes in product(*classes)))
    assert np.mean(excess) == pytest.approx(0, abs=1)
    assert np.median(solutions) <= 4
