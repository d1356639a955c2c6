"""Ten questions on each of a folder of real networks, beside the textbook models on HiGHS."""

from pathlib import Path
from typing import NamedTuple

import click

from benchmarks import instances, markdown, options
from benchmarks.comparison import agreement, time_cell
from benchmarks.questions import TEN, TEXTBOOK
from benchmarks.running import Run, run_together

#: The questions that have a line of their own in the table.
_LINES = {
    "matching": "Minimum maximal matching",
    "independent": "Independent domination",
    "connected": "Connected domination",
    "distance2": "Domination at distance 2",
}
_GAPS = 0.1, 0.4
#: The seconds by which HiGHS may be sooner, and by which a call may outlast its limit.
_SOONER, _LATE = 0.05, 0.3
_HEADINGS = "graph", "n", "m", "question", "ours (s)", "HiGHS (s)"


class Row(NamedTuple):
    """One question on one network."""

    name: str
    order: int
    size: int
    question: str
    ours: Run
    #: None if HiGHS was not asked.
    highs: Run | None

    @property
    def cells(self):
        times = time_cell(self.ours), self.highs and time_cell(self.highs)
        return self.name, self.order, self.size, self.question, *times

    @property
    def is_highs_sooner(self):
        if not (self.highs and self.highs.answer.proven):
            return False
        return not self.ours.answer.proven or self.ours.seconds > self.highs.seconds + _SOONER


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@options.some_of("question", TEN)
@options.time_limit(2.0)
@options.alone
@click.option("--rows", "prints_rows", is_flag=True, help="Also print each row.")
@click.option("--known", type=click.File(), help="A TSV of true bounds: name, question, low, high.")
def networks(folder, question_names, time_limit, alone, prints_rows, known):
    """Ten questions on real networks, against the textbook models on HiGHS.

    FOLDER has edge lists NAME.txt or NAME.txt.gz. Loops are dropped, the vertices are numbered
    from 0 as they first appear, and vertex v weighs v mod 200 + 1.

    \b
    matching                  minimum maximal matching
    plain, weighted           domination, without and with weights
    total, independent        domination of these kinds
    connected                 connected domination of the largest component
    distance2                 domination at distance 2
    stable, heaviest          independent set, without and with weights
    clique                    maximum clique

    The gap is (high - low) / high. HiGHS is not asked for connected domination. Where its model
    would be too large to build, the row is open with a gap of 100%.
    """
    known = instances.read_known(known, ("name", "question")) if known else {}
    if prints_rows:
        markdown.table("Each question on each network", *_HEADINGS)
    rows = []
    for instance in instances.read_networks(folder):
        for row in _ask(instance, question_names, {} if alone else TEXTBOOK, time_limit):
            rows.append(row)
            if prints_rows:
                markdown.row(*row.cells)
    _summarise(rows, time_limit, alone)
    if not alone:
        _list_sooner(rows)
    _list_late(rows, time_limit)
    for row in rows:  # last, so that a contradiction does not cost the tables
        _check(row, known)


def _ask(instance, names, peers, time_limit):
    asked = [name for name in names if name in peers]
    solvers = [TEN[name]._replace(name=f"ours ({name})") for name in names]
    solvers += [peers[name] for name in asked]
    runs = run_together(solvers, instance, time_limit, repeats=1)
    theirs = dict(zip(asked, runs[len(names) :], strict=True))
    ours = zip(names, runs[: len(names)], strict=True)
    return [Row(*instance.cells, name, run, theirs.get(name)) for name, run in ours]


def _check(row, known):
    answers = {
        "ours": row.ours.answer,
        "HiGHS": row.highs and row.highs.answer,
        "the known values": known.get((row.name, row.question)),
    }
    agreement(f"{row.name} ({row.question})", {name: a for name, a in answers.items() if a})


def _summarise(rows, time_limit, alone):
    columns = {"ours": _counts([(row.question, row.ours.answer) for row in rows])}
    if not alone:
        columns["HiGHS"] = _counts([(row.question, row.highs.answer) for row in rows if row.highs])
    networks = len({row.name for row in rows})
    markdown.table(f"Of {networks:,} networks, open after {time_limit:g} s", "rows", *columns)
    for line in columns["ours"]:
        markdown.row(line, *(counts[line] for counts in columns.values()))


def _counts(asked):
    """One solver's column, from its questions and answers. What it was not asked is None."""
    others = "The six other questions together"
    groups = {line: [] for line in [*_LINES.values(), others]}
    for question, answer in asked:
        groups[_LINES.get(question, others)].append(not answer.proven)
    counts = {line: sum(is_open) if is_open else None for line, is_open in groups.items()}
    for gap in _GAPS:
        counts[f"Rows with a gap above {gap:.0%}"] = sum(a.gap > gap for _, a in asked)
    counts["Rows proven"] = f"{sum(a.proven for _, a in asked):,} of {len(asked):,}"
    return counts


def _list_sooner(rows):
    title = f"Rows that HiGHS proves more than {1000 * _SOONER:g} ms sooner"
    _list(title, _HEADINGS, [row.cells for row in rows if row.is_highs_sooner])


def _list_late(rows, time_limit):
    late = [
        (*row.cells[:4], "killed" if row.ours.megabytes is None else row.ours.seconds)
        for row in rows
        if row.ours.seconds > time_limit + _LATE
    ]
    title = f"Our calls that return more than {_LATE:g} s after their limit"
    _list(title, (*_HEADINGS[:4], "call (s)"), late)


def _list(title, headings, rows):
    if rows:
        markdown.table(title, *headings)
    for cells in rows:
        markdown.row(*cells)
    markdown.note(f"{title}: {len(rows):,}.")
