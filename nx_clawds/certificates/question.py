"""A solver's arguments, read into the question that a certificate states."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import networkx as nx

from nx_clawds.certificates import balls
from nx_clawds.clique import maximum_clique, t_claw_free_clique
from nx_clawds.core.adapters import AnyGraph, Frozen, Node, freeze
from nx_clawds.core.arguments import one_of
from nx_clawds.core.graph import Adjacency, Graph
from nx_clawds.core.lengths import Lengths, edge_count, read_lengths
from nx_clawds.core.scaling import read_limit
from nx_clawds.core.weights import Exact, exact, read_weights
from nx_clawds.domination import claw_free_dominating_set
from nx_clawds.engine.problems.kinds import KINDS
from nx_clawds.general_domination import minimum_dominating_set
from nx_clawds.independence import claw_free_independent_set, maximum_independent_set
from nx_clawds.matching import minimum_maximal_matching

_KIND_OF: dict[Callable[..., Any], str] = {
    minimum_dominating_set: "dominating",
    claw_free_dominating_set: "dominating",
    maximum_independent_set: "independent",
    claw_free_independent_set: "independent",
    maximum_clique: "clique",
    t_claw_free_clique: "clique",
    minimum_maximal_matching: "matching",
}
#: The kinds of domination that have certificates.
DOMINATION_KINDS = {"plain": "dominating", "total": "total"}
#: This leaves the multipliers room within the 100 digits of the format.
_MOST_DIGITS = 70


@dataclass(frozen=True)
class Question:
    #: The field ``question`` of the format.
    kind: str
    frozen: Frozen
    #: As they were read from the caller, if there are any.
    given_weights: list[Exact] | None
    #: These and ``k`` are in units of one over the denominator.
    weights: list[int]
    denominator: int
    k: int | None
    #: In the unit of the lengths, if there are any.
    distance: int
    lengths: Lengths | None
    include: list[int]
    exclude: list[int]
    targets: Sequence[int]
    #: For each target, the vertices that dominate it. Other questions than domination have none.
    dominators: dict[int, set[int]]

    @property
    def graph(self) -> Graph:
        return self.frozen.graph

    @property
    def arcs(self) -> Adjacency:
        return self.frozen.arcs

    @property
    def is_minimum(self) -> bool:
        return self.kind not in ("independent", "clique")

    @property
    def is_textbook(self) -> bool:
        """Whether it is plain domination, without weights or constraints."""
        is_free = len(self.targets) == self.graph.order and not (self.include or self.exclude)
        is_adjacency = self.distance == 1 and self.lengths is None and self.arcs is self.graph
        is_plain = self.kind == "dominating" and is_adjacency
        return is_free and is_plain and set(self.weights) == {1}

    def weigh(self, vertices: Iterable[int]) -> int:
        return sum(self.weights[v] for v in vertices)

    def fields(self) -> dict[str, Any]:
        """Its part of a certificate."""
        is_directed, vertices = self.arcs is not self.graph, range(self.graph.order)
        heads = [[u for u in self.arcs.neighbors(v) if is_directed or u > v] for v in vertices]
        lengths = self.lengths and [
            [self.lengths.successors[v][u] for u in heads[v]] for v in vertices
        ]
        return {
            "question": self.kind,
            "k": self.k,
            "directed": is_directed,
            "distance": self.distance,
            "length_denominator": 1 if self.lengths is None else self.lengths.denominator,
            "denominator": self.denominator,
            "include": self.include,
            "exclude": self.exclude,
            "exempt": self.graph.others(self.targets),
            "labels": labels_as_text(self.frozen.labels),
            "weights": self.weights,
            "edges": heads,
            "lengths": lengths,
        }


def read_question(
    solver: Callable[..., Any], G: AnyGraph, k: Any, keywords: dict[str, Any]
) -> Question:
    """Refuse what no certificate covers. ``keywords`` are among those that the solver takes."""
    kind = kind_of(solver)
    if "kind" in keywords:
        asked = one_of("kind", keywords["kind"], KINDS)
        if asked not in DOMINATION_KINDS:
            raise nx.NetworkXNotImplemented(
                f"there are no certificates for kind={asked!r}, only for 'plain' and 'total'"
            )
        kind = DOMINATION_KINDS[asked]
    if kind == "matching" and keywords.get("weight") is not None:
        raise nx.NetworkXNotImplemented(
            "there are no certificates for minimum_maximal_matching with weight, only without"
        )
    frozen = freeze(
        G, keywords.get("directed", False if solver is minimum_dominating_set else None)
    )
    order = frozen.graph.order
    distance, lengths = keywords.get("distance", 1), None
    if keywords.get("length") is None:
        distance = min(edge_count(distance), max(order, 1))
    else:
        lengths = read_lengths(G, frozen, keywords["length"], distance)
        _require_few_digits(lengths)
    include, exclude = frozen.choices(keywords.get("include"), keywords.get("exclude"))
    targets: Sequence[int] = range(order)
    if keywords.get("targets") is not None:
        targets = sorted(frozen.vertices(keywords["targets"], "targets"))
    weights = read_weights(G, frozen, keywords.get("weight"))
    limit = _exact_limit(k, weights)
    integers, denominator = _in_one_unit([1] * order if weights is None else weights, limit)
    k = None if limit is None else int(limit * denominator)
    constraints = include, exclude, targets
    near: dict[int, set[int]] = {}
    if lengths is not None:
        near, distance = balls.within_length(lengths, targets)
    elif kind in DOMINATION_KINDS.values():
        near = balls.within_edges(frozen.arcs, targets, distance)
    if kind == "total":
        near = {v: ball - {v} for v, ball in near.items()}
    return Question(
        kind, frozen, weights, integers, denominator, k, distance, lengths, *constraints, near
    )


def kind_of(solver: Callable[..., Any]) -> str:
    if not callable(solver):
        raise TypeError(f"solver must be a function such as maximum_clique, not {solver!r:.100}")
    if solver not in _KIND_OF:
        name, known = getattr(solver, "__name__", solver), ", ".join(f.__name__ for f in _KIND_OF)
        raise nx.NetworkXNotImplemented(f"there are no certificates for {name}, only for {known}")
    return _KIND_OF[solver]


def _exact_limit(k: Any, weights: list[Exact] | None) -> Exact | None:
    """Unlike the solvers' limit, it does not give way. Above the total, all limits are alike."""
    limit = read_limit(k, weights, at_least=False)
    if limit is None or weights is None:
        return None if limit is None else int(limit)
    return sum(weights) + 1 if limit == math.inf else exact(k)


