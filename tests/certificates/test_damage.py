"""A damaged certificate is rejected, or else all that it then claims is still true."""

import json

import pytest

from nx_clawds.certificates import checker
from tests.certificates import truth
from tests.certificates.questions import certified, random_question
from tests.seeds import seeded


def lists_in(item):
    return [item, *(x for part in item for x in lists_in(part))] if type(item) is list else []


def damage_a_list(rng, lists, foreign):
    """Change a number, drop or repeat an item, or put in one from another proof."""
    items = rng.choice(lists)
    if not items:
        items.append(rng.choice([0, *foreign]))
    elif type(items[place := rng.randrange(len(items))]) is int and rng.random() < 0.8:
        old = items[place]
        items[place] = rng.choice([old + 1, max(old - 1, 0), 2 * old, 0, rng.randrange(9)])
    else:
        items[place : place + 1] = rng.choice([[], 2 * [items[place]], [rng.choice(foreign)]])


def damaged(rng, fields, other):
    fields, other = json.loads(json.dumps([fields, other]))
    foreign = [*lists_in(other["proof"]), *other["proof"]]
    for _ in range(rng.randint(1, 2)):
        name = rng.choice(
            8 * ["proof"] + ["edges", "weights", "set", "include", "exempt", "lengths"]
        )
        if rng.random() < 0.1:
            fields[name] = other[name]
        elif fields[name] is not None:
            damage_a_list(rng, lists_in(fields[name]), json.loads(json.dumps(foreign)))
    if fields["bound"] is not None and rng.random() < 0.5:
        fields["bound"] += -1 if fields["question"] in ("independent", "clique") else 1
    return fields


@pytest.mark.parametrize("with_trees", [False, True])
@seeded(60, 2000)
def test_no_damage_makes_a_false_statement_pass(rngs, with_trees, request):
    if with_trees:
        request.getfixturevalue("only_trees")
    other, outcomes = None, set()
    for rng in rngs:
        solver, G, keywords = random_question(rng, 7)
        fields, _ = certified(solver, G, **keywords)
        for _ in range(100):
            forged = damaged(rng, fields, other or fields)
            try:
                verdict, _, _ = checker.check(json.dumps(forged))
            except (checker.Rejected, checker.Unreadable):
                outcomes.add("rejected")
            else:
                truth.assert_true(forged, verdict)
                outcomes.add(verdict.status)
        other = fields
    assert {"rejected", "optimal", "interval"} <= outcomes
