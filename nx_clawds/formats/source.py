"""From a path or a stream to numbered lines: gzip, encodings and line ends are settled here.

The input is read once, a block at a time, and never sought, so it may be a pipe.
"""

import codecs
import io
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import chain
from typing import IO, Any, TypeAlias

from nx_clawds.formats import faults
from nx_clawds.formats.faults import Fault

PathOrStream: TypeAlias = str | os.PathLike[str] | IO[str] | IO[bytes]
#: A line's number, from 1, and its text without the line end.
Line: TypeAlias = tuple[int, str]

_BLOCK = 1 << 16
_ENCODING_ADVICE = "name the encoding with encoding= (--encoding)"
#: A byte-order mark, or else the zero bytes of ASCII text. The first match counts.
_MARKS = {
    rb"\xff\xfe\0\0": "utf-32-le",
    rb"\0\0\xfe\xff": "utf-32-be",
    rb"\xff\xfe|[^\0]\0[^\0]\0": "utf-16-le",
    rb"\xfe\xff|\0[^\0]\0[^\0]": "utf-16-be",
    rb"\xef\xbb\xbf": "utf-8",
}
_XML_ENCODING = rb"""\s*<\?xml[^>]*\sencoding\s*=\s*["'](?!(?i:utf))([\w.-]+)"""
_ARCHIVES = {
    rb"PK\x03\x04": "a zip archive or a spreadsheet",
    rb"\xd0\xcf\x11\xe0": "a spreadsheet",
    rb"BZh\d1AY&SY": "bzip2 data",
    rb"\xfd7zXZ": "xz data",
    rb"\x28\xb5\x2f\xfd": "zstd data",
}


def name_of(source: PathOrStream) -> str:
    """What messages call the input. Anything but a path or a stream is refused."""
    if isinstance(source, str | os.PathLike):
        return os.fsdecode(source)
    if not hasattr(source, "read"):
        raise TypeError(f"expected a path or an open file, not {type(source).__name__}")
    name = getattr(source, "name", None)
    return name if isinstance(name, str) and name else "<stream>"


def is_encoding(name: str) -> bool:
    """Whether Python has a text encoding of this name."""
    try:
        "a".encode(name)
    except (LookupError, ValueError):
        return False
    return True


@contextmanager
def open_lines(source: PathOrStream, encoding: str | None) -> Iterator[Iterator[Line]]:
    """The lines of the input. A path is opened and closed; a stream is left open."""
    name = name_of(source)
    if isinstance(source, str | os.PathLike):
        with open(source, "rb") as stream:
            yield _lines(_text(stream, name, encoding))
    else:
        yield _lines(_text(source, name, encoding))


def _lines(blocks: Iterable[str]) -> Iterator[Line]:
    """Split text whose line ends are all LF."""
    number, length = 1, 0
    unfinished: list[str] = []
    try:
        for block in blocks:
            *lines, rest = block.split("\n")
            if lines:
                lines[0] = "".join([*unfinished, lines[0]])
                unfinished, length = [], 0
                if "\ufeff" in block or "\ufeff" in lines[0]:  # joined files have several marks
                    lines = [line.lstrip("\ufeff") for line in lines]
                yield from enumerate(lines, number)
                number += len(lines)
            unfinished.append(rest)
            length += len(rest)
            faults.limit_text(number, length)
    except Fault as fault:
        raise Fault(number, fault.cause) from None
    if last := "".join(unfinished).lstrip("\ufeff").removesuffix("\x1a"):  # DOS ends with Ctrl-Z
        yield number, last


def _text(stream: IO[Any], name: str, encoding: str | None) -> Iterator[str]:
    """The text of a stream in blocks, with LF for every line end."""
    if isinstance(stream.read(0), str):
        blocks = _text_blocks(stream)
    else:
        read = getattr(stream, "read1", stream.read)  # read1 does not wait for a full block
        blocks = _decode(_unpack(iter(lambda: read(_BLOCK), b"")), name, encoding)
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    for block in blocks:
        text, zero, _ = block.partition("\0")
        yield newlines.decode(text)
        if zero:
            raise Fault(None, f"a zero byte is not text; if the file is text, {_ENCODING_ADVICE}")
    yield newlines.decode("", final=True)


