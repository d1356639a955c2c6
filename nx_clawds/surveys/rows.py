"""One graph's row: as a line of CSV, which is how rows travel, and as typed values.

A row holds only proven numbers, so it does not depend on which solver ran or on how many cores.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.formats import graph6
from nx_clawds.formats.source import Line
from nx_clawds.kernels import native

#: The search nodes, some milliseconds' worth, after which the kernel leaves a graph to the solvers.
_KERNEL_STEPS = 100_000
_TRUTH = {"true": True, "false": False, "": None}


class SurveyRow(NamedTuple):
    """One graph of a survey. A value is None if the time limit passed before it was proven."""

    graph6: str
    order: int
    size: int
    claw_free: bool | None
    domination: int | None
    independence: int | None
    clique: int | None
    proven: bool

    def __repr__(self) -> str:
        """A long code is cut short: that of 1,000 vertices has 83,000 characters."""
        code = self.graph6 if len(self.graph6) <= 60 else f"{self.graph6[:30]}..."
        values = self._asdict() | {"graph6": code}
        return f"SurveyRow({', '.join(f'{name}={value!r}' for name, value in values.items())})"


HEADER = ",".join(SurveyRow._fields)


def typed(row: str) -> SurveyRow:
    """The values of a CSV row."""
    code, order, size, claw_free, *numbers, proven = row.split(",")
    domination, independence, clique = (int(number) if number else None for number in numbers)
    values = (_TRUTH[claw_free], domination, independence, clique)
    return SurveyRow(code, int(order), int(size), *values, proven == "true")


def kernel_rows(batch: list[Line], check: Callable[[], None]) -> list[str | None]:
    """The rows of the small graphs in graph6, and None for the other lines."""
    codes = [code if code.isascii() else "" for _, code in batch]
    return native.survey_rows(codes, _KERNEL_STEPS, check)


def solver_row(line: Line, time_limit: float | None, workers: int | None) -> str:
    """The row of any graph. Its four questions share the time limit, the cheapest first."""
    from nx_clawds.clique import maximum_clique
    from nx_clawds.core.errors import TimeLimitExceeded
    from nx_clawds.general_domination import minimum_dominating_set
    from nx_clawds.independence import maximum_independent_set
    from nx_clawds.structure.claws import find_claw

    G = graph6.parse(*line).frozen()
    graph = G.graph
    start = time.monotonic()
    claw_free = ""
    with suppress(OutOfTime):
        claw_free = "false" if find_claw(graph, 3, Budget(time_limit)) else "true"

    def optimum(solve: Callable[..., set[int] | None]) -> str:
        left = None if time_limit is None else max(0, time_limit - (time.monotonic() - start))
        try:
            return str(len(solve(G, time_limit=left, workers=workers) or ()))
        except TimeLimitExceeded:
            return ""

    clique = optimum(maximum_clique)
    independence = optimum(maximum_independent_set)
    values = [claw_free, optimum(minimum_dominating_set), independence, clique]
    proven = "true" if all(values) else "false"
    return ",".join([line[1], str(graph.order), str(graph.size), *values, proven])
