"""The lengths of the edges and the argument ``distance``, as whole multiples of one unit."""

import math
from collections.abc import Hashable
from decimal import Decimal
from fractions import Fraction
from itertools import chain
from numbers import Rational
from typing import Any, NamedTuple

from nx_clawds.core.adapters import AnyGraph, Frozen
from nx_clawds.core.arguments import whole_number
from nx_clawds.core.edges import given_values
from nx_clawds.core.scaling import float_error, read_limit
from nx_clawds.core.weights import as_ratio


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
    """Floats add up with an error. Where there are any, ``distance`` gives way by that, as ``k``
    does for weights, unless it is a ``Fraction`` or all lengths are whole."""
    if distance is None:
        raise TypeError("distance must be a number, not None")
    stated = read_limit(distance, [], at_least=False, name="distance")
    given = given_values(G, frozen, attribute)
    ratios = list(map(as_ratio, given.values()))
    unit = math.lcm(*{bottom for _, bottom in ratios})
    top, bottom = (0, 1) if stated == math.inf else as_ratio(distance)
    denominator = math.lcm(unit, bottom)
    units = [a * (denominator // b) for a, b in ratios]
    limit = reach = sum(units) if stated == math.inf else top * (denominator // bottom)
    has_floats = any(
        not isinstance(x, Rational | Decimal) for x in chain([distance], given.values())
    )
    if has_floats and unit > 1 and not isinstance(distance, Fraction):
        limit += int(reach * float_error(len(units)))
    successors: list[dict[int, int]] = [{} for _ in frozen.labels]
    for (u, v), length in zip(given, units, strict=True):
        successors[u][v] = length
        if frozen.arcs is frozen.graph:
            successors[v][u] = length
    return Lengths(successors, denominator, reach, limit)
