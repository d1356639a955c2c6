"""A guess turns one state into several, at least one of which keeps the solution.

The tree of a sequence of guesses is walked depth first, so only one branch is in memory at a time.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")


def outcomes(start: T, guesses: Sequence[Callable[[T], Iterable[T]]]) -> Iterator[T]:
    """Every state that comes of making all the guesses, one after another."""
    stack: list[Iterator[T]] = [iter([start])]
    while stack:
        state = next(stack[-1], None)
        if state is None:
            stack.pop()
        elif len(stack) > len(guesses):
            yield state
        else:
            stack.append(iter(guesses[len(stack) - 1](state)))
