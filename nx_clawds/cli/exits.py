"""How the command ends. Status 1 means NO, so no failure may leave with Python's or click's 1."""

import errno
import io
import os
import sys
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from enum import IntEnum
from typing import Any

import click

from nx_clawds.core.interrupts import give_back, take_over


class Exit(IntEnum):
    """The exit statuses. Of several graphs' statuses the largest counts."""

    ANSWER = 0
    NO = 1
    BAD_INPUT = 2
    TIME_LIMIT = 3
    INTERNAL_FAULT = 70
    # What a shell reports for SIGINT and SIGPIPE.
    INTERRUPTED = 130
    CLOSED_PIPE = 141


class Refusal(click.ClickException):
    """Bad input, with a message that names the cause."""

    exit_code = Exit.BAD_INPUT


def missing_extra(option: str, library: str, extra: str) -> Refusal:
    """The refusal of an option whose library is not installed."""
    advice = f'In the checkout of nx-clawds, run: pip install ".[{extra}]"'
    return Refusal(f"{option} needs {library}. {advice}")


class GuardedGroup(click.Group):
    """Turns what a subcommand returns or raises into a message and an exit status."""

    def invoke(self, ctx: click.Context) -> Any:
        _write_utf8_on_windows()
        try:
            with _ended_by_ctrl_c(), warnings.catch_warnings():
                warnings.showwarning = _show_warning
                status = super().invoke(ctx)
        except (click.ClickException, click.exceptions.Exit):
            raise
        except Exception as error:
            if _is_closed_pipe(error):
                _drop_unwritten_output()
                ctx.exit(int(Exit.CLOSED_PIPE))
            if cause := _cause(error):
                _drop_unwritten_output()
                raise Refusal(cause) from None
            traceback.print_exc()
            status = Exit.INTERNAL_FAULT
        ctx.exit(int(status))


def _write_utf8_on_windows() -> None:
    """There Python gives a pipe or a file the ANSI code page, which lacks most characters."""
    if sys.platform == "win32" and not os.environ.get("PYTHONIOENCODING", "").partition(":")[0]:
        for stream in sys.stdout, sys.stderr:
            if isinstance(stream, io.TextIOWrapper) and not stream.isatty():
                stream.reconfigure(encoding="utf-8", errors=stream.errors)


def _is_closed_pipe(error: Exception) -> bool:
    """Windows reports a write to one as an invalid argument."""
    is_invalid = isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (is_invalid and sys.platform == "win32")


@contextmanager
def _ended_by_ctrl_c() -> Iterator[None]:
    """Leave at once, since an import can swallow a ``KeyboardInterrupt``.

    Nothing is lost: each result is flushed as it comes, and a survey resumes from any byte.
    """

    def leave(*_: object) -> None:
        if os.isatty(2):
            os.write(2, b"\n")  # ends the progress bar's line
        os._exit(Exit.INTERRUPTED)

    before = take_over(leave)
    if before is None:
        yield  # a background job, for one, ignores Ctrl-C
        return
    try:
        yield
    finally:
        give_back(before)


def _show_warning(message: Warning | str, *_: object, **__: object) -> None:
    click.echo(f"Warning: {message}", err=True)


def _cause(error: Exception) -> str | None:
    """The message for an error that is the input's or the machine's, and not ours."""
    from nx_clawds.formats.errors import GraphFileError

    if isinstance(error, OSError) and error.filename is not None:
        return f"{error.filename}: {error.strerror}"
    if isinstance(error, MemoryError):
        return "out of memory"
    return str(error) if isinstance(error, GraphFileError | OSError) else None


def _drop_unwritten_output() -> None:
    """Python would try once more to write it as it exits, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
