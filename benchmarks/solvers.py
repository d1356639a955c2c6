"""Our functions and their peers, behind one interface: a graph and a time limit in, bounds out.

Every run starts with this module loaded. So it imports all that any solver would import on use.
"""

import math
from functools import partial
from itertools import chain

import igraph
import networkx as nx
import numpy as np
import ortools.linear_solver.python.model_builder_helper  # noqa: F401
from ortools.sat.python import cp_model
from scipy import optimize, sparse

from benchmarks.running import Answer, Solver
from nx_clawds import (
    TimeLimitExceeded,
    claw_free_dominating_set,
    claw_free_independent_set,
    is_claw_free,
    maximum_clique,
    maximum_independent_set,
    minimum_maximal_matching,
    t_claw_free_clique,
)
from nx_clawds.core.adapters import freeze

_CP_SAT_WORKERS = 8


def exactly(value):
    return Answer(value, value, proven=True)


def ours(function, G, time_limit, **options):
    """Call one of our functions for an optimum."""
    try:
        return exactly(len(function(G, time_limit=time_limit, **options)))
    except TimeLimitExceeded as error:
        return Answer(*sorted((len(error.best), error.bound)))


def decide_domination(G, time_limit, *, k, method):
    """Ask for a dominating set of at most ``k`` vertices."""
    try:
        found = claw_free_dominating_set(G, k, method=method, time_limit=time_limit)
    except TimeLimitExceeded as error:
        return Answer(error.bound, len(error.best))
    return Answer(low=k + 1, proven=True) if found is None else Answer(0, len(found), proven=True)


def read(G, time_limit):
    """Only convert the graph, as each of our functions does first."""
    freeze(G)
    return Answer(proven=True)


def check_claws(G, time_limit):
    """Only confirm that the graph is claw-free."""
    return Answer(proven=is_claw_free(G))


def vertex_rows(G):
    """The plain covering program: a row for each vertex, with the vertices that dominate it."""
    return [[v, *near] for v, near in G.adjacency()]


def edge_rows(G):
    """The same for the line graph, which is not built."""
    at = {v: [] for v in G}
    for edge, (u, v) in enumerate(G.edges):
        at[u].append(edge)
        at[v].append(edge)
    return [list({*at[u], *at[v]}) for u, v in G.edges]


def cp_sat(rows_of, G, time_limit):
    rows = rows_of(G)
    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in rows]
    for row in rows:
        model.add_bool_or([chosen[v] for v in row])
    model.minimize(cp_model.LinearExpr.sum(chosen))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = _CP_SAT_WORKERS
    solver.parameters.max_time_in_seconds = time_limit
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return Answer()
    return _rounded(solver.best_objective_bound, solver.objective_value)


def highs(rows_of, G, time_limit):
    rows = rows_of(G)
    if not rows:
        return exactly(0)
    starts = np.cumsum([0, *map(len, rows)])
    columns = np.fromiter(chain.from_iterable(rows), np.int32)
    matrix = sparse.csr_array((np.ones(len(columns)), columns, starts))
    result = optimize.milp(
        np.ones(len(rows)),
        integrality=1,
        bounds=optimize.Bounds(0, 1),
        constraints=optimize.LinearConstraint(matrix, lb=1),
        options={"time_limit": time_limit, "mip_rel_gap": 0},
    )
    return Answer() if result.x is None else _rounded(result.mip_dual_bound, result.fun)


def _rounded(bound, best):
    low, high = math.ceil(max(bound, 0) - 1e-4), round(best)
    return Answer(low, high, proven=low == high)


def igraph_clique(G, time_limit):
    return exactly(igraph.Graph.clique_number(G))


def networkx_clique(G, time_limit):
    return exactly(nx.max_weight_clique(G, weight=None)[1])


def on_both_libraries(function):
    solve = partial(ours, function)
    return [Solver("ours, NetworkX", solve), Solver("ours, igraph", solve, "igraph")]


def plain_programs(rows_of):
    return [Solver("CP-SAT", partial(cp_sat, rows_of)), Solver("HiGHS", partial(highs, rows_of))]


DOMINATION = Solver("ours", partial(ours, claw_free_dominating_set))
MATCHING = Solver("ours", partial(ours, minimum_maximal_matching))
CLAW_FREE_INDEPENDENCE = Solver("ours", partial(ours, claw_free_independent_set))
INDEPENDENCE = Solver("ours", partial(ours, maximum_independent_set))
CLAW_FREE_CLIQUE = on_both_libraries(t_claw_free_clique)
CLIQUE = on_both_libraries(maximum_clique)
IGRAPH_CLIQUE = Solver("igraph", igraph_clique, "igraph")
NETWORKX_CLIQUE = Solver("NetworkX", networkx_clique)
