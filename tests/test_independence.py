"""``claw_free_independent_set``. Its algorithm is tested in ``structure/independent_set``."""

import igraph
import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import ClawFoundError, claw_free_independent_set
from tests import oracles
from tests.graphs import claw_free_atlas, claw_free_graphs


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
