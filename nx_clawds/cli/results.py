"""One graph's result, as a line of text, as a JSON object and in PACE's format."""

import json
import re
import unicodedata
from typing import Any, NamedTuple

from nx_clawds.cli.exits import Exit

_EXITS = {"none": Exit.NO, "claw": Exit.NO, "time_limit": Exit.TIME_LIMIT}


class Result(NamedTuple):
    """What a subcommand found in one graph."""

    #: ``optimal``, ``meets_k``, ``none``, ``time_limit``, ``claw_free`` or ``claw``.
    status: str
    #: The status in words.
    summary: str
    #: The nodes, or a matching's pairs, in the file's order. A claw's centre comes first.
    members: list[Any] | None = None
    #: The proven bound on the optimum.
    bound: float | None = None
    #: Whether the question had weights, and if so the weight of the members.
    is_weighted: bool = False
    total: float | None = None

    @property
    def exit(self) -> Exit:
        """The exit status for this graph alone."""
        return _EXITS.get(self.status, Exit.ANSWER)

    def as_json(self) -> str:
        """One line of ASCII."""
        return json.dumps(
            {
                "status": self.status,
                "set": self.members,
                "size": None if self.members is None else len(self.members),
                "bound": self.bound,
                "proven": self.status not in ("meets_k", "time_limit"),
            }
            | ({"total": self.total} if self.is_weighted else {})
        )

    def as_text(self, encoding: str) -> str:
        """One line that the encoding can hold."""
        if not self.members:
            return self.summary
        return f"{self.summary}: " + " ".join(_member(item, encoding) for item in self.members)

    def as_pace(self, encoding: str) -> str:
        """The size, then a vertex on each line. All else is on a line that starts with ``c``."""
        lines = [f"c {self.summary}"] if self.status != "optimal" or self.is_weighted else []
        if self.members is not None:
            labels = (spell_label(node, encoding) for node in self.members)
            lines.append(str(len(self.members)))
            lines += (f'"{label}"' if label.startswith("c") else label for label in labels)
        return "\n".join(lines)


def _member(item: Any, encoding: str) -> str:
    if isinstance(item, list):
        return f"({spell_label(item[0], encoding)}, {spell_label(item[1], encoding)})"
    return spell_label(item, encoding)


def spell_label(node: object, encoding: str) -> str:
    """A plain word as it is, and anything else as a JSON string."""
    text = str(node)
    if text.isascii() and text.isalnum():
        return text
    legible = (
        text.isprintable()
        and unicodedata.is_normalized("NFC", text)  # else it looks like another label
        and text.encode(encoding, "replace").decode(encoding) == text
    )
    if legible and re.fullmatch(r"[\w.+/@-]+", text):
        return text
    return json.dumps(text, ensure_ascii=not legible)
