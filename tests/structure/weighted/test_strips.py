"""The strips and their dynamic program alone, with no kernelization before them."""

import random
from itertools import combinations, count, product

import networkx as nx
import pytest

import nx_clawds
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.kernels import native
from nx_clawds.structure.weighted import dynamic_program
from nx_clawds.structure.weighted.strips import heaviest_independent_set, strips
from tests import oracles
from tests.graphs import atlas, claw_free_atlas, claw_free_up_to, go_on, inner, line_graph, shuffled
from tests.seeds import random_weights, seeded, some
from tests.structure.independent_set import families
from tests.structure.independent_set.families import FAMILIES, solver_independence_number


def weight_found(G, weights):
    found = heaviest_independent_set(inner(G), weights, Budget())
    assert len(set(found)) == len(found) and oracles.is_independent(G, found)
    return oracles.weigh(weights, found)


def check_small(G, rng):
    G, weights = shuffled(G, rng.random()), random_weights(rng, len(G))
    assert weight_found(G, weights) == oracles.heaviest_independent_weight(G, weights)


def test_every_graph_of_up_to_7_vertices_with_claws_or_not():
    rng = random.Random(0)
    for G in [*atlas(), *claw_free_atlas() * 2]:
        check_small(G, rng)


@pytest.mark.slow
def test_every_claw_free_graph_of_up_to_9_vertices():
    rng = random.Random(0)
    for G in list(claw_free_up_to(9)) * 3:
        check_small(G, rng)


@seeded(150, 10_000)
def test_random_graphs_with_claws_or_not(rngs):
    for rng in rngs:
        G = nx_clawds.random_claw_free_graph(rng.randint(8, 30), hub_size=3, seed=rng)
        check_small(G, rng)
        u, v = rng.sample(list(G), 2)
        check_small(
            nx.symmetric_difference(G, nx.compose(nx.empty_graph(G), nx.Graph([(u, v)]))), rng
        )


def fuzzy_ring(seed, order=13, size=4):
    """The square of a cycle, blown up, with some of its longest edges made random."""
    rng = random.Random(seed)
    G = nx.lexicographic_product(nx.circulant_graph(order, [1, 2]), nx.complete_graph(size))
    for v in (v for v in range(order - 2) if v % 4 < 2):
        between = [((v, i), (v + 2, j)) for i, j in product(range(size), repeat=2)]
        G.remove_edges_from(some(rng, between, 0.5))
    return shuffled(G, seed)


@pytest.mark.slow
def test_a_ring_of_large_fuzzy_cliques_is_within_the_cap():
    G = fuzzy_ring(0, 28, 60)
    assert nx_clawds.is_claw_free(G)
    assert weight_found(G, [1] * len(G)) == len(nx_clawds.claw_free_independent_set(G))


@pytest.mark.parametrize("family", [*FAMILIES, fuzzy_ring])
@seeded(2, 60)
def test_families_against_cp_sat(family, rngs):
    for rng in rngs:
        G = family(rng.randrange(1000))
        low, high = rng.choice([(1, 100), (100, 110)])
        weights = [rng.randint(low, high) for _ in G]
        if nx.density(G) > 0.4:
            optimum = oracles.weigh(weights, oracles.heaviest_independent_set(G, weights))
        else:
            optimum = solver_independence_number(G, weights)
        assert weight_found(G, weights) == optimum


@pytest.mark.parametrize("family", FAMILIES)
@seeded(4, 200)
def test_the_cliques_are_cliques_and_no_strip_meets_three(family, rngs):
    """Many faults here would only slow the search down, so values do not show them."""
    for rng in rngs:
        G = family(rng.randrange(1000))
        parts, cliques = native.strip_decomposition(inner(G), go_on)
        part_of = {v: i for i, part in enumerate(parts) for v in part}
        assert sorted(part_of) == sorted(G) and sum(map(len, parts)) == len(G)
        for u, v in combinations(G, 2):
            shares_one = bool({*cliques[u]} & {*cliques[v]} - {-1})
            assert shares_one <= G.has_edge(u, v) <= (shares_one or part_of[u] == part_of[v])
        assert all(len({c for v in part for c in cliques[v]} - {-1}) <= 2 for part in parts)


@pytest.mark.parametrize(
    "root", [nx.complete_graph(40), nx.grid_2d_graph(9, 9), nx.complete_bipartite_graph(2, 50)]
)
def test_a_line_graph_gives_back_its_root(root):
    found = strips(inner(shuffled(line_graph(root))), Budget())
    assert [len(strip.vertices) for strip in found] == [1] * root.size()
    assert nx.is_isomorphic(nx.Graph(tuple(strip.ends) for strip in found), root)


def test_no_strip_of_a_composition_grows():
    G = families.strips(0, 200)
    assert max(len(strip.vertices) for strip in strips(inner(G), Budget())) <= 30


def test_a_strip_with_three_ends_leaves_the_graph_whole():
    G = nx.Graph([(0, 1), (0, 2), (0, 3), (1, 4), (2, 5), (3, 6)])
    assert [(len(vertices), ends) for vertices, ends in strips(inner(shuffled(G)), Budget())] == [
        (7, {})
    ]


def test_a_long_strip_needs_no_recursion():
    assert weight_found(nx.circulant_graph(9001, [1, 2]), [3] * 9001) == 9000


def test_a_wide_graph_is_given_up():
    G = nx.random_regular_graph(3, 300, seed=0)
    assert heaviest_independent_set(inner(shuffled(G)), [1] * 300, Budget()) is None


def test_the_cap_on_memory(monkeypatch):
    G = nx.circulant_graph(99, range(1, 9))
    assert weight_found(G, [1] * 99) == 11
    monkeypatch.setattr(dynamic_program, "_MOST_HELD", 10)
    assert heaviest_independent_set(inner(G), [1] * 99, Budget()) is None


def test_the_budget_is_asked_throughout(monkeypatch):
    graph, checks = inner(nx.circulant_graph(500, [1, 2])), count()

    def check(budget):
        if next(checks) > 1500:
            raise OutOfTime

    monkeypatch.setattr(Budget, "check", check)
    with pytest.raises(OutOfTime):
        heaviest_independent_set(graph, [1] * 500, Budget())
