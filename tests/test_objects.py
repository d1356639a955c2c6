"""What users already hold: weights in their own containers, DataFrames, and igraph's names."""

import io
import math
from collections import Counter, defaultdict
from fractions import Fraction
from functools import partial
from types import MappingProxyType

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import nx_clawds
from nx_clawds import (
    all_minimum_dominating_sets,
    certify,
    maximum_clique,
    maximum_independent_set,
    minimum_dominating_set,
    verify_certificate,
)
from nx_clawds.core.adapters import freeze
from nx_clawds.core.weights import read_weights

#: Neither the nodes nor the keys are in sorted order.
PATH = nx.path_graph("cadb")
COSTS = {"b": 0.1, "d": 7, "c": 9, "a": 0.2}
IN_ORDER = [9, 0.2, 7, 0.1]
FORMS = {
    "dict": lambda: COSTS,
    "more keys": lambda: COSTS | {"z": -1},
    "read-only": lambda: MappingProxyType(COSTS),
    "defaultdict": lambda: defaultdict(lambda: 9, b=0.1, d=7, a=0.2),
    "Series": lambda: pd.Series(COSTS),
    "Series of float32": lambda: pd.Series(COSTS, dtype=np.float32),
    "nullable Series": lambda: pd.Series(COSTS, dtype="Float64"),
    "list": lambda: IN_ORDER,
    "tuple": lambda: tuple(IN_ORDER),
    "iterator": lambda: iter(IN_ORDER),
    "array": lambda: np.array(IN_ORDER),
    "array of float32": lambda: np.array(IN_ORDER, np.float32),
    "function": lambda: COSTS.get,
}


def read(weight, G=PATH):
    return read_weights(G, freeze(G), weight)


def named(names):
    return igraph.Graph(
        len(names), nx.path_graph(len(names)).edges, vertex_attrs={"name": list(names)}
    )


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
@pytest.mark.parametrize("G", [PATH, nx.to_pandas_adjacency(PATH)], ids=["graph", "frame"])
def test_each_form_of_weights(G, form):
    assert read(form(), G) == [9, Fraction(1, 5), 7, Fraction(1, 10)]
    assert minimum_dominating_set(G, weight=form()) == {"a", "b"}
    assert list(all_minimum_dominating_sets(G, weight=form())) == [{"a", "b"}]
    assert maximum_independent_set(G, weight=form()) == {"c", "d"}
    assert maximum_clique(G, weight=form()) == {"c", "a"}
    text = certify(minimum_dominating_set, G, weight=form())
    assert verify_certificate(text, G, weight=form())[:3] == (
        "optimal",
        {"a", "b"},
        Fraction(3, 10),
    )


@pytest.mark.parametrize("G", [named("cadb"), nx.to_numpy_array(PATH)], ids=["igraph", "matrix"])
def test_weights_by_index(G):
    by_index = dict(reversed(list(enumerate(IN_ORDER))))
    for weight in IN_ORDER, tuple(IN_ORDER), by_index, pd.Series(by_index), by_index.get:
        assert minimum_dominating_set(G, weight=weight) == {1, 3}


