"""Connected covers, made by joining any cover and by annealing."""

import networkx as nx

from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover
from tests import kinds, oracles
from tests.graphs import connected_graph, go_on, inner
from tests.kernels.connected.covers import problems
from tests.seeds import random_weights, seeded


@seeded(200, 10_000)
def test_joining_makes_any_cover_connected(rngs):
    for rng, G, rows, costs, sets in problems(rngs):
        for chosen in (list({rng.choice(row) for row in rows}), list(G)):
            found = native.connected_cover(inner(G), Cover(rows, costs), chosen, go_on)
            assert tuple(sorted(found)) in sets


def test_joining_takes_the_light_way_and_drops_what_is_needless():
    G = nx.cycle_graph(6)
    cover = Cover(oracles.closed_neighbourhoods(G), [1, 9, 9, 1, 1, 1])
    for chosen in ([0, 3], list(G)):
        assert sorted(native.connected_cover(inner(G), cover, chosen, go_on)) == [0, 3, 4, 5]


@seeded(150, 10_000)
def test_annealing_ends_at_a_connected_cover_and_mostly_at_a_lightest(rngs):
    is_reached = []
    for rng, G, rows, costs, sets in problems(rngs):
        for seed, work in enumerate([0, 10**4, 10**6]):
            start = rng.choice(sets)
            found = native.anneal_connected(inner(G), Cover(rows, costs), start, seed, work, go_on)
            assert tuple(sorted(found)) in sets
        is_reached.append(oracles.weigh(costs, found) == min(oracles.weigh(costs, D) for D in sets))
    assert sum(is_reached) > 0.7 * len(is_reached)


@seeded(10, 300)
def test_sets_too_large_for_the_short_search_stay_connected(rngs):
    for rng in rngs:
        G = connected_graph(rng, 400, rng.choice([0.001, 0.004, 0.02]))
        graph, cover = inner(G), Cover(oracles.closed_neighbourhoods(G), random_weights(rng, 400))
        joined = native.connected_cover(graph, cover, native.greedy(cover, [], go_on), go_on)
        for found in (joined, native.anneal_connected(graph, cover, list(G), 0, 10**7, go_on)):
            assert oracles.dominates(G, found) and kinds.is_connected(G, set(found))
