"""Whatever the bytes, a reader gives graphs or its own error."""

import bz2
import gzip
import lzma

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nx_clawds.formats.errors import GraphFileError
from nx_clawds.kernels import native
from tests.formats.reading import read, tarred, zipped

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
    ("dimacs", b"p sp 2 2\nn 1 5\nx 1 2\na 1 2 3\na 2 1 3\n"),
    ("metis", b"% x\n4 2\n2\n1 3\n2\n\n"),
    ("metis", b"3 2 111 2\n1 1 0 2 9\n1 2 0 1 9 3 8\n1 3 0 2 8\n"),
    ("mtx", b"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 .5\n2 1 0\n"),
    ("mtx", b"%%MatrixMarket matrix array real symmetric\n2 2\n0\n1\n0\n"),
    ("mtx", b"3 3 2\n0 1\n1 2\n"),
    ("konect", b"% bip unweighted\n% 2 2 3\n1 2\n2 1\n"),
    ("pajek", b'*Vertices 3 1\n1 "a b"\n*Arcs\n1 2\n*Edgeslist\n1 2 3\n*Matrix\n0 1\n'),
    ("tgf", b"1 a b\n2 c\n#\n1 2 x\n"),
    ("sif", b"a pp b c\nb pd c\nd\n"),
    ("matrix", b",a,b,c\na,0,1,\nb,1,0,2\nc,,2,0\n"),
    ("matrix", b"0 1 1\n1 0 1\n1 1 0\n\n0\n1 0\n"),
    ("adjlist", b"1: 2 3\n2: 1\n3: 1\n\n1:\n"),
    ("adjlist", b"a b c\nb c\nc\n"),
    ("adjlist", b"a 1\nb {}\nb 0\n"),
    ("csv", b"id,node1,node2,km\n,,,km\n1,a,b,2\n2,b,c,3\nTotal,,,5\n"),
    ("csv", lzma.compress(TABLE.encode())),
    ("csv", bz2.compress(TABLE.encode())),
    ("csv", zipped({"a.csv": TABLE})),
    ("csv", tarred({"a.csv": TABLE})[:1024]),
    ("gexf", b'<gexf><graph><nodes><node id="a" label="b"/></nodes><edges/></graph></gexf>'),
    ("json", b'{"nodes": [{"id": 1}, {"id": "a"}], "links": [{"source": 1, "target": "a"}]}'),
    ("json", b'{"elements": [{"data": {"id": 1}}, {"data": {"source": 1, "target": 1}}]}'),
    ("dot", b'graph { edge [w=1] a:p -- {"b c" d} [x] subgraph s { e } }'),
    ("gml", "\n".join(nx.generate_gml(nx.path_graph(3))).encode()),
]
pieces = st.one_of(
    st.binary(max_size=2),
    st.text(" \t\r\n,;|\"'#%<>[](){}~:?*-019pec", max_size=3).map(str.encode),
)


@st.composite
def damaged(draw, data):
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(data)))
        data = data[:start] + draw(pieces) + data[start + draw(st.sampled_from([0, 1, 5, 999])) :]
    return data


@pytest.mark.parametrize(("format", "sample"), SAMPLES, ids=[name for name, _ in SAMPLES])
@settings(max_examples=60)
@given(data=st.data())
def test_damaged_files(format, sample, data):
    content = data.draw(damaged(sample))
    header = data.draw(st.sampled_from([None, None, True]))
    for given_format in (format, None):
        try:
            graphs = read(content, given_format, header=header)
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
