"""Inside a program that is ending, has no threads to spare, or handles SIGINT from C."""

import sys
import textwrap
import threading

import pytest

from nx_clawds.engine.portfolio import tuning
from tests.fresh import run_python

#: The package is first imported in ``work``. The portfolio, CP-SAT and a survey want threads.
WORK = """
        def work():
            import networkx as nx
            import nx_clawds
            from nx_clawds.engine.methods.linear import lagrangian
            from nx_clawds.engine.portfolio import tuning
            from tests.engine.lists import methods_of, only, uses_cp_sat
            G, sizes = nx.grid_2d_graph(9, 9), []
            for method in (lagrangian.METHOD, next(filter(uses_cp_sat, methods_of("covering.")))):
                with only(method):
                    sizes.append(len(nx_clawds.minimum_dominating_set(G, workers=2)))
            tuning.THREAD_WORK = 100
            H = nx.paley_graph(101).to_undirected()
            sizes.append(len(nx_clawds.maximum_independent_set(H, workers=2)))
            rows = nx_clawds.survey([nx.petersen_graph()] * 20, workers=2)
            print(*sizes, sum(row.domination for row in rows))
"""


def test_in_a_thread_that_outlives_the_main_thread():
    code = f"""{WORK}
        import threading
        threading.Thread(target=lambda: threading.main_thread().join() or work()).start()
    """
    assert run_python(code) == "20 20 5 60"


def test_in_an_exit_handler():
    code = f"""{WORK}
        import atexit, threading
        atexit.register(work)
    """
    assert run_python(code) == "20 20 5 60"


def test_where_no_thread_can_start(monkeypatch, capsys):
    refused = []

    def refuse(thread):
        refused.append(thread)
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(tuning, "THREAD_WORK", tuning.THREAD_WORK)  # to be put back
    monkeypatch.setattr(threading.Thread, "start", refuse)
    exec(textwrap.dedent(WORK) + "work()", {})
    assert refused and capsys.readouterr().out == "20 20 5 60\n"


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_a_handler_set_from_c_is_put_back_and_ctrl_c_still_ends_a_search():
    code = """
        import faulthandler, os, signal, tempfile, threading
        import networkx as nx
        import nx_clawds

        def is_handled():
            before = os.fstat(dumps.fileno()).st_size
            signal.raise_signal(signal.SIGINT)
            return os.fstat(dumps.fileno()).st_size > before

        class Interrupting(nx.Graph):
            def adjacency(self):
                threading.Timer(0.1, os.kill, [os.getpid(), signal.SIGINT]).start()
                return super().adjacency()

        signal.signal(signal.SIGINT, signal.default_int_handler)
        dumps = tempfile.TemporaryFile()
        faulthandler.register(signal.SIGINT, dumps)
        G = nx.cycle_graph(99)
        for call in (
            nx_clawds.claw_free_dominating_set,
            nx_clawds.maximum_clique,
            lambda G: next(nx_clawds.all_minimum_dominating_sets(G)),
            lambda G: list(nx_clawds.survey([G])),
        ):
            call(G)
            print(is_handled())
        try:
            nx_clawds.minimum_dominating_set(Interrupting(nx.random_regular_graph(6, 600, seed=1)))
        except KeyboardInterrupt:
            print(is_handled())
        faulthandler.unregister(signal.SIGINT)
        dumps.close()
    """
    assert run_python(code).split() == ["True"] * 5
