"""Arguments that give a value for each node: by node, in the nodes' order, or as a function.

Nothing is guessed. A node without a value is an error, since it mostly means that the keys are
other things than the nodes, such as their numbers or their text.
"""

from collections import Counter
from collections.abc import Iterable, Mapping, MappingView, Set
from copy import copy
from typing import Any

from nx_clawds.core.adapters import Frozen
from nx_clawds.core.arguments import is_pandas
from nx_clawds.core.matrices import as_printed
from nx_clawds.core.nodes import keys_of_nodes
from nx_clawds.core.warning import warn_caller


def value_for_each_node(given: Any, frozen: Frozen, name: str) -> list[Any]:
    """The values of the argument ``name``, in the order of ``frozen.labels``."""
    if is_pandas(given, "Series"):
        return _from_series(given, frozen, name)
    if isinstance(given, Mapping):
        return _from_mapping(given, frozen, name)
    if callable(given):
        return [given(node) for node in frozen.labels]
    if getattr(given, "ndim", 1) != 1:
        raise TypeError(f"{name} must have one dimension, not the shape {given.shape}")
    if isinstance(given, Set | MappingView) or not isinstance(given, Iterable):
        raise TypeError(
            f"{name} must be the name of a node attribute, a mapping, a list in the order of the "
            f"nodes or a function, not {type(given).__name__}"
        )
    values = as_printed(given) if hasattr(given, "flat") else list(given)
    if len(values) != len(frozen.labels):
        raise ValueError(
            f"{name} has {len(values):,} values, but the graph has {len(frozen.labels):,} nodes"
        )
    return values


def _from_series(series: Any, frozen: Frozen, name: str) -> list[Any]:
    index = list(series.index)
    times = Counter(index)
    for key in keys_of_nodes(index, frozen.labels, frozen.names, name):
        if times[key] > 1:
            raise ValueError(f"the index of {name} has the node {key!r} more than once")
        if not times[key]:
            raise ValueError(
                f"the index of {name} lacks the node {key!r}. Index it by node, or pass "
                f"{name}.to_numpy() if it is in the order of the graph's nodes"
            )
    return _from_mapping(dict(zip(index, as_printed(series.to_numpy()), strict=True)), frozen, name)


def _from_mapping(mapping: Mapping[Any, Any], frozen: Frozen, name: str) -> list[Any]:
    keys = keys_of_nodes(mapping, frozen.labels, frozen.names, name)
    if missing := [key for key in keys if key not in mapping]:
        nodes = set(keys)
        stray = next((f"{key!r:.100}" for key in mapping if key not in nodes), None)
        hint = "" if stray is None else f", and its key {stray} is no node"
        if not hasattr(mapping, "__missing__"):
            raise ValueError(f"{name} lacks the node {missing[0]!r}{hint}")
        if hint:
            warn_caller(f"{name} gives its default to the node {missing[0]!r}{hint}.")
        mapping = copy(mapping)  # a defaultdict grows as it is read
    return [mapping[key] for key in keys]
