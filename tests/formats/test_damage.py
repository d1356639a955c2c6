"""Whatever the bytes, a reader gives graphs or its own error."""

import gzip

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nx_clawds.formats.errors import GraphFileError
from nx_clawds.kernels import native
from tests.formats.reading import read

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

G = nx.petersen_graph()
TABLE = 'Title\nsource;target;km\n"a b";é;1,5\n# note\né;c;2\n'
SAMPLES = [
    ("graph6", nx.to_graph6_bytes(G) + b"Bw\n"),
    ("sparse6", nx.to_sparse6_bytes(G)),
    ("dimacs", b"c x\np edge 4 2\ne 1 2\ne 2 3\n"),
    ("pace", b"p ds 4 2\n1 2\n2 3\n"),
    ("edgelist", b"1 2 {}\n2 3 # x\n'a b' (1, 2)\n"),
    ("csv", TABLE.encode()),
    ("csv", TABLE.encode("utf-16")),
    ("csv", gzip.compress(TABLE.encode(), mtime=0)),
    ("graphml", "\n".join(nx.generate_graphml(nx.Graph([(0, 1, {"w": 1})]))).encode()),
    ("gml", "\n".join(nx.generate_gml(nx.path_graph(3))).encode()),
]
pieces = st.one_of(
    st.binary(max_size=2),
    st.text(" \t\r\n,;|\"'#%<>[](){}~:?-019pec", max_size=3).map(str.encode),
)


@st.composite
def damaged(draw, data):
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(pieces) + data[start + draw(st.sampled_from([0, 1, 5, 999])) :]
    return data


@pytest.mark.parametrize(("format", "sample"), SAMPLES, ids=[name for name, _ in SAMPLES])
@settings(max_examples=100)
@given(data=st.data())
def test_damaged_files(format, sample, data):
    content = data.draw(damaged(sample))
    for given_format in (format, None):
        try:
            graphs = read(content, given_format)
        except GraphFileError as error:
            assert error.file == "<stream>" and error.cause.isprintable()
            assert error.line is None or error.line >= 1
        else:
            assert all(isinstance(graph, nx.Graph) for graph in graphs)


@settings(max_examples=300)
@given(st.tuples(st.sampled_from("?@ABCDE"), st.text("?_ow~!", max_size=3)).map("".join))
def test_the_kernel_and_the_reader_accept_the_same_graph6(code):
    (row,) = native.survey_rows([code], 1000, lambda: None)
    if row is None:
        with pytest.raises(GraphFileError):
            read(code, "graph6")
    else:
        (graph,) = read(code, "graph6")
        assert row.startswith(f"{code},{len(graph)},{graph.number_of_edges()},")
