"""The way from a file to one printed result for each of its graphs."""

import logging
import math
import sys
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

import click

from nx_clawds.cli.certifying import CertificateFile
from nx_clawds.cli.constraints import Constraints, Task
from nx_clawds.cli.exits import Exit, Refusal
from nx_clawds.cli.options import on_terminal
from nx_clawds.cli.pictures import Picture
from nx_clawds.cli.progress import watched_graphs
from nx_clawds.cli.results import Result
from nx_clawds.cli.termination import Termination
from nx_clawds.core.log import logger
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Parsed
from nx_clawds.formats.source import PathOrStream, name_of

#: After a file's first graph, those up to this order are solved too fast to deserve a bar.
_QUICK_ORDER = 64


def answer_each(
    ask: Callable[[Task, float, bool], Result],
    picture_kind: str,
    *,
    source: PathOrStream,
    reading: Options,
    time_limit: float | None,
    json: bool,
    draw: str | None,
    overwrite: bool,
    pace: bool = False,
    certificate: CertificateFile | None = None,
    **asked: Any,
) -> Exit:
    """Print ``ask(task, seconds, progress)`` for each graph. ``asked`` are the constraints."""
    output = _Output(
        json, pace, is_weighted(asked), [draw, certificate.path if certificate else None]
    )
    seconds = math.inf if time_limit is None else time_limit  # SIGTERM ends only a limited search
    has_bar = on_terminal(sys.stderr) and not logger.isEnabledFor(logging.INFO)
    with Termination(output.last_words) as termination:
        picture = None if draw is None else Picture(draw, source, overwrite)
        constraints = Constraints(reading, **asked)
        graphs = watched_graphs(source, reading)
        if picture or certificate:
            graphs = only_one(graphs, source, "--draw" if picture else "--certificate")
        for parsed in graphs:
            task = constraints.task(parsed)
            progress = has_bar and (not output.statuses or task.G.graph.order > _QUICK_ORDER)
            with termination.deferred():
                search = certificate.start(task, seconds) if certificate else seconds
                output.show(result := ask(task, search, progress))
                if certificate:
                    output.statuses.add(certificate.write(result))
                    output.unwritten.remove(certificate.path)
            if picture and (image := picture.render(task.G, result, picture_kind, task.marks)):
                with termination.deferred():
                    picture.write(image)
                    output.unwritten.clear()
    if not output.statuses:
        raise Refusal(f"{name_of(source)} holds no graph")
    return max(output.statuses)


def is_weighted(values: dict[str, Any]) -> bool:
    """Whether the values of a command's options ask for weights."""
    return any(values.get(name) is not None for name in ("weight", "weights", "edge_weight"))


def only_one(graphs: Iterator[Parsed], source: PathOrStream, user: str) -> Iterator[Parsed]:
    """Refuse a second graph, for this option or command."""
    first_two = list(islice(graphs, 2))
    if len(first_two) == 2:
        raise Refusal(f"{user} needs one graph, and {name_of(source)} holds more")
    return iter(first_two)


class _Output:
    """Standard output, in the form that the options ask for."""

    def __init__(self, json: bool, pace: bool, is_weighted: bool, files: list[str | None]) -> None:
        if json and pace:
            raise click.UsageError("--pace excludes --json")
        self._json, self._pace, self._is_weighted = json, pace, is_weighted
        #: Of the results so far.
        self.statuses: set[Exit] = set()
        #: The files that are still to come.
        self.unwritten = [path for path in files if path is not None]

    def show(self, result: Result) -> None:
        if self._json:
            print(result.as_json(), flush=True)
        else:
            spell = result.as_pace if self._pace else result.as_text
            print(spell(sys.stdout.encoding), flush=True)
        self.statuses.add(result.exit)

    def last_words(self) -> None:
        """After SIGTERM there is at least one result."""
        if not self.statuses:
            summary = "TIME LIMIT, stopped before the graph was read"
            self.show(Result("time_limit", summary, is_weighted=self._is_weighted))
        for path in self.unwritten:
            click.echo(f"Stopped, so {path} was not written.", err=True)
