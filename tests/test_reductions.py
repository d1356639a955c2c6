import copy
from itertools import combinations, combinations_with_replacement, product

import igraph
import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import nx_clawds
from nx_clawds.reductions import (
    colourful_to_four_claw_free,
    red_blue_to_colourful,
    red_blue_to_four_claw_free,
)
from tests.oracles import dominates, has_claw, is_clique, subsets

FROM_RED_BLUE = [red_blue_to_colourful, red_blue_to_four_claw_free]


def small_instances(most=3):
    """Every bipartite graph with sides of up to ``most`` nodes. The blue nodes come first."""
    for r, b in product(range(most + 1), repeat=2):
        red = range(b, b + r)
        for neighbourhoods in combinations_with_replacement(subsets(red), b):
            G = nx.empty_graph(r + b)
            G.add_edges_from((blue, v) for blue, near in enumerate(neighbourhoods) for v in near)
            yield G, set(red)


@st.composite
def instances(draw):
    r, b = draw(st.integers(0, 6)), draw(st.integers(0, 7))
    G = nx.bipartite.random_graph(r, b, 0.45, seed=draw(st.integers(0, 2**32)))
    return G, set(range(r)), draw(st.integers(0, 4))


def as_networkx(G):
    return G if isinstance(G, nx.Graph) else G.to_networkx()


def covers(G, red, nodes):
    return set(nodes) <= set(red) and set(G) - set(red) <= set().union(*(G[v] for v in nodes))


def has_cover(G, red, k):
    return any(len(nodes) <= k and covers(G, red, nodes) for nodes in subsets(red))


def is_colourful_cover(G, colours, k, nodes):
    return covers(G, colours, nodes) and len(nodes) == len({colours[v] for v in nodes}) == k


def up_to(G, size):
    return [nodes for i in range(size + 1) for nodes in combinations(G, i)]


def check_lift(reduction, is_solution):
    """Lifts every set of up to k + 1 nodes. Exactly the solutions must be accepted."""
    for nodes in up_to(as_networkx(reduction.graph), reduction.k + 1):
        if is_solution(nodes):
            assert len(reduction.lift(nodes)) <= reduction.k
        else:
            with pytest.raises(ValueError, match="solution"):
                reduction.lift(nodes)


def check_four_claw_free(reduction, answer):
    """The three problems have this answer. Returns the dominating sets."""
    H = as_networkx(reduction.graph)
    assert not has_claw(H, 4)
    found = [nodes for nodes in up_to(H, reduction.k) if dominates(H, nodes)]
    assert bool(found) == answer
    assert any(not nodes or nx.is_connected(H.subgraph(nodes)) for nodes in found) == answer
    assert any(is_clique(H, nodes) for nodes in found) == answer
    return found


def test_red_blue_to_colourful_on_all_small_instances(convert):
    for (G, red), k in product(small_instances(), range(5)):
        reduction = red_blue_to_colourful(convert(G), red, k)
        H, colours = as_networkx(reduction.graph), reduction.colours
        assert type(reduction.graph) is type(convert(G)) and reduction.k == min(k, len(red))
        assert set(colours.values()) == set(range(reduction.k))
        assert all((u in colours) != (v in colours) for u, v in H.edges)
        found = [s for s in up_to(H, reduction.k) if is_colourful_cover(H, colours, reduction.k, s)]
        assert bool(found) == has_cover(G, red, k)
        for lifted in map(reduction.lift, found):
            assert len(lifted) <= k and covers(G, red, lifted)


def test_colourful_to_four_claw_free_on_all_small_instances(convert):
    for (G, red), k in product(small_instances(), range(4)):
        # The red nodes take all places in the instances, so rising colourings are all there are.
        for colouring in combinations_with_replacement(range(k), len(red)):
            colours = dict(zip(sorted(red), colouring, strict=True))
            reduction = colourful_to_four_claw_free(convert(G), colours, k)
            assert type(reduction.graph) is type(convert(G)) and reduction.k <= k
            answer = any(is_colourful_cover(G, colours, k, nodes) for nodes in subsets(red))
            for nodes in check_four_claw_free(reduction, answer):
                assert is_colourful_cover(G, colours, k, reduction.lift(nodes))


def test_the_composition_on_all_small_instances(convert):
    for (G, red), k in product(small_instances(), range(5)):
        reduction = red_blue_to_four_claw_free(convert(G), red, k)
        assert type(reduction.graph) is type(convert(G)) and reduction.k <= k
        for nodes in check_four_claw_free(reduction, has_cover(G, red, k)):
            lifted = reduction.lift(nodes)
            assert len(lifted) <= k and covers(G, red, lifted)


def test_lift_accepts_solutions_only(convert):
    for (G, red), k in product(small_instances(2), range(4)):
        first = red_blue_to_colourful(convert(G), red, k)
        H = as_networkx(first.graph)
        check_lift(first, lambda s, H=H, r=first: is_colourful_cover(H, r.colours, r.k, s))
        both = red_blue_to_four_claw_free(convert(G), red, k)
        H = as_networkx(both.graph)
        check_lift(both, lambda s, H=H, r=both: len(s) <= r.k and dominates(H, s))


