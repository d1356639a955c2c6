"""The graphs to run on, read from files or generated, and what is known of their optima."""

import csv
import gzip
import random
from collections import defaultdict
from itertools import chain, combinations, count, islice
from operator import itemgetter
from typing import NamedTuple

import click

from benchmarks.answer import Answer
from nx_clawds import read_graphs
from nx_clawds.core.adapters import freeze
from nx_clawds.core.graph import Graph


class Instance(NamedTuple):
    """A simple graph on ``0..order-1``, in a form that is cheap to send to another process."""

    name: str
    order: int
    edges: list[tuple[int, int]]

    @property
    def cells(self):
        return self.name, self.order, len(self.edges)


def in_order(name, G):
    """A graph of either library, with its vertices numbered in their own order."""
    graph = freeze(G).graph
    return Instance(name, graph.order, graph.edges())


def shuffled(name, G, seed):
    """A graph of either library, with its vertices numbered at random."""
    graph = freeze(G).graph
    return _renumbered(name, graph.order, graph.edges(), seed)


def line_graph(name, root_edges, seed):
    """The line graph of a multigraph, with its vertices numbered at random."""
    root_edges = list(root_edges)
    at = defaultdict(list)
    for vertex, ends in enumerate(root_edges):
        for end in ends:
            at[end].append(vertex)
    edges = (pair for hub in at.values() for pair in combinations(hub, 2))
    return _renumbered(f"line graph of {name}", len(root_edges), edges, seed)


def _renumbered(name, order, edges, seed):
    number = random.Random(seed).sample(range(order), order)
    return Instance(name, order, Graph(order, [(number[u], number[v]) for u, v in edges]).edges())


def read(paths):
    """The graphs in these files, and in the files of these folders."""
    for path in paths:
        for file in sorted(path.iterdir()) if path.is_dir() else [path]:
            if file.is_file() and not file.name.startswith(".") and file.suffix != ".md":
                try:
                    yield from _read_file(file)
                except ValueError as error:
                    raise click.ClickException(str(error)) from None


def _read_file(file):
    graphs = read_graphs(file)
    first = list(islice(graphs, 2))
    for place, G in enumerate(chain(first, graphs), start=1):
        yield in_order(file.stem if len(first) == 1 else f"{file.stem}:{place}", G)


def read_networks(folder):
    """The edge lists NAME.txt and NAME.txt.gz. SOURCES.txt is taken for their credits."""
    files = {*folder.glob("*.txt"), *folder.glob("*.txt.gz")} - {folder / "SOURCES.txt"}
    if not files:
        raise click.ClickException(f"{folder} has no edge list NAME.txt or NAME.txt.gz")
    for file in sorted(files):
        try:
            yield _read_network(file)
        except (OSError, EOFError, ValueError) as error:
            raise click.ClickException(f"cannot read {file} as an edge list: {error}") from None


def _read_network(file):
    """Weights follow the numbering, so it is fixed: by first appearance, once loops are dropped."""
    with (gzip.open if file.suffix == ".gz" else open)(file, "rt") as lines:
        pairs = (line.split() for line in lines if line.strip() and line[0] not in "#%")
        number = defaultdict(count().__next__)
        edges = [(number[u], number[v]) for u, v, *_ in pairs if u != v]
    if not edges:
        raise ValueError("it has no edge")
    name = file.name.removesuffix(".gz").removesuffix(".txt")
    return Instance(name, len(number), Graph(len(number), edges).edges())


def read_known(file, keys=("name",)):
    """The bounds in the columns low and high of a tab-separated file, by the columns ``keys``."""
    try:
        rows, key = csv.DictReader(file, delimiter="\t"), itemgetter(*keys)
        return {key(row): Answer(int(row["low"]), int(row["high"])) for row in rows}
    except (KeyError, TypeError, ValueError):
        columns = f"{', '.join(keys)}, low and high"
        message = f"{file.name} needs the columns {columns}, with whole numbers as bounds"
        raise click.ClickException(message) from None
