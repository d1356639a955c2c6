"""Maximum independent sets."""

import click

import nx_clawds
from benchmarks import families, instances, markdown, options, solvers
from benchmarks.comparison import time_cell
from benchmarks.families import generated, scaled
from benchmarks.running import run


@click.command()
@options.paths
@options.seed
@options.scale
@options.time_limit(20.0)
def independence(paths, seed, scale, time_limit):
    """Independent sets: time, growth and memory.

    PATHS are files or folders of claw-free graphs. Without any, claw-free graphs that are no line
    graphs are generated in two sizes, and a large sparse network follows.
    """
    title = "Maximum independent sets of claw-free graphs"
    if paths:
        _table(title, instances.read(paths), solvers.CLAW_FREE_INDEPENDENCE, time_limit)
        return
    for hub_size in 3, 8:
        graphs = [
            generated(nx_clawds.random_claw_free_graph, n, hub_size=hub_size, seed=seed)
            for n in (scaled(3000, scale), 10 * scaled(3000, scale))
        ]
        smaller, larger = _table(title, graphs, solvers.CLAW_FREE_INDEPENDENCE, time_limit)
        if larger.answer.proven:
            growth = markdown.text(larger.seconds / smaller.seconds)
            markdown.note(f"Ten times the size takes {growth} times as long.")
    network = families.network(scaled(15_000, scale), seed)
    _table("A maximum independent set of a network", [network], solvers.INDEPENDENCE, time_limit)


def _table(title, graphs, solver, time_limit):
    markdown.table(title, "graph", "n", "m", "optimum", "seconds", "MB")
    runs = []
    for instance in graphs:
        runs.append(each := run(solver, instance, time_limit))
        optimum = markdown.interval(each.answer.low, each.answer.high)
        markdown.row(*instance.cells, optimum, time_cell(each), each.megabytes)
    return runs
