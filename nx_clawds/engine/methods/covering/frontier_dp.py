"""A dynamic program over a path decomposition, for covers with conflicts and for connected ones.

It takes linear time on long and narrow graphs, where every search has too many choices to try. It
ends at once on wide ones. ``kernels/cover/frontier_dp.hpp`` has the states.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.core.graph import Graph
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.engine.portfolio.work import Forecast, growing
from nx_clawds.kernels.native import FrontierDp, Program


def frontier_dp(program: Program, graph: Graph | None, bounds: Bounds, budget: Budget) -> Turns:
    """A solution must be connected in ``graph``, unless that is None."""
    yield Turn(tuning.FIRST_TURN + 4 * tuning.ENTRY_WORK * program.entries)
    tables, forecast = FrontierDp(program, graph, budget.check), Forecast()
    for work in growing(growth=1.5):
        remaining = tables.advance(work, tuning.TABLE_MEMORY // 2, budget.check)
        if not tables.fits:
            return
        if not remaining:
            break
        yield Turn(work, forecast.checked(work, remaining))
    if (optimum := tables.optimum()) is None:
        bounds.prove(bounds.value)
    else:
        bounds.offer_optimum(optimum)


def _with_conflicts(program: Program, bounds: Bounds, budget: Budget) -> Turns:
    return frontier_dp(program, None, bounds, budget)


def _connected(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    return frontier_dp(instance.cover, instance.graph, bounds, budget)


METHOD: Method[Program] = Method("frontier dynamic program", _with_conflicts)
CONNECTED: Method[ShapedCover] = Method(METHOD.name, _connected)
