"""``minimum_maximal_matching`` with weights on the edges."""

import random
from fractions import Fraction
from itertools import combinations

import igraph
import networkx as nx
import numpy as np
import pytest

from nx_clawds import TimeLimitExceeded, minimum_maximal_matching
from nx_clawds.core.adapters import freeze
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.problems import covering
from nx_clawds.engine.problems.weighted_matching import reduce_twins
from nx_clawds.kernels import native
from nx_clawds.matching import _search
from tests import oracles
from tests.engine.lists import complete, only
from tests.graphs import atlas, inner, shuffled
from tests.seeds import random_weights, seeded, some


def with_weights(G, weights):
    H = nx.empty_graph(G)
    H.add_weighted_edges_from(((*e, w) for e, w in zip(G.edges, weights, strict=True)), "w")
    return H


def weigh(G, pairs):
    return sum(Fraction(str(G.edges[pair]["w"])) for pair in pairs)


def maximal_matchings(edges, passed=()):
    """Each takes or passes the first edge. One that was passed must be touched later."""
    if not edges:
        yield from [] if passed else [[]]
        return
    first, *rest = edges
    apart = [[e for e in some if set(e).isdisjoint(first)] for some in (rest, passed)]
    yield from ([first, *others] for others in maximal_matchings(*apart))
    yield from maximal_matchings(rest, [*passed, first])


def by_brute_force(G):
    return min(weigh(G, matching) for matching in maximal_matchings(list(G.edges)))


def by_cp_sat(G):
    edges = list(G.edges)
    pairs = combinations(range(len(edges)), 2)
    touching = [(i, j) for i, j in pairs if set(edges[i]) & set(edges[j])]
    costs = [G.edges[edge]["w"] for edge in edges]
    return oracles.cheapest_by_cp_sat(costs, oracles.edge_neighbourhoods(G), touching)


def check(G, optimum, convert=lambda G: G, **keywords):
    given = convert(G)
    for k in None, optimum:
        found = minimum_maximal_matching(given, k, weight="w", **keywords)
        assert oracles.is_maximal_matching(G, found) and weigh(G, found) == optimum
    if optimum:
        assert minimum_maximal_matching(given, optimum - 1, weight="w", **keywords) is None


def with_hubs(rng):
    """A few hubs, with leaves and other twins."""
    G = nx.gnm_random_graph(6, rng.randint(2, 7), seed=rng)
    for _ in range(rng.randint(1, 2)):
        hubs = rng.sample(range(len(G)), rng.randint(1, 3))
        twins = range(len(G), len(G) + rng.randint(1, 4))
        G.add_edges_from((hub, twin) for hub in hubs for twin in twins)
    return with_weights(G := shuffled(G, rng.random()), random_weights(rng, G.size()))


@pytest.mark.parametrize("convert", [nx.Graph, igraph.Graph.from_networkx])
def test_every_small_graph(convert):
    rng = random.Random(0)
    for G in atlas():
        G = with_weights(G, random_weights(rng, G.size()))
        check(G, by_brute_force(G), convert, workers=1)


def test_an_edge_dominating_set_may_be_lighter():
    """The two middle edges dominate the path, but they touch."""
    G = with_weights(nx.path_graph(5), [9, 1, 1, 9])
    assert weigh(G, minimum_maximal_matching(G, weight="w")) == 10


@seeded(60, 2000)
def test_the_rule_for_twins_alone(rngs):
    reduced = 0
    for rng in rngs:
        G = with_hubs(rng)
        edges = inner(G).edges()
        forced, needless = reduce_twins(inner(G), [G.edges[e]["w"] for e in edges], Budget())
        rest = list(maximal_matchings([e for i, e in enumerate(edges) if i not in needless]))
        assert all(oracles.is_maximal_matching(G, matching) for matching in rest)
        assert all(forced <= {v for edge in matching for v in edge} for matching in rest)
        assert min(weigh(G, matching) for matching in rest) == by_brute_force(G)
        reduced += bool(needless)
    assert reduced > 10


