"""The reductions of a connected cover, and the one-word search on the parts that they leave."""

from collections import Counter

import networkx as nx
import pytest

from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover
from tests import kinds, oracles
from tests.graphs import connected_graph, go_on, inner, shuffled
from tests.kernels.connected.covers import problems, with_sets
from tests.programs import Problem, rows_of
from tests.seeds import random_weights, seeded, some

ENOUGH_STEPS = 10**6


def with_only_coverers(rng):
    """Several groups of them, and short rows, so that there are parts of both kinds."""
    n = rng.randint(7, 9)
    G = connected_graph(rng, n, rng.choice([0, 0, 0.1]))
    hub, *others = sorted(G, key=G.degree, reverse=True)
    rows = [[v] for v in (hub, *some(rng, others, 0.15))]
    rows += [[u, v] for u, v in some(rng, G.edges, 0.6)]
    rows += some(rng, [rng.sample(list(G[hub]), 2), rng.sample(others, 2)], 0.5)
    return with_sets(G, rows, random_weights(rng, n))


def as_networkx(graph):
    G = nx.empty_graph(graph.order)
    G.add_edges_from(graph.edges())
    return G


def check(rng, G, rows, costs, sets, steps):
    """Any sets of the parts make a valid set of their total cost, and optima make an optimum."""
    forced, plain, plain_names, parts = native.contract(inner(G), Cover(rows, costs), steps, go_on)
    pieces = [(Problem.of(plain).solutions, plain.costs, plain_names)]
    for graph, cover, names in parts:
        H = as_networkx(graph)
        assert nx.is_connected(H)
        own = with_sets(H, rows_of(cover), cover.costs)[-1]
        pieces.append((sorted(own, key=Problem.of(cover).cost), cover.costs, names))

    def total_with(pick):
        chosen, total = set(forced), oracles.weigh(costs, forced)
        for own_sets, own_costs, names in pieces:
            picked = pick(own_sets)
            chosen.update(names[v] for v in picked)
            total += oracles.weigh(own_costs, picked)
        assert tuple(sorted(chosen)) in sets and oracles.weigh(costs, chosen) == total
        return total

    optimum = min(oracles.weigh(costs, D) for D in sets)
    assert total_with(lambda own_sets: own_sets[0]) == optimum
    assert all(total_with(rng.choice) >= optimum for _ in range(3))
    return len(plain_names), len(parts)


@seeded(60, 5000)
def test_any_connected_cover_whether_or_not_the_search_ends(rngs):
    for rng, *problem in problems(rngs):
        check(rng, *problem, steps=0)
        check(rng, *problem, steps=rng.randint(1, 12))
        assert check(rng, *problem, steps=ENOUGH_STEPS)[1] == 0


@seeded(200, 10_000)
def test_parts_around_an_anchor(rngs):
    seen = Counter()
    for rng in rngs:
        problem = with_only_coverers(rng)
        plain, parts = check(rng, *problem, steps=0)
        seen.update(plain=plain > 0, several=parts > 1)
        assert check(rng, *problem, steps=ENOUGH_STEPS)[1] == 0
    assert min(seen.values()) > 5


def test_without_elements_nothing_is_left():
    forced, _, *rest = native.contract(inner(nx.path_graph(3)), Cover([], [1] * 3), 0, go_on)
    assert (forced, rest) == ([], [[], []])


@pytest.mark.parametrize("n", [63, 64, 65])
@seeded(5, 200)
def test_the_search_takes_a_cycle_that_fits_a_word(n, rngs):
    """A lightest connected set that dominates it leaves out the ends of a heaviest edge."""
    for rng in rngs:
        G, costs = shuffled(nx.cycle_graph(n), rng.random()), random_weights(rng, n)
        cover = Cover(oracles.closed_neighbourhoods(G), costs)
        found, _, _, parts = native.contract(inner(G), cover, ENOUGH_STEPS, go_on)
        assert len(parts) == (n > 64)
        if not parts:
            saved = max(costs[u] + costs[v] for u, v in G.edges)
            assert kinds.judge(G, "connected")(found)
            assert oracles.weigh(costs, found) == sum(costs) - saved
