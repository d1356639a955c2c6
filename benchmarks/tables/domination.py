"""Dominating sets and maximal matchings, beside the plain covering program."""

from functools import partial

import click

import nx_clawds
from benchmarks import families, instances, options, solvers
from benchmarks.comparison import compare, proof_times
from benchmarks.running import Solver


@click.command()
@options.paths
@options.seed
@options.scale
@options.time_limit(10.0)
@options.alone
@click.option("--known", type=click.File(), help="A TSV of true bounds: name, low, high.")
@click.option("--plot", type=click.Path(dir_okay=False), help="Draw proofs against time here.")
def domination(paths, seed, scale, time_limit, alone, known, plot):
    """Claw-free domination against CP-SAT and HiGHS.

    PATHS are files or folders of claw-free graphs. Without any, graphs are generated.
    """
    graphs = instances.read(paths) if paths else families.claw_free(seed, scale)
    peers = [] if alone else solvers.plain_programs(solvers.vertex_rows)
    known = known and instances.read_known(known)
    title = "Minimum dominating sets of claw-free graphs"
    results = compare(title, graphs, [solvers.DOMINATION], peers, time_limit, known)
    if plot:
        from benchmarks.plot import plot_proofs

        names = [solver.name for solver in [solvers.DOMINATION, *peers]]
        plot_proofs(proof_times(results, names), len(results), time_limit, plot)


@click.command()
@options.paths
@options.seed
@options.scale
@options.time_limit(10.0)
@options.alone
def matching(paths, seed, scale, time_limit, alone):
    """Minimum maximal matchings against CP-SAT and HiGHS.

    PATHS are files or folders of any graphs. Without any, sparse networks are generated.
    """
    graphs = instances.read(paths) if paths else families.networks(seed, scale)
    peers = [] if alone else solvers.plain_programs(solvers.edge_rows)
    compare("Minimum maximal matchings", graphs, [solvers.MATCHING], peers, time_limit)


@click.command()
@options.paths
@options.seed
@options.scale
@options.time_limit(10.0)
@options.alone
def general(paths, seed, scale, time_limit, alone):
    """Domination of any graph against CP-SAT.

    PATHS are files or folders of any graphs. Without any, sparse graphs are generated.
    """
    graphs = instances.read(paths) if paths else families.general(seed, scale)
    ours = Solver("ours", partial(solvers.ours, nx_clawds.minimum_dominating_set))
    peers = [] if alone else solvers.plain_programs(solvers.vertex_rows)[:1]
    compare("Minimum dominating sets of any graphs", graphs, [ours], peers, time_limit)
