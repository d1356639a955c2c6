"""The covering problem: how it is built, its dual prices, the greedy cover and the local search."""

import math

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nx_clawds.core.adapters import freeze
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, DualPrices, LocalSearch
from tests import oracles
from tests.graphs import atlas, covering_problems, go_on, graphs, inner
from tests.programs import rows_of
from tests.questions import dominators
from tests.seeds import seeded, some


def optimum_of(cover):
    return oracles.cheapest_cover(rows_of(cover), cover.costs)


@given(covering_problems())
def test_both_sides_of_a_cover_agree(problem):
    rows, costs = problem
    cover = Cover([row + row for row in rows], costs)
    assert (rows_of(cover), cover.costs) == (list(map(sorted, rows)), costs)
    assert (cover.candidates, cover.entries) == (len(costs), sum(map(len, rows)))
    for c in range(len(costs)):
        assert cover.covered(c) == [e for e, row in enumerate(rows) if c in row]


@pytest.mark.parametrize(("row", "error"), [([], ValueError), ([2], IndexError)])
def test_an_element_needs_a_coverer_that_exists(row, error):
    with pytest.raises(error):
        Cover([[0], row], [1, 1])


@given(graphs(), st.integers(1, 4), st.booleans())
def test_domination_at_a_distance(G, distance, with_center):
    G = nx.convert_node_labels_to_integers(G.subgraph(v for v in G if G[v]))
    cover = native.domination_cover(inner(G), distance, with_center, [1] * len(G), go_on)
    for v in G:
        ball = nx.ego_graph(G, v, distance, center=with_center)
        assert cover.coverers(v) == sorted(ball)


def test_the_covers_of_edges_are_the_edge_dominating_sets():
    for G in atlas(6):
        if G.size() <= 7:
            graph = inner(G)
            rows = rows_of(native.edge_domination_cover(graph, 10**6, go_on))
            for chosen in oracles.subsets(range(G.size())):
                touched = {v for e in chosen for v in graph.edges()[e]}
                assert oracles.covers(rows, chosen) == oracles.covers(G.edges, touched)


def test_an_edge_cover_with_too_many_entries_is_not_built():
    assert native.edge_domination_cover(inner(nx.complete_graph(30)), 1000, go_on) is None


DUALS = st.one_of(st.floats(0, 4), st.floats(), st.sampled_from([1 / 3, 0.5000001, 2.0**45]))


@settings(max_examples=200)
@given(covering_problems(10), st.data())
def test_prices_give_a_bound_whatever_is_proposed(problem, data):
    rows, costs = problem
    cover, optimum = Cover(rows, costs), oracles.cheapest_cover(rows, costs)
    for duals in ([], data.draw(st.lists(DUALS, min_size=len(rows), max_size=len(rows)))):
        prices = DualPrices(cover, duals)
        assert 0 <= prices.total <= optimum * prices.scale


@pytest.mark.parametrize("cost", [1, 7, 2**53 - 1])
@pytest.mark.parametrize("part", [0, 1 / 3, 1 / 3 + 1e-6, 2, -1, math.inf, math.nan])
def test_the_prices_on_one_candidate_sum_to_exactly_its_cost(cost, part):
    prices = DualPrices(Cover([[0]] * 3, [cost]), [cost * part] * 3)
    assert prices.total == cost * prices.scale


def test_prices_follow_duals_that_are_feasible():
    triangle = Cover([[0, 1], [1, 2], [2, 0]], [1, 1, 1])
    for duals, halves in (([], 3), ([0.5] * 3, 3), ([1, 0, 0], 2)):
        prices = DualPrices(triangle, duals)
        assert 2 * prices.total == halves * prices.scale


@given(covering_problems())
def test_local_search_holds_a_cover_and_reaches_the_optimum(problem):
    rows, costs = problem
    search, optimum = (
        LocalSearch(Cover(rows, costs), range(len(costs))),
        oracles.cheapest_cover(rows, costs),
    )
    values = []
    for goal, work in ((0, 0), (-1, 10**4), (0, 10**5), (optimum, 10**8)):
        search.run(goal, work, go_on)
        assert len(set(search.best)) == len(search.best) and oracles.covers(rows, search.best)
        assert search.cost == oracles.weigh(costs, search.best)
        values.append(search.cost)
    assert values == sorted(values, reverse=True) and values[-1] == optimum


def test_local_search_with_more_chosen_than_it_looks_at():
    rows = oracles.closed_neighbourhoods(
        nx.convert_node_labels_to_integers(nx.grid_graph([30, 30]))
    )
    cover = Cover(rows, [1] * 900)
    search = LocalSearch(cover, native.greedy(cover, [], go_on))
    first = len(search.best)
    search.run(0, 10**7, go_on)
    assert oracles.covers(rows, search.best) and len(search.best) < first


