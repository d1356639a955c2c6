"""``line_graph_root``, against a search through all ways to give each node an edge."""

import gc
import pickle
import shutil
import subprocess
from collections import Counter
from itertools import combinations

import igraph
import networkx as nx
import numpy as np
import pytest

from nx_clawds import line_graph_root
from nx_clawds.kernels import native
from tests.conftest import as_igraph
from tests.graphs import atlas, inner, line_graph, shuffled
from tests.seeds import seeded

#: OEIS A003089: the connected line graphs on 1, 2, 3, ... vertices.
CONNECTED_LINE_GRAPHS = [1, 1, 2, 5, 12, 30, 79, 227, 710, 2322]

each_kind = pytest.mark.parametrize("multigraph", [False, True], ids=["simple", "multigraph"])


def has_root(G, multigraph):
    def extends(nodes, edges, order):
        if len(edges) == len(nodes):
            return True
        near = G[nodes[len(edges)]]
        return any(
            extends(nodes, [*edges, edge], max(order, max(edge) + 1))
            for edge in [*map(set, combinations(range(order + 1), 2)), {order, order + 1}]
            if multigraph or edge not in edges
            if all(bool(edge & other) == (u in near) for u, other in zip(nodes, edges))  # noqa: B905
        )

    parts = nx.connected_components(G)
    return all(extends(list(nx.bfs_tree(G, min(part))), [], 0) for part in parts)


def assert_is_root(G, root, multigraph):
    assert list(root.edges) == list(G)
    edges = list(root.edges.values())
    if isinstance(root.graph, igraph.Graph):
        assert root.graph.get_edgelist() == edges
        assert 0 not in root.graph.degree()
    else:
        assert root.graph.is_multigraph() == multigraph
        assert sorted(root.graph.edges) == sorted(edges)
        assert list(root.graph) == list(range(len(root.graph)))
        assert not nx.number_of_isolates(root.graph)
    assert all(edge[0] < edge[1] for edge in edges)
    for u, v in combinations(G, 2):
        shared = len({*root.edges[u][:2]} & {*root.edges[v][:2]})
        are_twins = {u, *G[u]} == {v, *G[v]}
        assert shared == G.has_edge(u, v) + (multigraph and are_twins)


def check(G, convert, multigraph):
    root = line_graph_root(convert(G), multigraph=multigraph)
    assert (root is not None) == has_root(G, multigraph)
    if root is not None:
        assert (
            type(root.graph).__module__.split(".")[0] == type(convert(G)).__module__.split(".")[0]
        )
        assert_is_root(G, root, multigraph)


@each_kind
def test_every_small_graph(convert, multigraph):
    for seed, G in enumerate(atlas()):
        check(shuffled(G, seed), convert, multigraph)


@each_kind
@seeded(60, 3000)
def test_line_graphs_with_up_to_two_pairs_flipped(convert, multigraph, rngs):
    for rng in rngs:
        order = rng.randint(4, 14)
        H = nx.MultiGraph(rng.sample(range(order), 2) for _ in range(rng.randint(8, 16)))
        G = shuffled(nx.Graph(nx.line_graph(H if multigraph else nx.Graph(H))), rng.random())
        for _ in range(rng.randint(0, 2)):
            u, v = rng.sample(range(len(G)), 2)
            (G.remove_edge if G.has_edge(u, v) else G.add_edge)(u, v)
        check(G, convert, multigraph)


def test_the_connected_line_graphs_are_counted():
    found = Counter(len(G) for G in atlas()[1:] if nx.is_connected(G) and line_graph_root(G))
    assert [found[n] for n in range(1, 8)] == CONNECTED_LINE_GRAPHS[:7]


@pytest.mark.slow
@pytest.mark.parametrize("order", [8, 9, 10])
def test_the_larger_ones_are_counted_among_the_claw_free_graphs(order):
    geng = shutil.which("nauty-geng") or shutil.which("geng") or pytest.skip("needs nauty")
    graphs = map(nx.from_graph6_bytes, subprocess.check_output([geng, "-qcF", str(order)]).split())
    assert sum(bool(line_graph_root(G)) for G in graphs) == CONNECTED_LINE_GRAPHS[order - 1]


def test_a_large_root_is_the_graph_that_we_started_from(convert):
    H = nx.disjoint_union_all([nx.random_regular_graph(3, 600, seed=1), nx.path_graph(900)])
    root = line_graph_root(convert(shuffled(line_graph(H))))
    assert igraph.Graph(list(root.edges.values())).isomorphic(as_igraph(H))


