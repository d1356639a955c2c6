"""One graph, whichever door it comes through. A new door is one more line in a table below."""

import io
import json
from functools import partial

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

from nx_clawds import find_claw, maximum_clique, minimum_dominating_set, read_graphs
from nx_clawds.core.adapters import freeze
from nx_clawds.core.graph import Arcs, Graph
from nx_clawds.formats import graphs_in
from nx_clawds.formats.options import Options
from nx_clawds.formats.readers import BY_NAME
from tests.formats.reading import workbook
from tests.seeds import seeded

# Each door takes a multigraph on 0..n-1, which is directed or not.


def simple(M):
    return nx.DiGraph(M) if M.is_directed() else nx.Graph(M)


def with_a_hub(M):
    G = M.copy()
    G.add_edges_from(edge for v in M for edge in [("hub", v), (v, "hub")])
    return G


def with_all_edges(M):
    G = M.copy()
    G.add_edges_from((u, v, "more") for u in M for v in M)
    return G


def as_igraph(M, copies=1):
    return igraph.Graph(len(M), copies * list(M.edges()), M.is_directed())


def one_way(M):
    G = nx.empty_graph(M, nx.MultiDiGraph)
    G.add_edges_from(M.edges())
    return G


def matrix(kind, dtype, M):
    return kind(nx.to_numpy_array(M).astype(dtype))


def with_repeated_entries(M):
    tails, heads = np.array(list(M.to_directed().edges()), int).reshape(-1, 2).T
    return sparse.coo_array((np.ones(len(tails)), (tails, heads)), shape=(len(M), len(M)))


def frame(M):
    """Its columns are in another order than its rows, and are text as in a CSV file."""
    return pd.DataFrame(nx.to_numpy_array(M), columns=list(map(str, M))).iloc[::-1]


DTYPES = [bool, np.int8, np.uint64, np.float32, complex]
DENSE = [np.array, np.asfortranarray, np.ma.masked_array]
SPARSE = [getattr(sparse, f"{name}_array") for name in ("bsr", "coo", "csc", "csr", "dok", "lil")]
OBJECTS = {
    "multigraph": lambda M: M,
    "graph": simple,
    "strings": lambda M: nx.relabel_nodes(M, str),
    "view": lambda M: M.copy(as_view=True),
    "subgraph view": lambda M: with_a_hub(M).subgraph(M),
    "simple subgraph view": lambda M: simple(with_a_hub(M)).subgraph(M),
    "edge view": lambda M: nx.subgraph_view(
        with_all_edges(M), filter_edge=lambda *e: e[2] != "more"
    ),
    "reverse view": lambda M: M.reverse().reverse(copy=False) if M.is_directed() else M,
    "undirected view": lambda M: M if M.is_directed() else one_way(M).to_undirected(as_view=True),
    "directed view": lambda M: M.to_directed(as_view=True),
    "igraph": as_igraph,
    "dense igraph": partial(as_igraph, copies=50),
    "DataFrame": nx.to_pandas_adjacency,
    "DataFrame in another order": frame,
    "repeated entries": with_repeated_entries,
    **{
        f"{kind.__name__} of {dtype.__name__}": partial(matrix, kind, dtype)
        for kind in [*DENSE, *SPARSE, sparse.csr_matrix, sparse.dia_array]
        for dtype in DTYPES
    },
}


def edge_lines(M, layout="{} {}", first=1):
    return "".join(layout.format(u + first, v + first) + "\n" for u, v in M.edges())


def node_lines(M, layout):
    return "".join(layout.format(v + 1) + "\n" for v in M)


def loopless(M):
    return nx.restricted_view(simple(M), [], [(v, v) for v in M])


def metis(M):
    """The format has neither loops nor parallel edges."""
    G = loopless(M)
    rows = (" ".join(str(u + 1) for u in G[v]) + "\n" for v in G)
    return f"{len(G)} {G.size()}\n" + "".join(rows)


def matrix_market(M):
    banner = "%%MatrixMarket matrix coordinate pattern general"
    arcs = M.to_directed()
    return f"{banner}\n{len(M)} {len(M)} {arcs.size()}\n" + edge_lines(arcs)


def konect(M):
    shape = "asym" if M.is_directed() else "sym"
    return f"% {shape} positive\n% {M.size()} {len(M)} {len(M)}\n" + edge_lines(M)


