import csv
import io

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nx_clawds.formats import faults
from tests.formats.reading import edges, fault, pairs, read

pytestmark = pytest.mark.filterwarnings("error")


@pytest.mark.parametrize("delimiter", [",", ";", "\t", " ", " | ", ", ", " ; ", "   "])
@pytest.mark.parametrize(
    "layout",
    [
        "007,7\n7,x\n",
        "\n\n007,7\n\n,\n7,x",
        '"007","7"\n7,"x"\n',
        "'007','7'\n“7”,x\n",
        "# one, two; three\n% four\n007,7\n  # five\n7,x\n",
        "007,7,1.5,red\n7,x,2,blue\n",
        "007,7,1.5\n7,x\n",
        "007,7,,\n7,x,,\n",
        ",007,7\n,7,x\n",
        "source,target\n007,7\n7,x\n",
        '"SOURCE","Target",Weight\n007,7,1\n7,x,1\n',
        "From,To\n007,7\nfrom,to\n7,x\n",
        "FromNodeId,ToNodeId\n007,7\n7,x\n",
        "id,target_id,source_id\n1,7,007\n2,x,7\n",
        "node1,node2\n007,7\n7,x\n",
        "My network\nsource,target\n007,7\n7,x\n",
        "Links from here to there\n\nsource,target\n007,7\n7,x\n",
        "Graphs\nExported 2024-01-02,by me\n,\nsource,target\n007,7\n7,x\n",
        'source,target,note\n007,7,"two\n# lines, ""quoted"""\n7,x,\n',
        "source,target,km\n(id),(id),(km)\n007,7,1\n7,x,2\n",
        "007,,7\n7,,x\n",
        "id,node1,node2\n1,007,7\n2,7,x\n",
        "source,target\n007,7\n7,007\n007,7\n7,x\n",
    ],
)
def test_a_file_as_people_save_it(layout, delimiter):
    assert edges(layout.replace(",", delimiter)) == pairs([("007", "7"), ("7", "x")])


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("New York,Los Angeles", [("New York", "Los Angeles")]),
        ("New York\tLos Angeles\n", [("New York", "Los Angeles")]),
        ('"New York" "Paris, TX"', [("New York", "Paris, TX")]),
        ("Doe, Jo;Roe, Al", [("Doe, Jo", "Roe, Al")]),
        ("a;b;1,5", [("a", "b")]),
        ("a,b,x;y\nb,c,z", [("a", "b"), ("b", "c")]),
        ("1\t2\n2 3\n", [("1", "2"), ("2", "3")]),
        ('" a ",a', [(" a ", "a")]),
        ('"say ""hi""",5" disk', [('say "hi"', '5" disk')]),
        ("'t Hooft,O'Neil", [("'t Hooft", "O'Neil")]),
        ('Bus #5,C#\n"#1",C#', [("Bus #5", "C#"), ("#1", "C#")]),
        ("Na,Nan\nNan,1.1\n1.1,1.10", [("Na", "Nan"), ("Nan", "1.1"), ("1.1", "1.10")]),
        ("subject,object\nobject,verb\n", [("subject", "object"), ("object", "verb")]),
        ("subject,from,to\nhello,a,b\n", [("a", "b")]),
        ("a b # first, of two\nb c\n", [("a", "b"), ("b", "c")]),
        ("a b #first\nb c\n", [("a", "b"), ("b", "c")]),
        ("a b {'weight': 1, 'x': 2}\nb c {}\n", [("a", "b"), ("b", "c")]),
        ("(0, 0) (0, 1) {}", [("(0, 0)", "(0, 1)")]),
        ("sep=;\na,b;c", [("a,b", "c")]),
        (",source,target\n0,a,b\n", [("a", "b")]),
        ("a b\nc d\n", [("a", "b"), ("c", "d")]),
        ("c d\n", [("c", "d")]),
        ("u v\nv w\n", [("u", "v"), ("v", "w")]),
        ("u v\n1 2\n", [("1", "2")]),
        ("v1 v2\nv3 v4\n", [("v1", "v2"), ("v3", "v4")]),
        ("source a\na target\n", [("source", "a"), ("a", "target")]),
        ("#source,target\na,b\n", [("a", "b")]),
        ("a\tb&nbsp;\n", [("a", "b&nbsp;")]),
        ("source,target,km\n,,km\na,b,1\nb,c,2\nTotal,,3\n", [("a", "b"), ("b", "c")]),
        ("source,target,km\na,b,1\nb,c,2\n,,3\n", [("a", "b"), ("b", "c")]),
        ("Shell,BP\nTotal,BP\n", [("Shell", "BP"), ("Total", "BP")]),
        ("1,a,b\n2,b,c\n", [("a", "b"), ("b", "c")]),
        ('"from" "to"\n"1" "a" "b"\n"2" "c" "d"\n', [("a", "b"), ("c", "d")]),
        ('"from" "to"\n"1" 5 6\n"2" 6 7\n', [("5", "6"), ("6", "7")]),
        ("from to\n1 2 5\n2 3 6\n", [("1", "2"), ("2", "3")]),
        ("a a\n", [("a",)]),
        ("source,target\n", []),
    ],
)
def test_labels_stay_as_typed(text, wanted):
    assert edges(text) == pairs(wanted)


