"""Checks of the arguments that many public functions share."""

import math
import operator
import sys
from collections.abc import Collection
from numbers import Real
from typing import Any


def whole_number(name: str, value: Any, least: int = 0) -> int:
    """``value`` as an int. Booleans, floats and masked values are refused."""
    try:
        number = operator.index(value)
    except TypeError:
        number = None
    if number is None or isinstance(value, bool) or getattr(value, "mask", False):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {value!r}")
    return number


def optional_size(k: Any) -> int | None:
    """The argument ``k``: None, or a number of vertices."""
    return None if k is None else whole_number("k", k)


def real_number(name: str, value: Any) -> float:
    """``value`` as a float that is not negative. It may be infinite."""
    if isinstance(value, bool) or not isinstance(value, Real) or time_unit(value):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if value < 0 or value != value:
        raise ValueError(f"{name} must be zero or more, not {value!r}")
    try:
        return float(value)
    except OverflowError:
        return math.inf


def time_unit(value: Any) -> str | None:
    """The unit of a ``numpy.timedelta64``, which passes for an integer and forgets it."""
    numpy = sys.modules.get("numpy")
    if numpy is None or not isinstance(value, numpy.timedelta64):
        return None
    unit, multiple = numpy.datetime_data(value.dtype)
    return None if unit == "generic" else f"{multiple}{unit}"


def is_pandas(value: object, kind: str) -> bool:
    """Whether it is of the pandas class of that name. pandas is not imported to tell."""
    return isinstance(value, getattr(sys.modules.get("pandas"), kind, ()))


def one_of(name: str, value: Any, choices: Collection[str]) -> str:
    """``value``, which must be one of the strings ``choices``."""
    if isinstance(value, str) and value in choices:
        return value
    error = ValueError if isinstance(value, str) else TypeError
    raise error(f"{name} must be one of {', '.join(map(repr, choices))}, not {value!r}")
