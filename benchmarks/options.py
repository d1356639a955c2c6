"""The options that several tables share."""

from pathlib import Path

import click

paths = click.argument("paths", nargs=-1, type=click.Path(exists=True, path_type=Path))
seed = click.option("--seed", default=0, help="For the generated graphs.")
alone = click.option("--alone", is_flag=True, help="Run no peers.")
first_call = click.option(
    "--first-call", is_flag=True, help="Also time a first call, with its imports."
)
known = click.option("--known", type=click.File(), help="A TSV of true bounds: name, low, high.")
plot = click.option(
    "--plot", type=click.Path(dir_okay=False), help="Draw proofs against time here."
)
scale = click.option(
    "--scale",
    default=1.0,
    type=click.FloatRange(0, min_open=True),
    help="Multiply the sizes of the generated graphs by about this.",
)


def some_of(name, choices):
    """An option that may be repeated. Its value has each name once, in the order of ``choices``."""
    return click.option(
        f"--{name}",
        f"{name}_names",
        multiple=True,
        type=click.Choice(list(choices)),
        callback=lambda _context, _option, given: [c for c in choices if c in given or not given],
        help=f"Only this {name}. It may be repeated.",
    )


def time_limit(default):
    seconds = click.FloatRange(0, 10**6, min_open=True)
    return click.option("--time-limit", default=default, type=seconds, help="Seconds for each run.")