@pytest.mark.parametrize(
    ("weight", "error", "words"),
    [
        ({"a": 1, "b": 1, "c": 1}, ValueError, "weight lacks the node 'd'$"),
        (dict(enumerate(IN_ORDER)), ValueError, "lacks the node 'c', and its key 0 is no node"),
        (pd.Series(IN_ORDER), ValueError, r"lacks the node 'c'.*to_numpy\(\)"),
        (pd.Series(range(5), list("abcda")), ValueError, "'a' more than once"),
        (pd.Series(COSTS | {"d": math.nan}), ValueError, "node 'd' must be finite"),
        (pd.Series([1, 2, 3, None], list("abcd"), "Int64"), (TypeError, ValueError), "node 'd'"),
        (pd.Series(COSTS).to_frame(), TypeError, "one dimension"),
        (np.ones((4, 1)), TypeError, "one dimension"),
        (np.array(1), TypeError, "one dimension"),
        (np.ma.masked_equal([1, 2, 3, 4], 2), TypeError, "node 'a' must be a number"),
        (np.array(list("1234")), TypeError, "node 'c' must be a number"),
        ([1, 2, 3], ValueError, "3 values, but the graph has 4 nodes"),
        ((1, 2, 3, 4, 5), ValueError, "5 values"),
        ([1, -2, 3, 4], ValueError, "node 'a' must be finite and not negative"),
        ([1, None, 3, 4], TypeError, "node 'a' must be a number"),
        ({"a": 1}.get, TypeError, "node 'c' must be a number, not None"),
        ({1, 2, 3, 4}, TypeError, "not set"),
        (COSTS.values(), TypeError, "not dict_values"),
    ],
    ids=range(18),
)
def test_weights_that_could_be_misread_are_refused(weight, error, words):
    with pytest.raises(error, match=words):
        read(weight)


def test_a_tuple_that_names_an_attribute_keeps_its_meaning():
    G = nx.path_graph(2)
    G.nodes[1][(3, 4)] = 8
    assert (read((3, 4), G), read((4, 3), G)) == ([1, 8], [4, 3])
    with pytest.warns(UserWarning, match="No node has the attribute"):
        assert read(("cost", 2020), G) == [1, 1]


def test_defaults_are_taken_and_the_mapping_is_not_changed():
    weight = defaultdict(int, a=2)
    assert read(weight) == read(Counter("aa")) == [0, 2, 0, 0] and weight == {"a": 2}
    with pytest.warns(UserWarning, match="default to the node 'c', and its key 'A' is no node"):
        read(Counter("A"))


def test_a_function_is_called_once_for_each_node():
    calls = []
    certify(maximum_clique, PATH, weight=lambda node: calls.append(node) or len(calls))
    assert calls == list(PATH)
    assert read(PATH.degree) == [1, 2, 2, 1]


def test_an_array_of_durations_keeps_its_unit():
    weight, k = np.array([5, 1, 5, 1], "m8[ns]"), np.timedelta64(2, "ns")
    assert minimum_dominating_set(PATH, k, weight=weight) == {"a", "b"}
    text = certify(minimum_dominating_set, PATH, k, weight=weight)
    assert verify_certificate(text).status == "meets_k"


def test_a_string_names_an_igraph_vertex():
    G = named("cadb")
    assert minimum_dominating_set(G, include=["c"], exclude=["d"], targets=["b", 0]) == {0, 3}
    assert maximum_clique(G, include=["b"]) == {2, 3}
    assert maximum_independent_set(G, include=pd.Series(COSTS) > 8, exclude={"d": True}) == {0, 3}
    for weight in COSTS, pd.Series(COSTS):
        assert minimum_dominating_set(G, weight=weight) == {1, 3}
    assert verify_certificate(certify(maximum_clique, G, include=["b"]), G).members == {2, 3}
    assert maximum_clique(named([3, 2, 1, 0]), include=[0]) == {0, 1}


@pytest.mark.parametrize(
    ("names", "keywords", "words"),
    [
        ("abc", {"include": ["z"]}, "'z', which is not a node"),
        ([0, 1, 2], {"include": ["1"]}, "'1', which is not a node"),
        ("abc", {"include": ["b"], "exclude": [1]}, "both include and exclude"),
        (["a", "b", "ab"], {"targets": "ab"}, r"pass \['ab'\]"),
        ("aba", {"exclude": ["a"]}, "several vertices have the name 'a'"),
        ("aba", {"weight": {"a": 1, "b": 2}}, "several vertices have the name 'a'"),
        ("abc", {"weight": {"a": 1, "b": 2, 2: 3}}, "lacks the node 'c'"),
    ],
)
def test_a_name_that_is_unknown_or_ambiguous(names, keywords, words):
    with pytest.raises(ValueError, match=words):
        minimum_dominating_set(named(names), **keywords)


