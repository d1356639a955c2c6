"""Seeded random graphs without claws, or without larger induced stars.

Nearly all rest on one fact: a vertex whose neighbours are covered by t − 1 cliques is the centre
of no t-claw. Each generator takes time about linear in the size of its graph, and numbers the
vertices at random, so that their order tells a solver nothing.
"""

from nx_clawds.generators.complements import random_co_triangle_free_graph
from nx_clawds.generators.hubs import random_inflation, random_line_graph, random_t_claw_free_graph
from nx_clawds.generators.intervals import (
    random_proper_circular_arc_graph,
    random_proper_interval_graph,
)
from nx_clawds.generators.planted import planted_four_claw_free_graph
from nx_clawds.generators.strips import random_claw_free_graph

__all__ = [
    "planted_four_claw_free_graph",
    "random_claw_free_graph",
    "random_co_triangle_free_graph",
    "random_inflation",
    "random_line_graph",
    "random_proper_circular_arc_graph",
    "random_proper_interval_graph",
    "random_t_claw_free_graph",
]
