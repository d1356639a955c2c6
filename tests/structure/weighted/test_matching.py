"""The blossom kernel against brute force and NetworkX, and its check against damaged proofs."""

import random
from functools import cache
from itertools import combinations, pairwise

import networkx as nx
import pytest

from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.kernels import native
from nx_clawds.structure.weighted.matching import (
    Dual,
    heaviest_matching,
    heaviest_maximum_matching,
    is_proven,
)
from tests.graphs import atlas, go_on
from tests.seeds import seeded

TOP = native.HEAVIEST_EDGE
RANGES = [(1, 1), (-2, 3), (1, 4), (1, 100), (100, 110), (2**53 - 9, 2**53)]


def brute_force(order, edges, weights, per_edge=0):
    """The best pair of ``per_edge`` times the size, and the weight."""

    @cache
    def best(left):
        if not left:
            return 0, 0
        v = min(left)
        options = [best(left - {v})]
        for edge, weight in zip(edges, weights, strict=True):
            if v in edge and left.issuperset(edge):
                size, total = best(left.difference(edge))
                options.append((size + per_edge, total + weight))
        return max(options)

    return best(frozenset(range(order)))


def weight_of(matched, edges, weights):
    assert len({v for e in matched for v in edges[e]}) == 2 * len(matched)
    return sum(weights[e] for e in matched)


def draw(rng, count, ranges=RANGES):
    low, high = rng.choice(ranges)
    return [rng.randint(low, high) for _ in range(count)]


def check_both(order, edges, weights):
    matched = heaviest_matching(order, edges, weights, Budget())
    assert (0, weight_of(matched, edges, weights)) == brute_force(order, edges, weights)
    matched = heaviest_maximum_matching(order, edges, weights, Budget())
    found = len(matched), weight_of(matched, edges, weights)
    assert found == brute_force(order, edges, weights, 1)


def test_every_graph_of_up_to_7_vertices():
    rng = random.Random(0)
    for G in atlas():
        check_both(len(G), list(G.edges), draw(rng, G.size()))


@seeded(100, 5000)
def test_small_multigraphs(rngs):
    for rng in rngs:
        order = rng.randint(2, 11)
        edges = [tuple(rng.sample(range(order), 2)) for _ in range(rng.randint(0, 3 * order))]
        check_both(order, edges, draw(rng, len(edges)))


def nested_blossoms(rng, order):
    """Points of the plane, where near ones gain most: blossoms nest, and are expanded again."""
    points = [complex(rng.gauss(0, 99), rng.gauss(0, 99)) for _ in range(order)]
    edges = [edge for edge in combinations(range(order), 2) if rng.random() < 0.7]
    return edges, [2000 - int(abs(points[u] - points[v])) for u, v in edges]


@seeded(30, 2000)
def test_larger_graphs_against_networkx(rngs):
    for rng in rngs:
        edges, weights = nested_blossoms(rng, order := rng.randint(10, 45))
        if rng.random() < 0.5:
            edges = rng.sample(edges, min(2 * order, len(edges)))
            weights = draw(rng, len(edges))
        G = nx.Graph((*edge, {"weight": w}) for edge, w in zip(edges, weights, strict=True))
        expected = sum(G.edges[edge]["weight"] for edge in nx.max_weight_matching(G))
        matched = heaviest_matching(order, edges, weights, Budget())
        assert weight_of(matched, edges, weights) == expected


@seeded(40, 3000)
def test_the_heaviest_weights_that_are_allowed(rngs):
    for rng in rngs:
        edges, weights = nested_blossoms(rng, order := rng.randint(10, 80))
        factor = TOP // max(weights)
        small = heaviest_matching(order, edges, weights, Budget())
        large = heaviest_matching(order, edges, [factor * w for w in weights], Budget())
        assert weight_of(large, edges, weights) == weight_of(small, edges, weights)
        weights = draw(rng, 10, [(-TOP, TOP), (TOP - 3, TOP)])
        edges = list(combinations(range(5), 2))
        matched = heaviest_matching(5, edges, weights, Budget())
        assert weight_of(matched, edges, weights) == brute_force(5, edges, weights)[1]


