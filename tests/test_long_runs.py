"""Time limits, threads and progress.

No test here measures speed. A call that does not stop would run for hours, so the waits are long.
"""

import pickle
import re
import threading
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from functools import cache, partial
from itertools import count

import networkx as nx
import pytest

from nx_clawds import (
    ClawFoundError,
    TimeLimitExceeded,
    claw_free_dominating_set,
    claw_free_independent_set,
    maximum_clique,
    minimum_dominating_set,
    minimum_maximal_matching,
    t_claw_free_clique,
)
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import covering, matching
from nx_clawds.kernels.native import Cover
from tests import oracles
from tests.graphs import hard_line_graph, hard_root, inner, line_graph, shuffled

PATIENCE = 60


def in_time(call):
    """The result of a call that must not hang."""
    outcome = Future()

    def run():
        try:
            outcome.set_result(call())
        except Exception as error:
            outcome.set_exception(error)

    threading.Thread(target=run, daemon=True).start()
    return outcome.result(PATIENCE)


def stopped(solver, G, *arguments, **keywords):
    with pytest.raises(TimeLimitExceeded) as caught:
        in_time(partial(solver, G, *arguments, **keywords))
    return caught.value


@cache
def long_cycle():
    return shuffled(nx.cycle_graph(60_000))


@cache
def hard_for_cliques():
    return nx.gnp_random_graph(500, 0.9, seed=1)


@pytest.mark.parametrize(("time_limit", "workers"), [(0, 1), (0.5, 1), (0.5, 2)])
@pytest.mark.parametrize("k", [None, 125])
def test_a_hard_minimum_leaves_a_set_and_a_bound(time_limit, workers, k):
    """An edge touches 9 of the 1,000, so 112 are needed, and a maximal matching has at most 200."""
    for solver, G, is_valid in (
        (claw_free_dominating_set, nx.line_graph(hard_root()), oracles.is_maximal_independent),
        (minimum_maximal_matching, hard_root(), oracles.is_maximal_matching),
    ):
        error = stopped(solver, G, k, time_limit=time_limit, workers=workers)
        assert is_valid(G, error.best) and 0 < error.bound < len(error.best) <= 200
        assert vars(pickle.loads(pickle.dumps(error))) == vars(error)


def test_a_hard_clique_leaves_a_set_and_a_bound_in_the_callers_weights():
    G = hard_for_cliques().copy()
    nx.set_node_attributes(G, {v: 1000.5 + v % 2 for v in G}, "w")
    error = stopped(maximum_clique, G, weight="w", time_limit=0.1)
    assert oracles.is_clique(G, error.best)
    assert sum(G.nodes[v]["w"] for v in error.best) < error.bound < 1002 * len(G)


def test_a_hard_check_for_claws_stops():
    G = nx.complement(hard_for_cliques())
    G.add_edges_from((500, v) for v in range(500))
    error = stopped(t_claw_free_clique, G, t=70, time_limit=0.1)
    assert oracles.is_clique(G, error.best) and len(error.best) <= error.bound


@pytest.mark.parametrize(
    ("solver", "is_valid", "optimum"),
    [
        (claw_free_dominating_set, oracles.is_maximal_independent, 20_000),
        (claw_free_independent_set, oracles.is_independent, 30_000),
        (minimum_maximal_matching, oracles.is_maximal_matching, 20_000),
        (t_claw_free_clique, oracles.is_clique, 2),
    ],
)
def test_no_time_at_all_on_a_large_graph(solver, is_valid, optimum):
    G = long_cycle()
    error = stopped(solver, G, time_limit=0)
    low, high = sorted([len(error.best), error.bound])
    assert is_valid(G, error.best) and low <= optimum <= high


@pytest.mark.parametrize("time_limit", [None, PATIENCE / 2])
def test_settled_bounds_end_a_step_that_would_run_for_minutes(time_limit):
    G = nx.barbell_graph(1000, 0)
    found = in_time(partial(minimum_dominating_set, G, kind="total", time_limit=time_limit))
    assert found == {999, 1000}


@pytest.mark.parametrize(
    ("solver", "k"),
    [(claw_free_dominating_set, 100), (claw_free_independent_set, 1), (t_claw_free_clique, 1)],
)
def test_a_claw_is_found_even_if_the_first_bounds_are_settled(solver, k):
    with pytest.raises(ClawFoundError):
        solver(nx.star_graph(100), k)


