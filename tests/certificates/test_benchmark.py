"""The table of certificates, on a tiny network."""

import networkx as nx
from click.testing import CliRunner

from benchmarks.__main__ import main
from benchmarks.tables.certificates import Row, report


def test_each_question_is_certified(tmp_path):
    nx.write_edgelist(nx.petersen_graph(), tmp_path / "petersen.txt", data=False)
    result = CliRunner().invoke(main, ["certificates", str(tmp_path)], catch_exceptions=False)
    assert "| all | 6 | 6 |" in result.output and "Not certified" not in result.output


def test_an_interval_or_a_slow_check_does_not_count(capsys):
    good = Row("good", "plain", 3, 3, 1.0, 1.0, 1)
    report([good, good._replace(name="open", low=2), good._replace(name="slow", checking=3.0)], 10)
    output = capsys.readouterr().out
    assert (
        "| all | 3 | 1 |" in output and "| open | plain | 2..3 |" in output and "| slow" in output
    )