@pytest.mark.parametrize("degree", [12, 13, 14, 25, 26, 150, 170])
def test_the_program_lets_a_hub_have_one_edge(degree):
    """Each spoke gains, so without the groups' conflicts an optimum would take several."""
    rng = random.Random(degree)
    gains = rng.sample(range(1, 1000), degree)
    star = Graph(degree + 1, [(0, v + 1) for v in range(degree)])
    program = native.exact_matching_program(star, [-gain for gain in gains], [])
    rows = [program.coverers(e) for e in range(program.elements)]
    assert oracles.cheapest_by_cp_sat(program.costs, rows, program.conflicts.edges()) == -max(gains)


@pytest.mark.parametrize("method", complete(covering.CONFLICT_METHODS), ids=lambda m: m.name)
@pytest.mark.usefixtures("no_one_word_search")
def test_each_method_alone(method):
    for seed in range(3):
        rng = random.Random(seed)
        G = nx.random_regular_graph(3, 12, seed)
        G = with_weights(G, [rng.randint(8, 11) for _ in G.edges])
        with only(method):
            check(G, by_brute_force(G), time_limit=60)


@seeded(6, 200)
def test_larger_graphs_against_cp_sat(rngs):
    for rng in rngs:
        G = nx.barabasi_albert_graph(35, rng.randint(1, 2), seed=rng)
        G.add_edges_from((0, v) for v in rng.sample(range(1, 35), 15))
        G = with_weights(G, [rng.randint(0, 30) for _ in G.edges])
        check(G, by_cp_sat(G), workers=rng.randint(1, 2))


@seeded(40, 1000)
def test_rounded_weights_meet_k_in_the_callers_own_numbers(rngs):
    for rng in rngs:
        G = nx.gnm_random_graph(7, 9, seed=rng)
        G = with_weights(G, [rng.randint(1, 2) + Fraction(rng.random()) / 10**15 for _ in G.edges])
        optimum = by_brute_force(G)
        assert weigh(G, minimum_maximal_matching(G, optimum, weight="w")) == optimum
        assert minimum_maximal_matching(G, optimum - Fraction(1, 10**40), weight="w") is None


def awkward_weights(rng, count):
    """Zeros, and up to three magnitudes that no common scale makes small integers."""
    sizes = rng.sample([Fraction(1, 10**30), Fraction(1, 7), 1, 2**53, 10**40], rng.randint(1, 3))
    noise = rng.choice([Fraction(1, 10**25), Fraction(1, 10**13), 1])
    return [
        rng.choice(sizes) * rng.randint(0, 3) * (1 + noise * Fraction(rng.random()))
        for _ in range(count)
    ]


@seeded(150, 5000)
def test_weights_of_any_magnitude(rngs):
    for rng in rngs:
        G = nx.gnm_random_graph(rng.randint(4, 8), rng.randint(3, 11), seed=rng)
        G = with_weights(G, awkward_weights(rng, G.size()))
        optimum, found = by_brute_force(G), minimum_maximal_matching(G, weight="w")
        assert weigh(G, found) <= optimum * (1 + Fraction(1, 10**8))
        assert weigh(G, minimum_maximal_matching(G, optimum, weight="w")) == optimum
        if optimum:
            assert minimum_maximal_matching(G, optimum - Fraction(1, 10**99), weight="w") is None


