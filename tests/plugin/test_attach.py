"""``nx.algorithms.clawfree``. What depends on the order of imports runs in a new interpreter."""

import inspect
import pickle
import pydoc

import networkx as nx
import pytest

import nx_clawds
from tests.fresh import run_python

HEAVY = {"numpy", "scipy", "igraph", "ortools", "tqdm", "click", "matplotlib", "pandas", "dask"}
LIST_MODULES = "\nimport sys; print(*sys.modules)"


def packages(modules):
    return {name.partition(".")[0] for name in modules}


@pytest.mark.parametrize(
    "code",
    [
        "import networkx as nx; f = nx.algorithms.clawfree.claw_free_dominating_set",
        "import networkx.algorithms.clawfree as c; f = c.claw_free_dominating_set",
        "from networkx.algorithms import clawfree; f = clawfree.claw_free_dominating_set",
        "from networkx.algorithms.clawfree import claw_free_dominating_set as f",
        "from networkx.algorithms.clawfree import *; f = claw_free_dominating_set",
        "from nx_clawds import *; from networkx import clawfree; f = claw_free_dominating_set",
        "from nx_clawds.plugin.info import get_info; get_info()\n"
        "from networkx.algorithms.clawfree import claw_free_dominating_set as f",
    ],
)
def test_every_form_of_import_works_with_no_warning(code):
    check = """
import sys, networkx, nx_clawds
assert f is nx_clawds.claw_free_dominating_set
assert f is networkx.algorithms.clawfree.claw_free_dominating_set
assert not any(type(finder).__module__.startswith("nx_clawds") for finder in sys.meta_path)
print(len(f(networkx.cycle_graph(9))))"""
    assert run_python(code + check, "-W", "error") == "3"


def test_importing_networkx_loads_next_to_nothing():
    modules = run_python("import networkx" + LIST_MODULES, "-W", "error").split()
    assert not packages(modules) & HEAVY
    ours = {name for name in modules if name.startswith("nx_clawds")}
    assert ours == {"nx_clawds", *(f"nx_clawds.plugin{end}" for end in ("", ".attach", ".info"))}


def test_easy_calls_load_no_solver():
    code = """
import networkx as nx
clawfree = nx.algorithms.clawfree
G = nx.line_graph(nx.les_miserables_graph())
assert len(clawfree.t_claw_free_clique(G)) == 36
assert len(clawfree.claw_free_independent_set(G)) == 32
assert len(clawfree.maximum_clique(nx.les_miserables_graph())) == 10
assert len(clawfree.claw_free_dominating_set(nx.icosahedral_graph())) == 2
assert len(clawfree.claw_free_dominating_set(nx.cycle_graph(999))) == 333
assert len(clawfree.minimum_maximal_matching(nx.petersen_graph())) == 3"""
    assert not packages(run_python(code + LIST_MODULES).split()) & HEAVY


def test_a_clawfree_of_networkx_itself_is_left_alone(tmp_path):
    (tmp_path / "clawfree.py").write_text("origin = 'networkx'")
    code = f"""
import sys, networkx
del sys.modules["networkx.algorithms.clawfree"], networkx.algorithms.clawfree
networkx.algorithms.__path__.append({str(tmp_path)!r})
from nx_clawds.plugin.attach import attach
attach()
from networkx.algorithms.clawfree import origin
print(origin)"""
    assert run_python(code) == "networkx"


def test_both_modules_offer_the_same_names():
    clawfree = nx.algorithms.clawfree
    assert dir(clawfree) == dir(nx_clawds) == clawfree.__all__ == nx_clawds.__all__
    for name, value in inspect.getmembers(clawfree):
        assert value is getattr(nx_clawds, name) and value.__name__ == name
        assert pickle.loads(pickle.dumps(value)) is value


@pytest.mark.parametrize("module", [nx_clawds, nx.algorithms.clawfree])
def test_an_unknown_name(module):
    with pytest.raises(AttributeError, match=f"{module.__name__}.*'nothing'"):
        _ = module.nothing


def test_help_lists_the_functions():
    assert "claw_free_dominating_set(G" in pydoc.plain(pydoc.render_doc(nx.algorithms.clawfree))
