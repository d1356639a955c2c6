"""Sets that every connected cover meets: separators, cut vertices and the moats of dual ascent."""

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, Separators
from tests import kinds, oracles
from tests.graphs import connected_atlas, connected_graph, go_on, inner
from tests.kernels.connected.covers import problems
from tests.programs import rows_of
from tests.seeds import random_weights, seeded


@seeded(200, 10_000)
def test_the_first_separators_have_the_same_connected_covers(rngs):
    for _, G, rows, costs, sets in problems(rngs):
        known = rows_of(Separators(inner(G), Cover(rows, costs), go_on).as_cover())
        assert all(oracles.covers(known, D) for D in sets)
        assert all(any(set(own) <= set(row) for own in known) for row in rows)


def minimal_cover(rows, order):
    chosen = set(order)
    for v in order:
        chosen -= {v} if oracles.covers(rows, chosen - {v}) else set()
    return list(chosen)


@pytest.mark.parametrize("work", [0, 10**9])
@seeded(200, 10_000)
def test_a_cover_holds_a_connected_one_or_is_cut_off_by_true_separators(work, rngs):
    rounds = 0
    for rng, G, rows, costs, sets in problems(rngs):
        separators = Separators(inner(G), Cover(rows, costs), go_on)
        for _ in range(8):
            chosen = minimal_cover(rows_of(separators.as_cover()), rng.sample(list(G), len(G)))
            found = separators.separate(chosen, work, go_on)
            known = rows_of(separators.as_cover())
            if found is None:
                rounds += 1
                assert not oracles.covers(known, chosen)
            else:
                assert set(found) <= set(chosen) and tuple(sorted(found)) in sets
        assert all(oracles.covers(known, D) for D in sets)
    assert rounds > 50


def check_cut_vertices(G, distance):
    def is_needed(v):
        pieces = nx.connected_components(G.subgraph(set(G) - {v}))
        return not any(map(kinds.judge(G, "plain", distance), pieces))

    assert native.cut_vertices(inner(G), distance, go_on) == list(filter(is_needed, G))


@pytest.mark.parametrize("distance", [1, 2])
def test_the_cut_vertices_of_every_small_graph(distance):
    for G in connected_atlas(5 + distance):
        check_cut_vertices(G, distance)


@given(kinds.connected_graphs(14), st.integers(1, 3))
def test_the_cut_vertices_of_random_graphs(instance, distance):
    check_cut_vertices(instance[0], distance)


@seeded(300, 20_000)
def test_dual_ascent_is_a_bound_after_any_work(rngs):
    for _, G, rows, costs, sets in problems(rngs):
        graph, cover = inner(G), Cover(rows, costs)
        runs = [native.dual_ascent(graph, cover, work, go_on) for work in (0, 500, 10**9)]
        assert runs == sorted(runs) and [runs[0][1], runs[-1][1]] == [False, True]
        assert runs[-1][0] <= min(oracles.weigh(costs, D) for D in sets)


@seeded(200, 10_000)
def test_dual_ascent_between_two_elements_is_a_shortest_path(rngs):
    for rng in rngs:
        G, costs = connected_graph(rng, 25, rng.choice([0, 0.03, 0.1])), random_weights(rng, 25)
        sources, sinks = (rng.sample(range(25), rng.randint(1, 3)) for _ in range(2))
        D = nx.DiGraph([*G.to_directed().edges, *(("source", v) for v in sources)])
        lengths = nx.shortest_path_length(D, "source", weight=lambda u, v, _, costs=costs: costs[v])
        found = native.dual_ascent(inner(G), Cover([sources, sinks], costs), 10**9, go_on)
        assert found == (min(lengths[v] for v in sinks), True)


def test_a_graph_of_another_order_is_refused():
    graph, cover = inner(nx.path_graph(3)), Cover([[0]], [1])
    with pytest.raises(ValueError, match="a vertex for each candidate"):
        Separators(graph, cover, go_on)
    with pytest.raises(ValueError, match="a vertex for each candidate"):
        native.dual_ascent(graph, cover, 1, go_on)
