"""The Lagrangian bound."""

import math

import networkx as nx
from hypothesis import given

from nx_clawds.kernels.native import Cover, Lagrangian, LinearRelaxation
from tests.graphs import covering_problems, go_on
from tests.programs import Problem, feasible_problems
from tests.seeds import seeded


@seeded(400, 20_000)
def test_the_bound_holds_after_any_steps_and_cuts(rngs):
    for rng, problem in feasible_problems(rngs):
        multipliers = Lagrangian(relaxation := LinearRelaxation(problem.program))
        for steps in rng.choices([0, 1, 10, 100], k=8):
            multipliers.renew_cuts(rng.random() < 0.5, go_on)
            multipliers.ascend(steps, go_on)
            assert multipliers.bound()[0] <= problem.optimum
            assert all(0 <= value <= 1 for value in multipliers.values)
            assert len(multipliers.duals) == relaxation.rows


@given(covering_problems())
def test_without_cuts_it_comes_close_to_the_linear_bound_from_below(problem):
    from scipy.optimize import linprog

    rows, costs = problem
    unit = max(costs) or 1
    matrix = [[-(c in row) for c in range(len(costs))] for row in rows]
    relaxed = linprog([cost / unit for cost in costs], matrix, [-1] * len(rows)).fun
    multipliers = Lagrangian(LinearRelaxation(Cover(rows, costs)))
    for _ in range(10):
        multipliers.ascend(300, go_on)
    value = multipliers.bound()[1] / unit
    assert value <= relaxed + 1e-6 and math.isclose(value, relaxed, rel_tol=0.01, abs_tol=0.01)


def test_cuts_take_it_beyond_the_linear_bound():
    """Five pentagons have a fractional independent set of 12.5."""
    G = nx.disjoint_union_all([nx.cycle_graph(5)] * 5)
    multipliers = Lagrangian(LinearRelaxation(Problem([], [-1] * 25, G.edges).program))
    for _ in range(20):
        multipliers.renew_cuts(True, go_on)
        multipliers.ascend(200, go_on)
    assert multipliers.bound()[0] == -10
