"""Domination at a distance, with the balls listed on demand."""

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nx_clawds import minimum_dominating_set
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.problems import balls
from nx_clawds.kernels import native
from tests.graphs import inner, weighted_graphs
from tests.kinds import KINDS, connected_graphs
from tests.seeds import seeded
from tests.test_constraints import check_domination, repeats_may_look_like_a_mask
from tests.test_general_domination import check


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=40)
@given(weighted_graphs(8) | connected_graphs(10), st.integers(2, 3))
def test_each_kind_on_demand(kind, instance, distance):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tuning, "BALL_BATCH", 1 - instance[0].size())  # one ball a round
        check(instance[0], kind, distance, instance[1])


@repeats_may_look_like_a_mask
@seeded(200, 10_000)
def test_constraints_on_demand(rngs, monkeypatch):
    class OneAtATime(native.Balls):
        def list_for(self, chosen, entries, check):
            return super().list_for(chosen, 1, check)

    monkeypatch.setattr(native, "Balls", OneAtATime)
    for rng in rngs:
        check_domination(rng, enumerate_too=False)


def test_which_balls_fit(monkeypatch):
    monkeypatch.setattr(tuning, "MOST_BALL_ENTRIES", 20_000_000)
    path = inner(nx.path_graph(10_000))
    assert balls.balls_fit(path, 100, Budget()) and not balls.balls_fit(path, 2000, Budget())


@pytest.mark.parametrize("kind", KINDS)
def test_a_star_with_400_million_pairs_in_reach(kind):
    found = minimum_dominating_set(nx.star_graph(20_000), kind=kind, distance=2)
    assert len(found) == (2 if kind == "total" else 1)
