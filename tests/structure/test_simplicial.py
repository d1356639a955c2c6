"""``find_simplicial_clique``, against a search through all cliques."""

import networkx as nx
import pytest

from nx_clawds import find_simplicial_clique, random_claw_free_graph
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.structure import simplicial
from tests.graphs import atlas, cycle_power, inner, line_graph, shuffled
from tests.oracles import is_clique, subsets
from tests.seeds import seeded


def is_simplicial(G, K):
    return bool(K) and is_clique(G, K) and all(is_clique(G, set(G[v]) - set(K)) for v in K)


def check(G, convert):
    """Returns whether there is one. Each vertex is also asked on its own."""
    members = {v for K in nx.enumerate_all_cliques(G) if is_simplicial(G, K) for v in K}
    found = find_simplicial_clique(convert(G))
    assert is_simplicial(G, found) if members else found is None
    search = simplicial._Search(inner(G), Budget())
    for v in G:
        clique = search.clique_through(v)
        assert v in clique and is_simplicial(G, clique) if v in members else clique is None
        search.ruled_out |= {v} - members
    return bool(members)


def test_every_small_graph(convert):
    for seed, G in enumerate(atlas()):
        check(shuffled(G, seed), convert)


@seeded(150, 8000)
def test_larger_graphs(convert, rngs):
    answers = set()
    for rng in rngs:
        n = rng.randint(8, 13)
        dense = nx.gnp_random_graph(n, rng.uniform(0.3, 0.8), seed=rng)
        round_graph = cycle_power(2 * n, rng.randint(2, 4))
        G = rng.choice([dense, random_claw_free_graph(n, seed=rng), round_graph])
        for _ in range(rng.randint(0, 3)):
            u, v = rng.sample(list(G), 2)
            (G.remove_edge if G.has_edge(u, v) else G.add_edge)(u, v)
        answers.add(check(shuffled(G, rng.random()), convert))
    assert answers == {True, False}


def test_large_graphs(convert):
    assert find_simplicial_clique(convert(cycle_power(2000, 10))) is None
    assert find_simplicial_clique(convert(nx.complete_bipartite_graph(3, 20_000))) is None
    G = shuffled(line_graph(nx.complete_graph(30)))
    assert is_simplicial(G, find_simplicial_clique(convert(G)))


def test_labels_and_bad_input():
    G = nx.MultiGraph(nx.icosahedral_graph())
    G.add_edges_from([(0, 0), (0, 1), ("alone", "alone")])
    assert find_simplicial_clique(G) == {"alone"}
    with pytest.raises(nx.NetworkXNotImplemented, match="directed"):
        find_simplicial_clique(nx.DiGraph())
    with pytest.raises(TypeError, match=r"networkx\.Graph"):
        find_simplicial_clique([(0, 1)])


def test_the_verifier():
    for G in atlas(5):
        for K in subsets(G):
            assert simplicial.is_simplicial_clique(inner(G), set(K)) == is_simplicial(G, K)


def test_a_false_clique_is_not_returned(monkeypatch):
    monkeypatch.setattr(simplicial._Search, "clique_through", lambda self, v: {v})
    with pytest.raises(AssertionError, match="invalid set"):
        find_simplicial_clique(nx.cycle_graph(5))


def test_the_search_heeds_its_budget():
    with pytest.raises(OutOfTime):
        simplicial.find_simplicial_clique(inner(nx.complete_graph(5)), Budget(0))
