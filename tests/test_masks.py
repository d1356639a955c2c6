"""Masks, and other values that would pass for something else, in every argument."""

import warnings

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import nx_clawds
from nx_clawds import (
    all_minimum_dominating_sets,
    colourful_to_four_claw_free,
    draw_solution,
    make_independent,
    maximum_clique,
    maximum_independent_set,
    minimum_dominating_set,
    red_blue_to_colourful,
    red_blue_to_four_claw_free,
)
from tests.kinds import with_weights

PATH = nx.path_graph(5)


def drawn(G, solution, **keywords):
    ax = draw_solution(G, solution, ax=Figure().subplots(), **keywords)
    return ax.get_title(), [marks.get_xydata().tolist() for marks in ax.lines]


def lifted(G, nodes):
    """The new instance has the same nodes, as each red one gets a colour of its own."""
    return red_blue_to_colourful(G, list(G)[1::2], 3).lift(nodes)


#: Each argument that takes nodes. On a path of five, the second and the fourth suit them all.
ARGUMENTS = {
    "include": lambda G, nodes: minimum_dominating_set(G, include=nodes),
    "exclude": lambda G, nodes: minimum_dominating_set(G, exclude=nodes),
    "targets": lambda G, nodes: minimum_dominating_set(G, targets=nodes),
    "all targets": lambda G, nodes: list(all_minimum_dominating_sets(G, targets=nodes)),
    "clique include": lambda G, nodes: maximum_clique(G, include=nodes),
    "independent exclude": lambda G, nodes: maximum_independent_set(G, exclude=nodes),
    "D": make_independent,
    "keep": lambda G, nodes: make_independent(G, G, nodes),
    "red": lambda G, nodes: list(red_blue_to_four_claw_free(G, nodes, 2).graph.edges),
    "lift": lifted,
    "solution": drawn,
    "drawn include": lambda G, nodes: drawn(G, list(G)[1:4], include=nodes),
}
FLAGS = [False, True, False, True, False]
MASKS = {
    "array": lambda G: np.array(FLAGS),
    "objects": lambda G: np.array(FLAGS, dtype=object),
    "Series": lambda G: pd.Series(FLAGS, list(G)).iloc[[1, 3, 0, 2, 4]],
    "nullable Series": lambda G: pd.Series(FLAGS, list(G), dtype="boolean"),
    "dict": lambda G: dict(zip(G, FLAGS, strict=True)),
}


@pytest.mark.parametrize("argument", ARGUMENTS)
@pytest.mark.parametrize("labels", [range(5), [3, 4, 1, 0, 2], "abcde"], ids=str)
def test_a_mask_chooses_the_nodes_that_it_marks(argument, labels):
    G, call = nx.path_graph(labels), ARGUMENTS[argument]
    expected = call(G, [labels[1], labels[3]])
    for name, mask in MASKS.items():
        assert call(G, mask(G)) == expected, name


def test_a_mask_is_not_the_nodes_0_and_1(convert):
    G, last_two = convert(PATH), np.array([False, False, False, True, True])
    assert minimum_dominating_set(G, targets=last_two) in ({3}, {4})
    assert minimum_dominating_set(G, exclude=np.arange(5) == 2) in ({0, 3}, {1, 3}, {1, 4})


def test_a_series_that_only_counts_its_rows_goes_by_position():
    assert maximum_independent_set(nx.path_graph("abcde"), include=pd.Series(FLAGS)) == {"b", "d"}


@pytest.mark.parametrize("argument", ARGUMENTS)
@pytest.mark.parametrize(
    ("nodes", "error", "cause"),
    [
        (FLAGS, ValueError, "holds False.* mask must be"),
        ({3, True}, ValueError, "holds True"),
        ([np.True_], ValueError, "holds .*True"),
        (np.array([True, False]), ValueError, "mask of length 2, but the graph has 5"),
        (pd.Series([*FLAGS[:4], None], dtype="boolean"), ValueError, "no missing value"),
        (np.ma.masked_array(FLAGS, FLAGS), ValueError, "no missing value"),
        (pd.Series(FLAGS, [0, 1, 2, 3, 3]), ValueError, "index of .* lacks the node 4"),
        (pd.DataFrame([1, 3]), TypeError, "DataFrame"),
        (np.array(1), TypeError, "iterable of nodes"),
    ],
    ids=lambda value: type(value).__name__,
)
def test_what_is_neither_nodes_nor_a_mask(argument, nodes, error, cause):
    with pytest.raises(error, match=cause):
        ARGUMENTS[argument](PATH, nodes)


