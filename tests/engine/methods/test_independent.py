"""The methods for independent sets, as programs without elements."""

from itertools import combinations

import networkx as nx
import pytest

from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering.programs import CORE_GUIDED_ON_CLIQUES
from nx_clawds.engine.methods.independent import colour_search
from nx_clawds.kernels.native import Cover
from nx_clawds.structure.clique_cover import clique_partition
from tests import oracles
from tests.engine.alone import check_method
from tests.graphs import atlas, inner
from tests.programs import Problem
from tests.seeds import random_weights, seeded


def check(method, G, weights):
    problem = Problem([], [-weight for weight in weights], G.edges)
    optimum = -oracles.heaviest_independent_weight(G, weights)
    check_method(method, problem.program, problem.costs, optimum, problem.is_valid)
    return -optimum


def check_partition(G, weight):
    """Returns whether no clique stays empty."""
    optimum = check(CORE_GUIDED_ON_CLIQUES, G, [weight] * len(G))
    return optimum == weight * len(clique_partition(inner(G), Budget()))


def test_the_cores_of_a_clique_partition_on_small_graphs():
    assert {check_partition(G, 1 + G.size() % 3) for G in atlas(5)[1:]} == {False, True}


@seeded(25, 1000)
def test_the_cores_of_a_clique_partition_with_weights(rngs):
    for rng in rngs:
        G = nx.gnm_random_graph(11, rng.randint(10, 45), seed=rng)
        check(CORE_GUIDED_ON_CLIQUES, G, [1 + weight for weight in random_weights(rng, 11)])


def graph_of_a_formula(rng, variables, clauses):
    """An edge for each variable, and a triangle for each clause, joined to its literals."""
    G = nx.empty_graph(2 * variables)
    G.add_edges_from((2 * x, 2 * x + 1) for x in range(variables))
    for _ in range(clauses):
        G.add_edges_from(combinations(clause := range(len(G), len(G) + 3), 2))
        literals = (2 * x + rng.randint(0, 1) for x in rng.sample(range(variables), 3))
        G.add_edges_from(zip(clause, literals, strict=True))
    return G


@seeded(12, 300)
def test_the_cores_of_a_clique_partition_on_formulas(rngs):
    graphs = (graph_of_a_formula(rng, 3, rng.randint(4, 20)) for rng in rngs)
    assert {check_partition(G, 1) for G in graphs} == {False, True}


@seeded(40, 2000)
def test_the_colour_search_on_conflicts(rngs, short_turns):
    for rng in rngs:
        G = nx.gnm_random_graph(12, rng.randint(1, 40), seed=rng)
        check(colour_search.ON_CONFLICTS, G, random_weights(rng, 12))


@pytest.mark.parametrize("row", [[0], [0, 1, 2]])
def test_other_rows_are_no_graph(row):
    assert Cover([[0, 1], row], [1, 1, 1]).as_graph() is None
