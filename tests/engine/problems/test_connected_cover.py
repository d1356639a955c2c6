"""Connected domination: its bounds, and its methods together."""

import random

import networkx as nx
import pytest

from nx_clawds import minimum_dominating_set
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.problems import connected_cover
from nx_clawds.engine.problems.kinds import connected
from nx_clawds.kernels.native import Cover
from tests import kinds, oracles
from tests.engine.alone import check_solver, run_jobs
from tests.engine.lists import complete, methods_of, only
from tests.graphs import connected_atlas, inner, shuffled
from tests.kernels.connected.covers import general_problem
from tests.seeds import seeded


def test_the_degree_bound_on_every_small_graph():
    for G in connected_atlas():
        forced = sorted(nx.articulation_points(G))
        for costs in ([1] * len(G), [v * v % 5 for v in G]):
            bound = connected.degree_bound(inner(G), costs, forced)
            assert oracles.weigh(costs, forced) <= bound <= kinds.optimum(G, "connected", 1, costs)


@pytest.mark.parametrize("distance", [1, 2])
def test_no_set_avoids_a_cut_vertex(distance):
    G = nx.path_graph(7)
    assert minimum_dominating_set(G, kind="connected", distance=distance, exclude=[3]) is None


def check_any_cover(rng):
    G, rows, costs, sets = general_problem(rng, is_connected=rng.random() < 0.5)
    optimum = min((oracles.weigh(costs, D) for D in sets), default=None)

    def solve(bounds):
        instance = ShapedCover(inner(G), Cover(rows, costs))
        run_jobs(connected_cover.jobs(instance, bounds, Budget(60)), bounds)

    check_solver(solve, costs, optimum, lambda chosen: tuple(sorted(chosen)) in sets)


@seeded(150, 5000)
def test_any_cover_in_any_graph(rngs):
    for rng in rngs:
        check_any_cover(rng)


@pytest.mark.parametrize(
    "method", complete(methods_of("connected_cover.")), ids=lambda method: method.name
)
@seeded(150, 5000)
def test_the_same_by_one_method(method, rngs, no_one_word_search):
    with only(method):
        for rng in rngs:
            check_any_cover(rng)


def by_flow(G, distance, weights):
    """The optimum from HiGHS: a root sends one unit to each member, through members."""
    from scipy.optimize import LinearConstraint, milp

    n, arcs = len(G), [*G.to_directed().edges, *((None, v) for v in G)]
    columns = [*(("in", v) for v in G), *(("root", v) for v in G), *arcs]
    rows = [({("in", u): 1 for u in ball}, 1, n) for ball in kinds.balls(G, distance)]
    rows.append(({("root", v): 1 for v in G}, 1, 1))
    for v in G:
        entering = {(u, v): 1 for u in (None, *G[v])}
        rows.append(({**entering, **{(v, u): -1 for u in G[v]}, ("in", v): -1}, 0, 0))
        rows.append(({**entering, ("in", v): -n}, -n, 0))
        rows.append(({(None, v): 1, ("root", v): -n}, -n, 0))
    factors, low, high = zip(*rows, strict=True)
    result = milp(
        weights + [0] * (len(columns) - n),
        constraints=LinearConstraint(
            [[row.get(c, 0) for c in columns] for row in factors], low, high
        ),
        integrality=[i < 2 * n for i in range(len(columns))],
        options={"mip_rel_gap": 0},
    )
    return round(result.fun)


@pytest.mark.parametrize(
    "seed", [*range(2), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(2, 24))]
)
def test_larger_graphs_against_a_flow_program(seed):
    G, rng = (
        nx.connected_watts_strogatz_graph(20 + seed // 4, 4, 0.2, seed=seed),
        random.Random(seed),
    )
    weights, distance = [rng.randint(1, 9) for _ in G], 1 + seed % 2
    H = kinds.with_weights(G, weights)
    found = minimum_dominating_set(H, kind="connected", distance=distance, weight="w")
    assert sum(weights[v] for v in found) == by_flow(G, distance, weights)


def test_a_deep_tree_needs_all_its_inner_vertices():
    G = shuffled(nx.random_labeled_tree(5000, seed=1))
    found = minimum_dominating_set(G, kind="connected")
    assert oracles.dominates(G, found) and len(found) == sum(d > 1 for _, d in G.degree)
