"""From a question and the solver's set to the text of a certificate."""

import json
from collections.abc import Collection
from typing import Any

from nx_clawds.certificates.prover.questions import prove
from nx_clawds.certificates.question import Question
from nx_clawds.core.budget import Budget
from nx_clawds.core.log import Step

#: The part of a time limit that the solver may use. The proof gets what it leaves.
SOLVER_SHARE = 0.5


def write_certificate(question: Question, found: Collection[Any] | None, budget: Budget) -> str:
    """``found`` holds the caller's nodes, or pairs of them. One field is on each line."""
    vertex = {label: v for v, label in enumerate(question.frozen.labels)}
    members: list[Any] | None = None
    value, best = None, set()
    if found is not None and question.kind == "matching":
        members, value = sorted(sorted(map(vertex.__getitem__, pair)) for pair in found), len(found)
    elif found is not None:
        best = {vertex[node] for node in found}
        members, value = sorted(best), question.weigh(best)
    goal = _goal(question, value)
    with Step("certificate"):
        bound, steps = _trivial(question) if goal is None else prove(question, goal, best, budget)
    fields = {"format": "nx-clawds", "version": 1, "bound": bound, **question.fields()}
    fields |= {"set": members, "proof": steps}
    lines = (f'"{name}":{json.dumps(x, separators=(",", ":"))}' for name, x in fields.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _goal(question: Question, value: int | None) -> int | None:
    """The bound that settles the question. None if the set does, since it meets k."""
    k, sign = question.k, 1 if question.is_minimum else -1
    if k is None:
        return 0 if value is None else value
    return None if value is not None and sign * value <= sign * k else k + sign


def _trivial(question: Question) -> tuple[int, list[Any]]:
    return 0 if question.is_minimum else sum(question.weights), []
