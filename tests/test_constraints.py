"""``include``, ``exclude``, ``targets`` and ``directed``, alone and with every other keyword."""

import logging
from functools import partial

import igraph
import networkx as nx
import numpy as np
import pytest
from scipy import sparse

from nx_clawds import (
    all_minimum_dominating_sets,
    maximum_clique,
    maximum_independent_set,
    minimum_dominating_set,
)
from nx_clawds.core import answer
from nx_clawds.core.adapters import freeze
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems import dominating_set
from nx_clawds.engine.problems.kinds import KINDS
from nx_clawds.engine.problems.question import Question
from tests import oracles
from tests.questions import (
    choices,
    dominating_sets,
    dominators,
    random_choices,
    random_question,
)
from tests.seeds import random_weights, seeded, some
from tests.test_long_runs import ending_at

DOMINATION = [minimum_dominating_set, all_minimum_dominating_sets]
HEAVIEST = {maximum_clique: oracles.is_clique, maximum_independent_set: oracles.is_independent}
each_function = pytest.mark.parametrize("function", [*DOMINATION, *HEAVIEST])


def presented(G, keywords, rng):
    """The graph in one of the libraries, the keywords for it, its weights, and its nodes."""
    library = rng.choice(["networkx", "networkx", "igraph", "igraph", "numpy", "scipy"])
    is_weighted = library in ("networkx", "igraph") and rng.random() < 0.6
    weights = random_weights(rng, len(G)) if is_weighted else [1] * len(G)
    labels = [f"v{v}" for v in G] if library == "networkx" else list(G)
    edges = [*G.edges, *some(rng, G.edges, 0.1), *((v, v) for v in some(rng, G, 0.1))]
    if library == "networkx":
        H = nx.MultiDiGraph() if G.is_directed() else nx.MultiGraph()
        H.add_nodes_from((labels[v], {"w": weights[v]}) for v in rng.sample(list(G), len(G)))
        H.add_edges_from((labels[u], labels[v]) for u, v in edges)
    elif library == "igraph":
        H = igraph.Graph(len(G), edges, G.is_directed(), vertex_attrs={"w": weights})
    else:
        H = (np.asarray if library == "numpy" else sparse.csr_array)(nx.to_numpy_array(G))
    keywords = {
        name: [labels[v] for v in value + value[:1]] if isinstance(value, list) else value
        for name, value in keywords.items()
    }
    return H, keywords | {"weight": "w" if is_weighted else None}, weights, labels


def check_domination(rng, enumerate_too=True):
    G, question = random_question(rng)
    H, keywords, weights, labels = presented(G, question, rng)
    total = {
        frozenset(labels[v] for v in D): oracles.weigh(weights, D)
        for D in dominating_sets(G, **question)
    }
    least = min(total.values(), default=sum(weights) + 1)
    solve = partial(minimum_dominating_set, H, **keywords, time_limit=60)
    for k in (None, least, max(least - 1, 0), rng.randint(0, sum(weights)), 10**30):
        found, most = solve(k), least if k is None else k
        assert (found is not None) == (bool(total) and least <= most)
        assert found is None or total[frozenset(found)] <= most
    if enumerate_too:
        optima = sorted(map(sorted, all_minimum_dominating_sets(H, **keywords)))
        assert optima == sorted(sorted(D) for D in total if total[D] == least)


repeats_may_look_like_a_mask = pytest.mark.filterwarnings("ignore:.* has a 0 or a 1 for each node")


@repeats_may_look_like_a_mask
@seeded(1200, 40_000)
def test_random_mixes_for_domination(rngs):
    for rng in rngs:
        check_domination(rng)


@seeded(150, 5000)
def test_the_same_by_the_steps_for_large_graphs(rngs, monkeypatch):
    monkeypatch.setattr(tuning, "LARGE_COVER", 0)
    monkeypatch.setattr(answer, "LARGE_SIZE", 0)
    for rng in rngs:
        check_domination(rng, enumerate_too=False)


@repeats_may_look_like_a_mask
@pytest.mark.parametrize("function", HEAVIEST)
@seeded(300, 15_000)
def test_random_mixes_for_cliques_and_independent_sets(function, rngs):
    for rng in rngs:
        G = nx.gnp_random_graph(rng.randint(0, 8), rng.random(), seed=rng)
        question = random_choices(rng, G)
        H, keywords, weights, labels = presented(G, question, rng)
        total = {
            frozenset(labels[v] for v in nodes): oracles.weigh(weights, nodes)
            for nodes in choices(G, **question)
            if HEAVIEST[function](G, nodes)
        }
        most = max(total.values(), default=0)
        for k in (None, 0, most, most + 1, rng.randint(0, sum(weights)), 10**30):
            found, least = function(H, k, **keywords), most if k is None else k
            assert (found is not None) == (bool(total) and least <= most)
            assert found is None or total[frozenset(found)] >= least


