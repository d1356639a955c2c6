"""Kinds, distances, directions, constraints, weights, ``--pace`` and the log."""

import gzip
import json
import logging
import random
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

from nx_clawds.engine.problems.kinds import KINDS
from tests.cli.running import clawds

PATH = "a b\nb c\nc d\nd e\ne f\n"
DIMACS = "p edge 3 2\nn 1 2\nn 2 7\ne 1 2\ne 2 3\n"
GRAPHML = """<graphml><key id="c" for="node" attr.name="cost" attr.type="{}">{}</key>
<graph edgedefault="undirected"><node id="a"><data key="c">2.5</data></node><node id="b"/>
<edge source="a" target="b"/></graph></graphml>"""


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def answer(*arguments, stdin):
    result = clawds(*arguments, "-", "--json", stdin=stdin)
    assert result.stdout, result.stderr
    return json.loads(result.stdout)


def is_valid(command, G, chosen, kind, distance, targets):
    inside = G.to_undirected().subgraph(chosen)
    shapes = {
        "independent": inside.size() == 0,
        "clique": inside.size() == len(chosen) * (len(chosen) - 1) // 2,
        "connected": not chosen or nx.is_connected(inside),
    }
    if command != "dominate":
        return shapes[command]
    reached = {
        u
        for v in chosen
        for u in nx.single_source_shortest_path_length(G, v, distance)
        if u != v or kind != "total"
    }
    return shapes.get(kind, True) and reached >= set(targets)


@pytest.mark.parametrize("command", ["dominate", "clique", "independent"])
def test_random_mixes_of_flags_agree_with_brute_force(command):
    rng = random.Random(command)
    for _ in range(150 if command == "dominate" else 40):
        kind, distance, directed, flags = "plain", 1, False, []
        nodes = targets = list("012345")
        if command == "dominate":
            kind, distance = rng.choice(list(KINDS)), rng.choice([1, 1, 2])
            directed = KINDS[kind].takes_digraphs and rng.random() < 0.5
            flags = ["--kind", kind, "--distance", distance] + ["--directed"] * directed
            if rng.random() < 0.5:
                targets = rng.sample(nodes, 3)
                flags += [f"--target={v}" for v in targets]
        G = nx.relabel_nodes(nx.gnp_random_graph(6, 0.45, rng, directed), str)
        include, exclude = ({v for v in nodes if rng.random() < 0.12} for _ in range(2))
        exclude -= include
        flags += [f"--include={v}" for v in include] + [f"--exclude={v}" for v in exclude]
        weights, measure, k = dict.fromkeys(nodes, 1), "size", rng.choice([None, 2])
        if rng.random() < 0.5:
            weights, measure = {v: Fraction(rng.randrange(30), 10) for v in nodes}, "total"
            Path("w.csv").write_text("".join(f"{v},{float(w)}\n" for v, w in weights.items()))
            flags += ["--weights", "w.csv"]
            k = k and 2.5
        totals = {
            chosen: float(sum(map(weights.get, chosen)))
            for size in range(7)
            for chosen in combinations(nodes, size)
            if include <= set(chosen) <= set(nodes) - exclude
            and is_valid(command, G, chosen, kind, distance, targets)
        }
        sign = 1 if command == "dominate" else -1
        optimum = min(totals.values(), key=lambda total: sign * total, default=None)
        text = "from,to\n" + "".join(f"{u},{v}\n" for u, v in [*((v, v) for v in G), *G.edges])
        found = answer(command, *flags, *(["-k", k] if k else []), stdin=text)
        if optimum is None or (k and sign * optimum > sign * k):
            assert (found["status"], found["set"], found[measure]) == ("none", None, None)
        else:
            assert found[measure] == totals[tuple(found["set"])]
            assert found["proven"] == (found[measure] == found["bound"])
            assert sign * found[measure] <= sign * (k or optimum)
        assert optimum is None or sign * found["bound"] <= sign * optimum