def _text_blocks(stream: IO[str]) -> Iterator[str]:
    read = getattr(stream, "readline", stream.read)
    try:
        yield from iter(lambda: read(_BLOCK), "")
    except UnicodeError as error:
        cause = f"the stream cannot decode what follows ({error}); open it in binary mode"
        raise Fault(None, cause) from None


def _with_head(blocks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    """Enough of the start to tell what the data is, and all the blocks again."""
    head = b""
    for block in blocks:
        head += block
        if len(head) >= 200 or re.match(rb"[ -~]+\r?\n", head):
            break
    return head, chain([head], blocks)


def _unpack(blocks: Iterator[bytes]) -> Iterator[bytes]:
    head, blocks = _with_head(blocks)
    for mark, kind in _ARCHIVES.items():
        if re.match(mark, head):
            raise Fault(None, f"this is {kind}; unpack it, or save it as CSV")
    return _gunzip(blocks) if head.startswith(b"\x1f\x8b") else blocks


class _BlockStream(io.RawIOBase):
    """Blocks as a file again, for ``gzip``."""

    def __init__(self, blocks: Iterator[bytes]) -> None:
        self._blocks = blocks
        self._rest = b""
        #: The number of bytes handed out.
        self.count = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._rest or next(self._blocks, b"")
        size = min(len(data), len(buffer))
        buffer[:size], self._rest = data[:size], data[size:]
        self.count += size
        return size


def _gunzip(blocks: Iterator[bytes]) -> Iterator[bytes]:
    import gzip
    import zlib

    packed, total = _BlockStream(blocks), 0
    try:
        with gzip.GzipFile(fileobj=io.BufferedReader(packed)) as stream:
            while block := stream.read1(_BLOCK):
                total += len(block)
                if total > faults.FREE_GZIP_BYTES + faults.MAX_GZIP_RATIO * packed.count:
                    raise Fault(
                        None,
                        f"the gzip data grows past the limit of {faults.MAX_GZIP_RATIO} times "
                        "its size; if you trust it, unpack it first",
                    )
                yield block
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise Fault(None, f"the gzip data is damaged or cut short ({error})") from None


def _marked_encoding(head: bytes) -> str | None:
    """The encoding that the start of the data gives away or declares."""
    for mark, encoding in _MARKS.items():
        if re.match(mark, head):
            return encoding
    if declared := re.match(_XML_ENCODING, head):
        encoding = declared[1].decode()
        if not is_encoding(encoding):
            raise Fault(None, f"the encoding {encoding!r} is unknown; {_ENCODING_ADVICE}")
        return encoding
    return None


def _decode(blocks: Iterator[bytes], name: str, encoding: str | None) -> Iterator[str]:
    """Unmarked data is UTF-8, unless its first character beyond ASCII is not."""
    head, blocks = _with_head(blocks)
    encoding = encoding or _marked_encoding(head)
    undecided, encoding = encoding is None, encoding or "utf-8"
    decoder = codecs.getincrementaldecoder(encoding)()
    line = 1
    for block in chain(filter(None, blocks), [b""]):
        try:
            try:
                text = decoder.decode(block, final=not block)
            except UnicodeDecodeError as error:
                if not (undecided and _is_code_page(error)):
                    raise
                undecided, encoding = False, "windows-1252"
                decoder = codecs.getincrementaldecoder(encoding)()
                text = decoder.decode(error.object)
                cause = f"not UTF-8, so read as Windows-1252; if it is not, {_ENCODING_ADVICE}"
                faults.warn(name, line + error.object.count(b"\n", 0, error.start), cause)
        except UnicodeError as error:
            if isinstance(error, UnicodeDecodeError):  # the lines before it are good
                yield error.object[: error.start].decode(encoding, "replace")
            raise Fault(None, f"this is not {encoding} text; {_ENCODING_ADVICE}") from None
        undecided = undecided and text.isascii()
        line += text.count("\n")
        yield text


def _is_code_page(error: UnicodeDecodeError) -> bool:
    """Whether a block that is not UTF-8 is text in a code page, and not UTF-8 with a stray byte."""
    data = error.object
    valid = len(re.findall(r"[^\0-\x7f]", data.decode("utf-8", "ignore")))
    invalid = data.decode("utf-8", "replace").count("\ufffd")
    return data[: error.start].isascii() and b"\0" not in data and valid < invalid
