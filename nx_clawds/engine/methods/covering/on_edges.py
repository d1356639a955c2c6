"""Methods for vertex covers, on a covering problem in which each element has two coverers."""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.portfolio.method import Method, Turns
from nx_clawds.kernels.native import Cover


def on_edges(method: Method[Graph]) -> Method[Cover]:
    """The method for such problems. On others it ends at once."""

    def run(cover: Cover, bounds: Bounds, budget: Budget) -> Turns:
        if (graph := cover.as_graph()) is not None:
            yield from method.run(graph, bounds, budget)

    return Method(method.name, run)
