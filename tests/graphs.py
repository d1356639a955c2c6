"""The graphs that tests run on. Their nodes are 0..n-1, in order."""

import random
import shutil
import subprocess
from functools import cache
from itertools import combinations

import networkx as nx
import pytest
from hypothesis import strategies as st

from nx_clawds.core.adapters import freeze
from tests.oracles import has_claw


@cache
def atlas(max_order=7):
    """Every graph of up to seven vertices."""
    return [G for G in nx.graph_atlas_g() if len(G) <= max_order]


@cache
def claw_free_atlas():
    return [G for G in atlas() if not has_claw(G)]


@cache
def claw_free_up_to(max_order):
    """Every claw-free graph with 1 to ``max_order`` vertices, from nauty. For slow tests."""
    geng = shutil.which("nauty-geng") or shutil.which("geng") or pytest.skip("needs nauty")
    runs = (subprocess.check_output([geng, "-qF", str(n)]) for n in range(1, max_order + 1))
    return [nx.from_graph6_bytes(line) for run in runs for line in run.split()]


def line_graph(H):
    """The line graph of H. Node i is the i-th edge in sorted order."""
    return nx.convert_node_labels_to_integers(nx.line_graph(H), ordering="sorted")


def cycle_power(n, power):
    return nx.circulant_graph(n, range(1, power + 1))


@cache
def hard_root():
    """A graph whose minimum maximal matching no method proves in hours."""
    return nx.random_regular_graph(5, 400, seed=1)


@cache
def hard_line_graph():
    return line_graph(hard_root())


def inner(G):
    """The package's immutable graph for G."""
    return freeze(G).graph


def go_on():
    """A check that never stops a kernel."""


def shuffled(G, seed=0):
    """G on the nodes 0..n-1, numbered at random."""
    nodes = list(G)
    random.Random(seed).shuffle(nodes)
    place = {v: i for i, v in enumerate(nodes)}
    result = nx.empty_graph(len(nodes))
    result.add_edges_from((place[u], place[v]) for u, v in G.edges())
    return result


@st.composite
def graphs(draw, max_order=11, min_order=0):
    """Any graph, at any density."""
    n = draw(st.integers(min_order, max_order))
    density = draw(st.sampled_from([0.1, 0.2, 0.3, 0.5, 0.7, 0.9]))
    return nx.gnp_random_graph(n, density, seed=draw(st.integers(0, 2**32)))


@st.composite
def claw_free_graphs(draw, max_order=14, min_order=0):
    """A random graph, with two leaves of a claw joined until no claw is left."""
    rng = random.Random(draw(st.integers(0, 2**32)))
    n = draw(st.integers(min_order, max_order))
    G = nx.gnm_random_graph(n, round(n * rng.uniform(0.6, 1.6)), seed=rng)
    while claws := [
        (a, b, c)
        for v in G
        for a, b, c in combinations(G[v], 3)
        if b not in G[a] and c not in G[a] and c not in G[b]
    ]:
        G.add_edge(*rng.sample(rng.choice(claws), 2))
    return G


def weights_for(count):
    """Whole weights: all equal, small with zeros and ties, or huge and nearly equal."""
    kinds = [st.just(1), st.integers(0, 3), st.integers(1, 100), st.integers(2**45, 2**45 + 3)]
    return st.one_of(st.lists(kind, min_size=count, max_size=count) for kind in kinds)


@st.composite
def weighted_graphs(draw, max_order=11):
    G = draw(graphs(max_order))
    return G, draw(weights_for(len(G)))


@st.composite
def covering_problems(draw, max_size=16):
    """For each element the candidates that cover it, and the cost of each candidate."""
    rng = random.Random(draw(st.integers(0, 2**32)))
    candidates = rng.randint(3, max_size)
    shortest, longest = rng.choice([(1, 3), (2, 2), (2, 3), (2, 5), (3, 4)])
    rows = [
        rng.sample(range(candidates), min(candidates, rng.randint(shortest, longest)))
        for _ in range(rng.randint(1, 2 * max_size))
    ]
    return rows, draw(weights_for(candidates))


def connected_graph(rng, n, density):
    """A random tree, with each other edge by this chance."""
    G = nx.gnp_random_graph(n, density, seed=rng)
    G.add_edges_from(nx.random_labeled_tree(n, seed=rng).edges)
    return G


@cache
def connected_atlas(max_order=7):
    """Those with more than one edge."""
    return [G for G in atlas(max_order) if G.size() > 1 and nx.is_connected(G)]
