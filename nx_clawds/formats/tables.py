"""Edge lists and CSV: one edge a row, whose ends are labels that stay as typed."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from itertools import filterfalse, islice

from nx_clawds.core.adapters import AnyGraph, build
from nx_clawds.formats import delimiters, headers
from nx_clawds.formats.cells import SPACE, Row, Splitter
from nx_clawds.formats.faults import Fault, limit_order, limit_size, shown, warn
from nx_clawds.formats.headers import Columns, is_number
from nx_clawds.formats.source import Line

_DEFAULT_MARKS = "#%"
_SAMPLE_LINES = 1000
_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|[A-Z/0]+[!?])")
_COMMENT_ADVICE = (
    "comments='' (--comments '') reads # and % as text, and comments='#%' reads them as comments"
)


def read(
    lines: Iterable[Line],
    name: str,
    delimiter: str | None,
    header: bool | None,
    comments: str | None,
) -> AnyGraph | None:
    """The one graph of the file, or None if it has no row. An option that is None is worked out."""
    marks = _DEFAULT_MARKS if comments is None else comments
    held, declared = _hold(lines)
    chosen = delimiter or declared or delimiters.guess(_sample(held, marks), marks)
    splitter = Splitter(chosen, marks)
    rows = _without_margin(list(splitter.rows(held)))
    if delimiter is None:
        _refuse_matrix(rows)
    top, columns, body = headers.split(rows, header, name) if rows else (None, (0, 1), [])
    if delimiter is None:
        _check_widths(top, body, chosen, name)
    index, edges = _edges(body, columns)
    _check_look_alikes(body, index, name)
    if delimiter is None and top is None:
        _refuse_cut_labels(body, index, chosen)
    if comments is None:
        skipped = [line for line in held if splitter.is_comment(line[1])]
        _check_comments(skipped, index, chosen, name)
        cut = next((row for row in body if row.cut and len(row.cells) <= max(columns) + 1), None)
        if cut and chosen != SPACE:
            warn(name, cut.line, f"the text after {shown(cut.cells[-1])} is cut; {_COMMENT_ADVICE}")
    return build("networkx", list(index), edges) if rows else None


def _hold(lines: Iterable[Line]) -> tuple[list[Line], str | None]:
    """All lines, and the delimiter that Excel's first line ``sep=;`` declares."""
    held: list[Line] = []
    for line in lines:
        limit_size(line[0], len(held))
        held.append(line)
    declared = re.fullmatch(r'"?sep=([^\w"])"?[,;\s]*', held[0][1]) if held else None
    return (held[1:], declared[1]) if declared else (held, None)


def _sample(lines: list[Line], marks: str) -> list[Line]:
    content = (line for line in lines if line[1].strip(' \t,;"')[:1] not in ("", *marks))
    return list(islice(content, _SAMPLE_LINES))


def _without_margin(rows: list[Row]) -> list[Row]:
    """Drop the columns at the left that are empty in every row."""
    if any(row.cells[0] for row in rows):
        return rows
    margin = min((next(i for i, cell in enumerate(row.cells) if cell) for row in rows), default=0)
    return [row._replace(cells=row.cells[margin:]) for row in rows]


def _edges(rows: list[Row], columns: Columns) -> tuple[dict[str, int], list[tuple[int, int]]]:
    """The place of each label, in the order of first use, and the edges between the places."""
    index: dict[str, int] = {}
    edges = []
    source, target = columns
    for line, cells, cut in rows:
        if len(cells) <= max(columns) or not cells[source] or not cells[target]:
            advice = _COMMENT_ADVICE if cut else f"if the row has both, {delimiters.ADVICE}"
            raise Fault(line, f"an edge needs two ends, found {shown(' '.join(cells))}; {advice}")
        u = index.setdefault(cells[source], len(index))
        edges.append((u, index.setdefault(cells[target], len(index))))
        limit_order(line, len(index))
    return index, edges


def _refuse_matrix(rows: list[Row]) -> None:
    """A symmetric square of numbers, with or without labels around it, is not a list of edges."""
    for labelled in (0, 1):
        body = rows[labelled:]
        if len(body) < 3 or any(len(row.cells) != len(body) + labelled for row in body):
            continue
        square = [tuple(row.cells[labelled:]) for row in body]
        if square == list(zip(*square, strict=True)) and all(
            is_number(row[i]) and not row[i].strip("0.,") for i, row in enumerate(square)
        ):
            cause = f"this is an adjacency matrix; if it does list edges, {delimiters.ADVICE}"
            raise Fault(rows[0].line, cause)


def _check_widths(header: Row | None, body: list[Row], delimiter: str, name: str) -> None:
    """A row with more cells than the others may have the delimiter inside a label."""
    if not body or (header is None and delimiter != SPACE):
        return
    usual = len(header.cells) if header else max(2, min(len(row.cells) for row in body))
    wide = [row for row in body if len(row.cells) > usual and row.cells[usual][:1] not in "{#%"]
    for row in wide:
        if not is_number(row.cells[usual]) and not (usual > 2 and is_number(row.cells[2])):
            raise Fault(row.line, _too_wide(row, usual))
    if row_with_more := next((row for row in wide if len(row.cells) > 3), None):
        warn(name, row_with_more.line, _too_wide(row_with_more, usual))


def _too_wide(row: Row, usual: int) -> str:
    return (
        f"this row has {len(row.cells)} cells and another has {usual}; put quotes around a label "
        f"that holds the delimiter, or, if the rest are extra columns, {delimiters.ADVICE}"
    )


def _refuse_cut_labels(rows: list[Row], labels: Iterable[str], delimiter: str) -> None:
    """A label such as ``a,`` or ``(0`` shows that the delimiter was not the one guessed."""
    cut = re.compile(r"[(\[][^)\]]*" + (r"|[^,;]*[,;]|\w+:|<?--?>?" if delimiter == SPACE else ""))
    for label in filter(cut.fullmatch, labels):
        line = next(row.line for row in rows if label in row.cells)
        cause = f"{shown(label)} does not look like a whole label; if it is, {delimiters.ADVICE}"
        raise Fault(line, cause)


def _check_look_alikes(rows: list[Row], labels: Collection[str], name: str) -> None:
    """Labels stay as typed, so an accent or a space that is coded in two ways makes two nodes."""
    for label in filterfalse(str.isascii, labels):
        plain = re.sub(r"[^\S\0-\x7f]", " ", unicodedata.normalize("NFC", label))
        if plain != label and plain in labels:
            line = next(row.line for row in rows if label in row.cells)
            warn(name, line, f"{label[:40]!a} and {plain[:40]!a} look alike, but are two nodes")
            return


def _check_comments(comments: list[Line], labels: Iterable[str], delimiter: str, name: str) -> None:
    """A comment may be an edge that starts at a hashtag, or at a spreadsheet's #N/A."""
    used = {label[0] for label in labels}
    doubtful = []
    for line, text in comments:
        marked = re.match(r"\s*([#%])\w[^\s,;|]*([\s,;|]+)(\S)", text)
        if not marked or headers.named_columns(re.split(r"[#%\s,;|]+", text)):
            continue
        cause = f"{shown(text)} may be a comment or an edge; {_COMMENT_ADVICE}"
        mark, gap, following = marked.groups()
        if mark in used or following == mark or not used or _SPREADSHEET_ERROR.match(text):
            raise Fault(line, cause)
        if delimiter != SPACE and delimiter in gap:
            doubtful.append((line, cause))
    if doubtful:
        warn(name, *doubtful[0])
