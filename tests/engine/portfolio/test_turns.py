"""The portfolio, with stand-ins for the methods. Its time limits only keep a fault from hanging."""

import math
import threading
import time
from collections import Counter
from itertools import count, repeat

import pytest

from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.threads import Task
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Part, Relaxed, split
from nx_clawds.engine.portfolio.method import Fork, Job, Turn, deferred, on_all_cores
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.portfolio.work import add_work

both_ways = pytest.mark.parametrize("workers", [1, 2])
#: A turn that is worth a thread, and beside which the overhead is nothing.
LONG = 100 * max(tuning.THREAD_WORK, tuning.TURN_OVERHEAD)


@pytest.fixture(autouse=True)
def no_thread_is_left():
    before = set(threading.enumerate())
    yield
    assert set(threading.enumerate()) <= before


def doing(action, turn=None):
    """A method that does the same in each turn."""

    def method(bounds, budget):
        while True:
            yield turn or Turn(LONG)
            action(bounds, budget)

    return method


def after(turns, action):
    """A method that idles for so many turns, acts once, and ends."""

    def method(bounds, budget):
        yield from repeat(Turn(LONG), turns)
        action(bounds, budget)

    return method


def solve(bounds, budget):
    bounds.offer_optimum([1])


def wait(bounds, budget):
    while True:
        budget.check()
        time.sleep(0.001)


idle = doing(lambda bounds, budget: None)


def run(*methods, workers=1, time_limit=60, bounds=None):
    bounds = bounds or Minimum([0, 1, 2], 0)
    jobs = [Job("", bounds, method) for method in methods]
    run_portfolio(jobs, bounds, Budget(time_limit, workers=workers))
    return bounds


def in_main_thread():
    return threading.current_thread() is threading.main_thread()


@both_ways
def test_any_method_can_win_alone(workers):
    assert run(after(50, solve), idle, workers=workers).best == [1]
    assert run(idle, after(50, solve), workers=workers).best == [1]


@both_ways
def test_one_method_finds_the_set_and_another_the_proof(workers):
    finder = after(5, lambda bounds, _: bounds.offer([2]))
    bounds = run(finder, after(50, lambda bounds, _: bounds.prove(1)), workers=workers)
    assert bounds.settled and bounds.best == [2]


@both_ways
def test_it_ends_unsettled_once_all_methods_have_ended(workers):
    ended = []
    methods = [after(turns, lambda *_: ended.append(1)) for turns in (0, 3, 9)]
    assert not run(*methods, workers=workers).settled and len(ended) == 3


@both_ways
def test_every_part_is_settled(workers):
    whole = Minimum(list(range(6)), 0)
    parts = [Part([2 * i, 2 * i + 1], [0, 1], 0) for i in range(3)]
    split(whole, [], parts)
    jobs = [
        Job("", part, each) for i, part in enumerate(parts) for each in (idle, after(9**i, solve))
    ]
    run_portfolio(jobs, whole, Budget(60, workers=workers))
    assert whole.settled and sorted(whole.best) == [1, 3, 5]


# Shares


def turns_taken(total=3000, **methods):
    """The names in the order of their turns. Each method is a turn, and what it does in it."""
    bounds, names = Minimum([0], 0, weights=[10**9]), []

    def counted(name, turn, action=lambda bounds: None):
        def step(bounds, budget):
            names.append(name)
            action(bounds)
            if len(names) == total:
                bounds.prove(bounds.value)

        return doing(step, turn)

    run(*(counted(name, *method) for name, method in methods.items()), bounds=bounds)
    return names


