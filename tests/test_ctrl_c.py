"""Ctrl-C ends every search, wherever it lands, and the next call works."""

import os
import signal
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count

import networkx as nx
import pytest

import nx_clawds
from nx_clawds import minimum_dominating_set
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.engine.portfolio.method import Job, Turn
from nx_clawds.engine.portfolio.turns import run_portfolio
from tests.fresh import run_python
from tests.kinds import KINDS, hard_graph

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")


@pytest.fixture(autouse=True)
def usual_handler():
    """A background job starts with Ctrl-C ignored. Every call must put the handler back."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield
    assert signal.signal(signal.SIGINT, before) is signal.default_int_handler


def press():
    signal.raise_signal(signal.SIGINT)


def press_in_a_finalizer():
    class Garbage:
        def __del__(self):
            press()

    Garbage()


def press_in_a_careless_library():
    with suppress(KeyboardInterrupt):
        press()


each_place = pytest.mark.parametrize(
    "ctrl_c", [press, press_in_a_finalizer, press_in_a_careless_library]
)


def on_reading(action):
    """A cycle that calls ``action`` from inside the search that reads it."""

    class Graph(nx.Graph):
        def adjacency(self):
            action()
            return super().adjacency()

    return nx.cycle_graph(9, Graph)


@each_place
@pytest.mark.parametrize(
    "name",
    [
        "claw_free_dominating_set",
        "claw_free_independent_set",
        "claw_free_packs",
        "find_claw",
        "is_claw_free",
        "maximum_clique",
        "maximum_independent_set",
        "minimum_dominating_set",
        "minimum_maximal_matching",
        "t_claw_free_clique",
    ],
)
def test_no_search_loses_it(name, ctrl_c):
    search = getattr(nx_clawds, name)
    expected = search(nx.cycle_graph(9))
    with pytest.raises(KeyboardInterrupt):
        search(on_reading(ctrl_c))
    assert search(nx.cycle_graph(9)) == expected


@each_place
def test_the_next_check_ends_the_search(ctrl_c, monkeypatch):
    check, checks = Budget.check, count()

    def counted(budget):
        if next(checks) == 5:
            ctrl_c()
        check(budget)

    monkeypatch.setattr(Budget, "check", counted)
    with pytest.raises(KeyboardInterrupt):
        minimum_dominating_set(hard_graph(), time_limit=20, workers=1)
    assert next(checks) == 6


@each_place
def test_the_search_for_a_later_optimum_does_not_lose_it(ctrl_c, monkeypatch):
    optima = nx_clawds.all_minimum_dominating_sets(nx.cycle_graph(7))
    assert len(next(optima)) == 3
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    presses = [ctrl_c]
    monkeypatch.setattr(Budget, "check", lambda _: presses and presses.pop()())
    with pytest.raises(KeyboardInterrupt):
        next(optima)


def test_a_second_press_does_not_wait():
    done = []

    @heeds_ctrl_c
    def stuck_in_a_library():
        for number in (1, 2):
            press()
            done.append(number)

    with pytest.raises(KeyboardInterrupt):
        stuck_in_a_library()
    assert done == [1]


@pytest.mark.parametrize(
    "module", ["nx_clawds.engine.portfolio.turns", "networkx.classes.coreviews"]
)
def test_it_does_not_wait_in_code_that_passes_it_on(module):
    names = {"__name__": module, "signal": signal}
    with pytest.raises(KeyboardInterrupt):
        heeds_ctrl_c(exec)("signal.raise_signal(signal.SIGINT); went_on = True", names)
    assert "went_on" not in names


def test_it_ends_the_wait_for_a_job_in_another_thread():
    bounds, meeting = Minimum([0, 1], 0), threading.Barrier(2)

    def job(bounds, budget):
        yield Turn(10**12)
        meeting.wait(60)
        if threading.get_ident() != main:
            threading.Timer(0.1, signal.pthread_kill, [main, signal.SIGINT]).start()
            while True:
                budget.check()

    main, budget = threading.get_ident(), Budget(60, workers=2)
    with pytest.raises(KeyboardInterrupt):
        heeds_ctrl_c(run_portfolio)([Job("", bounds, job)] * 2, bounds, budget)
    budget.check()  # the time limit did not end it


def test_a_search_in_another_thread_goes_on():
    sizes = []

    @heeds_ctrl_c
    def interrupted():
        press()
        with ThreadPoolExecutor(1) as pool:
            sizes.append(len(pool.submit(minimum_dominating_set, nx.cycle_graph(99)).result()))

    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert sizes == [33]


def test_a_programs_own_handler_gets_it():
    presses = []
    signal.signal(signal.SIGINT, lambda *_: presses.append(1))
    try:
        assert len(minimum_dominating_set(on_reading(press))) == 3
        press()
    finally:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    assert presses == [1, 1]


@pytest.mark.parametrize("kind", KINDS[:4])
def test_it_stops_each_kind_of_domination(kind):
    timer = threading.Timer(0.2, os.kill, [os.getpid(), signal.SIGINT])
    G = on_reading(timer.start)
    G.update(hard_graph())
    try:
        with pytest.raises(KeyboardInterrupt):
            minimum_dominating_set(G, kind=kind, time_limit=60)
    finally:
        timer.cancel()
    assert len(minimum_dominating_set(nx.path_graph(4), kind=kind)) == 2


def test_it_stops_every_search_and_the_next_call_works():
    code = """
        import os, signal, threading
        import networkx as nx
        from ortools.sat.python import cp_model
        from nx_clawds import claw_free_dominating_set, maximum_clique, minimum_maximal_matching
        from nx_clawds.core.budget import Budget
        from nx_clawds.core.interrupts import heeds_ctrl_c
        from nx_clawds.engine.methods.covering.programs import CORE_GUIDED
        from nx_clawds.engine.portfolio.turns import run_portfolio
        from tests.test_long_runs import hard_for_cliques, hard_jobs, hard_line_graph, hard_root

        signal.signal(signal.SIGINT, signal.default_int_handler)
        cp_sat, bounds = hard_jobs(CORE_GUIDED)
        dense = hard_for_cliques()
        for call in (
            lambda: maximum_clique(dense),
            lambda: claw_free_dominating_set(hard_line_graph(), workers=1),
            lambda: minimum_maximal_matching(hard_root(), workers=2),
            lambda: heeds_ctrl_c(run_portfolio)(cp_sat, bounds, Budget(workers=2)),
        ):
            try:
                threading.Timer(0.7, os.kill, [os.getpid(), signal.SIGINT]).start()
                print(call())
            except KeyboardInterrupt:
                print("stopped", len(minimum_maximal_matching(nx.grid_2d_graph(6, 6))))
    """
    assert run_python(code).splitlines() == ["stopped 12"] * 4
