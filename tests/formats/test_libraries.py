"""JSON, DOT and xlsx."""

import datetime
import io
import json
import sys
import zipfile

import igraph
import networkx as nx
import pytest

from nx_clawds.formats import faults
from tests.formats.reading import edges, fault, pairs, read, shape, workbook, zipped

pytestmark = pytest.mark.filterwarnings("error")
pytest.importorskip("pydot")

NODES = [{"id": "a"}, {"id": "b"}, {"id": "c"}]
AB = {"source": "a", "target": "b"}


def wrapped(items):
    return [{"data": item} for item in items]


@pytest.mark.parametrize("indent", [None, 2])
@pytest.mark.parametrize(
    "data",
    [
        {"nodes": NODES, "edges": [AB]},
        {"nodes": NODES, "links": [AB], "directed": False},
        {"elements": {"nodes": wrapped(NODES), "edges": wrapped([AB | {"id": "e"}])}},
        {"elements": wrapped([AB, *NODES])},
    ],
)
def test_the_forms_of_json(data, indent):
    (G,) = read(json.dumps(data, indent=indent))
    assert type(G) is nx.Graph and list(G) == ["a", "b", "c"] and list(G.edges) == [("a", "b")]


def test_json_keeps_numbers_tuples_and_attributes():
    G = nx.DiGraph([(1, (0, 1), {"km": 2})])
    G.nodes[1]["cost"] = 3
    (found,) = read(json.dumps(nx.node_link_data(G)))
    assert type(found) is nx.DiGraph and nx.utils.graphs_equal(found, G)


def test_d3_numbers_nodes_by_their_places():
    text = '{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]}'
    assert edges(text, label="name") == pairs(["ab"])


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("graph { a -- b -- c }", "ab bc"),
        ('// note\nstrict graph "G" {\ngraph [rankdir=LR];\n"a" -- b; a -- b }', "ab"),
        ("/* note */ GRAPH {\n a -- {b c} -- d }", "ab ac bd cd"),
        ("graph {\n subgraph cluster_x { a -- b { c -- d } } b -- c }", "ab bc cd"),
        ("graph {\n subgraph s { a } subgraph s { b } -- c }", "ac bc"),
        ('graph {\n a:p:n -- "b":q; "a":p [color=red]; node [shape=box] }', "ab"),
    ],
)
def test_the_forms_of_dot(text, wanted):
    nodes, found = shape(text)
    assert found == pairs(wanted.split()) and set(nodes) == set(wanted) - {" "}


def test_dot_keeps_names_attributes_and_defaults():
    text = r"""digraph {
        "node" [label="A \"b\""]
        node [cost=2] edge [km=3]
        "node" -> "x:y"
        { edge [km=4] "x:y" -> z }
        z -> "node" [km=".5"]
        z -> "x:y"
    } graph { alone }"""
    G, H = read(text, edge_attribute="km")
    assert dict(G.nodes(data="cost")) == {"node": None, "x:y": "2", "z": "2"}
    assert [km for *_, km in G.edges(data="km")] == [3, 4, 0.5, 3]
    assert G.nodes["node"]["label"] == 'A "b"' and G.is_directed() and list(H) == ["alone"]


def test_dot_as_igraph_writes_it(tmp_path):
    G = igraph.Graph(2, [(0, 1)], vertex_attrs={"name": ["a", "name=b"]}, edge_attrs={"src": [2]})
    G.write_dot(str(tmp_path / "g.dot"))
    (found,) = read((tmp_path / "g.dot").read_bytes(), label="name", edge_attribute="src")
    assert list(found.edges(data="src")) == [("a", "name=b", 2)]


