"""The examples of the README and the docs. Each page runs in order, in an empty folder."""

import doctest
import inspect
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import sysconfig
from contextlib import ExitStack
from pathlib import Path

import networkx as nx
import pytest

import nx_clawds

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
#: The tests do without nauty, so this stands in for it.
GENG = "nauty-geng() { printf 'Bw\\nCF\\n'; }\n"

needs_bash = pytest.mark.skipif(sys.platform == "win32", reason="needs bash")


def blocks(page, language):
    return re.findall(rf"(?ms)^```{language}\n(.*?)^```$", page.read_text(encoding="utf-8"))


def pages_with(language):
    pages = [page for page in PAGES if blocks(page, language)]
    assert pages
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.name)


def shell(command):
    result = subprocess.run(["bash", "-c", command], capture_output=True, text=True, timeout=120)
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", sysconfig.get_path("scripts"), prepend=os.pathsep)
    monkeypatch.setenv("MPLBACKEND", "agg")


@pages_with("pycon")
def test_python_sessions(page):
    text = "\n".join(blocks(page, "pycon"))
    examples = doctest.DocTestParser().get_doctest(text, {}, page.name, None, 0)
    failed, attempted = doctest.DocTestRunner(verbose=False).run(examples)
    assert attempted and not failed


@needs_bash
@pages_with("console")
def test_shell_sessions(page):
    for example in re.split(r"(?m)^\$ ", "".join(blocks(page, "console")))[1:]:
        command, _, output = example.partition("\n")
        assert shell(command) == output


@needs_bash
def test_the_surveys_that_write_a_file():
    """The cluster's commands run as printed, but on loopback and with one worker."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    text = "".join(blocks(ROOT / "docs/command.md", "sh"))
    text = text.replace("10.0.0.1", "127.0.0.1").replace("8786", str(port))
    commands = text.replace("--nworkers 8", "--nworkers 1").splitlines()
    servers = [command for command in commands if command.startswith("dask")]
    assert len(servers) == 2 < len(commands)
    with ExitStack() as stack:
        for command in servers:
            server = subprocess.Popen(["bash", "-c", command], start_new_session=True)
            stack.enter_context(server)
            stack.callback(os.killpg, server.pid, signal.SIGKILL)
        for command in commands:
            if command not in servers:
                shell(GENG + command)
                assert Path("rows.csv").read_text().endswith("\nCF,4,3,false,1,3,2,true\n")
                Path("rows.csv").unlink()


def test_the_example():
    output = subprocess.check_output([sys.executable, ROOT / "docs/example.py"], text=True)
    assert re.findall(r"has (\d+)", output) == ["254", "22", "36", "7"]


@pytest.mark.parametrize(
    ("script", "picture"), [("picture.py", "example.png"), ("guide_picture.py", "guide.png")]
)
def test_the_pictures(script, picture):
    shutil.copy(ROOT / "docs/guide.md", ".")
    exec((ROOT / "docs" / script).read_text(), {"__file__": os.path.abspath(script)})
    assert Path(picture).read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_link_is_broken_and_no_python_goes_unrun(page):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8")):
        assert (page.parent / target).exists()
    assert not blocks(page, "python")


def named_for_all_rows(text, name):
    """The keywords that a sentence of the function's section says it takes."""
    (section,) = [part for part in re.split(r"(?m)^#+ ", text) if f"| `{name}(" in part]
    sentences = re.findall(r"(?s)\btakes? (`.*?)\.\s", re.sub(r"(?m)^\|.*$", "", section))
    return re.findall(r"`(\w+)", " ".join(sentences))


def test_the_api_page_has_every_name_with_its_true_parameters():
    text = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    rows = dict(re.findall(r"(?m)^\| `(\w+)(?:\((.*?)\))?` \|", text))
    for name in nx_clawds.__all__:
        written = inspect.signature(eval(f"lambda {rows[name]}: None")).parameters
        if inspect.isclass(value := getattr(nx_clawds, name)):
            continue
        true = inspect.signature(value).parameters
        assert [(p.name, p.kind, p.default) for p in written.values()] == [
            (p.name, p.kind, p.default)
            for p in true.values()
            if p.name in written or p.name not in named_for_all_rows(text, name)
        ], name
    backend = text.partition("## The NetworkX backend")[2].partition("\n## ")[0]
    for name in nx.utils.backends.backend_info["clawds"]["functions"]:
        assert f"`{name}`" in backend
