"""What follows any reader: labels, their check, an edge attribute, and the log."""

import networkx as nx
import pytest

from tests.formats.reading import fault, read, shape

pytestmark = pytest.mark.filterwarnings("error")

WRITERS = {
    "edges": lambda a, b: f"from,to\nx,{a}\nx,{b}\n",
    "Pajek": lambda a, b: f'*Vertices 3\n1 x\n2 "{a}"\n3 "{b}"\n',
    "GraphML": lambda a, b: "\n".join(nx.generate_graphml(nx.empty_graph(["x", a, b]))),
    "lists": lambda a, b: f"x: {a} {b}\n",
}


@pytest.mark.parametrize("format", WRITERS)
@pytest.mark.parametrize(
    ("a", "b", "warning"),
    [
        ("2", "2.0", "look alike"),
        ("1e+05", "100000", "look alike"),
        ("-3.00", "-3", "look alike"),
        ("Mill", "MILL", "look alike"),
        ("mill", "mill.", "look alike"),
        ("mill", "\uff4dill", "look alike"),
        ("a", "NA", "'NA' is read as a node"),
        ("nan", "a", "'nan' is read as a node"),
    ],
)
def test_a_doubtful_label_gets_a_warning_and_stays(format, a, b, warning):
    with pytest.warns(UserWarning, match=warning):
        assert shape(WRITERS[format](a, b))[0] == ["x", a, b]


def test_many_doubtful_labels_get_one_line():
    with pytest.warns(UserWarning, match="as do 499 more pairs") as caught:
        read("from,to\n" + "".join(f"gene{i},GENE{i}\n" for i in range(500)))
    assert len(caught) == 1


NAMED = 'graph [ node [ id 1 name "a" ] node [ id 2 {} ] edge [ source 1 target 2 km 3 ] ]'


def test_an_attribute_labels_the_nodes():
    text = NAMED.format("name 7")
    assert list(read(text, label="name")[0].edges(data="km")) == [("a", "7", 3)]
    assert list(read(text)[0]) == [1, 2]


@pytest.mark.parametrize("second", ["", 'name "a"'])
def test_a_label_must_be_each_nodes_own(second):
    assert "node '2' has no 'name' of its own" in fault(NAMED.format(second), label="name").cause


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("source,target,km\na,b,0.1\nb,c,2\n", {}),
        ("Roads\nFrom;To;KM\n;;km\na;b;0,1\nb;c;2\nTotal;;2,1\n", {}),
        ("who,whom,km\na,b,0.1\nb,c,2\n", {}),
        ("# source target km\na b .1\nb c 2\n", {}),
        ("#id,x,km,y\n7,a,0.1,b\n9,b,2,c\n", {"columns": ("x", "y")}),
        ('"from" "to" "km"\n"1" "a" "b" 0.1\n"2" "b" "c" 2\n', {}),
        ("a b {'k': 5, 'km': np.float64(0.1)}\nb c {'km': 2}\n", {}),
        ("a,b,,0.1\nb,c,,2\n", {"edge_attribute": "4"}),
        ("% sym positive\na b 0.1\nb c 2\n", {"edge_attribute": "3"}),
    ],
)
def test_a_column_is_kept(text, options):
    options = {"edge_attribute": "km"} | options
    (G,) = read(text, **options)
    assert list(G.edges(data=options["edge_attribute"])) == [("a", "b", 0.1), ("b", "c", 2)]
    assert type(G) is nx.Graph


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("source,target,m\na,b,1\n", "no column is named 'km'; this row has 'source'"),
        ("a b 1\nb c 2\n", "give its number"),
        ("source,target,km\na,b,far\n", "the edge ('a', 'b') must be a number, not 'far'"),
        ('source,target,km\na,b,"1,200.5"\n', "must be a number, not '1,200.5'"),
        ("p edge 2 1\ne 1 2\n", "no edge has the attribute 'km'; the edges have none"),
        (NAMED.format("").replace("km", "m"), "the edges have 'm'"),
    ],
)
def test_an_attribute_that_cannot_be_kept(text, cause):
    assert cause in fault(text, edge_attribute="km").cause


def test_a_decimal_comma_between_commas_is_no_second_column():
    text = "source,target,km\na,b,1,5\n"
    assert "more cells" in fault(text, edge_attribute="km", delimiter=",").cause


def test_the_log_has_a_line_for_each_graph(caplog):
    with caplog.at_level("INFO", logger="nx_clawds"):
        read("1 2\n2 1\n2 3\n", name="a.txt")
        read("Bw\nA_\n", name="b")
    assert caplog.messages == [
        "read a.txt as an edge list, from the columns 1 and 2: 3 nodes and 2 edges",
        "read b as graph6: 3 nodes and 3 edges",
        "read b as graph6: 2 nodes and 1 edges",
    ]


def test_comments_between_groups_of_edges_are_no_lgl():
    assert len(shape("# 2019\n1 2\n# 2020\n2 3\n")[1]) == 2


@pytest.mark.parametrize(
    ("start", "name"),
    [
        (b"\x89HDF\r\n\x1a\n\0", "HDF5"),
        (b"\x93NUMPY\x01\0", "NumPy"),
        (b"\x80\x04\x95\0", "pickle"),
        (b"RDX3\nX\n\0\0", "R's data"),
        (b"PAR1\x15\0", "Parquet"),
        (b"SQLite format 3\0", "SQLite"),
        (b"\xd0\xcf\x11\xe0\0", "xls"),
    ],
)
def test_a_binary_format_is_named(start, name):
    assert name in fault(start).cause
