import random

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.engine.methods.matching import path_dp
from nx_clawds.engine.portfolio import tuning
from nx_clawds.kernels import native
from tests import oracles
from tests.graphs import atlas, graphs, inner, shuffled


def check(H, order, optimum):
    steps = path_dp.plan(inner(H), order)
    assert path_dp._run(path_dp._first_table(), steps, Budget())[1] == optimum
    missed = path_dp.missed_vertices(steps, Budget())
    assert oracles.is_independent(H, missed)
    cover = nx.Graph(H.subgraph(set(H) - set(missed)))
    assert len(cover) - len(nx.max_weight_matching(cover)) == optimum


def test_small_graphs_in_a_random_order():
    rng = random.Random(0)
    for H in atlas(6):
        check(H, rng.sample(list(H), len(H)), oracles.edge_domination_number(H))


@given(graphs(11, min_order=7), st.sampled_from([0, 100, 2**28]))
def test_tables_that_are_recomputed_on_the_way_back(H, kept_bytes):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(tuning, "TABLE_MEMORY", kept_bytes)
        check(H, list(H), oracles.edge_domination_number(H))


@pytest.mark.parametrize(
    ("H", "optimum"),
    [
        pytest.param(nx.cycle_graph(600), 200, id="a total over one byte"),
        pytest.param(nx.wheel_graph(301), 101, id="a degree over one byte"),
        pytest.param(nx.windmill_graph(150, 3), 150, id="windmill"),
        pytest.param(nx.complete_bipartite_graph(200, 4), 4, id="large differences"),
        pytest.param(nx.complete_bipartite_graph(300, 1), 1, id="star"),
    ],
)
def test_one_byte_a_cell_is_enough(H, optimum):
    check(H, sorted(H, key=H.degree), optimum)


def test_a_grid_in_a_narrow_order():
    H = shuffled(nx.grid_2d_graph(8, 8))
    check(H, native.narrow_order(inner(H), 10**6, lambda: None), 22)


def test_the_widest_frontier():
    def plan(leaves):
        return path_dp.plan(inner(nx.star_graph(leaves)), range(leaves + 1))

    assert path_dp.cells(plan(tuning.WIDEST_FRONTIER)) == sum(
        3**w for w in range(tuning.WIDEST_FRONTIER + 1)
    )
    assert plan(tuning.WIDEST_FRONTIER + 1) is None


def test_the_budget_stops_it():
    with pytest.raises(OutOfTime):
        path_dp.missed_vertices(path_dp.plan(inner(nx.path_graph(3)), range(3)), Budget(0))
