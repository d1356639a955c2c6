import random
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.structure.claws import find_claw
from nx_clawds.structure.independent_set import improve, maximum_independent_set
from nx_clawds.structure.independent_set.reduction import Reduction
from tests.graphs import claw_free_atlas, claw_free_graphs, claw_free_up_to, inner, shuffled
from tests.oracles import independence_number, is_independent
from tests.structure.independent_set import families
from tests.structure.independent_set.families import FAMILIES, solver_independence_number


def size_found(G):
    graph = inner(G)
    assert find_claw(graph, 3, Budget()) is None
    found = maximum_independent_set(graph, Budget())
    assert found == sorted(set(found) & set(G))
    assert G.subgraph(found).size() == 0
    return len(found)


def test_the_atlas_in_several_orders():
    for G in claw_free_atlas():
        assert {size_found(shuffled(G, seed)) for seed in range(4)} == {independence_number(G)}


@pytest.mark.slow
def test_all_graphs_of_up_to_nine_vertices():
    for G in claw_free_up_to(9):
        assert {size_found(shuffled(G, seed)) for seed in range(3)} == {independence_number(G)}


@given(claw_free_graphs(max_order=18))
def test_random_graphs(G):
    assert size_found(G) == independence_number(G)


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("family", FAMILIES)
def test_families_against_a_solver(family, seed):
    G = family(seed)
    alpha = independence_number(G) if nx.density(G) > 0.4 else solver_independence_number(G)
    assert {size_found(shuffled(G, order)) for order in range(5)} == {alpha}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize(
    ("family", "order"),
    [(families.strips, 36), (families.grown, 70), (families.circular_arcs, 300)],
)
def test_larger_families_against_a_solver(family, order, seed):
    G = family(seed, order)
    assert size_found(G) == solver_independence_number(G)


@pytest.mark.parametrize("size", [1, 2, 5])
@pytest.mark.parametrize("G", [families.schlaefli(), nx.icosahedral_graph()])
def test_blown_up_exceptional_graphs(G, size):
    assert size_found(families.blown_up(G, size)) == independence_number(G) == 3


@pytest.mark.parametrize("power", [1, 2, 3, 7])
def test_powers_of_paths_and_cycles(power):
    for n in range(40, 50):
        assert size_found(shuffled(nx.power(nx.cycle_graph(n), power))) == n // (power + 1)
        assert size_found(shuffled(nx.power(nx.path_graph(n), power))) == -(-n // (power + 1))


def chain_of_odd_cycles(count):
    """Its perfect matchings enter each five-cycle at one vertex: augmenting needs blossoms."""
    root = nx.disjoint_union_all([nx.cycle_graph(5)] * count)
    root.add_edges_from((a + 2, b) for a, b in pairwise(range(0, 5 * count, 5)))
    return root


@pytest.mark.parametrize(
    "root",
    [
        chain_of_odd_cycles(20),
        chain_of_odd_cycles(21),
        nx.cycle_graph(101),
        nx.random_regular_graph(3, 80, seed=0),
    ],
)
def test_long_augmenting_paths_and_blossoms_through_strips(root):
    # This strip holds three independent vertices with both its ends, and otherwise two.
    strip = nx.power(nx.path_graph(7), 2), [0], [6]
    G = families.composition(root, [strip] * root.size())
    with pytest.raises(nx.NetworkXError):
        nx.inverse_line_graph(G)
    assert len(Reduction(inner(G), Budget()).to_line_graph()) >= root.size()
    assert size_found(G) == 2 * root.size() + len(nx.max_weight_matching(root))


def test_components_add_up():
    parts = random.Random(0).sample(claw_free_atlas(), 80)
    assert size_found(shuffled(nx.disjoint_union_all(parts))) == sum(
        map(independence_number, parts)
    )


def test_a_long_path_needs_no_recursion():
    assert size_found(shuffled(nx.path_graph(5001))) == 2501


def test_the_same_graph_gives_the_same_set():
    graphs = [inner(families.grown(0)) for _ in range(2)]
    first, second = (maximum_independent_set(graph, Budget()) for graph in graphs)
    assert first == second


def test_improve_settles_every_question():
    for G in claw_free_atlas():
        alpha = independence_number(G)
        for k in None, *range(len(G) + 2):
            bounds = Maximum([], len(G), k)
            improve(inner(G), bounds, Budget())
            assert bounds.settled
            assert is_independent(G, bounds.best)
            assert bounds.value <= alpha <= bounds.bound
            assert bounds.value == alpha if k is None else bounds.meets_k == (k <= alpha)


def test_improve_leaves_a_set_and_a_bound_when_time_runs_out():
    G = shuffled(nx.power(nx.cycle_graph(60), 4))
    bounds = Maximum([], len(G))
    with pytest.raises(OutOfTime):
        improve(inner(G), bounds, Budget(time_limit=0))
    assert is_independent(G, bounds.best)
    assert bounds.value <= 12 <= bounds.bound <= 2 * bounds.value
