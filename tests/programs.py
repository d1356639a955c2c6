"""Small covers with conflicts, each with all its solutions by brute force."""

from functools import cached_property
from itertools import combinations, product

import networkx as nx

from nx_clawds.kernels.native import Graph, Program
from tests import oracles
from tests.seeds import random_weights, some


class Problem:
    """For each element its coverers, for each candidate its cost, and the pairs in conflict."""

    def __init__(self, rows, costs, conflicts=()):
        self.rows, self.costs, self.conflicts = list(map(list, rows)), costs, list(conflicts)
        self.program = Program(self.rows, costs, Graph(len(costs), self.conflicts))

    def __repr__(self):
        return f"Problem({self.rows}, {self.costs}, {self.conflicts})"

    @classmethod
    def of(cls, program):
        return cls(rows_of(program), program.costs, program.conflicts.edges())

    def is_valid(self, chosen):
        members = set(chosen)
        return (
            len(members) == len(chosen)
            and oracles.covers(self.rows, members)
            and not any(map(members.issuperset, self.conflicts))
        )

    def cost(self, chosen):
        return oracles.weigh(self.costs, chosen)

    @cached_property
    def solutions(self):
        """The cheapest first."""
        sets = [()]
        for c in range(len(self.costs)):
            rivals = {u for pair in self.conflicts if c in pair for u in pair}
            sets += [(*chosen, c) for chosen in sets if rivals.isdisjoint(chosen)]
        return sorted((each for each in sets if oracles.covers(self.rows, each)), key=self.cost)

    @property
    def optimum(self):
        return self.cost(self.solutions[0]) if self.solutions else None


def rows_of(program):
    return [program.coverers(e) for e in range(program.elements)]


def signed_costs(rng, count):
    """Weights, of which none, some or all are gains."""
    gaining = rng.choice([0, 0, 0.3, 1])
    return [-cost if rng.random() < gaining else cost for cost in random_weights(rng, count)]


def random_rows(rng, n, shortest=2):
    longest = rng.choice([2, 2, 3, 4])
    lengths = (min(n, rng.randint(shortest, longest)) for _ in range(rng.randint(2, 2 * n)))
    return [rng.sample(range(n), length) for length in lengths]


def random_problem(rng, most=11):
    """Any rows and conflicts; independent domination of some targets; or an independent set."""
    n, family = rng.randint(most // 3, most), rng.random()
    G = nx.gnp_random_graph(n, rng.choice([0.1, 0.2, 0.35, 0.5]), seed=rng)
    if family < 0.35:
        rows = some(rng, oracles.closed_neighbourhoods(G), rng.choice([0.5, 1]))
    elif family < 0.85:
        rows = some(rng, random_rows(rng, n, rng.choice([1, 2, 2])), rng.choice([0.4, 1]))
        G = nx.Graph(some(rng, G.edges, rng.choice([0, 0.4, 1])))
    else:
        return Problem([], [-weight for weight in random_weights(rng, n)], G.edges)
    return Problem(rows, signed_costs(rng, n), G.edges)


def feasible_problems(rngs):
    """Each generator, with the first problem from it that has a solution."""
    for rng in rngs:
        while not (problem := random_problem(rng)).solutions:
            pass
        yield rng, problem


def tiny_problems():
    """All on three candidates with up to two elements, and costs of each sign."""
    rows, pairs = list(oracles.subsets(range(3)))[1:], list(combinations(range(3), 2))
    for elements in (chosen for chosen in oracles.subsets(rows) if len(chosen) <= 2):
        for conflicts, costs in product(oracles.subsets(pairs), product([-1, 0, 2], repeat=3)):
            yield Problem(elements, list(costs), conflicts)


def graph_problems(G, rng):
    """The independent domination and the independent sets of a graph, with weights."""
    weights = random_weights(rng, len(G))
    yield Problem(oracles.closed_neighbourhoods(G), weights, G.edges)
    yield Problem([], [-weight for weight in weights], G.edges)
