import json
import sys

import networkx as nx
import pytest

from tests import oracles
from tests.cli.running import clawds
from tests.graphs import atlas

PATH = "a b\nb c\nc d\nd e\ne f\n"
STAR = "hub x\nhub y\nhub z\n"


def matching_number(G):
    return oracles.domination_number(nx.line_graph(G))


def is_maximal_matching(G, pairs):
    return nx.is_maximal_matching(G, set(map(tuple, pairs)))


PROBLEMS = {
    "dominate": (oracles.domination_number, oracles.dominates, 1),
    "clique": (oracles.clique_number, oracles.is_clique, -1),
    "independent": (oracles.independence_number, oracles.is_independent, -1),
    "matching": (matching_number, is_maximal_matching, 1),
}


def graph6(graphs):
    return b"".join(nx.to_graph6_bytes(G, header=False) for G in graphs)


def objects(result):
    return list(map(json.loads, result.stdout.splitlines()))


@pytest.mark.parametrize("k", [None, 0, 2, 3])
@pytest.mark.parametrize("command", PROBLEMS)
def test_json_is_truthful_on_every_small_graph(command, k):
    optimum_of, is_valid, sign = PROBLEMS[command]
    result = clawds(
        command, "-", "--json", *([] if k is None else ["-k", k]), stdin=graph6(atlas(6))
    )
    for G, found in zip(atlas(6), objects(result), strict=True):
        optimum = optimum_of(G)
        assert sign * found["bound"] <= sign * optimum
        if k is not None and sign * optimum > sign * k:
            assert list(found.values()) == ["none", None, None, k + sign, True]
            continue
        assert is_valid(G, found["set"]) and found["size"] == len(found["set"])
        assert found["proven"] == (found["size"] == found["bound"])
        assert found["proven"] if k is None else sign * found["size"] <= sign * k
    assert result.exit_code == any(found["set"] is None for found in objects(result))


@pytest.mark.parametrize("t", [2, 3, 4])
def test_check_on_every_small_graph(t):
    result = clawds("check", "-", "--json", "-t", t, stdin=graph6(atlas(6)))
    for G, found in zip(atlas(6), objects(result), strict=True):
        assert found["status"] == ("claw" if oracles.has_claw(G, t) else "claw_free")
        if found["set"] is not None:
            center, *leaves = found["set"]
            assert len(set(leaves) & set(G[center])) == t and oracles.is_independent(G, leaves)
    assert result.exit_code == 1


@pytest.mark.parametrize(
    ("arguments", "text", "status", "line"),
    [
        ("dominate", PATH, 0, "minimum dominating set, size 2: b e"),
        ("dominate -k 1", PATH, 1, "NO, there is no dominating set of size at most 1"),
        ("dominate", "?", 0, "minimum dominating set, size 0"),
        ("clique", PATH + "a c", 0, "maximum clique, size 3: a b c"),
        ("clique -k 3", PATH + "a c", 0, "clique of at least 3, size 3: a b c"),
        ("independent", "p edge 3 2\ne 1 2\ne 1 3", 0, "maximum independent set, size 2: 2 3"),
        ("matching", "Ch", 0, "minimum maximal matching, size 1: (1, 2)"),
        ("check", PATH, 0, "claw-free"),
        ("check", STAR, 1, "NO, not claw-free; centre and leaves: hub x y z"),
        ("check -t 4", STAR, 0, "4-claw-free"),
    ],
)
def test_text(arguments, text, status, line):
    result = clawds(*arguments.split(), "-", stdin=text)
    assert (result.exit_code, result.stdout, result.stderr) == (status, line + "\n", "")


@pytest.mark.parametrize("command", PROBLEMS)
def test_the_time_limit_prints_the_best_set_and_the_bound(command):
    _, is_valid, sign = PROBLEMS[command]
    G = nx.gnp_random_graph(300, 0.9 if command == "clique" else 0.04, seed=1)
    result = clawds(command, "-", "--json", "--time-limit", 0.05, stdin=graph6([G]))
    (found,) = objects(result)
    assert (result.exit_code, found["status"], found["proven"]) == (3, "time_limit", False)
    assert is_valid(G, found["set"]) and sign * found["bound"] < sign * found["size"]


