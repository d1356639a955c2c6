"""The subcommand ``verify``."""

import json
from typing import TYPE_CHECKING, Any

import click

from nx_clawds.cli.answering import only_one
from nx_clawds.cli.constraints import LENGTH_OPTION, WEIGHT_OPTIONS, Constraints
from nx_clawds.cli.exits import Exit, Refusal
from nx_clawds.cli.options import reads_file
from nx_clawds.cli.progress import watched_graphs
from nx_clawds.formats.options import Options
from nx_clawds.formats.source import PathOrStream, name_of

if TYPE_CHECKING:
    from nx_clawds.certificates import Verdict

_EPILOG = """\b
Examples:
  clawds verify network.csv network.proof
  clawds verify network.csv network.proof --weights costs.csv

\b
Exit status:
  0  an answer is proven
  1  rejected
  2  a file cannot be read
  3  only an interval is proven
"""
_weight_option, _weights_option = WEIGHT_OPTIONS


@click.command(epilog=_EPILOG)
@_weight_option
@_weights_option
@LENGTH_OPTION
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
@reads_file
@click.argument("certificate")
def verify(
    source: PathOrStream, reading: Options, certificate: str, as_json: bool, **weights: Any
) -> Exit:
    """Check a certificate, and say what it proves.

    It must be about the graph in FILE. With --weight or --weights it must also have those weights,
    and with --length those lengths.
    """
    from nx_clawds.certificates import checker, verify_certificate

    text = checker.read(certificate)
    try:
        if checker.parse(text)["directed"] is True and not reading.undirected:
            reading = reading._replace(directed=True)
    except checker.Unreadable as error:
        raise Refusal(f"{certificate}: {error}") from None
    parsed = next(only_one(watched_graphs(source, reading), source, "verify"), None)
    if parsed is None:
        raise Refusal(f"{name_of(source)} holds no graph")
    task = Constraints(reading, **weights).task(parsed)
    try:
        attributes = {name: task.keywords.get(name) for name in ("weight", "length")}
        verdict = verify_certificate(text, task.G, **attributes)
    except checker.Rejected as error:
        words = f"REJECTED: {error}"
        facts = {"status": "rejected", "set": None, "low": None, "high": None, "statement": words}
        click.echo(json.dumps(facts) if as_json else words.encode("ascii", "backslashreplace"))
        return Exit.NO
    click.echo(_as_json(verdict) if as_json else verdict.statement)
    return Exit.TIME_LIMIT if verdict.status == "interval" else Exit.ANSWER


def _as_json(verdict: "Verdict") -> str:
    from nx_clawds.certificates.checker import spelled

    members = None if verdict.members is None else sorted(verdict.members, key=str)
    limits = {"low": verdict.low, "high": verdict.high}
    facts = {"status": verdict.status, "set": members, **limits, "statement": verdict.statement}
    return json.dumps(facts, default=spelled)
