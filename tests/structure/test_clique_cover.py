from itertools import combinations

from hypothesis import given

from nx_clawds.core.budget import Budget
from nx_clawds.structure.clique_cover import clique_partition, edge_clique_cover
from tests import oracles
from tests.graphs import atlas, graphs, inner


def check(G):
    parts = clique_partition(inner(G), Budget())
    assert all(part and oracles.is_clique(G, part) for part in parts)
    assert sorted(v for part in parts for v in part) == list(G)
    cliques = edge_clique_cover(inner(G), Budget())
    assert all(oracles.is_clique(G, clique) for clique in cliques)
    assert set().union(*cliques) == set(G)
    assert {pair for clique in cliques for pair in combinations(sorted(clique), 2)} == set(G.edges)


def test_small_graphs():
    for G in atlas():
        check(G)


@given(graphs(25))
def test_random_graphs(G):
    check(G)
