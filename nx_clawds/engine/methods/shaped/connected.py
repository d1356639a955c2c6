"""Methods for a connected cover of a connected graph.

``kernels/connected/`` has the simulated annealing, Wong's dual ascent and the linear relaxation.
The ascent is at its best with few elements, where the problem is a Steiner tree. The relaxation
counts the edges of a spanning tree, which is what bounds roads and meshes.
"""

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.methods.linear.lagrangian import relax_and_cut
from nx_clawds.engine.methods.shaped.instance import ShapedCover
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.method import ENDLESS, Method, Turn, Turns
from nx_clawds.engine.portfolio.work import growing
from nx_clawds.kernels import native


def annealing(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    for seed, work in enumerate(growing(tuning.ENTRY_WORK * instance.graph.size, growth=1.5)):
        yield Turn(work, ENDLESS)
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


def spanning_trees(instance: ShapedCover, bounds: Bounds, budget: Budget) -> Turns:
    entries = instance.cover.entries + 6 * instance.graph.size
    return relax_and_cut(
        lambda: native.spanning_tree_relaxation(*instance), entries, bounds, budget
    )


SPANNING_TREES: Method[ShapedCover] = Method("relax and cut", spanning_trees)
ANNEALING: Method[ShapedCover] = Method("annealing", annealing)
DUAL_ASCENT: Method[ShapedCover] = Method("dual ascent", dual_ascent)
