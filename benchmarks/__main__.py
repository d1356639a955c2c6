"""The command ``python -m benchmarks``."""

import click

from benchmarks import settings
from benchmarks.tables import (
    anytime,
    certificates,
    cliffs,
    cliques,
    domination,
    fpt,
    independence,
    large,
    lengths,
    networks,
    problems,
    reading,
    roots,
    small,
    survey,
    weighted,
)


@click.group(context_settings={"show_default": True})
@click.option(
    "--without",
    multiple=True,
    type=click.Choice(settings.method_names()),
    help="Switch a method off.",
)
@click.option("--workers", type=click.IntRange(1), help="Our threads. By default all cores.")
def main(without, workers):
    """Time nx-clawds beside its peers, and print Markdown tables.

    Each run has its own process, in which all libraries are already imported and the graph is
    built. The clock covers the whole call: conversion, the claw check and building the model.
    A short call is repeated, and the fastest counts. Peak memory is that of the process. In
    networks and families, the calls on one graph share a process, and none is repeated.

    A first call is one call in a new interpreter that has only NetworkX and the graph. Its clock
    also covers the solver's imports. It is timed only where the warm run gave a proof.

    A ratio is the peer's time over ours, unless its heading says otherwise. For a run that is not
    proven, "a..b" says that the optimum is between a and b. If two answers contradict each
    other, the command fails.
    """
    settings.current = settings.Settings(without, workers)


main.add_command(networks.networks)
main.add_command(certificates.certificates)
main.add_command(cliffs.families)
main.add_command(domination.suite)
main.add_command(domination.domination)
main.add_command(domination.matching)
main.add_command(domination.general)
main.add_command(cliques.cliques)
main.add_command(problems.solve)
main.add_command(problems.structure)
main.add_command(anytime.anytime)
main.add_command(small.small)
main.add_command(large.large)
main.add_command(lengths.lengths)
main.add_command(fpt.fpt)
main.add_command(independence.independence)
main.add_command(reading.reading)
main.add_command(roots.roots)
main.add_command(survey.survey)
main.add_command(weighted.weighted)
main.add_command(weighted.blossoms)

if __name__ == "__main__":
    main()
