"""Cliques, beside igraph and NetworkX."""

import click
import networkx as nx

import nx_clawds
from benchmarks import families, instances, options, solvers
from benchmarks.comparison import compare
from benchmarks.families import generated, scaled


@click.command()
@options.paths
@options.seed
@options.scale
@options.time_limit(5.0)
@options.alone
def cliques(paths, seed, scale, time_limit, alone):
    """Cliques against igraph and NetworkX.

    PATHS are files or folders of claw-free graphs. Without any, graphs are generated, and
    G(200, 0.7) follows with five times the time limit.
    """
    graphs = instances.read(paths) if paths else _claw_free(seed, scale)
    peers = [] if alone else [solvers.IGRAPH_CLIQUE]
    title = "Maximum cliques of claw-free graphs"
    compare(title, graphs, solvers.CLAW_FREE_CLIQUE, peers, time_limit)
    if not paths:
        n = scaled(200, scale)
        dense = instances.shuffled(f"G({n}, 0.7)", nx.gnp_random_graph(n, 0.7, seed), seed)
        peers = [] if alone else [solvers.NETWORKX_CLIQUE, solvers.IGRAPH_CLIQUE]
        compare("Maximum cliques of any graphs", [dense], solvers.CLIQUE, peers, 5 * time_limit)


def _claw_free(seed, scale):
    for n, degree in (300, 4), (20_000, 4), (1000, 20), (100, 50):
        yield families.random_line_graph(scaled(n, scale), degree, seed)
    arcs = nx_clawds.random_proper_circular_arc_graph
    for n, reach in (20_000, 4), (5000, 20), (1000, 100), (250, 100):
        yield generated(arcs, scaled(n, scale), reach, seed=seed)
    for n in 40, 70, 100:
        yield generated(nx_clawds.random_co_triangle_free_graph, scaled(n, scale), seed=seed)
