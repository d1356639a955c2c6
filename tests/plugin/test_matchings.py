"""``max_weight_matching`` and ``min_weight_matching`` on the backend."""

import logging
import math
import random
import re
from decimal import Decimal
from fractions import Fraction
from functools import partial

import networkx as nx
import numpy as np
import pytest

from nx_clawds import TimeLimitExceeded
from nx_clawds.kernels import native
from nx_clawds.plugin import backend
from tests.graphs import atlas
from tests.seeds import seeded

#: Each call, and whether the size of its matching is fixed.
CALLS = [
    pytest.param(nx.max_weight_matching, False, id="heaviest"),
    pytest.param(partial(nx.max_weight_matching, maxcardinality=True), True, id="maximum"),
    pytest.param(nx.min_weight_matching, True, id="lightest"),
]
each_call = pytest.mark.parametrize(("call", "is_maximum"), CALLS)


def path(*weights):
    return nx.Graph((v, v + 1, {"weight": w}) for v, w in enumerate(weights))


def weigh(G, matching, weight="weight"):
    assert type(matching) is set and nx.is_matching(G, matching)
    return sum(Fraction(G.edges[edge].get(weight, 1)) for edge in matching)


def check(call, is_maximum, G, **keywords):
    ours, theirs = (call(G, **keywords, backend=name) for name in ("clawds", "networkx"))
    assert weigh(G, ours, **keywords) == weigh(G, theirs, **keywords)
    assert len(ours) == len(theirs) or not is_maximum


@each_call
def test_every_graph_of_up_to_7_vertices(call, is_maximum):
    rng = random.Random(0)
    for G in atlas():
        check(call, is_maximum, nx.Graph((*e, {"weight": rng.randint(-3, 9)}) for e in G.edges))


@each_call
@seeded(20, 1000)
def test_floats_loops_labels_and_missing_weights(call, is_maximum, rngs):
    for rng in rngs:
        nodes = [(), "a", 1.5, frozenset(), *range(2, rng.randint(2, 30))]
        G = nx.Graph(rng.choices(nodes, k=2) for _ in range(2 * len(nodes)))
        for *_, data in G.edges(data=True):
            if rng.random() < 0.9:
                data["w"] = rng.randint(-(2**30), 2**32) / 2**31
        before = G.copy()
        for weight in "w", "absent", None:
            check(call, is_maximum, G, weight=weight)
        assert nx.utils.graphs_equal(G, before)


@pytest.mark.parametrize("kind", [bool, int, float, np.int8, np.uint64, np.float32, np.float64])
def test_kinds_of_number(kind):
    G = path(kind(0), kind(1), kind(0))
    assert nx.max_weight_matching(G, backend="clawds") == {(1, 2)}
    assert nx.max_weight_matching(G, True, "weight", backend="clawds") == {(0, 1), (2, 3)}


@pytest.mark.skipif(native.HEAVIEST_EDGE < 2**100, reason="this compiler has no 128-bit integers")
def test_nothing_is_rounded():
    for middle, size in (2**80 + 2, 1), (2**80, 2):
        assert len(nx.max_weight_matching(path(2**80, middle, 1), backend="clawds")) == size
    assert len(nx.max_weight_matching(path(1.0, 1.0, 1e-17), backend="clawds")) == 2


def test_edges_of_weight_zero_are_matched_as_by_networkx():
    for G in path(0, 0, 0), path(0, -1, 0.0), path(-1, 0, -0.5), path(-1):
        ours, theirs = (nx.max_weight_matching(G, backend=name) for name in ("clawds", "networkx"))
        assert nx.utils.edges_equal(ours, theirs)


def test_the_most_edges_come_first_at_any_price():
    G = path(*[-(10**9), 10**9] * 500, -(10**9))
    assert len(nx.max_weight_matching(G, maxcardinality=True, backend="clawds")) == 501


@pytest.mark.parametrize("name", ["max_weight_matching", "min_weight_matching"])
@pytest.mark.parametrize(
    ("G", "weight", "reason"),
    [
        *(
            (path(1, value), "weight", r"edge \(1, 2\) is not a finite")
            for value in (math.inf, math.nan, "1", None, 1j, Decimal(1), Fraction(1, 3))
        ),
        (path(1, np.timedelta64(1, "s")), "weight", "not a finite"),
        (nx.Graph([(0, 0, {"weight": "1"})]), "weight", "not a finite"),
        (path(1e-200, 1.0), "weight", "too wide a range"),
        (path(-(10**400), 1), "weight", "too wide a range"),
        (path(1), len, "the name of an edge attribute"),
        (path(1), [], "the name of an edge attribute"),
    ],
)
def test_what_is_declined_has_a_reason(name, G, weight, reason):
    assert re.search(reason, backend.can_run(name, [G], {"weight": weight}))
    positional = [G, False, weight] if name.startswith("max") else [G, weight]
    assert re.search(reason, backend.can_run(name, positional, {}))


def test_by_priority_a_declined_call_goes_to_networkx():
    with nx.config.backend_priority(algos=["clawds"]):
        assert len(nx.max_weight_matching(path(Fraction(1, 3), 1, Fraction(3, 4)))) == 2


def test_by_priority_the_algorithms_of_networkx_get_the_matchings(caplog):
    caplog.set_level(logging.DEBUG, "networkx.utils.backends")
    with nx.config.backend_priority(algos=["clawds"]):
        assert len(nx.min_edge_cover(nx.petersen_graph())) == 5
    assert "Using backend 'clawds' for call to 'max_weight_matching'" in caplog.text


@each_call
def test_a_time_limit_leaves_a_true_bound(call, is_maximum):
    rng = random.Random(0)
    G = path(*(rng.uniform(-1, 1) for _ in range(5000)))
    with pytest.raises(TimeLimitExceeded) as caught:
        call(G, backend="clawds", time_limit=0)
    best, bound = caught.value.best, caught.value.bound
    optimum = weigh(G, call(G, backend="clawds"))
    assert (bound <= optimum) == (call is nx.min_weight_matching)
    assert best is None if is_maximum else bound / 2.001 <= weigh(G, best) <= optimum
