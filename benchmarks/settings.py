"""The options of the whole command, which change how each of our calls runs."""

import pkgutil
from dataclasses import dataclass
from importlib import import_module


@dataclass
class Settings:
    #: The names of the methods that are switched off.
    without: tuple[str, ...] = ()
    workers: int | None = None


current = Settings()


def method_names():
    """The names in the engine's own lists of methods."""
    from nx_clawds import engine
    from nx_clawds.engine.portfolio.method import Method

    found = pkgutil.walk_packages(engine.__path__, f"{engine.__name__}.")
    values = (value for each in found for value in vars(import_module(each.name)).values())
    lists = (value for value in values if isinstance(value, tuple | list))
    return sorted({item.name for items in lists for item in items if isinstance(item, Method)})
