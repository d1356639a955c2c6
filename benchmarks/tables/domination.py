"""Dominating sets and maximal matchings, beside the plain covering program."""

from functools import partial
from operator import methodcaller
from pathlib import Path

import click

import nx_clawds
from benchmarks import calls, families, instances, markdown, options, solvers
from benchmarks.comparison import compare, proof_times
from benchmarks.running import Solver
from benchmarks.suite import GENERATED, suite_instances


@click.command()
@options.paths
@options.seed
@options.scale
@options.time_limit(10.0)
@options.alone
@options.first_call
@options.known
@options.plot
def domination(paths, seed, scale, **settings):
    """Claw-free domination against CP-SAT and HiGHS.

    PATHS are files or folders of claw-free graphs. Without any, graphs are generated.
    """
    graphs = instances.read(paths) if paths else families.claw_free(seed, scale)
    _claw_free_table(graphs, **settings)


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(GENERATED)), metavar="[NAMES]...")
@click.option(
    "--grids",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A clone of https://github.com/power-grid-lib/pglib-opf.",
)
@options.seed
@options.time_limit(10.0)
@options.alone
@options.known
@options.plot
def suite(names, grids, seed, **settings):
    """The suite of 28 claw-free graphs, warm and as a first call.

    26 are generated, or only those in NAMES. The other two are line graphs of power grids, and
    are read from --grids. The published figures are for the default seed.
    """
    _claw_free_table(suite_instances(names or GENERATED, grids, seed), first_call=True, **settings)
    if not (grids or names):
        markdown.note("The line graphs of two power grids are left out. --grids adds them.")


def _claw_free_table(graphs, *, time_limit, alone, first_call, known, plot):
    peers = [] if alone else solvers.plain_programs(calls.vertex_rows)
    known = known and instances.read_known(known)
    title = "Minimum dominating sets of claw-free graphs"
    results = compare(title, graphs, [solvers.DOMINATION], peers, time_limit, known, first_call)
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
@options.first_call
@options.known
@click.option("--line-graphs", is_flag=True, help="Give the line graphs to claw-free domination.")
def matching(paths, seed, scale, time_limit, alone, first_call, known, line_graphs):
    """Minimum maximal matchings against the textbook model on CP-SAT.

    PATHS are files or folders of any graphs. Without any, sparse networks are generated.
    """
    graphs = instances.read(paths) if paths else families.networks(seed, scale)
    ours, peers = solvers.MATCHING, [] if alone else [Solver("CP-SAT", calls.cp_sat_matching)]
    if line_graphs and first_call:
        raise click.UsageError("--line-graphs times no first call")
    if line_graphs:
        ours = solvers.DOMINATION._replace(library="igraph", view=methodcaller("linegraph"))
        peers = []
    known = known and instances.read_known(known)
    compare("Minimum maximal matchings", graphs, [ours], peers, time_limit, known, first_call)


@click.command()
@options.paths
@options.seed
@options.scale
@options.time_limit(10.0)
@options.alone
@options.first_call
@options.known
def general(paths, seed, scale, time_limit, alone, first_call, known):
    """Domination of any graph against CP-SAT.

    PATHS are files or folders of any graphs. Without any, sparse graphs are generated.
    """
    graphs = instances.read(paths) if paths else families.general(seed, scale)
    ours = Solver("ours", partial(calls.ours, nx_clawds.minimum_dominating_set))
    peers = [] if alone else solvers.plain_programs(calls.vertex_rows)[:1]
    title = "Minimum dominating sets of any graphs"
    compare(
        title, graphs, [ours], peers, time_limit, known and instances.read_known(known), first_call
    )
