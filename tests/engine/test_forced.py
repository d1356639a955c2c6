"""Each method of each list, forced: from no bounds at all, and behind its public function."""

import logging
import math
import random
from functools import cache, partial

import networkx as nx
import pytest

import nx_clawds
from nx_clawds.core.bounds import Maximum, Minimum
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.method import Method, start_jobs, without
from nx_clawds.engine.problems.kinds import KINDS
from nx_clawds.engine.problems.question import Question
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, LinearRelaxation
from tests import kinds, oracles
from tests.engine.alone import (
    A_WHILE,
    check_answer,
    questions,
    run_alone,
    watch,
    watched,
    without_kernelization,
)
from tests.engine.lists import DEFINED, LISTS, complete, methods_of, only
from tests.graphs import claw_free_atlas, connected_graph, inner, line_graph, shuffled
from tests.programs import Problem, random_problem, random_rows
from tests.seeds import random_weights, seeded

pytestmark = pytest.mark.usefixtures("no_one_word_search")

# Each case gives: a maker of the input, the costs, the test of a set, and the direction.


def cover(rng):
    rows, costs = random_rows(rng, 10), random_weights(rng, 10)
    return lambda: Cover(rows, costs), costs, partial(oracles.covers, rows), Minimum


def shaped_cover(kind, density, rng):
    G, rows, costs = connected_graph(rng, 9, density), random_rows(rng, 9), random_weights(rng, 9)

    def is_valid(chosen):
        return oracles.covers(rows, chosen) and kinds.SHAPES[kind](G, chosen)

    return lambda: ShapedCover(inner(G), Cover(rows, costs)), costs, is_valid, Minimum


def vertex_cover(rng):
    G, costs = connected_graph(rng, 10, rng.uniform(0, 0.6)), random_weights(rng, 10)
    make = partial(native.vertex_cover, inner(G), costs)
    return make, costs, partial(oracles.covers, G.edges), Minimum


def program(make, rng):
    problem = random_problem(rng, 10)
    return lambda: make(problem.program), problem.costs, problem.is_valid, Minimum


def independent_set(rng):
    G, weights = connected_graph(rng, 10, rng.uniform(0, 0.6)), random_weights(rng, 10)
    problem = Problem([], [-max(weight, 1) for weight in weights], G.edges)
    return lambda: problem.program, problem.costs, problem.is_valid, Minimum


def total_domination_of_a_line_graph(rng):
    G = shuffled(line_graph(connected_graph(rng, 7, 0.2)))
    question = Question(graph := inner(G), graph, 1, range(len(G)), range(len(G)))
    return lambda: question, [1] * len(G), kinds.judge(G, "total"), Minimum


def clique(rng):
    G = nx.gnp_random_graph(10, rng.uniform(0.3, 0.9), seed=rng)
    return lambda: inner(G), random_weights(rng, 10), partial(oracles.is_clique, G), Maximum


def claw_free_domination(rng):
    G = shuffled(rng.choice(claw_free_atlas()[20:]), rng.random())
    return lambda: inner(G), [1] * len(G), partial(oracles.dominates, G), Minimum


def edge_domination(rng):
    G = nx.random_labeled_tree(n := rng.randint(5, 9), seed=rng)
    G.add_edges_from(nx.gnm_random_graph(n, 4, seed=rng).edges)
    is_valid = partial(oracles.dominates_edges, inner(G).edges())
    return lambda: inner(G), [1] * G.size(), is_valid, Minimum


def weighted_matching(rng):
    graph = inner(connected_graph(rng, 7, 0.1))

    def is_valid(chosen):
        return oracles.is_maximal_matching(
            nx.Graph(graph.edges()), [graph.edges()[e] for e in chosen]
        )

    return lambda: graph, random_weights(rng, graph.size), is_valid, Minimum


CASES = {
    "clique.METHODS": clique,
    "connected_cover.METHODS": partial(shaped_cover, "connected", 0.05),
    "covering.CONFLICT_METHODS": partial(program, lambda program: program),
    "covering.METHODS": cover,
    "domination.DECISION_METHODS": claw_free_domination,
    "independent_set.COVERING_METHODS": vertex_cover,
    "independent_set.METHODS": independent_set,
    "kinds.clique.METHODS": partial(shaped_cover, "clique", 0.7),
    "kinds.independent.METHODS": partial(shaped_cover, "independent", 0),
    "kinds.total.SHORTCUTS": total_domination_of_a_line_graph,
    "matching.METHODS": edge_domination,
    "methods.linear.lagrangian.FOLLOWERS": partial(program, LinearRelaxation),
    "weighted_matching.METHODS": weighted_matching,
}


def test_every_method_is_in_a_list_and_every_list_has_a_case():
    listed = [method for methods in LISTS.values() for method in methods]
    assert DEFINED and [name for name, method in DEFINED.items() if method not in listed] == []
    assert sorted(CASES) == sorted(LISTS)
    assert all(kind.methods in LISTS.values() for kind in KINDS.values())


