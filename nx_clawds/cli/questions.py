"""What each subcommand asks of a graph, and what is known once the library has answered."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

import nx_clawds
from nx_clawds.cli.constraints import Task
from nx_clawds.cli.exits import Refusal
from nx_clawds.cli.results import Result
from nx_clawds.core.budget import Budget, OutOfTime
from nx_clawds.core.graph import Graph

if TYPE_CHECKING:
    from nx_clawds.core.adapters import Frozen


class Problem(NamedTuple):
    """An optimisation that the library solves for any graph."""

    #: The public function, by name, since looking it up imports it.
    solver: str
    noun: str
    #: The ``kind`` of ``draw_solution``.
    kind: str
    minimises: bool
    #: A bound on the optimum from the order n, the size m > 0 and the largest degree d.
    degree_bound: Callable[[int, int, int], int]

    @property
    def extreme(self) -> str:
        """The word for an optimum."""
        return "minimum" if self.minimises else "maximum"

    @property
    def side(self) -> str:
        """How a set must compare with ``k``."""
        return "at most" if self.minimises else "at least"


# A vertex dominates at most d + 1 vertices.
DOMINATION = Problem(
    "minimum_dominating_set", "dominating set", "dominating", True, lambda n, m, d: -(-n // (d + 1))
)
CLIQUE = Problem("maximum_clique", "clique", "clique", False, lambda n, m, d: d + 1)
# The other vertices cover the edges, at most d each.
INDEPENDENCE = Problem(
    "maximum_independent_set", "independent set", "independent", False, lambda n, m, d: n + -m // d
)
# An edge touches at most 2d − 1 edges.
MATCHING = Problem(
    "minimum_maximal_matching",
    "maximal matching",
    "matching",
    True,
    lambda n, m, d: -(-m // (2 * d - 1)),
)


def optimise(problem: Problem, task: Task, k: Any, **limits: Any) -> Result:
    """Solve one graph. ``limits`` are the keywords that every solver takes."""
    bound = None
    try:
        found = getattr(nx_clawds, problem.solver)(task.G, k, **task.keywords, **limits)
    except nx_clawds.TimeLimitExceeded as error:
        found, bound = error.best, error.bound
    except ValueError as error:
        if task.weights is None and "length" not in task.keywords:
            raise
        raise Refusal(str(error)) from None  # no scale holds the weights or the lengths
    members = None if found is None else _in_file_order(problem, task.G, found)
    if bound is not None:
        result = _unfinished(problem, task, members, bound)
    elif members is None:
        result = _no(problem, task, k)
    else:
        result = _answer(problem, task, members, k)
    if task.weights is None:
        return result
    return result._replace(is_weighted=True, total=None if members is None else task.weigh(members))


def _unfinished(problem: Problem, task: Task, members: list[Any] | None, bound: float) -> Result:
    side, noun = "at least" if problem.minimises else "at most", _noun(problem, task)
    best = f"no {noun} was found so far"
    if members is not None:
        best = f"best {noun}, {_measures(task, members)}"
    summary = f"TIME LIMIT, the {problem.extreme} is {side} {bound}; {best}"
    return Result("time_limit", summary, members, bound)


def _no(problem: Problem, task: Task, k: Any) -> Result:
    summary, bound = f"NO, there is no {_noun(problem, task)}", None
    if k is not None and task.weights is None:
        summary += f" of size {problem.side} {k}"
        bound = k + 1 if problem.minimises else k - 1
    elif k is not None:
        summary += f" of total weight {problem.side} {k}"
        bound = k if isinstance(k, int) else float(k)
    if task.keywords.keys() & {"include", "exclude", "targets"}:
        summary += " that meets the constraints"
    return Result("none", summary, None, bound)


def _answer(problem: Problem, task: Task, members: list[Any], k: Any) -> Result:
    noun, measures, value = _noun(problem, task), _measures(task, members), task.weigh(members)
    # The search stops at the first set that meets k, and proves nothing about the optimum.
    bound = value if k is None else _weak_bound(problem, task)
    if bound == value:
        return Result("optimal", f"{problem.extreme} {noun}, {measures}", members, bound)
    return Result("meets_k", f"{noun} of {problem.side} {k}, {measures}", members, bound)


def _noun(problem: Problem, task: Task) -> str:
    kind = task.keywords.get("kind", "plain")
    noun = {"plain": problem.noun, "clique": "dominating clique"}.get(kind)
    reach = "" if _is_one_edge(task) else f" at distance {task.keywords.get('distance', 1)}"
    return (noun or f"{kind} {problem.noun}") + reach


def _is_one_edge(task: Task) -> bool:
    """Whether a node dominates just its neighbours."""
    return "length" not in task.keywords and task.keywords.get("distance", 1) == 1


def _measures(task: Task, members: list[Any]) -> str:
    total = "" if task.weights is None else f", total weight {task.weigh(members)}"
    return f"size {len(members)}{total}"


def _weak_bound(problem: Problem, task: Task) -> float:
    """The bound from the degrees, where it holds."""
    keywords = task.keywords
    if task.weights is None and "targets" not in keywords and _is_one_edge(task):
        return _degree_bound(problem, task.G.graph)
    return task.weigh(keywords.get("include", []) if problem.minimises else task.G.labels)


def look_for_claw(G: "Frozen", t: int, time_limit: float) -> Result:
    """Whether one graph is t-claw-free."""
    from nx_clawds.structure.claws import find_claw

    name = "claw" if t == 3 else f"{t}-claw"
    try:
        claw = find_claw(G.graph, t, Budget(time_limit))
    except OutOfTime:
        return Result("time_limit", f"TIME LIMIT, no {name} was found so far")
    if claw is None:
        return Result("claw_free", f"{name}-free")
    center, leaves = claw
    members = [G.labels[v] for v in (center, *sorted(leaves))]
    return Result("claw", f"NO, not {name}-free; centre and leaves", members)


def _degree_bound(problem: Problem, graph: Graph) -> int:
    if graph.size == 0:
        return {CLIQUE: min(graph.order, 1), MATCHING: 0}.get(problem, graph.order)
    return problem.degree_bound(graph.order, graph.size, graph.max_degree)


def _in_file_order(problem: Problem, G: "Frozen", found: Iterable[Any]) -> list[Any]:
    """A set's own order changes from run to run."""
    place = {node: i for i, node in enumerate(G.labels)}.__getitem__
    if problem is MATCHING:
        return sorted((sorted(pair, key=place) for pair in found), key=lambda pair: place(pair[0]))
    return sorted(found, key=place)
