"""NetworkX's classic families. Each takes a number of edges, and has about that many."""

from math import isqrt, log

import networkx as nx


def _joined_stars(m):
    return _with_leaves(nx.path_graph(2), m // 2)


def _with_leaves(G, leaves):
    """Hang this many leaves on each of the vertices ``0..n-1``."""
    n = len(G)
    G.add_edges_from((leaf % n, leaf) for leaf in range(n, n + n * leaves))
    return G


def _multipartite(m):
    """Parts in the ratio 1 : 2 : 3 : 4."""
    return nx.complete_multipartite_graph(*(part * isqrt(m // 35) for part in (1, 2, 3, 4)))


#: Every family is defined from this many edges on.
LEAST_EDGES = 40

FAMILIES = {
    "path": lambda m: nx.path_graph(m + 1),
    "cycle": nx.cycle_graph,
    "star": nx.star_graph,
    "joined-stars": _joined_stars,
    "caterpillar": lambda m: _with_leaves(nx.path_graph(m // 3), 2),
    "balanced-tree": lambda m: nx.full_rary_tree(3, m + 1),
    "binomial-tree": lambda m: nx.binomial_tree(round(log(m, 2))),
    "complete": lambda m: nx.complete_graph(isqrt(2 * m)),
    "bipartite-2": lambda m: nx.complete_bipartite_graph(2, m // 2),
    "bipartite-20": lambda m: nx.complete_bipartite_graph(20, m // 20),
    "bipartite-equal": lambda m: nx.complete_bipartite_graph(isqrt(m), isqrt(m)),
    "multipartite": _multipartite,
    "turan": lambda m: nx.turan_graph(isqrt(7 * m // 3), 7),
    "barbell": lambda m: nx.barbell_graph(isqrt(m), 0),
    "lollipop": lambda m: nx.lollipop_graph(isqrt(2 * m), 10),
    "tadpole": lambda m: nx.tadpole_graph(m // 2, m // 2),
    "wheel": lambda m: nx.wheel_graph(m // 2 + 1),
    "windmill": lambda m: nx.windmill_graph(m // 10, 5),
    "ring-of-cliques": lambda m: nx.ring_of_cliques(m // 11, 5),
    "ladder": lambda m: nx.ladder_graph(m // 3),
    "circular-ladder": lambda m: nx.circular_ladder_graph(m // 3),
    "circulant": lambda m: nx.circulant_graph(m // 2, [1, 3]),
    "narrow-grid": lambda m: nx.grid_2d_graph(4, m // 7),
    "dorogovtsev-goltsev-mendes": lambda m: nx.dorogovtsev_goltsev_mendes_graph(round(log(m, 3))),
}