@pytest.mark.parametrize("kind", ["plain", "connected", "clique"])
@given(instance=instances())
def test_round_trip(convert, kind, instance):
    G, red, k = instance
    reduction = red_blue_to_four_claw_free(convert(G), red, k)
    solution = nx_clawds.minimum_dominating_set(reduction.graph, reduction.k, kind=kind, workers=1)
    assert (solution is not None) == has_cover(G, red, k)
    if solution is not None:
        lifted = reduction.lift(solution)
        assert len(lifted) <= k and covers(G, red, lifted)


@pytest.mark.parametrize("kind", ["plain", "connected", "clique"])
def test_a_planted_instance_is_solved(kind):
    G, planted = nx_clawds.planted_four_claw_free_graph(80, 4, seed=1)
    assert len(nx_clawds.minimum_dominating_set(G, kind=kind, workers=1)) == len(planted)


def test_an_empty_colour_class_means_no(convert):
    # The paper's construction says YES here: the empty class's new vertex dominates itself.
    reduction = colourful_to_four_claw_free(convert(nx.path_graph(2)), {0: "x"}, 2)
    assert check_four_claw_free(reduction, False) == []


def test_a_huge_k_makes_no_copies(convert):
    G = convert(nx.path_graph(5))
    reduction = red_blue_to_four_claw_free(G, [1, 3], 10**30)
    assert reduction.k == 2 and len(as_networkx(reduction.graph)) == 7
    assert reduction.lift({1, 3}) == {1, 3}
    assert len(as_networkx(colourful_to_four_claw_free(G, {1: 0, 3: 1}, 10**30).graph)) == 1


@pytest.mark.parametrize("reduce", FROM_RED_BLUE)
def test_new_nodes_avoid_the_callers_labels(reduce):
    nodes = [0, "1", 2.0, (0, 1), frozenset(), (0, None), 4]
    G = nx.path_graph(nodes)
    H = reduce(G, iter(nodes[1::2]), 3).graph
    added = 6 if reduce is red_blue_to_colourful else 9
    assert list(H)[:7] == nodes and len(H) == len(set(map(str, H))) == 7 + added
    assert all(H.has_edge(u, v) for u, v in G.edges)


def test_any_hashable_is_a_colour():
    colours = {"b": None, "d": ("x", 1), "f": None}
    reduction = colourful_to_four_claw_free(nx.path_graph("bcdef"), colours, 2)
    guard = next(v for v in reduction.graph if set(reduction.graph[v]) == {"b", "f"})
    assert reduction.lift({guard, "d"}) in ({"b", "d"}, {"f", "d"})


def test_igraph_names_are_not_indices():
    G = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": [2, 0, 1]})
    assert red_blue_to_four_claw_free(G, [1], 1).lift([1]) == {1}


@pytest.mark.parametrize("reduce", FROM_RED_BLUE)
def test_the_graphs_are_independent_of_each_other(reduce):
    G = nx.MultiGraph([(0, 1, {"w": 1}), (0, 1, {}), (1, 1, {}), (1, 2, {})])
    before = copy.deepcopy(G)
    reduction = reduce(G, [1], 1)
    assert type(reduction.graph) is nx.Graph and nx.number_of_selfloops(reduction.graph) == 0
    reduction.graph.clear()
    assert nx.utils.graphs_equal(G, before)
    G.clear()
    assert reduction.lift([1]) == {1}


def with_one_colour(G, red, k):
    return colourful_to_four_claw_free(G, dict.fromkeys(red, 0), k)


@pytest.mark.parametrize("reduce", [*FROM_RED_BLUE, with_one_colour])
@pytest.mark.parametrize(
    ("red", "k", "error", "message"),
    [
        ([0, 1], 1, ValueError, r"edge \(0, 1\) joins two red"),
        ([0], 1, ValueError, r"edge \(1, 2\) joins two blue"),
        ([0], 9, ValueError, r"edge \(1, 2\) joins two blue"),
        ([1, 7], 1, nx.NodeNotFound, "holds 7"),
        ([1], -1, ValueError, "k must be at least 0"),
        ([1], 1.5, TypeError, "k must be an integer"),
        ([1], None, TypeError, "k must be an integer"),
    ],
)
def test_bad_instances(convert, reduce, red, k, error, message):
    with pytest.raises(error, match=message):
        reduce(convert(nx.path_graph(3)), red, k)


@pytest.mark.parametrize("reduce", [*FROM_RED_BLUE, with_one_colour])
def test_bad_graphs_and_solutions(reduce):
    with pytest.raises(nx.NetworkXNotImplemented):
        reduce(nx.DiGraph([(0, 1)]), [0], 1)
    with pytest.raises(TypeError, match="G must be"):
        reduce([(0, 1)], [0], 1)
    reduction = reduce(nx.path_graph(3), [1], 1)
    with pytest.raises(nx.NodeNotFound, match="solution holds 'x'"):
        reduction.lift({"x"})
    with pytest.raises(TypeError, match="solution must be an iterable of nodes, not None"):
        reduction.lift(None)


@pytest.mark.parametrize(
    ("colours", "error", "message"),
    [
        ({0: "x", 2: "y"}, ValueError, "2 different colours, but k is 1"),
        ({1: []}, TypeError, r"colour \[\] of 1 is not hashable"),
        ([0, 2], TypeError, "colours must map"),
    ],
)
def test_bad_colours(colours, error, message):
    with pytest.raises(error, match=message):
        colourful_to_four_claw_free(nx.path_graph(3), colours, 1)
