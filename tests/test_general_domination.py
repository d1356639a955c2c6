import math
import random
from fractions import Fraction
from functools import partial
from itertools import combinations

import igraph
import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nx_clawds import TimeLimitExceeded, minimum_dominating_set
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems import dominating_set
from nx_clawds.engine.problems.kinds import KINDS as DESCRIPTIONS
from nx_clawds.engine.problems.question import Question
from tests import kinds, oracles
from tests.fresh import run_python
from tests.graphs import atlas, inner, line_graph, shuffled, weighted_graphs
from tests.kinds import KINDS, connected_graphs, hard_graph, judge, with_weights
from tests.test_bad_input import PATHS
from tests.test_long_runs import ending_at, stopped

each_kind = pytest.mark.parametrize("kind", KINDS)


def check(G, kind, distance=1, weights=None, convert=lambda G: G):
    """The optimum, and the answers at k = the optimum and just below."""
    best, is_valid = kinds.optimum(G, kind, distance, weights), judge(G, kind, distance)
    solve = partial(
        minimum_dominating_set,
        convert(G) if weights is None else with_weights(G, weights),
        kind=kind,
        distance=distance,
        weight=None if weights is None else "w",
        workers=1,
    )
    if best is None:
        assert solve() is None and solve(10**30) is None
        return
    for found in (solve(), solve(best)):
        assert is_valid(found) and sum(weights[v] if weights else 1 for v in found) == best
    assert best == 0 or solve(best - 1) is None


@each_kind
def test_every_small_graph(kind):
    for G in atlas():
        check(G, kind)


@each_kind
@pytest.mark.parametrize("distance", [1, 2, 10**30])
def test_both_libraries_and_longer_distances(kind, distance, convert):
    for G in atlas(5):
        check(G, kind, distance, convert=convert)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    "examples", [60, pytest.param(2000, marks=pytest.mark.slow)], ids=["quick", "long"]
)
def test_random_weighted_graphs(kind, examples):
    @settings(max_examples=examples)
    @given(weighted_graphs(9) | connected_graphs(10), st.sampled_from([1, 1, 2, 3]))
    def run(instance, distance):
        check(instance[0], kind, distance, instance[1])

    run()


def test_the_oracle_knows_every_kind():
    assert list(DESCRIPTIONS) == KINDS


def test_the_verifier_on_every_set():
    for G in [*atlas(5), nx.path_graph(7), nx.cycle_graph(7)]:
        graph = inner(G)
        for kind in KINDS:
            for distance in (1, 2, 3):
                is_valid = judge(G, kind, distance)
                question = Question(graph, graph, distance, range(len(G)), range(len(G)))
                for nodes in oracles.subsets(G):
                    verdict = dominating_set.is_valid(question, DESCRIPTIONS[kind], nodes)
                    assert verdict == is_valid(nodes)


def slow(*values):
    return pytest.param(*values, marks=pytest.mark.slow)


@pytest.mark.parametrize(
    ("n", "size"), [*enumerate([1, 2, 3, 4, 7, 10, 12, 16, 20, 24, 29, 35], 1), slow(13, 40)]
)
def test_the_published_values_for_grids(n, size):
    """OEIS A104519."""
    G = nx.grid_2d_graph(n, n)
    found = minimum_dominating_set(G)
    assert oracles.dominates(G, found) and len(found) == size


def queens(n):
    G = nx.empty_graph([(row, column) for row in range(n) for column in range(n)])
    for (a, b), (c, d) in combinations(G, 2):
        if a == c or b == d or abs(a - c) == abs(b - d):
            G.add_edge((a, b), (c, d))
    return G


@pytest.mark.parametrize(("n", "size"), list(enumerate([1, 1, 1, 2, 3, 3, 4, 5], 1)))
def test_the_published_values_for_queens(n, size):
    """OEIS A075458."""
    found = minimum_dominating_set(queens(n))
    assert oracles.dominates(queens(n), found) and len(found) == size


@pytest.mark.parametrize(
    ("kind", "distance", "size"),
    [
        ("plain", 1, 334),
        ("plain", 7, 67),
        ("independent", 1, 334),
        ("total", 1, 500),
        ("connected", 1, 998),
        ("connected", 7, 986),
        ("clique", 499, 2),
        ("clique", 498, None),
    ],
)
def test_a_long_path(kind, distance, size):
    found = minimum_dominating_set(shuffled(nx.path_graph(1000)), kind=kind, distance=distance)
    assert (found and len(found)) == size


@pytest.mark.parametrize("kind", ["plain", "independent"])
def test_a_claw_free_component_takes_its_own_path_but_not_with_weights(kind):
    """The two middle nodes of the light path dominate it, and are adjacent."""
    G = nx.disjoint_union_all([line_graph(nx.complete_graph(16)), nx.star_graph(70)])
    assert len(minimum_dominating_set(G, kind=kind)) == 8 + 1
    P = with_weights(nx.path_graph(4), [9, 1, 1, 9])
    found = minimum_dominating_set(P, kind=kind, weight="w")
    assert sum(P.nodes[v]["w"] for v in found) == {"plain": 2, "independent": 10}[kind]


def test_independent_components_without_the_one_word_search(monkeypatch):
    monkeypatch.setattr(tuning, "SMALL_STEPS", 0)
    rng = random.Random(1)
    for _ in range(60):
        parts = rng.sample(atlas()[1:], 3)
        G, best = nx.disjoint_union_all(parts), sum(kinds.optimum(H, "independent") for H in parts)
        for k in (None, best):
            found = minimum_dominating_set(G, k, kind="independent")
            assert oracles.is_maximal_independent(G, found) and len(found) == best
        assert minimum_dominating_set(G, best - 1, kind="independent") is None


