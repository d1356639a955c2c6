"""The generated graphs. ``scale`` multiplies their numbers of vertices, roughly."""

import math
import random
from itertools import pairwise

import networkx as nx

import nx_clawds
from benchmarks.instances import Instance, line_graph, shuffled


def scaled(size, scale, least=4):
    return max(least, round(size * scale))


def generated(generator, *arguments, seed, **options):
    """A graph from one of the package's generators, named after the call."""
    words = [*map(str, arguments), *(f"{key}={value}" for key, value in options.items())]
    name = f"{generator.__name__.removeprefix('random_')}({', '.join(words)})"
    G = generator(*arguments, seed=seed, library="igraph", **options)
    return Instance(name, G.vcount(), G.get_edgelist())


def random_line_graph(n, degree, seed):
    """The root has this average degree, if it can."""
    m = min(n * degree // 2, math.comb(n, 2))
    return generated(nx_clawds.random_line_graph, n, m, seed=seed)


def claw_free(seed, scale):
    """Sparse and dense, with and without a root, regular and not."""
    for n, degree in (300, 3), (60, 6), (50, 20):
        yield random_line_graph(scaled(n, scale), degree, seed)
    n = 2 * scaled(50, scale)
    yield line_graph(f"a cubic graph of {n}", nx.random_regular_graph(3, n, seed).edges, seed)
    side = scaled(10, scale**0.5, least=3)
    yield line_graph(f"the {side} × {side} board", nx.grid_2d_graph(side, side).edges, seed)
    side = scaled(7, scale**0.5, least=3)
    torus = nx.grid_2d_graph(side, side, periodic=True)
    yield line_graph(f"the {side} × {side} torus", torus.edges, seed)
    n = scaled(100, scale)
    yield line_graph(f"a multigraph of {n}", _multigraph_edges(n, random.Random(seed)), seed)
    yield generated(nx_clawds.random_inflation, 2 * scaled(35, scale), seed=seed)
    yield generated(nx_clawds.random_claw_free_graph, scaled(1000, scale), seed=seed)
    yield generated(nx_clawds.random_claw_free_graph, scaled(300, scale), hub_size=12, seed=seed)
    yield generated(nx_clawds.random_proper_circular_arc_graph, scaled(3000, scale), 15, seed=seed)
    yield generated(nx_clawds.random_co_triangle_free_graph, scaled(300, scale), seed=seed)


def _multigraph_edges(n, rng):
    return [edge for _ in range(2 * n) for edge in [rng.sample(range(n), 2)] * rng.randint(1, 3)]


def network(n, seed):
    """Like a power grid: short links between points of the plane, in a tree with some cycles."""
    rng = random.Random(seed)
    near = nx.random_geometric_graph(n, math.sqrt(3 / n), seed=seed)
    points = nx.get_node_attributes(near, "pos")
    for u, v, data in near.edges(data=True):
        data["weight"] = math.dist(points[u], points[v])
    G = nx.minimum_spanning_tree(near)
    spare = [edge for edge in near.edges if not G.has_edge(*edge)]
    G.add_edges_from(rng.sample(spare, min(len(spare), 3 * n // 10)))
    return shuffled(f"network({n})", G, seed)


def networks(seed, scale):
    """Of 3,000 to 7,000 edges."""
    for n in 2400, 3800, 5300:
        yield network(scaled(n, scale), seed)


def general(seed, scale):
    """Sparse graphs with claws."""
    for n, degree in (2000, 2), (400, 3), (150, 6):
        n = scaled(n, scale)
        G = nx.gnm_random_graph(n, n * degree // 2, seed)
        yield shuffled(f"G({n}, m={len(G.edges)})", G, seed)
    for side in 10, 12:
        side = scaled(side, scale**0.5)
        yield shuffled(f"the {side} × {side} board", nx.grid_2d_graph(side, side), seed)
    yield network(scaled(3000, scale), seed)


def cycle_power(n, reach, seed):
    """Its domination number is n / (2 * reach + 1), rounded up."""
    return shuffled(f"C({n})^{reach}", nx.circulant_graph(n, range(1, reach + 1)), seed)


def hubs(count, edges, seed):
    """The line graph of a root that is a path of hubs, and vertices joined to two of those."""
    rng = random.Random(seed)
    others = range(count, count + edges // 2)
    root = [(hub, v) for v in others for hub in rng.sample(range(count), 2)]
    return line_graph(f"{count} hubs", [*root, *pairwise(range(count))], seed)