@pytest.mark.parametrize(
    ("arguments", "text", "status", "output"),
    [
        ("--kind connected", PATH, 0, "minimum connected dominating set, size 4: b c d e"),
        ("--kind clique", PATH, 1, "NO, there is no dominating clique"),
        ("--distance 2", PATH[:16], 0, "minimum dominating set at distance 2, size 1: c"),
        ("--weight weight", DIMACS, 0, "minimum dominating set, size 2, total weight 3: 1 3"),
        (
            "--weight weight -k 2.5 --exclude 2",
            DIMACS,
            1,
            "NO, there is no dominating set of total weight at most 2.5 that meets the constraints",
        ),
        ("--include 1 --exclude 2", DIMACS, 0, "minimum dominating set, size 2: 1 3"),
        ("--include 007", "007,7\n7,007\n", 0, "minimum dominating set, size 1: 007"),
        ("--pace", "p ds 4 2\n1 2\n2 3\n", 0, "2\n2\n4"),
        ("--pace", "p ds 0 0\n", 0, "0"),
        ("--pace", "cy a\ncy b\n", 0, '1\n"cy"'),
        ("--pace -k 1", PATH, 1, "c NO, there is no dominating set of size at most 1"),
        (
            "--pace --weight weight",
            DIMACS,
            0,
            "c minimum dominating set, size 2, total weight 3\n2\n1\n3",
        ),
    ],
)
def test_text(arguments, text, status, output):
    result = clawds("dominate", *arguments.split(), "-", stdin=text)
    assert (result.exit_code, result.stdout, result.stderr) == (status, output + "\n", "")


def test_a_time_limit_before_any_set_prints_none():
    text = nx.to_graph6_bytes(nx.gnp_random_graph(300, 0.1, seed=1))
    found = answer("dominate", "--kind", "clique", "--time-limit", 0, stdin=text)
    assert (found["status"], found["set"], found["size"]) == ("time_limit", None, None)


def test_lists_come_from_files():
    text = 'from,to\nNew York,b\nb,#c\nd,#c\nd,"say ""e"""\n'
    Path("in.txt").write_bytes('# built\r\n\r\n New York \r\n"say ""e"""'.encode("utf-16"))
    Path("out.gz").write_bytes(gzip.compress(b"b\n#c\n"))
    Path("watch.txt").write_text("b\n")
    flags = ["--include-from", "in.txt", "--exclude-from", "out.gz"]
    assert answer("dominate", *flags, stdin=text)["set"] == ["New York", "d", 'say "e"']
    flags += ["--target-from", "watch.txt"]
    assert answer("dominate", *flags, stdin=text)["size"] == 2
    assert answer("dominate", *flags, "--target", "#c", stdin=text)["size"] == 3


def test_an_empty_list_of_targets_is_not_all_nodes():
    Path("none.txt").write_text("")
    result = clawds("dominate", "-", "--target-from", "none.txt", stdin=PATH)
    assert result.stdout.endswith("size 0\n") and "lists no node" in result.stderr


@pytest.mark.parametrize(
    ("table", "flags"),
    [
        ("a,0.1\nb,5\nc d,0.2\n", []),
        ("site;cost\na;0,1\nb;5\nc d;0,2\n", []),
        ('# in euros, net\na .1\nb 5\n"c d" 2e-1\n', []),
        ("cost,site\n0.1,a\n5,b\n0.2,c d\n", []),
        ("Costs, net\n\nsite;cost\n;EUR\na;0,1\nb;5\nc d;0,2\nTotal;5,3\n", []),
        ('site,cost\na,"0,1"\nb,5\nc d,"0,2"\n,5.3\n', []),
        ("May\nCost,age,site\n0.1,9,a\n5,9,b\n0.2,9,c d\n", ["--weight", "cost"]),
        ("#age\tsite\tcost\n9\ta\t0.1\n9\tb\t5\n9\tc d\t0.2\n", ["--weight", "cost"]),
        (",site,cost\n0,a,0.1\n1,b,5\n2,c d,0.2\n", ["--weight", "cost"]),
        ("site\tage\tcost\na\t9\t0.1\nb\t\t5\nc d\t9\t0.2\n", ["--weight", "cost"]),
    ],
)
def test_weights_come_from_a_table(table, flags):
    Path("w.txt").write_text(table)
    found = answer("dominate", "--weights", "w.txt", *flags, stdin="a,b\nb,c d\n")
    assert (found["set"], found["total"], found["bound"]) == (["a", "c d"], 0.3, 0.3)


@pytest.mark.parametrize(
    ("table", "flags", "total", "warning"),
    [
        ("1,3\n2,1\n3,2\n", [], 1, ""),
        ("cost,site\n1,3\n2,1\n3,2\n", [], 3, ""),
        (",site,cost\n1,3,1\n2,1,2\n3,2,3\n", ["--weight", "cost"], 2, "column 2 may be"),
        ("site;cost\n1;9\n2;1.200\n3;9\n", [], 1.2, "if it is thousands"),
    ],
)
def test_weights_of_numbered_nodes(table, flags, total, warning):
    Path("w.csv").write_text(table)
    result = clawds("dominate", "-", "--json", "--weights", "w.csv", *flags, stdin="1 2\n2 3\n")
    assert json.loads(result.stdout)["total"] == total
    assert warning in result.stderr and bool(warning) == bool(result.stderr)