def members(G, nodes):
    """The nodes that an argument chooses."""
    return set(G) - maximum_independent_set(nx.empty_graph(G), exclude=nodes)


@pytest.mark.parametrize(
    ("labels", "nodes", "chosen"),
    [
        ([False, True], [True], {True}),
        ([False, True], np.array([True, False]), {False, True}),
        ([True, "a", "b"], [np.True_], {True}),
        ([True, "a", "b"], np.array([False, True, False]), {"a"}),
        ([False, True, "a"], np.array([True]), {True}),
        (range(5), [1.0, np.int8(3)], {1, 3}),
        (range(5), np.array([], dtype=bool), set()),
        (range(5), pd.Series([1, 3], ["x", "y"]), {1, 3}),
        (range(5), {1: "x", 3: None}, {1, 3}),
        (range(5), nx.path_graph(2).nodes, {0, 1}),
        (range(5), bytes([1, 3]), {1, 3}),
        ("abc", "ab", {"a", "b"}),
        ("abc", "a", {"a"}),
        ([0, 1, (0, 1)], (0, 1), {0, 1}),
    ],
)
def test_what_lists_nodes_still_does(labels, nodes, chosen):
    with warnings.catch_warnings(action="error"):
        assert members(labels, nodes) == chosen


@pytest.mark.parametrize("labels", [["1", "2", "12"], [49, 50, b"12"]])
def test_a_string_that_is_a_node_is_not_taken_apart(labels):
    with pytest.raises(ValueError, match=r"for the one node, pass \[b?'12'\]"):
        members(labels, labels[-1])


@pytest.mark.parametrize("kind", [list, np.array, pd.Series, lambda ones: dict(enumerate(ones))])
def test_zeros_and_ones_for_each_node_warn_at_the_callers_line(kind):
    with pytest.warns(UserWarning, match="exclude has a 0 or a 1 for each node") as caught:
        members(PATH, kind([0, 0, 0, 1, 1]))
    assert [warning.filename for warning in caught] == [__file__]


def test_booleans_may_be_colours():
    assert colourful_to_four_claw_free(PATH, {1: False, 3: True}, 2).lift({1, 3}) == {1, 3}


def test_the_backend_starts_where_networkx_would():
    assert 1 in nx.dominating_set(PATH, True, backend="clawds")


def test_positions_in_a_series_go_by_its_index():
    pos = {v: (v, v * v) for v in [1, 2, 3, 4, 0]}
    assert drawn(PATH, {1, 3}, pos=pd.Series(pos)) == drawn(PATH, {1, 3}, pos=pos)


@pytest.mark.parametrize("point", [{2, 1}, {0: 5, 1: 7}, b"xy"])
def test_a_point_has_its_coordinates_in_order(point):
    with pytest.raises(ValueError, match="two finite numbers"):
        drawn(PATH, {1, 3}, pos=[point] * 5)


@pytest.mark.parametrize(
    "keywords",
    [
        {"time_limit": np.timedelta64(2, "ns")},
        {"time_limit": np.timedelta64(2, "s")},
        {"k": np.ma.masked_array(3, True)},
        {"k": np.array([1, 2])},
        {"weight": "w", "k": np.timedelta64(2, "M")},
    ],
)
def test_what_passes_for_a_number_is_named(keywords):
    with pytest.raises(TypeError, match=f"^{list(keywords)[-1]} must be"):
        maximum_clique(with_weights(PATH, [1] * 5), **keywords)


def test_durations_are_weights_only_in_one_unit():
    G = with_weights(nx.path_graph(2), np.array([3, 5], dtype="m8[ns]"))
    assert maximum_independent_set(G, np.timedelta64(4, "ns"), weight="w") == {1}
    G.nodes[0]["w"] = np.timedelta64(3, "Y")
    with pytest.raises(TypeError, match="'w' of the nodes mixes 1Y and 1ns"):
        maximum_independent_set(G, weight="w")
    G.nodes[1]["w"] = np.timedelta64(2, "Y")
    assert maximum_independent_set(G, np.timedelta64(3, "Y"), weight="w") == {0}
    assert nx_clawds.minimum_dominating_set(G, np.timedelta64(2, "Y"), weight="w") == {1}
    with pytest.raises(TypeError, match="k must be"):
        maximum_independent_set(G, np.timedelta64(3, "M"), weight="w")
    G.nodes[0]["w"] = np.timedelta64(3, "s")
    with pytest.raises(TypeError, match="'w' of node 0 must be a number"):
        maximum_independent_set(G, weight="w")
