import networkx as nx
import pytest

from tests.formats.reading import edges, fault, pairs, read

pytestmark = pytest.mark.filterwarnings("error")

AB = '<node id="é"/>\n<node id="b"/>\n<edge source="é" target="b"/>'


def graphml(body, top='<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'):
    return f"{top}\n<graph>\n{body}\n</graph>\n</graphml>"


def gexf(body, space="http://gexf.net/1.3"):
    return f'<gexf xmlns="{space}">\n<graph>{body}</graph></gexf>'


@pytest.mark.parametrize("write", [nx.generate_graphml, nx.generate_gml, nx.generate_gexf])
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph])
def test_what_networkx_writes(write, kind):
    G = kind([("007", "a <é>"), ("007", "a <é>"), ("7", "007")])
    G.add_node("alone", weight=2)
    (found,) = read("\n".join(write(G)))
    assert type(found) is kind and list(found) == list(G)
    assert list(found.edges()) == list(G.edges()) and found.nodes["alone"]["weight"] == 2


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "iso-8859-1", "cp850"])
def test_a_declared_encoding(encoding):
    text = f'\n<?xml version="1.0" encoding="{encoding}"?>\n' + graphml(AB)
    assert edges(text.encode(encoding)) == pairs([("é", "b")])


def test_graphml_without_a_namespace_and_with_two_graphs():
    text = graphml(AB + '</graph><graph><node id="b"/>', top="<graphml>")
    assert [len(G) for G in read(text)] == [2, 1]


@pytest.mark.parametrize("space", ["", "http://gexf.net/1.3", "http://www.gexf.net/1.1draft"])
def test_gexf_of_any_version_with_edges_beside_arcs(space):
    nodes = "".join(f'<node id="{v}"/>' for v in "abcd")
    links = '<edge source="a" target="b" weight="2"/><edge source="b" target="c" type="directed"/>'
    links += '<edge source="c" target="d" type="mutual"/>'
    (G,) = read(gexf(f"<nodes>{nodes}</nodes><edges>{links}</edges>", space))
    assert set(map("".join, G.edges)) == {"ab", "ba", "bc", "cd", "dc"}
    assert G["b"]["a"]["weight"] == 2


def test_an_edge_beside_arcs_goes_both_ways_with_its_default():
    key = '<key id="k" for="edge" attr.name="km" attr.type="int"><default>7</default></key>'
    arc = '<node id="c"/><edge source="b" target="c" directed="true"><data key="k">2</data></edge>'
    (G,) = read(graphml(AB + arc, top="<graphml>" + key), edge_attribute="km")
    assert set(G.edges(data="km")) == {("é", "b", 7), ("b", "é", 7), ("b", "c", 2)}


def test_gml_names_nodes_by_ids_unless_all_labels_differ():
    text = 'Creator "me"\ngraph\n[ node [ id 1 {} ] node [ id 2 {} ] edge [ source 1 target 2 ] ]'
    assert edges(text.format("", "")) == pairs([(1, 2)])
    assert edges(text.format('label "é"', 'label "b"')) == pairs([("é", "b")])
    with pytest.warns(UserWarning, match="line 3: .*named by their ids"):
        assert edges(text.format('label "a"', 'label "a"')) == pairs([(1, 2)])


def test_gml_may_repeat_an_edge():
    text = "graph [ node [ id 1 ] node [ id 2 ]" + " edge [ source 1 target 2 ]" * 2 + " ]"
    assert edges(text) == pairs([(1, 2)])


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('<!DOCTYPE g [\n<!ENTITY a "aa">]>' + graphml('<node id="&a;"/>'), 2, "entities"),
        ('<!DOCTYPE g [<!ENTITY a SYSTEM "other.txt">]>' + graphml("&a;"), 1, "entities"),
        ('<!DOCTYPE g [\n<!ENTITY a "aa">]><gexf><graph/></gexf>', 2, "entities"),
        ('<!DOCTYPE g SYSTEM "g.dtd">' + graphml("&a;"), 3, "entities"),
        (gexf('<edges>\n<edge source="a" target="b"/></edges>'), 3, "ends at 'a'"),
        (gexf('<node id="a"/>'), 2, "directly inside <nodes>"),
        (graphml("<node id='a'>"), 4, "mismatched tag"),
        (graphml("<node/>"), 3, "has no id"),
        (graphml('<node id="a"/>\n<edge source="a"/>'), 4, "has no target"),
        (graphml('<edge source="a" target="b"/>\n<node id="a"/>'), 3, "'b'"),
        (graphml('<node id="a"/>\n<node id="a"/>'), 4, "two nodes"),
        (graphml('<node id="a"><graph><node id="b"/></graph></node>'), 3, "directly inside"),
        (graphml("<hyperedge/>"), 3, "hyperedges"),
        (graphml('<node id="a"><data key="k">1</data></node>'), 3, "key 'k'"),
        ('<?xml version="1.0"?>\n<svg><graph/></svg>', 2, "not GraphML"),
        ("<graphml/>", 1, "no GraphML <graph>"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", 3, "undefined target 2"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ]\n]", 3, "duplicated"),
        ("graph [\nnode [ id 1 ?\n", 2, "cannot tokenize"),
        ("graph [\nnode [ id 1 ]\n", 2, "expected ']'"),
        ("graph [ " + "a [ " * 5000, None, "RecursionError"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_broken_files(text, line, cause):
    error = fault(text)
    assert error.line == line and cause in error.cause
