"""The solvers that the tables compare, by name.

Every warm run starts with this module loaded. So it imports all that any call would import on use.
"""

from functools import partial

import highspy  # noqa: F401
import igraph  # noqa: F401
import ortools.sat.python.cp_model  # noqa: F401
import scipy.optimize  # noqa: F401

import nx_clawds.general_domination
import nx_clawds.recognition  # noqa: F401
from benchmarks import calls
from benchmarks.running import Solver
from nx_clawds import (
    claw_free_dominating_set,
    claw_free_independent_set,
    maximum_clique,
    maximum_independent_set,
    minimum_maximal_matching,
    t_claw_free_clique,
)


def on_both_libraries(function):
    solve = partial(calls.ours, function)
    return [Solver("ours, NetworkX", solve), Solver("ours, igraph", solve, "igraph")]


def plain_programs(rows_of):
    return [
        Solver("CP-SAT", partial(calls.cp_sat, rows_of)),
        Solver("HiGHS", partial(calls.highs, rows_of)),
    ]


DOMINATION = Solver("ours", partial(calls.ours, claw_free_dominating_set))
MATCHING = Solver("ours", partial(calls.ours, minimum_maximal_matching))
CLAW_FREE_INDEPENDENCE = Solver("ours", partial(calls.ours, claw_free_independent_set))
INDEPENDENCE = Solver("ours", partial(calls.ours, maximum_independent_set))
CLAW_FREE_CLIQUE = on_both_libraries(t_claw_free_clique)
CLIQUE = on_both_libraries(maximum_clique)
IGRAPH_CLIQUE = Solver("igraph", calls.igraph_clique, "igraph")
NETWORKX_CLIQUE = Solver("NetworkX", calls.networkx_clique)
