import math
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import given

import nx_clawds
from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph
from nx_clawds.fpt import clique
from tests.graphs import atlas, claw_free_up_to, graphs, inner
from tests.oracles import clique_number, has_claw, is_clique


def solve(G, t, k=None, budget=None):
    bounds = Maximum([], len(G), k)
    clique.solve(inner(G), t, bounds, budget or Budget())
    assert bounds.settled
    assert is_clique(G, bounds.best)
    return bounds


def check(G, t):
    omega = clique_number(G)
    best = solve(G, t)
    assert best.value == best.bound == omega
    for k in {0, 1, 2, max(omega - 1, 0), omega, omega + 1, 10**30}:
        bounds = solve(G, t, k)
        assert bounds.meets_k == (k <= omega)
        assert bounds.value <= omega <= bounds.bound


def cone(G):
    """G with a new last vertex that sees all others."""
    return nx.complement(nx.disjoint_union(nx.complement(G), nx.empty_graph(1)))


@pytest.mark.parametrize("t", [1, 2, 3, 4, 5, 10**30])
def test_small_graphs(t):
    for G in atlas():
        if not has_claw(G, min(t, 8)):
            check(G, t)


@pytest.mark.slow
@pytest.mark.parametrize("t", [3, 4, 5])
def test_every_claw_free_graph_of_up_to_nine_vertices(t):
    for G in claw_free_up_to(9):
        check(G, t)


@given(graphs(max_order=14))
def test_random_graphs_with_their_least_t(G):
    check(G, next(t for t in range(1, 15) if not has_claw(G, t)))


@pytest.mark.parametrize("t", [3, 4, 5])
@pytest.mark.parametrize("n", [15, 22, 30, 40])
def test_agrees_with_auto(n, t):
    for seed in range(3):
        G = nx_clawds.random_t_claw_free_graph(n, t, hub_size=4 + 3 * seed, seed=seed)
        check(G, t)
        omega = len(nx_clawds.t_claw_free_clique(G, t=t))
        assert len(nx_clawds.t_claw_free_clique(G, t=t, method="fpt")) == omega
        assert is_clique(G, nx_clawds.t_claw_free_clique(G, omega, t=t, method="fpt"))
        assert nx_clawds.t_claw_free_clique(G, omega + 1, t=t, method="fpt") is None


@pytest.mark.parametrize(("t", "k"), [(2, 2), (2, 5), (3, 2), (3, 3), (3, 4), (4, 3), (5, 3)])
def test_ramsey_on_every_neighbourhood_of_just_the_high_degree(t, k):
    degree = math.comb(k + t - 3, t - 1)
    cones = [cone(G) for G in atlas() if len(G) == degree and not has_claw(cone(G), t)]
    assert cones
    for G in cones:
        found = clique.ramsey_clique(inner(G), degree, t, k, Budget())
        assert len(set(found)) == k and is_clique(G, found)


@pytest.mark.parametrize(("t", "k"), [(3, 5), (3, 9), (4, 5), (5, 5)])
def test_a_high_degree_needs_no_search(t, k, monkeypatch):
    monkeypatch.delattr(clique, "clique_among")
    degree = math.comb(k + t - 3, t - 1)
    for seed in range(10):
        G = nx.gnp_random_graph(degree, 0.2, seed=seed)
        for u, v in combinations(G, 2):
            if u % (t - 1) == v % (t - 1):
                G.add_edge(u, v)
        assert solve(cone(G), t, k).value >= k


@pytest.mark.parametrize("t", [3, 4])
def test_a_degree_one_too_low_is_searched(t):
    """Ramsey's bound for triangles is t, and the centre of a star with t − 1 leaves is in none."""
    assert not solve(nx.star_graph(t - 1), t, 3).meets_k


def test_the_five_wheel_is_just_below_the_high_degree():
    assert not solve(nx.wheel_graph(6), 3, 4).meets_k


def test_a_claw_is_an_error_and_never_a_clique():
    with pytest.raises(AssertionError, match="lem:clique-fpt"):
        solve(nx.star_graph(5), 3, 3)


def test_a_large_clique_needs_no_recursion():
    graph = Graph(1100, list(combinations(range(1100), 2)))
    assert len(clique.clique_among(graph, list(range(1100)), 1100, Budget())) == 1100


@pytest.mark.parametrize("k", [None, 4, 10_000])
def test_a_huge_t_on_a_large_wheel(k):
    assert solve(nx.wheel_graph(20_000), 10**100, k).bound < (k or 4)


def test_the_budget_stops_the_search():
    with pytest.raises(OutOfTime):
        solve(nx.cycle_graph(9), 3, budget=Budget(0))


def test_time_limit_leaves_both_bounds():
    G = nx.gnp_random_graph(300, 0.9, seed=0)
    with pytest.raises(nx_clawds.TimeLimitExceeded) as stop:
        nx_clawds.t_claw_free_clique(G, t=300, method="fpt", time_limit=0.2)
    assert is_clique(G, stop.value.best)
    assert 0 < len(stop.value.best) < stop.value.bound
