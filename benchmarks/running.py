"""Time a call in a process of its own."""

import gc
import multiprocessing
import pickle
import resource
import signal
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import click

from benchmarks import settings
from benchmarks.answer import Answer
from nx_clawds.core.adapters import build
from nx_clawds.engine.portfolio.method import without

#: A call is repeated up to this many times, while all repeats together take under this long.
_REPEATS, _REPEAT_SECONDS = 7, 0.3
#: A solver is killed this many seconds after its time limit.
_GRACE = 2.0

_PROCESSES = multiprocessing.get_context("forkserver")
_PROCESSES.set_forkserver_preload(["benchmarks.solvers"])


class Solver(NamedTuple):
    name: str
    #: Called with a graph and a time limit.
    solve: Callable[..., Answer]
    #: The library whose graph it is given.
    library: str = "networkx"
    #: Makes the graph to solve from that one, off the clock. A first call has none.
    view: Callable | None = None


class Run(NamedTuple):
    answer: Answer
    seconds: float
    #: None if the process was killed.
    megabytes: float | None
    #: The seconds to a proof in a new interpreter, with the imports. None if none was timed.
    first_seconds: float | None = None


def run(solver, instance, time_limit):
    """Solve in a new process. A proof that comes after the time limit does not count."""
    return run_together([solver], instance, time_limit)[0]


def run_together(solvers, instance, time_limit, repeats=_REPEATS):
    """The same for several solvers of one library, which share the process and the graph.

    If one is killed, those after it get a new process.
    """
    runs = []
    while len(runs) < len(solvers):
        runs += _run_until_killed(solvers[len(runs) :], instance, time_limit, repeats)
    return runs


def _run_until_killed(solvers, instance, time_limit, repeats):
    ours, theirs = _PROCESSES.Pipe(duplex=False)
    arguments = solvers, instance, time_limit, repeats, settings.current, theirs
    process = _PROCESSES.Process(target=_child, args=arguments)
    process.start()
    theirs.close()
    try:
        for solver in solvers:  # noqa: B007  (the handler names it)
            yield ours.recv()
    except EOFError:
        process.join()
        if process.exitcode != -signal.SIGALRM:
            raise click.ClickException(f"{solver.name} failed on {instance.name}") from None
        yield Run(Answer(), time_limit + _GRACE, None)
    finally:
        process.kill()
        process.join()


def first_call(solver, instance, time_limit):
    """The answer and the seconds of one call in a new interpreter, with its imports."""
    if settings.current != settings.Settings():
        raise click.UsageError("a first call is timed without --without and --workers")
    job = pickle.dumps(solver.solve), solver.library, instance.order, instance.edges
    process = subprocess.run(
        [sys.executable, "-m", "benchmarks.first_call"],
        input=pickle.dumps((*job, time_limit, _GRACE)),
        stdout=subprocess.PIPE,
        cwd=Path(__file__).parent.parent,
    )
    if process.returncode == -signal.SIGALRM:
        return Answer(), time_limit + _GRACE
    if process.returncode:
        raise click.ClickException(f"the first call of {solver.name} failed on {instance.name}")
    answer, seconds = pickle.loads(process.stdout)
    return answer._replace(proven=answer.proven and seconds <= time_limit), seconds


def _child(solvers, instance, time_limit, repeats, chosen, pipe):
    settings.current = chosen
    G = build(solvers[0].library, list(range(instance.order)), instance.edges)
    gc.freeze()  # so that no solver pays for collections that scan the libraries and the graph
    with without(chosen.without):
        for solver in solvers:
            pipe.send(_time(solver, solver.view(G) if solver.view else G, time_limit, repeats))


def _time(solver, G, time_limit, repeats):
    gc.collect()  # what the solver before it left
    signal.setitimer(signal.ITIMER_REAL, time_limit + _GRACE)
    seconds, answer = _fastest(repeats, solver.solve, G, time_limit)
    signal.setitimer(signal.ITIMER_REAL, 0)
    answer = answer._replace(proven=answer.proven and seconds <= time_limit)
    return Run(answer, seconds, _peak_megabytes())


def _fastest(repeats, function, *arguments):
    """The seconds and the result of the fastest of a few calls."""
    calls = []
    while len(calls) < repeats and sum(seconds for seconds, _ in calls) < _REPEAT_SECONDS:
        start = time.perf_counter()
        result = function(*arguments)
        calls.append((time.perf_counter() - start, result))
    return min(calls, key=lambda call: call[0])


def _peak_megabytes():
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)
