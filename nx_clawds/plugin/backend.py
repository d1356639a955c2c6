"""The NetworkX backend ``clawds``: proven optima behind NetworkX's own functions.

Each function keeps the signature, the return type and the exceptions of its namesake, and also
takes ``time_limit``.
"""

from typing import Any

import nx_clawds
from nx_clawds.core.adapters import AnyGraph


class Handle:
    """The backend's graph: only a reference, as NetworkX caches it and a copy would go stale."""

    __networkx_backend__ = "clawds"

    def __init__(self, graph: AnyGraph) -> None:
        self.graph = graph

    def is_directed(self) -> bool:
        return bool(self.graph.is_directed())

    def is_multigraph(self) -> bool:
        return bool(self.graph.is_multigraph())


def convert_from_nx(G: AnyGraph, *args: object, **kwargs: object) -> Handle:
    """Wrap a graph."""
    return Handle(G)


def convert_to_nx(result: Any, *, name: str | None = None) -> Any:
    """Unwrap a graph. Anything else passes through."""
    return result.graph if isinstance(result, Handle) else result


def can_run(name: str, args: tuple[Any, ...], kwargs: dict[str, Any]) -> bool | str:
    """True, or the reason why the backend declines a call."""
    return True


def min_maximal_matching(G: Handle, *, time_limit: float | None = None) -> Any:
    """A minimum maximal matching."""
    return nx_clawds.minimum_maximal_matching(convert_to_nx(G), time_limit=time_limit)


def min_edge_dominating_set(G: Handle, *, time_limit: float | None = None) -> Any:
    """A minimum edge dominating set."""
    if not convert_to_nx(G):
        raise ValueError("Expected non-empty NetworkX graph!")
    return min_maximal_matching(G, time_limit=time_limit)
