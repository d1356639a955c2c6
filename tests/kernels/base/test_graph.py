from array import array
from itertools import permutations

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nx_clawds.core.graph import Graph, bitset, members
from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import graphs, inner


@given(graphs(30))
def test_it_agrees_with_networkx(G):
    noisy = [*G.edges, *((v, u) for u, v in G.edges), *((v, v) for v in G)]
    for graph in (inner(G), Graph(len(G), noisy)):
        assert (graph.order, graph.size, graph.edges()) == (len(G), G.size(), sorted(G.edges))
        assert graph.max_degree == max((degree for _, degree in G.degree), default=0)
        for v in G:
            assert (graph.neighbors(v), graph.degree(v)) == (sorted(G[v]), G.degree(v))
            assert {u for u in G if graph.has_edge(v, u)} == set(G[v])


@given(graphs(20))
def test_components_come_in_breadth_first_order(G):
    components = inner(G).components()
    assert sorted(map(sorted, components)) == sorted(map(sorted, nx.connected_components(G)))
    for component in components:
        depths = list(map(nx.shortest_path_length(G, component[0]).get, component))
        assert depths == sorted(depths)


@given(graphs(), st.randoms())
def test_subgraphs_follow_their_lists(G, rng):
    lists = [rng.sample(list(G), rng.randint(0, len(G))) for _ in range(3)]
    for names, part in zip(lists, inner(G).subgraphs(lists), strict=True):
        edges = nx.Graph((names[u], names[v]) for u, v in part.edges()).edges
        assert part.order == len(names)
        assert nx.utils.edges_equal(edges, G.subgraph(names).edges)


@given(graphs(min_order=1))
def test_a_greedy_set_is_maximal_and_starts_as_preferred(G):
    chosen = native.greedy_independent_set(inner(G), [len(G) - 1])
    assert len(G) - 1 in chosen
    assert oracles.is_independent(G, chosen) and oracles.dominates(G, chosen)


@pytest.mark.parametrize(
    "use",
    [
        lambda graph, v: Graph(2, [(0, v)]),
        lambda graph, v: graph.degree(v),
        lambda graph, v: graph.neighbors(v),
        lambda graph, v: graph.has_edge(v, 0),
        lambda graph, v: graph.subgraphs([[v]]),
        lambda graph, v: native.greedy_independent_set(graph, [v]),
        lambda graph, v: native.make_independent(graph, [v], []),
        lambda graph, v: native.without_twins(graph, [v]),
        lambda graph, v: native.maximum_matching(graph, [v], lambda: None),
    ],
)
@pytest.mark.parametrize("v", [-1, 2])
def test_an_unknown_vertex_is_an_error(use, v):
    with pytest.raises(IndexError):
        use(Graph(2, [(0, 1)]), v)


@given(st.sets(st.integers(0, 200)))
def test_bitsets(vertices):
    assert bitset(vertices) == sum(2**v for v in vertices)
    assert list(members(bitset(vertices))) == sorted(vertices)


def rows_of(adjacency):
    return [adjacency.neighbors(v) for v in range(adjacency.order)]


@given(st.lists(st.lists(st.integers(0, 3), max_size=6), min_size=4, max_size=4))
def test_any_rows_become_simple_arcs(rows):
    ends = array("i", [end for v, row in enumerate(rows) for u in row for end in (v, u)])
    simple = [sorted(set(row) - {v}) for v, row in enumerate(rows)]
    reverse = [[v for v in range(4) if u in simple[v]] for u in range(4)]
    both = [sorted({*heads, *tails}) for heads, tails in zip(simple, reverse, strict=True)]
    labelled, _ = native.arcs_from_adjacency(enumerate(rows))
    for arcs in native.arcs_from_rows(4, rows), native.from_arcs(4, ends), labelled:
        assert (rows_of(arcs), rows_of(arcs.reversed())) == (simple, reverse)
        assert rows_of(arcs.undirected()) == rows_of(native.from_ends(4, ends)) == both


def test_rows_make_a_graph_exactly_if_they_are_symmetric():
    pairs = list(permutations(range(4), 2))
    for arcs in oracles.subsets(pairs):
        rows = [[u for u in range(4) if (v, u) in arcs] for v in range(4)]
        lone = [f"{v} has the neighbour {u} " for v, u in arcs if (u, v) not in arcs]
        if not lone:
            assert rows_of(native.from_rows(4, rows)) == rows
            continue
        with pytest.raises(ValueError, match="not symmetric"):
            native.from_rows(4, rows)
        with pytest.raises(ValueError) as caught:
            native.from_adjacency(enumerate(rows))
        assert any(cause in str(caught.value) for cause in lone)


def test_arcs_are_no_graph():
    with pytest.raises(TypeError):
        native.greedy_independent_set(native.from_arcs(2, array("i", [0, 1])), [])


def test_a_subgraph_has_each_vertex_once():
    with pytest.raises(ValueError, match="listed twice"):
        Graph(2, [(0, 1)]).subgraphs([[0, 1, 0]])


@given(graphs(20), st.randoms())
def test_the_graphs_that_kernels_build_are_simple_and_symmetric(G, rng):
    graph, weights = inner(G), [rng.randint(1, 3) for _ in G]
    kernelization = native.Kernelization(graph, weights)
    kernelization.reduce(lambda: None)
    cover = native.domination_cover(graph, 1, True, weights, lambda: None)
    for built in (
        graph.complement(),
        kernelization.kernel()[0],
        native.sharing_graph(cover, lambda: None),
        *(part for part, _ in native.reduce_edge_domination(graph, lambda: None)[1]),
    ):
        assert rows_of(built) == rows_of(Graph(built.order, built.edges()))