def test_blossoms_that_nest_as_deep_as_the_graph_is_large():
    order = 6001
    edges = [edge for v in range(1, order, 2) for edge in [(v, v + 1), (v - 1, v), (0, v + 1)]]
    weights = [10 * order - (max(edge) + 1) // 2 for edge in edges]
    matched, *dual = native.heaviest_matching(order, edges, weights, go_on)
    assert is_proven(edges, weights, matched, Dual(*dual)) and len(matched) == order // 2
    assert sum(stop - start for start, stop, _ in dual[2]) > order**2 / 10


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        ((-1, [], []), ValueError),
        ((2, [(0, 1)], []), ValueError),
        ((2, [(0, 2)], [1]), IndexError),
        ((2, [(0, 1)], [TOP + 1]), OverflowError),
        ((2, [(0, 1)], [-TOP - 1]), OverflowError),
        ((2, [(0, 1)], [2**128 + 1]), TypeError),
        ((2, [(0, 1)], [1.5]), TypeError),
    ],
)
def test_bad_input(arguments, error):
    with pytest.raises(error):
        native.heaviest_matching(*arguments, go_on)


def test_the_time_limit():
    edges = list(pairwise(range(20_000)))
    with pytest.raises(OutOfTime):
        heaviest_matching(20_000, edges, [1] * len(edges), Budget(0))


def test_a_wrong_answer_of_the_kernel_does_not_get_out(monkeypatch):
    kernel = native.heaviest_matching
    monkeypatch.setattr(native, "heaviest_matching", lambda *given: ([0], *kernel(*given)[1:]))
    with pytest.raises(AssertionError, match="failed its proof"):
        heaviest_matching(3, [(0, 1), (1, 2)], [1, 2], Budget())


PATH, TRIANGLE = [(0, 1), (1, 2), (2, 3)], [(0, 1), (1, 2), (0, 2)]


@pytest.mark.parametrize(
    ("edges", "weights", "matched", "dual"),
    [
        pytest.param(PATH, [1, 1, 1], [0, 1], Dual([1] * 4, [0, 1, 2, 3], []), id="no matching"),
        pytest.param(PATH, [1, 1, 1], [0, 0], Dual([1] * 4, [0, 1, 2, 3], []), id="an edge twice"),
        pytest.param(PATH, [1, 1, 1], [1], Dual([1] * 4, [0, 1, 2, 3], []), id="a gap"),
        pytest.param(PATH, [1, 1, 1], [1], Dual([0, 1, 1, 0], [0, 1, 2, 3], []), id="uncovered"),
        pytest.param(PATH[:1], [1], [], Dual([1, 1, -2], [0, 1, 2], []), id="a negative price"),
        pytest.param(PATH[:1], [1], [], Dual([1, 1], [0, 1], [(4, 6, -2)]), id="a negative z"),
        pytest.param(PATH[:1], [1], [], Dual([1, 1], [0, 1], [(6, 4, 2)]), id="a negative size"),
        pytest.param(PATH[:1], [1], [], Dual([0, 0], [0, 0], [(0, 1, 2)]), id="one place for two"),
        pytest.param(PATH[:1], [1], [], Dual([0, 0], [0, 1], [(0, 1, 2)]), id="ends too soon"),
        pytest.param(PATH[:1], [1], [], Dual([0, 0], [0, 1], [(1, 2, 2)]), id="starts too late"),
        pytest.param(
            PATH,
            [1, 1, 2],
            [2],
            Dual([0] * 4, [0, 1, 2, 3], [(0, 3, 2), (1, 4, 2)]),
            id="sets that cross",
        ),
    ],
)
def test_each_condition_of_the_check(edges, weights, matched, dual):
    assert is_proven(TRIANGLE, [1, 1, 1], [2], Dual([0, 0, 0], [2, 0, 1], [(0, 3, 2)]))
    assert not is_proven(edges, weights, matched, dual)


def is_feasible(edges, weights, dual):
    """The definition, with each set spelled out."""
    prices, places, blossoms = dual

    def paid(u, v):
        around = (z for a, b, z in blossoms if a <= places[u] < b and a <= places[v] < b)
        return prices[u] + prices[v] + sum(around)

    is_covered = all(paid(*edge) >= 2 * w for edge, w in zip(edges, weights, strict=True))
    return is_covered and min(prices) >= 0


@seeded(150, 5000)
def test_damage_that_keeps_the_bound(rngs):
    verdicts = []
    for rng in rngs:
        edges, weights = nested_blossoms(rng, order := rng.randint(5, 21))
        matched, prices, places, blossoms = native.heaviest_matching(order, edges, weights, go_on)
        for _ in range(5):
            dual, (u, v) = Dual(prices[:], places[:], blossoms), rng.sample(range(order), 2)
            if rng.random() < 0.5:
                dual.prices[u] += 1
                dual.prices[v] -= 1
            else:
                dual.places[u], dual.places[v] = places[v], places[u]
            verdicts.append(is_proven(edges, weights, matched, dual))
            assert verdicts[-1] == is_feasible(edges, weights, dual)
    assert 0 < sum(verdicts) < len(verdicts) / 2
