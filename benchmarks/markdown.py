"""Markdown tables, printed a row at a time."""

import math

import click


def table(title, *columns):
    click.echo(f"\n### {title}\n")
    row(*columns)
    row("---", *["--:"] * (len(columns) - 1))


def row(*cells):
    click.echo("| " + " | ".join(text(cell).replace("|", r"\|") for cell in cells) + " |")


def note(sentence):
    click.echo(f"\n{sentence}")


def text(cell):
    """Whole numbers in full, others to three digits, and a dash for None."""
    if cell is None:
        return "–"
    if isinstance(cell, int):
        return f"{cell:,}"
    if isinstance(cell, float):
        return f"{cell:,.0f}" if cell >= 100 else f"{cell:.3g}"
    return cell


def interval(low, high):
    if low == high:
        return text(low)
    return f"{text(low)}..{'' if high == math.inf else text(high)}"
