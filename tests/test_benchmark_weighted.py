"""The tables of heaviest sets and matchings, on tiny inputs. Each fails if its solvers disagree."""

import pytest

from benchmarks.tables import weighted
from tests.test_benchmarks import column, invoke


@pytest.mark.parametrize(
    "graphs", [("sparse", "grown"), pytest.param(tuple(weighted._GRAPHS), marks=pytest.mark.slow)]
)
def test_independent_sets_beside_highs(graphs):
    optima = column(
        "optimum", "weighted", "--scale", 0.003, *(f"--graph={name}" for name in graphs)
    )
    assert len(optima) == 2 * len(graphs) and all(int(cell.replace(",", "")) > 0 for cell in optima)


def test_matchings_without_lemon(monkeypatch):
    monkeypatch.setattr(weighted.shutil, "which", lambda name: None)
    result = invoke("blossoms", "--scale", 0.01, "--graph", "small")
    assert result.exit_code == 0 and "LEMON was skipped" in result.output
    assert result.output.count("| G(25, m=50) |") == 2


@pytest.mark.slow
def test_matchings_with_lemon():
    times = column("LEMON (s)", "blossoms", "--scale", 0.02)
    if "–" in times:
        pytest.skip("LEMON's headers are not installed")
    assert len(times) == 6