def test_an_edge_list_may_start_with_the_word_graph():
    text = "graph a {}\ngraph b {'weight': 1}\ngraph c {}\n"
    assert edges(text) == pairs(("graph", v) for v in "abc")
    assert shape("graph a {}\n") == ([], set())


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ('{"nodes": [\n{"id": 1},]}', 2, "broken JSON"),
        ('{"a": ["b"]}', 1, "no 'edges', 'links' or 'elements'"),
        ("[[0, 1]]", 1, "this JSON is not read"),
        ('{"a": ' + "[" * 100_000, None, "RecursionError"),
        (json.dumps({"nodes": NODES[:1], "edges": [AB]}), None, "ends at 'b'"),
        (json.dumps({"nodes": NODES * 2, "edges": []}), None, "two nodes have the id 'a'"),
        (json.dumps({"nodes": NODES, "edges": [{"from": "a"}]}), None, "'source'"),
        ("graph {\n a -- b\n}\n c -- d", 4, "broken DOT"),
        ("graph {\n" + "{" * 40 + "}" * 41, None, "nested past the limit"),
    ],
    ids=lambda value: str(value)[-30:],
)
def test_broken_files(text, line, cause):
    error = fault(text)
    assert error.line == line and cause in error.cause


def test_the_cells_of_a_workbook():
    day = datetime.date(2020, 1, 2)
    rows = [["Roads, 2020"], [], ["from", "to", "km", "built"], [1, 2.0, 0.1 + 0.2, day]]
    rows += [[2, 'Doe, "Jo"\n# 1', 4], ["007", "é", None]]
    (G,) = read(workbook(roads=rows), edge_attribute="km", encoding="cp850")
    wanted = [("1", "2", 0.3), ("2", 'Doe, "Jo"\n# 1', 4), ("007", "é", None)]
    assert list(G.edges(data="km")) == wanted


def test_a_workbook_may_hold_a_matrix():
    assert edges(workbook(m=[[None, "a", "b"], ["a", 0, 1], ["b", 1, 0]])) == pairs(["ab"])


def test_one_of_several_sheets_must_be_chosen():
    book = workbook(notes=[["by me"]], links=[["a", "b"]])
    assert edges(book, sheet="links") == pairs(["ab"])
    for sheet in None, "other":
        assert "'notes', 'links'; keep one, or give sheet=" in fault(book, sheet=sheet).cause


def changed(book, name, change):
    archive = zipfile.ZipFile(io.BytesIO(book))
    members = {member: archive.read(member) for member in archive.namelist()}
    return zipped(members | {name: change(members[name])})


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("part", ["xl/workbook.xml", "xl/styles.xml", "xl/worksheets/sheet2.xml"])
def test_no_part_of_a_workbook_may_declare_an_entity(part, encoding):
    declaration = '<!DOCTYPE x [<!ENTITY a "b">]>'
    book = workbook(links=[["a", "b"]])
    book = changed(book, part, lambda data: (declaration + data.decode()).encode(encoding))
    assert "entities" in fault(book).cause


def test_a_workbook_may_not_grow_without_bound(monkeypatch):
    monkeypatch.setattr(faults, "FREE_BYTES", 1000)
    book = changed(workbook(links=[["a", "b"]]), "xl/styles.xml", lambda x: x + b" " * 9_000_000)
    assert "limit of 250 times" in fault(book).cause


def test_a_wrong_size_of_a_sheet_loses_no_row():
    book = workbook(links=[["a", "b"], ["b", "c"]])
    book = changed(book, "xl/worksheets/sheet2.xml", lambda data: data.replace(b"A1:B2", b"A1:A1"))
    assert edges(book) == pairs(["ab", "bc"])


PATH = nx.path_graph(5)
CONTENTS = {
    "gexf": lambda: "\n".join(nx.generate_gexf(PATH)),
    "json": lambda: json.dumps(nx.node_link_data(PATH)),
    "dot": lambda: "graph {\n {a b c} -- {d e} }",
    "xlsx": lambda: workbook(links=[["from", "to"], *PATH.edges]),
}


@pytest.mark.parametrize(("name", "most"), [("MAX_ORDER", 4), ("MAX_SIZE", 3), ("MAX_TEXT", 20)])
@pytest.mark.parametrize("format", CONTENTS)
def test_the_limits_hold(format, name, most, monkeypatch):
    monkeypatch.setattr(faults, name, most)
    assert f"past the limit of {most}" in fault(CONTENTS[format]()).cause


@pytest.mark.parametrize(("format", "module"), [("dot", "pydot.dot_parser"), ("xlsx", "openpyxl")])
def test_a_missing_library_is_named(format, module, monkeypatch):
    content = CONTENTS[format]()
    monkeypatch.setitem(sys.modules, module, None)
    assert fault(content).cause.endswith(f"pip install {module.partition('.')[0]}")
