"""Domination within a total length, against brute force."""

import math
from decimal import Decimal
from fractions import Fraction
from itertools import combinations

import igraph
import networkx as nx
import numpy as np
import pytest
from click.testing import CliRunner
from scipy import sparse

from benchmarks.tables.lengths import lengths as benchmark
from nx_clawds import all_minimum_dominating_sets, minimum_dominating_set
from nx_clawds.core import verify
from nx_clawds.core.adapters import freeze
from nx_clawds.core.lengths import read_lengths
from nx_clawds.engine.portfolio import tuning
from tests.seeds import random_weights, seeded, some
from tests.streets import random_streets

SHAPES = {
    "plain": lambda H: True,
    "total": lambda H: True,
    "independent": lambda H: not H.edges,
    "connected": lambda H: not H or nx.is_connected(H),
    "clique": lambda H: 2 * H.size() == len(H) * (len(H) - 1),
}


def balls_of(G, distance, with_center):
    def shortest(u, v, parallel):
        return min(Fraction(str(data["m"])) for data in parallel.values())

    search = nx.single_source_dijkstra_path_length
    balls = {v: set(search(G, v, Fraction(str(distance)), shortest)) for v in G}
    return {v: ball if with_center else ball - {v} for v, ball in balls.items()}


def optima(G, kind, distance, include=(), exclude=(), targets=None, weight=None, **_):
    balls, simple = balls_of(G, distance, kind != "total"), nx.Graph(G)
    simple.remove_edges_from([(v, v) for v in G])
    sets = (set(s) for size in range(len(G) + 1) for s in combinations(G.nodes - exclude, size))
    valid = [
        (sum(G.nodes[v].get(weight, 1) for v in s), sorted(s))
        for s in sets
        if s.issuperset(include)
        and set().union(*map(balls.get, s)).issuperset(G if targets is None else targets)
        and SHAPES[kind](simple.subgraph(s))
    ]
    return sorted(s for total, s in valid if total == min(valid)[0])


def random_question(rng):
    kind = rng.choice(list(SHAPES))
    directed = kind not in ("connected", "clique") and rng.random() < 0.4
    G, distance = random_streets(rng, rng.randint(1, 8), directed)
    keywords = {"kind": kind, "distance": distance, "length": "m", "directed": directed}
    if rng.random() < 0.5:
        nx.set_node_attributes(G, dict(enumerate(random_weights(rng, len(G)))), "w")
        keywords["weight"] = "w"
    if rng.random() < 0.4:
        include = set(some(rng, G, 0.15))
        keywords |= {"include": include, "exclude": set(some(rng, G.nodes - include, 0.2))}
        keywords["targets"] = set(some(rng, G, 0.8))
    return G, keywords


@pytest.mark.parametrize("on_demand", [False, True])
@seeded(250, 6000)
def test_random_questions(rngs, on_demand, monkeypatch):
    for rng in rngs:
        G, keywords = random_question(rng)
        if on_demand:
            monkeypatch.setattr(tuning, "BALL_BATCH", 1 - freeze(G, True).graph.size)
        expected = optima(G, **keywords)
        given = igraph.Graph.from_networkx(G) if rng.random() < 0.3 else G
        found = minimum_dominating_set(given, **keywords)
        assert sorted(found) in expected if expected else found is None
        assert sorted(map(sorted, all_minimum_dominating_sets(given, **keywords))) == expected


@seeded(300, 3000)
def test_the_verifier(rngs):
    for rng in rngs:
        G, distance = random_streets(rng, 7, rng.random() < 0.5)
        lengths, with_center = read_lengths(G, freeze(G, True), "m", distance), rng.random() < 0.5
        balls, members = balls_of(G, distance, with_center), some(rng, G, 0.4)
        reached = {v for v in G if verify.dominates_within(lengths, members, [v], with_center)}
        assert reached == set().union(*map(balls.get, members))


def path(*lengths):
    return nx.Graph((v, v + 1, {"m": length}) for v, length in enumerate(lengths))


def is_within(lengths, distance):
    G, end = path(*lengths), len(lengths)
    found = minimum_dominating_set(G, distance=distance, length="m", include=[0], targets=[end])
    return found == {0}


@pytest.mark.parametrize(
    ("lengths", "distance", "expected"),
    [
        ([0.1, 0.2], 0.3, True),
        ([0.1, 0.2], Decimal("0.3"), True),
        ([0.1, 0.2], np.float32(0.3), True),
        ([0.1, 0.2], 0.29999999999, False),
        ([0.1, 0.7], 0.1 + 0.7, True),
        ([0.1, 0.7], Fraction(str(0.1 + 0.7)), False),
        ([0.1 + 0.2, 0.7], 1, True),
        ([Fraction(1, 3)] * 3, 1, True),
        ([Decimal("0.5"), Decimal("0.50000000000000001")], 1, False),
        ([0, 0], 0, True),
        ([0, 5e-324], 0, False),
        ([1e-300, 2.5, 1e300], math.inf, True),
        ([1e-300, 250], 250.0, True),
        ([10**30, 10**30], 2 * 10**30, True),
        ([10**30, 10**30], 2 * 10**30 - 10**15, False),
        ([2**62, 1], 2**62, False),
        ([100, 151], 250.9, False),
    ],
)
def test_the_edge_of_the_distance(lengths, distance, expected):
    assert is_within(lengths, distance) == expected


def test_a_difference_that_the_kernels_cannot_see_is_refused():
    with pytest.raises(ValueError, match="Round the lengths"):
        is_within([10**30, 1], 10**30)


@pytest.mark.parametrize("kind", [np.array, sparse.csr_array])
def test_the_entries_of_a_matrix_are_lengths(kind):
    A = kind(nx.to_numpy_array(path(1, 1, 1, 1, 9), weight="m"))
    assert minimum_dominating_set(A, distance=2, length="weight") == {2, 5}


@pytest.mark.parametrize("solver", [minimum_dominating_set, all_minimum_dominating_sets])
def test_bad_arguments(solver):
    for distance in -1, math.nan:
        with pytest.raises(ValueError, match="distance must be zero or more"):
            solver(path(1), distance=distance, length="m")
    for distance in None, True, "250":
        with pytest.raises(TypeError, match="distance must be a number"):
            solver(path(1), distance=distance, length="m")
    with pytest.raises(TypeError, match="unless length"):
        solver(path(1), distance=2.5)
    with pytest.raises(ValueError, match=r"edge \(1, 2\) must be finite and not negative"):
        solver(path(1, -1), length="m")
    with pytest.raises(ValueError, match=r"edge \(0, 1\) has no 'km'"):
        solver(path(1), length="km")


def test_balls_that_are_too_large_to_list(monkeypatch):
    G = nx.star_graph(20_000)
    nx.set_edge_attributes(G, 1.5, "m")
    assert len(minimum_dominating_set(G, distance=3, length="m", exclude=[0])) == 1
    monkeypatch.setattr(tuning, "MOST_BALL_ENTRIES", 10)
    with pytest.raises(MemoryError, match="too many to list"):
        next(all_minimum_dominating_sets(path(1, 1, 1, 1), distance=4, length="m"))


def test_the_benchmark_lists_the_same_pairs_as_scipy():
    result = CliRunner().invoke(benchmark, ["--scale", "0.01"], catch_exceptions=False)
    assert result.exit_code == 0 and "| 2,000 |" in result.output
