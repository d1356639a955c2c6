"""A claw-free graph with its independent set I and its packs, as bitsets (Section 2.2).

I must be maximal, with 1-packs that are cliques. A maximum independent set is such a set. Setting
up takes linear time: a bitset is built when it is first asked for, and the caches are bounded.
"""

from collections.abc import Collection, Sequence
from functools import lru_cache

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph, bitset, members
from nx_clawds.fpt.lemmas import require
from nx_clawds.structure.packs import Pack, Parts, find_packs, split_one_packs

#: A cache of bitsets may hold this many bits, and as many more as the graph itself takes.
_CACHE_BITS = 2**28


class Instance:
    """What all branches share, whatever k is."""

    def __init__(self, graph: Graph, independent: Sequence[int], budget: Budget) -> None:
        self.graph = graph
        self.budget = budget
        #: The vertices of I.
        self.legs = independent
        #: The vertices of each pack that is not empty.
        self.packs = packs = find_packs(graph, independent, budget)
        #: The pack of each vertex outside I.
        self.pack_of = {v: pack for pack, vertices in packs.items() for v in vertices}
        #: The number of bitsets that a cache may hold.
        self.capacity = (_CACHE_BITS + 64 * graph.size) // (graph.order + 256)
        self._check_packs()

        def closed(v: int) -> int:
            budget.check()
            return bitset(graph.neighbors(v)) | 1 << v

        def mask(pack: Pack) -> int:
            budget.check()
            return bitset(packs[pack])

        #: The closed neighbourhood N[v].
        self.closed = lru_cache(self.capacity)(closed)
        #: The vertices of a pack.
        self.mask = lru_cache(self.capacity)(mask)

    def reach(self, vertices: int) -> int:
        """The vertices that dominate at least one of ``vertices``."""
        self.budget.check()
        union = 0
        for v in members(vertices):
            union |= self.closed(v)
        return union

    def dominators(self, vertices: int) -> int:
        """The vertices that dominate all of ``vertices``. If there are none, every bit is set."""
        self.budget.check()
        common = -1
        for v in members(vertices):
            common &= self.closed(v)
        return common

    def parts(self, packs: Collection[Pack]) -> Parts:
        """The T0, T1, T2 and clusters of the graph that has only these packs."""
        parts = split_one_packs(self.graph, {pack: self.packs[pack] for pack in packs}, self.budget)
        for cluster in parts.clusters:
            require(self._is_clique(cluster), "lem:Ttwo")
        for a, sets in parts.t1.items():
            for c, vertices in sets.items():
                seen = set()
                for v in vertices:
                    self.budget.check()
                    seen |= {u for u in self.graph.neighbors(v) if self.pack_of.get(u) == (c,)}
                require(seen == set(parts.t1[c].get(a, ())), "lem:tone-tone")
        return parts

    def _check_packs(self) -> None:
        for pack, vertices in self.packs.items():
            require(len(pack) in (1, 2), "the rule that a pack has one leg or two")
            if len(pack) == 1:
                require(self._is_clique(vertices), "lem:balloon-clique")
            else:
                require(self._sees_only_its_legs(pack), "lem:zeppelin-knows-locally")

    def _is_clique(self, vertices: list[int]) -> bool:
        inside = set(vertices)
        for v in vertices:
            self.budget.check()
            if len(inside.intersection(self.graph.neighbors(v))) < len(inside) - 1:
                return False
        return True

    def _sees_only_its_legs(self, pack: Pack) -> bool:
        """Whether every pack with an edge to this one shares a leg with it."""
        seen: set[Pack | None] = set()
        for v in self.packs[pack]:
            self.budget.check()
            seen.update(map(self.pack_of.get, self.graph.neighbors(v)))
        return all(other is None or not set(pack).isdisjoint(other) for other in seen)
