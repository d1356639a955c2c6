import copy
import inspect
import os
import pickle
import re
import subprocess
import sys
from functools import partial

import igraph
import networkx as nx
import pytest
from hypothesis import given
from networkx.algorithms import approximation

from nx_clawds import TimeLimitExceeded
from nx_clawds.kernels import native
from nx_clawds.plugin import backend
from tests import kinds, oracles
from tests.graphs import atlas, weighted_graphs
from tests.kinds import hard_graph, with_weights

NAMES = sorted(nx.utils.backends.backend_info["clawds"]["functions"])
MATCHINGS = ("max_weight_matching", "min_weight_matching")
IN_NX = ("dominating_set", "connected_dominating_set", "max_weight_clique", *MATCHINGS)
each_function = pytest.mark.parametrize("name", NAMES)


def original(name):
    return getattr(nx if name in IN_NX else approximation, name)


def ours(name, *arguments, **keywords):
    return original(name)(*arguments, backend="clawds", **keywords)


def weighted(G):
    G = G.copy()
    nx.set_node_attributes(G, 1, "weight")
    return G


def is_vertex_cover(G, nodes):
    return oracles.covers(G.edges(), nodes)


#: For each function that returns a set: its test, and its optimum.
SETS = {
    "dominating_set": (oracles.dominates, oracles.domination_number),
    "min_weighted_dominating_set": (oracles.dominates, oracles.domination_number),
    "connected_dominating_set": (
        lambda G, nodes: kinds.judge(G, "connected")(nodes),
        partial(kinds.optimum, kind="connected"),
    ),
    "min_weighted_vertex_cover": (
        is_vertex_cover,
        lambda G: len(G) - oracles.independence_number(G),
    ),
    "maximum_independent_set": (oracles.is_independent, oracles.independence_number),
    "max_clique": (oracles.is_clique, oracles.clique_number),
    "min_maximal_matching": (oracles.is_maximal_matching, oracles.edge_domination_number),
    "min_edge_dominating_set": (oracles.is_maximal_matching, oracles.edge_domination_number),
}


def test_the_backend_has_exactly_the_functions_that_it_announces():
    known = nx.utils.backends._registered_algorithms
    assert sorted(set(known).intersection(dir(backend))) == NAMES and len(NAMES) == 12


@each_function
def test_signatures_and_help(name):
    theirs = inspect.signature(original(name).orig_func).parameters.values()
    *own, last = inspect.signature(getattr(backend, name)).parameters.values()
    assert [(p.name, p.default) for p in own] == [(p.name, p.default) for p in theirs]
    assert last.name == "time_limit"
    assert re.search(r"clawds :.*Returns .*proven.*time_limit", original(name).__doc__, re.DOTALL)


@pytest.mark.parametrize("name", SETS)
def test_the_optimum_on_small_graphs(name):
    is_valid, optimum = SETS[name]
    for G in filter(nx.is_connected, atlas(6)[1:]):
        found = ours(name, G)
        assert type(found) is set and is_valid(G, found) and len(found) == optimum(G)


def outcome(name, G, **keywords):
    try:
        result = original(name)(G, **keywords)
    except (nx.NetworkXException, KeyError, ValueError) as error:
        return type(error)
    return [type(result), *(map(type, result) if isinstance(result, tuple) else ())]


@each_function
@pytest.mark.parametrize(
    "G",
    [
        nx.Graph(),
        weighted(nx.empty_graph(2)),
        weighted(nx.path_graph(3, nx.DiGraph)),
        weighted(nx.MultiGraph([(0, 1), (0, 1)])),
        nx.path_graph(3),
        nx.relabel_nodes(weighted(nx.path_graph(3)), {0: "a", 1: (1,)}),
    ],
    ids=["empty", "disconnected", "directed", "multigraph", "no weights", "unsortable"],
)
def test_types_and_exceptions_are_those_of_networkx(name, G):
    with nx.config.backend_priority(algos=["clawds"]):
        own = outcome(name, G)
    if name == "dominating_set" and not G:
        assert own == [set]
    else:
        assert own == outcome(name, G, backend="networkx")


