"""Each table of the benchmark, on tiny inputs. These tests read values, never times."""

import gzip
import math
import shutil

import networkx as nx
import pytest
from click.testing import CliRunner

from benchmarks import calls, classic, comparison, instances, questions, solvers, textbook
from benchmarks.__main__ import main
from benchmarks.answer import Answer, exactly
from benchmarks.running import Run, Solver, run, run_together
from benchmarks.tables import cliffs, networks
from nx_clawds.core.adapters import build
from tests import kinds, oracles
from tests.questions import choices, dominating_sets


def invoke(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def column(heading, *arguments):
    """The cells under this heading, in all the tables that the command prints."""
    result = invoke(*arguments)
    assert result.exit_code == 0, result.output
    assert "unproven" not in result.output
    assert "killed" not in result.output
    cells = []
    for block in result.output.strip().split("\n\n"):
        if block.startswith("|"):
            header, _, *rows = (line[2:-2].split(" | ") for line in block.splitlines())
            cells += [dict(zip(header, row, strict=True))[heading] for row in rows]
    return cells


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "graphs"
    folder.mkdir()
    nx.write_sparse6(nx.cycle_graph(10), folder / "cycle.s6")
    nx.write_edgelist(nx.complete_graph(6), folder / "whole.edges", data=False)
    (folder / "README.md").write_text("Not a graph.")
    return folder


@pytest.mark.parametrize(
    ("table", "optima"),
    [
        ("domination", ["4", "1"]),
        ("general", ["4", "1"]),
        ("matching", ["4", "3"]),
        ("cliques", ["2", "6"]),
        ("independence", ["5", "1"]),
    ],
)
def test_optima_of_a_folder(folder, table, optima):
    assert column("optimum", table, folder) == optima


def test_a_wrong_known_value_fails_the_run(folder, tmp_path):
    known = tmp_path / "known.tsv"
    known.write_text("name\tlow\thigh\ncycle\t3\t4\nwhole\t2\t2\n")
    result = invoke("domination", folder, "--alone", "--known", known)
    assert result.exit_code == 1
    assert "the answers on whole disagree: ours 1, the known values 2" in result.output


def test_plot(folder, tmp_path):
    assert invoke("domination", folder, "--alone", "--plot", tmp_path / "out.png").exit_code == 0
    assert (tmp_path / "out.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("table", ["domination", "matching", "general", "cliques", "independence"])
def test_generated_graphs_are_all_solved(table):
    alone = [] if table == "independence" else ["--alone"]
    optima = column("optimum", table, "--scale", 0.02, *alone)
    assert optima
    assert all(int(optimum) >= 1 for optimum in optima)


def test_small():
    assert column("optimum", "small", "--calls", 1)[:2] == ["3", "3"]


def test_large_gives_the_same_for_both_libraries():
    optima = column("optimum", "large", "--scale", 0.001)
    assert len(optima) == 8
    assert optima[::2] == optima[1::2]


def test_fpt_says_no_on_powers_of_cycles():
    optima = column("optimum", "fpt", "--scale", 0.01)
    assert optima[:4] == ["8", "7", "7", "4"]


@pytest.mark.skipif(not (shutil.which("nauty-geng") or shutil.which("geng")), reason="needs nauty")
def test_survey_counts_the_connected_claw_free_graphs():
    assert column("graphs", "survey", "--order", 6) == ["50"]


def test_reading_takes_each_format_without_a_word():
    assert column("edges", "reading", "--scale", 0.001, "--runs", 1) == ["1,500"] * 5


def test_line_graph_of_a_multigraph():
    root = [(0, 1), (1, 0), (1, 2), (2, 3)]
    G = nx.Graph(instances.line_graph("root", root, seed=0).edges)
    assert nx.is_isomorphic(G, nx.lollipop_graph(3, 1))


def test_a_solver_that_overruns_is_killed():
    G = instances.shuffled("dense", nx.gnp_random_graph(400, 0.9, seed=0), seed=0)
    assert run(solvers.NETWORKX_CLIQUE, G, 0.01).answer == Answer()


def test_ratios_count_only_proofs():
    proven, loose, tight = exactly(5), Answer(3, 7), Answer(3, 6)
    peers = [Run(proven, 8.0, 1), Run(proven, 6.0, 1), Run(tight, 1.0, 1)]
    won = comparison.Result("won", [Run(proven, 2.0, 1)], peers)
    lost = comparison.Result("lost", [Run(loose, 2.0, 1)], peers[2:])
    assert (won.ratio, won.has_looser_bounds) == (3, False)
    assert (lost.ratio, lost.has_looser_bounds) == (None, True)


def test_a_graph_with_a_claw_fails_the_run(folder):
    nx.write_sparse6(nx.star_graph(3), folder / "claw.s6")
    result = invoke("domination", folder, "--alone")
    assert result.exit_code == 1
    assert "ours failed on claw" in result.output


@pytest.mark.parametrize(
    ("problem", "optima"), [("clique", ["2", "6"]), ("connected-domination", ["8", "1"])]
)
def test_one_problem_with_a_method_switched_off(folder, problem, optima):
    settings = "--without", "local search", "--workers", 1
    assert column("optimum", *settings, "solve", problem, folder) == optima


def test_only_a_listed_method_can_be_switched_off():
    result = invoke("--without", "guessing", "small")
    assert result.exit_code == 2 and "colour search" in result.output


def test_both_entrances_give_the_same_matchings(folder):
    assert column("optimum", "matching", folder, "--line-graphs") == ["4", "3"]


def test_cliques_of_complements_are_independent_sets():
    optima = column("optimum", "structure", "--scale", 0.1, "--time-limit", 60)
    assert optima[-3:] == optima[-6:-3]


def test_the_greedy_bounds_hold_the_optimum():
    _, greedy, *later = column("bounds", "anytime", "--scale", 0.0001)
    low, _, high = greedy.partition("..")
    assert int(low) <= int(later[2]) <= int(high or low)


def test_a_method_that_only_another_starts_can_be_switched_off(folder):
    assert column("optimum", "--without", "branch and cut", "solve", "clique", folder) == ["2", "6"]


def test_the_solvers_after_a_killed_one_still_run():
    G = instances.shuffled("dense", nx.gnp_random_graph(400, 0.9, seed=0), seed=0)
    killed, later = run_together([solvers.NETWORKX_CLIQUE, Solver("read", calls.read)], G, 0.01)
    assert killed.megabytes is None and later.megabytes


def ten_optima(G):
    """By brute force, on the nodes 0..n-1."""
    weights = [v + 1 for v in range(len(G))]
    largest = G.subgraph(max(nx.connected_components(G), key=len))
    return {
        "matching": oracles.edge_domination_number(G),
        **{kind: kinds.optimum(G, kind) for kind in ("plain", "total", "independent")},
        "weighted": kinds.optimum(G, weights=weights),
        "connected": kinds.optimum(largest, "connected"),
        "distance2": kinds.optimum(G, distance=2),
        "stable": oracles.independence_number(G),
        "heaviest": oracles.heaviest_clique(nx.complement(G), weights),
        "clique": oracles.clique_number(G),
    }


def answers(asked, G):
    runs = run_together(list(asked.values()), instances.in_order("G", G), 60, repeats=1)
    return {name: each.answer for name, each in zip(asked, runs, strict=True)}


@pytest.mark.parametrize("asked", [questions.TEN, questions.TEXTBOOK], ids=["ours", "HiGHS"])
@pytest.mark.parametrize(
    "G",
    [
        nx.disjoint_union(nx.path_graph(2), nx.lollipop_graph(3, 6)),
        nx.connected_watts_strogatz_graph(10, 4, 0.5, seed=1),
        nx.complete_graph(4),
    ],
)
def test_the_ten_questions(asked, G):
    optima = ten_optima(G)
    assert answers(asked, G) == {name: exactly(optima[name]) for name in asked}


def test_the_other_questions():
    G = nx.lollipop_graph(3, 7)
    weights, ends, fifth = range(1, 11), [0, 9], [0, 5]
    allowed = choices(G, include=[1], exclude=fifth)

    def least(graph=G, **keywords):
        return exactly(min(map(len, dominating_sets(graph, **keywords))))

    def most(holds):
        return exactly(max(len(nodes) for nodes in allowed if holds(G, nodes)))

    asked = questions.every_question(len(G))
    assert answers({name: asked[name] for name in asked.keys() - questions.TEN}, G) == {
        "dominating-clique": exactly(math.inf),
        **{
            f"weighted-{kind}": exactly(kinds.optimum(G, kind, weights=weights))
            for kind in ("total", "independent", "connected")
        },
        "weighted-clique": exactly(oracles.heaviest_clique(G, weights)),
        "include": least(include=ends),
        "exclude": least(exclude=fifth),
        "targets": least(targets=range(0, 10, 2)),
        "steiner": least(kind="connected", include=ends, targets=[]),
        "directed": least(nx.DiGraph(map(sorted, G.edges)), directed=True),
        "stable-constrained": most(oracles.is_independent),
        "clique-constrained": most(oracles.is_clique),
        "plain-k": Answer(3, math.inf, proven=True),
        "matching-k": Answer(3, math.inf, proven=True),
        "stable-k": Answer(5, math.inf, proven=True),
        "clique-k": Answer(0, 3, proven=True),
    }


@pytest.mark.parametrize("model", [textbook.clique, textbook.distance_2_domination])
def test_a_model_that_is_too_large_is_not_built(model, monkeypatch):
    monkeypatch.setattr(textbook, "MOST_ENTRIES", 20)
    assert model(build("igraph", range(9), nx.star_graph(8).edges), 60) == Answer()


@pytest.fixture
def corpus(tmp_path):
    """The path a-b-c-d, after a loop. Its vertices weigh 3, 1, 2 and 4."""
    (tmp_path / "path.1.txt.gz").write_bytes(gzip.compress(b"z z\nd d\nb c\na b\nc d\nc b\n"))
    (tmp_path / "SOURCES.txt").write_text("Generated for this test.")
    (tmp_path / "index.tsv").write_text("name\tquestion\tlow\thigh\npath.1\theaviest\t7\t7\n")
    return tmp_path


def test_networks_are_numbered_as_they_first_appear(corpus):
    (instance,) = instances.read_networks(corpus)
    assert (instance.cells, sorted(instance.edges)) == (("path.1", 4, 3), [(0, 1), (0, 2), (1, 3)])


def test_networks_counts_the_proofs(corpus):
    result = invoke("networks", corpus, "--time-limit", 60, "--known", corpus / "index.tsv")
    assert result.exit_code == 0, result.output
    assert "| Connected domination | 0 | – |" in result.output
    assert "| Rows proven | 10 of 10 | 9 of 9 |" in result.output


def test_networks_fails_on_a_contradiction(corpus):
    (known := corpus / "index.tsv").write_text(known.read_text().replace("7\t7", "8\t9"))
    result = invoke("networks", corpus, "--alone", "--question", "heaviest", "--known", known)
    assert result.exit_code == 1
    assert "path.1 (heaviest) disagree: ours 7, the known values 8..9" in result.output


@pytest.mark.parametrize("text", ["1 2\n3\n", "1 1\n"])
def test_networks_names_a_file_that_is_no_edge_list(text, tmp_path):
    (tmp_path / "bad.txt").write_text(text)
    result = invoke("networks", tmp_path)
    assert result.exit_code == 1 and "bad.txt as an edge list" in result.output


def test_gaps():
    bounds = exactly(0), exactly(math.inf), Answer(3, 4), Answer(3)
    assert [answer.gap for answer in bounds] == [0, 0, 0.25, 1]


@pytest.mark.parametrize(
    ("ours", "highs", "is_sooner"),
    [
        (Run(exactly(5), 0.16, 1), Run(exactly(5), 0.1, 1), True),
        (Run(exactly(5), 0.14, 1), Run(exactly(5), 0.1, 1), False),
        (Run(Answer(4, 5), 2.0, 1), Run(exactly(5), 1.99, 1), True),
        (Run(exactly(5), 1.0, 1), Run(Answer(), 0.0, 1), False),
    ],
)
def test_only_a_proof_makes_highs_sooner(ours, highs, is_sooner):
    assert networks.Row("G", 9, 9, "plain", ours, highs).is_highs_sooner == is_sooner


@pytest.mark.parametrize("family", classic.FAMILIES.values(), ids=classic.FAMILIES)
def test_a_family_has_about_the_edges_asked_for(family):
    assert nx.is_connected(family(classic.LEAST_EDGES))
    assert 1000 < family(2000).size() < 4000


def test_families_asks_every_question_at_each_size():
    result = invoke("families", "--family", "star", "--scale", 0.001, "--time-limit", 60)
    assert result.exit_code == 0, result.output
    assert f"Of {2 * len(questions.every_question(0))} calls" in result.output
    assert "Open: 0;" in result.output


def test_families_skips_the_sizes_after_an_open_one():
    chosen = "--family", "wheel", "--question", "total"
    result = invoke("families", *chosen, "--scale", 0.05, "--time-limit", 1e-9)
    assert "| wheel | 51 | 100 | total | open |" in result.output
    assert "Skipped: 2." in result.output


@pytest.mark.parametrize(
    ("seconds", "before", "why"),
    [
        (0.41, None, "slow"),
        (0.39, None, None),
        (0.39, (100, 0.01), "growth"),
        (0.39, (100, 0.02), None),
        (0.09, (100, 0.0001), None),
    ],
)
def test_the_flags_of_a_proof(seconds, before, why):
    assert cliffs.flag(Run(exactly(1), seconds, 1), 1000, 0.01, before) == why
