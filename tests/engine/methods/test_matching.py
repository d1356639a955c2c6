"""The methods that work on the root of a line graph, for a minimum maximal matching."""

from functools import cache, partial

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from nx_clawds.engine.methods.covering import local_search
from nx_clawds.engine.methods.matching import cover_search, path_dp
from nx_clawds.kernels import native
from tests import oracles
from tests.engine.alone import A_WHILE, check_method, run_alone, watched
from tests.graphs import atlas, connected_graph, graphs, inner, shuffled
from tests.oracles import dominates_edges
from tests.seeds import seeded

smallest = cache(oracles.edge_domination_number)


def check_cover_search(H, optimum):
    root, edges = inner(H), sorted(H.edges)
    is_valid = partial(dominates_edges, edges)
    check_method(cover_search.METHOD, root, [1] * len(edges), optimum, is_valid)


def test_the_cover_search_on_small_graphs():
    for H in atlas():
        check_cover_search(H, smallest(H))


@given(graphs(12, min_order=8))
def test_the_cover_search_on_random_graphs(H):
    check_cover_search(H, smallest(H))


@given(st.integers(2, 6), st.integers(2, 9), st.sampled_from([0.3, 0.5, 0.8]), st.integers(0, 999))
def test_the_cover_search_on_bipartite_graphs(left, right, density, seed):
    H = shuffled(nx.bipartite.random_graph(left, right, density, seed=seed), seed)
    check_cover_search(H, smallest(H))


@pytest.mark.parametrize(
    ("H", "optimum"),
    [
        (nx.complete_graph(67), 33),
        (nx.complete_bipartite_graph(40, 90), 40),
        (nx.grid_2d_graph(6, 6), 12),
        (nx.hypercube_graph(4), 6),
    ],
)
def test_the_cover_search_on_known_graphs(H, optimum):
    check_cover_search(shuffled(H), optimum)


@given(graphs(12, min_order=2))
def test_the_path_dynamic_program(H):
    root, edges = inner(H), sorted(H.edges)
    is_valid = partial(dominates_edges, edges)
    check_method(path_dp.METHOD, root, [1] * len(edges), smallest(H), is_valid)


def test_the_path_dynamic_program_passes_on_a_wide_root():
    edges = sorted(nx.complete_graph(30).edges)
    bounds = watched([1] * len(edges), 15, partial(dominates_edges, edges))
    run_alone(path_dp.METHOD, inner(nx.complete_graph(30)), bounds, A_WHILE)
    assert (bounds.bound, bounds.value) == (0, len(edges))


def test_a_root_search_that_runs_out_of_work_says_so():
    root = inner(nx.random_regular_graph(5, 100, seed=0))
    assert native.root_search(root, 29, 10**5, lambda: None) == (None, False)


@seeded(30, 1500)
def test_the_local_search_offers_matchings_and_proves_nothing(rngs):
    for rng in rngs:
        H = connected_graph(rng, rng.randint(4, 12), rng.uniform(0, 0.3))
        bounds = watched([1] * H.size(), smallest(H), partial(dominates_edges, inner(H).edges()))
        run_alone(local_search.ON_MATCHINGS, inner(H), bounds, A_WHILE)
        assert (bounds.bound, bounds.value) == (0, smallest(H))
