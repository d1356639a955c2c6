"""The options for weights and constraints, and how they become a solver's keywords."""

import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

import click

from nx_clawds.cli.exits import Refusal
from nx_clawds.formats import node_files
from nx_clawds.formats.faults import shown
from nx_clawds.formats.options import Options
from nx_clawds.formats.parsed import Parsed, number_in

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
DOMINATION_OPTIONS: list[Decorator] = [
    *_list_options("target", "A node that needs dominating; by default all do."),
    click.option(
        "--kind",
        metavar="KIND",
        help="plain (the default), independent, total, connected or clique.",
    ),
    click.option(
        "--distance",
        type=click.IntRange(min=1),
        metavar="D",
        help="A node dominates those within D edges. Default: 1.",
    ),
    click.option("--directed", is_flag=True, help="A node dominates along its arcs only."),
]


class Task(NamedTuple):
    """One graph, and what the options ask of it."""

    G: "Frozen"
    #: For the solver. Only what was asked for is there.
    keywords: dict[str, Any]
    #: By node. None without weights.
    weights: "dict[Any, Exact] | None"

    @property
    def marks(self) -> dict[str, Any]:
        """The keywords that ``draw_solution`` shares with the solver."""
        return {key: value for key, value in self.keywords.items() if key not in ("kind", "weight")}

    def weigh(self, members: Iterable[Any]) -> float:
        """The total weight, summed exactly. It is an int if it is whole."""
        total = sum(1 if self.weights is None else self.weights[node] for node in members)
        return int(total) if total.denominator == 1 or total > 2**53 else float(total)


class Constraints:
    """The values of these options. Their files are read once, and serve each graph."""

    def __init__(
        self,
        reading: Options,
        *,
        kind: str | None = None,
        distance: int | None = None,
        weight: str | None = None,
        weights: str | None = None,
        **lists: tuple[str, ...],
    ) -> None:
        if kind is not None:
            _check_kind(kind, reading.directed)
        given = {"kind": kind, "distance": distance, "directed": reading.directed}
        self._keywords: dict[str, Any] = {key: value for key, value in given.items() if value}
        self._marks = tuple(reading.marks)
        self._labels = {flag: lists.get(flag, ()) for flag in _LISTS}
        self._files = {
            flag: {
                path: node_files.read_lines(path, reading) for path in lists.get(f"{flag}_from", ())
            }
            for flag in _LISTS
        }
        self._attribute, self._path, self._table = weight, weights, None
        if weights is not None:
            self._table = node_files.read_weight_table(weights, weight, reading)
            self._attribute = "weight" if weight is None else weight

    def task(self, parsed: Parsed) -> Task:
        """The question for one graph. Labels are matched as its file spells them."""
        flags = [flag for flag in _LISTS if self._labels[flag] or self._files[flag]]
        nodes = {str(node): node for node in parsed.labels} if flags or self._table else {}
        keywords = self._keywords | {_LISTS[flag]: list(self._nodes(flag, nodes)) for flag in flags}
        if both := set(keywords.get("include", ())).intersection(keywords.get("exclude", ())):
            raise Refusal(f"{min(map(str, both))!r} is both included and excluded")
        if keywords.get("targets") == []:
            warnings.warn("--target-from lists no node, so none needs dominating", stacklevel=1)
        if (name := self._attribute) is None:
            return Task(parsed.frozen(), keywords, None)
        values = self._from_table(self._table, nodes) if self._table else _own(parsed, name)
        weights = _checked_weights(parsed, values, name)
        G = replace(parsed, attributes={name: list(weights.values())}).frozen()
        return Task(G, keywords | {"weight": name}, weights)

    def _nodes(self, flag: str, nodes: dict[str, Any]) -> Iterator[Any]:
        for label in self._labels[flag]:
            if label not in nodes:
                raise _unknown(f"--{flag}", label, nodes)
            yield nodes[label]
        for path, lines in self._files[flag].items():
            for line, text in lines:
                if found := [label for label in node_files.spellings(text) if label in nodes]:
                    yield nodes[found[0]]
                elif not text.lstrip().startswith(self._marks):
                    raise _unknown(f"{path}, line {line}", text.strip(), nodes)

    def _from_table(self, table: node_files.WeightTable, nodes: dict[str, Any]) -> list[Any]:
        header, entries = table
        if header and (label := header.cells[0]) in nodes and label not in entries:
            place = f"{self._path}, line {header.line}"
            raise Refusal(f"{place}: the weight of {shown(label)} must be a number")
        for label, (line, _) in entries.items():
            if label not in nodes:
                raise _unknown(f"{self._path}, line {line}", label, nodes)
        if missing := [label for label in nodes if label not in entries]:
            others = f" and {len(missing) - 1:,} more, so each" if missing[1:] else ", so it"
            warnings.warn(f"{self._path} lacks {shown(missing[0])}{others} weighs 1", stacklevel=1)
        return [entries[label][1] if label in entries else None for label in nodes]


def _check_kind(kind: str, directed: bool) -> None:
    from nx_clawds.engine.problems.kinds import KINDS  # too slow to import for every command

    if kind not in KINDS:
        raise click.UsageError(f"--kind must be one of {', '.join(KINDS)}, not {kind!r}")
    if directed and not KINDS[kind].takes_digraphs:
        raise click.UsageError(f"--kind {kind} has no one meaning with --directed")


def _unknown(place: str, label: str, nodes: dict[str, Any]) -> Refusal:
    example = f"; its first is {shown(next(iter(nodes)))}" if nodes else ""
    return Refusal(f"{place}: {label[:200]!r} is not a node of the graph{example}")


def _own(parsed: Parsed, name: str) -> list[Any]:
    """An attribute of the file. GraphML and GML may hold a number as a string."""
    if name not in parsed.attributes and parsed.labels:
        others = ", ".join(shown(str(other)) for other in parsed.attributes) or "none"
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