@seeded(8, 400)
def test_larger_questions_against_cp_sat(rngs):
    for rng in rngs:
        kind, distance = rng.choice(["plain", "total", "independent"]), rng.randint(1, 2)
        G = nx.gnm_random_graph(60, 200, seed=rng, directed=rng.random() < 0.5)
        weights, targets = [rng.randint(1, 5) for _ in G], some(rng, G, 0.8)
        nx.set_node_attributes(G, dict(enumerate(weights)), "w")
        include, exclude = (nodes := rng.sample(list(G), 8))[:2], nodes[2:]
        reach = dominators(G, distance, kind != "total")
        rows = [reach[v] - set(exclude) for v in targets] + [[v] for v in include]
        least = oracles.cheapest_by_cp_sat(weights, rows, G.edges if kind == "independent" else ())
        constraints = {"include": include, "exclude": exclude, "targets": targets}
        found = minimum_dominating_set(
            G, kind=kind, distance=distance, weight="w", directed=True, **constraints
        )
        assert (found and oracles.weigh(weights, found)) == least
        assert found is None or (oracles.covers(rows, found) and found.isdisjoint(exclude))


@seeded(100, 3000)
def test_the_verifier_on_every_set(rngs):
    for rng in rngs:
        G, keywords = random_question(rng, most=6)
        frozen, valid = freeze(G, True), set(dominating_sets(G, **keywords))
        allowed = [v for v in G if v not in keywords.get("exclude", ())]
        constraints = allowed, keywords.get("targets", list(G)), keywords.get("include", ())
        question = Question(frozen.graph, frozen.arcs, keywords["distance"], *constraints)
        for places in oracles.subsets(range(len(allowed))):
            verdict = dominating_set.is_valid(question, KINDS[keywords["kind"]], places)
            assert verdict == ({allowed[place] for place in places} in valid)


@seeded(100, 5000)
def test_the_set_and_the_bound_hold_in_whichever_phase_time_runs_out(rngs):
    stops = 0
    for rng in rngs:
        G, keywords = random_question(rng)
        valid, check_number = dominating_sets(G, **keywords), 0
        solve = partial(minimum_dominating_set, G, **keywords, workers=1)
        while error := ending_at(check_number, solve):
            assert error.best is None or error.best in valid
            assert all(error.bound <= len(D) for D in valid)
            check_number, stops = 2 * check_number + 1, stops + 1
    assert stops > 20


def test_in_a_total_set_a_target_is_not_its_own_company():
    cycle = nx.DiGraph([(0, 1), (1, 0)])
    solve = partial(minimum_dominating_set, cycle, kind="total", directed=True, targets=[0])
    assert solve(distance=2) == {1} and solve(distance=2, exclude=[1]) is None


@each_function
def test_any_iterable_will_do_and_is_read_once(function):
    found = function(nx.path_graph(3), include=iter([0]), exclude={2: None}.keys())
    found = next(found) if function is all_minimum_dominating_sets else found
    assert found == ({0} if function is maximum_independent_set else {0, 1})


@pytest.mark.parametrize(
    ("function", "name"),
    [(f, name) for f in [*DOMINATION, *HEAVIEST] for name in ("include", "exclude")]
    + [(f, "targets") for f in DOMINATION],
)
def test_an_unknown_node_is_named_at_the_call(function, name, convert):
    G = convert(nx.path_graph(3))
    for node in (3, -1, "a", [0]):
        with pytest.raises(nx.NodeNotFound) as caught:
            function(G, **{name: [0, node]})
        assert isinstance(caught.value, ValueError)
        assert f"{name} holds {node!r}" in str(caught.value)
    with pytest.raises(TypeError, match=f"^{name} must be an iterable"):
        function(G, **{name: 0})


@each_function
def test_a_node_that_is_included_and_excluded_is_named(function):
    with pytest.raises(ValueError, match="'b' is in both include and exclude"):
        function(nx.path_graph("abc"), include="ab", exclude="bc")


ARC = [nx.DiGraph([(0, 1)]), igraph.Graph([(0, 1)], directed=True), np.array([[0, 1], [0, 0]])]


@each_function
@pytest.mark.parametrize("G", ARC, ids=["networkx", "igraph", "numpy"])
def test_a_digraph_is_refused_with_the_keyword_where_there_is_one(function, G):
    with pytest.raises(nx.NetworkXNotImplemented) as caught:
        function(G)
    assert ("directed=True" in str(caught.value)) == (function in DOMINATION)


@pytest.mark.parametrize("function", DOMINATION)
def test_what_directed_refuses(function):
    for G in ARC:
        for kind in ("connected", "clique"):
            with pytest.raises(nx.NetworkXNotImplemented, match=f"kind='{kind}'"):
                function(G, kind=kind, directed=True)
    with pytest.raises(TypeError, match="directed must be True or False"):
        function(ARC[0], directed="yes")


def test_the_log_says_why_there_is_no_set(caplog):
    caplog.set_level(logging.INFO, "nx_clawds")
    G = nx.path_graph("abc")
    assert minimum_dominating_set(G, exclude="bc") is None
    assert maximum_clique(G, include="ac") is None
    assert minimum_dominating_set(nx.empty_graph(2), kind="connected") is None
    assert caplog.messages == [
        "no such set: no node that may be chosen dominates 'c'",
        "no such set: two of the included nodes rule each other out",
        "no such set: the graph is not connected",
    ]
