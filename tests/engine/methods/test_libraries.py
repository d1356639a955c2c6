"""The solver libraries: in one process with the user's, and when one cannot be loaded."""

import textwrap

import pytest

from tests.fresh import run_python

#: Each library alone must settle a problem, and then all methods together.
SOLVE = textwrap.dedent("""
    import networkx as nx
    import nx_clawds
    from nx_clawds.engine.portfolio import tuning
    from tests.engine.lists import methods_of, only

    tuning.SMALL_STEPS = 0
    METHODS = {method.name: method for method in methods_of("covering.METHODS")}

    def size(name):
        with only(METHODS[name]):
            return len(nx_clawds.minimum_dominating_set(nx.circulant_graph(36, [1, 6])))
""")


@pytest.mark.parametrize(
    "imports", ["highspy, ortools.sat.python.cp_model", "ortools.sat.python.cp_model, highspy"]
)
def test_both_work_in_either_order_of_import(imports):
    code = f"import {imports}\n{SOLVE}\nprint(size('relax and cut'), size('core-guided search'))"
    first, second = run_python(code, "-W", "error::UserWarning").split()
    assert first == second


@pytest.mark.parametrize("library", ["highspy", "ortools"])
@pytest.mark.parametrize("error", ["ImportError", "RuntimeError"])
def test_a_broken_library_is_one_warning(library, error, tmp_path):
    (tmp_path / f"{library}.py").write_text(f"raise {error}('undefined symbol')")
    code = f"""
        import sys, warnings
        sys.path.insert(0, {str(tmp_path)!r})
        import networkx as nx
        import nx_clawds

        G = nx.random_regular_graph(4, 300, seed=1)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            for seconds in (0.5, 2, 8, 32):
                was_warned = bool(caught)
                try:
                    nx_clawds.minimum_dominating_set(G, time_limit=0.3 if caught else seconds)
                except nx_clawds.TimeLimitExceeded as error:
                    assert nx.is_dominating_set(G, error.best) and error.bound >= 60
                if was_warned:
                    break
        print(*(warning.message for warning in caught), sep="\\n")
    """
    (message,) = run_python(code).splitlines()
    assert message.startswith(f"{library} cannot be loaded ({error}: undefined symbol)")


def test_a_question_that_needs_the_missing_library_says_so():
    code = """
        import sys, warnings
        import networkx as nx
        import nx_clawds
        from nx_clawds.engine.portfolio import tuning

        sys.modules["ortools"], tuning.LARGEST_MATRIX = None, 10
        warnings.simplefilter("ignore")
        try:
            nx_clawds.minimum_dominating_set(nx.gnp_random_graph(80, 0.3, seed=1), kind="clique")
        except ImportError as error:
            print(error)
    """
    assert run_python(code) == "only OR-Tools finds a dominating clique in so large a graph"
