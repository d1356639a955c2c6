"""Compressed data, archives and workbooks. Their first bytes tell them, and never their names.

A sheet of an xlsx workbook comes out as text, and is then read as any table is.
"""

import re
import warnings
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from typing import IO, Any

from nx_clawds.formats import faults
from nx_clawds.formats.faults import NO_ENTITIES, Fault, library, limit_text, listed

Blocks = Iterator[bytes]

BLOCK = 1 << 16
#: Stands for the name of the member, where a workbook was unpacked.
SHEET = "/sheet.tsv"
#: A tar archive's mark ends here.
_HEAD = 262
#: The memory that xz data may ask for. ``xz -9`` needs a quarter of it.
_XZ_MEMORY = 1 << 28
#: A larger archive waits in a temporary file, since its members are read out of order.
_SPOOLED_BYTES = 1 << 26
_COMPRESSED = {rb"\x1f\x8b": "gzip", rb"BZh\d(?:1AY&SY|\x17rE8P)": "bzip2", rb"\xfd7zXZ": "xz"}
_ARCHIVES = {rb"PK\x03\x04": "zip", rb"(?s).{257}ustar(?:\0|  \0)": "tar"}
_UNREAD = {
    rb"\xd0\xcf\x11\xe0": "an xls or encrypted spreadsheet",
    rb"\x28\xb5\x2f\xfd": "zstd data",
    rb"7z\xbc\xaf": "a 7z archive",
    rb"Rar!\x1a": "a RAR archive",
    rb"MATLAB \d\.\d MAT-file": "a MATLAB file",
    rb"\x89HDF": "HDF5",
    rb"\x93NUMPY": "a NumPy array",
    rb"\x80[\x02-\x05]": "a pickle",
    rb"(?:RD[AX]\d\n)?X\n\0": "R's data",
    rb"PAR1\x15|ARROW1\0": "Parquet or Arrow",
    rb"SQLite format 3\0": "an SQLite database",
    rb"\xe2\x9b\xbe gt": "graph-tool's format",
}
#: Members of an archive that describe its graph, or that a file manager has left there.
_BESIDE = re.compile(r"(?i)(?:^|/)(?:__macosx/.*|(?:\.|readme|licen[cs]e|meta\.|ent\.)[^/]*)$")
_SPECIAL = re.compile(r"""[\t\r\n"',;|]|\s#""")


def with_head(blocks: Blocks) -> tuple[bytes, Blocks]:
    """Enough of the start to tell what the data is, and all the blocks again."""
    head = b""
    for block in blocks:
        head += block
        if len(head) >= _HEAD or re.match(rb"[ -~]+\r?\n", head):
            break
    return head, chain([head], blocks)


class Unpacker:
    """Unpacks one input, and keeps it from growing without bound.

    ``is_graph`` tells by its name whether a member of an archive is likely to be a graph.
    """

    def __init__(self, is_graph: Callable[[str], bool], sheet: str | None) -> None:
        self._is_graph, self._sheet = is_graph, sheet
        self._packed_bytes = 0
        #: The name of the member that was taken from an archive.
        self.member: str | None = None

    def unpack(self, blocks: Blocks) -> Blocks:
        """The content. An archive may be compressed, and so may its member."""
        head, blocks = self._decompress(self._counted(blocks))
        if kind := kind_of(head, _ARCHIVES):
            head, blocks = self._decompress(self._limited(kind, self._extract(kind, blocks)))
        if kind := kind_of(head, _ARCHIVES):
            raise Fault(None, f"the archive holds a {kind} archive; unpack it")
        if kind := kind_of(head, _UNREAD):
            raise Fault(None, f"this is {kind}, which is not read; unpack it, or save it as CSV")
        return blocks

    def _counted(self, blocks: Blocks) -> Blocks:
        for block in blocks:
            self._packed_bytes += len(block)
            yield block

    def _limited(self, kind: str, blocks: Blocks) -> Blocks:
        total = 0
        for block in blocks:
            total += len(block)
            if total > faults.FREE_BYTES + faults.MAX_RATIO * self._packed_bytes:
                cause = f"the {kind} data grows past the limit of {faults.MAX_RATIO} times its size"
                raise Fault(None, f"{cause}; if you trust it, unpack it first")
            yield block

    def _decompress(self, blocks: Blocks) -> tuple[bytes, Blocks]:
        head, blocks = with_head(blocks)
        if kind := kind_of(head, _COMPRESSED):
            return with_head(self._limited(kind, _inflate(kind, blocks)))
        return head, blocks

    def _extract(self, kind: str, blocks: Blocks) -> Blocks:
        import tempfile

        with tempfile.SpooledTemporaryFile(_SPOOLED_BYTES) as file:
            for block in blocks:  # writelines would hold them all in memory
                file.write(block)
            file.seek(0)
            try:
                members, content = _members(kind, file)
                if "xl/workbook.xml" in members:
                    self.member, kind = SHEET, "spreadsheet"
                    parts = chain.from_iterable(map(content, members))
                    _check_parts(self._limited(kind, parts))
                    yield from _sheet_lines(file, self._sheet)
                else:
                    self.member = self._choose(members)
                    yield from content(self.member)
            except Fault:
                raise
            except Exception as error:  # zipfile and tarfile raise errors of many types
                raise _damaged(kind, error) from None

    def _choose(self, members: list[str]) -> str:
        if {"[Content_Types].xml", "mimetype"} & set(members):
            raise Fault(None, "this document is not read; save it as xlsx or CSV")
        files = [name for name in members if not _BESIDE.search(name)]
        if len(files) > 1:
            files = list(filter(self._is_graph, files)) or files
        if len(files) != 1:
            raise Fault(None, f"an archive must hold one graph file, and this has {listed(files)}")
        return files[0]


