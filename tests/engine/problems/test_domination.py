"""``claw_free_dominating_set`` with each method in turn as its only one, and with all."""

from functools import cache, partial

import networkx as nx
import pytest
from hypothesis import given, settings

import nx_clawds
from nx_clawds import claw_free_dominating_set
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Part, split
from nx_clawds.engine.problems import covering, domination, matching
from nx_clawds.kernels import native
from tests import oracles
from tests.engine.alone import check_answer, check_method, questions, run_alone, watched
from tests.engine.lists import complete
from tests.graphs import (
    atlas,
    claw_free_atlas,
    claw_free_graphs,
    claw_free_up_to,
    inner,
    line_graph,
    shuffled,
)

gamma = cache(oracles.domination_number)


def cover_of(graph):
    return native.domination_cover(graph, 1, True, [1] * graph.order, lambda: None)


def one_word(graph, bounds):
    bounds.offer_optimum(native.small_dominating_set(graph, True, 10**9))


def easy_components(graph, bounds):
    chosen, hard = native.dominate_easy_components(graph, 10**9, lambda: None)
    assert not hard
    bounds.offer_optimum(chosen)


def reductions_and_portfolio(graph, bounds):
    covering.solve(cover_of(graph), bounds, Budget(workers=1))


def on_the_cover(method, graph, bounds):
    run_alone(method, cover_of(graph), bounds)


def on_the_graph(method, graph, bounds):
    run_alone(method, graph, bounds)


def on_roots(method, graph, bounds):
    """A method for line graphs. Other components take the one-word search."""
    names = graph.components()
    roots = native.line_graph_roots(graph, names, lambda: None)
    names = [root[1] if root else own for own, root in zip(names, roots, strict=True)]
    parts = [Part(own, list(range(len(own))), 0) for own in names]
    split(bounds, [], parts)
    for component, root, part in zip(graph.subgraphs(names), roots, parts, strict=True):
        if root and root[0].size > 1:
            on_the_graph(method, root[0], part)
        else:
            one_word(component, part)


def whole_engine(graph, bounds, solve=domination.solve):
    """The engine as it treats components too large for the one-word search."""
    solve(graph, bounds, Budget(), claw_free=True)


METHODS = [
    one_word,
    easy_components,
    reductions_and_portfolio,
    whole_engine,
    *(
        pytest.param(partial(run, method), id=method.name)
        for run, methods in [
            (on_the_cover, covering.METHODS),
            (on_roots, matching.METHODS),
        ]
        for method in complete(methods)
    ),
]


def check(method, graphs, convert=lambda G: G, with_k=False):
    calls = []

    def solve(graph, bounds, budget, **_):
        calls.append(graph)
        if not bounds.settled:
            method(graph, bounds)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tuning, "SMALL_ORDER", -1)
        patch.setattr(tuning, "SMALL_STEPS", 0)
        patch.setattr(domination, "first_bounds", lambda graph: (list(range(graph.order)), 0))
        patch.setattr(domination, "solve", solve)
        for G in graphs:
            for k in (None, gamma(G)) if with_k else (None,):
                found = claw_free_dominating_set(convert(G), k)
                assert oracles.dominates(G, found) and oracles.is_independent(G, found)
                assert len(found) == gamma(G)
            if with_k and G:
                assert claw_free_dominating_set(convert(G), gamma(G) - 1) is None
    assert len(calls) >= sum(map(bool, graphs))


@pytest.mark.parametrize("method", METHODS)
def test_every_claw_free_graph_of_up_to_seven_vertices(method, convert):
    check(method, claw_free_atlas(), convert)


@pytest.mark.parametrize("method", METHODS)
@settings(max_examples=20)
@given(claw_free_graphs(15, min_order=8))
def test_random_graphs_with_k(method, G):
    check(method, [G], with_k=True)


@pytest.mark.slow
@pytest.mark.parametrize("method", METHODS)
def test_every_claw_free_graph_of_up_to_nine_vertices(method):
    graphs = claw_free_up_to(9)
    assert len(graphs) == 7885
    check(method, graphs, with_k=True)


@pytest.mark.parametrize("method", complete(matching.METHODS), ids=lambda method: method.name)
@pytest.mark.parametrize("seed", range(4))
def test_each_method_settles_a_line_graph_alone(method, seed):
    H = nx.connected_watts_strogatz_graph(11, 4, 0.5, seed=seed)
    G = shuffled(line_graph(H), seed)
    ((root, names),) = native.line_graph_roots(inner(G), [list(G)], lambda: None)

    def is_valid(edges):
        return oracles.dominates(G, [names[e] for e in edges])

    check_method(method, root, [1] * len(G), oracles.edge_domination_number(H), is_valid)


def test_the_first_bounds():
    for G in atlas():
        chosen, bound = domination.first_bounds(inner(G))
        assert oracles.dominates(G, chosen) and oracles.is_independent(G, chosen)
        assert bound <= oracles.domination_number(G)


def line_graph_of_a_multigraph(seed):
    H = nx.MultiGraph(nx.random_regular_graph(3, 46, seed=seed))
    H.add_edges_from(list(H.edges())[::3])
    return nx.Graph(nx.line_graph(H))


FAMILIES = {
    "line graph": lambda seed: nx_clawds.random_line_graph(45, 80, seed=seed),
    "multigraph root": line_graph_of_a_multigraph,
    "inflation": lambda seed: nx_clawds.random_inflation(24, seed=seed),
    "strips": lambda seed: nx_clawds.random_claw_free_graph(110, seed=seed),
    "few independent": lambda seed: nx_clawds.random_co_triangle_free_graph(70, seed=seed),
    "components": lambda seed: nx.disjoint_union_all(
        [nx.cycle_graph(70), *(nx_clawds.random_inflation(22, seed=seed + i) for i in range(2))]
    ),
}


def check_engine(G, workers):
    costs = [1] * len(G)
    optimum = oracles.cheapest_cover_by_highs(oracles.closed_neighbourhoods(G), costs)
    for k in questions(optimum):
        bounds = watched(costs, optimum, partial(oracles.dominates, G), k)
        domination.solve(inner(G), bounds, Budget(workers=workers), claw_free=True)
        check_answer(bounds, optimum)


@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("workers", [1, 2])
def test_the_engine_agrees_with_highs(family, workers):
    check_engine(shuffled(FAMILIES[family](workers)), workers)


@pytest.mark.slow
@pytest.mark.parametrize("family", FAMILIES)
def test_the_engine_agrees_with_highs_on_many_seeds(family):
    for seed in range(3, 23):
        check_engine(shuffled(FAMILIES[family](seed), seed), workers=1 + seed % 2)
