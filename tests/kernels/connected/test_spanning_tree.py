"""The linear relaxation of a connected cover as a spanning tree of its members."""

from itertools import pairwise

import networkx as nx
import pytest

from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover
from tests import oracles
from tests.graphs import connected_graph, go_on, inner
from tests.kernels.connected.covers import problems
from tests.seeds import seeded


def rows_against(G, rows, points):
    """The rows that the points bring in. Each is its factors by variable, and its right side."""
    relaxation = native.spanning_tree_relaxation(inner(G), Cover(rows, [1] * len(G)))
    for point in points:
        relaxation.add_violated(point, go_on)
    sides, starts, variables, factors = relaxation.rows_from(len(rows))
    terms = list(zip(variables, factors, strict=True))
    return list(zip((terms[a:b] for a, b in pairwise([*starts, len(terms)])), sides, strict=True))


def as_point(G, vertices, edges):
    chosen = set(map(frozenset, edges))
    return [v in vertices for v in G] + [frozenset(edge) in chosen for edge in inner(G).edges()]


def tightest_side(G, edges, members, terms):
    """The least left side of a row over the spanning trees of the members, by Kruskal's rule."""
    factors, trees = dict(terms), nx.utils.UnionFind()
    assert len(factors) == len(terms)
    total = sum(factors.get(v, 0) for v in members)
    inside = [(i, edge) for i, edge in enumerate(edges, len(G)) if members.issuperset(edge)]
    for i, (u, v) in sorted(inside, key=lambda pair: factors.get(pair[0], 0)):
        if trees[u] != trees[v]:
            trees.union(u, v)
            total += factors.get(i, 0)
    return total


def random_point(rng, G):
    """Its edges mostly have all the value that their ends allow, which makes cycles."""
    x = [rng.choice([0, 0.5, 1, 1, rng.random()]) for _ in G]
    return x + [min(x[u], x[v]) * rng.choice([0, 1, 1, 1, 1.3]) for u, v in inner(G).edges()]


@seeded(40, 3000)
def test_no_row_cuts_off_a_spanning_tree_of_a_connected_cover(rngs):
    checked = 0
    for rng, G, rows, _, sets in problems(rngs):
        edges, found = inner(G).edges(), rows_against(G, rows, [random_point(rng, G)])
        for members in map(set, rng.sample(sets, min(len(sets), 10))):
            assert all(tightest_side(G, edges, members, terms) >= side for terms, side in found)
        checked += len(found)
    assert checked > 500


@seeded(3, 100)
def test_the_same_where_regions_outgrow_the_first_limit(rngs):
    for rng in rngs:
        G = connected_graph(rng, 250, rng.choice([0.001, 0.004]))
        edges, rows = inner(G).edges(), oracles.closed_neighbourhoods(G)
        found = rows_against(G, rows, [random_point(rng, G), as_point(G, G, G.edges)])
        members = set(native.connected_cover(inner(G), Cover(rows, [1] * 250), list(G), go_on))
        for terms, side in sorted(found, key=lambda row: len(row[0]))[-20:]:
            assert tightest_side(G, edges, members, terms) >= side
            assert tightest_side(G, edges, set(G), terms) >= side


@pytest.mark.parametrize("length", [4, 150])
def test_a_cycle_does_not_pay_for_a_second_component(length):
    """The point has one edge fewer than vertices, but the end of the tail is cut off."""
    G, end = nx.tadpole_graph(length, 2), length + 1
    point = as_point(G, {*range(length), end}, nx.cycle_graph(length).edges)
    ((terms, side),) = rows_against(G, [[0], [end]], [point])
    assert sum(factor * point[i] for i, factor in terms) < side


@seeded(60, 5000)
def test_rounding_gives_a_connected_cover_and_makes_none_worse(rngs):
    """Branch and cut relies on that at a leaf."""
    for rng, G, rows, costs, sets in problems(rngs):
        relaxation = native.spanning_tree_relaxation(inner(G), Cover(rows, costs))
        assert tuple(sorted(relaxation.rounded(random_point(rng, G), go_on))) in sets
        for members in rng.sample(sets, min(len(sets), 5)):
            found = relaxation.rounded(as_point(G, members, []), go_on)
            assert tuple(sorted(found)) in sets
            assert oracles.weigh(costs, found) <= oracles.weigh(costs, members)


def test_rounding_keeps_a_joint_that_no_shortest_path_takes():
    G = nx.Graph([(0, 1), (1, 2), (2, 3), (3, 4), (5, 0), (5, 2), (5, 4)])
    relaxation = native.spanning_tree_relaxation(inner(G), Cover([[0], [2], [4]], [2] * 5 + [3]))
    assert sorted(relaxation.rounded(as_point(G, {0, 2, 4, 5}, []), go_on)) == [0, 2, 4, 5]
