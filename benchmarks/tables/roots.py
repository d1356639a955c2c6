"""The root of a line graph, and simplicial cliques."""

import random
import time
from functools import partial

import click
import igraph
import networkx as nx

import nx_clawds
from benchmarks import markdown, options
from nx_clawds.core.adapters import freeze

#: NetworkX's time grows with the square of the size.
_MOST_EDGES_FOR_NETWORKX = 15_000


@click.command()
@options.scale
@options.seed
@click.option("--runs", default=3, type=click.IntRange(1), help="The fastest of them counts.")
def roots(scale, seed, runs):
    """The root of a line graph beside nx.inverse_line_graph, and simplicial cliques.

    Reading is the copy into our own graph, with which each of our calls starts. All calls share
    one process. The largest line graphs have a million edges, and ten million with --scale 10.
    """
    timed = partial(_timed, runs)
    columns = "library", "nodes", "edges", "ours (s)", "reading (s)", "ours / reading"
    markdown.table("The root of a line graph", "root", *columns, "inverse_line_graph (s)")
    for degree, size in (4, 15_000), (4, 10**6), (20, 10**6), (100, 10**6):
        line = _line_graph(degree, size * scale, random.Random(seed))
        as_networkx = nx.empty_graph(line.vcount())
        as_networkx.add_edges_from(line.get_edgelist())
        for library, G in ("NetworkX", as_networkx), ("igraph", line):
            root, ours = timed(nx_clawds.line_graph_root, G)
            _, reading = timed(freeze, G)
            peer = None
            if G is as_networkx and line.ecount() <= _MOST_EDGES_FOR_NETWORKX:
                theirs, peer = _timed(1, nx.inverse_line_graph, G)
                if nx.degree_histogram(theirs) != nx.degree_histogram(root.graph):
                    raise click.ClickException("NetworkX finds another root")
            cells = line.vcount(), line.ecount(), ours, reading, ours / reading, peer
            markdown.row(f"random, degree up to {degree}", library, *cells)

    columns = "nodes", "edges", "clique", "ours (s)", "reading (s)"
    markdown.table("A simplicial clique of a claw-free NetworkX graph", "graph", *columns)
    for name, G in _claw_free_graphs(max(50, round(5000 * min(scale, 1))), seed).items():
        clique, ours = timed(nx_clawds.find_simplicial_clique, G)
        size = "none" if clique is None else len(clique)
        markdown.row(name, len(G), G.size(), size, ours, timed(freeze, G)[1])


def _line_graph(degree, size, rng):
    """The line graph of a cycle with random chords. Repeated chords leave it short of ``size``."""
    order = max(degree + 1, round(2 * size / (degree * (degree - 1))))
    ends = list(range(order)) * (degree - 2)
    rng.shuffle(ends)
    chords = list(zip(ends[::2], ends[1::2], strict=True))
    return (igraph.Graph.Ring(order) + chords).simplify().linegraph()


def _claw_free_graphs(order, seed):
    line = _line_graph(12, 11 * order, random.Random(seed))
    return {
        "line graph": nx.Graph(line.get_edgelist()),
        "10th power of a cycle": nx.circulant_graph(order, range(1, 11)),
        "100th power of a cycle": nx.circulant_graph(order, range(1, 1 + min(100, order // 5))),
        "thickened icosahedra": nx.disjoint_union_all(
            [nx.lexicographic_product(nx.icosahedral_graph(), nx.complete_graph(4))] * (order // 48)
        ),
    }


def _timed(runs, function, G):
    """The result, and the shortest time. No time covers the freeing of a result."""
    results, times = [], []
    for _ in range(runs):
        results.clear()
        start = time.perf_counter()
        results.append(function(G))
        times.append(time.perf_counter() - start)
    return results[0], min(times)