@seeded(150, 5000)
def test_a_part_of_the_search_after_a_near_miss_keeps_to_its_choices(rngs):
    """It may miss k by the rounding error, but it misses no matching that meets k."""
    for rng in rngs:
        frozen = freeze(G := nx.gnm_random_graph(7, rng.randint(5, 11), seed=rng))
        edges, weights = frozen.graph.edges(), awkward_weights(rng, G.size())
        matchings = [set(map(edges.index, each)) for each in maximal_matchings(edges)]
        included = some(rng, rng.choice(matchings), 0.5)
        excluded = some(rng, set(range(len(edges))).difference(included), 0.2)
        allowed = [M for M in matchings if M.issuperset(included) and M.isdisjoint(excluded)]
        k = oracles.weigh(weights, rng.choice(matchings))
        if (found := _search(frozen, weights, Budget(), k, included, excluded)) is None:
            assert all(oracles.weigh(weights, M) > k for M in allowed)
        else:
            assert (found := set(map(edges.index, found))) in allowed
            assert oracles.weigh(weights, found) <= k * (1 + Fraction(1, 10**8))


def test_the_held_edges_alone_may_weigh_exactly_k():
    edges, weights = {(0, 1), (2, 3), (4, 5)}, [3**50, 3**50 + 1, 2**80]  # they must be rounded
    frozen = freeze(nx.Graph(sorted(edges)))
    assert _search(frozen, weights, Budget(), sum(weights), [0, 1, 2], []) == edges
    assert _search(frozen, weights, Budget(), sum(weights) - 1, [0, 1, 2], []) is None


@pytest.mark.usefixtures("no_one_word_search")
@seeded(15, 500)
def test_a_forced_hub_that_keeps_over_13_edges(rngs):
    """Its two leaves force it, and its other neighbours are no twins."""
    for rng in rngs:
        G = nx.star_graph(spokes := rng.randint(17, 30))
        G.add_edges_from((v, spokes + 1 + i) for v in range(3, spokes + 1) for i in bits_of(v))
        G = shuffled(G, rng.random())
        G = with_weights(G, [rng.choice([0, rng.randint(1, 30)]) for _ in G.edges])
        check(G, by_cp_sat(G), workers=1)


def bits_of(number):
    return [i for i in range(number.bit_length()) if number >> i & 1]


def test_a_heavy_edge_does_not_blur_the_light_ones():
    G = with_weights(nx.path_graph(6), [1 / 3, 1 / 7, 1e30 / 7, 1 / 11, 1 / 13])
    assert minimum_maximal_matching(G, weight="w") == {(1, 2), (4, 5)}


def test_the_lightest_of_parallel_edges_counts():
    G = nx.MultiGraph([(0, 1, {"w": 5}), (0, 1, {"w": 1}), (1, 2, {"w": 2}), (2, 2, {"w": 0})])
    assert minimum_maximal_matching(G, weight="w") == {(0, 1)}


def test_the_entries_of_a_matrix_are_its_weights():
    G = with_weights(nx.path_graph(4), [0.1, 0.4, 0.2])
    matrix = nx.to_numpy_array(G, weight="w")
    assert minimum_maximal_matching(matrix, 0.3, weight="weight") == {(0, 1), (2, 3)}


def test_durations_take_a_duration_for_k():
    G = with_weights(nx.path_graph(4), np.array([1, 5, 1], "timedelta64[ns]"))
    assert minimum_maximal_matching(G, np.timedelta64(2, "ns"), weight="w") == {(0, 1), (2, 3)}
    assert minimum_maximal_matching(G, np.timedelta64(1, "ns"), weight="w") is None


def test_a_missing_weight_is_an_error_that_names_the_edge():
    with pytest.raises(ValueError, match=r"\(1, 2\) has no 'w'"):
        minimum_maximal_matching(nx.Graph([(0, 1, {"w": 1}), (1, 2)]), weight="w")


def test_a_time_limit_leaves_a_matching_and_a_bound_in_the_callers_units():
    G, rng = nx.random_regular_graph(5, 1000, seed=1), random.Random(1)
    G = with_weights(G, [rng.randint(10, 12) / 100 for _ in G.edges])
    with pytest.raises(TimeLimitExceeded) as caught:
        minimum_maximal_matching(G, weight="w", time_limit=0.1)
    assert oracles.is_maximal_matching(G, caught.value.best)
    assert 20 < caught.value.bound < weigh(G, caught.value.best) < 60