@each_kind
@pytest.mark.parametrize("disguise", PATHS)
def test_a_path_in_disguise(kind, disguise):
    assert len(minimum_dominating_set(PATHS[disguise](4), kind=kind)) == 2


def test_a_loop_is_no_company():
    assert minimum_dominating_set(nx.Graph([(0, 0)]), kind="total") is None


def test_igraph_gives_indices_and_has_weights():
    G = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": [2, 0, 1], "w": [1, 3, None]})
    assert minimum_dominating_set(G) == {1}
    assert minimum_dominating_set(G, weight="w") == {0, 2}


def test_a_weight_written_directly_counts():
    G = with_weights(nx.path_graph(3), [1, 1, 1])
    assert minimum_dominating_set(G, weight="w") == {1}
    G.nodes[1]["w"] = 3
    assert minimum_dominating_set(G, weight="w") == {0, 2}


def test_fractional_weights_and_k():
    G = with_weights(nx.path_graph(3), [0.1, 0.30000001, Fraction(1, 5)])
    assert minimum_dominating_set(G, weight="w") == {0, 2}
    assert minimum_dominating_set(G, 0.3, weight="w") == {0, 2}
    assert minimum_dominating_set(G, 0.2999, weight="w") is None


@each_kind
@pytest.mark.parametrize(
    ("value", "error"),
    [(-1, ValueError), (math.nan, ValueError), (math.inf, ValueError), ("2", TypeError)],
)
def test_a_bad_weight_names_its_node_even_where_no_set_exists(kind, value, error):
    G = nx.empty_graph(["a", "b"])
    G.nodes["b"]["w"] = value
    with pytest.raises(error, match="'w' of node 'b'"):
        minimum_dominating_set(G, kind=kind, weight="w")


@pytest.mark.parametrize(
    ("name", "value", "error"),
    [
        ("kind", "Total", ValueError),
        ("kind", None, TypeError),
        ("distance", 0, ValueError),
        ("distance", 1.5, TypeError),
        ("k", -1, ValueError),
        ("k", 1.5, TypeError),
        ("time_limit", -1, ValueError),
        ("workers", 0, ValueError),
        ("weight", {1, 2, 3}, TypeError),
    ],
)
def test_a_bad_keyword_is_named(name, value, error):
    with pytest.raises(error, match=f"^{name} must be"):
        minimum_dominating_set(nx.path_graph(3), **{name: value})


def test_a_directed_graph_is_refused():
    with pytest.raises(nx.NetworkXNotImplemented):
        minimum_dominating_set(nx.DiGraph())


@pytest.mark.parametrize("kind", KINDS[:4])
@pytest.mark.parametrize(
    ("time_limit", "distance", "workers"), [(0, 1, 1), (0.2, 1, 2), (0.2, 2, 1)]
)
def test_a_time_limit_leaves_a_set_and_a_bound(kind, time_limit, distance, workers):
    keywords = {"kind": kind, "distance": distance, "time_limit": time_limit, "workers": workers}
    error = stopped(minimum_dominating_set, hard_graph(), **keywords)
    assert judge(hard_graph(), kind, distance)(error.best) and 0 < error.bound < len(error.best)


def test_a_time_limit_before_any_dominating_clique_is_known():
    with pytest.raises(TimeLimitExceeded) as caught:
        minimum_dominating_set(nx.path_graph(4), kind="clique", time_limit=0)
    assert caught.value.best is None and caught.value.bound <= 2


@each_kind
@pytest.mark.parametrize("distance", [1, 2])
def test_the_set_and_the_bound_hold_in_whichever_phase_time_runs_out(
    kind, distance, no_one_word_search
):
    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(3, 4))
    is_grid_too_easy = (kind, distance) in [("independent", 2), ("clique", 1)]
    G = nx.truncated_tetrahedron_graph() if is_grid_too_easy else grid
    weights = [2 + 2 * (v % 3) for v in G]
    best, is_valid = kinds.optimum(G, kind, distance, weights), judge(G, kind, distance)
    keywords = {"kind": kind, "distance": distance, "weight": "w", "workers": 1}
    solve, check_number = partial(minimum_dominating_set, with_weights(G, weights), **keywords), 0
    while error := ending_at(check_number, solve):
        assert is_valid(error.best) if error.best else kind == "clique"
        assert best is None or error.bound <= best
        check_number += 1 + check_number // 4
    assert check_number > 0


@each_kind
def test_progress_ends_with_both_bounds_equal(kind, capsys):
    minimum_dominating_set(nx.path_graph(4), kind=kind, progress=True)
    assert "best 2, bound 2 " in capsys.readouterr().err.split("\r")[-1]


def test_easy_calls_import_no_solver():
    code = f"""
        import sys
        import networkx as nx
        from nx_clawds import all_minimum_dominating_sets, minimum_dominating_set
        G = nx.karate_club_graph()
        nx.set_node_attributes(G, dict(G.degree), "w")
        for kind in {KINDS}:
            minimum_dominating_set(G, kind=kind)
            minimum_dominating_set(G, kind=kind, distance=2, weight="w")
        list(all_minimum_dominating_sets(G))
        print("ortools" in sys.modules)
    """
    assert run_python(code) == "False"
