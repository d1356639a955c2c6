"""The options for weights and constraints, and how they become a solver's keywords."""

import shlex
import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from nx_clawds.cli.exits import Refusal
from nx_clawds.cli.options import exact_number
from nx_clawds.formats import node_files
from nx_clawds.formats.faults import listed, shown
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Parsed
from nx_clawds.formats.tables.cells import number_in
from nx_clawds.formats.tables.table import Table

if TYPE_CHECKING:
    from nx_clawds.core.adapters import Frozen
    from nx_clawds.core.weights import Exact

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]

#: The solvers' keyword for each flag that lists nodes.
_LISTS = {"include": "include", "exclude": "exclude", "target": "targets"}


def _list_options(flag: str, help: str) -> list[Decorator]:
    from_file = "The same, for each line of a file."
    return [
        click.option(f"--{flag}", multiple=True, metavar="NODE", help=f"{help} May repeat."),
        click.option(f"--{flag}-from", multiple=True, metavar="FILE", help=from_file),
    ]


WEIGHT_OPTIONS: list[Decorator] = [
    click.option(
        "--weight", metavar="NAME", help="Weigh nodes by this attribute, or column of --weights."
    ),
    click.option("--weights", metavar="FILE", help="Weigh nodes by a table of node and weight."),
]
SET_OPTIONS: list[Decorator] = [
    *WEIGHT_OPTIONS,
    *_list_options("include", "A node that the set must hold."),
    *_list_options("exclude", "A node that the set must not hold."),
]
#: Its value joins the options for reading, since a table keeps only the column that is asked for.
LENGTH_OPTION = click.option(
    "--length", "edge_attribute", metavar="NAME", help="The edges' lengths: an attribute or column."
)
MATCHING_OPTIONS: list[Decorator] = [
    click.option(
        "--weight", "edge_weight", metavar="NAME", help="Weigh edges by this attribute or column."
    )
]
DOMINATION_OPTIONS: list[Decorator] = [
    *_list_options("target", "A node that needs dominating; by default all do."),
    click.option(
        "--kind",
        metavar="KIND",
        help="plain (the default), independent, total, connected or clique.",
    ),
    click.option(
        "--distance",
        callback=exact_number,
        metavar="D",
        help="A node dominates those within D edges, or within D of --length. Default: 1.",
    ),
    LENGTH_OPTION,
    click.option("--directed", is_flag=True, help="A node dominates along its arcs only."),
]


class Task(NamedTuple):
    """One graph, and what the options ask of it."""

    G: "Frozen"
    #: For the solver. Only what was asked for is there.
    keywords: dict[str, Any]
    #: By node, or for a matching by the pair of ends in the file's order. None without weights.
    weights: "dict[Any, Exact] | None"

    @property
    def marks(self) -> dict[str, Any]:
        """The keywords that ``draw_solution`` shares with the solver."""
        return {key: value for key, value in self.keywords.items() if key not in ("kind", "weight")}

    def weigh(self, members: Iterable[Any]) -> float:
        """The total weight, summed exactly. It is an int if it is whole."""
        keys = (tuple(member) if isinstance(member, list) else member for member in members)
        total = sum(1 if self.weights is None else self.weights[key] for key in keys)
        return int(total) if total.denominator == 1 or total > 2**53 else float(total)


