"""The lengths of the edges and the argument ``distance``, as whole multiples of one unit."""

import math
from collections.abc import Hashable
from decimal import Decimal
from numbers import Integral
from typing import Any, NamedTuple

from nx_clawds.core.adapters import AnyGraph, Frozen
from nx_clawds.core.arguments import whole_number
from nx_clawds.core.edges import arc_values
from nx_clawds.core.scaling import are_floats, float_error, read_limit
from nx_clawds.core.weights import exact


class Lengths(NamedTuple):
    """All are exact, in units of one over the denominator."""

    #: For each vertex, the length of the arc to each successor. An edge is an arc each way.
    successors: list[dict[int, int]]
    denominator: int
    #: As the caller gave it. If that was infinite, it is the total of the lengths.
    distance: int
    #: The longest path that counts. It is more than ``distance`` where that gives way.
    limit: int


def edge_count(distance: Any) -> int:
    """The argument ``distance`` where there are no lengths."""
    try:
        return whole_number("distance", distance, least=1)
    except TypeError as error:
        raise TypeError(f"{error}. It counts edges, unless length names their lengths") from None


def read_lengths(G: AnyGraph, frozen: Frozen, attribute: Hashable, distance: Any) -> Lengths:
    """``distance`` gives way to the error of a float sum, as ``k`` does for weights."""
    if distance is None:
        raise TypeError("distance must be a number, not None")
    lengths = arc_values(G, frozen, attribute)
    values = list(lengths.values())
    limit: Any = read_limit(distance, values, at_least=False, name="distance")
    if limit == math.inf:
        distance = limit = sum(values)
    elif isinstance(distance, Integral | Decimal) and are_floats(values):
        limit *= 1 + float_error(len(values))
    stated = exact(distance)
    denominator = math.lcm(stated.denominator, *{x.denominator for x in values})
    successors: list[dict[int, int]] = [{} for _ in frozen.labels]
    for (u, v), length in lengths.items():
        successors[u][v] = length.numerator * (denominator // length.denominator)
        if frozen.arcs is frozen.graph:
            successors[v][u] = successors[u][v]
    return Lengths(successors, denominator, int(stated * denominator), int(limit * denominator))
