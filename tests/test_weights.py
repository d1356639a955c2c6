"""Weights of any size, through the public functions, against brute force in fractions."""

import math
import warnings
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction
from functools import partial

import igraph
import networkx as nx
import numpy as np
import pytest
from networkx.algorithms import approximation

from nx_clawds import (
    all_minimum_dominating_sets,
    maximum_clique,
    maximum_independent_set,
    minimum_dominating_set,
)
from nx_clawds.core import scaling
from nx_clawds.engine.methods.or_tools import Model
from tests import oracles
from tests.engine.alone import without_cover_reductions, without_kernelization
from tests.engine.lists import LISTS, complete, only, uses_cp_sat
from tests.graphs import shuffled
from tests.kinds import with_weights
from tests.questions import choices, dominating_sets, random_choices, random_question
from tests.seeds import seeded
from tests.test_long_runs import ending_at

#: The documented error of rounding is about 1e-9 of the optimum.
ERROR = Fraction(2, 10**9)
#: A float sum of these few weights may be off by half of this, and k gives way by as much again.
FLOAT_ERROR = Fraction(20, 2**53)
HEAVIEST = {maximum_clique: oracles.is_clique, maximum_independent_set: oracles.is_independent}
vertex_cover = partial(approximation.min_weighted_vertex_cover, backend="clawds")


def forbidden_node():
    G = nx.Graph([("hub", "a"), ("hub", "b"), ("hub", "c"), ("x", "y")])
    costs = {"hub": 4.5, "a": 0.25, "b": 0.25, "c": 0.25, "x": 0.5, "y": 1e15}
    nx.set_node_attributes(G, costs, "cost")
    return G


def test_a_huge_cost_forbids_a_node_and_rounds_nothing_away():
    G, best = forbidden_node(), {"a", "b", "c", "x"}
    assert minimum_dominating_set(G, weight="cost") == best
    assert minimum_dominating_set(G, 1, weight="cost") is None
    assert list(all_minimum_dominating_sets(G, weight="cost")) == [best]
    assert vertex_cover(G, "cost") == best


@pytest.mark.parametrize("huge", [1e15, math.pi * 1e20])
def test_rounding_never_lets_a_forbidden_node_in(huge):
    """The centre alone would dominate. It must not pass for a node that weighs about ``k``."""
    leaves = [1 / 3, 2 / 7, 2 / 11]
    G = with_weights(nx.star_graph(3), [huge, *leaves])
    assert minimum_dominating_set(G, 0.5, weight="w") is None
    assert minimum_dominating_set(G, sum(leaves), weight="w") == {1, 2, 3}
    assert list(all_minimum_dominating_sets(G, weight="w")) == [{1, 2, 3}]
    assert minimum_dominating_set(G, weight="w") == vertex_cover(G, "w") == {1, 2, 3}


def test_a_huge_value_rounds_nothing_away_in_a_maximum():
    G = forbidden_node()
    for function, H in ((maximum_independent_set, G), (maximum_clique, nx.complement(G))):
        H.add_nodes_from(G.nodes.items())
        assert function(H, weight="cost") == {"hub", "y"}
        assert function(H, 10**15 + Fraction(9, 2), weight="cost") == {"hub", "y"}
        assert function(H, 10**15 + 5, weight="cost") is None


@pytest.mark.parametrize("number", [float, np.float32, np.float64, Decimal, Fraction])
def test_k_takes_every_type_of_weight(number):
    G = forbidden_node()
    assert minimum_dominating_set(G, number("1.25"), weight="cost") == {"a", "b", "c", "x"}
    assert minimum_dominating_set(G, number("1.125"), weight="cost") is None
    assert maximum_clique(G, number("4.75"), weight="cost", exclude="y") is not None
    assert maximum_clique(G, number("4.875"), weight="cost", exclude="y") is None


@pytest.mark.parametrize("k", [Decimal("NaN"), Decimal("sNaN"), Decimal(-1), Decimal("-Inf")])
def test_a_bad_decimal_k(k):
    with pytest.raises(ValueError, match=r"^k must be"):
        minimum_dominating_set(forbidden_node(), k, weight="cost")


@pytest.mark.parametrize("k", [math.inf, Decimal("Inf")])
def test_an_infinite_k(k):
    G = with_weights(nx.path_graph(3), [math.pi, math.e, 1e-9 / 3])
    assert oracles.dominates(G, minimum_dominating_set(G, k, weight="w"))
    assert maximum_clique(G, k, weight="w") is None


