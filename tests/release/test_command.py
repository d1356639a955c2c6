"""Each command and flag, the JSON keys, the exit statuses and the survey's CSV."""

import io
import json
import signal
import subprocess
import sys

import networkx as nx
import pytest
from click.testing import CliRunner

from tests.release import RELEASES, each_entry
from tests.release.surface import entry_point, flags, run

main = entry_point("console_scripts")


def clawds(arguments, stdin=None):
    return CliRunner().invoke(main, arguments, input=stdin)


@each_entry("flags.json")
def test_a_command_keeps_its_flags(name, released):
    now = flags(main.commands[name])
    for flag, facts in released.items():
        assert set(now[flag].get("choices", ())) >= set(facts.get("choices", ())), flag
        assert now[flag] | {"choices": None} == facts | {"choices": None}, flag
    assert not any(now[flag]["required"] for flag in now.keys() - released.keys())
    assert clawds([name, "-h"]).exit_code == clawds([name, "--help"]).exit_code == 0


def test_the_flags_without_a_command():
    assert [clawds(flag).exit_code for flag in ("-h", "--help", "--version")] == [0, 0, 0]


@each_entry("runs.json")
def test_a_run_keeps_its_status_and_its_json(name, released):
    status, output = run(
        main, name.partition(": ")[2], released["input"], released.get("files", {})
    )
    assert status == released["status"]
    for line, expected in zip(output, released["output"], strict=True):
        assert line.items() >= expected.items()


def test_a_time_limit_is_status_3():
    hard = nx.to_graph6_bytes(nx.gnp_random_graph(200, 0.05, seed=1))
    result = clawds("dominate --json --time-limit 0 -", hard)
    found = json.loads(result.stdout)
    assert (result.exit_code, found["status"], found["proven"]) == (3, "time_limit", False)
    assert found["bound"] < found["size"] == len(found["set"])
    assert clawds("survey --time-limit 0 -", hard).exit_code == 3


def test_an_unforeseen_error_is_status_70():
    class Faulty(io.BytesIO):
        def read(self, size=-1):
            if size == 0:  # click's probe for a binary stream
                return b""
            raise RuntimeError

        read1 = readinto = readline = read

    assert clawds("check -", Faulty()).exit_code == 70


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
@pytest.mark.parametrize(
    ("stop", "status"),
    [(lambda job: job.send_signal(signal.SIGINT), 130), (lambda job: job.stdout.close(), 141)],
    ids=["Ctrl-C", "closed pipe"],
)
def test_the_status_of_a_run_that_is_stopped(stop, status, tmp_path):
    """The output is more than a pipe holds, so the run cannot end by itself."""
    (tmp_path / "many.g6").write_text("Bw\n" * 100_000)
    with subprocess.Popen(
        [sys.executable, "-m", "nx_clawds.cli", "check", "--json", tmp_path / "many.g6"],
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as job:
        job.stdout.readline()
        stop(job)
        assert job.wait(timeout=60) == status


@pytest.mark.parametrize("share", [0, 0.5, 1])
@pytest.mark.parametrize("folder", RELEASES.values(), ids=list(RELEASES))
def test_a_survey_resumes_to_the_same_bytes(folder, share, tmp_path):
    released, output = (folder / "survey.csv").read_bytes(), tmp_path / "rows.csv"
    output.write_bytes(released[: int(share * len(released))])
    result = clawds(["survey", str(folder / "survey.g6"), "--output", str(output), "--resume"])
    assert result.exit_code == 0
    assert output.read_bytes() == released
