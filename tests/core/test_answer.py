from fractions import Fraction

import pytest

from nx_clawds import TimeLimitExceeded
from nx_clawds.core.answer import answer
from nx_clawds.core.bounds import Minimum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.scaling import scaled


def run(bounds, solve=lambda budget: None, **changes):
    steps = {"is_valid": lambda _: True, "relabel": lambda chosen: {"abc"[v] for v in chosen}}
    return answer(solve, bounds, Budget(), **steps | changes)


def time_out(budget=None):
    raise OutOfTime


def test_a_proven_set_comes_back_in_the_callers_labels():
    assert run(Minimum([0, 2], 2)) == {"a", "c"}
    assert run(Minimum([0, 2], 0, k=2)) == {"a", "c"}
    assert run(Minimum([0, 2], 2, k=1)) is None


@pytest.mark.parametrize("k", [None, 1])
def test_an_unproven_set_never_comes_back(k):
    with pytest.raises(AssertionError, match="without a proof"):
        run(Minimum([0, 2], 1, k))


@pytest.mark.parametrize(("bound", "solve"), [(2, lambda budget: None), (1, time_out)])
@pytest.mark.parametrize("fault", [{"is_valid": lambda _: False}, {"polish": lambda _: [0, 1, 2]}])
def test_an_invalid_or_worsened_set_never_comes_back(bound, solve, fault):
    with pytest.raises(AssertionError, match="invalid set"):
        run(Minimum([0, 2], bound), solve, **fault)


def test_running_out_of_time_gives_both_bounds_in_the_callers_terms():
    with pytest.raises(TimeLimitExceeded) as caught:
        run(Minimum([0, 2], 1), time_out, scale=scaled([Fraction(1, 4)] * 3))
    assert (caught.value.best, caught.value.bound) == ({"a", "c"}, 0.25)


def test_a_solver_that_improves_the_bounds_after_the_time_limit_does_no_harm():
    bounds = Minimum([0, 2], 1)

    def is_valid(_):
        bounds.offer([1])
        return True

    with pytest.raises(TimeLimitExceeded) as caught:
        run(bounds, time_out, is_valid=is_valid)
    assert caught.value.best == {"a", "c"}


@pytest.mark.parametrize(("k", "expected"), [(None, {"a", "c"}), (1, None)])
def test_the_solvers_budget_ends_once_the_bounds_are_settled(k, expected):
    bounds = Minimum([0, 2], 1, k)

    def solve(budget):
        bounds.prove(2)
        budget.check()
        pytest.fail("the solver ran on")

    assert run(bounds, solve) == expected


def test_settled_bounds_come_back_even_if_the_time_is_up():
    bounds = Minimum([0, 2], 1)
    assert run(bounds, lambda budget: time_out(bounds.offer([1]))) == {"b"}


def test_the_first_set_that_meets_k_comes_back_however_late_the_solver_stops():
    bounds = Minimum([0, 1, 2], 1, k=2)
    assert run(bounds, lambda budget: (bounds.offer([0, 2]), bounds.offer([1]))) == {"a", "c"}


def test_no_set_comes_back_from_a_graph_that_is_not_admitted_yet():
    with pytest.raises(TimeLimitExceeded):
        run(Minimum([0, 2], 2), admit=time_out)
