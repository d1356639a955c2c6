"""The lightest maximal matching: its cover with conflicts, and its annealing."""

import networkx as nx
import pytest

from nx_clawds.kernels import native
from nx_clawds.kernels.native import MatchingAnnealing
from tests import oracles
from tests.graphs import atlas, go_on, inner, shuffled
from tests.programs import rows_of
from tests.seeds import random_weights, seeded, some


def solutions(rows, conflicts, barred=frozenset()):
    """Each way to meet a shortest row in turn. Every minimal solution is among them."""
    if not rows:
        yield []
        return
    for c in min((row - barred for row in rows), key=len):
        rest, rivals = [row for row in rows if c not in row], conflicts.neighbors(c)
        yield from ([c, *others] for others in solutions(rest, conflicts, barred.union(rivals)))


def maximal_matchings(edges):
    """By their places. They are the maximal independent sets of the line graph."""
    apart = nx.empty_graph(len(edges))
    apart.add_edges_from((i, j) for i in apart for j in range(i) if not {*edges[i]} & {*edges[j]})
    return set(map(frozenset, nx.find_cliques(apart))) or {frozenset()}


def check_program(G, forced):
    graph, n = inner(G), len(G)
    edges, weights = graph.edges(), range(1, graph.size + 1)
    program = native.exact_matching_program(graph, weights, forced)
    found = set()
    for chosen in solutions(list(map(set, rows_of(program))), program.conflicts):
        found.add(matching := frozenset(c - n for c in chosen if n <= c < n + len(edges)))
        assert oracles.weigh(program.costs, chosen) == oracles.weigh(weights, matching)
    matchings = maximal_matchings(edges)
    assert found == {M for M in matchings if {v for e in M for v in edges[e]}.issuperset(forced)}


def test_the_solutions_are_the_maximal_matchings_of_every_small_graph():
    for G in map(shuffled, atlas(6)):
        check_program(G, [])
        check_program(G, [v for v in G if G[v]][:2])


@pytest.mark.parametrize("degree", [12, 13, 14, 15, 23, 24, 25, 26])
@seeded(2, 40)
def test_hubs_around_the_sizes_at_which_a_group_is_added(degree, rngs):
    for rng in rngs:
        G = nx.star_graph(degree)
        G.add_edges_from(("other", v) for v in rng.sample(range(1, degree + 1), min(degree, 14)))
        G.add_edges_from(rng.sample(range(1, degree + 1), 2) for _ in range(2))
        G = shuffled(G, rng.random())
        hubs = [v for v in G if G.degree(v) > 10]
        for forced in ([], hubs, some(rng, G, 0.1)):
            check_program(G, forced)


@pytest.mark.parametrize("degree", [13, 14, 25])
@pytest.mark.parametrize("forced", [[], [0]])
def test_a_hub_that_is_single_in_one_matching_unless_it_is_forced(degree, forced):
    G = nx.star_graph(degree)
    G.add_edges_from((v, degree + v) for v in range(1, degree + 1))
    check_program(G, forced)


def test_a_hub_whose_groups_form_groups():
    check_program(nx.star_graph(160), [0])


@seeded(100, 5000)
def test_annealing_ends_at_a_maximal_matching_and_mostly_at_a_lightest(rngs):
    is_reached = []
    for rng in rngs:
        graph = inner(nx.gnm_random_graph(rng.randint(1, 10), rng.randint(0, 16), seed=rng))
        weights, matchings = random_weights(rng, graph.size), maximal_matchings(graph.edges())
        search = MatchingAnnealing(graph, weights)
        for seed, work in enumerate([0, 10**4, 10**6]):
            found = search.run(some(rng, range(graph.size), 0.4), seed, work, go_on)
            assert len(set(found)) == len(found) and frozenset(found) in matchings
        optimum = min(oracles.weigh(weights, M) for M in matchings)
        is_reached.append(oracles.weigh(weights, found) == optimum)
    assert sum(is_reached) > 0.8 * len(is_reached)


def test_annealing_needs_a_weight_for_each_edge():
    with pytest.raises(ValueError, match="each edge needs a weight"):
        MatchingAnnealing(inner(nx.path_graph(3)), [1])
