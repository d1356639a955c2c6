"""Counted work."""

import math
from concurrent.futures import ThreadPoolExecutor
from itertools import islice

import pytest

from nx_clawds.engine.portfolio.work import Forecast, add_work, growing, work_done


def test_turns_grow_but_always_fit_the_kernels_integers():
    turns = list(islice(growing(growth=4), 1000))
    assert turns == sorted(turns) and 0 < turns[0] < turns[1] and turns[-1] < 2**63 // 1000


def test_each_thread_counts_its_own_work():
    start = work_done()
    add_work(5)
    with ThreadPoolExecutor(1) as pool:
        pool.submit(add_work, 100).result()
    assert work_done() == start + 5


def test_a_forecast_counts_the_doublings_that_are_left():
    forecast = Forecast()
    assert forecast.remaining(10**6, 4) == math.inf
    assert forecast.remaining(10**6, 3) == pytest.approx(2 * 10**6 * (2**3 - 1), rel=0.01)
    assert 10**20 < forecast.remaining(10**7, 3) < math.inf


def test_an_estimate_counts_only_if_the_work_bears_it_out():
    steady, receding = Forecast(), Forecast()
    for spent in range(1, 9):
        kept = steady.checked(10**6, (100 - spent) * 10**6)
        raised = receding.checked(10**6, 5 * spent * 10**6)
    assert kept == pytest.approx(92 * 10**6, rel=0.01)
    assert raised > 10**15
