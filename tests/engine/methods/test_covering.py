"""The methods for the covering problem, with costs."""

from functools import partial

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering import annealing, branch_and_bound, local_search, programs
from nx_clawds.engine.portfolio import tuning
from nx_clawds.kernels.native import Cover
from tests import oracles
from tests.engine.alone import A_WHILE, check_method, run_alone, watched
from tests.graphs import covering_problems, shuffled
from tests.programs import feasible_problems
from tests.seeds import seeded


@pytest.mark.parametrize(("by_cores", "workers"), [(False, 1), (False, 2), (False, 8), (True, 1)])
def test_a_program_cut_short_claims_no_more_than_it_knows(by_cores, workers):
    rows = oracles.closed_neighbourhoods(shuffled(nx.grid_2d_graph(9, 9)))
    bounds = watched([1] * 81, 20, partial(oracles.covers, rows))
    for work in (0, 10**6, 10**7, 5 * 10**7):
        model = programs.covering_model(Cover(rows, [1] * 81), Budget(workers=workers))
        model.minimize(enumerate([1] * 81), by_cores=by_cores)
        model.improve(bounds, work)
    assert 0 < bounds.bound <= 20 <= bounds.value
    assert bounds.value < 81 or by_cores


@given(covering_problems())
def test_local_search_offers_covers_and_proves_nothing(problem):
    rows, costs = problem
    optimum = oracles.cheapest_cover(rows, costs)
    bounds = watched(costs, optimum, partial(oracles.covers, rows))
    run_alone(local_search.METHOD, Cover(rows, costs), bounds, A_WHILE)
    assert (bounds.bound, bounds.value) == (0, optimum)


@seeded(60, 3000)
def test_annealing_offers_solutions_and_proves_nothing(rngs):
    is_reached = []
    for _, problem in feasible_problems(rngs):
        bounds = watched(problem.costs, problem.optimum, problem.is_valid)
        bounds.offer(list(problem.solutions[-1]))
        bound = bounds.bound
        run_alone(annealing.METHOD, problem.program, bounds, A_WHILE)
        assert bounds.bound == bound
        is_reached.append(bounds.value == problem.optimum)
    assert sum(is_reached) > len(is_reached) / 2


def dense_problem(rng):
    G = nx.gnp_random_graph(rng.randint(30, 45), rng.uniform(0.15, 0.3), seed=rng)
    rows = oracles.closed_neighbourhoods(G)
    return rows, rng.choice([[1] * len(G), [3] * len(G), [rng.randint(4, 9) for _ in G]])


def check(method, rows, costs, workers=1):
    optimum, is_valid = oracles.cheapest_cover_by_highs(rows, costs), partial(oracles.covers, rows)
    check_method(method, Cover(rows, costs), costs, optimum, is_valid, workers)


@seeded(4, 200)
def test_branch_and_bound_in_short_turns_of_three_threads(rngs, short_turns):
    for rng in rngs:
        check(branch_and_bound.METHOD, *dense_problem(rng), workers=3)


@pytest.mark.parametrize("cost", [1, 3])
@seeded(2, 100)
def test_branch_and_bound_raises_the_bound_step_by_step_if_the_target_is_far(
    cost, rngs, monkeypatch
):
    monkeypatch.setattr(tuning, "HORIZON", -1)
    for rng in rngs:
        rows = oracles.closed_neighbourhoods(nx.gnp_random_graph(35, 0.2, seed=rng))
        check(branch_and_bound.METHOD, rows, [cost] * 35)


@seeded(3, 150)
def test_core_guided_search_against_highs(rngs):
    for rng in rngs:
        rows = oracles.closed_neighbourhoods(nx.gnm_random_graph(50, 80, seed=rng))
        check(programs.CORE_GUIDED, rows, [rng.randint(1, 4) for _ in rows])
