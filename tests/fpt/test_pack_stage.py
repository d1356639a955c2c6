"""Steps 6 to 19, stage by stage, against a list of all the dominating candidates.

A wrong NO in one branch is nearly always hidden by another branch, so no solution may be lost.
"""

import random

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds.core.graph import members
from nx_clawds.fpt.constraints import clean, find_links, pick_vertices
from nx_clawds.fpt.degree import eligible_pairs, reduce_degree, split
from nx_clawds.fpt.domination import solve_layout
from nx_clawds.fpt.layouts import Layouts
from nx_clawds.fpt.one_packs import guess_t1, guess_t2, settle_one_packs
from nx_clawds.fpt.state import initial_state, is_alive
from tests.fpt.cases import (
    WITNESSES,
    Judge,
    graph6,
    instance_of,
    pack_stage,
    safe_state,
    usable_sets,
)
from tests.graphs import claw_free_atlas, claw_free_graphs, claw_free_up_to, shuffled
from tests.oracles import dominates, domination_number, has_claw


def check_stages(G, independent, k):
    instance = instance_of(G, independent)
    for layout in Layouts(instance).of_size(k):
        judge = Judge(G, independent, layout)
        start, safe = initial_state(instance, layout), safe_state(instance, layout)
        judge.check(start, [safe], may_leave_to_step_3=True)
        check_steps_6_and_9(G, judge, safe)
        check_cases_exclude_each_other(safe)
        branches = list(settle_one_packs(safe)) if is_alive(safe) else []
        judge.check(safe, branches, may_leave_to_step_3=True)
        for branch in branches:
            cleaned = clean(branch)
            judge.check(branch, [cleaned] if cleaned else [])
            if cleaned:
                check_every_triple(judge, cleaned)
                check_csp(judge, cleaned)
        found = solve_layout(instance, layout)
        assert (found is not None) == bool(judge.solutions(*branches))
        assert found is None or (dominates(G, found) and len(found) <= k)


def check_steps_6_and_9(G, judge, state):
    """Later steps would make up for both, at a cost in time."""
    active, passive = set(members(state.active)), set(members(state.passive))
    left = {v for v in G if judge.layout.taken.isdisjoint(judge.legs[v])}
    for v in active:
        if len(judge.legs[v]) == 1:
            assert any(
                len(judge.legs[u]) == 1 and judge.legs[u] != judge.legs[v] for u in left & set(G[v])
            )
    filled = {judge.legs[v] for v in active} == set(state.chosen)
    assert is_alive(state) == (filled and all(active & set(G[v]) for v in passive))


def check_cases_exclude_each_other(state):
    """No vertex of a guard is tried in both cases of Step 12, 13 or 14."""
    for a, (guard, *_) in state.chosen_at.items():
        if a in state.parts.t0 and state.passive_in((a,)):
            for step in guess_t1, guess_t2:
                *first, second = (branch.active_in(guard) for branch in step(state, a))
                assert not any(vertices & second for vertices in first)


def check_every_triple(judge, state):
    """Steps 18 and 19 are right for any eligible triple, also where no degree is above 2."""
    links = find_links(state)
    for x in links:
        for w1, w2 in eligible_pairs(state, links, x):
            parts = list(split(state, x, w1, w2))
            judge.check(state, parts)
            assert len(parts) <= 4
            picks = sorted(v for part in parts for v in members(part.active_in(x)))
            assert picks == list(members(state.active_in(x)))
            for branch in filter(None, map(clean, parts)):
                assert not branch.passive_in(w1) or not branch.passive_in(w2)


def check_csp(judge, state):
    reduced = list(reduce_degree(state))
    judge.check(state, [branch for branch, _ in reduced])
    for branch, links in reduced:
        picked, solutions = pick_vertices(branch, links), judge.solutions(branch)
        assert not solutions if picked is None else frozenset(picked) in solutions


@pytest.mark.parametrize("witness", WITNESSES, ids=lambda witness: witness["g6"])
class TestWitness:
    def test_is_as_described(self, witness):
        G = graph6(witness["g6"])
        assert not has_claw(G)
        assert domination_number(G) == witness["gamma"]

    def test_answer(self, witness):
        G, gamma = graph6(witness["g6"]), witness["gamma"]
        found = pack_stage(G, witness["independent_set"], gamma)
        assert all(dominates(G, nodes) and len(nodes) == gamma for nodes in found)
        assert found or not witness["only_via_packs"]
        assert not pack_stage(G, witness["independent_set"], gamma - 1)

    def test_stages(self, witness):
        G = graph6(witness["g6"])
        check_stages(G, witness["independent_set"], witness["gamma"] + 1)

    def test_stages_with_other_sets_and_numberings(self, witness):
        G = shuffled(graph6(witness["g6"]))
        sets = list(usable_sets(G))
        for independent in random.Random(0).sample(sets, min(len(sets), 6)):
            check_stages(G, independent, witness["gamma"])


def test_a_high_degree_without_a_triple_is_an_error_and_never_a_no(monkeypatch):
    monkeypatch.setattr("nx_clawds.fpt.degree.eligible_pairs", lambda *_: iter(()))
    with pytest.raises(AssertionError, match="lem:degree-execute"):
        pack_stage(graph6("N????B?K?W?WWKQIoS_"), range(8), 4)


def check_every_set(G):
    for independent in usable_sets(G):
        check_stages(G, independent, len(independent))


def test_every_set_of_every_small_graph():
    for G in claw_free_atlas():
        if G and nx.is_connected(G):
            check_every_set(G)


@pytest.mark.slow
def test_every_set_of_every_graph_of_up_to_nine_vertices():
    for G in claw_free_up_to(9):
        check_every_set(G)


@given(claw_free_graphs(max_order=15, min_order=9))
def test_random_graphs(G):
    gamma = domination_number(G)
    for independent in sorted(usable_sets(G), key=len)[-4:]:
        check_stages(G, independent, gamma)


@pytest.mark.parametrize("seed", range(20))
def test_line_graphs_of_roots_with_a_perfect_matching(seed):
    """Here B is nearly a matching of the legs, which is where the CSP has high degrees."""
    rng = random.Random(seed)
    root = nx.gnm_random_graph(12, rng.randint(12, 22), seed=rng)
    matching = [(v, v + 1) for v in range(0, 12, 2)]
    root.add_edges_from(matching)
    G = nx.convert_node_labels_to_integers(nx.line_graph(root), label_attribute="edge")
    check_stages(G, [v for v, edge in G.nodes(data="edge") if edge in matching], 4)
