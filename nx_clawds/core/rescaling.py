"""A minimum over exact weights, found on integers.

Where the weights must be rounded, the first optimum may show that the rounding was coarse beside
it. The problem is then solved again on a finer scale.
"""

import math
from collections.abc import Callable
from typing import TypeAlias, TypeVar

from nx_clawds.core.log import logger
from nx_clawds.core.scaling import Scale, finer_scale, require_precision, scaled_up_to
from nx_clawds.core.weights import Exact

T = TypeVar("T")
#: Solves on a scale, from a valid set if one is given. Returns the answer, and its items.
Solve: TypeAlias = Callable[[Scale, list[int] | None], tuple[T | None, list[int]]]


def lightest(
    solve: Solve[T], weights: list[Exact] | None, held: list[int], k: Exact | float | None
) -> T | None:
    """The answer on the last scale. Every valid set has the items ``held``."""
    scale = scaled_up_to(weights, k)
    if weights and scale.slack and held:
        weights, offset = _without(held, weights)
        if k is not None and k < offset:
            logger.info("no such set: the included nodes weigh more than k")
            return None
        cap = None if k is None or k == math.inf else k - offset
        scale = scaled_up_to(weights, cap)._replace(offset=offset)
    require_precision(weights, scale, k or 0)
    found, best = solve(scale, None)
    while found is not None and k is None and (finer := finer_scale(weights, scale, best)):
        found, best = solve(scale := finer, best)
    return found


def _without(held: list[int], weights: list[Exact]) -> tuple[list[Exact], Exact]:
    """The weights with zero for what every set holds, which then sets no scale, and its total."""
    rest = weights.copy()
    for place in held:
        rest[place] = 0
    return rest, sum(weights[place] for place in held)
