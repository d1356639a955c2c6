"""Graphs with an independent set, and brute force for the states of the pack stage."""

import json
from itertools import combinations, product
from pathlib import Path

import networkx as nx

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import members
from nx_clawds.fpt.domination import solve_layout
from nx_clawds.fpt.instance import Instance
from nx_clawds.fpt.layouts import Layouts
from nx_clawds.fpt.state import (
    drop_t0,
    filter_lone_two_packs,
    initial_state,
    retire_shared_legs,
)
from tests.graphs import inner
from tests.oracles import dominates, is_clique, is_independent

#: Small graphs that reach the rare cases of the steps. Where ``only_via_packs`` is true, no minimum
#: independent dominating set meets ``independent_set``, so Step 3 cannot hide a fault.
WITNESSES = [
    json.loads(line)
    for line in Path(__file__).with_name("witnesses.jsonl").read_text().splitlines()
]


def graph6(text):
    return nx.from_graph6_bytes(text.encode())


def instance_of(G, independent):
    return Instance(inner(G), list(independent), Budget())


def usable_sets(G):
    """Every maximal independent set whose 1-packs are cliques."""
    for independent in map(set, nx.find_cliques(nx.complement(G))):
        packs = ([v for v in G[a] if independent & set(G[v]) == {a}] for a in independent)
        if all(is_clique(G, pack) for pack in packs):
            yield sorted(independent)


def layouts_off_the_legs(instance, k):
    return [layout for layout in Layouts(instance).of_size(k) if not layout.taken]


def pack_stage(G, independent, k):
    """Steps 4 to 19 without Step 3: the set found for each B that has one."""
    instance = instance_of(G, independent)
    found = (solve_layout(instance, layout) for layout in layouts_off_the_legs(instance, k))
    return [nodes for nodes in found if nodes is not None]


def safe_state(instance, layout):
    """The state after Step 8."""
    return retire_shared_legs(filter_lone_two_packs(drop_t0(initial_state(instance, layout))))


class Judge:
    """Brute force for one layout. It reads only the active and passive vertices of a state."""

    def __init__(self, G, independent, layout):
        self.G, self.layout = G, layout
        legs = {v: tuple(sorted(set(G[v]) & set(independent))) for v in G}
        packs = [[v for v in G if legs[v] == pack] for pack in layout.chosen]
        #: What each dominating candidate leaves undominated.
        self.missed = {}
        for picks in product(*packs):
            related = [(u, v) for u, v in combinations(picks, 2) if set(legs[u]) & set(legs[v])]
            if all(is_independent(G, pair) for pair in related):
                nodes = {*picks, *layout.taken}
                self.missed[frozenset(picks)] = set(G).difference(nodes, *(G[v] for v in nodes))
        self.legs = legs

    def candidates(self, state):
        active = set(members(state.active))
        return [picks for picks in self.missed if picks <= active]

    def solutions(self, *states):
        return {p for state in states for p in self.candidates(state) if not self.missed[p]}

    def is_safe(self, state):
        passive = set(members(state.passive))
        return all(self.missed[picks] <= passive for picks in self.candidates(state))

    def is_replaceable(self, picks):
        """Whether the vertex of some 1-pack can give way to its leg."""
        nodes = picks | self.layout.taken
        swaps = (nodes - {v} | set(self.legs[v]) for v in picks if len(self.legs[v]) == 1)
        return any(dominates(self.G, swapped) for swapped in swaps)

    def check(self, before, branches, may_leave_to_step_3=False):
        """The branches are safe, only move vertices to Done, and keep every solution."""
        for state in branches:
            assert self.is_safe(state)
            assert not state.active & ~before.active
            assert not state.passive & ~before.passive
        lost = self.solutions(before) - self.solutions(*branches)
        assert all(may_leave_to_step_3 and self.is_replaceable(picks) for picks in lost)
