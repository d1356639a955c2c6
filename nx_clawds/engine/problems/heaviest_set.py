"""What cliques and independent sets share: constraints, weights, and the way to an answer.

A set with given members is those members, and a set among the vertices that fit all of them.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from nx_clawds.core.adapters import AnyGraph, Frozen, Node, freeze
from nx_clawds.core.answer import answer
from nx_clawds.core.bounds import Bounds, Maximum
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph
from nx_clawds.core.log import logger
from nx_clawds.core.near_misses import set_that_meets
from nx_clawds.core.scaling import Scale, require_precision, scaled
from nx_clawds.core.weights import Exact, Weight, read_weights


class SetProblem(NamedTuple):
    """A property that holds for a set if it holds for each pair."""

    is_valid: Callable[[Graph, Sequence[int]], bool]
    #: The vertices that can be added to a valid set, in rising order.
    extensions: Callable[[Graph, list[int]], list[int]]
    #: A valid set and an upper bound, for these weights.
    first_bounds: Callable[[Graph, Sequence[int]], tuple[list[int], int]]
    solve: Callable[[Graph, Bounds, Budget], None]
    #: Raises if the graph is not of the class that ``solve`` needs. Its subgraphs then are too.
    admit: Callable[[Frozen, Budget], None] | None = None


def heaviest_set(
    problem: SetProblem,
    G: AnyGraph,
    k: Any,
    weight: Weight,
    include: Iterable[Node] | None,
    exclude: Iterable[Node] | None,
    budget: Budget,
) -> set[Node] | None:
    """The answer to a public function's arguments."""
    frozen = freeze(G)
    weights = read_weights(G, frozen, weight)
    search = partial(_search, problem, frozen, weights, budget)
    choices = frozen.choices(include, exclude)
    return set_that_meets(k, search, frozen.labels, weights, choices, budget, at_least=True)


def _search(
    problem: SetProblem,
    frozen: Frozen,
    weights: list[Exact] | None,
    budget: Budget,
    k: Exact | float | None,
    included: list[int],
    excluded: list[int],
) -> set[Node] | None:
    admit = None if problem.admit is None else partial(problem.admit, frozen, budget)
    if not problem.is_valid(frozen.graph, included):
        with suppress(OutOfTime):  # the answer is NO on any graph
            if admit is not None:
                admit()
        logger.info("no such set: two of the included nodes rule each other out")
        return None
    graph, names = _open_part(problem, frozen.graph, included, excluded)
    offset = len(included) if weights is None else sum(weights[v] for v in included)
    weights = None if weights is None else [weights[v] for v in names]
    scale = _scale(problem, graph, weights, offset)
    first, bound = problem.first_bounds(graph, scale.integers or [1] * graph.order)
    if weights and scale.slack and k is not None and offset + max(weights) >= k:
        # Only such a vertex can make the rounding coarse beside k, and it is enough alone.
        first = [weights.index(max(weights))]
    bounds = Maximum(first, bound, scale.at_least(k), scale.integers)

    def whole(chosen: list[int]) -> list[int]:
        return [*included, *(names[v] for v in chosen)]

    def is_valid(chosen: list[int]) -> bool:
        vertices = whole(chosen)
        return problem.is_valid(frozen.graph, vertices) and set(excluded).isdisjoint(vertices)

    return answer(
        partial(problem.solve, graph, bounds),
        bounds,
        budget,
        size=graph.size,
        is_valid=is_valid,
        relabel=lambda chosen: frozen.relabel(whole(chosen)),
        scale=scale,
        admit=admit,
    )


def _open_part(
    problem: SetProblem, graph: Graph, included: list[int], excluded: list[int]
) -> tuple[Graph, Sequence[int]]:
    """The graph on the vertices that are still to be decided, and their numbers."""
    if not included and not excluded:
        return graph, range(graph.order)
    names = sorted(set(problem.extensions(graph, included)).difference(excluded))
    return graph.subgraphs([names])[0], names


def _scale(problem: SetProblem, graph: Graph, weights: list[Exact] | None, offset: Exact) -> Scale:
    def most_members() -> int:
        return problem.first_bounds(graph, [1] * graph.order)[1]

    scale = scaled(weights, most_members)
    if weights and scale.slack:
        greedy, _ = problem.first_bounds(graph, scale.integers or ())
        require_precision(weights, scale, offset + max(*weights, sum(weights[v] for v in greedy)))
    return scale._replace(offset=offset)
