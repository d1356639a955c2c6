"""The rows of domination at a distance, listed on demand, and greedy centres."""

import networkx as nx

from nx_clawds.core.adapters import freeze
from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import atlas, go_on, inner
from tests.programs import Problem, rows_of
from tests.questions import dominators
from tests.seeds import random_weights, seeded, some


class Question:
    """Random constraints on a graph or a digraph, under which there is a set."""

    def __init__(self, G, rng):
        self.arcs = freeze(G, True).arcs if G.is_directed() else inner(G)
        self.distance, self.with_center = rng.randint(1, 3), rng.random() < 0.7
        self.candidates = some(rng, G, rng.choice([0.7, 1]))
        self.costs, self.forced = (
            random_weights(rng, len(self.candidates)),
            some(rng, self.candidates, 0.1),
        )
        balls = dominators(G, self.distance, self.with_center)
        self.targets = [v for v in some(rng, G, rng.choice([0.6, 1])) if self.places(balls[v])]
        rows = [*(balls[v] for v in self.targets), *({v} for v in self.forced)]
        self.problem = Problem(map(self.places, rows), self.costs)

    def places(self, vertices):
        return [place for place, v in enumerate(self.candidates) if v in vertices]

    def balls(self, any_shape):
        reverse = self.arcs if isinstance(self.arcs, native.Graph) else self.arcs.reversed()
        reach = self.arcs, reverse, self.distance, self.with_center
        constraints = self.targets, self.candidates, self.forced, self.costs
        return native.Balls(*reach, *constraints, any_shape, go_on)


def questions(rngs):
    small = atlas(6)[1:]
    for rng in rngs:
        G = nx.gnp_random_graph(rng.randint(3, 9), rng.uniform(0.1, 0.4), rng, rng.random() < 0.3)
        yield from ((rng, Question(each, rng)) for each in [*small, G])
        small = []


def check_rounds(question, any_shape, entries):
    """Each relaxation is one, and its optimum is valid as soon as no target is missed."""
    balls, problem, sizes = question.balls(any_shape), question.problem, [-1]
    while sizes[-1] < balls.entries:
        sizes.append(balls.entries)
        relaxed = Problem.of(balls.as_cover())
        assert relaxed.optimum <= problem.optimum
        assert any_shape or set(problem.solutions) <= set(relaxed.solutions)
        assert not balls.is_complete or set(relaxed.solutions) <= set(problem.solutions)
        chosen = relaxed.solutions[0]
        is_missed = balls.list_for([question.candidates[c] for c in chosen], entries, go_on)
        assert is_missed != problem.is_valid(chosen)
        assert is_missed != oracles.covers(rows_of(balls.as_cover()), chosen)
    assert problem.is_valid(chosen)


@seeded(400, 20_000)
def test_listing_on_demand_ends_at_an_optimum(rngs):
    for rng, question in questions(rngs):
        for any_shape in (False, True):
            check_rounds(question, any_shape, rng.choice([1, 5, 10**6]))


def test_one_ball_of_a_star_implies_the_others_and_needs_just_the_centre():
    graph, nodes = inner(nx.star_graph(50)), range(51)
    balls = native.Balls(graph, graph, 2, True, nodes, nodes, [], [1] * 51, True, go_on)
    assert balls.list_for([], 10**6, go_on) and balls.is_complete
    assert rows_of(balls.as_cover()) == [[0]]


@seeded(300, 20_000)
def test_greedy_centres_reach_every_target(rngs):
    for _, each in questions(rngs):
        if each.with_center:
            constraints = each.candidates, each.costs, each.targets, each.forced
            found = native.greedy_centers(each.arcs, each.distance, *constraints, go_on)
            assert each.problem.is_valid([each.candidates.index(v) for v in found])
