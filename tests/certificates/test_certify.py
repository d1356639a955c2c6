"""Certificates from the solvers, against brute force."""

import json
import math
import pickle
from fractions import Fraction
from itertools import count

import networkx as nx
import pytest

import nx_clawds
from nx_clawds import (
    certify,
    maximum_clique,
    maximum_independent_set,
    minimum_dominating_set,
    minimum_maximal_matching,
    verify_certificate,
)
from nx_clawds.certificates import balls
from nx_clawds.certificates.question import read_question
from nx_clawds.certificates.writing import write_certificate
from nx_clawds.core.budget import Budget, OutOfTime
from tests.certificates import truth
from tests.certificates.questions import SOLVERS, certified, random_question
from tests.graphs import atlas, claw_free_up_to, line_graph
from tests.seeds import random_weights, seeded, some


def check(solver, G, **keywords):
    fields, verdict = certified(solver, G, **keywords)
    truth.assert_true(fields, verdict)
    assert verdict.status != "interval"


@pytest.mark.parametrize("solver", SOLVERS)
def test_every_graph_of_up_to_7_vertices(solver):
    for G in atlas():
        check(solver, G)


def test_total_domination_of_every_graph_of_up_to_7_vertices():
    for G in atlas():
        check(minimum_dominating_set, G, kind="total")


@pytest.mark.parametrize(
    "name", ["claw_free_dominating_set", "claw_free_independent_set", "t_claw_free_clique"]
)
def test_every_claw_free_graph_of_up_to_7_vertices(name):
    for G in claw_free_up_to(7):
        check(getattr(nx_clawds, name), G)
    with pytest.raises(nx_clawds.ClawFoundError):
        certify(getattr(nx_clawds, name), nx.star_graph(3))


@seeded(40, 600)
def test_claw_free_independent_sets_with_weights_and_constraints(rngs):
    for rng in rngs:
        G = nx_clawds.random_claw_free_graph(9, seed=rng)
        include = some(rng, G, 0.1)
        keywords = {"include": include, "exclude": some(rng, G.nodes - include, 0.2)}
        weight = dict(zip(G, random_weights(rng, len(G)), strict=True))
        fields, _ = certified(nx_clawds.claw_free_independent_set, G, weight=weight, **keywords)
        assert fields["weights"] == list(weight.values()) and len(fields["include"]) == len(include)
        check(nx_clawds.claw_free_independent_set, G, weight=weight, **keywords)


@seeded(300, 5000)
def test_random_questions(rngs):
    for rng in rngs:
        solver, G, keywords = random_question(rng, rng.randint(1, 9))
        fields, verdict = certified(solver, G, **keywords)
        truth.assert_true(fields, verdict)
        assert verdict.status != "interval"
        assert (verdict.status == "none") == (solver(G, **keywords) is None)


@seeded(150, 3000)
def test_random_questions_by_branch_and_cut(rngs, only_trees):
    for rng in rngs:
        solver, G, keywords = random_question(rng, 9)
        check(solver, G, **keywords)


@seeded(30, 600)
def test_larger_questions_against_the_solvers(rngs):
    for rng in rngs:
        solver, _, _ = random_question(rng, 1)
        G = nx.random_regular_graph(rng.choice([3, 4]), 40, rng)
        keywords = {} if solver is minimum_maximal_matching else {"weight": "w"}
        values = rng.choice([[1], range(8, 12), [1 + rng.random() / 9 for _ in G]])
        nx.set_node_attributes(G, {v: rng.choice(values) for v in G}, "w")
        found = solver(G, **keywords)
        total = sum(G.nodes[v]["w"] for v in found) if keywords else len(found)
        _, verdict = certified(solver, G, **keywords)
        assert verdict.status == "optimal" and float(verdict.low) == pytest.approx(total)


