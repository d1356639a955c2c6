"""Warnings that point at the caller's own line."""

import sys
import warnings


def warn_caller(message: str) -> None:
    """Warn at the first frame outside this package and NetworkX's dispatch."""
    level, frame = 1, sys._getframe()
    while frame.f_back and str(frame.f_globals.get("__name__")).startswith(
        ("nx_clawds.", "networkx.")
    ):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, stacklevel=level)
