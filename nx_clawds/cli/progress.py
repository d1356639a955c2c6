"""What a terminal shows of a file: a bar while it is read, and then what was read."""

import logging
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from itertools import islice

import click

from nx_clawds.cli.options import on_terminal
from nx_clawds.core.log import logger
from nx_clawds.formats.document import Document
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Parsed
from nx_clawds.formats.reading import read_document, summary
from nx_clawds.formats.source import PathOrStream

#: A quicker read shows nothing.
_PATIENCE_SECONDS = 1.0
_REFRESH_SECONDS = 0.2


def watched_graphs(source: PathOrStream, options: Options) -> Iterator[Parsed]:
    """The graphs of the input. Only the first gets a bar and a line, as millions may follow."""
    document = Document(source, options)
    graphs = read_document(document)
    is_typed = not isinstance(source, str) and on_terminal(source)
    if on_terminal(sys.stderr):
        with nullcontext() if is_typed else _bar(document):
            first = list(islice(graphs, 1))
        if first and not logger.isEnabledFor(logging.INFO):  # the log has this line too
            click.echo(summary(first[0], document), err=True)
        yield from first
    yield from graphs


@contextmanager
def _bar(document: Document) -> Iterator[None]:
    """A thread draws it, so that it also moves while a library parses."""
    done = threading.Event()
    thread = threading.Thread(target=_draw, args=(document, done), daemon=True)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def _draw(document: Document, done: threading.Event) -> None:
    if done.wait(_PATIENCE_SECONDS):
        return
    from tqdm import tqdm

    layout = "Reading: line {n:,}{unit} [{elapsed}]"
    with tqdm(bar_format=layout, unit="", initial=document.position, leave=False) as bar:
        while not done.wait(_REFRESH_SECONDS):
            bar.n = document.position
            bar.unit = "" if document.length is None else f" of {document.length:,}"
            bar.refresh()
