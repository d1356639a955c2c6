"""Proven dominating sets, independent sets and cliques for NetworkX and igraph.

NetworkX runs this file while it is itself half imported, so every name is loaded on first use.
"""

from importlib import import_module
from pkgutil import extend_path
from typing import TYPE_CHECKING

__version__ = "0.1.0"

# Python started in a checkout finds these sources first; the compiled module may be installed.
__path__ = extend_path(__path__, __name__)

_HOME = {
    "Verdict": "certificates",
    "certify": "certificates",
    "verify_certificate": "certificates",
    "maximum_clique": "clique",
    "t_claw_free_clique": "clique",
    "ClawFoundError": "core.errors",
    "TimeLimitExceeded": "core.errors",
    "all_minimum_dominating_sets": "general_domination",
    "claw_free_dominating_set": "domination",
    "make_independent": "domination",
    "minimum_dominating_set": "general_domination",
    "draw_packs": "drawing",
    "draw_root": "drawing.roots",
    "draw_solution": "drawing",
    "read_graphs": "formats",
    "GraphFileError": "formats.errors",
    "planted_four_claw_free_graph": "generators",
    "random_claw_free_graph": "generators",
    "random_co_triangle_free_graph": "generators",
    "random_inflation": "generators",
    "random_line_graph": "generators",
    "random_proper_circular_arc_graph": "generators",
    "random_proper_interval_graph": "generators",
    "random_t_claw_free_graph": "generators",
    "claw_free_independent_set": "independence",
    "maximum_independent_set": "independence",
    "minimum_maximal_matching": "matching",
    "LineGraphRoot": "recognition",
    "line_graph_root": "recognition",
    "Packs": "recognition",
    "claw_free_packs": "recognition",
    "find_claw": "recognition",
    "find_simplicial_clique": "recognition",
    "is_claw_free": "recognition",
    "ColourfulReduction": "reductions",
    "Reduction": "reductions",
    "colourful_to_four_claw_free": "reductions",
    "red_blue_to_colourful": "reductions",
    "red_blue_to_four_claw_free": "reductions",
    "survey": "surveys",
    "SurveyRow": "surveys.rows",
}

if TYPE_CHECKING:
    from nx_clawds.certificates import Verdict as Verdict
    from nx_clawds.certificates import certify as certify
    from nx_clawds.certificates import verify_certificate as verify_certificate
    from nx_clawds.clique import maximum_clique as maximum_clique
    from nx_clawds.clique import t_claw_free_clique as t_claw_free_clique
    from nx_clawds.core.errors import ClawFoundError as ClawFoundError
    from nx_clawds.core.errors import TimeLimitExceeded as TimeLimitExceeded
    from nx_clawds.domination import claw_free_dominating_set as claw_free_dominating_set
    from nx_clawds.domination import make_independent as make_independent
    from nx_clawds.drawing import draw_packs as draw_packs
    from nx_clawds.drawing import draw_solution as draw_solution
    from nx_clawds.drawing.roots import draw_root as draw_root
    from nx_clawds.formats import read_graphs as read_graphs
    from nx_clawds.formats.errors import GraphFileError as GraphFileError
    from nx_clawds.general_domination import (
        all_minimum_dominating_sets as all_minimum_dominating_sets,
    )
    from nx_clawds.general_domination import minimum_dominating_set as minimum_dominating_set
    from nx_clawds.generators import planted_four_claw_free_graph as planted_four_claw_free_graph
    from nx_clawds.generators import random_claw_free_graph as random_claw_free_graph
    from nx_clawds.generators import random_co_triangle_free_graph as random_co_triangle_free_graph
    from nx_clawds.generators import random_inflation as random_inflation
    from nx_clawds.generators import random_line_graph as random_line_graph
    from nx_clawds.generators import (
        random_proper_circular_arc_graph as random_proper_circular_arc_graph,
    )
    from nx_clawds.generators import random_proper_interval_graph as random_proper_interval_graph
    from nx_clawds.generators import random_t_claw_free_graph as random_t_claw_free_graph
    from nx_clawds.independence import claw_free_independent_set as claw_free_independent_set
    from nx_clawds.independence import maximum_independent_set as maximum_independent_set
    from nx_clawds.matching import minimum_maximal_matching as minimum_maximal_matching
    from nx_clawds.recognition import LineGraphRoot as LineGraphRoot
    from nx_clawds.recognition import Packs as Packs
    from nx_clawds.recognition import claw_free_packs as claw_free_packs
    from nx_clawds.recognition import find_claw as find_claw
    from nx_clawds.recognition import find_simplicial_clique as find_simplicial_clique
    from nx_clawds.recognition import is_claw_free as is_claw_free
    from nx_clawds.recognition import line_graph_root as line_graph_root
    from nx_clawds.reductions import ColourfulReduction as ColourfulReduction
    from nx_clawds.reductions import Reduction as Reduction
    from nx_clawds.reductions import colourful_to_four_claw_free as colourful_to_four_claw_free
    from nx_clawds.reductions import red_blue_to_colourful as red_blue_to_colourful
    from nx_clawds.reductions import red_blue_to_four_claw_free as red_blue_to_four_claw_free
    from nx_clawds.surveys import survey as survey
    from nx_clawds.surveys.rows import SurveyRow as SurveyRow
else:
    __all__ = sorted(_HOME)

    def __getattr__(name: str) -> object:
        if name not in _HOME:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        value = globals()[name] = getattr(import_module(f"{__name__}.{_HOME[name]}"), name)
        return value

    def __dir__() -> list[str]:
        return list(__all__)
