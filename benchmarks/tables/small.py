"""The cost of one call on a tiny graph."""

import timeit

import click
import networkx as nx

import nx_clawds
from benchmarks import markdown, options

_ROUNDS = 25


@click.command()
@options.seed
@click.option("--calls", default=500, type=click.IntRange(1), help="Calls in each timed round.")
def small(seed, calls):
    """One call on 9 vertices against NetworkX's greedy set."""
    graphs = {
        "cycle": nx.cycle_graph(9),
        "line graph of K(3,3)": nx.line_graph(nx.complete_bipartite_graph(3, 3)),
        "line graph": nx_clawds.random_line_graph(7, 9, seed=seed),
        "composition of strips": nx_clawds.random_claw_free_graph(9, seed=seed),
        "complement of triangle-free": nx_clawds.random_co_triangle_free_graph(9, seed=seed),
    }
    columns = "optimum", "greedy set", "ours (µs)", "greedy (µs)", "ours / greedy"
    markdown.table("One call on a NetworkX graph of 9 vertices", "graph", *columns)
    functions = nx_clawds.claw_free_dominating_set, nx.dominating_set
    for name, G in graphs.items():
        # The two take turns, so that a slow spell of the machine hits both.
        rounds = [[_microseconds(f, G, calls) for f in functions] for _ in range(_ROUNDS)]
        ours, greedy = map(min, zip(*rounds, strict=True))
        markdown.row(name, *(len(f(G)) for f in functions), ours, greedy, ours / greedy)


def _microseconds(function, G, calls):
    return 1e6 * timeit.timeit(lambda: function(G), number=calls) / calls
