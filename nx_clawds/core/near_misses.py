"""The last check of a set against ``k``, in the caller's own numbers.

On rounded weights the search gives way by the rounding error. So its NO is a proof, but its set may
just miss ``k``. Then the other sets are split as by Lawler (1972): part j holds the first j − 1
members and not the next. The members that are held leave the scale, the heaviest first, so it gets
finer as the search goes deeper. The cost is a search for each member of each near miss.
"""

from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from typing import Any, TypeAlias

from nx_clawds.core.adapters import Node
from nx_clawds.core.answer import require_valid
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.errors import TimeLimitExceeded
from nx_clawds.core.scaling import LARGEST_TOTAL, as_number, float_error, read_limit
from nx_clawds.core.weights import Exact, exact

#: The vertices that a set must hold, and those that it must not.
Choices: TypeAlias = tuple[list[int], list[int]]
#: Finds a valid set that meets a limit up to the rounding error, or proves that none does.
Search: TypeAlias = Callable[[Exact | float | None, list[int], list[int]], set[Node] | None]


def set_that_meets(
    k: Any,
    search: Search,
    labels: Sequence[Node],
    weights: Sequence[Exact] | None,
    choices: Choices,
    budget: Budget,
    *,
    at_least: bool,
) -> set[Node] | None:
    """A set whose total meets the argument ``k``, or None. Without ``k`` it is an optimum."""
    limit = read_limit(k, weights, at_least=at_least)
    first = search(limit, *choices)
    if first is None or weights is None or limit is None:
        return first
    vertex = {label: v for v, label in enumerate(labels)}
    #: For each near miss on the way here, the parts that are still to be searched.
    stack: list[Iterator[Choices]] = []
    found: set[Node] | None = first
    while True:
        if found is not None:
            members = sorted(map(vertex.__getitem__, found), key=lambda v: (-weights[v], v))
            if _meets([weights[v] for v in members], k, limit, at_least):
                return found
            stack.append(_split(members, *choices, at_least))
        if (part := _next_part(stack)) is None:
            return None
        try:
            budget.check()
            choices, found = part, search(limit, *part)
        except (OutOfTime, TimeLimitExceeded):
            # The bound of one part says nothing of the others.
            bound = as_number(sum(weights), 1) if at_least else 0
            raise TimeLimitExceeded(first, bound) from None


def _meets(weights: list[Exact], k: Any, limit: Exact | float, at_least: bool) -> bool:
    """Floats add up with an error, so 1/3 and 2/3 meet the limit 1. A ``Fraction`` is strict."""
    total = sum(weights)
    if isinstance(k, int | Decimal) and _are_floats(weights):
        total *= 1 + float_error(len(weights)) * (1 if at_least else -1)
    return total >= limit if at_least else total <= limit


def _are_floats(weights: list[Exact]) -> bool:
    """Whether some have a fractional part, and each of those is what a float prints as."""
    parted = [w for w in weights if w.denominator > 1]
    return bool(parted) and all(w < LARGEST_TOTAL and exact(float(w)) == w for w in parted)


def _split(
    members: list[int], included: list[int], excluded: list[int], at_least: bool
) -> Iterator[Choices]:
    """Parts that hold every other set that may be better, the most constrained first."""
    held = set(included)
    free = [v for v in members if v not in held]
    require_valid(bool(free))  # the included vertices alone are weighed without rounding
    if at_least:
        yield [*included, *free], excluded
    for j in reversed(range(len(free))):
        yield [*included, *free[:j]], [*excluded, free[j]]


def _next_part(stack: list[Iterator[Choices]]) -> Choices | None:
    while stack:
        if part := next(stack[-1], None):
            return part
        stack.pop()
    return None
