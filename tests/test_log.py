"""The log ``nx_clawds``."""

import logging
import re
from functools import partial

import networkx as nx
import pytest

import nx_clawds
from nx_clawds.core.log import Step, current_step
from tests.engine.lists import LISTS
from tests.fresh import run_python
from tests.graphs import line_graph, shuffled
from tests.kinds import with_weights

BOUND = re.compile(r" *(\d+\.\d{3}) s  best (\S+), bound (\S+), by (.+)")
REDUCED = re.compile(r"(.+): (\d+) chosen, and (\d+) \w+ left in (\d+) parts")
NAMES = {method.name for methods in LISTS.values() for method in methods}
GRID = shuffled(nx.grid_2d_graph(9, 9))


def matches(pattern, messages):
    return [found.groups() for found in map(pattern.fullmatch, messages) if found]


@pytest.mark.parametrize(
    ("function", "G"),
    [
        (nx_clawds.claw_free_dominating_set, nx.cycle_graph(9)),
        (nx_clawds.claw_free_dominating_set, line_graph(nx.grid_2d_graph(6, 6))),
        (nx_clawds.claw_free_independent_set, nx.cycle_graph(9)),
        (partial(nx_clawds.claw_free_dominating_set, method="fpt"), nx.cycle_graph(9)),
        (partial(nx_clawds.t_claw_free_clique, method="fpt"), nx.cycle_graph(9)),
        (nx_clawds.t_claw_free_clique, nx.cycle_graph(9)),
        (nx_clawds.minimum_maximal_matching, nx.petersen_graph()),
        (nx_clawds.maximum_clique, nx.gnp_random_graph(60, 0.5, seed=1)),
        (nx_clawds.maximum_independent_set, nx.gnp_random_graph(60, 0.2, seed=1)),
        (partial(nx_clawds.minimum_dominating_set, kind="connected"), nx.petersen_graph()),
        (nx_clawds.minimum_dominating_set, GRID),
    ],
)
def test_the_bounds_close_in_on_the_answer(function, G, caplog):
    caplog.set_level(logging.INFO, "nx_clawds")
    size = len(function(G))
    seconds, bests, bounds, steps = zip(*matches(BOUND, caplog.messages), strict=True)
    assert list(seconds) == sorted(seconds, key=float)
    for values in (bests, bounds):
        gaps = [abs(int(value) - size) for value in values]
        assert gaps == sorted(gaps, reverse=True) and gaps[-1] == 0
    assert steps[0] == "first bounds" and "first bounds" not in steps[1:]
    assert {(r.name, r.levelname) for r in caplog.records} == {("nx_clawds", "INFO")}


def test_info_names_the_method_and_what_the_reductions_left(caplog):
    caplog.set_level(logging.INFO, "nx_clawds")
    nx_clawds.minimum_dominating_set(nx.disjoint_union(GRID, nx.path_graph(6)))
    assert matches(REDUCED, caplog.messages)[0] == ("easy components", "2", "81", "1")
    assert matches(BOUND, caplog.messages)[-1][-1].rpartition(" > ")[2] in NAMES
    assert not any(": work" in message for message in caplog.messages)


def test_debug_has_each_turn(caplog):
    caplog.set_level(logging.DEBUG, "nx_clawds")
    nx_clawds.minimum_dominating_set(GRID, workers=1)
    turns = matches(re.compile(r"(.*): work \S+ on (-?\d+)\.\.(-?\d+)"), caplog.messages)
    names = {name for steps, _, _ in turns for name in steps.split(" > ") if name}
    assert names & NAMES and "first bounds" not in names
    assert all(int(low) < int(high) for _, low, high in turns)


def test_the_bounds_are_in_the_callers_weights(caplog):
    caplog.set_level(logging.INFO, "nx_clawds")
    G = with_weights(nx.path_graph(3), [0.25, 0.75, 0.25])
    nx_clawds.maximum_independent_set(G, weight="w", include=[0])
    assert matches(BOUND, caplog.messages)[-1][1:3] == ("0.5", "0.5")


def test_steps_nest_and_an_error_ends_them():
    with pytest.raises(ZeroDivisionError), Step("outer"), Step("inner"):
        assert current_step() == "outer > inner"
        raise ZeroDivisionError
    assert current_step() == "first bounds"


def test_it_is_silent_until_it_is_switched_on():
    code = """
        import logging, sys
        import networkx as nx
        from nx_clawds import minimum_dominating_set
        minimum_dominating_set(nx.petersen_graph())
        logging.basicConfig(stream=sys.stdout, format="%(name)s")
        minimum_dominating_set(nx.petersen_graph())
        print("on")
        logging.getLogger("nx_clawds").setLevel(logging.INFO)
        minimum_dominating_set(nx.petersen_graph())
    """
    first, *others = run_python(code).splitlines()
    assert first == "on" and set(others) == {"nx_clawds"}