def pajek(M):
    return f"*Vertices {len(M)}\n*{'Arcs' if M.is_directed() else 'Edges'}\n" + edge_lines(M)


def table(M):
    """With no edge above the diagonal, or none below, it is one triangle of a matrix."""
    return "".join(" ".join(map(str, row)) + "\n" for row in nx.to_numpy_array(M, dtype=int))


def dot(M):
    pytest.importorskip("pydot")
    kind, link = ("digraph", "{} -> {}") if M.is_directed() else ("graph", "{} -- {}")
    return f"{kind} {{\n{node_lines(M, '{}')}{edge_lines(M, link)}}}"


FILES = {
    "graph6": lambda M: nx.to_graph6_bytes(loopless(M)).decode(),
    "sparse6": lambda M: nx.to_sparse6_bytes(M).decode(),
    "dimacs": lambda M: f"p edge {len(M)} {M.size()}\n" + edge_lines(M, "e {} {}"),
    "pace": lambda M: f"p ds {len(M)} {M.size()}\n" + edge_lines(M),
    "metis": metis,
    "mtx": matrix_market,
    "konect": konect,
    "pajek": pajek,
    "tgf": lambda M: node_lines(M, "{}") + "#\n" + edge_lines(M),
    "sif": lambda M: node_lines(M, "{}") + edge_lines(M, "{} pp {}"),
    "matrix": table,
    "adjlist": lambda M: "\n".join(nx.generate_adjlist(M)),
    "edgelist": lambda M: "source target\n" + node_lines(M, "{0} {0}") + edge_lines(M),
    "csv": lambda M: "source,target\n" + node_lines(M, "{0},{0}") + edge_lines(M, "{},{}"),
    "graphml": lambda M: "\n".join(nx.generate_graphml(M)),
    "gml": lambda M: "\n".join(nx.generate_gml(M)),
    "gexf": lambda M: "\n".join(nx.generate_gexf(M)),
    "json": lambda M: json.dumps(nx.node_link_data(M)),
    "dot": dot,
}
#: Further forms of a format. They are told by their content.
FORMS = {
    "Cytoscape": lambda M: json.dumps(nx.cytoscape_data(M)),
    "xlsx": lambda M: workbook(edges=[("source", "target"), *zip(M, M, strict=True), *M.edges()]),
}
WITHOUT_ARCS = {"graph6", "sparse6", "dimacs", "pace", "metis"}


def random_multigraph(rng, directed):
    """It has loops, parallel edges, and an isolated vertex."""
    M = nx.empty_graph(rng.randint(3, 12), nx.MultiDiGraph if directed else nx.MultiGraph)
    used = rng.sample(list(M), len(M) - 1)
    edges = [tuple(rng.choices(used, k=2)) for _ in range(rng.randint(1, 30))]
    M.add_edges_from([*edges, edges[0], (used[0], used[0])])
    return M


def rows_of(adjacency, order):
    """Each row as it is stored, but with the vertices renumbered so that ``order`` rises."""
    rows = [adjacency.neighbors(v) for v in range(adjacency.order)]
    assert all(row == sorted(row) for row in rows)
    return [sorted(map(order.index, rows[v])) for v in order]


def check(frozen, M, labels=None):
    labels = labels or frozen.labels
    order = sorted(range(len(labels)), key=lambda v: int(labels[v]))
    assert type(frozen.graph) is Graph and (
        frozen.arcs is frozen.graph or type(frozen.arcs) is Arcs
    )
    for adjacency, G in (frozen.arcs, M), (frozen.graph, M.to_undirected()):
        assert rows_of(adjacency, order) == [sorted(set(G[v]) - {v}) for v in M]


@pytest.mark.parametrize("directed", [False, True], ids=["edges", "arcs"])
@seeded(12, 500)
def test_every_object_gives_the_same_frozen_graph(directed, rngs):
    for rng in rngs:
        M = random_multigraph(rng, directed)
        for name, door in OBJECTS.items():
            print(name)
            check(freeze(door(M), True), M)


