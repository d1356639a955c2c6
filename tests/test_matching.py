import igraph
import networkx as nx
import pytest
from hypothesis import given

from nx_clawds import claw_free_dominating_set, minimum_maximal_matching
from tests import oracles
from tests.graphs import atlas, graphs

#: By side: OEIS A280984 for the square grid, and A378763 for the square torus.
GRIDS = dict(enumerate([0, 2, 3, 6, 9, 12, 17, 22, 27, 34, 41, 48, 57, 66, 75, 86], start=1))
TORI = dict(enumerate([3, 6, 9, 12, 17, 22, 27], start=3))


def check(G, optimum, convert=lambda G: G, **keywords):
    given_graph = convert(G)
    for k in (None, optimum, optimum + 1, 10**30):
        found = minimum_maximal_matching(given_graph, k, **keywords)
        assert type(found) is set and optimum <= len(found) <= (k or optimum)
        assert oracles.is_maximal_matching(G, found)
    for k in {0, optimum - 1} if optimum else ():
        assert minimum_maximal_matching(given_graph, k, **keywords) is None


def test_small_graphs(convert):
    for G in atlas():
        check(G, oracles.edge_domination_number(G), convert)


@given(graphs(12, min_order=8))
def test_random_graphs(G):
    check(G, oracles.edge_domination_number(G))


def test_the_path_on_four_vertices_needs_one_edge():
    assert list(map(set, minimum_maximal_matching(nx.path_graph("abcd")))) == [{"b", "c"}]


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize(
    "G",
    [
        pytest.param(nx.les_miserables_graph(), id="novel"),
        pytest.param(nx.barabasi_albert_graph(60, 2, seed=1), id="scale-free"),
        pytest.param(nx.gnm_random_graph(200, 220, seed=1), id="sparse"),
        pytest.param(nx.random_regular_graph(3, 50, seed=1), id="cubic"),
    ],
)
def test_larger_graphs_against_highs(G, workers):
    optimum = oracles.cheapest_cover_by_highs(oracles.edge_neighbourhoods(G), [1] * G.size())
    check(G, optimum, workers=workers)
    assert len(claw_free_dominating_set(nx.line_graph(G), workers=workers)) == optimum


def boards(values, periodic, largest_quick):
    for side, optimum in values.items():
        marks = [pytest.mark.slow] if side > largest_quick else []
        yield pytest.param(side, periodic, optimum, marks=marks)


@pytest.mark.parametrize(
    ("side", "periodic", "optimum"), [*boards(GRIDS, False, 9), *boards(TORI, True, 6)]
)
def test_published_grids_and_tori(side, periodic, optimum):
    G = nx.grid_2d_graph(side, side, periodic)
    found = minimum_maximal_matching(G)
    assert oracles.is_maximal_matching(G, found) and len(found) == optimum


@pytest.mark.parametrize("circular", [False, True])
def test_a_long_path_and_a_long_cycle(circular):
    assert len(minimum_maximal_matching(igraph.Graph.Ring(30_000, circular=circular))) == 10_000