@pytest.mark.parametrize(
    ("text", "line", "option", "wanted"),
    [
        ("left,right\n1,2\n", 1, {"header": True}, [("1", "2")]),
        ("left,right\n1,2\n", 1, {"header": False}, [("left", "right"), ("1", "2")]),
        ("who,whom,km\na,b,1\n", 1, {"header": True}, [("a", "b")]),
        ("user,film\nann,1\nbo,2\n", 1, {"header": True}, [("ann", "1"), ("bo", "2")]),
        (",u,v\n0,5,6\n1,6,7\n", 1, {"header": True}, [("5", "6"), ("6", "7")]),
        (",0,1\n0,a,b\n", 1, {"header": True}, [("a", "b")]),
        ("u v\na b\n", 1, {"header": True}, [("a", "b")]),
        ("from to\nto x\n", 1, {"header": False}, [("from", "to"), ("to", "x")]),
        ("a b\nsrc dst\na c\n", 1, {"header": False}, [("a", "b"), ("src", "dst"), ("a", "c")]),
        ("a,b;c\n", 1, {"delimiter": ";"}, [("a,b", "c")]),
        ("a b 1,5\n", 1, {"delimiter": " "}, [("a", "b")]),
        ("a b\t1.5\n", 1, {"delimiter": " "}, [("a", "b")]),
        ("0,1 0,2\n", 1, {"delimiter": " "}, [("0,1", "0,2")]),
        ("a b\nb New York\n", 2, {"delimiter": " "}, [("a", "b"), ("b", "New")]),
        ("from,to\nDoe, Jo,Al\n", 2, {"delimiter": ","}, [("Doe", "Jo")]),
        ("a b\nb c\nc, d\n", 3, {"delimiter": " "}, [("a", "b"), ("b", "c"), ("c,", "d")]),
        ("a -- b\n", 1, {"delimiter": " "}, [("a", "--")]),
        ("a,#b\n#b,c\n", 2, {"comments": ""}, [("a", "#b"), ("#b", "c")]),
        ("a,#b\n#b,c\n", 2, {"comments": "#"}, [("a", "#b")]),
        ("#N/A,2\n2,3\n", 1, {"comments": "#"}, [("2", "3")]),
        ("#a #b\n", 1, {"comments": ""}, [("#a", "#b")]),
        ("Room # 5,Hall\n", 1, {"comments": ""}, [("Room # 5", "Hall")]),
    ],
)
def test_ambiguity_names_the_option_that_settles_it(text, line, option, wanted):
    error = fault(text)
    assert error.line == line and f"--{next(iter(option))}" in error.cause
    assert edges(text, **option) == pairs(wanted)


@pytest.mark.parametrize(
    ("text", "warning", "size"),
    [
        ("who,whom\nann,bo\nbo,cy\n", "line 1: .*--header", 3),
        ("who,whom\nann,bo\nbo,cy\ndi,ed\n", "line 1: .*--header", 4),
        ("a,Ed Li\na,Ed\xa0Li\n", "line 2: .*look alike", 2),
        ("a,Zoe\u0308\na,Zo\xeb\n", "line 1: .*look alike", 2),
        ("4 2\n1 2\n2 3\n", "line 1: .*may count the vertices", 3),
        ("My network\n1,2\n2,3\n", "line 1: .*title", 2),
        ("a,b\n#12,b\n", "line 2: .*--comments", 1),
        ("a b 1\nb c 2\nTotal 3\n", "line 3: .*totals", 2),
        ("3 2\n1 2\n2 1\n1 3\n3 1\n", "line 1: .*may count the vertices", 3),
        ("a,b # note\n", "line 1: .*--comments", 1),
        ("1 2 3 4\n2 3\n", "line 1: .*4 cells", 2),
    ],
)
def test_a_likely_reading_comes_with_a_warning(text, warning, size):
    with pytest.warns(UserWarning, match=warning):
        assert len(edges(text)) == size


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("1 2\n3\n", 2, "two ends"),
        ("3\n1 2\n", 1, "two ends"),
        ("a,b\nb,\n", 2, "two ends"),
        ("a,b\n,b,c\n", 2, "two ends"),
        ("a,b\nb,c\nc;d\n", 3, "two ends"),
        ('a,b\n"b,c\nc,d\n', 2, "never closed"),
        ('a,b\n"b"x,c\n', 2, "closing quote"),
        ("a,b\nb,,5\nc,d\n", 2, "column 2 is empty"),
        ("5\n1 2\n", 1, "--header"),
        ("dl n=3\n1 2\n", 1, "UCINET"),
        ("nodedef>name\na\n", 1, "GDF"),
    ],
)
def test_broken_files(text, line, cause):
    error = fault(text)
    assert error.line == line and cause in error.cause


