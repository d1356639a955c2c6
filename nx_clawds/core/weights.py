"""Node weights, turned into the integers that the solvers work with.

Whole numbers are exact. If some weight is not whole, all are rounded to a multiple of a power of
ten, the largest that leaves the heaviest weight 12 digits; fewer only if the graph is so large that
the total would pass 2**53. The answer is proven for the rounded weights. Rounding never turns a
YES into a NO: ``k`` gives way by as much as it can move a total.
"""

import math
from collections.abc import Hashable
from decimal import Decimal
from fractions import Fraction
from numbers import Rational, Real
from typing import Any, NamedTuple

from nx_clawds.core.adapters import AnyGraph, Frozen, Node, node_values
from nx_clawds.core.arguments import optional_size, real_number

_DIGITS = 12
#: CP-SAT reports its bounds as doubles, which are exact up to here.
_LARGEST_TOTAL = 2**53


class Weights(NamedTuple):
    """The weight of vertex v is ``integers[v] * unit``. No integers mean that each weighs 1."""

    integers: list[int] | None
    unit: Fraction = Fraction(1)
    #: The most that rounding moves a total, in the caller's units.
    slack: Fraction = Fraction(0)

    def unscale(self, total: int) -> float:
        """A total of the integers, in the caller's units."""
        value = total * self.unit
        return int(value) if self.unit.denominator == 1 else float(value)

    def scale(self, k: Any, *, at_least: bool) -> int | None:
        """The argument ``k``, checked, as a limit on a total of the integers."""
        if k is None or self.integers is None:
            return optional_size(k)
        real_number("k", k)
        if k == math.inf or _exact(k) > (_LARGEST_TOTAL + 1) * self.unit:
            return _LARGEST_TOTAL + 1
        if at_least:
            return max(0, math.ceil((_exact(k) - self.slack) / self.unit))
        return math.floor((_exact(k) + self.slack) / self.unit)


UNWEIGHTED = Weights(None)


def read_weights(G: AnyGraph, frozen: Frozen, attribute: Hashable | None) -> Weights:
    """The node attribute that ``weight`` names. A node without it weighs 1, as in NetworkX."""
    if attribute is None:
        return UNWEIGHTED
    if not isinstance(attribute, Hashable) or callable(attribute):
        raise TypeError(f"weight must be the name of a node attribute, not {attribute!r}")
    values = node_values(G, attribute, default=1)
    exact = [_checked(*pair, attribute) for pair in zip(frozen.labels, values, strict=True)]
    if all(w.denominator == 1 for w in exact):
        integers, step, slack = [w.numerator for w in exact], Fraction(1), Fraction(0)
    else:
        step = _rounding_step(exact)
        integers = [round(w / step) for w in exact]
        # Half a step for each weight that moved, and for k, which may be a sum of floats.
        slack = (1 + sum(w != i * step for w, i in zip(exact, integers, strict=True))) * step / 2
    common = math.gcd(*integers) or 1
    if sum(integers) > _LARGEST_TOTAL * common:
        raise ValueError(f"the {attribute!r} weights are too large: their total is over 2**53")
    return Weights([w // common for w in integers], step * common, slack)


def _exact(number: Any) -> Fraction:
    """A float counts as the decimal that it prints as, so that 0.1 + 0.2 is 0.3."""
    if isinstance(number, Rational):
        return Fraction(int(number.numerator), int(number.denominator))
    return Fraction(int(number)) if number == int(number) else Fraction(str(number))


def _checked(node: Node, value: Any, attribute: Hashable) -> Fraction:
    subject = f"the {attribute!r} of node {node!r}"
    if not isinstance(value, Real | Decimal):
        raise TypeError(f"{subject} must be a number, not {value!r}")
    if value != value or value < 0 or value == math.inf:
        raise ValueError(f"{subject} must be finite and not negative, not {value!r}")
    return _exact(value)


def _rounding_step(weights: list[Fraction]) -> Fraction:
    step = Fraction(10) ** (math.floor(math.log10(max(weights))) + 1 - _DIGITS)
    total = sum(weights)
    while total / step + len(weights) > _LARGEST_TOTAL:
        step *= 10
    return step
