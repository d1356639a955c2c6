"""Random multigraphs with lengths."""

import networkx as nx

#: Paths often tie with the distance, except with the last, which need more than 64 bits.
_LENGTHS = [[1], [0, 1], [0, 1, 2, 5], [0.1, 0.2, 0.3, 0.7], [1e-25, 0.1, 0.2, 0.4]]


def random_streets(rng, order, directed):
    """A graph with loops, parallel edges and the edge attribute ``m``, and a distance."""
    G = nx.empty_graph(order, nx.MultiDiGraph if directed else nx.MultiGraph)
    lengths = rng.choice(_LENGTHS)
    for _ in range(rng.randint(order, 3 * order)):
        G.add_edge(rng.randrange(order), rng.randrange(order), m=rng.choice(lengths))
    distance = round(sum(rng.choices(lengths, k=rng.randint(0, 3))), 1)
    return G, round(distance + 0.05, 2) if lengths is _LENGTHS[-1] else distance
