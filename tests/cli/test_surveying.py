import csv
import io
import shutil
import subprocess

import networkx as nx
import pytest

from tests.cli.running import clawds

TEXT = "Bw\nCF\n?\nIheA@GUAo\n"
CSV = (
    "graph6,order,size,claw_free,domination,independence,clique,proven\n"
    "Bw,3,3,true,1,1,3,true\n"
    "CF,4,3,false,1,3,2,true\n"
    "?,0,0,true,0,0,0,true\n"
    "IheA@GUAo,10,15,false,3,4,2,true\n"
)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "rows.csv"


def test_the_csv(path):
    result = clawds("survey", "-", stdin=TEXT)
    assert (result.exit_code, result.stdout, result.stderr) == (0, CSV, "")
    result = clawds("survey", "-", "--output", path, stdin=TEXT)
    assert (result.exit_code, result.stdout, path.read_bytes()) == (0, "", CSV.encode())


def test_no_graphs():
    result = clawds("survey", "-", stdin="")
    assert result.exit_code == 0 and result.stdout.count("\n") == 1 and "no graph" in result.stderr


def test_resume_from_every_byte(path):
    for length in range(len(CSV) + 1):
        path.write_bytes(CSV[:length].encode())
        assert clawds("survey", "-", "--output", path, "--resume", stdin=TEXT).exit_code == 0
        assert path.read_bytes() == CSV.encode()


def test_resume_starts_a_missing_file(path):
    assert clawds("survey", "-", "--output", path, "--resume", stdin=TEXT).exit_code == 0
    assert path.read_bytes() == CSV.encode()


@pytest.mark.parametrize(
    "content",
    [
        "my notes",
        "name,age\n",
        CSV.replace("CF", "Ch"),
        CSV.replace("CF", "Ch")[:-40],
        CSV.replace("CF,4,3,false", "CF,4,3"),
        CSV.replace("Bw,", "Bww,"),
        CSV.replace("\n", "\r\n"),
        CSV.replace("IheA", "IheB")[:-20],
        CSV + "Bw,3,3,true,1,1,3,true\n",
        CSV + "my notes",
    ],
)
def test_resume_refuses_another_file_and_leaves_it_alone(path, content):
    path.write_bytes(content.encode())
    result = clawds("survey", "-", "--output", path, "--resume", stdin=TEXT)
    assert result.exit_code == 2 and str(path) in result.stderr
    assert path.read_bytes() == content.encode()


def test_nothing_is_overwritten_unasked(path):
    path.write_text(TEXT * 20)
    for arguments, cause in [
        (["-"], "--overwrite"),
        (["-", "--resume", "--overwrite"], "--resume"),
        ([path, "--overwrite"], "is the input"),
        ([path.with_name("missing"), "--overwrite"], "No such file"),
    ]:
        result = clawds("survey", *arguments, "--output", path, stdin=TEXT)
        assert result.exit_code == 2 and cause in result.stderr and path.read_text() == TEXT * 20
    assert clawds("survey", "-", "--output", path, "--overwrite", stdin=TEXT).exit_code == 0
    assert path.read_bytes() == CSV.encode()


def test_resume_needs_an_output():
    result = clawds("survey", "-", "--resume", stdin=TEXT)
    assert result.exit_code == 2 and "--output" in result.stderr


def test_two_runs_do_not_share_a_file(path):
    fcntl = pytest.importorskip("fcntl")
    with path.open("wb") as held:
        fcntl.flock(held, fcntl.LOCK_EX)
        result = clawds("survey", "-", "--output", path, "--resume", stdin=TEXT)
    assert result.exit_code == 2 and "another survey" in result.stderr and not path.read_bytes()


def test_an_unproven_row_exits_3_also_when_resumed(path):
    text = nx.to_graph6_bytes(nx.gnp_random_graph(400, 0.05, seed=1)) + b"Bw\n"
    for _ in range(2):
        result = clawds("survey", "-", "-o", path, "--resume", "--time-limit", 0.05, stdin=text)
        hard, easy = csv.DictReader(io.StringIO(path.read_text()))
        assert (hard["domination"], hard["proven"], easy["proven"]) == ("", "false", "true")
        assert result.exit_code == 3


def test_a_broken_line_ends_the_run_after_the_rows_before_it():
    result = clawds("survey", "-", stdin=TEXT + "B!\nBw\n")
    assert (result.exit_code, result.stdout) == (2, CSV) and "line 5" in result.stderr


@pytest.mark.slow
def test_the_connected_claw_free_graphs_on_eleven_vertices():
    geng = shutil.which("nauty-geng") or shutil.which("geng") or pytest.skip("needs nauty")
    text = subprocess.check_output([geng, "-qcF", "11"], text=True)
    rows = list(csv.DictReader(io.StringIO(clawds("survey", "-", stdin=text).stdout)))
    assert len(rows) == 184_749 and [row["graph6"] for row in rows] == text.split()
    for row in rows:
        assert row["claw_free"] == row["proven"] == "true"
        assert int(row["domination"]) <= int(row["independence"]) <= 2 * int(row["domination"])