def kind_of(head: bytes, marks: dict[bytes, str]) -> str | None:
    return next((kind for mark, kind in marks.items() if re.match(mark, head)), None)


def _damaged(kind: str, error: object) -> Fault:
    return Fault(None, f"the {kind} data is damaged or cut short ({repr(str(error)[:200])[1:-1]})")


def _members(kind: str, file: IO[bytes]) -> tuple[list[str], Callable[[str], Blocks]]:
    """The names of an archive's files, and what gives the blocks of one."""
    import tarfile
    import zipfile

    def content(name: str) -> Blocks:
        with archive.open(name) if kind == "zip" else archive.extractfile(name) as stream:
            yield from iter(lambda: stream.read(BLOCK), b"")

    archive: Any = zipfile.ZipFile(file) if kind == "zip" else tarfile.TarFile(fileobj=file)
    if kind == "zip":
        return [name for name in archive.namelist() if not name.endswith("/")], content
    return [member.name for member in archive if member.isfile()], content


class _Gunzip:
    """zlib's decompressor, with the interface that those of bzip2 and xz have."""

    def __init__(self) -> None:
        self._stream = zlib.decompressobj(wbits=31)

    def decompress(self, data: bytes, most: int) -> bytes:
        plain = self._stream.decompress(self._stream.unconsumed_tail + data, most)
        self.eof, self.unused_data = self._stream.eof, self._stream.unused_data
        self.needs_input = len(plain) < most
        return plain


def _inflate(kind: str, blocks: Blocks) -> Blocks:
    """Compressed streams, end to end. ``lzma.open`` and ``bz2.open`` drop a damaged last one."""
    import bz2
    import lzma

    unxz = partial(lzma.LZMADecompressor, memlimit=_XZ_MEMORY)
    starts: dict[str, Any] = {"gzip": _Gunzip, "bzip2": bz2.BZ2Decompressor, "xz": unxz}
    stream = None
    for data in blocks:
        while stream or (data := data.lstrip(b"\0")):  # there may be padding between streams
            stream = stream or starts[kind]()
            try:
                plain, data = stream.decompress(data, BLOCK), b""
            except (lzma.LZMAError, zlib.error, OSError) as error:
                raise _damaged(kind, error) from None
            yield plain
            if stream.eof:
                data, stream = stream.unused_data, None
            elif stream.needs_input:
                break
    if stream is not None:
        raise _damaged(kind, "it has no end mark")


def _check_parts(parts: Iterator[bytes]) -> None:
    """Refuse members that are too large together, or that declare an entity, also in UTF-16."""
    last, length = b"", 0
    for block in parts:
        last, length = last[-10:] + block.replace(b"\0", b""), length + len(block)
        limit_text(1, length)
        if re.search(rb"<!(?:ENTITY|ATTLIST)", last):
            raise Fault(None, NO_ENTITIES)


def _sheet_lines(file: IO[bytes], name: str | None) -> Iterator[bytes]:
    """The rows of the named sheet, or of the only one in use, with tabs between the cells."""
    with warnings.catch_warnings(action="ignore"):  # about styles
        book = library("openpyxl", "xlsx").load_workbook(file, read_only=True, data_only=True)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # which some programs get wrong
    used = [sheet for sheet in book.worksheets if any(map(any, sheet.values))]
    chosen = [sheet for sheet in used if name in (None, sheet.title)]
    if len(chosen) != 1:
        found = listed([sheet.title for sheet in used])
        raise Fault(None, f"the sheets in use are {found}; keep one, or give sheet= (--sheet)")
    for line, row in enumerate(chosen[0].values, 1):
        limit_text(line, sum(len(value) for value in row if isinstance(value, str)))
        yield ("\t".join(map(_cell, row)) + "\n").encode()


def _cell(value: Any) -> str:
    """A number is rounded to the 15 digits that a spreadsheet shows."""
    text = "" if value is None else f"{value:.15g}" if isinstance(value, float) else str(value)
    return '"' + text.replace('"', '""') + '"' if _SPECIAL.search(text) else text
