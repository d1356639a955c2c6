"""Checks of the arguments that many public functions share."""

import math
import operator
from collections.abc import Collection
from numbers import Real
from typing import Any


def whole_number(name: str, value: Any, least: int = 0) -> int:
    """``value`` as an int. Booleans and floats are refused."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    number = operator.index(value)
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {value!r}")
    return number


def optional_size(k: Any) -> int | None:
    """The argument ``k``: None, or a number of vertices."""
    return None if k is None else whole_number("k", k)


def real_number(name: str, value: Any) -> float:
    """``value`` as a float that is not negative. It may be infinite."""
    if isinstance(value, bool) or not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if value < 0 or value != value:
        raise ValueError(f"{name} must be zero or more, not {value!r}")
    try:
        return float(value)
    except OverflowError:
        return math.inf


def one_of(name: str, value: Any, choices: Collection[str]) -> str:
    """``value``, which must be one of the strings ``choices``."""
    if isinstance(value, str) and value in choices:
        return value
    error = ValueError if isinstance(value, str) else TypeError
    raise error(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")
