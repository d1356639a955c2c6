import random
from itertools import product

import networkx as nx
import pytest

from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import bitset
from nx_clawds.fpt import csp
from tests.graphs import shuffled


def solve(shape, domains, pairs):
    def allowed(x, v, y):
        return bitset(w for w in domains[y] if (x, v, y, w) in pairs or (y, w, x, v) in pairs)

    return csp.solve(domains, {x: list(shape[x]) for x in shape}, allowed, Budget())


def test_random_paths_and_cycles_against_brute_force():
    answers = set()
    for seed in range(600):
        rng = random.Random(seed)
        pieces = [
            rng.choice([nx.path_graph(rng.randint(1, 4)), nx.cycle_graph(rng.randint(3, 4))])
            for _ in range(rng.randint(1, 2))
        ]
        shape = shuffled(nx.disjoint_union_all(pieces), seed)
        domains = {x: rng.sample(range(5), rng.choice([0] + [1, 2, 3] * 10)) for x in shape}
        pairs = {
            (x, v, y, w)
            for x, y in shape.edges
            for v, w in product(domains[x], domains[y])
            if rng.random() < 0.6
        }
        solutions = [
            dict(enumerate(values))
            for values in product(*domains.values())
            if all((x, values[x], y, values[y]) in pairs for x, y in shape.edges)
        ]
        found = solve(shape, domains, pairs)
        assert not solutions if found is None else found in solutions
        answers.add(found is None)
    assert answers == {True, False}


@pytest.mark.parametrize("length", [3, 4, 3001, 3002])
def test_a_cycle_has_two_colours_only_if_it_is_even(length):
    shape = nx.cycle_graph(length)
    pairs = {(x, v, y, 1 - v) for x, y in shape.edges for v in (0, 1)}
    assert (solve(shape, dict.fromkeys(shape, (0, 1)), pairs) is None) == (length % 2 == 1)


def test_no_variables():
    assert solve(nx.Graph(), {}, set()) == {}


def test_three_neighbours_are_an_error():
    with pytest.raises(AssertionError, match="cor:finish"):
        solve(nx.star_graph(3), dict.fromkeys(range(4), (0,)), set())
