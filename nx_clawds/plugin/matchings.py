"""NetworkX's weighted matchings, with its reading of the edges.

A weight may be negative, an edge without one weighs 1, and a loop is never matched. A float is a
whole multiple of a power of two, so nothing is rounded.
"""

import math
from collections.abc import Hashable
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any, NamedTuple

from nx_clawds.core.adapters import AnyGraph, Node
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.errors import TimeLimitExceeded
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.scaling import as_number
from nx_clawds.kernels import native
from nx_clawds.structure.weighted.matching import heaviest_matching, heaviest_maximum_matching


class WeightedEdges(NamedTuple):
    #: By the places of their ends among the nodes.
    edges: list[tuple[int, int]]
    #: In units of one over the denominator.
    weights: list[int]
    denominator: int


def read_edges(G: AnyGraph, weight: Hashable | None) -> WeightedEdges:
    """All but the loops. A TypeError or a ValueError tells why the kernel cannot take them."""
    if isinstance(weight, bool) or callable(weight) or not isinstance(weight, Hashable):
        raise TypeError(f"weight must be the name of an edge attribute, not {weight!r:.100}")
    number = {node: v for v, node in enumerate(G)}
    edges, ratios = [], []
    for a, b, value in G.edges(data=weight, default=1):
        if (ratio := (value, 1) if type(value) is int else _as_ratio(value)) is None:
            raise ValueError(f"the weight of edge {(a, b)!r} is not a finite integer or float")
        if (u := number[a]) != (v := number[b]):
            edges.append((u, v))
            ratios.append(ratio)
    denominator = max((bottom for _, bottom in ratios), default=1)
    weights = [top * (denominator // bottom) for top, bottom in ratios]
    # This leaves room for the bonus that makes a matching one of maximum size.
    if (len(G) + 3) * max(map(abs, weights), default=0) > native.HEAVIEST_EDGE:
        raise ValueError("the weights span too wide a range to be exact here")
    return WeightedEdges(edges, weights, denominator)


def _as_ratio(value: Any) -> tuple[int, int] | None:
    """The denominator is a power of two."""
    if type(value) is not float:
        if isinstance(value, Integral) and hasattr(value, "__index__"):
            return int(value), 1
        if isinstance(value, Rational) or not isinstance(value, Real) or float(value) != value:
            return None
    return float(value).as_integer_ratio() if math.isfinite(value) else None


@heeds_ctrl_c
def best_matching(
    G: AnyGraph, weight: Hashable | None, sign: int, is_maximum: bool, budget: Budget
) -> set[tuple[Node, Node]]:
    """A heaviest matching for ``sign`` 1 and a lightest for -1, among the maximum ones if asked."""
    edges, weights, denominator = read_edges(G, weight)
    gains, nodes = [sign * w for w in weights], list(G)

    def labelled(matched: list[int]) -> set[tuple[Node, Node]]:
        return {(nodes[u], nodes[v]) for u, v in map(edges.__getitem__, matched)}

    try:
        if is_maximum:
            return labelled(heaviest_maximum_matching(len(nodes), edges, gains, budget))
        # Where no edge gains, NetworkX still matches as many of weight 0 as it can.
        lifted = gains if max(gains, default=1) else [gain + 1 for gain in gains]
        return labelled(heaviest_matching(len(nodes), edges, lifted, budget))
    except OutOfTime:
        # No matching weighs more than twice the greedy one.
        greedy = _greedy_matching(edges, gains)
        total = sign * 2 * sum(gains[e] for e in greedy)
        bound = total if denominator == 1 else as_number(Fraction(total, denominator), sign)
        raise TimeLimitExceeded(None if is_maximum else labelled(greedy), bound) from None


def _greedy_matching(edges: list[tuple[int, int]], gains: list[int]) -> list[int]:
    matched, ends = [], set[int]()
    for e in sorted(range(len(edges)), key=gains.__getitem__, reverse=True):
        if gains[e] > 0 and ends.isdisjoint(edges[e]):
            matched.append(e)
            ends.update(edges[e])
    return matched
