"""The option --certificate, and the subcommand verify."""

import json
import sys
from pathlib import Path

import networkx as nx
import pytest

from tests.cli.running import clawds, start


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("ring.csv").write_text("from,to\n007,b\nb,c\nc,d\nd,e\ne,007\n")
    Path("costs.csv").write_text("node,cost\n007,0.5\nb,4\nc,0.25\nd,4\ne,4\n")


@pytest.mark.parametrize("command", ["dominate", "independent", "clique", "matching"])
def test_each_command_prints_the_same_and_writes_a_proof(command):
    plain = clawds(command, "ring.csv", "--workers", 1)
    result = clawds(command, "ring.csv", "--workers", 1, "--certificate", "proof")
    assert (result.exit_code, result.output) == (0, plain.output)
    checked = clawds("verify", "ring.csv", "proof")
    assert checked.exit_code == 0 and checked.output.startswith("Proven: the m")
    assert " is 2," in checked.output


def test_weights_are_stated_and_compared():
    clawds("dominate", "ring.csv", "--weights", "costs.csv", "--certificate", "proof")
    facts = json.loads(
        clawds("verify", "ring.csv", "proof", "--weights", "costs.csv", "--json").output
    )
    assert (facts["status"], facts["set"], facts["low"]) == ("optimal", ["007", "c"], "0.75")
    Path("costs.csv").write_text("node,cost\n007,0.5\nb,3\nc,0.25\nd,4\ne,4\n")
    result = clawds("verify", "ring.csv", "proof", "--weights", "costs.csv")
    assert result.exit_code == 1 and "'b' weighs 4 there, and not 3" in result.output


def test_lengths_are_stated_and_compared():
    Path("roads.csv").write_text("from,to,km\na,b,0.1\nb,c,0.2\nc,d,0.3\n")
    clawds("dominate", "roads.csv", "--length", "km", "--distance", "0.3", "--certificate", "proof")
    result = clawds("verify", "roads.csv", "proof", "--length", "km")
    assert result.exit_code == 0 and "is 1," in result.output and "up to 0.3" in result.output
    Path("roads.csv").write_text("from,to,km\na,b,0.1\nb,c,0.25\nc,d,0.3\n")
    result = clawds("verify", "roads.csv", "proof", "--length", "km")
    assert result.exit_code == 1 and "has 0.2 there, and not 0.25" in result.output


def test_a_matching_with_weights_is_refused():
    Path("roads.csv").write_text("from,to,km\na,b,1\nb,c,2\n")
    result = clawds("matching", "roads.csv", "--weight", "km", "--certificate", "proof")
    assert result.exit_code == 2 and "no certificates" in result.stderr
    assert not Path("proof").exists()


def test_directions_are_read_as_the_certificate_has_them():
    clawds("dominate", "ring.csv", "--directed", "--certificate", "proof")
    assert "is 3, as the set has" in clawds("verify", "ring.csv", "proof").output
    assert clawds("verify", "ring.csv", "proof", "--undirected").exit_code == 1


def test_a_no_is_proven():
    assert clawds("dominate", "ring.csv", "-k", 1, "--certificate", "proof").exit_code == 1
    result = clawds("verify", "ring.csv", "proof")
    assert result.exit_code == 0 and "no dominating set of size at most 1" in result.output


def test_an_interval_says_so():
    nx.write_edgelist(nx.gnp_random_graph(300, 0.05, seed=1), "hard.edges", data=False)
    result = clawds("dominate", "hard.edges", "--time-limit", 0, "--certificate", "proof")
    assert result.exit_code == 3 and "proof: Only an interval" in result.stderr
    result = clawds("verify", "hard.edges", "proof")
    assert result.exit_code == 3 and result.output.startswith("Only an interval")


def test_a_rejection_names_the_step_or_the_difference():
    clawds("clique", "ring.csv", "--certificate", "proof")
    result = clawds("verify", "-", "proof", stdin=Path("ring.csv").read_text() + "b,d\n")
    assert result.exit_code == 1 and "lacks the edge ('d', 'b')" in result.output
    fields = json.loads(Path("proof").read_text())
    fields["proof"][0][2] = 1
    Path("proof").write_text(json.dumps(fields))
    result = clawds("verify", "ring.csv", "proof")
    assert result.exit_code == 1 and result.output.startswith("REJECTED: step 0: node ")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("verify ring.csv absent", "absent: No such file"),
        ("verify ring.csv costs.csv", "costs.csv: not a certificate"),
        ("dominate ring.csv --certificate costs.csv", "exists; --overwrite"),
        ("dominate ring.csv --certificate ring.csv --overwrite", "is the input"),
        ("clique ring.csv --weights costs.csv --certificate costs.csv --overwrite", "is the input"),
        ("dominate ring.csv --certificate no/proof", "no such folder"),
        ("dominate ring.csv --certificate . --overwrite", "the name of a file"),
        ("dominate ring.csv --certificate a.png --draw a.png", "both name"),
        ("dominate ring.csv --certificate proof --kind connected", "not connected"),
        ("dominate - --certificate proof", "--certificate needs one graph"),
    ],
)
def test_bad_input_changes_no_file(line, words):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    result = clawds(*line.split(), stdin="Bw\nCF\n")
    assert result.exit_code == 2 and words in result.stderr and not result.stdout
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_overwrite_replaces_a_certificate():
    Path("proof").write_text("old")
    assert clawds("matching", "ring.csv", "--certificate", "proof", "--overwrite").exit_code == 0
    assert clawds("verify", "ring.csv", "proof").exit_code == 0


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_sigterm_still_leaves_a_certificate():
    nx.write_edgelist(nx.gnp_random_graph(400, 0.05, seed=1), "hard.edges", data=False)
    line = "dominate", "hard.edges", "-v", "--time-limit", 100, "--certificate", "proof"
    with start(*line) as process:
        assert any(b"first bounds" in words for words in process.stderr)
        process.terminate()
        assert process.wait(60) == 3
    assert clawds("verify", "hard.edges", "proof").output.startswith("Only an interval")
