"""KONECT's ``out.*``: an edge list below a line such as ``% sym unweighted``.

Under ``% bip`` the two columns number the two sides, each from 1. A second line ``% m n1 n2`` may
count the edges and the vertices of each side. ``% asym`` is read as any edge list is.
"""

import re
from dataclasses import replace
from itertools import islice

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import expected, limit
from nx_clawds.formats.parsed import Direction, Parsed
from nx_clawds.formats.readers import edge_list
from nx_clawds.formats.tables.cells import SPACE
from nx_clawds.formats.tables.headers import completed

SIGNATURE = (
    r'(?i:\A[\s",;]*%[\s,;]*(bip|a?sym)'
    r'(?:[ \t,;]+(?:\w*(?:weighted|signed)|positive|dynamic|rating)\b.*|[ \t",;]*$))'
)


def read(document: Document) -> list[Parsed]:
    """The one graph of the file. The sides of a two-mode one are L1, L2, ... and R1, R2, ..."""
    document.hold()
    lines = (line for line in document.lines() if line[1].strip(" \t,;")[:1] not in "#")
    (line, first), (count_line, second) = [*islice(lines, 2), (1, ""), (1, "")][:2]
    if not (kind := re.match(SIGNATURE, first)):
        raise expected(line, "KONECT's '% sym', '% asym' or '% bip'", [first])
    _settle_table(document)
    (parsed,) = edge_list.read(document) or [Parsed.from_lists([])]
    counts = re.fullmatch(r'"?%' + r'[\s,;"]*\b([0-9]{1,18})\b' * 3 + r'[\s,;"]*', second)
    size, left, right = map(int, counts.groups()) if counts else (0, 0, 0)
    document.check_count(count_line, size, min(size, len(parsed.ends) // 2))
    is_two_mode = kind[1].lower() == "bip"
    limit(count_line, left + right * is_two_mode)
    if is_two_mode:
        ends = [parsed.labels[v] for v in parsed.ends]
        sides = completed(ends[::2], 1, left), completed(ends[1::2], 1, right)
        graph = Parsed.two_mode("LR", *sides, zip(ends[::2], ends[1::2], strict=True))
        return [replace(graph, edge_attributes=parsed.edge_attributes)]
    direction = Direction.UNDIRECTED if kind[1].lower() == "sym" else Direction.UNSTATED
    return [replace(parsed, labels=completed(parsed.labels, 1, left), direction=direction)]


def _settle_table(document: Document) -> None:
    """Rows of numbers have no header, and tabs and spaces mean the same between them."""
    rows = (text for _, text in document.lines() if text.strip()[:1] not in "%#")
    if re.match(r"\s*[0-9]+\s+[0-9]+(?:\s|$)", next(rows, "")):
        given = document.options
        delimiter = given.delimiter or SPACE
        document.options = given._replace(delimiter=delimiter, header=bool(given.header))
