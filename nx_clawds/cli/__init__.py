"""The command ``clawds``. NetworkX is imported only once a graph has to be built."""

import click

from nx_clawds.cli.exits import GuardedGroup
from nx_clawds.cli.solving import check, clique, dominate, independent, matching
from nx_clawds.cli.surveying import survey
from nx_clawds.cli.verifying import verify

__all__ = ["main"]

_EPILOG = """\b
Examples:
  clawds dominate network.csv
  clawds dominate network.csv --weights costs.csv --include depot
  clawds clique -k 12 --time-limit 60 --json brock200_2.clq
  clawds dominate network.csv --certificate network.proof
  clawds verify network.csv network.proof
  nauty-geng -cF 9 | clawds survey -

\b
Exit status:
  0  an answer
  1  NO, or a certificate is rejected
  2  bad input
  3  the time limit passed, or SIGTERM came
"""


@click.group(
    "clawds",
    cls=GuardedGroup,
    commands=[check, dominate, clique, independent, matching, verify, survey],
    epilog=_EPILOG,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(package_name="nx-clawds")
def main() -> None:
    """Proven dominating sets, cliques, independent sets and matchings.

    FILE is an edge list, CSV, an adjacency matrix or list, graph6, sparse6, DIMACS, PACE, METIS,
    Matrix Market, KONECT, Pajek, SIF, TGF, GraphML, GEXF, GML, JSON, DOT or xlsx. It may be
    compressed, or be in a zip or tar archive. A FILE of - is standard input.
    """