class Constraints:
    """The values of these options. Their files are read once, and serve each graph."""

    def __init__(
        self,
        reading: Options,
        *,
        kind: str | None = None,
        distance: int | Decimal | None = None,
        weight: str | None = None,
        weights: str | None = None,
        edge_weight: str | None = None,
        **lists: tuple[str, ...],
    ) -> None:
        if kind is not None:
            _check_kind(kind, reading.directed)
        length = reading.edge_attribute if edge_weight is None else None
        if length is None and (isinstance(distance, Decimal) or distance == 0):
            cause = f"without --length, --distance must be a whole number from 1, not {distance}"
            raise click.UsageError(cause)
        given = {"kind": kind, "distance": distance, "directed": reading.directed or None}
        given |= {"length": length, "weight": edge_weight}
        self._keywords: dict[str, Any] = {key: x for key, x in given.items() if x is not None}
        self._labels = {flag: lists.get(flag, ()) for flag in _LISTS}
        self._files = {
            flag: [node_files.read_table(path, reading) for path in lists.get(f"{flag}_from", ())]
            for flag in _LISTS
        }
        self._table = None if weights is None else node_files.read_table(weights, reading)
        self._column = weight
        self._attribute = "weight" if weight is None and self._table else weight
        #: The nodes of the last graph, and their weights. The graphs of a file often share them.
        self._last: tuple[list[str], list[Any]] | None = None

    def task(self, parsed: Parsed) -> Task:
        """The question for one graph. Labels are matched as its file spells them."""
        flags = [flag for flag in _LISTS if self._labels[flag] or self._files[flag]]
        nodes = {str(node): node for node in parsed.labels} if flags or self._table else {}
        lists = {_LISTS[flag]: list(self._nodes(flag, parsed, nodes)) for flag in flags}
        keywords = self._keywords | lists
        if both := set(keywords.get("include", ())).intersection(keywords.get("exclude", ())):
            raise Refusal(f"{min(map(str, both))!r} is both included and excluded")
        if keywords.get("targets") == []:
            warnings.warn("--target-from lists no node, so none needs dominating", stacklevel=1)
        edge_weights = _edge_weights(parsed, keywords)
        if (name := self._attribute) is None:
            return Task(parsed.frozen(), keywords, edge_weights)
        values = self._weights(self._table, parsed, nodes) if self._table else _own(parsed, name)
        weights = _checked_weights(parsed, values, name)
        G = replace(parsed, attributes={name: list(weights.values())}).frozen()
        return Task(G, keywords | {"weight": name}, weights)

    def _nodes(self, flag: str, parsed: Parsed, nodes: dict[str, Any]) -> Iterator[Any]:
        for label in self._labels[flag]:
            if label not in nodes:
                raise _unknown(f"--{flag}", label, parsed)
            yield nodes[label]
        for table in self._files[flag]:
            for line, text in (line for line in table.lines() if line[1].strip()):
                if found := [label for label in node_files.spellings(text) if label in nodes]:
                    yield nodes[found[0]]
                elif not table.splitter.is_comment(text):
                    raise _unknown(f"{table.document.name}, line {line}", text.strip(), parsed)

    def _weights(self, table: Table, parsed: Parsed, nodes: dict[str, Any]) -> list[Any]:
        if self._last is None or self._last[0] != list(nodes):
            self._last = list(nodes), _from_table(table, self._column, parsed, nodes)
        return self._last[1]


def _from_table(table: Table, name: str | None, parsed: Parsed, nodes: dict[str, Any]) -> list[Any]:
    path, entries = table.document.name, node_files.weights_in(table, name, nodes.keys())
    for label, (line, _) in entries.items():
        if label not in nodes:
            raise _unknown(f"{path}, line {line}", label, parsed)
    if missing := [label for label in nodes if label not in entries]:
        others = f" and {len(missing) - 1:,} more, so each" if missing[1:] else ", so it"
        warnings.warn(f"{path} lacks {shown(missing[0])}{others} weighs 1", stacklevel=1)
    return [entries[label][1] if label in entries else None for label in nodes]


def _check_kind(kind: str, directed: bool) -> None:
    from nx_clawds.engine.problems.kinds import KINDS  # too slow to import for every command

    if kind not in KINDS:
        raise click.UsageError(f"--kind must be one of {', '.join(KINDS)}, not {kind!r}")
    if directed and not KINDS[kind].takes_digraphs:
        raise click.UsageError(f"--kind {kind} has no one meaning with --directed")


def _unknown(place: str, label: str, parsed: Parsed) -> Refusal:
    """igraph, yEd and Cytoscape keep the name that a person knows in an attribute."""
    advice = f"; its first is {shown(str(parsed.labels[0]))}" if parsed.labels else ""
    for name, values in parsed.attributes.items():
        if label in values:
            option = f"--label {shlex.quote(str(name))}"
            advice = f"; a node has it as its {name!r}, and {option} names the nodes so"
            break
    return Refusal(f"{place}: {label[:200]!r} is not a node of the graph{advice}")


def _edge_weights(parsed: Parsed, keywords: dict[str, Any]) -> "dict[Any, Exact] | None":
    """A matching's weights. Lengths are only checked, so that a bad one is the file's fault."""
    if (name := keywords.get("weight", keywords.get("length"))) is None:
        return None
    from nx_clawds.core.edges import arc_values

    G = parsed.frozen()
    try:
        values = arc_values(G, G, name)
    except (TypeError, ValueError) as error:
        raise Refusal(str(error)) from None
    pairs = {(G.labels[u], G.labels[v]): value for (u, v), value in values.items()}
    return pairs if "weight" in keywords else None


def _own(parsed: Parsed, name: str) -> list[Any]:
    """An attribute of the file. GraphML and GML may hold a number as a string."""
    if name not in parsed.attributes and parsed.labels:
        others = listed(parsed.attributes)
        raise Refusal(
            f"--weight: no node has the attribute {name!r}; the nodes have {others}. "
            "--weights reads a table of node and weight"
        )
    values = parsed.attributes.get(name, [])
    return [number_in(value.strip()) if isinstance(value, str) else value for value in values]


def _checked_weights(parsed: Parsed, values: list[Any], name: str) -> "dict[Any, Exact]":
    from nx_clawds.core.weights import checked_weight

    try:
        return {
            node: 1 if value is None else checked_weight(node, value, name)
            for node, value in zip(parsed.labels, values, strict=True)
        }
    except (TypeError, ValueError) as error:
        raise Refusal(str(error)) from None
