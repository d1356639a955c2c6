"""α/2 ≤ γ ≤ α in a claw-free graph: the paper's first step.

A largest independent set dominates, and no vertex dominates three of its members. It takes O(n⁴)
time, and close to linear time on sparse graphs.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.structure.independent_set import maximum_independent_set


def independence_bound(graph: Graph, bounds: Bounds, budget: Budget) -> Turns:
    yield Turn(tuning.PYTHON_WORK * graph.size)
    independent = maximum_independent_set(graph, budget)
    bounds.offer(independent)
    bounds.prove((len(independent) + 1) // 2)


METHOD: Method[Graph] = Method("independence bound", independence_bound)
