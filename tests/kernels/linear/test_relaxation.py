"""Cuts hold for every solution, and bounds hold for any multipliers."""

import math
from itertools import pairwise

import networkx as nx
import pytest

from nx_clawds.kernels.native import Graph, LinearRelaxation, Program
from tests import oracles
from tests.graphs import atlas, go_on
from tests.programs import Problem, graph_problems, random_problem
from tests.seeds import seeded

FREE = -1
ABSURD = [math.nan, math.inf, -math.inf, -1, 1e300, 2.0**61, 2.0**55, 1e-300, 0]


def inequalities(relaxation, first=0):
    """For each row, the factor of each variable and the least sum."""
    least, starts, variables, factors = relaxation.rows_from(first)
    terms = list(zip(variables, factors, strict=True))
    rows = [terms[start:end] for start, end in pairwise([*starts, len(terms)])]
    assert all(len(dict(row)) == len(row) for row in rows)
    return list(zip(map(dict, rows), least, strict=True))


def random_values(rng, problem):
    points = rng.choice([[0.5], [0, 0.5, 1], [1 / 3, 0.5, 2 / 3], [rng.random() for _ in range(9)]])
    return rng.choices(points, k=len(problem.costs))


def add_cuts(relaxation, values):
    """Returns how many of each kind."""
    return relaxation.add_violated(values, go_on), relaxation.add_halves(values, 50, go_on)


def check_cuts(problem, rng):
    """Rounds of cuts upon cuts. Returns whether each kind was found."""
    relaxation, counts = LinearRelaxation(problem.program), []
    for _ in range(4):
        before, values = relaxation.rows, random_values(rng, problem)
        counts.append(add_cuts(relaxation, values))
        assert relaxation.rows == before + sum(counts[-1])
        for row, least in inequalities(relaxation, before):
            assert sum(factor * values[v] for v, factor in row.items()) < least
            assert all(sum(row.get(v, 0) for v in each) >= least for each in problem.solutions)
        kept, duals = inequalities(relaxation), rng.choices([0, 1], k=relaxation.rows)
        dropped = relaxation.drop_idle(random_values(rng, problem), duals)
        assert inequalities(relaxation) == [row for i, row in enumerate(kept) if i not in dropped]
        assert not any(duals[i] for i in dropped)
    return tuple(map(any, zip(*counts, strict=True)))


@seeded(1, 20)
def test_the_cuts_of_every_small_graph(rngs):
    for rng in rngs:
        found = {check_cuts(each, rng) for G in atlas(6) for each in graph_problems(G, rng)}
        assert (True, True) in found


@seeded(500, 30_000)
def test_the_cuts_of_random_programs(rngs):
    assert (True, True) in {check_cuts(random_problem(rng, 10), rng) for rng in rngs}


def test_a_clique_is_one_cut():
    relaxation = LinearRelaxation(Problem([], [-1] * 4, nx.complete_graph(4).edges).program)
    relaxation.add_violated([0.5, 0.5, 0.5, 0], go_on)
    assert inequalities(relaxation) == [(dict.fromkeys(range(4), -1), -1)]


def test_an_implication():
    """Candidate 3 rules out two of the three coverers."""
    relaxation = LinearRelaxation(Problem([[0, 1, 2]], [1] * 4, [(0, 3), (1, 3)]).program)
    relaxation.add_violated([0.5, 0.5, 0, 0.5], go_on)
    assert inequalities(relaxation, 1) == [({2: 1, 3: -1}, 0)]


