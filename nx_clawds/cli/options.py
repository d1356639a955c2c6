"""The arguments and options that the subcommands share."""

import csv
import logging
import math
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from decimal import Decimal
from functools import wraps
from typing import Any

import click

from nx_clawds.cli.exits import Exit, Refusal
from nx_clawds.core.log import logger
from nx_clawds.formats.options import Options
from nx_clawds.formats.readers import BY_NAME
from nx_clawds.formats.source import PathOrStream

_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "space": " ", "comma": ",", "semicolon": ";"}


def _seconds(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and (value < 0 or math.isnan(value)):
        raise click.BadParameter(f"{value} is not a number of seconds.")
    return value


def _columns(ctx: click.Context, param: click.Parameter, value: str | None) -> Any:
    """A name that holds a comma comes in quotes, as in CSV."""
    if value is None:
        return None
    cells = next(csv.reader([" ".join(value.splitlines())], skipinitialspace=True), [])
    names = (cell.strip() for cell in cells)
    return tuple(int(name) if re.fullmatch(r"-?[0-9]{1,9}", name) else name for name in names)


def exact_number(ctx: click.Context, param: click.Parameter, text: str | None) -> Any:
    """A total of weights or of lengths: an int, or else a Decimal."""
    if text is None:
        return None
    for read in (int, lambda text: Decimal(repr(float(text)))):
        with suppress(ValueError, ArithmeticError):
            if 0 <= (number := read(text)) < math.inf:
                return number
    raise click.BadParameter(f"{text!r} is not a number that is zero or more.")


def _show_log(ctx: click.Context, param: click.Parameter, count: int) -> None:
    if count:
        # The root is closed also when a later argument is refused.
        ctx.find_root().with_resource(_logging(logging.INFO if count == 1 else logging.DEBUG))


@contextmanager
def _logging(level: int) -> Iterator[None]:
    handler, before = logging.StreamHandler(), logger.level
    logger.addHandler(handler)
    logger.setLevel(level)
    try:
        yield
    finally:
        logger.setLevel(before)
        logger.removeHandler(handler)


verbose_option = click.option(
    "-v",
    "--verbose",
    count=True,
    callback=_show_log,
    expose_value=False,
    help="Log each new bound on standard error; -vv also each turn of a method.",
)
time_limit_option = click.option(
    "--time-limit", type=float, callback=_seconds, metavar="SECONDS", help="For each graph."
)
workers_option = click.option(
    "--workers", type=click.IntRange(min=1), metavar="N", help="Threads. Default: all cores."
)
overwrite_option = click.option(
    "--overwrite", is_flag=True, help="Replace an existing output file."
)


def reads_file(command: Callable[..., Exit]) -> Callable[..., Exit]:
    """Add FILE and the options for reading it, which arrive as ``source`` and ``reading``."""

    @click.argument("file")
    @click.option("--format", type=click.Choice(list(BY_NAME)), help="Default: detected.")
    @click.option("--encoding", metavar="NAME", help="Default: detected.")
    @click.option("--delimiter", metavar="CHAR", help="Between cells; also 'tab' or 'space'.")
    @click.option("--header/--no-header", default=None, help="Whether a table has a header.")
    @click.option("--comments", metavar="CHARS", help="What starts a comment. Default: #%.")
    @click.option(
        "--columns",
        metavar="A,B",
        callback=_columns,
        help="The ends of a table, by name or by number from 1.",
    )
    @click.option("--sheet", metavar="NAME", help="The sheet of an xlsx workbook.")
    @click.option("--label", metavar="NAME", help="Name the nodes by this attribute, not by ids.")
    @click.option("--undirected", is_flag=True, help="Ignore the directions of a directed graph.")
    @wraps(command)
    def reading_command(file: str, **values: Any) -> Exit:
        values["delimiter"] = _DELIMITER_NAMES.get(values["delimiter"], values["delimiter"])
        reading = Options(**{name: values.pop(name) for name in Options._fields if name in values})
        if reading.directed and reading.undirected:
            raise click.UsageError("--directed excludes --undirected")
        try:
            reading.check(BY_NAME)
        except ValueError as error:
            raise click.UsageError(f"--{error}") from None
        if sys.stdout is None or (file == "-" and sys.stdin is None):
            raise Refusal("standard input or output is closed")
        return command(source=sys.stdin.buffer if file == "-" else file, reading=reading, **values)

    return reading_command


def on_terminal(stream: Any) -> bool:
    """Whether a standard stream, which may be closed, is a terminal."""
    return stream is not None and bool(stream.isatty())


def require_writable(path: str, source: PathOrStream, allowed: bool, advice: str) -> None:
    """Refuse an output file before the work is done. ``allowed`` lets it exist already."""
    if not os.path.isdir(os.path.dirname(path) or "."):
        raise Refusal(f"{path}: there is no such folder")
    if os.path.exists(path) and _is_same_file(path, source):
        raise Refusal(f"{path} is the input")
    if os.path.lexists(path) and not allowed:
        raise Refusal(f"{path} exists; {advice}")


def _is_same_file(path: str, source: PathOrStream) -> bool:
    try:
        place = source if isinstance(source, str | os.PathLike) else source.fileno()
        return os.path.samestat(os.stat(path), os.stat(place))
    except OSError:
        return False