def test_every_format_is_a_door():
    assert FILES.keys() == BY_NAME.keys()


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    ("format", "directed"),
    [(name, False) for name in FILES | FORMS]
    + [(name, True) for name in FILES | FORMS if name not in WITHOUT_ARCS],
)
@seeded(12, 500)
def test_every_file_gives_the_same_frozen_graph(format, directed, rngs):
    """As the command reads it, and as ``read_graphs`` builds it in each library."""
    for rng in rngs:
        M = random_multigraph(rng, directed)
        content, given = (FILES | FORMS)[format](M), format if format in FILES else None
        stream = io.BytesIO if isinstance(content, bytes) else io.StringIO
        (parsed,) = graphs_in(stream(content), Options(given, directed=directed))
        check(parsed.frozen(), M)
        check(freeze(parsed.build("networkx"), directed), M)
        check(freeze(parsed.build("igraph"), directed), M, parsed.labels)
        if not directed:
            check(freeze(*read_graphs(stream(content), given)), M)


def with_lengths(M, layout):
    return "".join(layout.format(u, v, km) + "\n" for u, v, km in M.edges(data="km"))


def dot_with_lengths(M):
    pytest.importorskip("pydot")
    kind, link = ("digraph", "->") if M.is_directed() else ("graph", "--")
    return f"{kind} {{\n{with_lengths(M, '{} ' + link + ' {} [km={}]')}}}"


WITH_LENGTHS = {
    **{name: FILES[name] for name in ("graphml", "gml", "gexf", "json")},
    "Cytoscape": FORMS["Cytoscape"],
    "dot": dot_with_lengths,
    "xlsx": lambda M: workbook(edges=[("source", "target", "km"), *M.edges(data="km")]),
    "csv": lambda M: "km,to,from\n" + with_lengths(M, "{2},{1},{0}"),
    "decimal commas": lambda M: "from;to;km\n" + with_lengths(M, "{};{};{}").replace(".", ","),
    "dictionaries": lambda M: "\n".join(nx.generate_edgelist(M)),
}


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("directed", [False, True], ids=["edges", "arcs"])
@pytest.mark.parametrize("door", WITH_LENGTHS)
@seeded(5, 200)
def test_every_file_gives_the_same_lengths(door, directed, rngs):
    def listed(edges):
        ends = (((int(u), int(v)), km) for u, v, km in edges)
        return sorted((pair if directed else tuple(sorted(pair)), km) for pair, km in ends)

    for rng in rngs:
        M = random_multigraph(rng, directed)
        nx.set_edge_attributes(M, {edge: rng.randrange(999) / 100 for edge in M.edges}, "km")
        content = WITH_LENGTHS[door](M)
        stream = io.BytesIO(content if isinstance(content, bytes) else content.encode())
        (parsed,) = graphs_in(stream, Options(edge_attribute="km", directed=directed))
        H = parsed.build("igraph")
        of_igraph = [(parsed.labels[e.source], parsed.labels[e.target], e["km"]) for e in H.es]
        of_networkx = parsed.build("networkx").edges(data="km")
        assert listed(of_networkx) == listed(of_igraph) == listed(M.edges(data="km"))


@pytest.mark.parametrize("kind", [np.array, sparse.csr_array])
def test_the_diagonal_of_a_matrix_changes_no_answer(kind):
    star = kind([[1, 0, 0, 1], [0, 1, 0, 1], [0, 0, 1, 1], [1, 1, 1, 1]])
    assert minimum_dominating_set(star) == {3}
    assert minimum_dominating_set(kind(np.ones((2, 2))), kind="total") == {0, 1}
    center, leaves = find_claw(star)
    assert (center, sorted(leaves)) == (3, [0, 1, 2])


@pytest.mark.parametrize(
    ("is_shown", "cause"),
    [(str.__lt__, "'a' has the neighbour 'b' and 'b' lacks"), (str.__gt__, "'b' has .* 'a' lacks")],
)
def test_a_view_that_shows_an_edge_at_one_end_only_is_refused(is_shown, cause):
    with pytest.raises(ValueError, match=cause):
        maximum_clique(nx.subgraph_view(nx.path_graph("abc"), filter_edge=is_shown))


def test_a_neighbour_that_is_no_node_is_named():
    G = nx.path_graph(3)
    del G._adj[2]
    with pytest.raises(ValueError, match="lists 2 as a neighbour, but not as a node"):
        maximum_clique(G)