def test_a_triangle_gets_the_star_or_three_parallel_edges():
    assert nx.is_isomorphic(line_graph_root(nx.cycle_graph(3)).graph, nx.star_graph(3))
    edges = line_graph_root(nx.cycle_graph("abc"), multigraph=True).edges
    assert edges == {"a": (0, 1, 0), "b": (0, 1, 1), "c": (0, 1, 2)}


def test_labels_loops_parallel_edges_and_matrices():
    G = nx.MultiGraph([("a", (1, 2)), ("a", (1, 2)), ("a", "a"), ((1, 2), 3.5)])
    G.add_node(frozenset())
    root = pickle.loads(pickle.dumps(line_graph_root(G)))
    assert_is_root(G, root, False)
    assert repr(root) == "<LineGraphRoot with 4 edges>"
    assert_is_root(nx.path_graph(2), line_graph_root(np.array([[0, 1], [1, 0]])), False)


@each_kind
def test_the_root_is_an_ordinary_networkx_graph(multigraph):
    root = line_graph_root(nx.lollipop_graph(3, 2), multigraph=multigraph)
    built = type(root.graph)(list(root.edges.values()))
    for graph in root.graph, built:
        for name, edge in root.edges.items():
            graph.edges[edge]["name"] = name
        graph.remove_edge(*root.edges[4])
    assert root.graph.adj == built.adj


def test_the_garbage_collector_is_left_as_it_was():
    for switch in gc.disable, gc.enable:
        switch()
        line_graph_root(nx.path_graph(3))
        assert gc.isenabled() == (switch is gc.enable)


def test_bad_input():
    with pytest.raises(TypeError, match="multigraph must be True or False, not 1"):
        line_graph_root(nx.path_graph(3), multigraph=1)
    with pytest.raises(nx.NetworkXNotImplemented, match="directed"):
        line_graph_root(nx.DiGraph())
    with pytest.raises(TypeError, match=r"networkx\.Graph"):
        line_graph_root([(0, 1)])


@each_kind
@seeded(1500, 30_000)
def test_the_verifier_takes_just_the_true_roots(multigraph, rngs):
    for rng in rngs:
        edges = [(rng.randrange(5), rng.randrange(5)) for _ in range(4)]
        pairs = list(combinations(range(4), 2))
        true = [(e, f) for e, f in pairs if {*edges[e]} & {*edges[f]}]
        claimed = rng.choice([true, rng.sample(pairs, len(true)), true[1:], pairs])
        is_root = set(claimed) == set(true) and all(u != v for u, v in edges)
        is_root &= multigraph or len(set(map(frozenset, edges))) == 4
        assert native.is_line_graph_of(native.Graph(4, claimed), 5, edges, multigraph) == is_root


@pytest.mark.parametrize("edges", [[(0, 1), (2, 3)], [(0, 1)]])
def test_a_false_root_is_not_returned(monkeypatch, edges):
    monkeypatch.setattr(native, "root_edges", lambda *_: (4, edges))
    with pytest.raises(AssertionError, match="invalid root"):
        line_graph_root(nx.path_graph(2))


def test_twins_are_found_where_two_neighbourhoods_have_one_hash():
    """The kernel's table tells hashes apart by their top 32 bits and, here, their lowest 7."""
    x = np.arange(1, 45, dtype=np.uint64) * np.uint64(0x9E3779B97F4A7C15)
    x = (x ^ x >> np.uint64(31)) * np.uint64(0xBF58476D1CE4E5B9)
    keys = []
    for half in np.split(x ^ x >> np.uint64(29), 2):
        sums = np.zeros(1, np.uint64)
        for value in half[:21]:
            sums = np.concatenate([sums, sums + value])
        keys.append(sums[1:] & np.uint64(0xFFFFFFFF0000007F))
    _, left, right = np.intersect1d(*keys, return_indices=True)
    members = int(left[0] + 1) | int(right[0] + 1) << 22
    G = nx.empty_graph(44)
    for half in range(22), range(22, 44):
        G.add_edges_from(combinations([v for v in half if members >> v & 1], 2))
    assert len(native.without_twins(inner(G), range(44))) == nx.number_connected_components(G)
    assert_is_root(G, line_graph_root(G, multigraph=True), True)
