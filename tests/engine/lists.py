"""The engine's methods and its lists of them, found by reading its modules."""

import importlib
import pkgutil
import sys
from contextlib import contextmanager

import pytest

from nx_clawds import engine
from nx_clawds.engine.portfolio.method import Method, without

#: These need not settle a problem.
INCOMPLETE = {
    "annealing",
    "dual ascent",
    "independence bound",
    "local search",
    "vertex cover of the root",
}
#: These settle it by the methods of other lists, whose names start so.
_DELEGATES = {
    "relax and cut": ("methods.linear.",),
    "separators": ("covering.", "independent_set.", "methods.linear."),
    "total graph relaxation": ("independent_set.", "methods.linear."),
}

_VALUES = {
    f"{found.name.removeprefix('nx_clawds.engine.')}.{name}": value
    for found in pkgutil.walk_packages(engine.__path__, "nx_clawds.engine.")
    for name, value in vars(importlib.import_module(found.name)).items()
}
DEFINED = {name: value for name, value in _VALUES.items() if isinstance(value, Method)}
#: By module and name. A private list only selects from a public one.
LISTS = {
    name.removeprefix("problems."): value
    for name, value in _VALUES.items()
    if isinstance(value, list | tuple) and value and "._" not in name
    if all(isinstance(item, Method) for item in value)
}


def uses_cp_sat(method):
    function = getattr(method.run, "func", method.run)
    return hasattr(sys.modules[function.__module__], "solver_turns")


def complete(methods):
    """Those that must settle every input alone. A new method is one, until it is named above."""
    return [m for m in methods if m.name not in INCOMPLETE]


def methods_of(*prefixes):
    """Those of the lists whose names start so, one for each name."""
    lists = (methods for name, methods in LISTS.items() if name.startswith(prefixes))
    return list({method.name: method for methods in lists for method in methods}.values())


@contextmanager
def only(method):
    """A block in which all methods are switched off, but for this one and those that it needs."""
    delegates = _DELEGATES.get(method.name, ())
    others = {m.name for m in methods_of("")} - {m.name for m in (method, *methods_of(*delegates))}
    with without(others), pytest.MonkeyPatch.context() as patch:
        for name, methods in LISTS.items():  # a method may have the name of a needed one
            if not name.startswith(delegates):
                path = name if name.startswith("methods.") else f"problems.{name}"
                module, _, variable = f"nx_clawds.engine.{path}".rpartition(".")
                kept = [m for m in methods if m.name == method.name]
                patch.setattr(sys.modules[module], variable, kept)
        yield