def test_a_line_graph_is_proven_on_its_root():
    root = nx.MultiGraph(nx.complete_graph(9))
    root.add_edges_from([(0, 1), (0, 1), (2, 3)])
    G = nx.disjoint_union_all([nx.Graph(line_graph(root)), nx.cycle_graph(40), nx.star_graph(3)])
    fields, verdict = certified(minimum_dominating_set, G)
    assert [step[0] for step in fields["proof"]].count("root") == 2
    assert (verdict.status, verdict.low) == ("optimal", 4 + 14 + 1)


class Impatient(Budget):
    """It is spent after so many checks, of its own and of its branches."""

    def __init__(self, checks):
        super().__init__(workers=1)
        self._checks, self._count = checks, count()

    def check(self):
        if next(self._count) >= self._checks:
            raise OutOfTime


@pytest.mark.parametrize("solver", SOLVERS)
def test_a_proof_that_is_cut_short_shows_an_interval(solver):
    G = nx.gnp_random_graph(50, 0.6 if solver is maximum_clique else 0.11, seed=1)
    question, found, statuses = read_question(solver, G, None, {}), solver(G), set()
    for checks in [0, *(int(1.6**power) for power in range(13))]:
        verdict = verify_certificate(write_certificate(question, found, Impatient(checks)), G)
        assert verdict.low <= len(found) <= verdict.high
        assert (verdict.status == "interval") == ("Only an interval" in verdict.statement)
        statuses.add(verdict.status)
    assert "interval" in statuses


def test_no_time_at_all_gives_a_valid_set():
    G = nx.gnp_random_graph(300, 0.05, seed=1)
    _, verdict = certified(minimum_dominating_set, G, time_limit=0)
    assert verdict.status == "interval" and nx.is_dominating_set(G, verdict.members)
    assert 0 < verdict.low < verdict.high == len(verdict.members)


@pytest.mark.parametrize(
    ("k", "status"), [(0.3, "meets_k"), (Fraction(2, 7), "none"), (math.inf, "meets_k")]
)
def test_weights_and_k_are_exact(k, status):
    G = nx.empty_graph("ab")
    nx.set_node_attributes(G, {"a": 0.1, "b": 0.2}, "w")
    assert certified(minimum_dominating_set, G, k=k, weight="w")[1].status == status


def test_each_library_and_constraints_that_can_be_read_once(convert):
    G = convert(nx.path_graph(5))
    _, verdict = certified(maximum_independent_set, G, include=iter([1]), exclude=iter([3]))
    assert verdict.members == {1, 4}
    assert pickle.loads(pickle.dumps(verdict)) == verdict


def test_labels_stay_text():
    G = nx.path_graph(["007", "1e3", "é\n"])
    assert verify_certificate(certify(maximum_independent_set, G)).members == {"007", "é\n"}
    alike = nx.path_graph([1, "1", (2, 3)])
    assert certified(minimum_dominating_set, alike)[1].members == {"1"}


@pytest.mark.parametrize(
    ("other", "words"),
    [
        (nx.path_graph("abcd"), "lacks the node 'd'"),
        (nx.path_graph("ab"), "has the node 'c'"),
        (nx.cycle_graph("abc"), r"lacks the edge \('c', 'a'\)"),
        (nx.path_graph("bac"), "another graph"),
        (nx.path_graph("abc", nx.DiGraph), r"has the arc \('b', 'a'\)"),
    ],
)
def test_another_graph_is_rejected(other, words):
    text = certify(minimum_dominating_set, nx.path_graph("abc"))
    assert verify_certificate(text, nx.path_graph("cba")).members == {"b"}
    with pytest.raises(ValueError, match=words):
        verify_certificate(text, other)


def test_other_weights_are_rejected():
    G = nx.path_graph("abc")
    text = certify(maximum_clique, G)
    G.nodes["b"]["w"] = 2.5
    with pytest.raises(ValueError, match=r"'b' weighs 1 there, and not 2\.5"):
        verify_certificate(text, G, weight="w")


