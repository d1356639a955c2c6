"""The verifiers see every set of every small graph, so every way to corrupt one."""

from itertools import combinations

import networkx as nx
import pytest

from nx_clawds.core import verify
from tests import oracles
from tests.graphs import atlas, inner


def test_every_set_of_vertices():
    for G in atlas(5):
        graph = inner(G)
        for nodes in oracles.subsets(G):
            dominates, independent = oracles.dominates(G, nodes), oracles.is_independent(G, nodes)
            assert verify.is_dominating(graph, nodes) == dominates
            assert verify.is_independent(graph, nodes) == independent
            assert verify.is_independent_dominating(graph, nodes) == (dominates and independent)
            assert verify.is_clique(graph, nodes) == oracles.is_clique(G, nodes)


def test_every_set_of_up_to_three_pairs():
    for G in atlas(5):
        graph = inner(G)
        for size in range(4):
            for pairs in combinations(combinations(G, 2), size):
                expected = oracles.is_maximal_matching(G, pairs)
                assert verify.is_maximal_matching(graph, pairs) == expected


@pytest.mark.parametrize("pairs", [[(0, 0)], [(0, 1), (0, 1)], [(0, 1), (1, 0)]])
def test_a_loop_or_a_repeated_edge_is_no_matching(pairs):
    assert not verify.is_maximal_matching(inner(nx.path_graph(2)), pairs)


@pytest.mark.parametrize(
    "verifier",
    [
        verify.is_dominating,
        verify.is_independent,
        verify.is_independent_dominating,
        verify.is_clique,
    ],
)
@pytest.mark.parametrize(
    ("vertices", "error"), [([1, 1], ValueError), ([3], IndexError), ([-1], IndexError)]
)
def test_a_repeated_or_unknown_vertex_never_passes(verifier, vertices, error):
    with pytest.raises(error):
        verifier(inner(nx.path_graph(3)), vertices)
