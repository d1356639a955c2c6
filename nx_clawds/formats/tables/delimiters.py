"""Which character separates the cells of an edge list or CSV file.

A known header settles it. Otherwise it is the tab, semicolon, comma or bar that most lines have,
or else white space. With ``doubt``, two plausible readings are refused.
"""

import re
from collections.abc import Sequence

from nx_clawds.formats.faults import Fault
from nx_clawds.formats.source import Line
from nx_clawds.formats.tables.cells import SPACE, is_number
from nx_clawds.formats.tables.headers import TITLE_ROWS, named_columns

ADVICE = "name the delimiter with delimiter= (--delimiter)"
_CANDIDATES = "\t;,|"
_NAMES = {"\t": "tabs", ";": "semicolons", ",": "commas", "|": "bars", SPACE: "spaces"}
#: Quotes and brackets, inside which no delimiter counts.
_ENCLOSED = re.compile(r""""[^"]*+"|(?<!\w)'[^']*+'(?!\w)|“[^“”]*+”|\([^()]*+\)|\s\{.*""")


def guess(sample: Sequence[Line], comments: str, doubt: bool) -> str:
    """The delimiter of the first lines that are neither empty nor comments."""
    for delimiter in _CANDIDATES + SPACE:
        split = None if delimiter == SPACE else delimiter
        if any(named_columns(text.split(split)) for _, text in sample[:TITLE_ROWS]):
            return delimiter
    texts = [_ENCLOSED.sub("_", text.strip(SPACE)) for _, text in sample]
    if "#" in comments:
        texts = [re.sub(r"\s#\s.*", "", text) for text in texts]
    counts = {mark: sum(mark in text for text in texts) for mark in _CANDIDATES}
    most = max(counts.values())
    if most == 0 or (2 * most < len(texts) and _spaced(texts) > most):
        return SPACE
    best, *rivals = (mark for mark in _CANDIDATES if counts[mark] == most)
    having = [text for text in texts if best in text]
    if best == "\t" and most < _spaced(texts) and not any(_spaced(t.split(best)) for t in having):
        return SPACE  # some lines have tabs and the others spaces
    rivals = [mark for mark in rivals if not _reads_as_text(mark, best, having)]
    if all(_splits_a_number(best, text) or _precedes_a_weight(best, text) for text in having):
        rivals.append(SPACE)
    if rivals and doubt:
        cause = f"{_NAMES[best]} or {_NAMES[rivals[0]]} could separate the columns; {ADVICE}"
        raise Fault(sample[0][0], cause)
    return best


def _spaced(texts: Sequence[str]) -> int:
    """How many of the texts have more than one word."""
    return sum(len(text.split()) > 1 for text in texts)


def _reads_as_text(mark: str, delimiter: str, texts: Sequence[str]) -> bool:
    """Whether a mark stays out of the first two cells, or is the comma of ``Doe, Jo;Roe, Al``."""
    starts = [delimiter.join(text.split(delimiter)[:2]) for text in texts]
    if not any(mark in start for start in starts):
        return True
    after_a_cell = rf"[,;]\s*\t|{re.escape(delimiter)} "
    return not any(re.search(after_a_cell, start) for start in starts) and (
        delimiter == "\t" or (mark == "," and not any(re.search(r",\S", s) for s in starts))
    )


def _splits_a_number(mark: str, text: str) -> bool:
    """Whether the mark may be a decimal comma or the like between spaces, as in ``a b 1,5``."""
    first, second, *_ = text.split(mark)
    between_digits = first[-1:].isdigit() and second[:1].isdigit()
    return mark == "," and between_digits and _spaced([first, second]) > 0


def _precedes_a_weight(mark: str, text: str) -> bool:
    """Whether the mark may only set off a weight, as in ``a b<tab>1.5``."""
    first, second, *_ = text.split(mark)
    return len(first.split()) == 2 and is_number(second.strip()) and not second.strip().isdigit()