def test_only_a_call_that_asks_is_changed():
    G = nx.path_graph(4)
    assert len(approximation.min_maximal_matching(G)) == 2
    with nx.config.backend_priority(algos=["clawds"]):
        assert len(approximation.min_maximal_matching(G)) == 1
        assert len(approximation.min_maximal_matching(G=G, time_limit=60)) == 1
        assert nx.shortest_path_length(G, 0, 3) == 3


def test_start_with():
    for G in atlas(5):
        for v in G:
            found = ours("dominating_set", G, start_with=v)
            fewest = next(len(nodes) for nodes in kinds.valid_sets(G) if v in nodes)
            assert v in found and oracles.dominates(G, found) and len(found) == fewest
    with pytest.raises(nx.NetworkXError, match="not in G"):
        ours("dominating_set", nx.path_graph(2), 7)


@given(weighted_graphs(8))
def test_weights(instance):
    G, weights = with_weights(*instance), instance[1]

    def weigh(nodes):
        return sum(weights[v] for v in nodes)

    clique, total = ours("max_weight_clique", G, "w")
    assert oracles.is_clique(G, clique) and total == weigh(clique) == oracles.heaviest_clique(
        G, weights
    )
    assert (
        ours("max_weight_clique", G, None)[1]
        == ours("large_clique_size", G)
        == oracles.clique_number(G)
    )
    found = ours("min_weighted_dominating_set", G, "w")
    assert oracles.dominates(G, found) and weigh(found) == kinds.optimum(G, weights=weights)
    D = nx.MultiDiGraph([*G.edges, *((v, v) for v in G if v % 4 == 1)])
    D.add_nodes_from(G.nodes(data=True))
    found = ours("min_weighted_vertex_cover", D, weight="w")
    lightest = min(weigh(nodes) for nodes in oracles.subsets(D) if is_vertex_cover(D, nodes))
    assert is_vertex_cover(D, found) and weigh(found) == lightest


def test_a_clique_needs_integer_weights():
    with pytest.raises(ValueError, match="node 1"):
        ours("max_weight_clique", with_weights(nx.path_graph(2), [-1, 1.0]), "w")


@pytest.mark.filterwarnings("error")
def test_nothing_goes_stale_and_nothing_stays_on_the_graph():
    G = with_weights(nx.path_graph(3), [1, 1, 1])
    view = G.subgraph(G)
    for H in (G, view):
        assert ours("min_weighted_dominating_set", H, "w") == {1}
    G.nodes[1]["w"] = 3
    for H in (G, view, copy.deepcopy(G)):
        assert ours("min_weighted_dominating_set", H, "w") == {0, 2}
    assert b"clawds" not in pickle.dumps(G)


@pytest.mark.parametrize(
    ("name", "arguments", "reason"),
    [
        ("dominating_set", [nx.DiGraph([(0, 1)])], "undirected"),
        ("dominating_set", [igraph.Graph(2)], "not a NetworkX graph"),
        ("max_weight_clique", [with_weights(nx.path_graph(2), [1, -1]), "w"], "node 1 .* negative"),
        (
            "max_weight_clique",
            [with_weights(nx.path_graph(3), [2**60, 3**38, 5**26]), "w"],
            "too large",
        ),
        ("min_weighted_dominating_set", [with_weights(nx.path_graph(1), ["1"]), "w"], "a number"),
        (
            "min_weighted_vertex_cover",
            [with_weights(nx.DiGraph([(0, 1)]), [1, -1]), "w"],
            "negative",
        ),
        ("connected_dominating_set", [nx.grid_2d_graph(50, 50)], "2,401 .* pass time_limit"),
    ],
)
def test_what_is_declined_has_a_reason(name, arguments, reason):
    assert re.search(reason, backend.can_run(name, arguments, {}))
    with pytest.raises(NotImplementedError, match="for the given arguments"):
        ours(name, *arguments)


def test_large_connected_questions_that_are_not_declined():
    assert len(ours("connected_dominating_set", nx.complete_bipartite_graph(60, 60))) == 2
    G = nx.grid_2d_graph(50, 50)
    assert backend.can_run("connected_dominating_set", [G], {"time_limit": 1}) is True
    G.add_node("apart")
    with pytest.raises(nx.NetworkXError, match="connected"):
        ours("connected_dominating_set", G)


