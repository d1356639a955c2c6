"""Each condition of the checker has a forgery that only it stops."""

import ast
import json
import os
import runpy
import shutil
import subprocess
import sys
import tracemalloc
from pathlib import Path

import networkx as nx
import pytest

from nx_clawds.certificates import checker

SOURCE = ast.parse(Path(checker.__file__).read_text(encoding="utf-8"))
STORED = sorted((Path(__file__).parent / "version_1").glob("*.json"))
EDGE, PATH, TRIANGLE, SQUARE = nx.path_graph(2), nx.path_graph(3), *map(nx.cycle_graph, (3, 4))
APART, LONG_PATH = nx.empty_graph(2), nx.path_graph(4)


def forged(question, G, *proof, **changes):
    """Without the changes, it has no set and claims a bound that is trivial."""
    fields = {"format": "nx-clawds", "version": 1, "question": question, "k": None}
    fields |= {"labels": list(map(str, G)), "edges": [list(G[v]) for v in G], "directed": False}
    fields |= {"weights": [1] * len(G), "denominator": 1, "distance": 1}
    fields |= {"lengths": None, "length_denominator": 1}
    fields |= {"include": [], "exclude": [], "exempt": [], "set": None, "proof": proof}
    fields["bound"] = 99 if question in ("independent", "clique") else 0
    return json.dumps(fields | changes)


def cover(G, *proof, **changes):
    return forged("dominating", G, *proof, **changes)


def stable(G, *proof, **changes):
    return forged("independent", G, *proof, **changes)


def matching(G, *proof, **changes):
    return forged("matching", G, *proof, **changes)


def tree(G, bound, cuts, *nodes):
    return stable(G, ["part", list(G), bound, cuts, nodes])


