"""The covering problem: its first bounds, and its reductions and methods together."""

from functools import partial

import networkx as nx
import pytest
from hypothesis import given

from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems import covering, kernel
from nx_clawds.kernels.native import Cover
from tests import oracles
from tests.engine.alone import check_answer, check_solver, questions, watched
from tests.graphs import covering_problems, line_graph
from tests.programs import Problem, feasible_problems, random_problem
from tests.seeds import seeded


@given(covering_problems())
def test_the_first_bounds(problem):
    rows, costs = problem
    greedy, bound = kernel.first_bounds(Cover(rows, costs), Budget())
    assert oracles.covers(rows, greedy)
    assert min(costs) <= bound <= oracles.cheapest_cover(rows, costs)


def check_all_together(rows, costs, optimum, workers):
    for k in questions(optimum):
        bounds = watched(costs, optimum, partial(oracles.covers, rows), k)
        covering.solve(Cover(rows, costs), bounds, Budget(workers=workers))
        check_answer(bounds, optimum)


@given(covering_problems(), covering_problems())
def test_two_problems_side_by_side(one, other):
    rows = one[0] + [[len(one[1]) + c for c in row] for row in other[0]]
    optimum = oracles.cheapest_cover(*one) + oracles.cheapest_cover(*other)
    check_all_together(rows, one[1] + other[1], optimum, workers=1)


@pytest.mark.parametrize("workers", [1, 2])
def test_several_parts_that_need_a_search(workers):
    G = nx.disjoint_union_all(line_graph(nx.random_regular_graph(3, 20, seed=s)) for s in range(3))
    rows, costs = oracles.closed_neighbourhoods(G), [3 + v % 2 for v in G]
    check_all_together(rows, costs, oracles.cheapest_cover_by_highs(rows, costs), workers)


@seeded(300, 10_000)
def test_the_first_bounds_with_conflicts(rngs):
    for _, problem in feasible_problems(rngs):
        greedy, bound = kernel.first_bounds(problem.program, Budget())
        assert bound <= problem.optimum and (greedy is None or problem.is_valid(greedy))


def side_by_side(one, other):
    def shifted(lists):
        return [[len(one.costs) + c for c in each] for each in lists]

    conflicts = [*one.conflicts, *map(tuple, shifted(other.conflicts))]
    return Problem(one.rows + shifted(other.rows), one.costs + other.costs, conflicts)


@pytest.mark.parametrize("workers", [1, 2])
@seeded(150, 8000)
def test_two_programs_side_by_side(workers, rngs, no_one_word_search, short_turns, monkeypatch):
    for rng in rngs:
        monkeypatch.setattr(tuning, "LARGE_COVER", rng.choice([0, 10**6]))
        parts = random_problem(rng, 13), random_problem(rng, 13)
        optima, whole = [part.optimum for part in parts], side_by_side(*parts)
        solve = partial(covering.solve, whole.program, budget=Budget(60, workers=workers))
        check_solver(solve, whole.costs, None if None in optima else sum(optima), whole.is_valid)
