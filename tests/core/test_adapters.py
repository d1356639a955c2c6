import random

import igraph
import networkx as nx
import pytest

from nx_clawds.core.adapters import freeze


@pytest.mark.parametrize("size", [0, 30, 600], ids=["no edges", "sparse", "dense"])
def test_both_libraries_lose_their_loops_and_parallel_edges(size):
    """Sparse and dense igraph graphs are read in different ways."""
    rng = random.Random(size)
    edges = [(rng.randrange(19), rng.randrange(19)) for _ in range(size)]
    edges += [(v, u) for u, v in edges[:5]] + [(u, u) for u, _ in edges[:5]]
    G = nx.empty_graph(20, nx.MultiGraph)
    G.add_edges_from(edges)
    simple = sorted({(min(edge), max(edge)) for edge in edges if edge[0] != edge[1]})
    for frozen in freeze(G), freeze(igraph.Graph(n=20, edges=edges)):
        assert list(frozen.labels) == list(range(20))
        assert frozen.graph.edges() == simple
