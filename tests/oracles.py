"""Brute force on NetworkX graphs. Nothing here uses the package."""

from itertools import combinations

import networkx as nx


def subsets(items):
    """Every subset, as a tuple, smallest first."""
    items = list(items)
    for size in range(len(items) + 1):
        yield from combinations(items, size)


def dominates(G, nodes):
    return set(nodes).union(*(G[v] for v in nodes)) == set(G)


def is_independent(G, nodes):
    return not any(G.has_edge(u, v) for u, v in combinations(nodes, 2))


def is_clique(G, nodes):
    return all(G.has_edge(u, v) for u, v in combinations(nodes, 2))


def has_claw(G, t=3):
    return any(is_independent(G, leaves) for v in G for leaves in combinations(set(G[v]) - {v}, t))


def domination_number(G):
    return next(len(nodes) for nodes in subsets(G) if dominates(G, nodes))


def clique_number(G):
    return max(map(len, nx.find_cliques(G)), default=0)


def independence_number(G):
    return clique_number(nx.complement(G))