def ending_at(check_number, call):
    """The error of a call whose budget ends at a given check; None if it needs fewer checks."""
    checks = count()

    def check(budget):
        if next(checks) >= check_number:
            raise OutOfTime

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Budget, "check", check)
        try:
            call()
        except TimeLimitExceeded as error:
            return error
    return None


@pytest.mark.parametrize(
    ("solver", "G", "is_valid", "optimum"),
    [
        (
            claw_free_dominating_set,
            line_graph(nx.disjoint_union(nx.grid_2d_graph(7, 7), nx.grid_2d_graph(8, 8))),
            oracles.is_maximal_independent,
            17 + 22,
        ),
        (
            minimum_maximal_matching,
            nx.disjoint_union_all([nx.grid_2d_graph(8, 8), nx.path_graph(4), nx.complete_graph(9)]),
            oracles.is_maximal_matching,
            22 + 1 + 4,
        ),
        (claw_free_independent_set, shuffled(nx.cycle_graph(99)), oracles.is_independent, 49),
    ],
    ids=["domination", "matching", "independence"],
)
def test_the_set_and_the_bound_hold_in_whichever_phase_time_runs_out(solver, G, is_valid, optimum):
    check_number = 0
    while error := ending_at(check_number, partial(solver, G, workers=1)):
        low, high = sorted([len(error.best), error.bound])
        assert is_valid(G, error.best) and low <= optimum <= high
        check_number += 1 + check_number // 2
    assert check_number > 0


def hard_jobs(method):
    """One method of the engine on the hard graph, and its bounds."""
    cover = Cover(oracles.closed_neighbourhoods(hard_line_graph()), [1] * 1000)
    instance = cover if method in covering.METHODS else inner(hard_root())
    bounds = Minimum(list(range(1000)), 112)
    return start_jobs([method], instance, bounds), bounds


@pytest.mark.parametrize("method", [*covering.METHODS, *matching.METHODS], ids=lambda m: m.name)
def test_each_method_stops_in_the_middle_of_a_long_turn(method, monkeypatch):
    monkeypatch.setattr(tuning, "FIRST_TURN", 10**14)
    jobs, bounds = hard_jobs(method)
    with suppress(OutOfTime):  # a method may also give up at once
        in_time(lambda: run_portfolio(jobs, bounds, Budget(0.3, workers=2)))
    assert oracles.dominates(hard_line_graph(), bounds.best) and not bounds.settled


def test_calls_from_several_threads_on_shared_graphs():
    H = nx.grid_2d_graph(8, 8)
    G = nx.line_graph(H)
    calls = [
        (partial(claw_free_dominating_set, G), 22),
        (partial(minimum_maximal_matching, H), 22),
        (partial(claw_free_independent_set, G), 32),
        (partial(t_claw_free_clique, G), 4),
    ] * 3
    with ThreadPoolExecutor(6) as pool:
        hard = pool.submit(claw_free_dominating_set, hard_line_graph(), time_limit=0.3)
        results = [(pool.submit(call), size) for call, size in calls]
        assert all(len(result.result()) == size for result, size in results)
        assert isinstance(hard.exception(), TimeLimitExceeded)


@pytest.mark.parametrize("k", [None, 24])
def test_one_worker_always_gives_the_same_set(k):
    H = nx.random_regular_graph(3, 74, seed=1)
    for solver, G in ((claw_free_dominating_set, line_graph(H)), (minimum_maximal_matching, H)):
        with ThreadPoolExecutor(3) as pool:
            first, *others = pool.map(partial(solver, k=k, workers=1), [G] * 3)
        assert first and others == [first, first]


@pytest.mark.parametrize(
    ("solver", "size"),
    [
        (claw_free_dominating_set, 3),
        (claw_free_independent_set, 4),
        (minimum_maximal_matching, 3),
        (t_claw_free_clique, 2),
        (maximum_clique, 2),
    ],
)
def test_progress_ends_with_both_bounds_equal(solver, size, capsys):
    assert len(solver(nx.cycle_graph(9))) == size
    assert capsys.readouterr() == ("", "")
    assert len(solver(nx.cycle_graph(9), progress=True)) == size
    output, errors = capsys.readouterr()
    assert output == "" and f"best {size}, bound {size} " in errors.split("\r")[-1]
    assert errors.endswith("\n")


def test_progress_ends_with_the_bounds_of_the_time_limit(capsys):
    error = stopped(claw_free_dominating_set, hard_line_graph(), time_limit=0.2, progress=True)
    errors = capsys.readouterr().err
    best, bound = map(int, re.findall(r"best (\d+), bound (\d+)", errors)[-1])
    assert bound <= error.bound < len(error.best) <= best and errors.endswith("\n")