@pytest.mark.parametrize("length", [3, 5, 11])
def test_an_odd_cycle_is_half_the_sum_of_its_edges(length):
    relaxation = LinearRelaxation(Problem(nx.cycle_graph(length).edges, [1] * length).program)
    assert add_cuts(relaxation, [0.5] * length) == (0, 1)
    assert inequalities(relaxation, length) == [(dict.fromkeys(range(length), 1), length // 2 + 1)]


def test_an_element_that_was_idle_comes_back_and_a_copy_stays_apart():
    relaxation = LinearRelaxation(Problem([[0, 1]], [1, 1]).program)
    copy = relaxation.copy()
    assert relaxation.drop_idle([1, 1], [0]) == [0] and (relaxation.rows, copy.rows) == (0, 1)
    assert [relaxation.add_violated(x, go_on) for x in ([1, 0], [0, 0], [0, 0])] == [0, 1, 0]
    assert inequalities(relaxation) == inequalities(copy)


def random_duals(rng, problem, count):
    unit, absurd = max(map(abs, problem.costs)) or 1, rng.choice([0, 0, 0.1, 1])
    usual = [0, 0, unit / 3, unit / 2, unit, rng.uniform(0, unit)]
    return [rng.choice(ABSURD if rng.random() < absurd else usual) for _ in range(count)]


def check_multipliers(problem, relaxation, rng):
    """Returns whether they fixed a variable, and whether they refuted the branch."""
    duals = random_duals(rng, problem, relaxation.rows)
    fixed = rng.choices([FREE, 0, 1], [rng.choice([2, 30]), 1, 1], k=len(problem.costs))
    branch = [
        each
        for each in problem.solutions
        if all(state in (FREE, v in each) for v, state in enumerate(fixed))
    ]
    target = problem.cost(branch[0]) + rng.randint(-1, 2) if branch else rng.randint(-9, 9)
    bound, implied = relaxation.bound(duals, fixed, target)
    is_refuted = relaxation.refutes(duals, fixed)
    assert not branch or (bound <= problem.cost(branch[0]) and not is_refuted)
    for v, state in implied:
        assert fixed[v] == FREE
        assert all((v in each) == state for each in branch if problem.cost(each) <= target)
    return bool(implied), is_refuted


@seeded(400, 30_000)
def test_bounds_and_refutations_hold_for_any_multipliers(rngs):
    seen = set()
    for rng in rngs:
        problem = random_problem(rng, 9)
        relaxation = LinearRelaxation(problem.program)
        add_cuts(relaxation, random_values(rng, problem))
        seen.update(check_multipliers(problem, relaxation, rng) for _ in range(12))
    assert seen >= {(True, False), (False, True)}


@pytest.mark.parametrize("cost", [1, 6, 2**53 + 2, 2**58])
def test_the_bound_is_rounded_up_to_a_cost_that_a_solution_can_have(cost):
    relaxation = LinearRelaxation(Problem(nx.cycle_graph(3).edges, [cost] * 3).program)
    assert relaxation.bound([cost / 2] * 3, [FREE] * 3, 2 * cost)[0] == 2 * cost


@pytest.mark.parametrize("dual", [*ABSURD, 2.0**57, 2.0**58, 2.0**59, 2.0**60])
def test_the_largest_costs_do_not_overflow(dual):
    rows = oracles.closed_neighbourhoods(nx.cycle_graph(4))
    problem = Problem(rows, [2**58 - 1, 1 - 2**58, 2**58 - 2, 2**58 - 3])
    relaxation = LinearRelaxation(problem.program)
    assert relaxation.bound([dual] * 4, [FREE] * 4, 0)[0] <= problem.optimum
    assert not relaxation.refutes([dual] * 4, [FREE] * 4)


def test_lists_of_the_wrong_length_are_refused():
    relaxation = LinearRelaxation(Problem([[0, 1]], [1, 1], [(0, 1)]).program)
    for call in (
        lambda: relaxation.bound([], [FREE] * 2, 0),
        lambda: relaxation.refutes([1], [FREE]),
        lambda: relaxation.add_violated([1], go_on),
        lambda: relaxation.add_halves([1], 1, go_on),
        lambda: relaxation.drop_idle([1], [1]),
    ):
        with pytest.raises(ValueError, match="needs"):
            call()


def test_a_recorded_cut_keeps_its_reason_also_in_a_copy():
    triangle = LinearRelaxation(Program([[0, 1], [1, 2], [0, 2]], [1, 1, 1], Graph(0, [])))
    triangle.record()
    copy = triangle.copy()
    assert copy.add_halves([0.5] * 3, 1, go_on) == 1
    assert triangle.reason(3) == ([0, 1, 2], [])
    scale, names, multipliers = copy.in_integers([0, 0, 0, 1], False)
    assert (names, multipliers) == ([3], [scale])


def test_a_record_is_refused_where_cuts_would_lack_a_reason():
    relaxation = LinearRelaxation(Program([[0, 1]], [1, 1], Graph(2, [(0, 1)])))
    with pytest.raises(ValueError, match="not conflicts beside them"):
        relaxation.record()
    with pytest.raises(ValueError, match="not recorded"):
        relaxation.reason(1)