def raise_bound(bounds):
    bounds.prove(bounds.bound + 1 + (bounds.value - bounds.bound) // 500)


def test_idle_methods_get_equal_work_whatever_their_turns():
    counts = Counter(turns_taken(short=[Turn(LONG)], long=[Turn(10 * LONG)]))
    assert counts["short"] == pytest.approx(10 * counts["long"], rel=0.1)


def test_work_that_a_method_did_not_announce_is_charged_too():
    hidden = [Turn(0), lambda _: add_work(10 * LONG)]
    counts = Counter(turns_taken(honest=[Turn(LONG)], hidden=hidden))
    assert counts["honest"] == pytest.approx(10 * counts["hidden"], rel=0.1)


@pytest.mark.parametrize(
    "favourite", [[Turn(LONG), raise_bound], [Turn(LONG, remaining=LONG)]], ids=["bound", "tree"]
)
def test_progress_gets_more_but_the_others_keep_a_share(favourite):
    counts = Counter(turns_taken(idle=[Turn(LONG)], favourite=favourite)[1500:])
    assert 1.5 * counts["idle"] < counts["favourite"] <= 1.1 * tuning.FAVOUR * counts["idle"]


def test_a_search_that_cannot_finish_gets_less_but_not_nothing():
    counts = Counter(turns_taken(idle=[Turn(LONG)], hopeless=[Turn(LONG, remaining=1e40)]))
    assert 0 < 1.5 * counts["hopeless"] < counts["idle"]


def test_a_costly_turn_waits_for_the_others_but_is_not_starved():
    names = turns_taken(
        int(30 * tuning.FAVOUR), cheap=[Turn(LONG), raise_bound], costly=[Turn(20 * LONG)]
    )
    assert names.index("costly") >= 19


def test_one_worker_takes_the_same_turns_each_time_in_the_callers_thread():
    def step(bounds):
        assert in_main_thread()
        raise_bound(bounds)

    methods = {"a": [Turn(3 * LONG), step], "b": [Turn(LONG, 999 * LONG)], "c": [Turn(LONG // 2)]}
    assert turns_taken(**methods) == turns_taken(**methods)


# Forks


@both_ways
def test_a_fork_wakes_once_its_jobs_have_ended(workers):
    events = []

    def parent(bounds, budget):
        yield Fork([])
        yield Fork([Job("", bounds, after(n, lambda *_: events.append("child"))) for n in (2, 7)])
        events.append("parent")

    run(parent, workers=workers)
    assert events == ["child", "child", "parent"]


def test_a_fork_wakes_after_its_work_and_its_jobs_end_with_it():
    steps, seen = [], []

    def parent(bounds, budget):
        child = Job("", bounds, doing(lambda *_: steps.append(1)))
        yield Fork(deferred(lambda *_: [child], tuning.FIRST_TURN, bounds, budget), 10 * LONG)
        seen.append(len(steps))
        yield Fork([], 10 * LONG)
        seen.append(len(steps))

    assert not run(parent).settled
    assert seen == pytest.approx([10, 20], abs=2) and len(steps) == seen[-1]


@both_ways
def test_a_fork_wakes_once_its_inner_problem_is_settled(workers):
    def parent(bounds, budget):
        relaxed = Relaxed(bounds, [0, 1], 0)
        jobs = [Job("", bounds, idle), Job("", relaxed, after(5, solve))]
        yield Fork(jobs, until=relaxed)
        assert bounds.bound == 1
        bounds.offer([2])

    assert run(parent, workers=workers).best == [2]


# Threads


def together(threads, action):
    """A search on all cores, which acts once so many threads are in it at the same time."""
    meeting = threading.Barrier(threads)

    def meet(bounds, budget):
        meeting.wait(60)
        action(bounds, budget)

    return lambda bounds, budget: iter([on_all_cores(doing(meet), bounds)])


@pytest.mark.parametrize("workers", [1, 2, 4])
def test_a_shared_search_gets_every_worker(workers):
    threads = set()

    def note(bounds, budget):
        threads.add((threading.get_ident(), budget.workers))
        solve(bounds, budget)

    assert run(together(workers, note), idle, workers=workers).settled
    assert [cores for _, cores in threads] == [1] * workers


@pytest.mark.parametrize("workers", [1, 2, 3])
def test_no_more_cores_compute_than_there_are_workers(workers):
    busy, totals, serial = {}, [], count()

    def compute(bounds, budget):
        busy[key := next(serial)] = budget.workers
        totals.append(sum(busy.copy().values()))
        time.sleep(0.0005)
        del busy[key]
        if key >= 200:
            solve(bounds, budget)

    greedy = doing(compute, Turn(LONG, wants_cores=True))
    run(greedy, greedy, *[after(n, compute) for n in range(9)], workers=workers)
    assert max(totals) == workers


def test_a_lone_step_that_wants_cores_gets_them_all():
    cores = []
    step = doing(
        lambda *both: cores.append(both[1].workers) or solve(*both), Turn(LONG, math.inf, True)
    )
    assert run(step, workers=3).settled and cores == [3]


@pytest.mark.parametrize("main_wins", [False, True])
def test_any_thread_ends_the_turns_of_the_others(main_wins):
    def finish(bounds, budget):
        (solve if in_main_thread() == main_wins else wait)(bounds, budget)

    assert run(together(3, finish), workers=3).settled


@pytest.mark.parametrize("in_main", [False, True])
@pytest.mark.parametrize("error", [ZeroDivisionError, KeyboardInterrupt])
def test_an_error_in_any_thread_reaches_the_caller(in_main, error):
    def fail(bounds, budget):
        if in_main_thread() == in_main:
            raise error
        wait(bounds, budget)

    with pytest.raises(error):
        run(together(2, fail), workers=2)


@pytest.mark.parametrize("workers", [1, 3])
@pytest.mark.parametrize("method", [idle, doing(wait)], ids=["between turns", "in a turn"])
def test_the_time_limit_ends_it(method, workers):
    with pytest.raises(OutOfTime):
        run(method, method, workers=workers, time_limit=0.05)


def test_without_threads_all_turns_are_the_callers(monkeypatch):
    monkeypatch.setattr(Task, "start", lambda task: False)
    assert run(idle, after(5, solve), workers=2).settled
    assert run(together(1, solve), idle, workers=2).settled


def test_cheap_turns_start_no_thread(monkeypatch):
    monkeypatch.setattr(Task, "start", lambda task: pytest.fail("a thread was started"))
    assert run(doing(solve, Turn(1)), idle, workers=2).settled
