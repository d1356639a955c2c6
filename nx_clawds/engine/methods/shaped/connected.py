"""Methods for a connected cover of a connected graph, which only offer sets or only prove bounds.

``kernels/connected/`` has the simulated annealing, and Wong's dual ascent. The ascent is at its
best with few elements, where the problem is a Steiner tree.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels import native


def annealing(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    for seed, work in enumerate(growing(tuning.ENTRY_WORK * instance.graph.size, growth=1.5)):
        yield Turn(work)
        bounds.offer(
            native.anneal_connected(*instance, bounds.best or [], seed, work, budget.check)
        )


def dual_ascent(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    for work in growing(tuning.ENTRY_WORK * instance.graph.size, growth=4):
        yield Turn(work)
        bound, is_finished = native.dual_ascent(*instance, work, budget.check)
        bounds.prove(bound)
        if is_finished:
            return


ANNEALING: Method[ShapedCover] = Method("annealing", annealing)
DUAL_ASCENT: Method[ShapedCover] = Method("dual ascent", dual_ascent)