def check_alone(method, make, costs, is_valid, direction):
    """Returns whether the method moved a bound. One that proves nothing gets the worst set."""
    sets = filter(is_valid, map(list, oracles.subsets(range(len(costs)))))
    sets = sorted(sets, key=lambda chosen: direction.sign * oracles.weigh(costs, chosen))
    optimum, has_moved = oracles.weigh(costs, sets[0]) if sets else None, False
    for k in questions(optimum):
        if direction is Maximum:
            bounds = watch(Maximum([], sum(costs), k, costs), optimum, is_valid)
        else:
            bounds = watched(costs, optimum, is_valid, k)
        if sets and not complete([method]):
            bounds.offer(sets[-1])
        before = bounds.bound, bounds.value
        run_alone(method, make(), bounds, math.inf if complete([method]) else A_WHILE)
        if bounds.settled or complete([method]):
            check_answer(bounds, optimum)
        has_moved |= before != (bounds.bound, bounds.value)
    return has_moved


@pytest.mark.parametrize(
    ("name", "method"),
    [
        pytest.param(name, method, id=f"{name}[{place}] {method.name}")
        for name, methods in LISTS.items()
        for place, method in enumerate(methods)
    ],
)
@seeded(10, 300)
def test_each_method_alone_from_no_bounds(name, method, rngs):
    with without_kernelization():
        moved = [check_alone(method, *CASES[name](rng)) for rng in rngs]
    assert sum(moved) > (len(moved) / 2 if complete([method]) else 0)


# Behind the public functions, on graphs that no shortcut, first bound or reduction settles.
# Each question gives a call, the test of its set, the weights and the optimum.


def weighted_regular_graph(degree, n, seed):
    rng = random.Random(seed)
    weights = [rng.randint(8, 11) for _ in range(n)]
    return kinds.with_weights(shuffled(nx.random_regular_graph(degree, n, seed)), weights), weights


@cache
def domination_question(kind, seed):
    degree, n = {"clique": (16, 36), "connected": (4, 14)}.get(kind, (4, 26))
    G, weights = weighted_regular_graph(degree, n, seed)
    if kind == "connected":
        optimum = kinds.optimum(G, kind, 1, weights)
    else:
        conflicts = {"independent": G.edges, "clique": nx.non_edges(G)}.get(kind, ())
        optimum = oracles.cheapest_by_cp_sat(weights, kinds.balls(G, 1, kind), conflicts)
    call = partial(nx_clawds.minimum_dominating_set, G, kind=kind, weight="w")
    return call, kinds.judge(G, kind), partial(oracles.weigh, weights), optimum


@cache
def independence_question(seed):
    G, weights = weighted_regular_graph(6, 30, seed)
    call = partial(nx_clawds.maximum_independent_set, G, weight="w")
    optimum = oracles.heaviest_independent_weight(G, weights)
    return call, partial(oracles.is_independent, G), partial(oracles.weigh, weights), optimum


@cache
def matching_question(seed):
    G = nx.random_regular_graph(3, 22, seed)
    optimum = oracles.cheapest_by_cp_sat([1] * G.size(), oracles.edge_neighbourhoods(G))
    call = partial(nx_clawds.minimum_maximal_matching, G)
    return call, partial(oracles.is_maximal_matching, G), len, optimum


QUESTIONS = {
    "plain": (partial(domination_question, "plain"), ["covering.METHODS"]),
    "total": (partial(domination_question, "total"), ["covering.METHODS"]),
    "independent": (
        partial(domination_question, "independent"),
        ["kinds.independent.", "covering.CONFLICT"],
    ),
    "connected": (partial(domination_question, "connected"), ["connected_cover."]),
    "clique": (partial(domination_question, "clique"), ["kinds.clique."]),
    "independent set": (independence_question, ["independent_set."]),
    "matching": (matching_question, ["matching.", "covering."]),
}


@pytest.mark.parametrize(
    ("question", "method"),
    [
        pytest.param(question, method, id=f"{name}: {method.name}")
        for name, (question, lists) in QUESTIONS.items()
        for method in complete(methods_of(*lists))
    ],
)
@pytest.mark.parametrize("workers", [1, 2])
def test_each_method_as_the_only_one_of_a_public_function(question, method, workers, caplog):
    caplog.set_level(logging.DEBUG, "nx_clawds")
    for seed in range(2):
        call, is_valid, weigh, optimum = question(seed)
        with only(method):
            found = call(workers=workers, time_limit=60)
        assert is_valid(found) and weigh(found) == optimum
    turns = [text.partition(": work")[0] for text in caplog.messages if ": work" in text]
    names = {turn.partition(" > ")[0] for turn in turns}
    assert names & {each.name for each in methods_of("")} == {method.name}


def test_a_method_is_off_just_inside_the_block():
    methods = [Method(name, lambda instance: None) for name in "ab"]

    def names():
        return [job.name for job in start_jobs(methods, None, Minimum([0], 0))]

    with without("a"):
        with pytest.raises(ZeroDivisionError), without("ab"):
            assert names() == []
            raise ZeroDivisionError
        assert names() == ["b"]
    assert names() == ["a", "b"]
