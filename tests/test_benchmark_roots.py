from click.testing import CliRunner

from benchmarks.tables.roots import roots


def test_the_tables_of_roots_and_simplicial_cliques():
    result = CliRunner().invoke(roots, ["--scale", "0.0005", "--runs", "1"], catch_exceptions=False)
    rows = [line.split(" | ") for line in result.output.splitlines()]
    assert result.exit_code == 0
    assert sum(row[0].startswith("| random") for row in rows) == 8
    assert [row[3] == "none" for row in rows[-4:]] == [False, True, True, True]
