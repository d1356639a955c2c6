"""Vertices with the same open neighbourhood."""

from itertools import product

from nx_clawds.kernels import native
from tests.graphs import atlas, inner, shuffled


def test_the_quotient_of_every_small_graph():
    for seed, H in enumerate(atlas()):
        G = shuffled(H, seed)
        quotient, classes = native.false_twin_quotient(inner(G))
        assert set(classes) == set(range(quotient.order))
        for u, v in product(G, G):
            assert (classes[u] == classes[v]) == (set(G[u]) == set(G[v]))
            assert quotient.has_edge(classes[u], classes[v]) == G.has_edge(u, v)
