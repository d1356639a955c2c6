"""The methods that need a claw-free graph."""

from functools import partial

from hypothesis import given

from nx_clawds.engine.methods.claw_free import independence_bound
from tests import oracles
from tests.engine.alone import run_alone, watched
from tests.graphs import claw_free_atlas, claw_free_graphs, inner


def check_independence_bound(G):
    bounds = watched([1] * len(G), oracles.domination_number(G), partial(oracles.dominates, G))
    run_alone(independence_bound.METHOD, inner(G), bounds)
    alpha = oracles.independence_number(G)
    assert (bounds.bound, bounds.value) == (-(-alpha // 2), alpha)


def test_the_independence_bound_on_small_graphs():
    for G in claw_free_atlas():
        check_independence_bound(G)


@given(claw_free_graphs(min_order=8))
def test_the_independence_bound_on_random_graphs(G):
    check_independence_bound(G)