def test_the_time_limit_outranks_no_and_the_run_goes_on():
    graphs = [nx.empty_graph(30), nx.gnp_random_graph(400, 0.04, seed=1), nx.path_graph(2)]
    result = clawds("dominate", "-", "-k", 29, "--time-limit", 0.2, stdin=graph6(graphs))
    assert [line.split()[0] for line in result.stdout.splitlines()] == ["NO,", "TIME", "minimum"]
    assert result.exit_code == 3


def test_check_obeys_the_time_limit():
    text = graph6([nx.gnp_random_graph(500, 0.1, seed=1)]).strip()
    G = nx.from_graph6_bytes(text)
    G.add_edges_from((500, v) for v in range(500))
    result = clawds("check", "-", "-t", 70, "--time-limit", 0.05, stdin=graph6([G]))
    assert result.exit_code == 3 and result.stdout.startswith("TIME LIMIT")


@pytest.mark.parametrize(
    ("charset", "printed"),
    [
        ("utf-8", r'''007 "a b" é Ж "e\u0301" "\u001b[2J" "\u202ex" "x\ny" "\"q\"" "\\n"'''),
        ("ascii", r'''007 "a b" "\u00e9" "\u0416" "e\u0301" "\u001b[2J"'''),
        ("cp1252", r'''007 "a b" é "\u0416" "e\u0301" "\u001b[2J"'''),
    ],
)
def test_labels_stay_unambiguous(charset, printed, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", charset)  # or on Windows we would write UTF-8
    labels = ["007", "a b", "é", "Ж", "e\u0301", "\x1b[2J", "\u202ex", "x\ny", '"q"', "\\n"]
    cells = ['"' + label.replace('"', '""') + '"' for label in labels]
    text = ("source,target\n" + "".join(f"{cell},{cell}\n" for cell in cells)).encode()
    result = clawds("independent", "-", stdin=text, charset=charset)
    assert result.stdout.startswith(f"maximum independent set, size 10: {printed}")
    assert objects(clawds("independent", "-", "--json", stdin=text))[0]["set"] == labels


@pytest.mark.parametrize(
    ("arguments", "text", "cause"),
    [
        ("dominate -", "B!", "line 1: 'B!' is not graph6"),
        ("dominate -", "p edge 100000000000 0", "limit"),
        ("dominate -", "", "holds no graph"),
        ("dominate -", "graph [ directed 1 ]", "--undirected"),
        ("survey -", "graph [ directed 1 ]", "--undirected"),
        ("dominate missing.csv", "", "missing.csv: No such file"),
        ("dominate .", "", "Error: .: "),
        ("dominate - -k -1", PATH, "-k"),
        ("dominate - -k 1.5", PATH, "-k"),
        ("dominate - --time-limit nan", PATH, "--time-limit"),
        ("dominate - --workers 0", PATH, "--workers"),
        ("dominate - --format gdf", PATH, "--format"),
        ("dominate - --encoding none", PATH, "--encoding"),
        ("dominate - --delimiter ab", PATH, "--delimiter"),
        ("dominate - --columns 0,1", PATH, "--columns are numbered from 1"),
        ("dominate - --columns a", PATH, "--columns must be two"),
        ("dominate -", "0 1 0 0\n0 0 1 0\n0 0 0 1\n1 0 0 0\n", "--undirected"),
        ("check - -t 0", PATH, "-t"),
    ],
)
def test_bad_input(arguments, text, cause):
    result = clawds(*arguments.split(), stdin=text)
    assert result.exit_code == 2 and cause in result.stderr and "Traceback" not in result.stderr


def test_the_graphs_before_a_broken_one_are_answered():
    result = clawds("check", "-", stdin="Bw\nB!\nBw\n")
    assert (result.exit_code, result.stdout) == (2, "claw-free\n")


@pytest.mark.parametrize(
    ("options", "text"),
    [
        (["--header"], "left,right\n1,2\n"),
        (["--no-header"], "source,target\n"),
        (["--delimiter", "space"], "a b 1,5\n"),
        (["--comments", ""], "#a #b\n"),
        (["--encoding", "cp1250"], "Łódź,Kraków".encode("cp1250")),
        (["--columns", '"p, q",r'], 'r,n,"p, q"\na,a,b\n'),
        (["--columns", "1,3"], "a a b\n"),
        (["--undirected"], "*Vertices 2\n*Arcs\n1 2\n"),
        (["--format", "csv"], "a|b"),
        (["--undirected"], "graph [ directed 1 node [id 1] node [id 2] edge [source 1 target 2] ]"),
    ],
)
def test_the_options_for_reading(options, text):
    result = clawds("clique", "-", "--json", *options, stdin=text)
    assert objects(result)[0]["size"] == 2 and result.stderr == ""


def test_a_warning_is_one_line_on_standard_error():
    result = clawds("check", "-", stdin="p col 2 5\ne 1 2\n")
    assert result.exit_code == 0 and result.stdout == "claw-free\n"
    assert result.stderr.endswith("line 1: the edge count is 5, but the file has 1\n")


def test_no_networkx_graph_stands_between_a_file_and_the_solver(monkeypatch):
    monkeypatch.delattr("nx_clawds.core.adapters.build")
    result = clawds("dominate", "-", "-k", 2, stdin=PATH)
    assert (result.exit_code, result.stdout) == (0, "minimum dominating set, size 2: b e\n")


def test_a_fault_of_ours_is_not_taken_for_no(monkeypatch):
    monkeypatch.setattr("nx_clawds.cli.questions.look_for_claw", lambda *_: 1 / 0)
    result = clawds("check", "-", stdin=PATH)
    assert result.exit_code == 70 and "ZeroDivisionError" in result.stderr


@pytest.mark.parametrize("command", [*PROBLEMS, "check", "survey"])
def test_help_has_examples(command):
    result = clawds(command, "--help")
    assert result.exit_code == 0 and f"clawds {command} " in result.stdout.split("Examples:")[1]


@pytest.mark.parametrize("command", [*PROBLEMS, "check"])
def test_draw(command, tmp_path):
    pytest.importorskip("matplotlib")
    result = clawds(command, "-", "--draw", tmp_path / "out.png", stdin=STAR)
    assert result.exit_code == (command == "check") and result.stderr == ""
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")


def test_draw_overwrites_only_when_asked(tmp_path):
    pytest.importorskip("matplotlib")
    path = tmp_path / "out.svg"
    path.write_text(STAR)
    for arguments, cause in [(["-"], "--overwrite"), ([path, "--overwrite"], "is the input")]:
        result = clawds("clique", *arguments, "--draw", path, stdin=STAR)
        assert result.exit_code == 2 and cause in result.stderr and path.read_text() == STAR
    assert clawds("clique", "-", "--draw", path, "--overwrite", stdin=STAR).exit_code == 0
    assert "<svg" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("name", "text", "status", "cause"),
    [
        ("out.png", "Bw\nBw\n", 2, "one graph"),
        ("out.txt", "Bw", 2, ".png"),
        ("no/out.png", "Bw", 2, "no such folder"),
        ("out.png", "B?", 1, "no set to draw"),
    ],
)
def test_nothing_is_drawn(name, text, status, cause, tmp_path):
    pytest.importorskip("matplotlib")
    result = clawds("dominate", "-", "-k", 1, "--draw", tmp_path / name, stdin=text)
    assert result.exit_code == status and cause in result.stderr and not any(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("module", "arguments", "extra"),
    [
        ("matplotlib.figure", "clique - --draw unwritten.png", "[plot]"),
        ("distributed", "survey - --scheduler unused", "[dask]"),
    ],
)
def test_a_missing_extra_is_named(module, arguments, extra, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    result = clawds(*arguments.split(), stdin="Bw")
    assert result.exit_code == 2 and extra in result.stderr
