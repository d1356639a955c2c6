"""The checker's verdict in the caller's terms, and the comparison with the caller's graph."""

from collections.abc import Hashable
from fractions import Fraction
from typing import Any, NamedTuple

from nx_clawds.certificates import checker
from nx_clawds.certificates.question import labels_as_text
from nx_clawds.core.adapters import AnyGraph, Frozen, freeze
from nx_clawds.core.edges import arc_values
from nx_clawds.core.weights import Exact, Weight, read_weights


class Verdict(NamedTuple):
    """What a certificate proves.

    Attributes
    ----------
    status : {"optimal", "meets_k", "none", "interval"}
        The set is optimal; or it meets ``k``; or no set does, or exists at all; or only ``low``
        and ``high`` are proven.
    members : set or None
        The certificate's valid set. It holds the nodes of the graph if one was given, and
        otherwise their labels as text. A matching holds pairs.
    low, high : int, Fraction or None
        The optimum lies between these. None is no limit.
    statement : str
        All that in words.
    """

    status: str
    members: set[Any] | None
    low: Exact | None
    high: Exact | None
    statement: str

    def __repr__(self) -> str:
        return f"<Verdict {self.status}: {self.low}..{self.high}>"


def read_verdict(
    text: str | bytes, G: AnyGraph | None, weight: Weight, length: Hashable | None
) -> Verdict:
    (status, low, high, statement), question, chosen = checker.check(text)
    nodes = question.labels
    if G is not None:
        frozen = freeze(G, True)
        places = _places(question, frozen)
        _compare_edges(question, frozen, places)
        if weight is not None and question.kind == "matching":
            raise checker.Rejected("the certificate is about a matching without weights")
        if (weights := read_weights(G, frozen, weight)) is not None:
            _compare_weights(question, [weights[v] for v in places])
        if length is not None:
            _compare_lengths(question, arc_values(G, frozen, length), places)
        nodes = [frozen.labels[v] for v in places]
    members: set[Any] | None = None
    if chosen is not None:
        is_matching = question.kind == "matching"
        members = {(nodes[x[0]], nodes[x[1]]) if is_matching else nodes[x] for x in chosen}
    return Verdict(status, members, _plain(low), _plain(high), statement)


def _plain(number: Fraction | None) -> Exact | None:
    return int(number) if number is not None and number.denominator == 1 else number


def _another_graph(difference: str) -> checker.Rejected:
    return checker.Rejected(f"the certificate is about another graph: {difference}")


def _places(question: checker.Question, frozen: Frozen) -> list[int]:
    """The graph's vertex for each of the certificate's. Their order need not agree."""
    place = {label: v for v, label in enumerate(labels_as_text(frozen.labels))}
    if differing := place.keys() ^ set(question.labels):
        label = min(differing)
        raise _another_graph(f"it {'lacks' if label in place else 'has'} the node {label!r:.100}")
    return [place[label] for label in question.labels]


def _compare_edges(question: checker.Question, frozen: Frozen, places: list[int]) -> None:
    """An edge is an arc each way, on both sides."""
    tails, labels = frozen.arcs.reversed(), question.labels
    own = {place: v for v, place in enumerate(places)}
    link = "edge" if frozen.arcs is frozen.graph and not question.is_directed else "arc"
    for v, place in enumerate(places):
        if differing := question.graph[v] ^ {own[u] for u in tails.neighbors(place)}:
            u = min(differing)
            verb = "has" if u in question.graph[v] else "lacks"
            raise _another_graph(f"it {verb} the {link} ({labels[u]!r:.100}, {labels[v]!r:.100})")


def _compare_weights(question: checker.Question, weights: list[Exact]) -> None:
    for v, weight in enumerate(weights):
        if (stated := question.weights[v] * question.unit) != weight:
            raise checker.Rejected(
                f"the certificate has other weights: {question.labels[v]!r:.100} weighs "
                f"{checker.spelled(stated)} there, and not {checker.spelled(Fraction(weight))}"
            )


def _compare_lengths(
    question: checker.Question, lengths: dict[tuple[int, int], Exact], places: list[int]
) -> None:
    """The arcs agree. An undirected edge of the graph is in ``lengths`` one way only."""
    if question.lengths is None:
        raise checker.Rejected("the certificate has no lengths")
    for (u, v), units in question.lengths.items():
        arc = places[u], places[v]
        length, stated = lengths[arc if arc in lengths else arc[::-1]], units * question.length_unit
        if stated != length:
            raise checker.Rejected(
                f"the certificate has other lengths: ({question.labels[u]!r:.100}, "
                f"{question.labels[v]!r:.100}) has {checker.spelled(stated)} there, "
                f"and not {checker.spelled(Fraction(length))}"
            )