TRADES = "Trades\nyear,Buyer,,seller\n2020,a,,b\n2021,b,,c\n"


@pytest.mark.parametrize(
    "options",
    [
        {"columns": ("Buyer", "seller")},
        {"columns": ["buyer", 4]},
        {"columns": (2, 4), "header": True},
    ],
)
def test_the_ends_are_chosen_by_name_or_number(options):
    assert edges(TRADES, **options) == pairs(["ab", "bc"])


def test_chosen_columns_outrank_known_names_and_other_shapes():
    assert edges("source,target,via\na,b,c\n", columns=(1, 3)) == pairs(["ac"])
    assert edges("a pp b\nb pp c\n", columns=(1, 2)) == pairs([("a", "pp"), ("b", "pp")])


@pytest.mark.parametrize(
    ("text", "columns", "cause"),
    [
        (TRADES, ("buyer", "vendor"), "no column is named 'vendor'; this row has 'year', 'Buyer'"),
        (TRADES, (2, 5), "no column 5"),
        (TRADES, ("buyer", 2), "both ends are column 2"),
        (TRADES, (2, 4), "--header"),
        ("a,a,b\n1,2,3\n", ("a", "b"), "several columns"),
        ("p edge 2 1\ne 1 2\n", (2, 3), "this is DIMACS"),
    ],
)
def test_columns_that_cannot_be_chosen(text, columns, cause):
    assert cause in fault(text, columns=columns).cause


def test_unknown_names_get_a_warning_if_other_columns_look_like_the_ends():
    with pytest.warns(UserWarning, match="'buyer' and 'seller' may be.*--columns"):
        read("year,buyer,seller\n2020,a,b\n2020,b,a\n", header=True)


def test_a_column_of_row_numbers_is_no_end_but_a_tree_keeps_its_ids():
    assert edges("row,p,q\n1,5,6\n2,6,7\n", header=True) == pairs(["56", "67"])
    assert edges("id,parent,cost\n1,0,5\n2,1,6\n", header=True) == pairs(["10", "21"])
    with pytest.warns(UserWarning, match="'id' is skipped.*--columns"):
        assert edges("id,p,q\n1,5,6\n2,6,7\n", header=True) == pairs(["56", "67"])


@pytest.mark.parametrize(
    ("text", "nodes"), [("4 2\n1 2\n2 3\n", "1234"), ("4\n1 2\n2 0\n", "1203")]
)
def test_a_header_of_counts_gives_the_isolated_vertices(text, nodes):
    (G,) = read(text, header=True)
    assert list(G) == list(nodes) and G.number_of_edges() == 2
    assert "limit" in fault(text.replace("4", "1000000000"), header=True).cause


def test_a_file_without_rows_has_no_graph():
    assert read("") == read("\n# nothing\n") == read("", "csv") == []


def test_the_limits(monkeypatch):
    monkeypatch.setattr(faults, "MAX_ORDER", 3)
    monkeypatch.setattr(faults, "MAX_SIZE", 5)
    assert "limit of 3" in fault("a b\nb c\na d\n").cause
    assert "limit of 5" in fault("a b\n" * 9).cause


@pytest.mark.parametrize("data", [True, False, ["weight"]])
def test_networkx_edge_lists(data):
    G = nx.les_miserables_graph()
    file = io.BytesIO()
    nx.write_edgelist(G, file, data=data)
    assert edges(file.getvalue()) == pairs(G.edges)


labels = st.text("ab0 ,;\t\"'#%|({é\n", min_size=1, max_size=5)


@given(st.lists(st.tuples(labels, labels), min_size=1), st.sampled_from(",;\t |"))
def test_any_quoted_label_survives(rows, delimiter):
    file = io.StringIO()
    writer = csv.writer(file, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    writer.writerows([("source", "target"), *rows])
    assert edges(file.getvalue()) == pairs(rows)
