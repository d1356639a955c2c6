from hypothesis import given

from nx_clawds.core.bounds import Maximum
from nx_clawds.core.budget import Budget
from nx_clawds.engine import clique
from tests import oracles
from tests.graphs import inner, weighted_graphs


@given(weighted_graphs(16))
def test_the_first_bounds(instance):
    G, weights = instance
    greedy, bound = clique.first_bounds(inner(G), weights)
    assert oracles.is_clique(G, greedy) and bound >= oracles.heaviest_clique(G, weights)


@given(weighted_graphs(16))
def test_the_search_from_nothing_leaves_true_bounds(instance):
    G, weights = instance
    optimum = oracles.heaviest_clique(G, weights)
    for k in (None, optimum // 2, optimum, optimum + 1, optimum + 2):
        bounds = Maximum([], sum(weights), k, weights)
        clique.solve(inner(G), bounds, Budget())
        assert oracles.is_clique(G, bounds.best) and bounds.value <= optimum <= bounds.bound
        assert bounds.settled and bounds.meets_k == (k is None or k <= optimum)
