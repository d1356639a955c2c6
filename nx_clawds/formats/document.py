"""An open file, as the readers see it."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from enum import IntEnum
from itertools import chain, islice
from typing import Any, TypeVar, cast

from nx_clawds.formats import faults
from nx_clawds.formats.options import Options
from nx_clawds.formats.packing import Unpacker
from nx_clawds.formats.source import Block, Line, PathOrStream, name_of, text_blocks

T = TypeVar("T")


class Fit(IntEnum):
    """How well a file fits a format, against reading it as an edge list."""

    NO = 0
    #: It is read as an edge list, with a warning.
    POSSIBLE = 1
    #: It is refused.
    EVEN = 2
    #: It is read in this format, with a warning.
    LIKELY = 3
    SURE = 4


def lines_of(blocks: Iterable[Block]) -> Iterator[Line]:
    """The numbered lines of the blocks."""
    return chain.from_iterable(enumerate(text[:-1].split("\n"), number) for number, text in blocks)


def extension_of(name: str) -> str:
    """In lower case, and without that of the compression."""
    _, dot, extension = re.sub(r"\.(?:gz|xz|bz2)$", "", name.lower()).rpartition(".")
    return extension if dot else ""


class Document:
    """Text in blocks of whole lines. It can be gone through once, unless it is held."""

    def __init__(self, source: PathOrStream, options: Options) -> None:
        self._source = source
        #: What messages call the file.
        self.name = name_of(source)
        self.options = options
        #: That of the file, or of the member of an archive.
        self.extension = ""
        #: What it is read as, in words.
        self.title = ""
        #: The line that is being read, for a progress bar.
        self.position = 0
        #: The number of lines, once all are held.
        self.length: int | None = None
        self._held: list[Block] = []
        self._rest: Iterator[Block] = iter(())
        self._results: dict[Callable[..., Any], Any] = {}

    @contextmanager
    def open(self, is_graph: Callable[[str], bool] = bool) -> Iterator[None]:
        """Inside the block it has its text, and a ``Fault`` gets its name."""
        unpacker = Unpacker(is_graph, self.options.sheet)
        blocks = text_blocks(self._source, self.options.encoding, unpacker)
        with faults.naming(self.name), closing(blocks):
            self._rest = chain(list(islice(blocks, 1)), blocks)  # only now is the member known
            self.extension = extension_of(unpacker.member or self.name)
            yield

    def blocks(self) -> Iterator[Block]:
        """All blocks, from the first."""
        for block in chain(self._held, self._rest):
            self.position = block[0]
            yield block

    def lines(self) -> Iterator[Line]:
        """All lines, from the first."""
        return lines_of(self.blocks())

    def peek(self) -> Iterator[Line]:
        """The lines, from the first. Those that are looked at are held."""
        return lines_of(chain(self._held.copy(), self._holding()))

    def hold(self) -> None:
        """Read the rest, so that the text can be gone through again and again."""
        for number, _ in self._holding():
            faults.limit(number, size=number - 1)
        last, text = self._held[-1] if self._held else (1, "")
        self.length = last + text.count("\n") - 1
        faults.limit(self.length, size=self.length - 1)

    def _holding(self) -> Iterator[Block]:
        for block in self._rest:
            self._held.append(block)
            self.position = block[0]
            yield block

    def once(self, work: Callable[["Document"], T]) -> T:
        """``work(self)``, which is remembered: what recognises a format also serves its reader."""
        if work not in self._results:
            self._results[work] = work(self)
        return cast(T, self._results[work])

    def release(self) -> None:
        """Free the text and all that was worked out from it, once the graphs are read."""
        self._held, self._results = [], {}

    def line_of(self, word: str) -> int | None:
        """The first line in which a word stands, of those that are held."""
        pattern = re.compile(rf"(?<!\w){re.escape(word)}(?!\w)")
        return next((n for n, text in lines_of(self._held) if pattern.search(text)), None)

    def warn(self, line: int | None, cause: str) -> None:
        """Tell the caller of something that was read in its likeliest sense."""
        faults.warn(self.name, line, cause)

    def check_count(self, line: int, promised: int, found: int, item: str = "edge") -> None:
        """Tell the caller if a header's count is wrong."""
        if promised != found:
            self.warn(line, f"the {item} count is {promised:,}, but the file has {found:,}")
