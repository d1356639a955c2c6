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


def inner(G):
    """The package's immutable graph for G."""
    return freeze(G).graph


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