def test_lengths_are_stated_and_compared():
    G = nx.Graph([("a", "b", {"m": 0.1}), ("b", "c", {"m": 0.7})])
    text = certify(minimum_dominating_set, G, distance=0.75, length="m")
    assert "paths of length up to 0.75" in verify_certificate(text, G, length="m").statement
    assert verify_certificate(text, G.to_directed(), length="m").members == {"b"}
    with pytest.raises(ValueError, match="has no lengths"):
        verify_certificate(certify(minimum_dominating_set, G), G, length="m")
    one_way = G.to_directed()
    one_way.edges["c", "b"]["m"] = 2
    with pytest.raises(ValueError, match=r"\('c', 'b'\) has 0\.7 there, and not 2"):
        verify_certificate(text, one_way, length="m")


@pytest.mark.parametrize(
    ("distance", "stated"), [(0.1 + 0.7, "0.8"), (0.9, "0.9"), (math.inf, "0.8")]
)
def test_the_stated_distance_is_the_one_that_the_solver_took(distance, stated):
    G = nx.Graph([("a", "b", {"m": 0.1}), ("b", "c", {"m": 0.7})])
    _, verdict = certified(minimum_dominating_set, G, distance=distance, length="m", include="a")
    assert verdict.members == {"a"} and f"length up to {stated};" in verdict.statement


def test_a_weighted_matching_is_refused_by_name_before_solving():
    G = nx.gnp_random_graph(400, 0.05, seed=1)
    nx.set_edge_attributes(G, 2, "w")
    with pytest.raises(nx.NetworkXNotImplemented, match="minimum_maximal_matching with weight"):
        certify(minimum_maximal_matching, G, weight="w")
    H = nx.path_graph(4)
    with pytest.raises(ValueError, match="matching without weights"):
        verify_certificate(certify(minimum_maximal_matching, H, weight=None), H, weight="w")


@pytest.mark.parametrize("kind", ["independent", "connected", "clique"])
def test_a_kind_is_refused_by_name_before_solving(kind):
    with pytest.raises(nx.NetworkXNotImplemented, match=f"kind='{kind}'"):
        certify(minimum_dominating_set, nx.gnp_random_graph(400, 0.05, seed=1), kind=kind)


def test_a_distance_that_no_checker_would_follow_is_refused():
    with pytest.raises(ValueError, match="at distance 2, too many pairs"):
        certify(minimum_dominating_set, nx.star_graph(3000), distance=2)


def test_lengths_that_no_checker_would_follow_are_refused(monkeypatch):
    G = nx.star_graph(30)
    nx.set_edge_attributes(G, 1e-80, "m")
    with pytest.raises(ValueError, match="lengths and distance need over 70 digits"):
        certify(minimum_dominating_set, G, length="m")
    nx.set_edge_attributes(G, 0.5, "m")
    monkeypatch.setattr(balls, "_MOST_WORK", 10_000)
    with pytest.raises(ValueError, match="at this distance, too many pairs"):
        certify(minimum_dominating_set, G, length="m")


def test_bad_arguments():
    G = nx.path_graph(2)
    with pytest.raises(nx.NetworkXNotImplemented, match="all_minimum_dominating_sets"):
        certify(nx_clawds.all_minimum_dominating_sets, G)
    with pytest.raises(TypeError, match="must be a function"):
        certify(G, maximum_clique)
    with pytest.raises(TypeError, match="distance"):
        certify(maximum_clique, G, distance=2)
    with pytest.raises(TypeError, match="the text of one"):
        verify_certificate(json.loads(certify(maximum_clique, G)))
    with pytest.raises(ValueError, match="needs G"):
        verify_certificate(certify(maximum_clique, G), weight="w")
    G.nodes[0]["w"] = 1e-200
    with pytest.raises(ValueError, match="too many for a certificate"):
        certify(maximum_clique, G, weight="w")
