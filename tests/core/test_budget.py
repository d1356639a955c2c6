import math
import time

import pytest

from nx_clawds.core.budget import Budget, OutOfTime, usable_cores


def is_over(budget):
    try:
        budget.check()
    except OutOfTime:
        return True
    return False


def test_the_clock_starts_when_the_budget_is_made(monkeypatch):
    monkeypatch.setattr(time, "monotonic", lambda: 100.0)
    budget = Budget(2.5)
    monkeypatch.setattr(time, "monotonic", lambda: 102.4)
    assert not is_over(budget)
    monkeypatch.setattr(time, "monotonic", lambda: 102.5)
    assert is_over(budget)


@pytest.mark.parametrize("time_limit", [None, math.inf, 10**400], ids=["none", "inf", "huge"])
def test_no_limit(time_limit):
    assert not is_over(Budget(time_limit))


def test_a_branch_ends_with_its_parent_but_not_the_parent_with_it():
    assert is_over(Budget(0).branch(1, lambda: False).branch(1, lambda: False))
    parent = Budget()
    assert not is_over(parent.branch(1, lambda: False))
    assert is_over(parent.branch(1, lambda: True)) and not is_over(parent)


def test_workers():
    assert Budget().workers == usable_cores() >= 1
    assert Budget(workers=3).workers == 3
    assert Budget(workers=3).branch(2, lambda: False).workers == 2
    assert Budget(workers=10**30).workers == max(64, usable_cores())
