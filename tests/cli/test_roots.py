import json

import networkx as nx
import pytest

from nx_clawds import line_graph_root
from tests.cli.running import clawds
from tests.graphs import atlas


@pytest.mark.parametrize("flags", [[], ["--multigraph"]])
def test_json_gives_the_root_of_each_graph(flags):
    graphs = atlas(5)[1:]
    text = b"".join(nx.to_graph6_bytes(G, header=False) for G in graphs)
    result = clawds("check", "-", "--root", "--json", *flags, stdin=text)
    assert result.exit_code == 1
    for G, line in zip(graphs, result.stdout.splitlines(), strict=True):
        root, answer = line_graph_root(G, multigraph=bool(flags)), json.loads(line)
        assert answer["status"] == ("line_graph" if root else "none") and answer["proven"]
        assert answer["root"] == (root and [[v, *edge[:2]] for v, edge in root.edges.items()])


def test_text_and_a_picture(tmp_path):
    picture = tmp_path / "root.svg"
    result = clawds("check", "-", "--root", "--draw", picture, stdin="hub x\nhub y\nhub z\n")
    assert (result.exit_code, result.stdout) == (1, "NO, not the line graph of a simple graph\n")
    assert "no root to draw" in result.stderr and not picture.exists()
    result = clawds("check", "-", "--root", "--multigraph", "--draw", picture, stdin="a b=c\n")
    assert result.stdout == 'line graph of a multigraph with 2 nodes: a=(0, 1) "b=c"=(0, 1)\n'
    assert result.exit_code == 0 and "Its root, with 2 nodes and 2 edges" in picture.read_text()


@pytest.mark.parametrize(
    ("flags", "cause"), [(["--multigraph"], "needs --root"), (["--root", "-t", 4], "excludes -t")]
)
def test_flags_that_do_not_fit(flags, cause):
    result = clawds("check", "-", *flags, stdin="a b\n")
    assert result.exit_code == 2 and cause in result.stderr
