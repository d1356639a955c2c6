from itertools import combinations

import networkx as nx
from hypothesis import given

from nx_clawds.fpt.layouts import Layout, Layouts
from tests.fpt.cases import WITNESSES, graph6, instance_of, usable_sets
from tests.graphs import claw_free_atlas, claw_free_graphs
from tests.oracles import dominates


def all_layouts(G, independent, k):
    """Steps 3, 4, 5 and 9 as the paper states them."""
    packs = {}
    for v in set(G) - set(independent):
        packs.setdefault(tuple(sorted(set(G[v]) & set(independent))), []).append(v)
    for size in range(k + 1):
        for places in combinations([*independent, *packs], size):
            taken = frozenset(places) & set(independent)
            chosen = frozenset(places) - taken
            loads = {a: sum(a in pack for pack in chosen) for a in independent}
            if all(load == 0 if a in taken else load in (1, 2) for a, load in loads.items()):
                active = [v for pack in chosen for v in packs[pack]]
                if dominates(G, [*taken, *active]):
                    yield taken, chosen


def check(G, independent, k):
    found = list(Layouts(instance_of(G, independent)).of_size(k))
    distinct = {(layout.taken, frozenset(layout.chosen)) for layout in found}
    assert distinct == set(all_layouts(G, independent, k))
    assert len(distinct) == len(found)


def test_small_graphs():
    for G in claw_free_atlas()[1:]:
        for independent in usable_sets(G):
            check(G, independent, len(independent) - 1)
        check(G, max(usable_sets(G), key=len), len(G))


def test_no_leg_gets_three_packs_from_its_earlier_neighbours():
    G = nx.convert_node_labels_to_integers(nx.line_graph(nx.complete_bipartite_graph(4, 4)))
    check(G, next(usable_sets(G)), 4)


def test_witnesses():
    for witness in WITNESSES:
        check(graph6(witness["g6"]), witness["independent_set"], witness["gamma"])


@given(claw_free_graphs(min_order=8))
def test_random_graphs(G):
    check(G, max(usable_sets(G), key=len), 4)


def test_many_legs_need_no_recursion():
    G = nx.path_graph(9001)
    layouts = Layouts(instance_of(G, range(0, 9001, 2)))
    assert isinstance(next(layouts.of_size(9001)), Layout)
