"""The dynamic program over a path decomposition, against brute force."""

from itertools import combinations

import networkx as nx
import pytest

from nx_clawds.kernels.native import FrontierDp
from tests import kinds, oracles
from tests.graphs import go_on, inner, shuffled
from tests.programs import Problem, random_problem, signed_costs, tiny_problems
from tests.seeds import random_weights, seeded

MEMORY = 10**8


def tables_for(problem, G=None):
    return FrontierDp(problem.program, None if G is None else inner(G), go_on)


def least_cost(problem, G=None, work=10**12):
    """That of the set that the tables give, which must be valid. None if there is no set."""
    tables = tables_for(problem, G)
    while tables.advance(work, MEMORY, go_on):
        assert tables.fits
    if (chosen := tables.optimum()) is None:
        return None
    assert problem.is_valid(chosen) and (G is None or kinds.is_connected(G, set(chosen)))
    return problem.cost(chosen)


def least_connected_cost(problem, G):
    return next((problem.cost(D) for D in problem.solutions if kinds.is_connected(G, D)), None)


def test_every_tiny_problem():
    G = nx.path_graph(3)
    for problem in tiny_problems():
        assert least_cost(problem) == problem.optimum
        assert least_cost(problem, G) == least_connected_cost(problem, G)


@seeded(400, 20_000)
def test_random_problems_in_any_graph_and_in_turns_of_any_length(rngs):
    for rng in rngs:
        problem, work = random_problem(rng), rng.choice([1, 10**12])
        G = nx.gnp_random_graph(len(problem.costs), rng.choice([0.15, 0.3, 0.5]), seed=rng)
        assert least_cost(problem, None, work) == problem.optimum
        assert least_cost(problem, G, work) == least_connected_cost(problem, G)


@pytest.mark.parametrize("costs", [[], [2], [1, 2, 3]])
def test_the_empty_set_is_connected(costs):
    assert least_cost(Problem([], costs), nx.path_graph(len(costs))) == 0


@pytest.mark.parametrize(("toll", "optimum"), [(3, -8), (7, -6)])
def test_gains_must_be_joined(toll, optimum):
    assert least_cost(Problem([], [-5, toll, -6]), nx.path_graph(3)) == optimum


def test_costs_up_to_the_limit_of_a_program():
    gain = 2**58
    problem = Problem([], [-gain, gain - 1, -gain, 1], [])
    assert least_cost(problem, nx.path_graph(4)) == -gain - 1


@seeded(30, 1000)
def test_all_64_flags_on_elements(rngs):
    """Each row has over half of the candidates, so all rows are open halfway through any order."""
    for rng in rngs:
        rows, costs = [rng.sample(range(9), 5) for _ in range(65)], random_weights(rng, 9)
        assert least_cost(Problem(rows[:64], costs)) == oracles.cheapest_cover(rows[:64], costs)
        assert not tables_for(Problem(rows, costs)).fits


def test_all_64_flags_on_conflicts():
    """The first vertex of a clique needs a flag for each other one."""
    for best in range(65):
        costs = [-2 if c == best else -1 for c in range(65)]
        assert least_cost(Problem([], costs, combinations(range(65), 2))) == -2
    assert not tables_for(Problem([], [-1] * 66, combinations(range(66), 2))).fits


@seeded(3, 100)
def test_all_14_places_with_13_components(rngs):
    """The gains lie on one side of a complete bipartite graph. One vertex joins them."""
    G = nx.complete_bipartite_graph(13, 13)
    for rng in rngs:
        gains, tolls = rng.choices(range(-999, -99), k=13), rng.choices(range(1, 99), k=13)
        for costs in (gains + tolls, tolls + gains):
            assert least_cost(Problem([], costs), G) == sum(gains) + min(tolls)


def test_the_order_keeps_the_labelled_side_of_the_frontier_narrow():
    """The vertex covers of 20 triangles at a hub. What goes before the hub needs a place."""
    for seed in range(6):
        G = shuffled(nx.windmill_graph(20, 3), seed)
        assert least_cost(Problem(G.edges, [1] * len(G)), G) == 21


def test_a_frontier_of_15_does_not_fit():
    assert least_cost(Problem([], [-1] * 14), nx.complete_graph(14)) == -14
    assert not tables_for(Problem([], [-1] * 15), nx.complete_graph(15)).fits


@seeded(5, 200)
def test_flags_and_places_are_reused_along_a_cycle(rngs):
    """A connected set is an arc. It dominates if it leaves out at most two vertices."""
    for rng in rngs:
        G = shuffled(nx.cycle_graph(200), rng.random())
        costs, rows = signed_costs(rng, 200), oracles.closed_neighbourhoods(G)
        saved = max(0, *costs, *(costs[u] + costs[v] for u, v in G.edges))
        assert least_cost(Problem(rows, costs), G) == sum(costs) - saved
        assert least_cost(Problem(rows, [1] * 200, G.edges)) == 67


def test_tables_that_outgrow_their_memory_give_no_answer():
    tables = tables_for(Problem([], [-1] * 12), nx.complete_graph(12))
    assert tables.fits and tables.advance(10**12, 10_000, go_on) and not tables.fits
    with pytest.raises(RuntimeError, match="not finished"):
        tables.optimum()


def test_a_graph_of_another_order_is_refused():
    with pytest.raises(ValueError, match="a vertex for each candidate"):
        tables_for(Problem([[0]], [1]), nx.path_graph(3))
