"""The bounds that a large problem gets while its reductions run."""

import pytest

import nx_clawds
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems.early_bounds import with_early_bounds
from tests import kinds, oracles
from tests.engine.alone import run_jobs, watch
from tests.graphs import connected_graph
from tests.programs import feasible_problems
from tests.seeds import random_weights, seeded


@pytest.fixture(autouse=True)
def every_problem_is_large(monkeypatch):
    monkeypatch.setattr(tuning, "LARGE_COVER", 0)
    monkeypatch.setattr(tuning, "FIRST_TURN", 1)


@seeded(30, 1000)
def test_alone_they_prove_the_optimum_of_their_program(rngs):
    for _, problem in feasible_problems(rngs):
        bounds = Minimum(list(problem.solutions[-1]), -(2**53), None, problem.costs)
        watch(bounds, problem.optimum, problem.is_valid)
        early, *_ = with_early_bounds(lambda *_: [], problem.program, bounds, Budget())
        run_jobs([early], bounds)
        assert bounds.bound == problem.optimum


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize("kind", ["plain", "independent", "connected"])
@seeded(15, 500)
def test_domination_stays_optimal(kind, workers, rngs):
    for rng in rngs:
        weights = random_weights(rng, 9)
        G = kinds.with_weights(connected_graph(rng, 9, 0.1), weights)
        found = nx_clawds.minimum_dominating_set(G, kind=kind, weight="w", workers=workers)
        assert oracles.weigh(weights, found) == kinds.optimum(G, kind, 1, weights)
