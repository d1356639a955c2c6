import networkx as nx
import pytest
from hypothesis import given

from nx_clawds.formats import faults, graph6
from tests.formats.reading import edges, fault, pairs, read
from tests.graphs import atlas, graphs, inner


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_every_small_graph(write):
    found = read(b"".join(write(G, header=False) for G in atlas()))
    assert len(found) == len(atlas())
    assert all(map(nx.utils.graphs_equal, found, map(without_name, atlas())))


def without_name(G):
    plain = nx.empty_graph(len(G))
    plain.add_edges_from(G.edges)
    return plain


@given(graphs(max_order=70))
def test_agrees_with_networkx(G):
    for write in (nx.to_graph6_bytes, nx.to_sparse6_bytes):
        (found,) = read(write(G))
        assert list(found) == list(G) and pairs(found.edges) == pairs(G.edges)
    code = graph6.encode(len(G), inner(G).edges())
    assert code.encode() == nx.to_graph6_bytes(G, header=False).strip()


@pytest.mark.parametrize("order", [1001, 1024, 2048, 258_047, 258_048])
def test_large_graphs_are_written_as_sparse6(order):
    wanted = [(0, 1), (0, 2), (1, 2), (5, 700), (3, order - 2)]
    code = graph6.encode(order, wanted)
    assert graph6.decode(1, code) == (order, wanted)
    if order < 10_000:
        G = nx.from_sparse6_bytes(code.encode())
        assert len(G) == order and pairs(G.edges()) == pairs(wanted)


def test_loops_and_parallel_edges_in_sparse6():
    G = nx.MultiGraph([(0, 1), (0, 1), (2, 2)])
    assert edges(nx.to_sparse6_bytes(G)) == pairs([(0, 1), (2,)])


def test_crlf_headers_comments_and_blank_lines():
    assert edges("Bw\r\n") == pairs([(0, 1), (0, 2), (1, 2)])
    assert [len(G) for G in read("# all\n>>graph6<<Bw\n\n ? \n>>sparse6<<:An\n@")] == [3, 0, 2, 1]
    assert read("", "graph6") == read(">>graph6<<") == []


@pytest.mark.parametrize("format", [None, "graph6"])
@pytest.mark.parametrize(
    ("code", "cause"),
    [
        ("B!", "no character '!'"),
        ("Bé", "no character 'é'"),
        ("~", "ends inside"),
        ("~~??", "ends inside"),
        (":", "ends inside"),
        ("B", "1 data characters, not 0"),
        ("Bww", "1 data characters, not 2"),
        ("B~", "past its last pair"),
        (":Fa@x^~~", "past its 7"),
        ("&B?o", "directed"),
        (";An", "incremental"),
        ("~~~~~~~~", "limit of 5,000,000"),
        (":~~~~~~~~", "limit of 5,000,000"),
        ("~~???~~~", "data characters"),
    ],
)
def test_damaged_lines(code, cause, format):
    error = fault(code, format)
    assert error.line == 1 and cause in error.cause


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_the_limit_on_edges(monkeypatch, write):
    monkeypatch.setattr(faults, "MAX_SIZE", 45)
    assert len(edges(write(nx.complete_graph(10)))) == 45
    assert "limit of 45" in fault(write(nx.complete_graph(12))).cause
