"""SIGTERM. Each test waits for a sign of where the process is, and none reads the clock."""

import json
import signal
import subprocess
import sys
from contextlib import contextmanager

import networkx as nx
import pytest

from tests.cli.running import clawds, start

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")

G = nx.gnp_random_graph(400, 0.05, seed=1)
HARD = nx.to_graph6_bytes(G, header=False)


@contextmanager
def running(*arguments, stdin):
    with start(*arguments, "--time-limit", 100, "-") as process:
        try:
            process.stdin.write(stdin)
            process.stdin.flush()
            yield process
        finally:
            process.kill()


def terminate(process, after=None):
    """The output of a process that gets SIGTERM twice, once its log has a line with ``after``."""
    assert after is None or any(after in line for line in process.stderr)
    process.terminate()
    process.terminate()
    assert process.wait(60) == 3
    return process.stdout.read().decode()


@pytest.mark.parametrize(("method", "workers"), [(b": work", 1), (b"core-guided search", 2)])
def test_a_search_prints_its_best_set_and_its_bound(method, workers):
    with running("dominate", "--pace", "-vv", "--workers", workers, stdin=HARD * 2) as process:
        process.stdin.close()
        comment, size, *members = terminate(process, after=method).splitlines()
    assert comment.startswith("c TIME LIMIT, the minimum is at least ")
    assert int(size) == len(members) and nx.is_dominating_set(G, set(map(int, members)))


def test_a_read_ends_with_no_set():
    """The write returns only once the process reads, as it is more than a pipe holds."""
    with running("clique", "--json", stdin=b"a b\n" * 100_000) as process:
        found = json.loads(terminate(process))
    assert (found["status"], found["set"], found["proven"]) == ("time_limit", None, False)


def test_between_two_graphs_nothing_is_added():
    with running("check", "--format", "graph6", stdin=b"Bw\n" * 1000) as process:
        assert all(process.stdout.readline() == b"claw-free\n" for _ in range(1000))
        assert terminate(process) == ""


def test_an_old_picture_is_kept(tmp_path):
    pytest.importorskip("matplotlib")
    (path := tmp_path / "out.png").write_text("old")
    with running("independent", "-v", "--draw", path, "--overwrite", stdin=HARD) as process:
        process.stdin.close()
        assert terminate(process, after=b"first bounds").startswith("TIME LIMIT")
        assert b"was not written" in process.stderr.read() and path.read_text() == "old"


def test_output_that_nobody_reads_does_not_hold_it_up():
    script = """
from nx_clawds.cli import main, termination
termination._GRACE_SECONDS = 0.1
main(["dominate", "--pace", "-"])
"""
    pipes = dict.fromkeys(["stdin", "stdout"], subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as process:
        process.stdin.write(b"p ds 100000 0\n")
        process.stdin.close()
        assert process.stdout.readline() == b"100000\n"
        process.terminate()
        assert process.wait(60) == 3


def test_the_handler_is_put_back():
    before = signal.getsignal(signal.SIGTERM)
    assert clawds("dominate", "-", stdin="Bw").exit_code == 0
    assert signal.getsignal(signal.SIGTERM) == before
