"""The survey, beside the program that lists its graphs."""

import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import click

from benchmarks import markdown

_SURVEY = [sys.executable, "-m", "nx_clawds.cli", "survey", "-"]


@click.command()
@click.option("--order", default=11, type=click.IntRange(1), help="The number of vertices.")
def survey(order):
    """All connected claw-free graphs of an order, against geng.

    It needs nauty. These times are of whole commands, so they include starting Python.
    """
    program = shutil.which("nauty-geng") or shutil.which("geng")
    if program is None:
        raise click.ClickException("geng is not installed; it is part of nauty")
    geng = [program, "-cFq", str(order)]
    with tempfile.TemporaryDirectory() as folder:
        listing, rows = Path(folder, "graphs.g6"), Path(folder, "rows.csv")
        alone = _seconds(geng, None, listing)
        with listing.open("rb") as file:
            from_file = _seconds(_SURVEY, file, rows)
        with subprocess.Popen(geng, stdout=subprocess.PIPE) as source:
            piped = _seconds(_SURVEY, source.stdout, rows)
        graphs = listing.read_text().split()
        if [row.split(",")[0] for row in rows.read_text().split()[1:]] != graphs:
            raise click.ClickException("the survey's rows are not geng's graphs")
    columns = "graphs", "geng (s)", "survey of a file (s)", "geng | survey (s)", "pipe / geng"
    markdown.table("A survey of all connected claw-free graphs", "n", *columns)
    markdown.row(order, len(graphs), alone, from_file, piped, piped / alone)


def _seconds(command, source, output):
    with output.open("wb") as file:
        start = time.perf_counter()
        subprocess.run(command, stdin=source, stdout=file, check=True)
        return time.perf_counter() - start