def test_each_graph_of_a_file_gets_its_own_weights():
    Path("w.csv").write_text("0,5\n1,7\n")
    result = clawds("clique", "-", "--json", "--weights", "w.csv", stdin="A_\nA_\nBw\n")
    assert [json.loads(line)["total"] for line in result.stdout.splitlines()] == [12, 12, 13]


def test_a_node_that_the_table_lacks_weighs_1():
    Path("w.csv").write_text("a,5\n")
    result = clawds("clique", "-", "--weights", "w.csv", stdin=PATH)
    assert result.stdout == "maximum clique, size 2, total weight 6: a b\n"
    assert result.stderr == "Warning: w.csv lacks 'b' and 4 more, so each weighs 1\n"


@pytest.mark.parametrize(
    ("text", "total"),
    [
        (GRAPHML.format("double", ""), 3.5),
        (GRAPHML.format("string", ""), 3.5),
        (GRAPHML.format("double", "<default>4</default>"), 6.5),
        ("graph [ node [id 1 cost 2] node [id 2 cost 3] edge [source 1 target 2] ]", 5),
    ],
)
def test_weights_come_from_an_attribute(text, total):
    assert answer("clique", "--weight", "cost", stdin=text)["total"] == total


@pytest.mark.parametrize(
    ("arguments", "side_file", "cause"),
    [
        ("--include z", "", "--include: 'z' is not a node"),
        ("--target A", "", "--target: 'A' is not a node"),
        ("--exclude-from f", "a\nz\n", "f, line 2: 'z' is not a node"),
        ("--include-from missing", "", "missing: No such file"),
        ("--include a --exclude-from f", "a\n", "'a' is both included and excluded"),
        ("--weight cost", "", "no node has the attribute 'cost'"),
        ("--weights f", "", "f: the table holds no weight"),
        ("--weights f", "a\n", "expected a node and a weight"),
        ("--weights f", "a,1\nb,dear\n", "line 2: the weight of 'b' must be a number, not 'dear'"),
        ("--weights f", "a,dear\nb,1\n", "line 1: the weight of 'a' must be a number"),
        ("--weights f", "a,1\nb,1,5\n", "line 2: this row has more cells"),
        ("--weights f", "a,1\na,2\n", "line 2: 'a' is also in line 1"),
        ("--weights f", "a,1\nz,2\n", "line 2: 'z' is not a node"),
        ("--weights f", "z,2\na,1\n", "line 1: 'z' is not a node"),
        ("--weights f", "a,-1\n", "of node 'a' must be finite and not negative"),
        ("--weights f", "a,1e999\n", "of node 'a' must be finite"),
        ("--weights f", "site,age,cost\na,1,2\n", "--weight names a column"),
        ("--weights f --weight cost", "site,age\na,1\n", "no column is named 'cost'"),
        ("--weights f -k nan", "a,1\n", "-k"),
        ("--kind roman", "", "--kind must be one of"),
        ("--kind connected --directed", "", "no one meaning"),
        ("--distance 0", "", "--distance"),
        ("--directed --undirected", "", "excludes"),
        ("--pace --json", "", "excludes"),
    ],
)
def test_bad_input(arguments, side_file, cause):
    Path("f").write_text(side_file)
    result = clawds("dominate", "-", *arguments.split(), stdin=PATH)
    assert (result.exit_code, result.stdout) == (2, "") and cause in result.stderr


def test_the_help_names_every_kind():
    words = clawds("dominate", "-h").stdout.partition("--kind KIND")[2].partition("--")[0]
    assert all(kind in words for kind in KINDS)


