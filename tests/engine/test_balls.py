"""Domination at a distance, with the balls listed on demand."""

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nx_clawds import minimum_dominating_set
from nx_clawds.core.budget import Budget
from nx_clawds.engine import balls
from tests.graphs import inner, weighted_graphs
from tests.kinds import KINDS, connected_graphs
from tests.test_general_domination import check


@pytest.mark.parametrize("kind", KINDS)
@settings(max_examples=40)
@given(weighted_graphs(8) | connected_graphs(10), st.integers(2, 3))
def test_each_kind_on_demand(kind, instance, distance):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(balls, "MOST_ENTRIES", 0)
        check(instance[0], kind, distance, instance[1])


def test_which_balls_fit():
    path = inner(nx.path_graph(10_000))
    assert balls.balls_fit(path, 100, Budget()) and not balls.balls_fit(path, 2000, Budget())


@pytest.mark.parametrize("kind", KINDS)
def test_a_star_with_400_million_pairs_in_reach(kind):
    found = minimum_dominating_set(nx.star_graph(20_000), kind=kind, distance=2)
    assert len(found) == (2 if kind == "total" else 1)
