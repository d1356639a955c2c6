"""Covers that must be connected, with all their sets by brute force."""

import networkx as nx

from tests import kinds, oracles
from tests.graphs import connected_atlas, connected_graph
from tests.seeds import random_weights


def with_sets(G, rows, costs):
    sets = [D for D in oracles.subsets(G) if oracles.covers(rows, D) and kinds.is_connected(G, D)]
    return G, rows, costs, sets


def general_problem(rng, is_connected=True):
    """Rows that have nothing to do with the graph."""
    n, density = rng.randint(2, 9), rng.choice([0, 0.15, 0.3])
    G = (
        connected_graph(rng, n, density)
        if is_connected
        else nx.gnp_random_graph(n, density + 0.1, rng)
    )
    longest = rng.randint(1, n)
    rows = [rng.sample(range(n), rng.randint(1, longest)) for _ in range(rng.randint(1, 6))]
    return with_sets(G, rows, random_weights(rng, n))


def domination_problem(G, distance, rng):
    return with_sets(G, list(map(sorted, kinds.balls(G, distance))), random_weights(rng, len(G)))


def problems(rngs):
    """On connected graphs, each with a generator: all small dominations, and then random ones."""
    small = connected_atlas(6)
    for rng in rngs:
        for G in small:
            yield rng, *domination_problem(G, 1, rng)
        small, G = [], connected_graph(rng, rng.randint(6, 10), rng.choice([0, 0.08, 0.2]))
        yield rng, *domination_problem(G, rng.randint(1, 2), rng)
        yield rng, *general_problem(rng)
