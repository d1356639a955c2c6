"""Run code in a new interpreter."""

import subprocess
import sys
import textwrap
from pathlib import Path


def run_python(code, *options):
    """What the code prints. It can import ``tests``, must succeed, and must leave no error."""
    process = subprocess.run(
        [sys.executable, *options, "-c", textwrap.dedent(code)],
        cwd=Path(__file__).parent.parent,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert (process.returncode, process.stderr) == (0, "")
    return process.stdout.strip()
