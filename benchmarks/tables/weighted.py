"""Heaviest independent sets of claw-free graphs, and the heaviest matchings behind them."""

import random
import shutil
import subprocess
import tempfile
from functools import partial
from itertools import chain, product
from pathlib import Path

import click
import networkx as nx
import numpy as np
from scipy import sparse
from scipy.optimize import LinearConstraint

import nx_clawds
from benchmarks import calls, markdown, options, settings
from benchmarks.answer import Answer, exactly
from benchmarks.comparison import agreement, time_cell
from benchmarks.families import scaled
from benchmarks.instances import line_graph, shuffled
from benchmarks.running import Solver, run
from benchmarks.suite import families
from nx_clawds.core.budget import Budget
from nx_clawds.structure.weighted.matching import heaviest_matching

_RANGES = (1, 100), (100, 110)
#: NetworkX's time grows with the square of the size, or faster.
_MOST_EDGES_FOR_NETWORKX = 6_000
_LEMON_RUNS = 5


def _random_root(size, scale, seed):
    size = scaled(size, scale, least=12)
    return shuffled(f"G({size // 2}, m={size})", nx.gnm_random_graph(size // 2, size, seed), seed)


def _complete_root(scale, seed):
    order = scaled(101, scale**0.5)
    return shuffled(f"K({order})", nx.complete_graph(order), seed)


def _line_graph(make_root, scale, seed):
    root = make_root(scale, seed)
    return line_graph(root.name, root.edges, seed)


def _family(family, order, arguments, scale, seed):
    """``arguments(n)`` gives those that follow the first, n."""
    n = scaled(order, scale, least=12)
    name = f"{family.__name__}({', '.join(f'{x:g}' for x in (n, *arguments(n)))})"
    return shuffled(name, family(n, *arguments(n), seed=seed), seed)


_ROOTS = {
    "small": partial(_random_root, 5_000),
    "sparse": partial(_random_root, 50_000),
    "complete": _complete_root,
}
#: All but the first have about 5,000 vertices.
_GRAPHS = {
    "sparse": partial(_line_graph, _ROOTS["sparse"]),
    "complete": partial(_line_graph, _complete_root),
    "strips": partial(_family, families.strips, 500, lambda n: (10 / n, 0.2)),
    "grown": partial(_family, families.grown, 750, lambda n: (9 / n, 11 * n // 5)),
    "thickened": partial(_family, families.thickened, 320, lambda n: (8 / n, 3)),
    "circular_arc": partial(_family, families.circular_arc, 5_000, lambda n: (min(20, n / 6),)),
}


@click.command()
@options.some_of("graph", _GRAPHS)
@options.seed
@options.scale
@options.alone
@options.time_limit(10.0)
def weighted(graph_names, seed, scale, alone, time_limit):
    """Heaviest independent sets of claw-free graphs, beside HiGHS.

    Both of our functions get a NetworkX graph. HiGHS has a row for each maximal clique.
    """
    ours = nx_clawds.claw_free_independent_set, nx_clawds.maximum_independent_set
    solvers = [Solver(function.__name__, partial(_our_set, function)) for function in ours]
    solvers += [] if alone else [Solver("HiGHS", _highs_set, "igraph")]
    title = "Heaviest independent sets of claw-free graphs"
    headings = [f"{solver.name} (s)" for solver in solvers]
    markdown.table(title, "graph", "n", "m", "weights", "optimum", *headings)
    for instance, span in product([_GRAPHS[name](scale, seed) for name in graph_names], _RANGES):
        view = partial(_weigh_nodes, _weights(instance.order, span, seed))
        runs = {s.name: run(s._replace(view=view), instance, time_limit) for s in solvers}
        optimum = agreement(instance.name, {name: each.answer for name, each in runs.items()})
        cells = markdown.interval(*span), markdown.interval(*optimum)
        markdown.row(*instance.cells, *cells, *map(time_cell, runs.values()))


@click.command()
@options.some_of("graph", _ROOTS)
@options.seed
@options.scale
@options.time_limit(30.0)
def blossoms(graph_names, seed, scale, time_limit):
    """Heaviest matchings, beside LEMON and NetworkX.

    Ours and LEMON start from a list of edges, and ours includes the check of its proof. The backend
    and NetworkX start from a NetworkX graph. LEMON needs its headers (Debian's liblemon-dev) and a
    compiler. The ratio is our time over LEMON's.
    """
    columns = "weights", "optimum", "ours (s)", "LEMON (s)", "ratio", "backend (s)", "NetworkX (s)"
    markdown.table("Heaviest matchings", "graph", "n", "m", *columns)
    with tempfile.TemporaryDirectory() as folder:
        lemon = _compile_lemon(Path(folder))
        for root, span in product([_ROOTS[name](scale, seed) for name in graph_names], _RANGES):
            cells = _matching_cells(root, _weights(len(root.edges), span, seed), lemon, time_limit)
            markdown.row(*root.cells, markdown.interval(*span), *cells)
    if lemon is None:
        markdown.note("LEMON was skipped, since its program did not compile.")


def _matching_cells(root, weights, lemon, time_limit):
    on_graph = partial(Solver, view=partial(_weigh_edges, root.edges, weights))
    solvers = [
        Solver("ours", partial(_our_matching, root, weights)),
        on_graph("backend", partial(_networkx_matching, "clawds")),
    ]
    if len(weights) <= _MOST_EDGES_FOR_NETWORKX:
        solvers.append(on_graph("NetworkX", partial(_networkx_matching, "networkx")))
    runs = {solver.name: run(solver, root, time_limit) for solver in solvers}
    answers, peer = {name: each.answer for name, each in runs.items()}, None
    if lemon is not None:
        answers["LEMON"], peer = _lemon_matching(lemon, root, weights)
    times = {name: time_cell(each) for name, each in runs.items()}
    ratio = times["ours"] / peer if peer and answers["ours"].proven else None
    optimum = markdown.interval(*agreement(root.name, answers))
    return optimum, times["ours"], peer, ratio, times["backend"], times.get("NetworkX")


def _weights(count, span, seed):
    rng = random.Random(f"weights {seed}")
    return [rng.randint(*span) for _ in range(count)]


def _weigh_nodes(weights, G):
    if isinstance(G, nx.Graph):
        nx.set_node_attributes(G, dict(enumerate(weights)), "weight")
    else:
        G.vs["weight"] = weights
    return G


def _weigh_edges(edges, weights, G):
    nx.set_edge_attributes(G, dict(zip(edges, weights, strict=True)), "weight")
    return G


def _our_set(function, G, time_limit):
    def weigh(nodes):
        return sum(G.nodes[v]["weight"] for v in nodes)

    try:
        found = function(
            G, weight="weight", time_limit=time_limit, workers=settings.current.workers
        )
    except nx_clawds.TimeLimitExceeded as error:
        return Answer(weigh(error.best), error.bound)
    return exactly(weigh(found))


def _highs_set(G, time_limit):
    """The variables say what the set leaves out: all of a clique but one."""
    cliques, weights = G.maximal_cliques(), G.vs["weight"]
    sizes = np.array(list(map(len, cliques)))
    entries = np.ones(sizes.sum()), list(chain.from_iterable(cliques)), np.cumsum([0, *sizes])
    rows = LinearConstraint(sparse.csr_array(entries), lb=sizes - 1)
    left_out, total = calls.milp(weights, [rows], time_limit), sum(weights)
    return Answer(max(total - left_out.high, 0), total - left_out.low, left_out.proven)


def _our_matching(root, weights, G, time_limit):
    matched = heaviest_matching(root.order, root.edges, weights, Budget())
    return exactly(sum(weights[e] for e in matched))


def _networkx_matching(backend, G, time_limit):
    matching = nx.max_weight_matching(G, backend=backend)
    return exactly(sum(G.edges[edge]["weight"] for edge in matching))


def _compile_lemon(folder):
    """The program, or None. LEMON 1.3.1 does not compile as C++20."""
    source, program = Path(__file__).parent.parent / "lemon.cpp", folder / "lemon"
    if (compiler := shutil.which("c++")) is None:
        return None
    command = [compiler, "-std=c++17", "-O3", "-DNDEBUG", source, "-o", program]
    return None if subprocess.run(command, capture_output=True).returncode else program


def _lemon_matching(program, root, weights):
    """Its answer, and its fastest time."""
    lines = [f"{u} {v} {weight}" for (u, v), weight in zip(root.edges, weights, strict=True)]
    text = "\n".join([f"{root.order} {len(lines)}", *lines])
    outputs = [
        subprocess.check_output([program], input=text, text=True).split()
        for _ in range(_LEMON_RUNS)
    ]
    return exactly(int(outputs[0][0])), min(float(seconds) for _, seconds in outputs)
