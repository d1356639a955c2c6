"""A heaviest matching, with a check of its proof that shares no code with the search.

Give each vertex v a number y(v) ≥ 0, and some sets B a number z(B) ≥ 0. Let each edge uv have
y(u) + y(v) + Σ z(B) ≥ 2·w(uv), summed over the sets that hold both ends. A matching has at most
⌊|B|/2⌋ edges inside B, so twice its weight is at most Σ y(v) + Σ z(B)·⌊|B|/2⌋. Edmonds showed that
some such numbers meet a heaviest matching, and ``kernels/weighted/blossom.hpp`` finds them.
"""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from nx_clawds.core.budget import Budget
from nx_clawds.kernels import native

Edges: TypeAlias = Sequence[tuple[int, int]]


class Dual(NamedTuple):
    """Nested sets are intervals of one row, so they take linear space."""

    #: y, for each vertex.
    prices: list[int]
    #: The place of each vertex in the row.
    places: list[int]
    #: For each set its first place, the place after its last, and z.
    blossoms: list[tuple[int, int, int]]


def heaviest_matching(
    order: int, edges: Edges, weights: Sequence[int], budget: Budget
) -> list[int]:
    """The places in ``edges`` of a heaviest matching. Edges may be parallel, but not loops."""
    matched, prices, places, blossoms = native.heaviest_matching(
        order, edges, weights, budget.check
    )
    if not is_proven(edges, weights, matched, Dual(prices, places, blossoms)):
        raise AssertionError("a matching failed its proof; this is a fault in nx-clawds")
    return matched


def heaviest_maximum_matching(
    order: int, edges: Edges, weights: Sequence[int], budget: Budget
) -> list[int]:
    """The same among the matchings with the most edges."""
    bonus = size_bonus(order, weights)
    return heaviest_matching(order, edges, [weight + bonus for weight in weights], budget)


def size_bonus(order: int, weights: Sequence[int]) -> int:
    """With this added to each weight, any matching outweighs those with fewer edges."""
    lightest, heaviest = min(weights, default=0), max(weights, default=0)
    return order // 2 * (heaviest - lightest) + 1 - lightest


def is_proven(edges: Edges, weights: Sequence[int], matched: list[int], dual: Dual) -> bool:
    """Whether the edges at the places ``matched`` are a matching that meets the dual's bound."""
    prices, places, blossoms = dual
    ends = {v for e in matched for v in edges[e]}
    bound = sum(prices) + sum((stop - start) // 2 * z for start, stop, z in blossoms)
    return (
        len(ends) == 2 * len(matched)
        and 2 * sum(weights[e] for e in matched) == bound
        and min(prices, default=0) >= 0
        and all(z >= 0 and start <= stop for start, stop, z in blossoms)
        and len(set(places)) == len(prices)
        and _covers_all_edges(edges, weights, dual)
    )


def _covers_all_edges(edges: Edges, weights: Sequence[int], dual: Dual) -> bool:
    """Go along the row, with a stack of nested sets that have begun, the outermost first."""
    prices, places, blossoms = dual
    short = [
        (min(places[u], places[v]), max(places[u], places[v]), missing)
        for (u, v), weight in zip(edges, weights, strict=True)
        if (missing := 2 * weight - prices[u] - prices[v]) > 0
    ]
    ahead = sorted(blossoms, key=lambda blossom: (-blossom[0], blossom[1]))
    #: For each set on the stack, minus its stop. ``totals[i]`` is the sum of z over the first i.
    stops, totals = list[int](), [0]
    for left, right, missing in sorted(short, key=lambda edge: edge[0]):
        while ahead and ahead[-1][0] <= left:
            _, stop, z = ahead.pop()
            while stops and stops[-1] > -stop:
                del stops[-1], totals[-1]
            stops.append(-stop)
            totals.append(totals[-1] + z)
        if totals[bisect_left(stops, -right)] < missing:
            return False
    return True
