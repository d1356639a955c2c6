import random

import networkx as nx
import pytest

from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.covering.programs import covering_model
from nx_clawds.kernels.native import Cover
from tests import oracles
from tests.engine.alone import check_method
from tests.engine.lists import methods_of, uses_cp_sat
from tests.graphs import line_graph
from tests.programs import Problem, random_problem
from tests.seeds import seeded


def test_the_first_set_that_meets_k_stays_however_late_the_solver_is_stopped():
    """Otherwise the set that one worker gives would depend on the clock."""
    G, rng = line_graph(nx.random_regular_graph(3, 120, seed=1)), random.Random(1)
    costs = [rng.randint(50, 99) for _ in G]
    bounds, values = Minimum(list(G), 0, sum(costs) - 1, costs), set()
    bounds.watcher = lambda: bounds.settled and values.add(bounds.value)
    model = covering_model(Cover(oracles.closed_neighbourhoods(G), costs), Budget(workers=1))
    model.minimize(enumerate(costs))
    model.improve(bounds, 10**9)
    assert len(values) == 1


@pytest.mark.parametrize(
    "method", list(filter(uses_cp_sat, methods_of("covering."))), ids=lambda method: method.name
)
@seeded(40, 3000)
def test_costs_whose_sums_are_too_close_for_a_double(method, rngs):
    for rng in rngs:
        small, size = random_problem(rng), 2 ** rng.randint(49, 56)
        costs = [(size + rng.randint(0, 5)) * (-1 if cost < 0 else 1) for cost in small.costs]
        problem = Problem(small.rows, costs, small.conflicts)
        check_method(method, problem.program, costs, problem.optimum, problem.is_valid)


def test_the_progress_of_the_solver_counts_for_the_thread_that_called_it():
    """The portfolio asks that thread what the turn has achieved."""
    rows = oracles.closed_neighbourhoods(nx.cycle_graph(30))
    bounds, model = (
        Minimum(list(range(30)), 0, 20),
        covering_model(Cover(rows, [1] * 30), Budget(workers=1)),
    )
    model.minimize(enumerate([1] * 30))
    model.improve(bounds, 10**9)
    assert bounds.meets_k and bounds.take_progress() >= 1 / 3
