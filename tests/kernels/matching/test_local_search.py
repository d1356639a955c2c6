"""The local search for a small maximal matching."""

from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import connected_atlas, connected_graph, go_on, inner
from tests.seeds import seeded


def check(G, goal):
    """Returns the size that it ends at."""
    graph, sizes = inner(G), []
    search = native.MatchingSearch(graph, range(graph.size))
    for wanted, work in ((0, 0), (-1, 10**3), (0, 10**5), (goal, 10**7)):
        search.run(wanted, work, go_on)
        assert oracles.is_maximal_matching(G, native.edge_ends(graph, search.best))
        assert search.cost == len(search.best)
        sizes.append(search.cost)
    assert sizes == sorted(sizes, reverse=True)
    return search.cost


def test_it_reaches_the_optimum_of_every_small_graph():
    for G in connected_atlas():
        optimum = oracles.edge_domination_number(G)
        assert check(G, optimum) == optimum


@seeded(10, 500)
def test_long_paths_among_odd_cycles_keep_it_a_matching(rngs):
    for rng in rngs:
        G = connected_graph(rng, 200, rng.choice([0.005, 0.02, 0.1]))
        assert check(G, 0) < len(native.extend_matching(inner(G), range(G.size())))