def _in_one_unit(weights: list[Exact], limit: Exact | None) -> tuple[list[int], int]:
    numbers = [*weights, limit or 0]
    denominator = math.lcm(*{number.denominator for number in numbers})
    if max(sum(numbers), Fraction(1)) * denominator >= 10**_MOST_DIGITS:
        raise ValueError(
            f"as whole multiples of one unit, the weights and k need over {_MOST_DIGITS} digits, "
            "which is too many for a certificate. Round them first."
        )
    return [int(weight * denominator) for weight in weights], denominator


def _require_few_digits(lengths: Lengths) -> None:
    longest = max((x for row in lengths.successors for x in row.values()), default=0)
    if max(longest, lengths.limit, lengths.denominator) >= 10**_MOST_DIGITS:
        raise ValueError(
            f"as whole multiples of one unit, lengths and distance need over {_MOST_DIGITS} "
            "digits, which is too many for a certificate. Round them first."
        )


def labels_as_text(labels: Sequence[Node]) -> list[str]:
    """As they print. If two print alike, as 1 and "1" do, all are given by their ``repr``."""
    for spell in str, repr:
        if len(set(texts := [spell(label) for label in labels])) == len(labels):
            return texts
    raise ValueError("two nodes have the same repr, so a certificate cannot tell them apart")
