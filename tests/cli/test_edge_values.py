"""``dominate --length`` and ``matching --weight``."""

import json
import random
from fractions import Fraction
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

from tests.cli.running import clawds

ROADS = "from,to,km\na,b,0.1\nb,c,0.2\nc,d,0.3\nd,e,5\n"


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def random_table(rng, directed=False):
    """A multigraph with exact lengths, and its table. Each node has a loop without a length."""
    M = nx.empty_graph("abcdef", nx.MultiDiGraph if directed else nx.MultiGraph)
    for _ in range(rng.randint(1, 9)):
        M.add_edge(*rng.sample(list(M), 2), km=Fraction(rng.randrange(6), 10))
    rows = [f"{v},{v},\n" for v in M] + [f"{u},{v},{float(x)}\n" for u, v, x in M.edges(data="km")]
    return M, "from,to,km\n" + "".join(rows)


def subsets(items):
    return (chosen for size in range(len(items) + 1) for chosen in combinations(items, size))


def test_lengths_agree_with_brute_force():
    rng = random.Random(0)
    for _ in range(60):
        directed, distance = rng.random() < 0.5, Fraction(rng.randrange(8), 10)
        M, text = random_table(rng, directed)
        balls = {v: set(nx.single_source_dijkstra_path_length(M, v, distance, "km")) for v in M}
        valid = [set(x) for x in subsets(M) if set().union(*map(balls.get, x)) == set(M)]
        flags = ["--length", "km", "--distance", float(distance), *["--directed"] * directed]
        k = rng.choice([[], ["-k", 6]])
        found = json.loads(clawds("dominate", "-", "--json", *flags, *k, stdin=text).stdout)
        assert set(found["set"]) in valid and found["bound"] <= len(valid[0])
        assert k or found["size"] == found["bound"] == len(valid[0])


def test_weighted_matchings_agree_with_brute_force():
    rng = random.Random(0)
    for _ in range(40):
        M, text = random_table(rng)
        G = nx.Graph(M)
        weights = {(u, v): min(data["km"] for data in M[u][v].values()) for u, v in G.edges}
        valid = (x for x in subsets(weights) if nx.is_maximal_matching(G, set(x)))
        totals = {frozenset(x): float(sum(map(weights.get, x))) for x in valid}
        found = json.loads(clawds("matching", "-", "--json", "--weight", "km", stdin=text).stdout)
        assert totals[frozenset(map(tuple, found["set"]))] == found["total"]
        assert found["total"] == found["bound"] == min(totals.values())


@pytest.mark.parametrize(
    ("arguments", "status", "output"),
    [
        ("dominate --length km --distance 0.3", 0, "at distance 0.3, size 2: c e"),
        ("dominate --length 3 --distance 0", 0, "at distance 0, size 5: a b c d e"),
        ("dominate --length km --distance 0.29 -k 2", 1, "at distance 0.29 of size at most 2"),
        ("matching --weight km", 0, "matching, size 2, total weight 0.4: (a, b) (c, d)"),
        ("matching --weight km -k 0.39", 1, "no maximal matching of total weight at most 0.39"),
    ],
)
def test_text(arguments, status, output):
    result = clawds(*arguments.split(), "-", stdin=ROADS)
    assert (result.exit_code, result.stderr) == (status, "")
    assert result.stdout.endswith(output + "\n")


def test_a_street_network_as_osmnx_saves_it():
    M = nx.MultiDiGraph([(1, 2, {"length": "900.5"}), (1, 2, {"length": "80.25"})])
    M.add_edge(2, 3, length="169.75")
    nx.write_graphml(M, "streets.graphml")
    flags = ["--directed", "--length", "length", "--distance", 250]
    assert clawds("dominate", "streets.graphml", *flags).stdout.endswith("size 1: 1\n")


def test_verify_compares_the_lengths():
    flags = ["--length", "km", "--distance", 0.3, "--certificate", "proof"]
    assert clawds("dominate", "-", *flags, stdin=ROADS).exit_code == 0
    other = ROADS.replace("0.2", "0.25")
    assert clawds("verify", "-", "proof", "--length", "km", stdin=ROADS).exit_code == 0
    assert clawds("verify", "-", "proof", stdin=other).exit_code == 0
    result = clawds("verify", "-", "proof", "--length", "km", stdin=other)
    assert result.exit_code == 1 and "length" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "last", "cause"),
    [
        ("dominate --length km", "", "the edge ('d', 'e') has no 'km'"),
        ("dominate --length km --certificate proof", "-1", "('d', 'e') must be finite and not neg"),
        ("matching --weight km", "", "the edge ('d', 'e') has no 'km'"),
        ("matching --weight km", "far", "('d', 'e') must be a number"),
        ("matching --weight miles", "5", "no column is named 'miles'"),
        ("matching --weight km --certificate proof", "5", "no certificates"),
        ("matching -k 0.5", "5", "without weights"),
        ("dominate --distance 0.5", "5", "without --length"),
        ("dominate --length km --distance -1", "5", "--distance"),
        ("dominate --length km --draw out.png", "5", "excludes --length"),
    ],
)
def test_bad_input(arguments, last, cause):
    result = clawds(*arguments.split(), "-", stdin=ROADS.replace("5", last))
    assert (result.exit_code, result.stdout) == (2, "") and cause in result.stderr
    assert not Path("proof").exists()
