import random

import pytest

from nx_clawds.core.bounds import Minimum
from nx_clawds.engine.portfolio.inner import Part, split
from tests.engine.alone import check_answer


def two_parts(k=None):
    """One fixed vertex, a part between 1 and 4, and a part between 2 and 5."""
    whole = Minimum(list(range(20)), 0, k)
    parts = [Part(range(1, 5), [0, 1, 2, 3], 1), Part(range(10, 15), [0, 1, 2, 3, 4], 2)]
    split(whole, [0], parts)
    return whole, *parts


def test_the_whole_follows_its_parts():
    whole, one, other = two_parts()
    assert (whole.bound, whole.value) == (4, 10)
    one.offer_optimum([1, 3])
    assert (whole.bound, whole.value, one.settled, whole.settled) == (5, 8, True, False)
    other.offer_optimum([0, 2, 4])
    assert whole.settled and sorted(whole.best) == [0, 2, 4, 10, 12, 14]


def test_k_leaves_each_part_what_the_others_do_not_need():
    whole, one, other = two_parts(k=5)
    assert (one.target, other.target) == (2, 3)
    one.prove(2)
    assert (one.target, other.target, whole.settled) == (2, 2, False)
    other.prove(3)
    assert whole.settled and one.settled and other.settled and not whole.meets_k


def test_the_parts_stop_once_the_whole_meets_k():
    whole, one, other = two_parts(k=8)
    one.offer([0, 1])
    assert whole.meets_k and one.settled and other.settled


def test_weights():
    whole = Minimum([0, 1, 2], 0, weights=[7, 3, 4])
    part = Part([2, 1], [0], 2, [4, 3])
    split(whole, [0], [part])
    assert (whole.bound, whole.value) == (9, 11)
    part.offer_optimum([1])
    assert (whole.bound, sorted(whole.best)) == (10, [0, 1])


def leaves_below(whole, order):
    """Halves a problem again and again, down to parts of four vertices."""
    if order == 4:
        return [whole]
    half = order // 2
    parts = [Part(range(first, first + half), list(range(half)), 0) for first in (0, half)]
    split(whole, [], parts)
    return [leaf for part in parts for leaf in leaves_below(part, half)]


@pytest.mark.parametrize("k", [None, *range(0, 17, 2)])
def test_nested_parts_answer_whatever_the_order_of_their_progress(k):
    """Each step does what a solver may: meet the part's target, or prove that no set does."""
    rng = random.Random(k or 0)
    for _ in range(50):
        whole = Minimum(list(range(16)), 0, k)
        optimum = {leaf: rng.randint(0, 4) for leaf in leaves_below(whole, 16)}
        while waiting := [leaf for leaf in optimum if not leaf.settled]:
            leaf = rng.choice(waiting)
            if optimum[leaf] <= leaf.target:
                leaf.offer(list(range(rng.randint(optimum[leaf], leaf.target))))
            else:
                leaf.prove(leaf.target + 1)
            assert len(set(whole.best)) == whole.value
        check_answer(whole, sum(optimum.values()))
