import gzip
import io
import pickle

import pytest

from nx_clawds import read_graphs
from nx_clawds.formats import faults
from tests.formats.reading import edges, fault, pairs, read

pytestmark = pytest.mark.filterwarnings("error")

TEXT = "source,target\nZürich,Genève\nGenève,€\n"
EDGES = pairs([("Zürich", "Genève"), ("Genève", "€")])


class Trickle:
    """A stream that can only read, and gives one byte at a time."""

    def __init__(self, data):
        self.rest = data

    def read(self, size):
        piece, self.rest = self.rest[: min(size, 1)], self.rest[min(size, 1) :]
        return piece


@pytest.mark.parametrize("pack", [bytes, gzip.compress])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
def test_encodings_and_line_ends(encoding, mark, newline, pack):
    data = pack((mark + TEXT.replace("\n", newline)).encode(encoding))
    assert edges(data) == EDGES
    (G,) = read_graphs(Trickle(data))
    assert pairs(G.edges) == EDGES


def test_utf32_joined_files_and_dos_end():
    assert edges(TEXT.encode("utf-32")) == EDGES
    assert edges(TEXT.encode("utf-8-sig") * 2 + b"\x1a") == EDGES
    assert len(read(gzip.compress(b"Bw\n") * 2)) == 2


@pytest.mark.parametrize("stream", [io.BytesIO, Trickle])
def test_windows_1252_is_read_with_a_warning(stream):
    with pytest.warns(UserWarning, match="line 2: .*Windows-1252.*--encoding"):
        (G,) = read_graphs(stream(TEXT.encode("cp1252")))
    assert pairs(G.edges) == EDGES


def test_a_named_encoding_is_obeyed():
    assert edges("Łódź,Kraków".encode("cp1250"), encoding="cp1250") == pairs([("Łódź", "Kraków")])
    assert fault(TEXT.encode("cp1252"), encoding="utf-8").line == 2


def test_two_encodings_in_one_file_are_refused():
    error = fault(TEXT.encode() + "Zürich,Bern\n".encode("cp1252"))
    assert error.line == 4 and "--encoding" in error.cause
    assert fault(b"# \xff\n" + TEXT.encode()).line == 1


@pytest.mark.parametrize("stream", [io.StringIO("\ufeff" + TEXT), io.BytesIO(TEXT.encode())])
def test_a_stream_stays_open(stream):
    (G,) = read_graphs(stream)
    assert pairs(G.edges) == EDGES and not stream.closed


def test_a_text_stream_that_cannot_decode():
    with pytest.raises(ValueError, match="binary mode"):
        list(read_graphs(io.TextIOWrapper(io.BytesIO(b"a,\xff\n"), encoding="utf-8")))


def test_an_endless_stream_is_read_lazily():
    class Endless:
        reads = 0

        def read(self, size):
            self.reads += size > 0
            return b"Bw\n"[:size]

    stream = Endless()
    assert len(next(read_graphs(stream))) == 3
    assert stream.reads == 1


def test_the_error_has_file_line_and_cause(tmp_path):
    path = tmp_path / "graphs.g6.gz"
    path.write_bytes(gzip.compress(b"Bw\n\nB!\n"))
    graphs = read_graphs(path)
    assert len(next(graphs)) == 3
    with pytest.raises(ValueError) as caught:
        next(graphs)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line) == (str(path), 3)
    assert str(error) == f"{path}, line 3: 'B!' is not graph6, which has no character '!'"


def test_an_endless_line_is_refused(monkeypatch):
    monkeypatch.setattr(faults, "MAX_TEXT", 100_000)
    error = fault(b"a b\n" + b"?" * 300_000)
    assert error.line == 2 and "limit" in error.cause


def test_binary_files_are_named():
    assert "zstd" in fault(b"\x28\xb5\x2f\xfd....").cause
    assert fault(b"a,b\nb,c\n\0\0\0").line == 3


@pytest.mark.parametrize(
    ("options", "error"),
    [
        ({"format": "gdf"}, ValueError),
        ({"label": 1}, TypeError),
        ({"edge_attribute": ["km"]}, TypeError),
        ({"format": 6}, TypeError),
        ({"encoding": "no-such"}, ValueError),
        ({"encoding": "hex"}, ValueError),
        ({"delimiter": "::"}, ValueError),
        ({"delimiter": '"'}, ValueError),
        ({"header": 0}, TypeError),
        ({"comments": True}, TypeError),
        ({"columns": "ab"}, TypeError),
        ({"columns": (1.0, 2.0)}, TypeError),
        ({"columns": (0, 1)}, ValueError),
        ({"columns": ("a", "a")}, ValueError),
        ({"columns": (1, 2, 3)}, ValueError),
        ({"columns": ("a", "b"), "header": False}, ValueError),
        ({"columns": (1, 2), "format": "metis"}, ValueError),
        ({"library": "sage"}, ValueError),
    ],
)
def test_bad_options_are_refused_at_the_call(options, error):
    with pytest.raises(error, match=next(iter(options))):
        read_graphs("unread.csv", **options)


@pytest.mark.parametrize("source", [None, 0, b"Bw", ["Bw"]])
def test_only_paths_and_streams(source):
    with pytest.raises(TypeError, match="path"):
        read_graphs(source)