NO_DUAL = [1, [], []]
LEAF = ["leaf", NO_DUAL]
GROWING = [["clique", [0, 1]], *(["half", 20 * [i], []] for i in range(12))]
FORGERIES = {
    "a number is not a natural number": [
        cover(EDGE, weights=[1, "1"]),
        cover(EDGE, lengths=[[[1]], [1]]),
        cover(EDGE, include="0"),
    ],
    "a vertex or row is unknown, or gone": [
        cover(EDGE, set=[0, 2]),
        cover(EDGE, ["replace", 0, [0]]),
    ],
    "a vertex or row is listed twice": [matching(PATH, set=[[0, 1], [1, 2]])],
    "the check takes more work than a file of this size may cause": [
        matching(nx.star_graph(4000), ["total", list(range(4001)), [0], []])
    ],
    "a branch is left open": [tree(EDGE, 0, [])],
    "the cut is no clique": [tree(APART, 1, [["clique", [0, 1]]], ["leaf", [1, [0], [1]]])],
    "a factor is too large": [tree(EDGE, 2, GROWING, LEAF)],
    "a variable is fixed already": [
        tree(APART, 2, [], ["branch", 0], ["fix", NO_DUAL, [], [0]], LEAF, LEAF),
        tree(EDGE, 2, [], ["branch", 0], ["fix", NO_DUAL, [1], []], LEAF, LEAF),
    ],
    "a reduced cost is too small": [
        tree(APART, 1, [], ["fix", NO_DUAL, [0], []], LEAF),
        tree(EDGE, 0, [], ["fix", NO_DUAL, [], [0, 1]], LEAF),
    ],
    "the multipliers do not reach the bound": [
        tree(APART, 1, [], LEAF),
        tree(APART, 1, [], ["leaf", [0, [], []]]),
        tree(APART, 1, [], ["branch", 0], LEAF, LEAF),
        cover(EDGE, ["part", [0], 3, [], [["leaf", [1, [0], [2]]]]], weights=[2, 2]),
    ],
    "there is no such rule": [
        cover(EDGE, ["give_away", [0]]),
        forged("clique", APART, ["fold", 0, 1]),
    ],
    "the other columns cost more": [cover(EDGE, ["replace", 0, [1]], weights=[1, 2])],
    "the other columns miss a row": [cover(PATH, ["replace", 1, [0]])],
    "an edge of the root costs nothing": [
        cover(EDGE, ["root", [[0, 0, 1], [1, 1, 2]], []], weights=[0, 1])
    ],
    "the root is wrong": [
        cover(EDGE, ["root", [[0, 0, 1], [1, 2, 3]], []]),
        cover(EDGE, ["root", [[0, 0, 1]], []]),
    ],
    "a set can hold two of a class": [
        stable(APART, ["clique", 1, [0, 1]]),
        forged("clique", EDGE, ["colour", [0, 1], 1, [[[1, [0, 1]]]]]),
    ],
    "a witness leaves no single vertex to hold": [
        stable(nx.star_graph(3), ["unconfined", 1, [0, 0]])
    ],
    "a witness is not next to exactly one held vertex": [stable(SQUARE, ["unconfined", 0, [1, 3]])],
    "a witness is too light": [stable(EDGE, ["unconfined", 0, [1]], weights=[2, 1])],
    "the last witness has a way out": [
        stable(PATH, ["unconfined", 0, [1]]),
        stable(PATH, ["unconfined", 0, []]),
    ],
    "the fold is too light": [
        stable(nx.star_graph(3), ["fold", 0, 1]),
        stable(LONG_PATH, ["fold", 0, 3]),
    ],
    "the classes do not reach the bound": [
        stable(APART, ["colour", [0, 1], 1, [[]]]),
        stable(APART, ["colour", [0, 1], 1, [0, [[1, [1]]], []]]),
    ],
    "a branch of the colouring is left open": [stable(APART, ["colour", [0, 1], 0, []])],
    "the vertex to swap out is forced": [matching(EDGE, ["swap", 0, 1], ["swap", 1, 0])],
    "the vertex is not dominated": [matching(PATH, ["swap", 0, 1]), matching(PATH, ["swap", 0, 2])],
    "the vertex is no forced pendant": [
        matching(APART, ["pendant", 0]),
        matching(PATH, ["swap", 1, 0], ["pendant", 1]),
    ],
    "the pair is not two forced vertices": [
        matching(TRIANGLE, ["swap", 0, 2], ["pair", 0, 1]),
        matching(TRIANGLE, ["swap", 0, 2], ["pair", 0, 0]),
    ],
    "the pair is not within a clique": [
        matching(LONG_PATH, ["swap", 1, 0], ["swap", 2, 3], ["pair", 1, 2])
    ],
    "an edge leaves the part": [matching(PATH, ["total", [0, 1], [], []])],
    "labels must differ": [cover(EDGE, labels=["a", "a"]), cover(EDGE, labels="ab")],
    "the graph has a loop": [cover(EDGE, edges=[[0, 1], []])],
    "an option is misplaced": [
        stable(EDGE, directed=True),
        stable(EDGE, distance=2),
        stable(EDGE, lengths=[[2], [2]]),
        forged("clique", EDGE, exempt=[0]),
        cover(EDGE, directed="no"),
        matching(EDGE, weights=[1, 2]),
        matching(EDGE, weights=[2, 2], denominator=2),
        matching(EDGE, include=[0]),
        matching(EDGE, exclude=[0]),
    ],
    "edges are counted in ones": [cover(EDGE, length_denominator=2)],
    "a pair of the set is no edge": [matching(APART, set=[[0, 1]])],
    "the matching is not maximal": [matching(LONG_PATH, set=[[0, 1]])],
    "a constraint is broken": [
        cover(EDGE, set=[0], include=[1]),
        stable(EDGE, set=[0], exclude=[0]),
    ],
    "a target is missed": [
        cover(PATH, set=[0]),
        forged("total", EDGE, set=[0]),
        cover(EDGE, set=[0], lengths=[[2], [2]]),
    ],
    "two members do not fit": [stable(EDGE, set=[0, 1]), forged("clique", APART, set=[0, 1])],
    "the proof falls short": [cover(EDGE, bound=1), stable(EDGE, bound=1), cover(EDGE, bound=None)],
}
UNREADABLE = {
    "a number is too long or not natural": [cover(EDGE, k=k) for k in (10**100, -1, 0.5, 1e999)],
    "a field is repeated": [cover(EDGE)[:-1] + ', "k": 1}'],
    "the file is too long": [cover(EDGE) + 1_000_000 * " "],
    "it names no format": ["[]", cover(EDGE, format="other")],
    "this checker knows only version 1": [cover(EDGE, version=2)],
    "a field is missing or unknown": [
        cover(EDGE, connected=True),
        cover(EDGE).replace('"k": null, ', ""),
    ],
    "a value is of the wrong type": [
        cover(EDGE, version=True),
        cover(EDGE, ["price", False]),
        cover(EDGE, weights=[1, True]),
        cover(EDGE, include=""),
        cover(EDGE, edges=[[1], {}]),
        cover(EDGE, proof={}),
        cover(EDGE, proof=None, exclude=[0, 1]),
        tree(EDGE, 2, "", LEAF),
    ],
    "the proof is no list": [cover(EDGE, proof=proof, exclude=[0, 1]) for proof in (7, "text")],
}


