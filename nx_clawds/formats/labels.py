"""What is done with the labels after any reader: choosing them, and doubting them."""

import re
import unicodedata
from dataclasses import replace

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, shown
from nx_clawds.formats.parsed import Parsed

#: What R, pandas, databases and spreadsheets write for a missing value.
_GAPS = {"NA", "<NA>", "N/A", "#N/A", "n/a", "NaN", "nan", "NULL", "null", "None", "\\N"}
#: A label that spells a number with a point or an exponent.
_FLOAT = re.compile(r"(?m)^-?[0-9]{1,15}(?:\.0+|(?:\.[0-9]+)?e\+?[0-9]{1,2})$")


def labelled(parsed: Parsed, document: Document) -> Parsed:
    """The graph with the labels that the options choose. Doubtful ones get a warning."""
    if (name := document.options.label) is not None:
        values = parsed.attributes.get(name, [None] * len(parsed.labels))
        nodes: dict[str, object] = {}
        for node, value in zip(parsed.labels, values, strict=True):
            if value is None or nodes.setdefault(str(value), node) != node:
                others = ", ".join(shown(str(other)) for other in parsed.attributes) or "none"
                cause = f"has no {name!r}; the nodes have {others}"
                if value is not None:
                    cause = f"has the same {name!r} as {shown(str(nodes[str(value)]))}"
                raise Fault(None, f"label= (--label): the node {shown(str(node))} {cause}")
        parsed = replace(parsed, labels=list(nodes), original=None)
    if not isinstance(parsed.labels, range):
        _check(list(map(str, parsed.labels)), document)
    return parsed


def _check(labels: list[str], document: Document) -> None:
    """Labels stay as typed, so a gap makes a node, and two spellings make two."""
    for gap in sorted(_GAPS.intersection(labels))[:1]:
        cause = f"{gap!r} is read as a node; if it stands for a missing value, delete its edges"
        document.warn(document.line_of(gap), cause)
    text = "\n".join(label.replace("\n", " ") for label in labels)
    plain = re.sub(r"[^\S\0-\x7f]", " ", unicodedata.normalize("NFC", text)).lower()
    plain = _FLOAT.sub(lambda number: f"{float(number[0]):.17g}", plain)
    firsts: dict[str, str] = {}
    keyed = zip(plain.split("\n"), labels, strict=True) if plain != text else ()
    twins = [(a, b) for key, b in keyed if (a := firsts.setdefault(key, b)) != b]
    for a, b in twins[:1]:
        more = f" (as do {len(twins) - 1:,} more pairs)" if twins[1:] else ""
        cause = f"{a[:40]!a} and {b[:40]!a} look alike{more}, but are two nodes"
        line = document.line_of(max(b, a, key=lambda label: len(ascii(label))))
        document.warn(line, f"{cause}; if they are one, spell it in one way")
