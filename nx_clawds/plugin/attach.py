"""Make ``networkx.algorithms.clawfree`` exist, with no import by the user.

NetworkX loads backend information before ``networkx.algorithms`` exists. So a one-shot import
finder waits for the first submodule of that package, and attaches a lazy facade then. An error
here would break ``import networkx``, so nothing here imports anything.
"""

import sys
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType

import nx_clawds

PARENT = "networkx.algorithms"
NAME = f"{PARENT}.clawfree"


class _Facade(ModuleType):
    """The public names of ``nx_clawds``, each loaded on first use."""

    def __getattr__(self, name: str) -> object:
        if name not in nx_clawds._HOME:
            raise AttributeError(f"module {NAME!r} has no attribute {name!r}")
        value = getattr(nx_clawds, name)
        setattr(self, name, value)
        return value

    def __dir__(self) -> list[str]:
        return dir(nx_clawds)


class _Waiter:
    """An import finder that finds nothing, and leaves once it has attached the facade."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> None:
        if name.startswith(f"{PARENT}.") and self in sys.meta_path:
            # A new list: removing in place would make the running import skip the next finder.
            sys.meta_path = [finder for finder in sys.meta_path if finder is not self]
            attach()


def attach() -> None:
    """Attach the facade as soon as possible, unless NetworkX has a ``clawfree`` of its own."""
    parent = sys.modules.get(PARENT)
    if parent is None:
        sys.meta_path.insert(0, _Waiter())
    elif NAME not in sys.modules and PathFinder.find_spec(NAME, parent.__path__) is None:
        facade = _Facade(NAME, "Proven dominating sets, independent sets and cliques (nx-clawds).")
        vars(facade).update(__spec__=ModuleSpec(NAME, None), __all__=dir(nx_clawds))
        sys.modules[NAME] = vars(parent)["clawfree"] = facade