def test_a_set_meets_a_k_that_is_far_below_the_rounding_error():
    heavy = [1e15 / 3, 1e15 / 7, 1e15 / 11, 1e15 / 13]
    G = nx.Graph([(0, 1), (0, 2), (0, 3), (4, 5), (6, 7)])
    assert maximum_clique(with_weights(G, [1, 1, 1, 1, *heavy]), 100, weight="w") <= {4, 5, 6, 7}


@pytest.mark.parametrize("number", [float, np.float32, np.float64, np.longdouble, Decimal])
def test_a_huge_float_counts_as_the_decimal_that_it_prints_as(number):
    G = nx.disjoint_union(nx.star_graph(3), nx.empty_graph(3))
    G = with_weights(G, [9, 1, 1, 1, *map(number, ["2e30", "2e30", "3e30"])])
    assert minimum_dominating_set(G, weight="w") == {1, 2, 3, 4, 5, 6}
    G = with_weights(nx.path_graph(3), [*map(number, ["1e23", "3e23", "2e23"])])
    assert sorted(map(sorted, all_minimum_dominating_sets(G, weight="w"))) == [[0, 2], [1]]
    assert maximum_independent_set(G, 3 * 10**23, weight="w") in ({0, 2}, {1})
    assert maximum_independent_set(G, 3 * 10**23 + 1, weight="w") is None


def test_included_nodes_round_nothing_away():
    G = nx.disjoint_union(nx.star_graph(3), nx.empty_graph(3))
    G = with_weights(G, [9, 1, 1, 1, *(a * 10**20 + 1 for a in (2, 3, 4))])
    assert list(all_minimum_dominating_sets(G, weight="w", include=[4, 5, 6])) == [set(G) - {0}]


def test_floats_meet_the_integer_that_they_add_up_to():
    G = with_weights(nx.path_graph(3), [1 / 3, 0.5**0.5, 2 / 3])
    assert maximum_independent_set(G, 1, weight="w") == {0, 2}
    assert maximum_independent_set(G, Fraction(1), weight="w") is None


