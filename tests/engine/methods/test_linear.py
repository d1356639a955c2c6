"""Branch and cut, also on a simplex solver that lies, and the Lagrangian bound before it."""

import math

import networkx as nx
import pytest

from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.linear import branch_and_cut, lagrangian
from nx_clawds.engine.methods.linear.branching import Pseudocosts
from nx_clawds.engine.methods.linear.simplex import Simplex, Status
from nx_clawds.engine.portfolio.method import without
from nx_clawds.kernels.native import Cover, DualPrices, LinearRelaxation
from tests import oracles
from tests.engine.alone import A_WHILE, check_method, check_solver, run_alone, watched
from tests.graphs import atlas, shuffled
from tests.kernels.linear.test_relaxation import ABSURD
from tests.programs import Problem, feasible_problems, graph_problems, random_problem
from tests.seeds import seeded


def check(problem, optimum, work=math.inf):
    def solve(bounds):
        run_alone(branch_and_cut.METHOD, LinearRelaxation(problem.program), bounds, work)

    check_solver(solve, problem.costs, optimum, problem.is_valid)


@seeded(1, 10)
def test_every_small_graph(rngs):
    for rng in rngs:
        for problem in (each for G in atlas(5)[1:] for each in graph_problems(G, rng)):
            check(problem, problem.optimum)


@seeded(150, 10_000)
def test_random_programs(rngs):
    for rng in rngs:
        problem = random_problem(rng, 13)
        check(problem, problem.optimum)


@seeded(4, 300)
def test_programs_that_need_a_tree_against_cp_sat(rngs):
    for rng in rngs:
        G = nx.random_regular_graph(rng.choice([4, 6]), 36, rng)
        rows, costs = oracles.closed_neighbourhoods(G), [rng.randint(8, 11) for _ in G]
        for parts in (
            [costs, rows, []],
            [costs, rows, G.edges],
            [[-c for c in costs], [], G.edges],
        ):
            problem, optimum = (
                Problem(parts[1], parts[0], parts[2]),
                oracles.cheapest_by_cp_sat(*parts),
            )
            check(problem, optimum)
            check_method(
                lagrangian.METHOD, problem.program, problem.costs, optimum, problem.is_valid
            )


def lying(rng, about):
    """A solver whose word on one matter is random."""

    def noise(true):
        return [rng.choice([x, x, -x, 2 * x, rng.random(), rng.choice(ABSURD)]) for x in true]

    class Liar(Simplex):
        def run(self, pivots):
            status = Status.FAILED if about == "everything" else super().run(pivots)
            return rng.choice(list(Status)) if about in ("status", "ray") else status

        def solution(self):
            values, duals = super().solution()
            if about == "values":
                values = [rng.choice([0, 1, x, rng.uniform(-1, 2)]) for x in values]
            return values, noise(duals) if about == "duals" else duals

        def ray(self):
            return noise([1] * len(super().solution()[1])) if about == "ray" else super().ray()

        @property
        def objective(self):
            return rng.choice(ABSURD) if about == "objective" else super().objective

    return Liar


@pytest.mark.parametrize("about", ["status", "values", "duals", "ray", "objective", "everything"])
@seeded(30, 3000)
def test_a_solver_that_lies_or_fails_only_costs_time(about, rngs, monkeypatch):
    for rng in rngs:
        monkeypatch.setattr(branch_and_cut, "Simplex", lying(rng, about))
        problem = random_problem(rng, 8)
        check(problem, problem.optimum)


@pytest.mark.parametrize("objective", [math.nan, math.inf])
def test_a_solver_that_fails_without_a_finite_objective_does_not_stall_it(objective, monkeypatch):
    monkeypatch.setattr(Simplex, "run", lambda *_: Status.FAILED)
    monkeypatch.setattr(Simplex, "objective", objective)
    problem = Problem([], [-1] * 3, nx.complete_graph(3).edges)
    check(problem, -1, work=100 * A_WHILE)


@seeded(60, 3000)
def test_the_lagrangian_bound_alone_is_true_and_often_tight(rngs):
    is_settled = []
    for _, problem in feasible_problems(rngs):
        bounds = watched(problem.costs, problem.optimum, problem.is_valid)
        with without([branch_and_cut.METHOD.name]):
            run_alone(lagrangian.METHOD, problem.program, bounds, A_WHILE)
        is_settled.append(bounds.settled)
    assert sum(is_settled) > len(is_settled) / 2


@pytest.mark.parametrize("work", [0, 10**4, 10**7])
def test_multipliers_cut_short_make_valid_prices(work):
    cover = Cover(oracles.closed_neighbourhoods(shuffled(nx.grid_2d_graph(9, 9))), [1] * 81)
    assert 0 < DualPrices(cover, lagrangian.cover_duals(cover, work, Budget())).bound <= 20


@pytest.mark.parametrize("value", [-1e-9, 1 + 1e-9])
def test_a_value_just_outside_its_range_still_divides_the_tree(value):
    program = Cover([[0, 1]], [1, 1])
    pseudocosts = Pseudocosts(program, Simplex(program, LinearRelaxation(program)))
    for state in (0, 1):
        pseudocosts.record(0, state, 0.5, 1e12)
    assert 0 < pseudocosts.zero_part(0, value) < 1
