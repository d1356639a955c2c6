"""The reductions of a cover with conflicts, and the connected parts that they leave.

``kernels/cover/reduce.hpp`` has the rules, each with the reason why it is safe.
"""

from nx_clawds.core import log
from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.portfolio import tuning
from nx_clawds.engine.portfolio.inner import Link, Part, Reduced, split
from nx_clawds.kernels import native
from nx_clawds.kernels.native import Cover, DualPrices, Kernel, Program


def first_bounds(program: Program, budget: Budget) -> tuple[list[int] | None, int]:
    """A greedy solution if one is found, and a bound that takes linear time."""
    if isinstance(program, Cover):
        bound = DualPrices(program, []).bound
    else:
        gains = [max(-cost, 0) for cost in program.costs]
        bound = -native.independence_bounds(program.conflicts, gains)[1]
    return native.greedy(program, [], budget.check), bound


def reduced_parts(program: Program, bounds: Bounds, budget: Budget) -> list[tuple[Program, Part]]:
    """Parts whose optima settle ``bounds``, which are on the solutions of the program."""
    kernel = Kernel(program, tuning.SMALL_STEPS, budget.check)
    if not kernel.is_feasible:
        bounds.prove(bounds.value)
        return []
    pairs, costs = [], list[int]()
    for rest in kernel.take_parts():
        budget.check()
        names, own = range(len(costs), len(costs) + rest.candidates), rest.costs
        pairs.append((rest, Part(names, *first_bounds(rest, budget), own)))
        costs += own
    log.reduced(kernel.taken, len(pairs), len(costs), "candidates")
    if not pairs:
        bounds.offer_optimum(kernel.lift([]))
        return []
    least = sum(part.bound for _, part in pairs)
    whole = Reduced(bounds, None, least, costs, Link(kernel.offset), lift=kernel.lift)
    split(whole, [], [part for _, part in pairs])
    return pairs
