"""The description of a kind of domination."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio.method import Job, Method
from nx_clawds.engine.problems.question import Question


class Kind(NamedTuple):
    """Each kind is a covering problem, and may also prescribe the graph that a set induces."""

    name: str
    #: The jobs that settle bounds on the covers that have the shape.
    jobs: Callable[[ShapedCover, Bounds, Budget], list[Job]]
    #: The methods of those jobs.
    methods: Sequence[Method[Any]]
    #: The verifier of the shape. None if any cover will do.
    has_shape: Callable[[Graph, Sequence[int]], bool] | None = None
    #: Whether a vertex dominates itself.
    with_center: bool = True
    #: Whether it has one accepted meaning on a directed graph.
    takes_digraphs: bool = True
    #: Whether a set that dominates a whole graph shows that the graph is connected.
    needs_connected: bool = False
    #: Without constraints, a valid set at no cost. It is given a maximal independent set.
    first_set: Callable[[Graph, list[int]], list[int] | None] = lambda graph, independent: None
    #: A valid set made from a plain dominating set, if that is easy.
    complete: Callable[[Question, list[int]], list[int] | None] = lambda question, dominating: None
    #: Shortcuts and reductions. It may settle the bounds, and returns the vertices that it forces.
    presolve: Callable[[Question, Bounds, Budget], list[int]] = lambda question, bounds, budget: []
    #: Methods on the question itself, which run beside those on its covers.
    shortcuts: Sequence[Method[Question]] = ()
