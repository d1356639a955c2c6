"""The hub model: let CP-SAT branch on which hubs are hit, as the paper branches on packs.

A claw-free graph has a minimum dominating set D that is independent, so a hub holds at most one
vertex of D. A vertex is dominated exactly when one of its hubs is hit, and counting the hits gives
2|D| = Σ hit(h) + Σ (2 − hubs of v) · chosen(v). The model wins where the linear bound is weak.
"""

from collections.abc import Sequence

from nx_clawds.core.bounds import Bounds
from nx_clawds.core.budget import Budget
from nx_clawds.engine.cpsat import Program

#: The model gets its full turn from this relative gap between the bounds, and this mean hub size.
_WIDE_GAP, _LARGE_HUB = 0.08, 6
#: A shorter turn would go into building and presolving the model.
_EFFORT_PER_VERTEX = 0.0004


def hub_program(
    order: int, hubs: Sequence[Sequence[int]], bounds: Bounds, budget: Budget, effort: float
) -> None:
    """CP-SAT on the hub model of a claw-free graph whose every vertex and edge is in a hub."""
    gap = 1 - bounds.bound / bounds.value
    mean_hub = sum(map(len, hubs)) / len(hubs)
    effort *= (min(1, gap / _WIDE_GAP) * min(1, mean_hub / _LARGE_HUB)) ** 3
    if effort < _EFFORT_PER_VERTEX * order:
        return
    program = Program(order, budget)
    hits = program.variables(len(hubs))
    hits_of: list[list[int]] = [[] for _ in range(order)]
    for hit, hub in zip(hits, hubs, strict=True):
        program.constraint().exactly_one.literals.extend([*hub, ~hit])
        for v in hub:
            hits_of[v].append(hit)
    for own in hits_of:
        program.any_of(own)
    (size,) = program.variables(1, high=order)
    extras = [2 - len(own) for own in hits_of]
    program.linear([*program.choices, *hits, size], [*extras, *[1] * len(hits), -2], 0, 0)
    program.linear([*program.choices, size], [*[1] * order, -1], 0, 0)
    program.minimize([size], [1], bounds, effort)
