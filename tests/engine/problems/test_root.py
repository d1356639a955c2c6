"""Total and connected domination of line graphs, on their roots."""

from functools import partial

import networkx as nx
import pytest

from nx_clawds import minimum_dominating_set
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.claw_free import round
from nx_clawds.engine.portfolio.inner import SAME
from nx_clawds.engine.portfolio.method import Job, start_jobs
from nx_clawds.engine.problems.kinds import KINDS, total
from nx_clawds.engine.problems.question import Question
from nx_clawds.engine.problems.root import find_root, small_vertex_covers
from tests import kinds, oracles
from tests.engine.alone import A_WHILE, check_answer, questions, run_jobs, watched
from tests.graphs import connected_atlas, connected_graph, inner, line_graph, shuffled
from tests.seeds import seeded, some

ROOTS = connected_atlas(6)


@pytest.fixture
def on_every_root(monkeypatch):
    monkeypatch.setattr(round, "connected_dominating_set", lambda *arguments: None)


def free_question(G):
    graph = inner(G)
    return Question(graph, graph, 1, range(len(G)), range(len(G)))


def with_twins(H, rng):
    M = nx.MultiGraph(H)
    M.add_edges_from(some(rng, H.edges, 0.25))
    return shuffled(nx.Graph(nx.line_graph(M)), rng.random())


def check(G, kind, optimum):
    """The root settles connected domination, and gives total domination a set and a bound."""
    if max(degree for _, degree in G.degree) == len(G) - 1:
        assert find_root(free_question(G), Minimum(list(G), 0), Budget()) is None
        return
    for k in questions(optimum):
        bounds = watched([1] * len(G), optimum, kinds.judge(G, kind), k)
        KINDS[kind].presolve(free_question(G), bounds, Budget(60, workers=1))
        run_jobs(start_jobs(KINDS[kind].shortcuts, free_question(G), bounds), bounds, A_WHILE / 5)
        if kind == "connected":
            check_answer(bounds, optimum)
        elif k is None:
            assert bounds.bound > 0 and bounds.value < len(G)


@pytest.mark.parametrize("kind", ["total", "connected"])
@seeded(1, 20)
def test_every_small_root_with_twins(kind, rngs, on_every_root):
    for rng in rngs:
        for H in ROOTS:
            check(G := with_twins(H, rng), kind, kinds.optimum(G, kind))


def connected_vertex_cover_number(H):
    sets = oracles.subsets(H)
    return next(len(C) for C in sets if oracles.covers(H.edges, C) and kinds.is_connected(H, C))


@seeded(8, 500)
def test_larger_roots_with_twins(rngs, on_every_root):
    for rng in rngs:
        H = connected_graph(rng, rng.randint(8, 11), rng.uniform(0, 0.4))
        G = with_twins(H, rng)
        check(G, "connected", connected_vertex_cover_number(H) - 1)
        check(G, "total", oracles.cheapest_by_cp_sat([1] * len(G), kinds.balls(G, 1, "total")))


@seeded(2, 50)
def test_small_trees_dominate_totally_from_any_vertex_cover(rngs):
    for rng in rngs:
        for H in ROOTS:
            cover = sorted({*some(rng, H, 0.2), *map(rng.choice, H.edges)})
            edges = total.small_trees(inner(H), cover, rng, Budget())
            S = nx.Graph(edges)
            assert S.size() == len(edges) and all(H.has_edge(*edge) for edge in edges)
            assert set(cover) <= set(S) and min(map(len, nx.connected_components(S))) > 2


@seeded(10, 300)
def test_the_vertex_cover_of_a_root_and_its_bounds(rngs):
    for rng in rngs:
        H, bounds = connected_graph(rng, 30, rng.uniform(0, 0.4)), Minimum(list(range(30)), 0)
        covers = []
        run_jobs(
            [Job("", bounds, partial(small_vertex_covers, inner(H), SAME, covers.append))], bounds
        )
        least = 30 - oracles.heaviest_independent_weight(H, [1] * 30)
        assert all(oracles.covers(H.edges, cover) for cover in covers)
        assert bounds.bound == least == len(covers[-1])


def test_only_the_usual_question_on_a_connected_line_graph_has_a_root():
    question, usual = free_question(nx.cycle_graph(7)), Minimum(list(range(7)), 0)
    find = partial(find_root, budget=Budget())
    assert find(question, usual).graph.size == 7
    changes = [{"distance": 2}, {"include": [0]}, {"targets": [0]}, {"candidates": range(6)}]
    assert not any(find(question._replace(**change), usual) for change in changes)
    assert find(question, Minimum(usual.best, 0, weights=[2, *[1] * 6])) is None
    for G in (nx.petersen_graph(), nx.disjoint_union(nx.path_graph(4), nx.path_graph(4))):
        assert find(free_question(G), Minimum(list(G), 0)) is None


@pytest.mark.parametrize("kind", ["total", "connected"])
def test_the_line_graph_of_a_dense_graph_meets_the_bound_of_its_vertex_cover(kind):
    H = nx.gnp_random_graph(40, 0.3, seed=1)
    least, G = 40 - oracles.independence_number(H), line_graph(H)
    found = minimum_dominating_set(G, kind=kind, time_limit=60)
    assert kinds.judge(G, kind)(found)
    assert len(found) == {"total": -(-2 * least // 3), "connected": least - 1}[kind]
