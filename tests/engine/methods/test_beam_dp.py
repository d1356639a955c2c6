"""The beam dynamic program: single passes of the kernel, and the method that widens them."""

import random
from functools import lru_cache, partial

import networkx as nx
import pytest
from hypothesis import given, settings

from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering.beam_dp import METHOD
from nx_clawds.engine.methods.linear.lagrangian import cover_duals
from nx_clawds.engine.portfolio import tuning
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, DualPrices
from tests import oracles
from tests.engine.alone import check_method, run_alone, watched
from tests.graphs import atlas, covering_problems, inner, line_graph, shuffled

PATH, MIXED, TREE = 0, 3, 256
WIDE_BEAM = 10**6


@lru_cache(3)
def forest_of(cover, peel):
    graph = native.sharing_graph(cover, lambda: None)
    return native.elimination_forest(graph, peel, 0, lambda: None)


def one_pass(cover, peel, prices, target, beam, memory=2**30):
    """The cost of the cover that the pass finds or None, and its lower bound."""
    forest = forest_of(cover, peel)
    chosen, bound, _ = native.beam_dp(cover, forest, prices, target, beam, memory, lambda: None)
    if chosen is not None:
        assert len(set(chosen)) == len(chosen)
        assert oracles.covers(map(cover.coverers, range(cover.elements)), chosen)
    costs = cover.costs
    return None if chosen is None else sum(costs[c] for c in chosen), -(-bound // prices.scale)


def check_passes(cover, optimum, prices, beams=(1, 2, 5)):
    """A wide pass is exact, and a narrow one claims nothing false."""
    for peel in (PATH, MIXED, TREE):
        assert one_pass(cover, peel, prices, optimum - 1, WIDE_BEAM) == (None, optimum)
        for target in (optimum, optimum + 2):
            assert one_pass(cover, peel, prices, target, WIDE_BEAM) == (optimum, optimum)
            for beam in beams:
                cost, bound = one_pass(cover, peel, prices, target, beam)
                assert bound <= optimum and (cost is None or cost <= target)


def test_small_graphs():
    for G in atlas(6)[1:]:
        cover = Cover(oracles.closed_neighbourhoods(G), [1] * len(G))
        check_passes(cover, oracles.domination_number(G), DualPrices(cover, []))


@settings(max_examples=150)
@given(covering_problems(20))
def test_random_problems_with_even_and_arbitrary_prices(problem):
    rows, costs = problem
    cover, optimum = Cover(rows, costs), oracles.cheapest_cover(rows, costs)
    rng = random.Random(len(rows))
    for duals in ([], [rng.uniform(0, max(costs)) for _ in rows]):
        check_passes(cover, optimum, DualPrices(cover, duals))


@pytest.mark.parametrize("seed", range(12))
def test_larger_problems_where_narrow_beams_drop_the_optimum(seed):
    rng = random.Random(seed)
    G = nx.random_regular_graph(3, 36, seed=seed)
    rows, costs = oracles.closed_neighbourhoods(G), [rng.randint(20, 30) for _ in G]
    cover, optimum = Cover(rows, costs), oracles.cheapest_cover_by_highs(rows, costs)
    prices = DualPrices(cover, cover_duals(cover, 10**6, Budget()))
    check_passes(cover, optimum, prices, beams=(1, 2, 3, 4, 8, 16, 64))
    for peel in (PATH, TREE):
        for beam in (1, 2, 3, 4, 8, 16):
            assert one_pass(cover, peel, prices, sum(costs), beam)[1] <= optimum


@pytest.mark.parametrize("seed", range(10))
def test_a_join_that_skips_pairs_of_states_never_rules_them_out(seed):
    """Two branches each choose one of 60 halves of 16 elements, and just one pair covers all."""
    rng = random.Random(seed)
    halves = [{0, *rng.sample(range(1, 16), 7)} for _ in range(119)]
    halves.append(set(range(16)) - halves[0])
    rows = [[c for c, half in enumerate(halves) if e in half] for e in range(16)]
    cover = Cover([*rows, range(60), range(60, 120)], [1] * 120)
    check_passes(cover, 2, DualPrices(cover, [1 / 8] * 16 + [0, 0]), beams=[60])


def test_a_state_that_a_full_table_turns_away_is_never_ruled_out():
    """Eight choices fill the table of beam 1, and later merge. The optimum takes the ninth."""
    eight, ninth, free = range(8), 8, 9
    rows = [[*eight, ninth], [ninth], *([*eight[:c], *eight[c + 1 :], free] for c in eight)]
    costs = [1] * 4 + [100] * 4 + [101, 0]
    forest = native.elimination_forest(inner(nx.complete_graph(10)), TREE, 0, lambda: None)
    rng = random.Random(0)
    for _ in range(200):  # the table fills only if the first row is passed first
        rng.shuffle(rows)
        cover = Cover(rows, costs)
        prices = DualPrices(cover, [int(row == [*eight, ninth]) for row in rows])
        _, bound, _ = native.beam_dp(cover, forest, prices, 300, 1, 2**30, lambda: None)
        assert bound <= 101 * prices.scale


@pytest.mark.parametrize("width", [64, 65, 128, 129, 256, 257])
def test_states_of_several_words(width):
    """One costly candidate covers everything, so all the elements are in one bag."""
    rng = random.Random(width)
    rows = [[0, *rng.sample(range(1, 15), rng.randint(4, 6))] for _ in range(width)]
    costs = [1000, *(rng.randint(5, 9) for _ in range(14))]
    cover = Cover(rows, costs)
    if width > 256:
        assert forest_of(cover, TREE) is None
    else:
        assert forest_of(cover, TREE).width == width
        check_passes(cover, oracles.cheapest_cover(rows, costs), DualPrices(cover, []), beams=[2])


def test_forests_are_narrow_where_they_can_be():
    def width(G, peel):
        rows = [[e for e, ends in enumerate(G.edges) if v in ends] for v in G]
        return forest_of(Cover(rows, [1] * G.size()), peel).width

    tree, strip = shuffled(nx.balanced_tree(2, 7)), shuffled(nx.grid_2d_graph(5, 60))
    assert width(tree, TREE) == 2 and width(strip, PATH) <= 8


def test_a_narrow_order_lists_every_vertex_once():
    for G in atlas(6):
        assert sorted(native.narrow_order(inner(G), 10**4, lambda: None)) == list(G)


def grid_problem():
    """The line graph of the 7 × 7 grid, where γ = 17."""
    G = line_graph(nx.grid_2d_graph(7, 7))
    rows = oracles.closed_neighbourhoods(G)
    return Cover(rows, [1] * len(G)), partial(oracles.covers, rows)


def test_a_pass_stops_at_its_memory_cap():
    cover, _ = grid_problem()
    with pytest.raises(MemoryError):
        one_pass(cover, PATH, DualPrices(cover, []), 30, WIDE_BEAM, memory=1000)


def test_a_forest_or_prices_of_another_problem_are_refused():
    with pytest.raises(ValueError, match="must fit"):
        one_pass(grid_problem()[0], PATH, DualPrices(Cover([[0]], [1]), []), 30, 1)


@given(covering_problems())
def test_the_method_on_random_problems(problem):
    rows, costs = problem
    optimum, is_valid = oracles.cheapest_cover(rows, costs), partial(oracles.covers, rows)
    check_method(METHOD, Cover(rows, costs), costs, optimum, is_valid)


def test_the_method_widens_its_beam_until_it_has_a_proof():
    G = line_graph(nx.random_regular_graph(3, 60, seed=2))
    rows, costs = oracles.closed_neighbourhoods(G), [1] * len(G)
    optimum, is_valid = oracles.cheapest_cover_by_highs(rows, costs), partial(oracles.covers, rows)
    check_method(METHOD, Cover(rows, costs), costs, optimum, is_valid)


def test_the_method_gives_way_at_its_memory_cap(monkeypatch):
    monkeypatch.setattr(tuning, "TABLE_MEMORY", 1000)
    cover, is_valid = grid_problem()
    run_alone(METHOD, cover, bounds := watched(cover.costs, 17, is_valid))
    assert 0 < bounds.bound <= 17 and not bounds.settled


def test_the_first_pass_on_a_narrow_tree_gives_way_too(monkeypatch):
    monkeypatch.setattr(tuning, "TABLE_MEMORY", 1000)
    rows = oracles.closed_neighbourhoods(nx.cycle_graph(301))
    bounds = watched([1] * 301, 101, partial(oracles.covers, rows))
    run_alone(METHOD, Cover(rows, [1] * 301), bounds)
    assert not bounds.settled
