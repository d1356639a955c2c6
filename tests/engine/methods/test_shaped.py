"""The methods for the kinds of domination that have a shape, each alone."""

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.kernels.native import Cover
from tests import kinds
from tests.engine.alone import check_method
from tests.engine.lists import complete, methods_of, uses_cp_sat
from tests.graphs import atlas, inner, weighted_graphs

LISTS = {
    "independent": "kinds.independent.",
    "connected": "connected_cover.",
    "clique": "kinds.clique.",
}
METHODS = [
    pytest.param(kind, method, id=f"{kind}: {method.name}")
    for kind, lists in LISTS.items()
    for method in complete(methods_of(lists))
]


def check(G, weights, kind, distance, method):
    if kind == "connected" and not nx.is_connected(G):  # its methods get one component
        G = nx.compose(G, nx.path_graph(len(G)))
    cover = Cover([sorted(row) for row in kinds.balls(G, distance)], weights)
    optimum, is_valid = kinds.optimum(G, kind, distance, weights), kinds.judge(G, kind, distance)
    check_method(method, ShapedCover(inner(G), cover), weights, optimum, is_valid)


@pytest.mark.parametrize(("kind", "method"), METHODS)
def test_every_small_graph(kind, method):
    for G in atlas(4 if uses_cp_sat(method) else 6)[1:]:
        check(G, [1] * len(G), kind, 1, method)


@pytest.mark.parametrize(("kind", "method"), METHODS)
@settings(max_examples=40)
@given(
    weighted_graphs(9).filter(lambda pair: pair[1]) | kinds.connected_graphs(10), st.integers(1, 2)
)
def test_random_weighted_graphs(kind, method, instance, distance):
    check(*instance, kind, distance, method)