def each_case(table):
    cases = [(fault, text) for fault, texts in table.items() for text in texts]
    return pytest.mark.parametrize(("fault", "text"), cases, ids=[fault for fault, _ in cases])


@each_case(FORGERIES)
def test_a_forgery_is_rejected(fault, text):
    with pytest.raises(checker.Rejected, match=f"{fault}$"):
        checker.check(text)


@each_case(UNREADABLE)
def test_a_text_is_not_read(fault, text, monkeypatch):
    monkeypatch.setattr(checker, "MOST_BYTES", 1_000_000)
    with pytest.raises(checker.Unreadable, match=fault):
        checker.check(text)


@pytest.mark.parametrize(
    "text",
    [
        stable(PATH, ["colour", [0], 9, [2, [], []]]),
        stable(PATH, ["clique", 1, [0]], ["fold", 0, 1]),
        tree(APART, 2, [], LEAF, LEAF),
        tree(APART, 2, [], ["branch", 2], LEAF, LEAF),
        tree(APART, 2, [["half", [0], []]], LEAF),
        tree(EDGE, 2, [["clique", [0, 1]]], ["leaf", [1, [0], []]]),
        cover(EDGE, ["price", 0], ["price", 0]),
        cover(EDGE, ["drop", 0], ["root", [[0, 0, 1], [1, 1, 2]], []]),
        cover(EDGE, weights=[1]),
        cover(EDGE, edges=[[1]]),
        cover(EDGE, denominator=0),
        cover(EDGE, lengths=[[1], []]),
        cover(EDGE, lengths=[[1]]),
        forged("connected", EDGE),
    ],
    ids=range(14),
)
def test_what_is_gone_or_out_of_shape_is_rejected(text):
    with pytest.raises(checker.Rejected, match="malformed"):
        checker.check(text)


def test_a_root_counts_edges_with_the_same_ends_once():
    root = ["root", [[0, 0, 1], [1, 1, 0]], [["delete"], ["swap", 0, 1], ["pendant", 0]]]
    assert checker.check(cover(EDGE, root, set=[0], bound=1))[0].status == "optimal"


def test_each_condition_has_a_forgery():
    calls = [node for node in ast.walk(SOURCE) if isinstance(node, ast.Call)]
    faults = [call.args[1].value for call in calls if getattr(call.func, "id", "") == "need"]
    assert sorted(faults) == sorted([*FORGERIES, *UNREADABLE])


@pytest.mark.parametrize(
    "text",
    ["", "[" * 100_000, b"\x1f\x8b\x08\xff", cover(EDGE)[:-9], cover(EDGE).encode("utf-16")],
    ids=range(5),
)
def test_what_is_no_json_is_not_read(text):
    with pytest.raises(checker.Unreadable):
        checker.check(text)


