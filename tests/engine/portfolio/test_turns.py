"""The portfolio, with stand-ins for the methods. Its time limits only keep a fault from hanging."""

import threading
import time
from itertools import count

import pytest

from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.threads import Task
from nx_clawds.engine.portfolio.inner import Part, split
from nx_clawds.engine.portfolio.method import Job
from nx_clawds.engine.portfolio.turns import run_portfolio

both_ways = pytest.mark.parametrize("workers", [1, 2])


def idle(bounds, budget, effort):
    time.sleep(0.001)


def at_effort(least, action):
    """A method that does nothing until its turn is long enough."""

    def method(bounds, budget, effort):
        if effort >= least:
            action(bounds)
        time.sleep(0.001)

    return method


def run(search, solver, workers, time_limit=60):
    bounds = Minimum([0, 1, 2], 0)
    jobs = [Job(search, bounds), Job(solver, bounds, uses_solver=True)]
    run_portfolio(jobs, bounds, Budget(time_limit, workers=workers))
    return bounds


def solve(bounds):
    bounds.offer_optimum([1])


@both_ways
def test_either_kind_of_method_can_win_alone(workers):
    assert run(at_effort(500, solve), idle, workers).best == [1]
    assert run(idle, at_effort(500, solve), workers).best == [1]


@both_ways
def test_one_method_finds_the_set_and_another_the_proof(workers):
    finder = at_effort(5, lambda bounds: bounds.offer([2]))
    bounds = run(finder, at_effort(50, lambda bounds: bounds.prove(1)), workers)
    assert bounds.settled and bounds.best == [2]


@both_ways
def test_an_easy_problem_never_reaches_a_solver(workers):
    solver = at_effort(0, lambda _: pytest.fail("a solver ran"))
    assert run(at_effort(0, solve), solver, workers).settled


def test_one_worker_takes_turns_in_the_callers_thread():
    threads = set()

    def note(bounds, budget, effort):
        threads.add((threading.get_ident(), budget.workers))
        at_effort(100, solve)(bounds, budget, effort)

    run(note, note, workers=1)
    assert threads == {(threading.get_ident(), 1)}


@pytest.mark.parametrize("solver_wins", [False, True])
def test_with_two_workers_the_winner_ends_the_others_turn(solver_wins):
    is_stuck = threading.Event()

    def stuck(bounds, budget, effort):
        while effort > 10:
            is_stuck.set()
            budget.check()
            time.sleep(0.001)

    winner = at_effort(0, lambda bounds: is_stuck.is_set() and solve(bounds))
    methods = (stuck, winner) if solver_wins else (winner, stuck)
    assert run(*methods, workers=2).settled


@both_ways
def test_every_part_is_settled(workers):
    whole = Minimum(list(range(6)), 0)
    parts = [Part([2 * i, 2 * i + 1], [0, 1], 0) for i in range(3)]
    split(whole, [], parts)
    jobs = [Job(at_effort(10**i, solve), part, uses_solver=i == 1) for i, part in enumerate(parts)]
    run_portfolio(jobs, whole, Budget(60, workers=workers))
    assert whole.settled and sorted(whole.best) == [1, 3, 5]


@both_ways
def test_the_time_limit_ends_the_portfolio_and_its_threads(workers):
    before = set(threading.enumerate())
    with pytest.raises(OutOfTime):
        run(idle, idle, workers, time_limit=0.1)
    assert set(threading.enumerate()) <= before


@both_ways
@pytest.mark.parametrize("error", [ZeroDivisionError, KeyboardInterrupt])
def test_an_error_in_any_method_reaches_the_caller(workers, error):
    def fail(_):
        raise error

    for methods in ((at_effort(10, fail), idle), (idle, at_effort(10, fail))):
        with pytest.raises(error):
            run(*methods, workers)


def favourite_of(threads, then):
    """A favourite that waits in each thread, until so many are in it at once."""
    meeting = threading.Barrier(threads)
    turns = count()

    def method(bounds, budget, effort):
        if next(turns):
            meeting.wait(60)
            then(bounds, budget)
        return True

    return method


def wait(budget):
    while True:
        budget.check()
        time.sleep(0.001)


def in_main_thread():
    return threading.current_thread() is threading.main_thread()


@pytest.mark.parametrize("workers", [1, 2, 4])
def test_a_favourite_gets_every_worker_and_no_more(workers):
    before, threads = set(threading.enumerate()), set()

    def note(bounds, budget):
        threads.add((threading.get_ident(), budget.workers))
        solve(bounds)

    assert run(favourite_of(workers, note), idle, workers).settled
    assert [share for _, share in threads] == [1] * workers
    assert set(threading.enumerate()) <= before


@pytest.mark.parametrize("main_wins", [False, True])
def test_any_thread_of_the_favourite_ends_the_turn_of_the_others(main_wins):
    def finish(bounds, budget):
        return solve(bounds) if in_main_thread() == main_wins else wait(budget)

    assert run(favourite_of(3, finish), idle, workers=3).settled


def test_an_error_in_a_thread_of_the_favourite_reaches_the_caller():
    before = set(threading.enumerate())
    method = favourite_of(2, lambda bounds, budget: wait(budget) if in_main_thread() else 1 / 0)
    with pytest.raises(ZeroDivisionError):
        run(method, idle, workers=2)
    assert set(threading.enumerate()) <= before


def test_the_time_limit_ends_the_threads_of_the_favourite():
    before = set(threading.enumerate())
    with pytest.raises(OutOfTime):
        run(lambda *arguments: idle(*arguments) or True, idle, workers=3, time_limit=0.1)
    assert set(threading.enumerate()) <= before


@both_ways
def test_a_favourite_that_never_ends_does_not_shut_the_solver_out(workers):
    assert run(lambda *arguments: idle(*arguments) or True, at_effort(5, solve), workers).settled


def test_a_favourite_that_gives_up_its_claim_leaves_the_cores_to_the_solver():
    claims, places = iter([True]), []

    def search(bounds, budget, effort):
        time.sleep(0.001)
        return next(claims, False)

    run(search, at_effort(0, lambda bounds: places.append(in_main_thread()) or solve(bounds)), 2)
    assert places == [False]


def test_without_threads_all_turns_are_the_callers(monkeypatch):
    monkeypatch.setattr(Task, "start", lambda task: False)
    assert run(idle, at_effort(5, solve), workers=2).settled
    assert run(favourite_of(1, lambda bounds, budget: solve(bounds)), idle, workers=2).settled


def test_a_last_round_ends_it_unsettled():
    bounds, efforts = Minimum([0], 0), []
    run_portfolio(
        [Job(lambda *arguments: efforts.append(arguments[2]), bounds)], bounds, Budget(), 5
    )
    assert efforts == sorted(efforts) and efforts[0] < efforts[-1] <= 5 and not bounds.settled