@pytest.mark.parametrize("solve", [minimum_dominating_set, maximum_independent_set])
def test_a_time_limit_among_near_misses_leaves_a_set_and_a_true_bound(solve):
    """Each of the 2^40 sets with a node from each edge has the same total."""
    values = [1 / math.sqrt(2 + v // 2) for v in range(80)]
    G = with_weights(nx.Graph((v, v + 1) for v in range(0, 80, 2)), values)
    optimum = sum(Fraction(str(w)) for w in values[::2])
    sign = 1 if solve is minimum_dominating_set else -1
    error = ending_at(300, partial(solve, G, optimum - Fraction(sign, 10**30), weight="w"))
    assert len(error.best) == 40 and sign * error.bound <= sign * optimum


def test_a_bound_beyond_the_floats_is_an_integer():
    G = nx.gnp_random_graph(80, 0.1, seed=1)
    G = with_weights(G, [10**400 // (v + 7) for v in G])
    error = ending_at(0, partial(minimum_dominating_set, G, weight="w"))
    assert 10**398 < error.bound <= sum(G.nodes[v]["w"] for v in error.best)


# Each family gives n weights. The first five must be exact.


def just_under_the_limit(rng, n):
    return [2**53 // max(n, 1) - rng.randint(0, 3) for _ in range(n)]


def short_decimals(rng, n):
    return [rng.choice([float, Decimal, Fraction])(f"{rng.randint(0, 30)}e-2") for _ in range(n)]


def small_fractions(rng, n):
    return [Fraction(rng.randint(0, 3), rng.choice([1, 3, 7])) for _ in range(n)]


def quarters_and_huge_ones(rng, n):
    return [rng.choice([0, 0.25, 0.5, 4.5, 1e15, 2e15, 10**30]) for _ in range(n)]


def thirty_orders_of_magnitude(rng, n):
    return [rng.choice([0, 1, 1, 1]) * 10 ** rng.uniform(-15, 15) for _ in range(n)]


def random_and_huge_ones(rng, n):
    huge = rng.choice([1e3, 1e15, math.pi * 1e20])
    return [rng.choice([rng.random(), rng.random(), 1 / 3, 0, huge]) for _ in range(n)]


def huge_floats(rng, n):
    return [rng.choice([1, 9, 2e30, 3e30, 5e30, np.float64(1e60)]) for _ in range(n)]


def tiers_and_near_ties(rng, n):
    light = [Fraction(rng.randint(1, 3), 3) + Fraction(rng.randrange(9), 10**25) for _ in range(n)]
    return [rng.choice([w, w, 10**40, 10**40 * w, 1e15 / 7]) for w in light]


def just_over_the_limit(rng, n):
    return [rng.choice([rng.randrange(2**54), 2**53, 1]) for _ in range(n)]


EXACT = [just_under_the_limit, short_decimals, small_fractions, quarters_and_huge_ones, huge_floats]
ROUNDED = [
    thirty_orders_of_magnitude,
    random_and_huge_ones,
    tiers_and_near_ties,
    just_over_the_limit,
]


class Weights:
    def __init__(self, rng, G):
        family = rng.choice(EXACT + 2 * ROUNDED)
        self.values = family(rng, len(G))
        self.graph = with_weights(G, self.values)
        self.error = 0 if family in EXACT else ERROR
        self._exact = [Fraction(str(w)) for w in self.values]

    def total(self, nodes):
        return sum(self._exact[v] for v in nodes)

    def float_total(self, nodes):
        return sum(float(self.values[v]) for v in nodes)

    def check(self, solve, sets, sign):
        """``sign`` is 1 for a minimum, and -1 for a maximum."""
        if not sets:
            assert solve() is None and solve(1) is None
            return
        best = min(sets, key=lambda nodes: sign * self.total(nodes))
        optimum = self.total(best)
        found = solve()
        assert found in sets and abs(self.total(found) - optimum) <= self.error * optimum
        for k in optimum, self.total(max(sets, key=len)), self.total(min(sets, key=len)):
            found = solve(Fraction(k))
            assert found in sets and sign * self.total(found) <= sign * k
        whole = sign * math.ceil(sign * optimum)
        for k in whole, Decimal(whole):
            found = solve(k)
            assert found in sets and sign * (self.total(found) - whole) <= whole * FLOAT_ERROR
        if any(isinstance(w, float) for w in self.values):
            found = solve(self.float_total(best))
            assert found in sets and abs(self.total(found) - optimum) <= FLOAT_ERROR * optimum
        if optimum:
            for miss in (Fraction(1, 10**90), Fraction(1, 10**13), Fraction(1, 3)):
                assert solve(optimum * (1 - sign * miss)) is None


@seeded(400, 20_000)
def test_a_lightest_dominating_set_and_all_of_them(rngs):
    for rng in rngs:
        G, keywords = random_question(rng, most=7)
        keywords = rng.choice([keywords, {name: keywords[name] for name in ("kind", "directed")}])
        weights, sets = Weights(rng, G), dominating_sets(G, **keywords)
        weights.check(
            partial(minimum_dominating_set, weights.graph, weight="w", **keywords), sets, 1
        )
        most = min(map(weights.total, sets), default=0) * (1 + weights.error)
        light = {nodes for nodes in sets if weights.total(nodes) <= most}
        listed = list(
            map(frozenset, all_minimum_dominating_sets(weights.graph, weight="w", **keywords))
        )
        assert len(set(listed)) == len(listed) and bool(listed) == bool(light)
        assert set(listed) <= light if weights.error else set(listed) == light


@pytest.mark.parametrize("function", HEAVIEST)
@seeded(200, 10_000)
def test_a_heaviest_set(function, rngs):
    for rng in rngs:
        G = nx.gnp_random_graph(rng.randint(1, 8), rng.uniform(0.2, 0.8), seed=rng)
        weights, keywords = Weights(rng, G), random_choices(rng, G)
        sets = [nodes for nodes in choices(G, **keywords) if HEAVIEST[function](G, nodes)]
        weights.check(partial(function, weights.graph, weight="w", **keywords), sets, -1)


@seeded(200, 10_000)
def test_a_lightest_vertex_cover(rngs):
    for rng in rngs:
        G = nx.gnp_random_graph(rng.randint(1, 7), rng.random(), rng, directed=rng.random() < 0.3)
        G.add_edges_from((v, v) for v in list(G) if rng.random() < 0.1)
        weights = Weights(rng, G)
        least = min(weights.total(C) for C in oracles.subsets(G) if oracles.covers(G.edges, C))
        found = vertex_cover(weights.graph, "w")
        assert oracles.covers(G.edges, found)
        assert weights.total(found) <= least * (1 + weights.error)


@contextmanager
def on_cp_sat(method):
    """Nothing is reduced, no first bound is of use, and the one method must run."""
    runs, minimize = [], Model.minimize
    with pytest.MonkeyPatch.context() as patch, without_kernelization(), only(method):
        patch.setattr(Model, "minimize", lambda *a, **k: runs.append(minimize(*a, **k)))
        with without_cover_reductions():
            yield
    assert runs


def solvers(name):
    return [
        pytest.param(name, m, id=f"{name} {m.name}")
        for m in complete(LISTS[name])
        if uses_cp_sat(m)
    ]


@pytest.mark.parametrize(
    ("name", "method"),
    [
        *solvers("covering.METHODS"),
        *solvers("covering.CONFLICT_METHODS"),
        *solvers("kinds.clique.METHODS"),
        *solvers("independent_set.METHODS"),
    ],
)
@seeded(15, 1500)
def test_cp_sat_whose_bounds_are_doubles(name, method, rngs):
    kind = {"covering.CONFLICT_METHODS": "independent", "kinds.clique.METHODS": "clique"}.get(
        name, "plain"
    )
    with on_cp_sat(method):
        for rng in rngs:
            G = shuffled(nx.random_regular_graph(4 if kind == "clique" else 3, 8, rng))
            weights = Weights(rng, G)
            if name.startswith("independent_set"):
                sets = [nodes for nodes in choices(G) if oracles.is_independent(G, nodes)]
                solve, sign = maximum_independent_set, -1
            else:
                sets = dominating_sets(G, kind)
                solve, sign = partial(minimum_dominating_set, kind=kind), 1
            weights.check(partial(solve, weights.graph, weight="w", workers=1), sets, sign)


@seeded(60, 3000)
def test_the_bound_at_a_time_limit_is_in_the_callers_units(rngs):
    stops = 0
    for rng in rngs:
        G = nx.gnp_random_graph(7, 0.4, seed=rng)
        weights, subsets = Weights(rng, G), choices(G)
        for solve, is_valid, sign in (
            (minimum_dominating_set, oracles.dominates, 1),
            (vertex_cover, lambda G, nodes: oracles.covers(G.edges, nodes), 1),
            (maximum_independent_set, oracles.is_independent, -1),
        ):
            best = min(sign * weights.total(nodes) for nodes in subsets if is_valid(G, nodes))
            if error := ending_at(rng.randrange(3), partial(solve, weights.graph, weight="w")):
                stops += 1
                assert is_valid(G, error.best)
                assert sign * Fraction(str(error.bound)) <= best
    assert stops > 5


@pytest.mark.parametrize(
    "function", [minimum_dominating_set, vertex_cover, maximum_clique, maximum_independent_set]
)
def test_weights_that_no_scale_fits_name_the_lightest_and_the_heaviest(function, monkeypatch):
    monkeypatch.setattr(scaling, "LARGEST_TOTAL", 1000)
    G = with_weights(nx.cycle_graph(5), [math.pi, math.e, 0, 2**0.5, 3**0.5])
    with pytest.raises(ValueError, match=r"from 1\.41421 to 3\.14159"):
        function(G, weight="w")


WEIGHTED = [minimum_dominating_set, all_minimum_dominating_sets, vertex_cover, *HEAVIEST]


@pytest.mark.parametrize("function", WEIGHTED)
def test_an_attribute_that_no_node_has_warns_at_the_callers_line(function):
    G = forbidden_node()
    with pytest.warns(UserWarning, match="No node has .*'Cost'.* Did you mean 'cost'") as caught:
        found = function(G, weight="Cost")
    assert [warning.filename for warning in caught] == [__file__]
    assert len(list(found)) == len(list(function(G)))


def test_the_warning_says_if_the_edges_have_it():
    G = nx.Graph([(0, 1, {"length": 2})])
    for H in (G, igraph.Graph([(0, 1)], edge_attrs={"length": [2]})):
        with pytest.warns(UserWarning, match="weighs 1. The edges have it"):
            minimum_dominating_set(H, weight="length")
        with pytest.warns(UserWarning, match="'cost', so each weighs 1.$"):
            minimum_dominating_set(H, weight="cost")


def test_no_warning_if_one_node_has_it_or_there_is_none():
    G = nx.path_graph(3)
    G.nodes[1]["w"] = 3
    with warnings.catch_warnings(action="error"):
        assert minimum_dominating_set(G, weight="w") == {0, 2}
        assert minimum_dominating_set(nx.Graph(), weight="w") == set()
