"""KONECT's ``out.*``: an edge list below a line such as ``% sym unweighted``.

Under ``% bip`` the two columns number the two sides, each from 1. A second line ``% m n1 n2`` may
count the edges and the vertices of each side. ``% asym`` is read as any edge list is.
"""

import re
from collections.abc import Sequence
from itertools import islice

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import expected, limit
from nx_clawds.formats.parsed import Direction, Parsed, edges_of
from nx_clawds.formats.readers import edge_list
from nx_clawds.formats.tables.cells import SPACE, is_count

SIGNATURE = (
    r'(?i:\A[\s",;]*%[\s,;]*(bip|a?sym)'
    r'(?:[ \t,;]+(?:\w*(?:weighted|signed)|positive|dynamic|rating)\b.*|[ \t",;]*$))'
)


def read(document: Document) -> list[Parsed]:
    """The one graph of the file. The sides of a two-mode one are L1, L2, ... and R1, R2, ..."""
    document.hold()
    lines = (line for line in document.lines() if line[1].strip(" \t,;")[:1] not in "#")
    (line, first), (count_line, second) = [*islice(lines, 2), (1, ""), (1, "")][:2]
    kind = re.match(SIGNATURE, first)
    if kind is None:
        raise expected(line, "KONECT's '% sym', '% asym' or '% bip'", [first])
    _settle_table(document)
    (parsed,) = edge_list.read(document) or [Parsed.two_mode([], [], [])]
    counts = re.fullmatch(r'"?%' + r'[\s,;"]*\b([0-9]{1,18})\b' * 3 + r'[\s,;"]*', second)
    size, left, right = map(int, counts.groups()) if counts else (0, 0, 0)
    document.check_count(count_line, size, min(size, len(parsed.ends) // 2))
    is_two_mode = kind[1].lower() == "bip"
    limit(count_line, left + right * is_two_mode)
    if is_two_mode:
        return [_two_mode(parsed, left, right)]
    direction = Direction.UNDIRECTED if kind[1].lower() == "sym" else Direction.UNSTATED
    return [Parsed(_completed(parsed.labels, left), parsed.ends, direction)]


def _settle_table(document: Document) -> None:
    """Rows of numbers have no header, and tabs and spaces mean the same between them."""
    rows = (text for _, text in document.lines() if text.strip()[:1] not in "%#")
    if re.match(r"\s*[0-9]+\s+[0-9]+(?:\s|$)", next(rows, "")):
        given = document.options
        delimiter = given.delimiter or SPACE
        document.options = given._replace(delimiter=delimiter, header=bool(given.header))


def _completed(labels: Sequence[str], order: int) -> list[str]:
    """The labels, and those of 1..order that have no edge."""
    if len(labels) >= order or not all(is_count(v) and 1 <= int(v) <= order for v in labels):
        return list(labels)
    used = set(map(int, labels))
    return [*labels, *(str(v) for v in range(1, order + 1) if v not in used)]


def _two_mode(parsed: Parsed, left_order: int, right_order: int) -> Parsed:
    left, right = (dict.fromkeys(parsed.ends[side::2]) for side in (0, 1))
    lefts = _completed([parsed.labels[v] for v in left], left_order)
    rights = _completed([parsed.labels[v] for v in right], right_order)
    limit(None, len(lefts) + len(rights))
    row, column = ({v: i for i, v in enumerate(side)} for side in (left, right))
    pairs = ((row[u], column[v]) for u, v in edges_of(parsed.ends))
    return Parsed.two_mode([f"L{v}" for v in lefts], [f"R{v}" for v in rights], pairs)
