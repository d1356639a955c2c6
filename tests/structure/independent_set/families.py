"""Claw-free graphs that are no line graphs, and an oracle for graphs of some hundred vertices."""

import random
from itertools import combinations, product

import networkx as nx

from tests.graphs import shuffled
from tests.oracles import is_clique


def neighborhoods(G):
    return {v: {v, *G[v]} for v in G}


def as_graph(near):
    return nx.Graph({v: near[v] - {v} for v in near})


def solver_independence_number(G, weights=None):
    """By CP-SAT, with a row for each maximal clique."""
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    chosen = {v: model.new_bool_var("") for v in G}
    for clique in nx.find_cliques(G):
        model.add_at_most_one(chosen[v] for v in clique)
    model.maximize(sum(x * (weights[v] if weights else 1) for v, x in chosen.items()))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2
    assert solver.solve(model) == cp_model.OPTIMAL
    return round(solver.objective_value)


def schlaefli():
    """The 27 lines on a cubic surface, adjacent when they do not meet."""
    G = nx.Graph()
    for i, j in combinations(range(6), 2):
        G.add_edges_from(((side, i), (side, j)) for side in "ab")
        G.add_edges_from(((i, j), (side, k)) for side in "ab" for k in {*range(6)} - {i, j})
    G.add_edges_from((("a", i), ("b", i)) for i in range(6))
    G.add_edges_from(nx.line_graph(nx.complete_graph(6)).edges)
    return shuffled(G)


def blown_up(G, size):
    return shuffled(nx.lexicographic_product(G, nx.complete_graph(size)))


def composition(root, strips):
    """Put a strip (a graph and its two end cliques) on each edge, and join the ends that meet."""
    G = nx.Graph()
    hubs = {v: [] for v in root}
    for edge, (strip, *ends) in zip(root.edges, strips, strict=True):
        G.update(nx.relabel_nodes(strip, {v: (edge, v) for v in strip}))
        for hub, end in zip(edge, ends, strict=True):
            hubs[hub] += [(edge, v) for v in end]
    for members in hubs.values():
        G.add_edges_from(combinations(members, 2))
    return shuffled(G)


def single_strip(rng):
    return nx.empty_graph(1), [0], [0]


def interval_strip(rng):
    width, length = rng.randint(1, 3), rng.randint(6, 10)
    first, last = range(rng.randint(1, width)), range(length - rng.randint(1, width), length)
    return nx.power(nx.path_graph(length), width), first, last


def fuzzy_strip(rng):
    """Two cliques with random edges between them."""
    size = rng.randint(2, 4)
    strip = nx.complement(nx.bipartite.random_graph(size, size, 0.4, seed=rng))
    return strip, range(size), range(size, 2 * size)


def wheel_strip(rng):
    """A five-wheel, whose ends are two edges of its rim."""
    return nx.wheel_graph(6), [1, 2], [3, 4]


def strips(seed, order=12):
    rng = random.Random(seed)
    root = nx.random_regular_graph(3, order, seed=rng)
    kinds = [single_strip, single_strip, interval_strip, fuzzy_strip, wheel_strip]
    return composition(root, [rng.choice(kinds)(rng) for _ in root.edges])


def circular_arcs(seed, order=90):
    rng = random.Random(seed)
    at = [v + rng.uniform(0, 1.5) for v in range(order)]
    reach = rng.uniform(2, 6)
    G = nx.empty_graph(order)
    G.add_edges_from((u, v) for u, v in product(G, G) if 0 < (at[u] - at[v]) % order < reach)
    return shuffled(G, seed)


def cycle_power(seed, order=70):
    return shuffled(nx.power(nx.cycle_graph(order + seed % 7), 2 + seed % 4), seed)


def grown(seed, order=25):
    """A line graph, and new vertices that resemble old ones and make no claw."""
    rng = random.Random(seed)
    G = shuffled(nx.line_graph(nx.gnm_random_graph(order, 2 * order, seed=rng)))
    for _ in range(20 * order):
        model = rng.randrange(len(G))
        near = {model, *G[model]}
        for _ in range(2):
            step = rng.choice([model, *G[model]])
            near ^= {rng.choice([step, *G[step]])}
        parts = (part for v in near for part in (near - {v, *G[v]}, set(G[v]) - near))
        if near and all(is_clique(G, part) for part in parts):
            new = len(G)
            G.add_edges_from((new, v) for v in near)
    return shuffled(G, seed)


def co_triangle_free(seed, order=40):
    rng = random.Random(seed)
    sparse = nx.empty_graph(order)
    for u, v in rng.sample(list(combinations(sparse, 2)), rng.randint(order, 4 * order)):
        if set(sparse[u]).isdisjoint(sparse[v]):
            sparse.add_edge(u, v)
    return nx.complement(sparse)


def part_of_schlaefli(seed, order=40):
    G = blown_up(schlaefli(), 3)
    return shuffled(G.subgraph(random.Random(seed).sample(list(G), order)))


def dense_root(seed, order=14):
    """A line graph full of octahedra, whose neighbourhoods split into cliques in two ways."""
    rng = random.Random(seed)
    root = nx.Graph()
    for i, (u, v) in enumerate(nx.gnm_random_graph(order, 20, seed=rng).edges):
        a, b = order + 2 * i, order + 2 * i + 1
        root.add_edges_from([(u, a), (u, b), (a, b), (a, v), (b, v)] if i % 2 else [(u, v)])
    return shuffled(nx.line_graph(root), seed)


FAMILIES = [
    strips,
    circular_arcs,
    cycle_power,
    grown,
    co_triangle_free,
    part_of_schlaefli,
    dense_root,
]
