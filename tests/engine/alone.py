"""Run one method with no help from the others, and watch every step that it takes."""

import math
from contextlib import contextmanager

import pytest

from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio.method import Fork, Job, start_jobs
from nx_clawds.engine.portfolio.turns import run_portfolio
from nx_clawds.engine.problems import kernel
from nx_clawds.kernels import native

#: The work after which a method that proves nothing has done what it can on a small input.
A_WHILE = 3_000_000


def watch(bounds, optimum, is_valid):
    """Make the bounds fail at an invalid set or a false bound. The optimum is None without sets."""

    def watcher():
        best, sign = bounds.best, bounds.sign
        if best is not None:
            assert len(set(best)) == len(best) and is_valid(best)
            assert sign * optimum <= sign * bounds.weigh(best) <= sign * bounds.value
        assert optimum is None or sign * bounds.bound <= sign * optimum

    bounds.watcher = watcher
    return bounds


def watched(costs, optimum, is_valid, k=None):
    """Watched bounds on a minimum. They start from all candidates, if those are valid."""
    everything, least = list(range(len(costs))), sum(min(cost, 0) for cost in costs)
    bounds = Minimum(everything if is_valid(everything) else None, least, k, costs)
    return watch(bounds, optimum, is_valid)


def run_jobs(jobs, bounds, work=math.inf, workers=1):
    """Until the bounds are settled, or the jobs have ended or done so much work."""
    limited = Job("", bounds, lambda bounds, budget: iter([Fork(jobs, work)]))
    run_portfolio([limited], bounds, Budget(60, workers=workers))


def run_alone(method, instance, bounds, work=math.inf, workers=1):
    run_jobs(start_jobs([method], instance, bounds), bounds, work, workers)


def questions(optimum):
    """No k, and k just below, at and above the optimum."""
    if optimum is None:
        return [None, 0, 10**20]
    return [None, *range(optimum - (optimum != 0), optimum + 2)]


def check_answer(bounds, optimum):
    assert bounds.settled
    if optimum is None:
        assert bounds.best is None
        return
    sign = bounds.sign
    assert sign * bounds.bound <= sign * optimum <= sign * bounds.value
    if bounds.k is None:
        assert bounds.value == optimum
    else:
        assert bounds.meets_k == (sign * optimum <= sign * bounds.k)


def check_solver(solve, costs, optimum, is_valid):
    """``solve(bounds)`` must answer each question about a minimum."""
    for k in questions(optimum):
        solve(bounds := watched(costs, optimum, is_valid, k))
        check_answer(bounds, optimum)


def check_method(method, instance, costs, optimum, is_valid, workers=1):
    def solve(bounds):
        run_alone(method, instance, bounds, workers=workers)

    check_solver(solve, costs, optimum, is_valid)


@contextmanager
def without_kernelization():
    """It would leave nothing of a small graph to the methods."""

    class Idle(native.Kernelization):
        def reduce(self, check):
            pass

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(native, "Kernelization", Idle)
        yield


@contextmanager
def without_cover_reductions():
    """A program stays whole, and its first bounds are of no use."""

    class Idle:
        is_feasible, offset, taken, lift = True, 0, 0, list

        def __init__(self, program, steps, check):
            self.take_parts = lambda: [program]

    def first_bounds(program, budget):
        return None, sum(min(cost, 0) for cost in program.costs)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kernel, "Kernel", Idle)
        patch.setattr(kernel, "first_bounds", first_bounds)
        yield