def test_loops_and_parallel_edges_are_no_cycles():
    G = nx.MultiGraph(nx.grid_2d_graph(50, 50))
    G.add_edges_from([*G.edges(), *((v, v) for v in G)])
    assert "with 2,401 independent" in backend.can_run("connected_dominating_set", [G], {})


def test_a_connected_question_converts_the_graph_once(monkeypatch):
    G, conversions, convert = nx.path_graph(5), [], native.from_adjacency
    monkeypatch.setattr(native, "from_adjacency", lambda a: conversions.append(a) or convert(a))
    assert ours("connected_dominating_set", G) == {1, 2, 3}
    assert len(conversions) == 1


@pytest.mark.parametrize("name", [name for name in NAMES if name not in MATCHINGS])
def test_a_time_limit_leaves_a_set_for_the_question_asked(name):
    G = weighted(nx.gnp_random_graph(250, 0.9 if "clique" in name else 0.1, seed=1))
    with pytest.raises(TimeLimitExceeded) as caught:
        ours(name, G, time_limit=0)
    is_valid, _ = SETS.get(name, SETS["max_clique"])
    best, bound = caught.value.best, caught.value.bound
    assert is_valid(G, best) and (bound < len(best)) == name.startswith(("min", "dom", "con"))


def test_a_time_limit_with_a_start_or_with_loops(no_one_word_search):
    with pytest.raises(TimeLimitExceeded) as caught:
        ours("dominating_set", hard_graph(), 5, time_limit=0.05)
    assert 5 in caught.value.best and oracles.dominates(hard_graph(), caught.value.best)
    G = with_weights(nx.disjoint_union(nx.petersen_graph(), nx.Graph([(0, 0)])), [2] * 10 + [100])
    with pytest.raises(TimeLimitExceeded) as caught:
        ours("min_weighted_vertex_cover", G, "w", time_limit=0)
    assert is_vertex_cover(G, caught.value.best) and 100 < caught.value.bound <= 112


THEIR_TESTS = [
    "tests.test_dominating",
    "tests.test_matching",
    "tests.test_max_weight_clique",
    "approximation.tests.test_clique",
    "approximation.tests.test_dominating_set",
    "approximation.tests.test_matching",
    "approximation.tests.test_vertex_cover",
]
#: One core keeps the cost down, and a seed makes their random graph the same each time.
RUNNER = """
import logging, os, random, sys, pytest
if hasattr(os, "sched_setaffinity"):
    os.sched_setaffinity(0, [max(os.sched_getaffinity(0))])
class Seeded:
    def pytest_runtest_call(self):
        random.seed(0)
logger = logging.getLogger("networkx.utils.backends")
logger.addHandler(logging.FileHandler("dispatch.log", encoding="utf-8"))
logger.setLevel(logging.DEBUG)
sys.exit(pytest.main(sys.argv[1:], [Seeded()]))
"""


def test_the_tests_of_networkx_pass_on_the_backend(tmp_path):
    modules = [f"networkx.algorithms.{module}" for module in THEIR_TESTS]
    process = subprocess.run(
        [sys.executable, "-c", RUNNER, "-q", "-p", "no:cacheprovider", "--pyargs", *modules],
        cwd=tmp_path,
        env={**os.environ, "NETWORKX_TEST_BACKEND": "clawds", "NETWORKX_FALLBACK_TO_NX": "True"},
        capture_output=True,
        text=True,
    )
    assert process.returncode == 0, process.stdout
    # Whether their test of edge domination fails depends on which optimum it gets.
    assert re.search(r"\d+ passed, (2 xfailed|1 xfailed, 1 xpassed)", process.stdout)
    log = (tmp_path / "dispatch.log").read_text(encoding="utf-8")
    assert set(re.findall(r"Using backend 'clawds' for call to '(\w+)'", log)) == set(NAMES)
    # Only their three graphs of 1,000 nodes are left to NetworkX.
    assert re.findall(r"'clawds' can't run `(\w+)`", log) == ["connected_dominating_set"] * 3