def test_a_name_that_only_one_vertex_has_serves_beside_repeated_ones():
    assert minimum_dominating_set(named("aba"), exclude=["b"]) == {0, 2}


FRAME = nx.to_pandas_adjacency(PATH, dtype=int)


@pytest.mark.parametrize(
    "frame",
    [
        FRAME[list("abcd")],
        FRAME.astype({"a": bool, "b": float}),
        FRAME.astype("Int64"),
        FRAME.astype(object),
        FRAME.astype(pd.SparseDtype(int, 0))[list("dcba")],
    ],
    ids=range(5),
)
def test_the_columns_of_a_frame_are_matched_by_name(frame):
    before, frozen = frame.copy(), freeze(frame)
    assert (frozen.labels, frozen.graph.edges()) == (list("cadb"), [(0, 1), (1, 2), (2, 3)])
    assert frame.equals(before)


def test_a_frame_from_a_csv_file_with_numbers_as_labels_and_lengths():
    frame = pd.read_csv(io.StringIO(",9,7,8\n7,0,0,2\n8,3,2,0\n9,0,0,3\n"), index_col=0)
    assert minimum_dominating_set(frame) == {8}
    assert minimum_dominating_set(frame, distance=2, length="weight", exclude=[8]) == {7, 9}
    assert minimum_dominating_set(pd.DataFrame()) == set()


def test_other_functions_take_a_frame():
    assert nx_clawds.minimum_maximal_matching(FRAME) == {("a", "d")}
    assert nx_clawds.is_claw_free(FRAME) and len(nx_clawds.claw_free_dominating_set(FRAME)) == 2
    assert [row.domination for row in nx_clawds.survey([FRAME])] == [2]


@pytest.mark.parametrize(
    ("frame", "error", "words"),
    [
        (nx.to_pandas_edgelist(PATH), TypeError, "3 rows and 2 columns.*from_pandas_edgelist"),
        (pd.DataFrame({"u": [0, 1], "v": [1, 0]}), TypeError, "row 0 has no column.*from_pandas"),
        (pd.DataFrame([["a", "b"], ["b", "c"]]), TypeError, "column 0 holds.*from_pandas"),
        (FRAME.reset_index(), TypeError, "set_index"),
        (FRAME.rename(index={"a": "b"}), ValueError, "several rows .* 'b'"),
        (FRAME.rename(columns={"a": "b"}), ValueError, "several columns .* 'b'"),
        (FRAME.replace(0, math.nan), ValueError, "NaN"),
        (FRAME.astype("Int64").replace(0, pd.NA), ValueError, "NaN"),
    ],
    ids=range(8),
)
def test_any_other_frame_is_refused(frame, error, words):
    with pytest.raises(error, match=words):
        minimum_dominating_set(frame)


@pytest.mark.parametrize(
    "door",
    [
        nx.DiGraph,
        igraph.Graph.from_networkx,
        nx.to_numpy_array,
        nx.to_pandas_adjacency,
        lambda D: sparse.csr_array(nx.to_numpy_array(D)),
    ],
)
@pytest.mark.parametrize(
    "solver",
    [
        maximum_clique,
        nx_clawds.is_claw_free,
        minimum_dominating_set,
        partial(minimum_dominating_set, kind="clique"),
        partial(minimum_dominating_set, kind="connected", directed=True),
        partial(certify, minimum_dominating_set),
    ],
)
def test_the_ways_out_of_a_directed_graph_work(door, solver):
    G = door(nx.path_graph(3, nx.DiGraph))
    with pytest.raises(nx.NetworkXNotImplemented, match="To ignore the directions, pass") as caught:
        solver(G)
    assert solver(eval(str(caught.value).rpartition("pass ")[2], {"G": G}))
    if "With directed=True" in str(caught.value):
        assert solver(G, directed=True)
