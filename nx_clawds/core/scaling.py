"""Exact weights, turned into integers whose total is within the solvers' range.

Three ways are tried in turn.

1. Divide by the greatest common divisor. That is exact.
2. Close the gaps. If the heavy weights are multiples of a number that is above the total of the
   light ones, then sets compare by their heavy nodes first, and that number can shrink to just
   above the light total. Every two sets compare as before, so this is exact too.
3. Round to a power of ten.

In a minimum, a node that outweighs a valid set is in no optimum. Such nodes get one weight, a
little above that set's, so that they do not set the scale for the others.
"""

import math
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from decimal import Decimal
from fractions import Fraction
from numbers import Rational
from typing import Any, NamedTuple

from nx_clawds.core.arguments import optional_size, real_number, time_unit
from nx_clawds.core.weights import Durations, Exact, exact

#: CP-SAT reports its bounds as doubles, which are exact up to here.
LARGEST_TOTAL = 2**53
#: The error of rounding, relative to the optimum: the aim, and the most that is accepted.
_AIMED_ERROR, _WORST_ERROR = Fraction(1, 10**9), Fraction(1, 10**6)
#: A node that is too heavy stays this far above the cap, so that rounding cannot let it in.
_MARGIN = Fraction(11, 10)
#: Rounding keeps at least this part of the heaviest weight, 12 digits, if the range allows.
_COARSEST_STEP = Fraction(1, 10**11)
#: Gaps are closed only if that leaves this much range to light weights that must be rounded.
_LEAST_ROOM = 2**42


class Tier(NamedTuple):
    """The weights between two gaps."""

    #: Each is a multiple of this, in the caller's units.
    unit: Exact
    #: The integer that stands for one ``unit``. It is above the total of all lighter tiers.
    integer: int
    #: Their total, in units.
    total: int


