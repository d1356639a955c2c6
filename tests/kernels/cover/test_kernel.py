"""The reductions of a cover with conflicts, and the search that solves its small parts."""

from itertools import combinations, permutations

import networkx as nx
import pytest
from hypothesis import given, settings

from nx_clawds.kernels.native import Cover, Kernel
from tests import oracles
from tests.graphs import atlas, covering_problems, go_on
from tests.programs import Problem, graph_problems, random_problem, rows_of, tiny_problems
from tests.seeds import seeded

each_length = pytest.mark.parametrize("steps", [0, 3, 10**9], ids=["rules", "cut short", "search"])


def check(problem, steps, rng=None):
    """The optimum is kept, and any solutions of the parts lift. Returns the parts."""
    kernel = Kernel(problem.program, steps, go_on)
    programs = kernel.take_parts()
    parts = list(map(Problem.of, programs))
    is_feasible = kernel.is_feasible and all(part.solutions for part in parts)
    assert is_feasible == bool(problem.solutions), problem
    if is_feasible:
        assert kernel.offset + sum(part.optimum for part in parts) == problem.optimum, problem
        for pick in (min, max, *[rng.choice] * 4) if rng else (min, max):
            check_lift(problem, kernel, parts, pick)
        for program, part in zip(programs, parts, strict=True):
            assert isinstance(program, Cover) == (not part.conflicts and min(part.costs) >= 0)
            assert is_connected(part)
    return parts if is_feasible else []


def check_lift(problem, kernel, parts, pick):
    solution, cost, first = [], kernel.offset, 0
    for part in parts:
        own = part.solutions[pick(range(len(part.solutions)))]
        solution += [first + c for c in own]
        cost, first = cost + part.cost(own), first + len(part.costs)
    lifted = kernel.lift(solution)
    assert problem.is_valid(lifted) and problem.cost(lifted) <= cost, problem


def is_connected(problem):
    G = nx.empty_graph(len(problem.costs))
    for linked in (*problem.rows, *problem.conflicts):
        nx.add_path(G, linked)
    return nx.is_connected(G)


@each_length
def test_every_tiny_program(steps):
    for problem in tiny_problems():
        check(problem, steps)


@each_length
@seeded(1, 20)
def test_every_small_graph(steps, rngs):
    for rng in rngs:
        for problem in (each for G in atlas() for each in graph_problems(G, rng)):
            check(problem, steps, rng)


@each_length
@seeded(2500, 100_000)
def test_random_programs(steps, rngs):
    parts = sum(len(check(random_problem(rng), steps, rng)) for rng in rngs)
    assert (parts == 0) == (steps == 10**9)


@settings(max_examples=200)
@given(covering_problems(12))
def test_no_row_or_column_of_a_reduced_cover_lies_in_another(cover):
    for part in check(Problem(*cover), 0):
        rows, costs, covered = list(map(set, part.rows)), part.costs, part.program.covered
        assert min(map(len, rows)) > 1
        assert not any(one <= other for one, other in permutations(rows, 2))
        for c, rival in permutations(range(len(costs)), 2):
            assert costs[rival] > costs[c] or not set(covered(c)) <= set(covered(rival))


# Two programs on the candidates 0..4 that no rule shrinks, and what each rule takes off them again.
PENTAGON = list(nx.cycle_graph(5).edges)
COVER, INDEPENDENT = (PENTAGON, [4] * 5, []), ([], [-4] * 5, PENTAGON)
RULES = {
    "none on a cover": (COVER, [], [], []),
    "none on an independent set": (INDEPENDENT, [], [], []),
    "an only coverer": (COVER, [[5], [0, 2, 5]], [9], []),
    "an only coverer rules out its conflicts": (COVER, [[5]], [9, -9], [(5, 6), (0, 6)]),
    "equal elements": (COVER, [[0, 1]], [], []),
    "an element that holds another": (COVER, [[0, 1, 3]], [], []),
    "a candidate that covers nothing": (INDEPENDENT, [], [0], [(0, 5), (2, 5)]),
    "a fallback that costs nothing": (COVER, [[0, 2, 5]], [0], [(0, 5)]),
    "a fallback with one element": (INDEPENDENT, [[0, 1, 5]], [1], [(0, 5)]),
    "a gain that outweighs its conflicts": (
        INDEPENDENT,
        [],
        [-6, -3, -3],
        [(5, 6), (5, 7), (0, 6), (2, 7)],
    ),
    "a gain whose conflicts are a clique": (INDEPENDENT, [], [-1], [(0, 5), (1, 5)]),
    "a candidate that a cheaper one replaces": (
        ([[0, 1, 5], *PENTAGON[1:]], [4] * 5, []),
        [],
        [5],
        [],
    ),
    "a candidate that two fallbacks replace": (
        ([[0, 1, 5], *PENTAGON[1:3], [2, 3, 5], [3, 4]], [4] * 5, []),
        [],
        [8],
        [],
    ),
}


@pytest.mark.parametrize("rule", RULES)
def test_each_rule_fires(rule):
    core, *added = RULES[rule]
    problem = Problem(*(own + more for own, more in zip(core, added, strict=True)))
    (part,) = check(problem, 0)
    assert (len(part.rows), len(part.costs), len(part.conflicts)) == tuple(map(len, core))


@pytest.mark.parametrize("order", [63, 64, 65])
def test_the_search_takes_parts_of_up_to_one_word(order):
    cycle = nx.cycle_graph(order)
    problem = Problem(oracles.closed_neighbourhoods(cycle), [1] * order, cycle.edges)
    kernel = Kernel(problem.program, 10**9, go_on)
    if order > 64:
        assert [len(rows_of(part)) for part in kernel.take_parts()] == [order]
    else:
        assert problem.is_valid(kernel.lift([])) and kernel.offset == -(-order // 3)


@pytest.mark.parametrize("size", [2**50, 2**53, 2**56])
def test_a_cost_too_large_to_move_onto_a_clique(size):
    clique = list(combinations(range(5), 2))
    conflicts = [*clique, *((v, 5 + v) for v in range(1, 5)), (5, 6), (6, 7), (7, 8), (8, 9)]
    problem = Problem([], [-size - v % 3 for v in range(10)], conflicts)
    for part in check(problem, 0):
        assert sum(map(abs, part.costs)) <= max(2**53, sum(map(abs, problem.costs)))
