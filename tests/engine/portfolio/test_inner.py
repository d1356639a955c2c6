"""How the bounds of an inner problem reach the outer one."""

import math
import random
from fractions import Fraction
from itertools import product

import pytest

from nx_clawds.core.bounds import Maximum, Minimum
from nx_clawds.engine.portfolio.inner import Case, Link, Part, Reduced, Relaxed, best_of, split
from tests.engine.alone import check_answer, questions, watch
from tests.seeds import seeded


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


def test_the_whole_has_no_set_until_each_part_has_one_and_none_if_one_has_none():
    for has_set in (True, False):
        whole, parts = (
            Minimum(None, 0, weights=[2, 3]),
            [Part([0], [0], 2, [2]), Part([1], None, 0, [3])],
        )
        split(whole, [], parts)
        assert whole.best is None and not whole.settled
        parts[1].offer_optimum([0]) if has_set else parts[1].prove(parts[1].target + 1)
        check_answer(whole, 5 if has_set else None)


def test_a_link_rounds_up_and_its_inverse_is_the_worst_value_that_will_do():
    for offset, times, over, value in product((-7, 0, 5), (-2, -1, 1, 2), (1, 2, 3), range(-6, 7)):
        link = Link(offset, times, over)
        assert link.outer(value) == math.ceil(Fraction(offset + times * value, over))
        enough = [x for x in range(-40, 40) if link.outer(x) <= value]
        assert link.inner(value) == (max if times > 0 else min)(enough)


def of_size(size):
    return list(range(size))


def worst(direction, k, optimum):
    """Watched bounds on sets of 0 to 40 members."""
    bounds = Minimum(of_size(40), 0, k) if direction is Minimum else Maximum([], 40, k)
    return watch(bounds, optimum, lambda chosen: True)


def settle(optima, rng):
    """Each step does what a solver may: find a set within the target, or prove a true bound."""
    while waiting := [inner for inner in optima if not inner.settled]:
        inner = rng.choice(waiting)
        optimum, sign = optima[inner], inner.sign
        if sign * optimum <= sign * inner.target and rng.random() < 0.5:
            inner.offer(of_size(rng.randint(*sorted([optimum, inner.target]))))
        else:
            reach = sign * min(sign * optimum, sign * inner.target + 1)
            inner.prove(rng.randint(*sorted([inner.bound, reach])))


def start_of(direction, link):
    """The worst set and bound of an inner problem with 0 to 20 members."""
    return (of_size(20), 0) if direction.sign * link.times > 0 else ([], 20)


LINKS = [Link(), Link(7), Link(30, -1)]
ROUNDED_LINKS = [Link(1, 2, 3), Link(45, -1, 2), Link(41, -2, 3)]
each_link = pytest.mark.parametrize(
    ("direction", "link"), [*product([Minimum, Maximum], LINKS), *product([Minimum], ROUNDED_LINKS)]
)


@each_link
@seeded(30, 1000)
def test_a_reduction_answers_the_outer_question(direction, link, rngs):
    def lift(chosen):
        return of_size(link.outer(len(chosen)))

    for rng in rngs:
        optimum = rng.randint(0, 20)
        for k in questions(link.outer(optimum)):
            outer = worst(direction, k, link.outer(optimum))
            settle({Reduced(outer, *start_of(direction, link), link=link, lift=lift): optimum}, rng)
            check_answer(outer, link.outer(optimum))


@each_link
@seeded(30, 1000)
def test_a_relaxation_passes_on_all_of_its_bound_that_matters_and_no_set(direction, link, rngs):
    for rng in rngs:
        optimum = rng.randint(0, 20)
        for k in questions(link.outer(optimum)):
            outer = worst(direction, k, link.outer(optimum))
            first = outer.best
            settle({Relaxed(outer, *start_of(direction, link), link=link): optimum}, rng)
            assert outer.best == first and (outer.settled or outer.bound == link.outer(optimum))


def test_a_relaxation_without_a_set_shows_that_there_is_none():
    outer = Minimum(None, 0, weights=[5, 5])
    relaxed = Relaxed(outer, None, 0, [1])
    relaxed.prove(relaxed.target + 1)
    assert outer.is_infeasible


def test_an_abandoned_problem_takes_no_more_sets():
    outer = Minimum(of_size(5), 0)
    reduced = Reduced(outer, of_size(4), 1, lift=list)
    reduced.abandon()
    reduced.offer(of_size(2))
    assert reduced.settled and (outer.bound, outer.value, outer.settled) == (1, 4, False)


def test_a_set_that_breaks_a_bound_is_noticed_even_then():
    reduced = Reduced(Minimum(of_size(5), 0), of_size(3), 3, lift=list)
    with pytest.raises(AssertionError, match="breaks the bound"):
        reduced.offer(of_size(2))


@pytest.mark.parametrize("direction", [Minimum, Maximum])
@seeded(100, 5000)
def test_the_best_case_answers_the_outer_question(direction, rngs):
    for rng in rngs:
        optima = [rng.randint(0, 20) for _ in range(rng.randint(1, 4))]
        optimum = (min if direction is Minimum else max)(optima)
        for k in questions(optimum):
            outer = worst(direction, k, optimum)
            names = [range(20 * i, 20 * i + 20) for i in range(len(optima))]
            cases = [Case(outer, own, *start_of(direction, Link())) for own in names]
            best_of(cases, elsewhere=outer.value)
            settle(dict(zip(cases, optima, strict=True)), rng)
            check_answer(outer, optimum)


def test_cases_prove_nothing_of_the_sets_elsewhere():
    outer = Minimum(of_size(9), 0)
    case = Case(outer, range(10, 20), of_size(7), 7)
    assert (outer.bound, outer.best) == (0, list(range(10, 17)))
    best_of([case], elsewhere=4)
    assert outer.bound == 4
