"""The survey's loop: cut the lines into batches, keep a few in flight, yield rows in input order.

Memory is that of two batches for each thread, however long the input is.
"""

from collections import deque
from collections.abc import Generator, Iterator
from contextlib import closing
from typing import Any, TypeAlias

from nx_clawds.formats.source import Line
from nx_clawds.surveys.pools import DaskPool, Future, ThreadPool
from nx_clawds.surveys.rows import solver_row

Runs: TypeAlias = Generator[list[str], None, None]

#: A line costs the square of its length. So a batch holds about 4,000 graphs of 11 vertices, 5 of
#: 62 vertices, or one of 100, and hard graphs spread over the workers.
_BATCH_COST = 500_000
_BATCH_LINES = 5000
#: After this many batches a cluster's size is looked up again.
_RESIZE_EVERY = 16


def run(
    lines: Iterator[Line],
    time_limit: float | None,
    workers: int | None,
    client: Any,
    progress: bool,
) -> Runs:
    """The CSV rows of the lines, in runs. The rows before a fault in the input come out first."""
    runs = _in_order(lines, time_limit, workers, client)
    return _counted(runs) if progress else runs


def _counted(runs: Runs) -> Runs:
    from tqdm.auto import tqdm

    with closing(runs), tqdm(unit=" graphs") as counter:
        for rows in runs:
            counter.update(len(rows))
            yield rows


def _in_order(
    lines: Iterator[Line], time_limit: float | None, workers: int | None, client: Any
) -> Runs:
    pool = ThreadPool(workers) if client is None else DaskPool(client, time_limit)
    flying: deque[tuple[list[Line], Future]] = deque()

    def land() -> Iterator[list[str]]:
        batch, future = flying[0]
        rows = future.result().split("\n")
        flying.popleft()
        return _completed(batch, rows, time_limit, workers)

    reader = _Batches(lines)
    try:
        for count, batch in enumerate(reader):
            if count % _RESIZE_EVERY == 0:
                window = 2 * pool.width()
            flying.append((batch, pool.submit(batch)))
            while flying and (len(flying) >= window or flying[0][1].done()):
                yield from land()
        while flying:
            yield from land()
    finally:
        for _, future in flying:
            future.cancel()
        pool.close()
    if reader.error is not None:
        raise reader.error


class _Batches:
    """Batches that start with one line and double, so the first rows come at once."""

    def __init__(self, lines: Iterator[Line]) -> None:
        self._lines = lines
        #: What reading raised, kept until the lines before it have their rows.
        self.error: Exception | None = None

    def __iter__(self) -> Iterator[list[Line]]:
        batch: list[Line] = []
        cost, room = 0, 1
        try:
            for line in self._lines:
                batch.append(line)
                cost += len(line[1]) ** 2
                if cost >= _BATCH_COST or len(batch) == room:
                    yield batch
                    batch, cost, room = [], 0, min(2 * room, _BATCH_LINES)
        except Exception as error:
            self.error = error
        if batch:
            yield batch


def _completed(
    batch: list[Line], rows: list[str], time_limit: float | None, workers: int | None
) -> Iterator[list[str]]:
    """Fill in the missing rows. Those that are ready come out before each slow one is begun."""
    ready: list[str] = []
    for line, row in zip(batch, rows, strict=True):
        if not row:
            if ready:
                yield ready
            ready, row = [], solver_row(line, time_limit, workers)
        ready.append(row)
    yield ready
