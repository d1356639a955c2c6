"""The subcommands that print one result for each graph of a file."""

from collections.abc import Sequence
from typing import Any

import click

from nx_clawds.cli import questions, roots
from nx_clawds.cli.answering import answer_each, is_weighted
from nx_clawds.cli.certifying import CertificateFile
from nx_clawds.cli.constraints import (
    DOMINATION_OPTIONS,
    MATCHING_OPTIONS,
    SET_OPTIONS,
    Decorator,
    Task,
)
from nx_clawds.cli.exits import Exit
from nx_clawds.cli.options import (
    exact_number,
    overwrite_option,
    reads_file,
    time_limit_option,
    verbose_option,
    workers_option,
)
from nx_clawds.cli.results import Result

_COMMON_OPTIONS: list[Decorator] = [
    time_limit_option,
    workers_option,
    verbose_option,
    click.option("--json", is_flag=True, help="Print one JSON object for each graph."),
    click.option("--draw", metavar="OUT.png", help="Draw the set, as PNG, SVG or PDF."),
    overwrite_option,
    reads_file,
]
_pace_option = click.option(
    "--pace", is_flag=True, help="Print the size, then one node a line, as PACE asks."
)
_certificate_option = click.option(
    "--certificate", metavar="OUT", help="Also write a proof, which 'clawds verify' checks."
)


def _with_options(*own: Decorator) -> Decorator:
    """A command's own options, and then those that all have."""

    def decorate(command: Any) -> Any:
        for option in reversed([*own, *_COMMON_OPTIONS]):
            command = option(command)
        return command

    return decorate


def _optimiser(
    name: str, problem: questions.Problem, options: Sequence[Decorator], *examples: str
) -> click.Command:
    lines = [
        f"clawds {name} {example}" for example in (f"network.csv --draw {name}.png", *examples)
    ]
    epilog = "\n  ".join(["\b\nExamples:", *lines, f"nauty-geng -c 6 | clawds {name} -"])
    summary = (
        f"Find a {problem.extreme} {problem.noun}.\n\n"
        "At the time limit or at SIGTERM, print the best set and the bound, and exit 3."
    )
    k_help = f"Ask only for one of size or total weight {problem.side} K; exit 1 if there is none."

    @click.command(name, help=summary, epilog=epilog)
    @click.option("-k", metavar="K", callback=exact_number, help=k_help)
    @_with_options(*options, _certificate_option)
    def command(k: Any, workers: int | None, certificate: str | None, **rest: Any) -> Exit:
        if not isinstance(k, int | None) and not is_weighted(rest):
            raise click.UsageError(f"without weights, -k must be a whole number, not {k}")
        if rest["draw"] is not None and rest["reading"].edge_attribute is not None:
            raise click.UsageError("--draw counts edges, so it excludes --length")
        if (edge_weight := rest.get("edge_weight")) is not None:
            if certificate is not None:
                raise click.UsageError("there are no certificates for a matching with --weight")
            rest["reading"] = rest["reading"]._replace(edge_attribute=edge_weight)

        def ask(task: Task, seconds: float, progress: bool) -> Result:
            return questions.optimise(
                problem, task, k, time_limit=seconds, workers=workers, progress=progress
            )

        if certificate is not None:
            rest["certificate"] = CertificateFile(certificate, problem.solver, k, workers, rest)
        return answer_each(ask, problem.kind, **rest)

    return command


dominate = _optimiser(
    "dominate",
    questions.DOMINATION,
    [*SET_OPTIONS, *DOMINATION_OPTIONS, _pace_option],
    "-k 40 --time-limit 60 --json graph.gr",
    "network.csv --weights costs.csv --include depot --exclude-from no.txt",
    "network.csv --kind connected --distance 2",
    "streets.graphml --undirected --length length --distance 250",
    "--pace graph.gr",
)
clique = _optimiser(
    "clique",
    questions.CLIQUE,
    SET_OPTIONS,
    "-k 12 --time-limit 60 --json graph.gr",
    "graph.clq --weight weight --include 7",
)
independent = _optimiser(
    "independent",
    questions.INDEPENDENCE,
    SET_OPTIONS,
    "-k 40 --time-limit 60 --json graph.gr",
    "network.csv --weights values.csv --exclude depot",
)
matching = _optimiser(
    "matching",
    questions.MATCHING,
    MATCHING_OPTIONS,
    "-k 40 --time-limit 60 --json graph.gr",
    "links.csv --weight cost",
)


@click.command(
    epilog="\b\nExamples:\n  clawds check network.csv --draw claw.png\n"
    "  clawds check -t 4 --json graphs.g6\n"
    "  clawds check frustration.csv --root --draw root.png"
)
@click.option(
    "-t", type=click.IntRange(min=1), default=3, metavar="T", help="The claw's leaves. Default: 3."
)
@click.option("--root", is_flag=True, help="Ask if it is a line graph, and print each node's edge.")
@click.option("--multigraph", is_flag=True, help="With --root: make twins parallel edges.")
@_with_options()
def check(t: int, root: bool, multigraph: bool, workers: int | None, **rest: Any) -> Exit:
    """Tell whether a graph is claw-free, or with --root a line graph.

    If it has a claw, print the centre and the leaves of a claw, and exit 1. This takes one thread.
    """
    if root and t != 3:
        raise click.UsageError("--root excludes -t")
    if multigraph and not root:
        raise click.UsageError("--multigraph needs --root")

    def ask(task: Task, seconds: float, progress: bool) -> Result:
        if root:
            return roots.look_for_root(task.G, multigraph, seconds)
        return questions.look_for_claw(task.G, t, seconds)

    return answer_each(ask, "multigraph" if multigraph else "root" if root else "claw", **rest)
