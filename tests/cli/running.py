"""Two ways to run the command: inside this process, and as a process of its own."""

import subprocess
import sys

from click.testing import CliRunner

from nx_clawds.cli import main

COMMAND = [sys.executable, "-m", "nx_clawds.cli"]


def clawds(*arguments, stdin=None, charset="utf-8"):
    return CliRunner(charset=charset).invoke(main, list(map(str, arguments)), input=stdin)


def start(*arguments, **options):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen([*COMMAND, *map(str, arguments)], **pipes | options)
