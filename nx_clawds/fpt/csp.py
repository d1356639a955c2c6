"""Binary constraint satisfaction where no variable has over two neighbours (``lem:solve-csp``).

The variables form paths and cycles. A path is pruned from one end, and its values are then read
from the other. A cycle is a path from each value of one variable back to that value. With d values
for each variable, a path costs O(d) operations on bitsets for each variable, and a cycle O(d²).
"""

from collections.abc import Callable, Collection, Hashable, Iterator, Mapping
from itertools import pairwise
from typing import TypeVar

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import members
from nx_clawds.fpt.lemmas import require

V = TypeVar("V", bound=Hashable)


def solve(
    domains: Mapping[V, list[int]],
    neighbours: Mapping[V, Collection[V]],
    allowed: Callable[[V, int, V], int],
    budget: Budget,
) -> dict[V, int] | None:
    """A value for each variable, or None.

    ``allowed(x, v, y)`` is the bitset of the values of y that go with the value v of x.
    """
    require(all(len(near) <= 2 for near in neighbours.values()), "cor:finish")
    solution: dict[V, int] = {}
    for walk in _walks(neighbours):
        domain = domains[walk[0]]
        if len(neighbours[walk[0]]) == 2:
            tries = (_solve_path([*walk, walk[0]], [v], [v], allowed, budget) for v in domain)
            values = next(filter(None, tries), None)
        else:
            values = _solve_path(walk, domain, domains[walk[-1]], allowed, budget)
        if values is None:
            return None
        solution.update(values)
    return solution


def _walks(neighbours: Mapping[V, Collection[V]]) -> Iterator[list[V]]:
    """The variables of each component in order. A path starts at one of its ends."""
    seen = set()
    for start in sorted(neighbours, key=lambda x: len(neighbours[x])):
        walk = []
        ahead = [] if start in seen else [start]
        while ahead:
            walk.append(ahead[0])
            seen.add(ahead[0])
            ahead = [y for y in neighbours[ahead[0]] if y not in seen]
        if walk:
            yield walk


def _solve_path(
    path: list[V],
    first: list[int],
    last: list[int],
    allowed: Callable[[V, int, V], int],
    budget: Budget,
) -> dict[V, int] | None:
    """Values along a path that start in ``first`` and end in ``last``, or None."""
    survivors = [first]
    for x, y in pairwise(path):
        budget.check()
        supported = 0
        for v in survivors[-1]:
            supported |= allowed(x, v, y)
        survivors.append(list(members(supported)))
    ends = set(survivors.pop()).intersection(last)
    if not ends:
        return None
    values = {path[-1]: min(ends)}
    for y, x in pairwise(reversed(path)):
        budget.check()
        values[x] = next(v for v in survivors.pop() if allowed(x, v, y) >> values[y] & 1)
    return values
