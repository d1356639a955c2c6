import math
from fractions import Fraction

import igraph
import networkx as nx
import numpy as np
import pytest
from scipy import sparse

from nx_clawds.core.adapters import Frozen, freeze
from nx_clawds.core.edges import arc_values, edge_values

#: With a parallel edge the other way round, and a loop without a value.
EDGES = [(2, 1, 0.5), (0, 1, 3), (1, 2, 0.1), (2, 2, None), (0, 3, 7)]


def in_networkx(edges, directed=False):
    G = nx.empty_graph(4, nx.MultiDiGraph if directed else nx.MultiGraph)
    G.add_edges_from((u, v, {} if x is None else {"weight": x}) for u, v, x in edges)
    return G


def in_igraph(edges, directed=False):
    values = {"weight": [x for _, _, x in edges]}
    return igraph.Graph(4, [edge[:2] for edge in edges], directed, edge_attrs=values)


def from_a_file(edges, directed=False):
    frozen = freeze(in_networkx(edges, directed), True)
    ends, values = [v for edge in edges for v in edge[:2]], {"weight": [x for _, _, x in edges]}
    arcs = frozen.arcs if directed else None
    return Frozen(frozen.graph, frozen.labels, "networkx", None, arcs, ends, values)


DOORS = [in_networkx, in_igraph, from_a_file]


@pytest.mark.parametrize("door", DOORS)
def test_the_least_of_parallel_edges_counts(door):
    G = door(EDGES)
    assert edge_values(G, freeze(G), "weight") == [3, 7, Fraction(1, 10)]
    D = door(EDGES, True)
    expected = {(2, 1): Fraction(1, 2), (0, 1): 3, (1, 2): Fraction(1, 10), (0, 3): 7}
    assert arc_values(D, freeze(D, True), "weight") == expected


@pytest.mark.parametrize("dtype", [np.float32, float])
@pytest.mark.parametrize("kind", [np.array, sparse.csr_array, sparse.coo_matrix])
def test_the_entries_of_a_matrix_are_its_weights(kind, dtype):
    A = kind(np.array([[9, 0, 0.1], [0, 0, 2], [0.1, 2, 0]], dtype))
    assert edge_values(A, freeze(A), "weight") == [Fraction(1, 10), 2]
    with pytest.raises(ValueError, match="no edge attribute 'km'; its entries are called 'weight'"):
        edge_values(A, freeze(A), "km")
    empty = kind(np.zeros((2, 2), dtype))
    assert edge_values(empty, freeze(empty), "weight") == []


@pytest.mark.parametrize("door", DOORS)
@pytest.mark.parametrize("value", [None, -1, math.nan, math.inf, "3"])
def test_a_bad_value_names_its_edge_even_beside_a_good_one(door, value):
    G = door([*EDGES, (0, 3, value)])
    with pytest.raises(TypeError if value == "3" else ValueError, match=r"edge \(0, 3\)"):
        edge_values(G, freeze(G), "weight")


@pytest.mark.parametrize("door", DOORS)
def test_an_attribute_that_no_edge_has_is_refused(door):
    G = door(EDGES)
    with pytest.raises(ValueError, match="has no 'km'"):
        edge_values(G, freeze(G), "km")


def test_durations_must_have_one_unit():
    G = in_networkx([(0, 1, np.timedelta64(1, "ns")), (1, 2, np.timedelta64(1, "ps"))])
    with pytest.raises(TypeError, match="mixes"):
        edge_values(G, freeze(G), "weight")
