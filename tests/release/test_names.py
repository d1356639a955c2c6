"""Each public name, the module that it imports from, and its parameters."""

from importlib import import_module

import networkx as nx
import pytest

import nx_clawds
from nx_clawds.reductions import ColourfulReduction, Reduction
from tests.release import each_entry
from tests.release.surface import entry_point, parameters


def check_parameters(function, released):
    """The released parameters are as they were, and a call need not give any other."""
    now = parameters(function)
    assert {name: now.get(name) for name in released} == released
    for name in now.keys() - released.keys():
        assert "default" in now[name] or now[name]["kind"].startswith("var_"), name


@each_entry("names.json")
def test_a_public_name(name, released):
    value = getattr(nx_clawds, name)
    assert name in nx_clawds.__all__
    assert value is getattr(import_module(released["module"]), name)
    assert value is getattr(nx.algorithms.clawfree, name)
    check_parameters(value, released["parameters"])


def test_the_version_and_the_log(caplog):
    assert isinstance(nx_clawds.__version__, str)
    with caplog.at_level("INFO", logger="nx_clawds"):
        nx_clawds.minimum_dominating_set(nx.path_graph(3))
    assert {record.name for record in caplog.records} == {"nx_clawds"}


@each_entry("backend.json")
def test_a_function_of_the_backend(name, released):
    assert name in nx.utils.backends.backend_info["clawds"]["functions"]
    check_parameters(getattr(entry_point("networkx.backends"), name), released)


@pytest.mark.parametrize(
    ("name", "side", "result"),
    [
        ("red_blue_to_colourful", {"b"}, ColourfulReduction),
        ("colourful_to_four_claw_free", {"b": 0}, Reduction),
        ("red_blue_to_four_claw_free", {"b"}, Reduction),
    ],
)
def test_the_result_of_a_reduction(name, side, result):
    reduction = getattr(nx_clawds, name)(nx.path_graph("abc"), side, 1)
    assert isinstance(reduction, result) and isinstance(reduction, Reduction)
    assert isinstance(reduction.graph, nx.Graph) and reduction.k == 1
    assert reduction.lift(solution={"b"}) == reduction.lift({"b"}) == {"b"}
    assert result is Reduction or reduction.colours == {"b": 0}
