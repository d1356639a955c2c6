"""From a path or a stream to blocks of lines: encodings and line ends are settled here.

The input is read once, a block at a time, and never sought, so it may be a pipe.
"""

import codecs
import io
import os
import re
from collections.abc import Generator, Iterable, Iterator
from itertools import chain
from typing import IO, Any, TypeAlias

from nx_clawds.formats import faults
from nx_clawds.formats.faults import Fault
from nx_clawds.formats.packing import BLOCK, SHEET, Unpacker, kind_of, with_head

PathOrStream: TypeAlias = str | os.PathLike[str] | IO[str] | IO[bytes]
#: A line's number, from 1, and its text without the line end.
Line: TypeAlias = tuple[int, str]
#: The number of a line, and the text from there of some whole lines, each with LF at its end.
Block: TypeAlias = tuple[int, str]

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


def text_blocks(
    source: PathOrStream, encoding: str | None, unpacker: Unpacker
) -> Generator[Block, None, None]:
    """The text of the input. A path is opened and closed; a stream is left open."""
    if isinstance(source, str | os.PathLike):
        with open(source, "rb") as stream:
            yield from _whole_lines(_text(stream, name_of(source), encoding, unpacker))
    else:
        yield from _whole_lines(_text(source, name_of(source), encoding, unpacker))


def _whole_lines(pieces: Iterable[str]) -> Iterator[Block]:
    """Cut text whose line ends are all LF so that no line is split."""
    number, length = 1, 0
    unfinished: list[str] = []
    try:
        for piece in pieces:
            lines, end, rest = piece.rpartition("\n")
            if end:
                text = "".join([*unfinished, lines, end])
                unfinished, length = [], 0
                if "\ufeff" in text:  # joined files have several marks
                    text = re.sub("(?m)^\ufeff+", "", text)
                yield number, text
                number += text.count("\n")
            unfinished.append(rest)
            length += len(rest)
            faults.limit_text(number, length)
    except Fault as fault:
        raise Fault(number, fault.cause) from None
    if last := "".join(unfinished).lstrip("\ufeff").removesuffix("\x1a"):  # DOS ends with Ctrl-Z
        yield number, last + "\n"


def _text(stream: IO[Any], name: str, encoding: str | None, unpacker: Unpacker) -> Iterator[str]:
    """The text of a stream in blocks, with LF for every line end."""
    if isinstance(stream.read(0), str):
        blocks = _pieces(stream)
    else:
        read = getattr(stream, "read1", stream.read)  # read1 does not wait for a full block
        data = unpacker.unpack(iter(lambda: read(BLOCK), b""))
        blocks = _decode(data, name, "utf-8" if unpacker.member == SHEET else encoding)
    newlines = io.IncrementalNewlineDecoder(None, translate=True)
    for block in blocks:
        text, zero, _ = block.partition("\0")
        yield newlines.decode(text)
        if zero:
            raise Fault(None, f"a zero byte is not text; if the file is text, {_ENCODING_ADVICE}")
    yield newlines.decode("", final=True)


def _pieces(stream: IO[str]) -> Iterator[str]:
    read = getattr(stream, "readline", stream.read)
    try:
        yield from iter(lambda: read(BLOCK), "")
    except UnicodeError as error:
        cause = f"the stream cannot decode what follows ({error}); open it in binary mode"
        raise Fault(None, cause) from None


def _marked_encoding(head: bytes) -> str | None:
    """The encoding that the start of the data gives away or declares."""
    declared = re.match(_XML_ENCODING, head)
    encoding = declared[1].decode() if declared else kind_of(head, _MARKS)
    if encoding is not None and not is_encoding(encoding):
        raise Fault(None, f"the encoding {encoding!r} is unknown; {_ENCODING_ADVICE}")
    return encoding


def _decode(blocks: Iterator[bytes], name: str, encoding: str | None) -> Iterator[str]:
    """Unmarked data is UTF-8, unless its first character beyond ASCII is not."""
    head, blocks = with_head(blocks)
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
