"""Packs: the vertices outside an independent set I, grouped by their neighbours in I.

Those neighbours are the pack's legs. If I is maximal and the graph is claw-free, a pack has one
leg or two. The 1-packs split further by the other 1-packs that each vertex sees (Section 2.5).
Time and memory are linear.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import TypeAlias

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph

#: A pack is named by its legs, in rising order.
Pack: TypeAlias = tuple[int, ...]


@dataclass(frozen=True)
class Parts:
    """The parts of the 1-packs. Each mapping has the leg a of every 1-pack as a key."""

    #: T0(a): the vertices that see no other 1-pack.
    t0: dict[int, list[int]]
    #: T1(a, c), as ``t1[a][c]`` and never empty: those that see the 1-pack of c and no other.
    t1: dict[int, dict[int, list[int]]]
    #: T2(a): those that see two or more other 1-packs.
    t2: dict[int, list[int]]
    #: The components of all the T2 together, without the edges inside a pack.
    clusters: list[list[int]]


def find_packs(graph: Graph, independent: Iterable[int], budget: Budget) -> dict[Pack, list[int]]:
    """The vertices of each pack that is not empty."""
    legs = set(independent)
    packs: dict[Pack, list[int]] = {}
    for v in range(graph.order):
        budget.check()
        if v not in legs:
            packs.setdefault(tuple(u for u in graph.neighbors(v) if u in legs), []).append(v)
    return packs


def split_one_packs(graph: Graph, packs: Mapping[Pack, list[int]], budget: Budget) -> Parts:
    """The parts of the 1-packs among ``packs``, as if the graph had no others."""
    leg_of = {v: pack[0] for pack, vertices in packs.items() if len(pack) == 1 for v in vertices}
    t0: dict[int, list[int]] = {}
    t1: dict[int, dict[int, list[int]]] = {}
    t2: dict[int, list[int]] = {}
    for v, a in leg_of.items():
        budget.check()
        if a not in t0:
            t0[a], t1[a], t2[a] = [], {}, []
        seen = {leg_of[u] for u in graph.neighbors(v) if u in leg_of} - {a}
        if not seen:
            t0[a].append(v)
        elif len(seen) == 1:
            t1[a].setdefault(seen.pop(), []).append(v)
        else:
            t2[a].append(v)
    return Parts(t0, t1, t2, _clusters(graph, t2, budget))


def _clusters(graph: Graph, t2: Mapping[int, list[int]], budget: Budget) -> list[list[int]]:
    """The components of the T2 vertices under the edges between different packs."""
    leg_of = {v: a for a, vertices in t2.items() for v in vertices}
    unseen = set(leg_of)
    clusters = []
    for start in leg_of:
        if start not in unseen:
            continue
        unseen.remove(start)
        cluster = [start]
        for v in cluster:
            budget.check()
            found = [u for u in graph.neighbors(v) if u in unseen and leg_of[u] != leg_of[v]]
            unseen.difference_update(found)
            cluster.extend(found)
        clusters.append(cluster)
    return clusters
