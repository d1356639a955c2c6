"""The greedy solution, annealing and crossover of a cover with conflicts."""

import networkx as nx
import pytest

from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import go_on
from tests.programs import Problem, feasible_problems, random_problem
from tests.seeds import seeded


@seeded(600, 30_000)
def test_the_greedy_solution_is_valid_whatever_the_values(rngs):
    for rng in rngs:
        problem = random_problem(rng)
        for values in (
            [],
            *([rng.uniform(-far, 1 + far) for _ in problem.costs] for far in (0, 9)),
        ):
            found = native.greedy(problem.program, values, go_on)
            assert problem.conflicts if found is None else problem.is_valid(found)


@seeded(400, 20_000)
def test_the_greedy_solution_is_no_worse_than_one_that_it_follows(rngs):
    """Branch and cut ends a branch without free variables by this."""
    for rng, problem in feasible_problems(rngs):
        for chosen in rng.choices(problem.solutions, k=8):
            values = [c in chosen for c in range(len(problem.costs))]
            found = native.greedy(problem.program, values, go_on)
            assert problem.is_valid(found) and problem.cost(found) <= problem.cost(chosen)


@seeded(300, 20_000)
def test_annealing_ends_at_a_solution_after_any_work(rngs):
    for rng, problem in feasible_problems(rngs):
        for seed, work in enumerate([0, 10**4, 10**6]):
            start = rng.choice(problem.solutions)
            found = native.anneal(problem.program, start, seed, work, go_on)
            assert problem.is_valid(found)
            assert found == native.anneal(problem.program, start, seed, work, go_on)


@seeded(400, 20_000)
def test_a_crossover_is_no_worse_than_either_parent(rngs):
    for rng, problem in feasible_problems(rngs):
        for _ in range(8):
            one, other = rng.choices(problem.solutions, k=2)
            child = native.crossover(problem.program, one, other, go_on)
            assert problem.is_valid(child) and set(child) <= {*one, *other}
            assert problem.cost(child) <= min(map(problem.cost, (one, other)))


def test_a_crossover_takes_the_better_side_of_each_group():
    G = nx.disjoint_union(nx.star_graph(2), nx.star_graph(2))
    problem = Problem(oracles.closed_neighbourhoods(G), [1] * 6, G.edges)
    assert sorted(native.crossover(problem.program, [0, 4, 5], [1, 2, 3], go_on)) == [0, 3]


@pytest.mark.parametrize(
    ("start", "error"),
    [([], ValueError), ([0, 1], ValueError), ([0, 0], ValueError), ([2], IndexError)],
)
def test_a_start_that_is_no_solution_is_refused(start, error):
    program = Problem([[0, 1]], [1, 1], [(0, 1)]).program
    with pytest.raises(error):
        native.anneal(program, start, 0, 10**4, go_on)
    with pytest.raises(error):
        native.crossover(program, [0], start, go_on)