def test_a_rejection_names_its_step():
    text = stable(PATH, ["clique", 0, [0]], ["part", [0, 2], 1, [], [["branch", 0], ["leaf"]]])
    with pytest.raises(checker.Rejected, match=r"^step 1: node 1: it is malformed"):
        checker.check(text)


def test_it_imports_only_the_standard_library():
    nodes = list(ast.walk(SOURCE))
    names = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
    names += [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    assert {name.partition(".")[0] for name in names} <= sys.stdlib_module_names


@pytest.mark.parametrize(
    ("text", "status", "words"),
    [
        (cover(EDGE, ["price", 0], set=[0], bound=1), 0, "Proven: the minimum size"),
        (cover(EDGE, set=[0]), 3, "Only an interval is proven"),
        (cover(EDGE, ["price", 7]), 1, "REJECTED: step 0"),
        ("text", 2, "not a certificate"),
    ],
    ids=range(4),
)
def test_a_copy_runs_with_nothing_installed(tmp_path, text, status, words):
    (tmp_path / "proof").write_text(text)
    command = [sys.executable, "-I", "-S", shutil.copy(checker.__file__, tmp_path), "proof"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert result.returncode == status and words in result.stdout + result.stderr


def test_a_copy_quotes_any_text_in_any_encoding(tmp_path):
    (tmp_path / "proof").write_text(forged("\u03b3", EDGE))
    command = [sys.executable, "-S", shutil.copy(checker.__file__, tmp_path), "proof"]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, env=environment)
    assert (result.returncode, result.stderr) == (1, b"") and rb"\u03b3" in result.stdout


def test_an_old_python_is_named_and_rejects_nothing(monkeypatch, capsys):
    monkeypatch.setattr(sys, "version_info", (3, 9))
    with pytest.raises(SystemExit, match="2"):
        runpy.run_path(checker.__file__)
    assert "needs Python 3.10" in capsys.readouterr().err


def test_a_file_is_read_up_to_the_limit_in_the_memory_that_it_needs(tmp_path, monkeypatch):
    (path := tmp_path / "proof").write_bytes(5_000_000 * b" ")
    tracemalloc.start()
    length, (_, peak) = len(checker.read(path)), tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert length == 5_000_000 and peak < 20_000_000
    monkeypatch.setattr(checker, "MOST_BYTES", 2_000_000)
    assert 2_000_000 < len(checker.read(path)) < length


def test_no_set_keeps_a_table_that_is_far_larger_than_its_work():
    def star():
        return {v: set(near) for v, near in nx.star_graph(5000).adjacency()}

    work, leaves = checker.Work(10**6), range(2, 5001)
    edges = checker.Matching(star(), work)
    edges.replay([["delete", *leaves]])
    packing = checker.Packing(dict.fromkeys(range(5001), 1), star(), work)
    packing.replay([["clique", 1, [v]] for v in leaves])
    rows, columns = (checker.Cover(dict.fromkeys(range(5001), 1), star(), work) for _ in "rc")
    rows.replay([["drop", v] for v in leaves])
    columns.replay([["replace", v, [1]] for v in leaves])
    for shrunk in edges.graph[0], packing.graph[0], rows.rows_of[0], columns.rows[0]:
        assert shrunk == {1} and sys.getsizeof(shrunk) < 2000


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.stem)
def test_a_stored_certificate_of_version_1(path):
    """These files must never be rewritten. Each name ends in the optimum."""
    verdict, _, _ = checker.check(path.read_bytes())
    assert (verdict.status, str(verdict.low)) == ("optimal", path.stem.rpartition("_")[2])


def test_the_stored_certificates_use_every_rule():
    rules = {*checker.Cover.rules, *checker.Packing.rules, *checker.Matching.rules}
    proofs = str([json.loads(path.read_bytes())["proof"] for path in STORED])
    assert all(f"'{rule}'" in proofs for rule in [*rules, "half", "branch", "fix", "leaf"])
