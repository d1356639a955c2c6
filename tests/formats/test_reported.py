"""Files after public bug reports. ``reported/index.tsv`` has the right values for each."""

import csv
import io
import json
import shlex
from pathlib import Path

import pytest

from tests.cli.running import clawds

FILES = Path(__file__).parent / "reported"
with (FILES / "index.tsv").open(encoding="utf-8") as index:
    ROWS = list(csv.DictReader(index, delimiter="\t"))

#: The cause and the way out, for each file that is not read in silence without flags.
SAID = {
    "float_ids.csv": ("'2.0' and '2' look alike (as do 2 more pairs)", "spell it in one way"),
    "r_na.csv": ("line 4: 'NA' is read as a node", "delete its edges"),
    "letter_case.csv": ("line 4: 'school' and 'SCHOOL'", "spell it in one way"),
    "biogrid.tab3.txt": ("'Official Symbol Interactor A'", "--columns"),
    "edge_index.csv": ("each row is read as one edge", "transpose"),
    "ig.lgl": ("LGL, which is not read", "GraphML"),
    "mathematica.txt": ("Wolfram's edges, which is not read", "--format"),
    "relations.net": ("2 relations are merged", "delete the others"),
    "gephi_adj.csv": ("read as an adjacency list", "--format"),
    "matlab.mat": ("a MATLAB file, which is not read", "save it as CSV"),
}


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_each_row_of_the_index(row):
    result = clawds("survey", FILES / row["file"], *shlex.split(row["flags"]))
    said = () if row["flags"] else SAID.get(row["file"], ())
    assert all(words in result.stderr for words in said) and "encoding" not in result.stderr
    assert result.stderr.count("\n") == bool(said)
    assert said or "say" not in row["must"]
    if row["must"] in ("read", "read and say"):
        (found,) = csv.DictReader(io.StringIO(result.stdout))
        values = found["order"], found["size"], found["domination"]
        assert values == (row["vertices"], row["edges"], row["domination"])


def dominate(name, *flags):
    return clawds("dominate", FILES / name, "--json", *flags)


@pytest.mark.parametrize(
    ("table", "flags", "total"),
    [
        ("costs_title_total.csv", [], 5),
        ("costs_title_total.csv", ["--weight", "cost"], 5),
        ("cost_first.csv", ["--include", "mill", "--include", "school"], 6),
        ("cost_first.csv", ["--include", "mill", "--weight", "cost"], 5),
    ],
)
def test_the_tables_of_costs(table, flags, total):
    result = dominate("links.csv", "--weights", FILES / table, *flags)
    assert json.loads(result.stdout)["total"] == total


def test_the_names_of_igraph():
    assert set(json.loads(dominate("ig.graphml").stdout)["set"]) < {f"n{i}" for i in range(5)}
    assert "--label name" in dominate("ig.graphml", "--include", "bo").stderr
    named = dominate("ig.graphml", "--label", "name", "--include", "bo", "--include", "ed")
    assert json.loads(named.stdout)["set"] == ["bo", "ed"]


def test_the_log_says_what_was_read():
    columns = "from the columns 'start_node' and 'end_node'"
    log = dominate("pipes.csv", "-v").stderr
    assert f"as an edge list, {columns}: 5 nodes and 4 edges\n" in log