class Scale(NamedTuple):
    """The solvers' weights, and the way back to the caller's. No integers mean that each is 1."""

    integers: list[int] | None
    #: The heaviest first.
    tiers: Sequence[Tier] = (Tier(1, 1, 0),)
    #: The most that rounding moves the total of a set, in the caller's units.
    slack: Exact = 0
    #: The weight of the nodes that every set holds, and that the integers leave out.
    offset: Exact = 0

    def unscale(self, total: int, away: int = 0) -> float:
        """A total of the integers in the caller's units, moved by ``away`` times the slack."""
        value = self.offset + away * self.slack
        for tier in self.tiers:
            units, total = divmod(total, tier.integer)
            value += units * tier.unit
        is_whole = all(x.denominator == 1 for x in (value, *(tier.unit for tier in self.tiers)))
        value = max(value, 0)
        return int(value) if is_whole and not self.slack else as_number(value, away)

    def at_most(self, k: Exact | float | None) -> int | None:
        """The largest total of the integers that a set of weight at most ``k`` can have.

        ``k`` is no less than the offset.
        """
        if k is None or self.integers is None:
            return None if k is None else int(k)
        if k == math.inf:
            return sum(self.integers)
        return self._below(exact(k) - self.offset + self.slack, False)

    def at_least(self, k: Exact | float | None) -> int | None:
        """The smallest total of the integers that a set of weight at least ``k`` can have."""
        if k is None or self.integers is None:
            return None if k is None else max(int(k - self.offset), 0)
        if k == math.inf:
            return sum(self.integers) + 1
        needed = exact(k) - self.offset - self.slack
        return self._below(needed, True) + 1 if needed > 0 else 0

    def _below(self, limit: Exact, strictly: bool) -> int:
        total = 0
        for tier in self.tiers:
            units = min(tier.total, -(-limit // tier.unit) - 1 if strictly else limit // tier.unit)
            limit -= units * tier.unit
            total += units * tier.integer
        return total


UNWEIGHTED = Scale(None)


def as_number(value: Exact, away: int = 0) -> float:
    """A float that errs only towards ``away``, so that a bound stays one. An int if none fits."""
    if value > sys.float_info.max:
        return math.ceil(value) if away > 0 else math.floor(value)
    nearest = float(value)
    if away * (exact(nearest) - value) >= 0:
        return nearest
    return math.nextafter(nearest, away * math.inf)


def float_error(terms: int) -> Fraction:
    """The most that a sum of so many floats is off, relative to its value."""
    return Fraction(terms + 1, LARGEST_TOTAL)


def read_limit(
    k: Any, weights: Sequence[Exact] | None, *, at_least: bool, name: str = "k"
) -> Exact | float | None:
    """A limit on a total, checked. It is exact, or infinite.

    A float may be the caller's own sum of weights, so it gives way by the error of such a sum.
    """
    if k is None or weights is None:
        return optional_size(k)
    if isinstance(k, Decimal):
        k = Fraction(k) if k.is_finite() else math.nan if k.is_nan() else float(k)
    elif isinstance(weights, Durations) and time_unit(k) == weights.unit:
        k = int(k)
    real_number(name, k)
    if k == math.inf:
        return math.inf
    sums_are_exact = k < LARGEST_TOTAL and all(w.denominator == 1 for w in weights)
    if isinstance(k, Rational) or sums_are_exact:
        return exact(k)
    error = float_error(len(weights))
    return exact(k) * (1 - error if at_least else 1 + error)


def scaled(weights: Sequence[Exact] | None, most_members: Callable[[], int] | None = None) -> Scale:
    """The scale for sets of at most ``most_members()`` nodes."""
    if weights is None:
        return UNWEIGHTED
    whole = [w for w in weights if type(w) is int]
    if len(whole) == len(weights) and math.gcd(*whole) == 1:
        unit: Exact = 1
    else:
        unit = _common_unit(weights)
        top, bottom = unit.as_integer_ratio()
        whole = [a * (bottom // b) // top for a, b in (w.as_integer_ratio() for w in weights)]
    if (total := sum(whole)) <= LARGEST_TOTAL:
        return Scale(whole, [Tier(unit, 1, total)])
    members = len(weights) if most_members is None else most_members()
    return _with_gaps_closed(whole, unit, members) or _rounded(whole, unit, members, LARGEST_TOTAL)


def scaled_up_to(weights: Sequence[Exact] | None, cap: Exact | float | None) -> Scale:
    """The scale for a minimum in which no set above ``cap`` matters."""
    scale = scaled(weights)
    if weights is None or cap is None or not scale.slack or max(weights) <= cap:
        return scale
    unit = _common_unit([w for w in weights if w <= cap] + [0])
    too_heavy = (exact(cap) * _MARGIN // unit + 1) * unit
    return scaled([w if w <= cap else too_heavy for w in weights])


def finer_scale(
    weights: Sequence[Exact] | None, scale: Scale, optimum: Iterable[int]
) -> Scale | None:
    """A scale on which to solve a minimum again, if the error is large beside its ``optimum``."""
    if weights is None or not scale.slack:
        return None
    found = sum(weights[v] for v in optimum)
    finer = scaled_up_to(weights, found)._replace(offset=scale.offset)
    if not finer.slack or (2 * scale.slack > _AIMED_ERROR * found and finer.slack < scale.slack):
        return finer
    require_precision(weights, scale, scale.offset + found)
    return None


def require_precision(
    weights: Sequence[Exact] | None, scale: Scale, optimum: Exact | float
) -> None:
    """Refuse a scale whose error is not small beside the optimum."""
    if weights and optimum and 2 * scale.slack / _WORST_ERROR > optimum:
        lightest, heaviest = min(w for w in weights if w), max(weights)
        raise ValueError(
            f"the weights run from {_shown(lightest)} to {_shown(heaviest)}, and over "
            f"{len(weights):,} nodes no scale keeps the optimum to six digits. Round them first."
        )


def _shown(weight: Exact) -> str:
    return f"{Decimal(weight.numerator) / weight.denominator:.6g}"


def _common_unit(weights: Sequence[Exact]) -> Exact:
    """The greatest common divisor, or 1 if all weights are zero."""
    numerator = math.gcd(*(w.numerator for w in weights)) or 1
    denominator = math.lcm(*{w.denominator for w in weights})
    return numerator if denominator == 1 else Fraction(numerator, denominator)


def _with_gaps_closed(whole: list[int], unit: Exact, members: int) -> Scale | None:
    """None if there is no gap, or if the range is too small even without the gaps."""
    *heavy, light = _between_gaps(whole)
    room = LARGEST_TOTAL
    for values, divisor in heavy:
        room //= sum(values.elements()) // divisor + 1
    lightest = list(light[0].elements())
    total = sum(lightest) // light[1]
    if not heavy or room <= min(total, _LEAST_ROOM):
        return None
    if total < room:
        base = Scale([w // light[1] for w in lightest], [Tier(light[1] * unit, 1, total)])
    else:
        base = _rounded(lightest, unit, members, room - 1)
    integer = dict(zip(lightest, base.integers or (), strict=True))
    tiers = list(base.tiers)
    for values, divisor in reversed(heavy):
        step = 1 + sum(tier.total * tier.integer for tier in tiers)
        tiers.insert(0, Tier(divisor * unit, step, sum(values.elements()) // divisor))
        integer.update({w: w // divisor * step for w in values})
    return Scale([integer.get(w, 0) for w in whole], tiers, base.slack)


def _between_gaps(whole: list[int]) -> list[tuple[Counter[int], int]]:
    """The positive weights in groups, the heaviest first, each with its greatest common divisor."""
    groups = []
    group: Counter[int] = Counter()
    divisor, lighter = 0, sum(whole)
    for w, times in sorted(Counter(filter(None, whole)).items(), reverse=True):
        group[w] = times
        divisor, lighter = math.gcd(divisor, w), lighter - w * times
        if divisor > lighter:
            groups.append((group, divisor))
            group, divisor = Counter(), 0
    return groups


def _rounded(whole: list[int], unit: Exact, members: int, room: int) -> Scale:
    """For the weights that are these multiples of ``unit``."""
    wanted = max(whole) * unit * min(_COARSEST_STEP, _AIMED_ERROR / (2 * members))
    step = Fraction(10) ** math.floor(math.log10(wanted.numerator) - math.log10(wanted.denominator))
    total = sum(whole) * unit
    while total / step + len(whole) > room:
        step *= 10
    top, bottom = (unit / step).as_integer_ratio()
    integers = [(2 * w * top + bottom) // (2 * bottom) for w in whole]
    moved = Fraction(
        sum(abs(w * top - i * bottom) for w, i in zip(whole, integers, strict=True)), bottom
    )
    common = math.gcd(*integers) or 1
    tier = Tier(step * common, 1, sum(integers) // common)
    return Scale([i // common for i in integers], [tier], min(moved, Fraction(members, 2)) * step)
