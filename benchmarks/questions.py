"""The questions that the API offers, by name, as solvers on an igraph graph."""

from functools import partial

from benchmarks import calls, textbook
from benchmarks.running import Solver
from nx_clawds import (
    maximum_clique,
    maximum_independent_set,
    minimum_dominating_set,
    minimum_maximal_matching,
)


def _with_weights(G):
    weighted = G.copy()
    weighted.vs["weight"] = [v % 200 + 1 for v in range(G.vcount())]
    return weighted


def _largest_component(G):
    return G.connected_components().giant()


def _upwards(G):
    """Each edge becomes an arc to its higher end."""
    return G.as_directed("acyclic")


def _solver(name, solve, view=None, **options):
    view = _with_weights if "weight" in options else view
    return Solver(name, partial(solve, **options), "igraph", view)


def _ours(function, call=calls.ours, **options):
    return _solver("ours", partial(call, function), **options)


_matching = partial(_ours, minimum_maximal_matching)
_domination = partial(_ours, minimum_dominating_set)
_stable = partial(_ours, maximum_independent_set)
_clique = partial(_ours, maximum_clique)
_highs = partial(_solver, "HiGHS")

#: What each real network is asked.
TEN = {
    "matching": _matching(),
    "plain": _domination(),
    "weighted": _domination(weight="weight"),
    "total": _domination(kind="total"),
    "independent": _domination(kind="independent"),
    "connected": _domination(kind="connected", view=_largest_component),
    "distance2": _domination(distance=2),
    "stable": _stable(),
    "heaviest": _stable(weight="weight"),
    "clique": _clique(),
}

#: The peer for each of the ten but one: connected domination has no one textbook model.
TEXTBOOK = {
    "matching": _highs(textbook.matching),
    "plain": _highs(textbook.domination),
    "weighted": _highs(textbook.domination, weight="weight"),
    "total": _highs(textbook.total_domination),
    "independent": _highs(textbook.independent_domination),
    "distance2": _highs(textbook.distance_2_domination),
    "stable": _highs(textbook.independent_set),
    "heaviest": _highs(textbook.independent_set, weight="weight"),
    "clique": _highs(textbook.clique),
}


def every_question(order):
    """The ten, and the other kinds and keywords, for a graph of this many vertices."""
    ends, fifth, half = [0, order - 1], range(0, order, 5), range(0, order, 2)
    return {
        **TEN,
        "dominating-clique": _domination(kind="clique"),
        "weighted-total": _domination(kind="total", weight="weight"),
        "weighted-independent": _domination(kind="independent", weight="weight"),
        "weighted-connected": _domination(kind="connected", weight="weight"),
        "weighted-clique": _clique(weight="weight"),
        "include": _domination(include=ends),
        "exclude": _domination(exclude=fifth),
        "targets": _domination(targets=half),
        "steiner": _domination(kind="connected", include=ends, targets=[]),
        "directed": _domination(directed=True, view=_upwards),
        "stable-constrained": _stable(include=[1], exclude=fifth),
        "clique-constrained": _clique(include=[1], exclude=fifth),
        "plain-k": _domination(calls.at_most, k=order // 4),
        "matching-k": _matching(calls.at_most, k=order // 4),
        "stable-k": _stable(calls.at_least, k=order // 2),
        "clique-k": _clique(calls.at_least, k=4),
    }
