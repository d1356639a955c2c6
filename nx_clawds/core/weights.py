"""Node weights, read exactly and checked. ``scaling`` turns them into the solvers' integers."""

import math
from collections.abc import Callable, Hashable, Iterable
from decimal import Decimal
from difflib import get_close_matches
from fractions import Fraction
from numbers import Rational, Real
from typing import Any, TypeAlias, cast

from nx_clawds.core.adapters import AnyGraph, Frozen, Node, node_values
from nx_clawds.core.arguments import time_unit
from nx_clawds.core.attributes import attribute_names
from nx_clawds.core.per_node import value_for_each_node
from nx_clawds.core.warning import warn_caller

Exact: TypeAlias = int | Fraction
#: The name of a node attribute, a mapping, a Series, numbers in the nodes' order, or a function.
Weight: TypeAlias = Hashable | Iterable[Any] | Callable[[Any], Any] | None

#: Below this a whole float is the integer that it prints as. Above it, 1e23 is not 10**23.
_EVERY_WHOLE_FLOAT = 2**53
_MISSING = object()


class Durations(list[Exact]):
    """Weights that were given as ``numpy.timedelta64``. A duration for ``k`` needs their unit."""

    def __init__(self, weights: list[Exact], unit: str) -> None:
        super().__init__(weights)
        self.unit = unit


def read_weights(G: AnyGraph, frozen: Frozen, weight: Weight) -> list[Exact] | None:
    """The argument ``weight``. A node that lacks a named attribute weighs 1, as in NetworkX."""
    if weight is None or isinstance(weight, Durations):
        return weight
    attribute: Any = weight
    if _is_name(G, weight):
        values = node_values(G, attribute, default=_MISSING)
    else:
        attribute, values = "weight", value_for_each_node(weight, frozen, "weight")
    if set(map(type, values)) == {int} and min(values) >= 0:
        return values
    if values and all(value is _MISSING for value in values):
        warn_caller(_absence(G, attribute))
    weights = [checked_weight(*pair, attribute) for pair in zip(frozen.labels, values, strict=True)]
    unit = common_time_unit(values, attribute, "nodes")
    return Durations(weights, unit) if unit else weights


def _is_name(G: AnyGraph, weight: Any) -> bool:
    """A tuple can name an attribute too. It does if a node has that one, or if it holds text."""
    if isinstance(weight, str | bytes):
        return True
    try:
        hash(weight)
    except TypeError:
        return False
    if callable(weight) or not isinstance(weight, Iterable):
        return not callable(weight)
    has_text = isinstance(weight, tuple | frozenset) and any(isinstance(x, str) for x in weight)
    return has_text or cast(Hashable, weight) in attribute_names(G)[0]


def common_time_unit(values: Iterable[Any], attribute: Hashable, owners: str) -> str | None:
    """The one unit of those values that are ``numpy.timedelta64``."""
    units = sorted(filter(None, map(time_unit, (v for v in values if type(v) is not float))))
    if units and units[0] != units[-1]:
        raise TypeError(f"the {attribute!r} of the {owners} mixes {units[0]} and {units[-1]}")
    return units[0] if units else None


def exact(number: Any) -> Exact:
    """A finite number. A float counts as the decimal that it prints as, so 0.1 + 0.2 is 0.3."""
    if type(number) is int:
        return number
    if isinstance(number, float):
        if number.is_integer() and number < _EVERY_WHOLE_FLOAT:
            return int(number)
        return Fraction(*as_ratio(number))
    if isinstance(number, Rational):
        numerator, denominator = int(number.numerator), int(number.denominator)
        return numerator if denominator == 1 else Fraction(numerator, denominator)
    is_whole = number == int(number) and int(number) < _EVERY_WHOLE_FLOAT
    return int(number) if is_whole else Fraction(str(number))


def as_ratio(number: Any) -> tuple[int, int]:
    """The numerator and denominator of ``exact(number)``, which for a float is far slower."""
    value = Decimal(float.__repr__(number)) if isinstance(number, float) else exact(number)
    return value.as_integer_ratio()


def checked_weight(node: Node, value: Any, attribute: Hashable) -> Exact:
    """The weight of one node."""
    return 1 if value is _MISSING else checked_number(value, attribute, "node", node)


def checked_number(value: Any, attribute: Hashable, noun: str, owner: Any) -> Exact:
    """The value of a node or an edge. It must be a finite number that is not negative."""
    if type(value) is int and value >= 0:
        return value
    if type(value) is float and 0 <= value < math.inf:
        return exact(value)
    subject = f"the {attribute!r} of {noun} {owner!r}"
    if not isinstance(value, Real | Decimal) or (
        time_unit(value) and not isinstance(cast(Any, value).item(), int)
    ):
        raise TypeError(f"{subject} must be a number, not {value!r}")
    if time_unit(value):
        value = cast(Any, value).item()
    is_nan = value.is_nan() if isinstance(value, Decimal) else value != value
    if is_nan or value < 0 or value == math.inf:
        raise ValueError(f"{subject} must be finite and not negative, not {value!r}")
    return exact(value)


def _absence(G: AnyGraph, attribute: Hashable) -> str:
    """The warning for an attribute that no node has."""
    of_nodes, of_edges = attribute_names(G)
    message = f"No node has the attribute {attribute!r}, so each weighs 1."
    spellings = {str(name).casefold(): name for name in of_nodes - {attribute}}
    if similar := get_close_matches(str(attribute).casefold(), spellings, n=1):
        message += f" Did you mean {spellings[similar[0]]!r}?"
    if attribute in of_edges:
        message += " The edges have it, but weight names an attribute of the nodes."
    return message
