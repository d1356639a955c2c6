import math
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from nx_clawds.core.adapters import freeze
from nx_clawds.core.weights import read_weights


def read(values):
    G = nx.Graph()
    G.add_nodes_from((f"v{i}", {"w": value}) for i, value in enumerate(values))
    return read_weights(G, freeze(G), "w")


@pytest.mark.parametrize(
    ("values", "integers", "unit"),
    [
        ([], [], 1),
        ([0, 0], [0, 0], 1),
        ([6, 0, 9], [2, 0, 3], 3),
        ([2**52, 2**52 - 1], [2**52, 2**52 - 1], 1),
        ([10**400, 3 * 10**400], [1, 3], 10**400),
        ([2.0, np.int8(3), True], [2, 3, 1], 1),
        ([0.1, np.float32(0.2), Decimal("0.3"), Fraction(1, 2)], [1, 2, 3, 5], Fraction(1, 10)),
        ([1e-300, 3e-300], [1, 3], Fraction(1, 10**300)),
    ],
    ids=lambda value: str(value)[:20],
)
def test_whole_numbers_and_short_decimals_are_exact(values, integers, unit):
    weights = read(values)
    assert (weights.integers, weights.unit) == (integers, unit)


def test_other_weights_keep_twelve_digits_of_the_heaviest():
    values = [math.pi * 1000, math.e, 1e-20]
    weights = read(values)
    assert list(map(weights.unscale, weights.integers)) == [3141.59265359, 2.71828183, 0]


def test_many_weights_lose_digits_before_their_total_is_too_large():
    values = [9 + 1 / i for i in range(2, 12_000)]
    weights = read(values)
    assert sum(weights.integers) <= 2**53
    assert weights.unscale(sum(weights.integers)) == pytest.approx(sum(values), rel=1e-10)


def test_a_node_without_a_weight_weighs_one():
    G = nx.path_graph(3)
    G.nodes[1]["w"] = 5
    assert read_weights(G, freeze(G), "w").integers == [1, 5, 1]


@pytest.mark.parametrize(
    ("values", "k", "at_least", "at_most"),
    [
        ([2, 4], 3, 2, 1),
        ([2, 4], 4, 2, 2),
        ([2, 4], 4.000001, 3, 2),
        ([0.1, 0.2], 0, 0, 0),
        ([0.1, 0.2], 0.1 + 0.2, 3, 3),
        ([0.1, 0.2], 0.299999999, 3, 2),
        ([0.1, 0.2], 0.300000001, 4, 3),
        ([10**400, 3 * 10**400], 2 * 10**400, 2, 2),
    ],
    ids=lambda value: str(value)[:20],
)
def test_k_in_the_solvers_units(values, k, at_least, at_most):
    weights = read(values)
    assert weights.scale(k, at_least=True) == at_least
    assert weights.scale(k, at_least=False) == at_most


@pytest.mark.parametrize("k", [math.inf, 1e300, 10**400], ids=["inf", "float", "int"])
def test_a_huge_k_is_above_every_total_and_fits_a_machine_word(k):
    weights = read([2**52, 2**52 - 1])
    assert sum(weights.integers) < weights.scale(k, at_least=True) < 2**63


def test_rounding_never_makes_a_set_miss_its_own_total():
    rng = random.Random(0)
    for _ in range(200):
        values = [rng.random() for _ in range(rng.randint(1, 9))]
        weights, k = read(values), sum(values)
        total = sum(weights.integers)
        assert weights.scale(k, at_least=True) <= total <= weights.scale(k, at_least=False)
        assert weights.scale(k - 1e-9, at_least=False) < total
        assert weights.scale(k + 1e-9, at_least=True) > total


@pytest.mark.parametrize("value", [-1, -0.5, math.nan, math.inf, Decimal("NaN"), Decimal("Inf")])
def test_a_bad_weight_names_its_node(value):
    with pytest.raises(ValueError, match="'w' of node 'v1'"):
        read([1, value])


@pytest.mark.parametrize("value", ["3", None, [1], 1j])
def test_a_weight_that_is_no_number_names_its_node(value):
    with pytest.raises(TypeError, match="'w' of node 'v1'"):
        read([1, value])


def test_whole_weights_too_large_to_be_exact_are_refused():
    with pytest.raises(ValueError, match="too large"):
        read([2**53, 1])
