"""The loop of a lazy relaxation, on a cover whose rows are asked for one at a time."""

from functools import partial
from itertools import repeat

import pytest

from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Relaxed
from nx_clawds.engine.portfolio.method import Job, Turn
from nx_clawds.engine.portfolio.relaxation import refine
from nx_clawds.engine.portfolio.turns import run_portfolio
from tests import oracles
from tests.engine.alone import check_solver, run_jobs, watched
from tests.programs import Problem, random_rows
from tests.seeds import random_weights, seeded


class RowsOnDemand:
    """The method of each relaxation finds a poor set at once, and the optimum after ``delay``."""

    size = 1

    def __init__(self, problem, delay, most_rows=99):
        self.problem, self.delay, self.most_rows = problem, delay, most_rows
        self.rows, self.relaxations = [], []

    def relax(self, bounds, budget):
        assert all(relaxed.settled for relaxed in self.relaxations)
        if len(self.rows) > self.most_rows:
            return None
        self.relaxations.append(relaxed := Relaxed(bounds, None, 0, self.problem.costs))
        return relaxed, [
            Job("", relaxed, partial(self.solve, Problem(self.rows, self.problem.costs)))
        ]

    def solve(self, easier, bounds, budget):
        bounds.offer(list(easier.solutions[len(easier.solutions) // 2]))
        yield from repeat(Turn(tuning.FIRST_TURN), self.delay)
        bounds.offer_optimum(list(easier.solutions[0]))

    def tighten(self, relaxed, bounds, budget):
        if relaxed.best is None:
            return False
        missed = [row for row in self.problem.rows if not oracles.covers([row], relaxed.best)]
        self.rows += missed[:1]
        if not missed:
            bounds.offer(relaxed.best)
        return bool(missed)


def run(relaxation, bounds, workers=1):
    run_jobs([Job("", bounds, partial(refine, relaxation))], bounds, workers=workers)


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("delay", [0, 20])
@seeded(20, 1000)
def test_it_ends_at_the_optimum_however_slow_each_relaxation_is(delay, workers, rngs):
    for rng in rngs:
        problem = Problem(random_rows(rng, 7), random_weights(rng, 7))

        def solve(bounds, problem=problem):
            run(RowsOnDemand(problem, delay), bounds, workers)

        check_solver(solve, problem.costs, problem.optimum, problem.is_valid)


def test_a_slow_relaxation_is_given_up_while_its_set_shows_what_is_missing():
    problem = Problem([[c] for c in range(6)], [1] * 7)
    run(
        relaxation := RowsOnDemand(problem, 100),
        bounds := watched(problem.costs, 6, problem.is_valid),
    )
    first = relaxation.relaxations[0]
    assert bounds.settled and first.bound < first.value


def test_it_ends_with_the_last_bound_once_a_relaxation_is_too_large():
    problem = Problem([[c] for c in range(6)], [1] * 7)
    run(
        RowsOnDemand(problem, 0, most_rows=3), bounds := watched(problem.costs, 6, problem.is_valid)
    )
    assert (bounds.bound, bounds.settled) == (3, False)


def test_the_time_limit_holds_when_all_its_jobs_have_given_up():
    problem = Problem([[0], [1]], [1, 1])
    relaxation, bounds = RowsOnDemand(problem, 0), watched(problem.costs, 2, problem.is_valid)
    relaxation.solve = lambda *_: iter(())
    with pytest.raises(OutOfTime):
        run_portfolio([Job("", bounds, partial(refine, relaxation))], bounds, Budget(0.05))
