"""What only a real process shows: pipes, signals, terminals and imports."""

import os
import signal
import subprocess
import sys
import time
from contextlib import suppress

import networkx as nx
import pytest

from tests.cli.running import COMMAND, clawds, start
from tests.graphs import atlas

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and terminals")

MANY = b"".join(nx.to_graph6_bytes(G, header=False) for G in atlas()) * 20
HARD = nx.to_graph6_bytes(nx.gnp_random_graph(400, 0.05, seed=1), header=False)


@pytest.mark.parametrize("command", ["check", "survey"])
def test_a_closed_pipe_ends_it_quietly(command, tmp_path):
    (tmp_path / "many.g6").write_bytes(MANY)
    with start(command, tmp_path / "many.g6") as process:
        assert process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("command", ["check", "survey"])
def test_a_full_disk_is_one_message(command):
    with open("/dev/full", "wb") as full, start(command, "-", stdout=full) as process:
        _, errors = process.communicate(b"Bw\n")
    assert process.returncode == 2 and errors.count(b"\n") == 1 and b"No space" in errors


def heed_ctrl_c():
    """A background job inherits it as ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@pytest.mark.parametrize(("command", "lines"), [("dominate", 1), ("survey", 2)])
def test_ctrl_c_ends_it_without_a_traceback(command, lines):
    with start(command, "-", preexec_fn=heed_ctrl_c) as process:
        try:
            process.stdin.write(b"Bw\n" + HARD)
            process.stdin.close()
            assert all(process.stdout.readline() for _ in range(lines))
            time.sleep(0.5)
            process.send_signal(signal.SIGINT)
            assert process.wait(60) == 130
            assert process.stdout.read() == process.stderr.read() == b""
        finally:
            process.kill()


def test_no_library_can_swallow_ctrl_c():
    script = """
import contextlib, signal, nx_clawds, nx_clawds.cli
def swallow(*args, **options):
    with contextlib.suppress(KeyboardInterrupt):
        signal.raise_signal(signal.SIGINT)
    return set()
nx_clawds.maximum_clique = swallow
nx_clawds.cli.main(["clique", "-"])
"""
    command = [sys.executable, "-c", script]
    result = subprocess.run(command, input=b"Bw\n", capture_output=True, preexec_fn=heed_ctrl_c)
    assert (result.returncode, result.stdout, result.stderr) == (130, b"", b"")


def test_a_killed_survey_resumes_to_the_same_bytes(tmp_path):
    path = tmp_path / "rows.csv"
    with start("survey", "-", "--output", path) as process:
        process.stdin.write(MANY)
        process.stdin.flush()
        while process.poll() is None and not (path.exists() and path.stat().st_size > 1000):
            time.sleep(0.01)
        process.kill()
    whole = clawds("survey", "-", stdin=MANY * 2).stdout_bytes
    assert 1000 < path.stat().st_size < len(whole)
    assert clawds("survey", "-", "--output", path, "--resume", stdin=MANY * 2).exit_code == 0
    assert path.read_bytes() == whole


def test_a_terminal_gets_a_bar_with_both_bounds():
    import termios

    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with start("dominate", "-", stderr=terminal) as process:
        os.close(terminal)
        output, _ = process.communicate(b"Bw\n")
    shown = b""
    with suppress(OSError), open(screen, "rb", buffering=0) as stream:
        while piece := stream.read(4096):
            shown += piece
    assert shown.count(b"read <stdin> as graph6: 3 nodes and 3 edges") == 1
    assert b"best 1, bound 1" in shown and output.startswith(b"minimum dominating set, size 1")


def test_a_terminal_sees_how_far_a_long_read_is():
    import termios

    screen, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with open(screen, "rb", buffering=0) as stream, start("check", "-", stderr=terminal) as process:
        os.close(terminal)
        shown = b""
        while b"Reading: line" not in shown:  # the read lasts until the pipe is closed
            shown += stream.read(4096)
        output, _ = process.communicate(b"a b\n")
    assert output == b"claw-free\n"


def test_a_survey_of_small_graphs_imports_no_graph_library():
    command = [COMMAND[0], "-X", "importtime", *COMMAND[1:], "survey", "-"]
    result = subprocess.run(command, input="Bw\n", capture_output=True, text=True, check=True)
    modules = {line.rpartition("|")[2].strip() for line in result.stderr.splitlines()}
    assert "click" in modules and not modules & {"networkx", "numpy", "igraph", "tqdm", "dask"}


def test_a_scheduler_without_a_port_is_one_message():
    pytest.importorskip("distributed")
    with start("survey", "-", "--scheduler", "tcp://127.0.0.1") as process:
        _, errors = process.communicate(b"Bw\n")
    assert process.returncode == 2 and errors.count(b"\n") == 1 and b"missing port" in errors
