"""What the command does on Windows, with that system's ways mocked."""

import errno
import os
import sys
from types import SimpleNamespace

import pytest

from nx_clawds.cli import exits
from nx_clawds.surveys import output
from tests.cli.running import clawds


@pytest.fixture
def platform(monkeypatch):
    """Only these two modules are told another platform."""

    class System:
        platform = "win32"

        def __getattr__(self, name):
            return getattr(sys, name)

    for module in exits, output:
        monkeypatch.setattr(module, "sys", System())
    return System


@pytest.mark.parametrize(
    ("name", "file", "status"), [("win32", None, 141), ("win32", "a?b", 2), ("linux", None, 2)]
)
def test_an_invalid_argument_is_a_closed_pipe(name, file, status, platform, monkeypatch):
    def write(*_, **__):
        raise OSError(errno.EINVAL, "Invalid argument", file)

    platform.platform = name
    monkeypatch.setattr("nx_clawds.cli.answering.print", write, raising=False)
    result = clawds("check", "-", stdin="Bw\n")
    assert result.exit_code == status and (result.stderr == "") == (status == 141)


@pytest.mark.parametrize(
    ("setting", "printed"),
    [("", "é 東".encode()), (":replace", "é 東".encode()), ("cp1252", b'\xe9 "\\u6771"')],
)
def test_piped_output_is_utf8(setting, printed, platform, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", setting)
    result = clawds("clique", "-", stdin="é,東\n".encode(), charset="cp1252")
    assert result.stdout_bytes.rstrip().endswith(b": " + printed)


@pytest.mark.parametrize("flag", ["--resume", "--overwrite"])
@pytest.mark.parametrize(("code", "status"), [(None, 0), (errno.EACCES, 2), (errno.EINVAL, 0)])
def test_a_survey_locks_a_byte_past_its_rows(flag, code, status, platform, monkeypatch, tmp_path):
    locks = []

    def locking(descriptor, mode, length):
        locks.append((os.lseek(descriptor, 0, os.SEEK_CUR) > 10**9, mode, length))
        if code:
            raise OSError(code, os.strerror(code))

    whole = clawds("survey", "-", stdin="Bw\nCF\n").stdout_bytes
    path = tmp_path / "rows.csv"
    path.write_bytes(whole[:-5])
    monkeypatch.setitem(sys.modules, "msvcrt", SimpleNamespace(locking=locking, LK_NBLCK="now"))
    result = clawds("survey", "-", "--output", path, flag, stdin="Bw\nCF\n")
    assert result.exit_code == status and locks == [(True, "now", 1)]
    assert ("another survey" in result.stderr) == bool(status)
    assert path.read_bytes() == (whole[:-5] if status else whole)
