"""Arguments that choose nodes, by listing them or by a mask.

``True == 1``, and a mapping iterates over its keys, so a mask would pass for a list of other nodes.
Neither NumPy nor pandas is imported to tell the two apart.
"""

import sys
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence, Set, Sized
from itertools import chain, compress
from numbers import Real
from typing import Any

import networkx as nx

from nx_clawds.core.arguments import is_pandas
from nx_clawds.core.warning import warn_caller

#: In place of a vertex, for a name that several have.
_SEVERAL = -1


class NodeNotInGraph(nx.NodeNotFound, ValueError):  # type: ignore[misc]
    """A bad value, and NetworkX's own error for it."""


def vertices_of(
    nodes: Any, labels: Sequence[Any], name: str, names: Sequence[Any] = ()
) -> list[int]:
    """The places in ``labels`` that the argument ``name`` chooses: each once, in its order.

    A string may also be one of ``names``, which igraph keeps beside its indices.
    """
    index = {label: v for v, label in enumerate(labels)}
    for v, text in enumerate(names):
        if isinstance(text, str):
            index[text] = _SEVERAL if text in index else v
    listed = listed_nodes(nodes, labels, name, names)
    return list(dict.fromkeys(_vertex(node, index, labels, name) for node in listed))


def listed_nodes(
    nodes: Any, labels: Sequence[Any], name: str, names: Sequence[Any] = ()
) -> list[Any]:
    """The items of an iterable, or the nodes that a mask marks."""
    _require_collection(nodes, chain(labels, names), name)
    items = list(nodes)
    flags = list(nodes.values()) if isinstance(nodes, Mapping) else items
    if not (flags and all(map(_is_boolean, flags))):
        if isinstance(nodes, Sized) and not isinstance(nodes, Set):
            _warn_of_indicator(flags, len(labels), name)
        return items
    if isinstance(nodes, Mapping):
        return list(compress(items, flags))
    if not hasattr(nodes, "dtype") or (labels and all(map(_is_boolean, labels))):
        return items
    if len(flags) == len(labels):
        return list(compress(labels, in_node_order(nodes, labels, name, names)))
    if any(map(_is_boolean, labels)):
        return items
    raise ValueError(
        f"{name} is a mask of length {len(flags)}, but the graph has {len(labels)} nodes"
    )


def in_node_order(
    values: Any, labels: Sequence[Any], name: str, names: Sequence[Any] = ()
) -> list[Any]:
    """One value for each node. A Series goes by its index, unless that only counts its rows."""
    if not is_pandas(values, "Series"):
        return list(values)
    by_node = dict(values.items())
    keys = keys_of_nodes(by_node, labels, names, name)
    missing = [key for key in keys if key not in by_node]
    if not missing:
        return [by_node[key] for key in keys]
    if list(by_node) == list(range(len(values))):
        return list(values)
    raise ValueError(f"the index of {name} lacks the node {missing[0]!r}")


def keys_of_nodes(
    keys: Iterable[Any], labels: Sequence[Any], names: Sequence[Any], name: str
) -> Sequence[Any]:
    """The key of each node in a mapping: igraph's name if it has strings, and else the label."""
    if not names or not any(isinstance(key, str) for key in keys):
        return labels
    if repeated := [text for text, times in Counter(names).items() if times > 1]:
        raise _ambiguous(name, repeated[0])
    return names


def _ambiguous(name: str, text: object) -> ValueError:
    return ValueError(f"several vertices have the name {text!r}, so {name} must go by index")


def _vertex(node: Any, index: Mapping[Any, int], labels: Sequence[Any], name: str) -> int:
    try:
        v = index.get(node)
    except TypeError:  # it is not hashable
        v = None
    if v == _SEVERAL:
        raise _ambiguous(name, node)
    if _is_boolean(node) and (v is None or not _is_boolean(labels[v])):
        raise NodeNotInGraph(
            f"{name} holds {node!r}, which is not a node of the graph. A mask must be a boolean "
            "array or Series with one entry for each node, and no missing value"
        )
    if v is None:
        raise NodeNotInGraph(f"{name} holds {node!r}, which is not a node of the graph")
    return v


def _require_collection(nodes: Any, labels: Iterable[Any], name: str) -> None:
    """Refuse what iterates over something other than the nodes that the caller means."""
    if is_pandas(nodes, "DataFrame") and is_pandas(nodes.columns, "RangeIndex"):
        raise TypeError(f"{name} is a DataFrame, which lists its column numbers; pass one column")
    if not isinstance(nodes, Iterable) or getattr(nodes, "ndim", None) == 0:
        raise TypeError(f"{name} must be an iterable of nodes, not {nodes!r}")
    if isinstance(nodes, str | bytes) and nodes in _texts(labels) and list(nodes) != [nodes]:
        raise NodeNotInGraph(f"{name} must list nodes; for the one node, pass {[nodes]!r}")


def _texts(labels: Iterable[Any]) -> set[str | bytes]:
    return {label for label in labels if isinstance(label, str | bytes)}


def _warn_of_indicator(values: list[Any], order: int, name: str) -> None:
    """Zeros and ones may also be two nodes with repeats, so they are not refused."""
    if len(values) == order > 2 and all(isinstance(x, Real) and x in (0, 1) for x in values):
        warn_caller(
            f"{name} has a 0 or a 1 for each node, but is not read as a mask. "
            "Only booleans make one."
        )


def _is_boolean(value: object) -> bool:
    return type(value) is bool or type(value) is getattr(sys.modules.get("numpy"), "bool_", None)
