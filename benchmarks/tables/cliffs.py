"""The cliffs: questions on classic families that take far longer than reading the graph."""

from collections import Counter

import click

from benchmarks import calls, instances, markdown, options
from benchmarks.classic import FAMILIES, LEAST_EDGES
from benchmarks.comparison import time_cell
from benchmarks.families import scaled
from benchmarks.questions import every_question
from benchmarks.running import Solver, run_together

_EDGES = 2000, 20_000, 200_000
#: A call may take this many readings of the graph, plus this many seconds.
_READINGS, _SLACK = 10, 0.3
#: Its time for each edge may grow this much from one size to the next.
_GROWTH = 3
#: Calls shorter than this many seconds are too noisy to show growth.
_NOISE = 0.1
_READ = Solver("reading", calls.read, "igraph")


@click.command()
@options.some_of("family", FAMILIES)
@options.some_of("question", every_question(0))
@options.scale
@options.time_limit(2.0)
def families(family_names, question_names, scale, time_limit):
    """Find cliffs: every question and keyword on NetworkX's classic families.

    Each family has about 2,000, 20,000 and 200,000 edges, and is given as an igraph graph. Only
    flagged calls are printed. Once a question is open, its larger sizes are skipped.

    \b
    open    not proven within the time limit
    slow    above ten times the reading of the graph, plus 0.3 s
    growth  above 0.1 s, and three times as long for each edge as one size before
    """
    headings = "family", "n", "m", "question", "flag", "read (s)", "ours (s)", "one size before (s)"
    markdown.table("Cliffs on classic families", *headings)
    sizes = sorted({scaled(edges, scale, LEAST_EDGES) for edges in _EDGES})
    tally = Counter()
    for family in family_names:
        tally.update(_climb(family, sizes, question_names, time_limit))
    skipped = len(family_names) * len(sizes) * len(question_names) - tally.total()
    markdown.note(
        f"Of {tally.total():,} calls, {tally[None]:,} are not flagged. Open: {tally['open']:,}; "
        f"slow: {tally['slow']:,}; growth: {tally['growth']:,}. Skipped: {skipped:,}."
    )


def _climb(family, sizes, names, time_limit):
    """Print the flagged calls on one family, and yield the flag of every call."""
    before = dict.fromkeys(names)  # for each question that is not open, its last edges and seconds
    for edges in sizes:
        if not before:
            return
        instance = instances.in_order(family, FAMILIES[family](edges))
        read, runs = _ask(instance, list(before), time_limit)
        for name, run in runs.items():
            last = before.pop(name)
            why = flag(run, len(instance.edges), read.seconds, last)
            if why:
                times = read.seconds, time_cell(run), last and last[1]
                markdown.row(*instance.cells, name, why, *times)
            if run.answer.proven:
                before[name] = len(instance.edges), run.seconds
            yield why


def _ask(instance, names, time_limit):
    questions = every_question(instance.order)
    solvers = [questions[name]._replace(name=f"ours ({name})") for name in names]
    read, *runs = run_together([_READ, *solvers], instance, time_limit, repeats=1)
    return read, dict(zip(names, runs, strict=True))


def flag(run, edges, read_seconds, before):
    """Why a run is a cliff, or None. ``before`` has the edges and seconds of the size before."""
    if not run.answer.proven:
        return "open"
    if run.seconds > _READINGS * read_seconds + _SLACK:
        return "slow"
    if before and run.seconds > max(_NOISE, _GROWTH * before[1] * edges / before[0]):
        return "growth"
    return None
