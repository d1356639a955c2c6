"""A heaviest independent set of a long, thin graph, by a dynamic program over its vertices.

They are ordered breadth first, and each in turn is taken or skipped. A state is the first vertex
that is still free, with the set of the later ones that are blocked. That is exact on every graph.
A state is fixed by the vertices taken from two layers, so there are few if no layer has a large
independent set. That is not proven of a claw-free graph's strips, so the states are capped.
"""

from collections import defaultdict
from collections.abc import Collection, Sequence
from typing import TypeAlias

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph

#: The cap on all states: so many for each vertex and edge, and the second number more.
#: Most claw-free graphs need under 1. Fuzzy circular interval graphs with large cliques need more.
_STATES_PER_ENTRY, _SPARE_STATES = 64, 20_000
#: The cap on the states that are held at once: about 200 MB.
_MOST_HELD = 1_000_000
#: A state counts once more for each so many bits of its mask.
_MASK_BITS = 1_500

#: A set as a linked list, so that states share their common past.
_Chain: TypeAlias = "tuple[int, _Chain] | None"


class TooManyStates(Exception):
    """The dynamic program has reached a cap."""


class DynamicProgram:
    """Solves parts of one graph, which share the cap."""

    def __init__(self, graph: Graph, weights: Sequence[int], budget: Budget) -> None:
        self._graph, self._weights, self._budget = graph, weights, budget
        self._states_left = _SPARE_STATES + _STATES_PER_ENTRY * (graph.order + graph.size)
        #: The vertices of the present part, in the order in which they are decided.
        self._row: list[int] = []
        #: For each of them, how far ahead in the row its later neighbours are.
        self._ahead: list[list[int]] = []

    def load(self, vertices: list[int], start: Collection[int]) -> None:
        """Turn to a connected part. It is ordered from ``start``, or else from its last vertex."""
        inside, near = set(vertices), {}
        for v in vertices:
            self._budget.check()
            near[v] = inside.intersection(self._graph.neighbors(v))
        self._row = self._breadth_first(near, set(start or vertices[-1:]))
        place = {v: i for i, v in enumerate(self._row)}
        self._ahead = []
        for v, i in place.items():
            self._budget.check()
            self._ahead.append([j - i for j in map(place.__getitem__, near.pop(v)) if j > i])

    def _breadth_first(self, near: dict[int, set[int]], layer: set[int]) -> list[int]:
        """Within a layer, those with few neighbours in the next come first: they block least."""
        row, unseen = list[int](), near.keys() - layer
        while layer:
            self._budget.check()
            onward = {v: near[v] & unseen for v in layer}
            row += sorted(
                layer, key={v: (len(onward[v]), -len(near[v])) for v in layer}.__getitem__
            )
            layer = set().union(*onward.values())
            unseen -= layer
        return row

    def solve(self, barred: Collection[int]) -> tuple[int, list[int]]:
        """The weight and the vertices of a heaviest independent set of the part less ``barred``."""
        #: For each first free place, and each bit mask of the places from there on: the best set.
        tables: defaultdict[int, dict[int, tuple[int, _Chain]]] = defaultdict(dict)
        tables[0][0], held, width = (0, None), 1, 0
        for i, (v, ahead) in enumerate(zip(self._row, self._ahead, strict=True)):
            self._budget.check()
            table, width = tables.pop(i), max([width - 1, *ahead])
            cost = 1 + width // _MASK_BITS
            self._states_left -= cost * len(table)
            if self._states_left < 0 or cost * held > _MOST_HELD:
                raise TooManyStates
            held -= len(table)
            moves = [(1, 0)]
            if v not in barred and self._weights[v] > 0:
                moves.append((1 + sum([1 << step for step in ahead]), self._weights[v]))
            for blocks, gain in moves:
                for mask, (value, chain) in table.items():
                    mask |= blocks
                    step = (mask ^ (mask + 1)).bit_length() - 1  # the number of trailing ones
                    following, mask = tables[i + step], mask >> step
                    if (known := following.get(mask)) is None:
                        held += 1
                    elif known[0] >= value + gain:
                        continue
                    following[mask] = value + gain, (v, chain) if gain else chain
        value, chain = tables[len(self._row)][0]
        return value, _members(chain)


def _members(chain: _Chain) -> list[int]:
    members = []
    while chain is not None:
        v, chain = chain
        members.append(v)
    return members
