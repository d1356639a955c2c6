"""The log ``nx_clawds``. INFO has what reductions left and each new bound; DEBUG has each turn."""

import logging
import threading

logger = logging.getLogger("nx_clawds")


class _Thread(threading.local):
    step = "first bounds"


_thread = _Thread()


def current_step() -> str:
    """The method or reduction that this thread is running."""
    return _thread.step


def is_in_step() -> bool:
    return _thread.step is not _Thread.step


class Step:
    """A block whose new bounds are logged under ``name``. Inner steps add their names."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __enter__(self) -> None:
        self._outer = _thread.step
        if self._name:
            _thread.step = f"{self._outer} > {self._name}" if is_in_step() else self._name

    def __exit__(self, *_: object) -> None:
        _thread.step = self._outer


def reduced(fixed: int, parts: int, size: int, unit: str) -> None:
    """Log what the current step has decided, and what it has left."""
    level = logging.DEBUG if " > " in _thread.step else logging.INFO
    message = "%s: %d chosen, and %d %s left in %d parts"
    logger.log(level, message, _thread.step, fixed, size, unit, parts)
