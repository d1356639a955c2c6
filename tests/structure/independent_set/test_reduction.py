"""Every step that the reduction takes is one that its rules allow, and it ends in a line graph."""

import random
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

from nx_clawds.core.budget import Budget
from nx_clawds.structure.independent_set.reduction import Reduction
from tests.graphs import claw_free_atlas, inner, shuffled
from tests.oracles import is_clique, is_independent
from tests.structure.independent_set import families
from tests.structure.independent_set.families import FAMILIES, as_graph


class Audited(Reduction):
    """Checks the condition of each rule as it is used, and counts the uses."""

    def __init__(self, G):
        super().__init__(inner(G), Budget())
        self.uses = Counter()

    def _delete(self, vertices):
        for v in vertices:
            around = self.near[v] - {v}
            if any(self.near[u] <= self.near[v] for u in around):
                self.uses["dominator"] += 1
            else:
                assert not nx.is_bipartite(nx.Graph({u: around - self.near[u] for u in around}))
                self.uses["wheel"] += 1
            super()._delete([v])

    def _resolve(self, w, clique):
        self.lemma = "B" if is_clique(as_graph(self.near), self.near[w] - clique) else "A"
        self.dominated = any(self.near[w] <= self.near[u] for u in self.near[w] - {w})
        self.uses["dominated since it settled"] += self.dominated
        super()._resolve(w, clique)

    def _reduce(self, clique, gains):
        G = as_graph(self.near)
        border = nx.node_boundary(G, clique)
        assert is_clique(G, clique)
        assert not any(clique <= self.near[u] for u in border)
        assert not any(is_independent(G, three) for three in combinations(border, 3))
        if len(clique) > 1:
            assert not self.dominated
            self.uses[f"lemma {self.lemma}"] += 1
        super()._reduce(clique, gains)


class Weighed(Reduction):
    """Records the largest degree that rule 3 leaves."""

    degree = 0

    def _reduce(self, clique, gains):
        super()._reduce(clique, gains)
        self.degree = max([self.degree, *(len(self.near[u]) - 1 for u in gains)])


def audit(G):
    reduction = Audited(G)
    hubs = reduction.to_line_graph()
    assert hubs.keys() == reduction.near.keys()
    for v, (first, second) in hubs.items():
        assert first & second == {v}
        assert reduction.near[v] == {u for u in hubs if first in hubs[u] or second in hubs[u]}
    return reduction.uses


def test_every_step_is_allowed_and_every_rule_is_needed():
    graphs = [*claw_free_atlas(), *(family(seed) for family in FAMILIES for seed in range(3))]
    uses = sum(map(audit, graphs), Counter())
    assert set(uses) >= {"dominator", "wheel", "lemma A", "lemma B"}


@pytest.mark.parametrize("graph6", [b"IUYtRTSUW", b"IUXZSjTVo"])
def test_new_edges_can_give_a_settled_vertex_a_dominator(graph6):
    assert audit(nx.from_graph6_bytes(graph6))["dominated since it settled"]


def test_the_line_graph_of_a_graph_without_leaves_or_triangles_is_left_alone():
    assert not audit(shuffled(nx.line_graph(nx.petersen_graph())))


def crown_strip(rng):
    """Two triangles with a six-cycle between them: no vertex dominates another."""
    strip = nx.complete_graph(6)
    strip.remove_edges_from((v, v + 3) for v in range(3))
    return strip, range(3), range(3, 6)


@pytest.mark.parametrize("strip", [crown_strip, families.fuzzy_strip, families.interval_strip])
def test_hubs_do_not_merge_into_one_huge_clique(strip):
    rng = random.Random(0)
    root = nx.random_regular_graph(3, 300, seed=rng)
    G = families.composition(root, [strip(rng) for _ in root.edges])
    reduction = Weighed(inner(G), Budget())
    reduction.to_line_graph()
    assert reduction.degree <= 3 * max(degree for _, degree in G.degree)
