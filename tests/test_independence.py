"""``claw_free_independent_set``. Its algorithm is tested in ``structure/independent_set``."""

import logging
import random
from functools import cache, partial

import igraph
import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import (
    ClawFoundError,
    TimeLimitExceeded,
    claw_free_independent_set,
    maximum_independent_set,
)
from nx_clawds.engine.portfolio.method import without
from nx_clawds.engine.problems import independent_set as engine
from nx_clawds.structure.weighted import dynamic_program
from tests import oracles
from tests.engine.alone import without_cover_reductions, without_kernelization
from tests.graphs import claw_free_atlas, claw_free_graphs, line_graph, shuffled
from tests.kinds import with_weights
from tests.seeds import random_weights, seeded, some
from tests.structure.independent_set import families
from tests.structure.independent_set.families import solver_independence_number


def check(G, convert=lambda G: G):
    alpha, given_graph = oracles.independence_number(G), convert(G)
    for k in (None, 0, max(alpha - 1, 0), alpha):
        found = claw_free_independent_set(given_graph, k)
        assert type(found) is set and (alpha if k is None else k) <= len(found) <= alpha
        assert found <= set(G) and oracles.is_independent(G, found)
    for k in (alpha + 1, 10**30):
        assert claw_free_independent_set(given_graph, k) is None


def test_small_graphs(convert):
    for G in claw_free_atlas():
        check(G, convert)


@given(claw_free_graphs(15, min_order=8))
def test_random_graphs(G):
    check(G)


@pytest.mark.parametrize("k", [None, 0, 99])
def test_a_claw_is_refused(k):
    with pytest.raises(ClawFoundError, match="maximum_independent_set") as caught:
        claw_free_independent_set(nx.star_graph("cxyz"), k)
    assert (caught.value.center, set(caught.value.leaves)) == ("c", set("xyz"))


@pytest.mark.slow
def test_a_path_on_200_000_vertices():
    assert len(claw_free_independent_set(igraph.Graph.Ring(200_000, circular=False))) == 100_000


# With weights and constraints. The algorithm is tested in ``structure/weighted``.

METHODS = [method.name for method in (*engine.METHODS, *engine.COVERING_METHODS)]
LIBRARIES = pytest.mark.parametrize(
    "door", [lambda G: G, igraph.Graph.from_networkx], ids=["networkx", "igraph"]
)
BOTH = pytest.mark.parametrize("solve", [claw_free_independent_set, maximum_independent_set])


@LIBRARIES
def test_weights_and_constraints_on_every_graph_of_up_to_7_vertices(door):
    rng = random.Random(0)
    for G in claw_free_atlas():
        weights = random_weights(rng, len(G))
        include, exclude = some(rng, G, 0.15), some(rng, G, 0.15)
        exclude = [v for v in exclude if v not in include]
        given_graph = door(with_weights(G, weights))
        valid = [
            set(nodes)
            for nodes in oracles.subsets(set(G).difference(exclude))
            if oracles.is_independent(G, nodes) and set(include) <= set(nodes)
        ]
        for weight, weigh in ("w", partial(oracles.weigh, weights)), (None, len):
            solve = partial(
                claw_free_independent_set,
                given_graph,
                weight=weight,
                include=include,
                exclude=exclude,
            )
            if not valid:
                assert solve() is None
                continue
            optimum = max(map(weigh, valid))
            assert all(s in valid and weigh(s) == optimum for s in (solve(), solve(optimum)))
            assert solve(optimum + 1) is None


@pytest.mark.parametrize("keywords", [{"exclude": "c"}, {"include": "cx"}, {"weight": "w"}])
def test_a_claw_is_refused_whatever_else_is_asked(keywords):
    G = nx.star_graph("cxyz")
    nx.set_node_attributes(G, 2.5, "w")
    lists = {key: value if key == "weight" else list(value) for key, value in keywords.items()}
    with pytest.raises(ClawFoundError):
        claw_free_independent_set(G, **lists)


@cache
def larger_question(seed):
    """Weights this close leave most of the graph to the strips."""
    rng = random.Random(seed)
    G = rng.choice([line_graph(nx.random_regular_graph(4, 61, seed)), families.grown(seed, 70)])
    G = shuffled(nx.disjoint_union(G, nx.circulant_graph(100, [1, 2, 3])), seed)
    weights = [rng.randint(100, 110) for _ in G]
    include = sorted(nx.maximal_independent_set(G, seed=seed))[:2]
    exclude = some(rng, set(G).difference(include), 0.02)
    rest = G.subgraph(set(G).difference(exclude, *(G[v] for v in include)))
    return with_weights(G, weights), include, exclude, solver_independence_number(rest, weights)


def check_larger(solve, seed, door=lambda G: G):
    G, include, exclude, optimum = larger_question(seed)
    found = solve(door(G), weight="w", include=include, exclude=exclude, time_limit=60)
    assert oracles.is_independent(G, found) and found >= set(include) and found.isdisjoint(exclude)
    assert sum(G.nodes[v]["w"] for v in found) == optimum


@BOTH
@seeded(2, 60)
@LIBRARIES
def test_larger_graphs_against_cp_sat(solve, door, rngs, caplog):
    caplog.set_level(logging.INFO, "nx_clawds")
    for rng in rngs:
        check_larger(solve, rng.randrange(10**6), door)
    assert "by strip decomposition" in caplog.text


def test_a_component_that_the_strips_give_up_goes_to_the_portfolio(monkeypatch):
    monkeypatch.setattr(dynamic_program, "_MOST_HELD", 0)
    check_larger(claw_free_independent_set, 0)


@cache
def weighted_line_graph(order, size):
    rng, root = random.Random(0), nx.gnm_random_graph(order, size, seed=0)
    nx.set_edge_attributes(root, {edge: rng.randint(100, 110) for edge in root.edges}, "weight")
    G = nx.line_graph(root)
    nx.set_node_attributes(G, {edge: root.edges[edge]["weight"] for edge in G}, "w")
    return G, sum(root.edges[edge]["weight"] for edge in nx.max_weight_matching(root))


def test_claw_free_components_are_found_beside_and_behind_claws():
    G, optimum = weighted_line_graph(250, 750)
    G = nx.union(G, nx.star_graph(4))
    # The leaf outweighs the centre, so the kernelization takes it and leaves no claw.
    G.add_edges_from(("centre", v) for v in ["leaf", *list(G)[:750:40]])
    G.nodes["leaf"]["w"] = 1000
    with without(METHODS):
        found = maximum_independent_set(G, weight="w", time_limit=20)
    assert sum(G.nodes[v].get("w", 1) for v in found) == optimum + 4 + 1000


def test_a_dense_graph_gets_the_strips_in_their_turn():
    G = with_weights(shuffled(nx.complement(nx.random_regular_graph(2, 101, seed=1))), range(101))
    with without(METHODS), without_kernelization(), without_cover_reductions():
        found = maximum_independent_set(G, weight="w")
    assert sum(found) == oracles.heaviest_clique(nx.complement(G), range(101))


@BOTH
def test_no_time_leaves_a_set_and_a_bound_in_the_callers_units(solve):
    G, optimum = weighted_line_graph(250, 750)
    with pytest.raises(TimeLimitExceeded) as caught:
        solve(G, weight="w", time_limit=0)
    best, bound = caught.value.best, caught.value.bound
    assert (
        oracles.is_independent(G, best) and sum(G.nodes[v]["w"] for v in best) <= optimum <= bound
    )
