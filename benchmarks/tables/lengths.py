"""Domination within a length on a street network, and listing its balls beside SciPy."""

import math
import random
import time
from functools import partial

import click
import networkx as nx
import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

import nx_clawds
from benchmarks import markdown, options, settings
from nx_clawds.core.adapters import freeze
from nx_clawds.core.budget import Budget
from nx_clawds.core.lengths import read_lengths
from nx_clawds.engine.problems.question import Question
from nx_clawds.engine.problems.reach import Reach

_BLOCK, _DISTANCES = 80, (150, 250, 500, 1000, 2000)
#: SciPy returns a dense row for each source, so it gets this many at a time.
_SOURCES = 100


@click.command()
@options.scale
@options.seed
@options.time_limit(10.0)
def lengths(scale, seed, time_limit):
    """List each node's ball in a street network of 10,000 nodes, and dominate it.

    Both sides start at a MultiDiGraph, and end with all balls as the rows of a sparse matrix. The
    listing alone starts at each side's own structure; SciPy's is the time within dijkstra. A ratio
    is SciPy's time over ours.
    """
    G = streets(max(3, round(100 * math.sqrt(scale))), seed)
    columns = "pairs", "all (s)", "SciPy (s)", "ratio", "listing (s)", "dijkstra (s)", "ratio"
    title = f"Lengths on {len(G):,} nodes and {G.size():,} arcs"
    markdown.table(title, "distance (m)", *columns, "sites", "solving (s)")
    for distance in _DISTANCES:
        ((pairs, listing), ours), ((expected, alone), theirs) = (
            _timed(partial(lister, G, distance)) for lister in (_our_pairs, _scipy_pairs)
        )
        if pairs != expected:
            raise click.ClickException(f"we list {pairs:,} pairs, and SciPy {expected:,}")
        sites = _timed(partial(_sites, G, distance, time_limit))
        markdown.row(
            distance, pairs, ours, theirs, theirs / ours, listing, alone, alone / listing, *sites
        )


def streets(side, seed):
    """A shaken grid that lacks 30% of its streets. Of the others 10% are one-way."""
    rng, grid = random.Random(seed), nx.grid_2d_graph(side, side)
    place = {v: [_BLOCK * (x + rng.uniform(-0.3, 0.3)) for x in v] for v in grid}
    G = nx.empty_graph(grid, nx.MultiDiGraph)
    for edge in grid.edges:
        if rng.random() < 0.7:
            u, v = rng.sample(edge, 2)
            arcs = [(u, v)] if rng.random() < 0.1 else [(u, v), (v, u)]
            G.add_edges_from(arcs, length=math.dist(place[u], place[v]))
    return G


def _timed(call):
    start = time.perf_counter()
    return call(), time.perf_counter() - start


def _our_pairs(G, distance):
    """Their number, and the seconds within the kernel."""
    frozen, nodes = freeze(G, True), range(len(G))
    reach = Reach(read_lengths(G, frozen, "length", distance))
    question = Question(frozen.graph, frozen.arcs, reach.most_edges, nodes, nodes, (), reach)
    balls = question.balls(True, [1] * len(G), False, Budget())
    _, seconds = _timed(partial(balls.list_for, [], len(G) ** 2, Budget().check))
    return balls.entries, seconds


def _scipy_pairs(G, distance):
    """Likewise. No two arcs are parallel."""
    matrix, rows, inside = nx.to_scipy_sparse_array(G, weight="length"), [], 0
    for sources in np.array_split(np.arange(len(G)), 1 + len(G) // _SOURCES):
        ways, seconds = _timed(partial(dijkstra, matrix, indices=sources, limit=distance))
        rows.append(sparse.csr_array(ways <= distance))
        inside += seconds
    return sparse.vstack(rows).nnz, inside


def _sites(G, distance, time_limit):
    keywords = {"distance": distance, "length": "length", "directed": True}
    limits = {"time_limit": time_limit, "workers": settings.current.workers}
    try:
        return len(nx_clawds.minimum_dominating_set(G, **keywords, **limits))
    except nx_clawds.TimeLimitExceeded as error:
        return markdown.interval(error.bound, len(error.best))