#: Each has the arcs 1 → 2, 2 → 3, 3 → 2 and 4 → 3, and no others.
DIGRAPHS = {
    "plain.txt": "1 2\n2 3\n3 2\n4 3\n",
    "turned.csv": "target,source\n2,1\n3,2\n2,3\n3,4\n",
    "quoted.csv": 'To,From\n"2","1"\n3,2\n2,3\n3,4\n',
    "gephi.csv": "Source,Target,Type\n1,2,Directed\n2,3,Undirected\n4,3,Directed\n",
    "matrix.csv": ",1,2,3,4\n1,0,1,0,0\n2,0,0,1,0\n3,0,1,0,0\n4,0,0,1,0\n",
    "general.mtx": "%%MatrixMarket matrix coordinate pattern general\n4 4 4\n1 2\n2 3\n3 2\n4 3\n",
    "bare.mtx": "4 4 4\n1 2\n2 3\n3 2\n4 3\n",
    "out.asym": "% asym unweighted\n1 2\n2 3\n3 2\n4 3\n",
    "roads.gr": "p sp 4 4\na 1 2 9\na 2 3 9\na 3 2 9\na 4 3 9\n",
    "mixed.net": "*Vertices 4\n*Arcs\n1 2\n4 3\n*Edges\n2 3\n",
    "lists.adjlist": "1 2\n2 3\n3 2\n4 3\n",
    "colons.lst": "1: 2\n2: 3\n3: 2\n4: 3\n",
    "relations.sif": "1 pd 2\n2 pd 3\n3 pd 2\n4 pd 3\n",
    "trivial.tgf": "1\n2\n3\n4\n#\n1 2\n2 3\n3 2\n4 3\n",
    "markup.gml": "\n".join(nx.generate_gml(nx.DiGraph(["12", "23", "32", "43"]))),
    "markup.graphml": "\n".join(nx.generate_graphml(nx.DiGraph(["12", "23", "32", "43"]))),
}


def arcs_in(name, nodes, *flags):
    """u → v is an arc if u alone can dominate v."""

    def is_arc(u, v):
        question = ["--directed", "--include", u, "--target", v, "-k", 1]
        return clawds("dominate", name, *flags, *question).exit_code == 0

    return {u + v for u in nodes for v in nodes if u != v and is_arc(u, v)}


@pytest.mark.parametrize("name", DIGRAPHS)
def test_no_format_loses_or_flips_an_arc(name):
    Path(name).write_text(DIGRAPHS[name])
    assert arcs_in(name, "1234") == {"12", "23", "32", "43"}
    assert clawds("dominate", name, "--directed").stderr == ""


@pytest.mark.parametrize(
    ("text", "flags", "arcs", "warning"),
    [
        (",1,2,3\n1,0,0,0\n2,1,0,0\n3,0,1,0\n", [], "21 32", ""),
        ("1 2\n2 3\n", ["--columns", "2,1"], "21 32", ""),
        ("child,parent\n1,2\n2,3\n", ["--header"], "12 23", "from left to right"),
        ("p edge 3 1\ne 1 2\n", [], "12 21", "--directed changes nothing"),
        ("% sym unweighted\n1 2\n2 3\n", [], "12 21 23 32", "--directed changes nothing"),
        ("1 2 3\n2 3 1\n3 1 2\n", [], "12 13 21 23 31 32", "may be an edge list"),
    ],
)
def test_directions_that_the_file_leaves_in_doubt(text, flags, arcs, warning):
    Path("graph").write_text(text)
    assert arcs_in("graph", "123", *flags) == set(arcs.split())
    errors = clawds("dominate", "graph", "--directed", *flags).stderr
    assert warning in errors and bool(errors) == bool(warning)


def test_the_log_goes_to_standard_error():
    text = nx.to_graph6_bytes(nx.gnp_random_graph(70, 0.1, seed=1))
    quiet, info, debug = (
        clawds("dominate", "-", "--workers", 1, *flag, stdin=text) for flag in ([], ["-v"], ["-vv"])
    )
    assert quiet.stdout == info.stdout == debug.stdout and quiet.stderr == ""
    assert "by first bounds" in info.stderr and ": work" not in info.stderr
    assert ": work" in debug.stderr
    assert clawds("check", "-v", "-t", 0, "-").exit_code == 2
    assert not logging.getLogger("nx_clawds").handlers


def test_the_log_says_why_there_is_no_set():
    result = clawds("dominate", "-", "--verbose", "--exclude", "a", "--exclude", "b", stdin=PATH)
    assert result.exit_code == 1 and "dominates 'a'" in result.stderr


def test_draw_marks_the_constraints():
    pytest.importorskip("matplotlib")
    flags = "--include a --exclude e --target c --target f --distance 2 --directed --draw out.svg"
    assert clawds("dominate", "-", *flags.split(), stdin=PATH).exit_code == 0
    picture = Path("out.svg").read_text(encoding="utf-8")
    assert all(f'id="{name}"' in picture for name in ("included", "excluded", "unwatched", "arc"))
