"""The solver libraries. One that cannot be loaded costs its methods, and not the call."""

import threading
from importlib import import_module

from nx_clawds.core.warning import warn_caller

CP_SAT, HIGHS = "ortools.sat.python.cp_model_helper", "highspy"

_can_load: dict[str, bool] = {}
_lock = threading.Lock()


def can_load(module: str) -> bool:
    """Import a solver's module. The first time that fails, warn with the cause."""
    with _lock:
        if module not in _can_load:
            try:
                import_module(module)
                _can_load[module] = True
            except Exception as error:  # a clash of versions raises errors of many types
                _can_load[module] = False
                warn_caller(
                    f"{module.partition('.')[0]} cannot be loaded ({type(error).__name__}: "
                    f"{error}). Answers stay proven without it, but some take far longer."
                )
        return _can_load[module]
