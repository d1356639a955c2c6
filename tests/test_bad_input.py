"""What every solver does with a bad argument, and with a graph that is unusual but valid."""

import copy
import math
from functools import partial

import igraph
import networkx as nx
import numpy as np
import pytest

from nx_clawds import (
    claw_free_dominating_set,
    claw_free_independent_set,
    make_independent,
    maximum_clique,
    minimum_maximal_matching,
    t_claw_free_clique,
)
from tests import oracles

#: For each solver: the test of its set, and its optimum on a path of n nodes.
SOLVERS = {
    claw_free_dominating_set: (oracles.is_maximal_independent, lambda n: (n + 2) // 3),
    claw_free_independent_set: (oracles.is_maximal_independent, lambda n: (n + 1) // 2),
    minimum_maximal_matching: (oracles.is_maximal_matching, lambda n: (n + 1) // 3),
    t_claw_free_clique: (oracles.is_clique, lambda n: 2),
    maximum_clique: (oracles.is_clique, lambda n: 2),
}
each_solver = pytest.mark.parametrize("solver", SOLVERS)
each_function = pytest.mark.parametrize("function", [*SOLVERS, partial(make_independent, D=[])])


@each_function
@pytest.mark.parametrize("G", [None, [(0, 1)], {0: [1]}, "Bw", nx.Graph], ids=type)
def test_what_is_no_graph(function, G):
    with pytest.raises(TypeError, match=r"networkx\.Graph or an igraph\.Graph"):
        function(G)


@each_function
@pytest.mark.parametrize("G", [nx.DiGraph(), nx.MultiDiGraph(), igraph.Graph(directed=True)])
def test_a_directed_graph(function, G):
    with pytest.raises(nx.NetworkXNotImplemented, match="directed"):
        function(G)


@each_solver
@pytest.mark.parametrize(
    ("name", "error", "values"),
    [
        ("k", ValueError, [-1, -(10**30)]),
        ("k", TypeError, [1.5, 2.0, math.nan, "2", True, [2]]),
        ("time_limit", ValueError, [-1, -0.001, math.nan, -math.inf]),
        ("time_limit", TypeError, ["5", True, 1j]),
        ("workers", ValueError, [0, -1]),
        ("workers", TypeError, [1.0, "2", True]),
        ("progress", TypeError, ["yes", 1, None]),
    ],
)
def test_a_bad_keyword_is_named(solver, name, error, values):
    for value in values:
        with pytest.raises(error, match=f"^{name} must be"):
            solver(nx.empty_graph(0), **{name: value})


@pytest.mark.parametrize("solver", [claw_free_dominating_set, t_claw_free_clique])
@pytest.mark.parametrize(("method", "error"), [("FPT", ValueError), (None, TypeError)])
def test_a_bad_method(solver, method, error):
    with pytest.raises(error, match="method must be one of 'auto', 'fpt'"):
        solver(nx.path_graph(3), method=method)


@pytest.mark.parametrize(("t", "error"), [(0, ValueError), (3.0, TypeError), (None, TypeError)])
def test_a_bad_t(t, error):
    with pytest.raises(error, match=r"^t must be"):
        t_claw_free_clique(nx.path_graph(3), t=t)


@pytest.mark.parametrize(
    ("keywords", "error"),
    [
        ({"weight": {1, 2, 3}}, TypeError),
        ({"weight": "w", "k": "2"}, TypeError),
        ({"weight": "w", "k": -0.5}, ValueError),
        ({"weight": "w", "k": math.nan}, ValueError),
    ],
)
def test_a_bad_keyword_with_weights(keywords, error):
    with pytest.raises(error, match=f"^{list(keywords)[-1]} must be"):
        maximum_clique(nx.path_graph(3), **keywords)


@each_solver
def test_numpy_numbers_and_huge_limits_are_fine(solver):
    G = nx.cycle_graph(5)
    assert len(solver(G, np.int64(2), time_limit=np.float32(600), workers=np.uint8(1))) == 2
    assert len(solver(G, time_limit=math.inf, workers=10**30)) == 2


@each_solver
def test_no_vertices_give_the_empty_set(solver, convert):
    assert solver(convert(nx.Graph())) == solver(convert(nx.Graph()), 0) == set()


@each_solver
def test_the_five_cycle_with_a_loop(solver, convert):
    G = nx.cycle_graph(5)
    G.add_edge(0, 0)
    assert len(solver(convert(G))) == 2


class Opaque:
    """A label that can only be hashed."""


def unsortable(n):
    return nx.path_graph([1, "x", (2, 3), frozenset(), *(Opaque() for _ in range(n - 4))])


def with_loops_and_parallel_edges(n):
    G = nx.MultiGraph(nx.path_graph(n))
    G.add_edges_from([*G.edges(), *((v, v) for v in G)])
    return G


def with_equal_labels_of_other_types(n):
    G = nx.empty_graph(n)
    G.add_edges_from((float(v), np.int64(v + 1)) for v in range(n - 1))
    return G


PATHS = {
    "unsortable": unsortable,
    "multigraph": with_loops_and_parallel_edges,
    "equal labels": with_equal_labels_of_other_types,
    "falling numbers": lambda n: nx.path_graph(range(n)[::-1]),
    "odd numbers": lambda n: nx.path_graph([0, -1, 2**70, *range(3, n)]),
    "frozen": lambda n: nx.freeze(nx.path_graph(n)),
    "subgraph view": lambda n: nx.cycle_graph(3 * n).subgraph(range(n, 2 * n)),
    "edge view": lambda n: nx.restricted_view(nx.cycle_graph(n), [], [(1, 2)]),
    "multigraph view": lambda n: with_loops_and_parallel_edges(n + 3).subgraph(range(n)),
    "undirected view": lambda n: nx.path_graph(n, nx.DiGraph).to_undirected(as_view=True),
}


@each_solver
@pytest.mark.parametrize("kind", PATHS)
def test_a_path_in_disguise(solver, kind):
    is_valid, optimum = SOLVERS[solver]
    for n in (4, 70):
        G = PATHS[kind](n)
        found = solver(G)
        assert is_valid(G, found) and len(found) == optimum(n)


@each_solver
def test_an_igraph_multigraph_with_names(solver):
    G = with_loops_and_parallel_edges(7)
    found = solver(igraph.Graph(list(G.edges()), vertex_attrs={"name": list(range(7))[::-1]}))
    is_valid, optimum = SOLVERS[solver]
    assert is_valid(G, found) and len(found) == optimum(7)


@each_solver
def test_the_graph_is_neither_changed_nor_remembered(solver):
    G = with_loops_and_parallel_edges(7)
    before = copy.deepcopy(G)
    solver(G)
    assert nx.utils.graphs_equal(G, before) and not G.__networkx_cache__
    G.clear_edges()
    assert len(solver(G)) in {0, 1, 7}
