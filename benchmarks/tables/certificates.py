"""How many of the engine's answers get a certificate, and what that costs."""

import statistics
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import click

import nx_clawds
from benchmarks import instances, markdown, options, settings
from benchmarks.instances import Instance
from benchmarks.suite import GENERATED, suite_instances
from nx_clawds.core.adapters import build

_QUESTIONS: dict[str, tuple[Callable[..., Any], dict[str, str]]] = {
    "plain": (nx_clawds.minimum_dominating_set, {}),
    "weighted": (nx_clawds.minimum_dominating_set, {"weight": "weight"}),
    "stable": (nx_clawds.maximum_independent_set, {}),
    "heaviest": (nx_clawds.maximum_independent_set, {"weight": "weight"}),
    "clique": (nx_clawds.maximum_clique, {}),
    "matching": (nx_clawds.minimum_maximal_matching, {}),
}
_MOST_EDGES = 150_000
#: The seconds in which the engine must prove a network's row, and in which a check must end.
_ENGINE_SECONDS, _CHECK_SECONDS = 2.0, 2.0


class Row(NamedTuple):
    name: str
    question: str
    low: int
    high: int
    making: float
    checking: float
    kilobytes: int

    def is_certified(self, time_limit: float) -> bool:
        is_in_time = self.making <= time_limit and self.checking <= _CHECK_SECONDS
        return self.low == self.high and is_in_time


@click.command()
@click.argument(
    "folder", required=False, type=click.Path(exists=True, file_okay=False, path_type=Path)
)
@options.some_of("question", _QUESTIONS)
@click.option(
    "--grids",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="For the suite: a clone of https://github.com/power-grid-lib/pglib-opf.",
)
@options.time_limit(10.0)
def certificates(
    folder: Path | None, question_names: list[str], grids: Path | None, time_limit: float
) -> None:
    """Make and check certificates.

    With a FOLDER, as for the table of networks: the rows of up to 150,000 edges that the engine
    proves in 2 s. Without one: the domination numbers of the suite. The time to make a certificate
    includes the solver's. One counts if it proves the optimum in time, and is checked in 2 s.
    """
    if folder is None:
        suite = suite_instances(GENERATED, grids, 0)
        rows = [measure(instance, "plain", time_limit) for instance in suite]
    else:
        rows = list(_proven_rows(instances.read_networks(folder), question_names, time_limit))
    report(rows, time_limit)


def _proven_rows(
    networks: Iterable[Instance], questions: list[str], time_limit: float
) -> Iterator[Row]:
    for instance in networks:
        for question in questions:
            if len(instance.edges) <= _MOST_EDGES and is_proven(instance, question):
                yield measure(instance, question, time_limit)


def _graph(instance: Instance) -> Any:
    weights = {"weight": [v % 200 + 1 for v in range(instance.order)]}
    return build("igraph", range(instance.order), instance.edges, attributes=weights)


def is_proven(instance: Instance, question: str) -> bool:
    solver, keywords = _QUESTIONS[question]
    limits = {"time_limit": _ENGINE_SECONDS, "workers": settings.current.workers}
    try:
        solver(_graph(instance), **keywords, **limits)
    except nx_clawds.TimeLimitExceeded:
        return False
    return True


def measure(instance: Instance, question: str, time_limit: float) -> Row:
    (solver, keywords), G = _QUESTIONS[question], _graph(instance)
    limits = {"time_limit": time_limit, "workers": settings.current.workers}
    start = time.perf_counter()
    text = nx_clawds.certify(solver, G, **keywords, **limits)
    made = time.perf_counter()
    verdict = nx_clawds.verify_certificate(text, G, **keywords)
    times = made - start, time.perf_counter() - made
    return Row(instance.name, question, verdict.low, verdict.high, *times, len(text) // 1000)


def report(rows: list[Row], time_limit: float) -> None:
    costs = "median make (s)", "median check (s)", "slowest check (s)", "largest (kB)"
    markdown.table(f"Certified in {time_limit:g} s", "question", "rows", "certified", *costs)
    groups = {name: [row for row in rows if row.question == name] for name in _QUESTIONS}
    for name, group in {**groups, "all": rows}.items():
        if good := [row for row in group if row.is_certified(time_limit)]:
            _, _, _, _, making, checking, sizes = zip(*good, strict=True)
            medians = statistics.median(making), statistics.median(checking)
            markdown.row(name, len(group), len(good), *medians, max(checking), max(sizes))
    if failed := [row for row in rows if not row.is_certified(time_limit)]:
        markdown.table("Not certified", "graph", "question", "proven", "make (s)", "check (s)")
    for row in failed:
        interval = markdown.interval(row.low, row.high)
        markdown.row(row.name, row.question, interval, row.making, row.checking)
