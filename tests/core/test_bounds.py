from itertools import product

import pytest

from nx_clawds.core.bounds import Maximum, Minimum


def of_size(size):
    return list(range(size))


def test_a_minimum_is_settled_just_when_the_answer_is_known():
    for value, bound, k in product(range(5), range(5), [None, *range(6)]):
        if bound <= value:
            bounds = Minimum(of_size(value), bound, k)
            assert bounds.settled == (bound == value if k is None else not bound <= k < value)
            assert bounds.meets_k == (k is None or value <= k)
            assert bounds.target == (value - 1 if k is None else min(k, value - 1))


def test_a_maximum_is_settled_just_when_the_answer_is_known():
    for value, bound, k in product(range(5), range(5), [None, *range(6)]):
        if bound >= value:
            bounds = Maximum(of_size(value), bound, k)
            assert bounds.settled == (bound == value if k is None else not value < k <= bound)
            assert bounds.meets_k == (k is None or value >= k)
            assert bounds.target == (value + 1 if k is None else max(k, value + 1))


@pytest.mark.parametrize(("kind", "steps"), [(Minimum, range(9)), (Maximum, range(9)[::-1])])
def test_only_improvements_count(kind, steps):
    bounds = kind(of_size(steps[7]), steps[1])
    seen = []
    bounds.watcher = lambda: seen.append((bounds.value, bounds.bound))
    for step in (8, 7, 5, 6):
        bounds.offer(of_size(steps[step]))
    for step in (0, 1, 3, 2):
        bounds.prove(steps[step])
    assert seen == [(steps[5], steps[1]), (steps[5], steps[3])]
    assert bounds.best == of_size(steps[5])


def test_weights_decide_which_set_is_better():
    bounds = Minimum([0], 0, weights=[5, 0, 2])
    bounds.offer_optimum([1, 2])
    assert (bounds.best, bounds.value, bounds.bound, bounds.settled) == ([1, 2], 2, 2, True)


@pytest.mark.parametrize("k", [None, 7, 8, 10**30])
def test_no_set_meets_no_k(k):
    bounds = Minimum(None, 0, k, [3, 4])
    assert bounds.target == 7 and not bounds.settled
    bounds.prove(8)
    assert bounds.settled and bounds.best is None


def test_a_promised_set_is_built_only_when_it_is_read():
    built = []
    bounds = Minimum(of_size(5), 0)
    bounds.promise(2, lambda: built.append(True) or [3, 4])
    assert bounds.value == 2 and not built
    assert bounds.best == [3, 4]


def test_a_set_and_a_bound_that_contradict_each_other_are_an_error():
    with pytest.raises(AssertionError, match="breaks the bound"):
        Minimum(of_size(5), 3).offer(of_size(2))
    with pytest.raises(AssertionError, match="breaks the bound"):
        Maximum(of_size(3), 5).prove(2)