@seeded(300, 10_000)
def test_balls_and_undominated_vertices_of_digraphs(rngs):
    for rng in rngs:
        G = nx.gnp_random_graph(rng.randint(1, 10), rng.uniform(0.05, 0.4), rng, directed=True)
        distance, with_center = rng.randint(1, 4), rng.random() < 0.5
        arcs, rows = freeze(G, True).arcs, dominators(G, distance, with_center)
        chosen = some(rng, G, rng.random())
        missed = [v for v in G if rows[v].isdisjoint(chosen)]
        assert native.undominated(arcs, chosen, distance, with_center, go_on) == missed
        targets, forced = some(rng, G, 0.6), some(rng, G, 0.1)
        costs = [v + 1 for v in chosen]
        constraints = targets, chosen, forced, costs
        cover = native.constrained_cover(arcs, distance, with_center, *constraints, go_on)
        expected = [*(rows[v] for v in targets), *({v} for v in forced)]
        expected = [[i for i, v in enumerate(chosen) if v in row] for row in expected]
        assert (cover and (rows_of(cover), cover.costs)) == (
            (expected, costs) if all(expected) else None
        )


@given(covering_problems(), st.randoms(use_true_random=False))
def test_a_restricted_cover_is_numbered_as_listed(problem, rng):
    rows, costs = problem
    elements = rng.sample(range(len(rows)), min(3, len(rows)))
    kept = rng.sample(range(len(costs)), len(costs) - 1)
    cover = Cover(rows, costs).restricted(elements, kept, kept[1:2])
    expected = [[i for i, c in enumerate(kept) if c in rows[e]] for e in elements]
    if all(expected):
        assert (rows_of(cover), cover.costs) == ([*expected, [1]], [costs[c] for c in kept])
    else:
        assert cover is None


def is_minimal_cover(rows, chosen):
    return (
        len(set(chosen)) == len(chosen)
        and oracles.covers(rows, chosen)
        and not any(oracles.covers(rows, set(chosen) - {c}) for c in chosen)
    )


@settings(max_examples=150)
@given(covering_problems(), st.integers(0, 999))
def test_greedy_covers_are_minimal_and_within_chvatals_factor(problem, seed):
    rows, costs = problem
    cover = Cover(rows, costs)
    chosen = native.greedy(cover, [], go_on)
    harmonic = sum(1 / i for i in range(1, len(rows) + 1))
    assert is_minimal_cover(rows, chosen)
    assert oracles.weigh(costs, chosen) <= 1.001 * harmonic * optimum_of(cover)
    G = nx.gnp_random_graph(len(costs), 0.1, seed=seed)
    chosen = native.greedy(cover.with_conflicts(inner(G)), [], go_on)
    assert chosen is None or (is_minimal_cover(rows, chosen) and oracles.is_independent(G, chosen))


def test_the_greedy_independent_cover_of_a_graph_never_fails():
    for G in atlas(6):
        cover = Cover(oracles.closed_neighbourhoods(G), [v % 3 for v in G])
        chosen = native.greedy(cover.with_conflicts(inner(G)), [], go_on)
        assert oracles.is_maximal_independent(G, chosen)


EDGE = native.Graph(2, [(0, 1)])
#: Each way to a cover of two candidates, from their costs.
MAKERS = {
    "rows": lambda costs: Cover([[0, 1]], costs),
    "vertex cover": lambda costs: native.vertex_cover(EDGE, costs),
    "domination": lambda costs: native.domination_cover(EDGE, 1, True, costs, go_on),
    "constrained": lambda costs: native.constrained_cover(
        EDGE, 1, True, [0, 1], [0, 1], [], costs, go_on
    ),
}


@pytest.mark.parametrize("maker", MAKERS)
def test_costs_are_not_negative_and_their_total_has_room(maker):
    assert MAKERS[maker]([2**59, 2**59 - 1]).costs == [2**59, 2**59 - 1]
    with pytest.raises(ValueError, match="negative"):
        MAKERS[maker]([1, -1])
    for costs in [2**59, 2**59], [2**63 - 1, 2**63 - 1]:
        with pytest.raises(OverflowError, match="total"):
            MAKERS[maker](costs)


@pytest.mark.parametrize("maker", [name for name in MAKERS if name != "rows"])
@pytest.mark.parametrize("costs", [[1], [1, 1, 1]])
def test_each_candidate_has_one_cost(maker, costs):
    with pytest.raises(ValueError, match="one cost"):
        MAKERS[maker](costs)


@pytest.mark.parametrize(
    ("candidates", "forced", "error"),
    [([0, 0], [], ValueError), ([0, 2], [], IndexError), ([0, 1], [-1], IndexError)],
)
def test_a_restriction_names_known_candidates_once(candidates, forced, error):
    with pytest.raises(error):
        Cover([[0, 1]], [1, 1]).restricted([0], candidates, forced)
    with pytest.raises(error):
        native.constrained_cover(EDGE, 1, True, [0], candidates, forced, [1, 1], go_on)
