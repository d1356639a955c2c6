"""Our functions and their peers, behind one interface: a graph and a time limit in, bounds out.

Each call imports what it needs itself, so that a first call pays for its own imports and no others.
"""

import heapq
import math
from itertools import chain

import networkx as nx

import nx_clawds
from benchmarks import settings
from benchmarks.answer import Answer, exactly

_CP_SAT_WORKERS = 8


def ours(function, G, time_limit, **options):
    """Call one of our functions for an optimum, which is infinite if no set exists.

    Only an igraph graph may have weights.
    """
    options.setdefault("workers", settings.current.workers)
    weight = options.get("weight")
    try:
        return exactly(_value(function(G, time_limit=time_limit, **options), G, weight))
    except nx_clawds.TimeLimitExceeded as error:
        return Answer(*sorted((_value(error.best, G, weight), error.bound)))


def _value(found, G, weight):
    if found is None:
        return math.inf
    return len(found) if weight is None else sum(map(G.vs[weight].__getitem__, found))


def at_most(function, G, time_limit, *, k, **options):
    """Ask one of our functions that minimize for a set of at most ``k``."""
    answer = ours(function, G, time_limit, k=k, **options)
    if not answer.proven:
        return answer
    return answer._replace(low=k + 1 if answer.high == math.inf else 0)


def at_least(function, G, time_limit, *, k, **options):
    """Ask one of our functions that maximize for a set of at least ``k``."""
    answer = ours(function, G, time_limit, k=k, **options)
    if not answer.proven:
        return answer
    if answer.low == math.inf:
        return Answer(0, k - 1, proven=True)
    return answer._replace(high=math.inf)


def decide_domination(G, time_limit, *, k, method):
    """Ask for a dominating set of at most ``k`` vertices."""
    return at_most(nx_clawds.claw_free_dominating_set, G, time_limit, k=k, method=method)


def read(G, time_limit):
    """Only convert the graph, as each of our functions does first."""
    from nx_clawds.core.adapters import freeze

    freeze(G)
    return Answer(proven=True)


def check_claws(G, time_limit):
    """Only confirm that the graph is claw-free."""
    return Answer(proven=nx_clawds.is_claw_free(G))


def vertex_rows(G):
    """The plain covering program: a row for each vertex, with the vertices that dominate it."""
    return [[v, *near] for v, near in G.adjacency()]


def cp_sat(rows_of, G, time_limit):
    from ortools.sat.python import cp_model

    rows = rows_of(G)
    model = cp_model.CpModel()
    chosen = [model.new_bool_var("") for _ in rows]
    for row in rows:
        model.add_bool_or([chosen[v] for v in row])
    return _minimize(model, chosen, time_limit)


def cp_sat_matching(G, time_limit):
    """The textbook model: a variable for each edge, and one for whether each vertex is matched."""
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    matched = {v: model.new_bool_var("") for v in G}
    at, chosen = {v: [] for v in G}, []
    for u, v in G.edges:
        chosen.append(edge := model.new_bool_var(""))
        at[u].append(edge)
        at[v].append(edge)
        model.add_bool_or(matched[u], matched[v])
    for v in G:
        model.add_exactly_one(~matched[v], *at[v])
    return _minimize(model, chosen, time_limit)


def _minimize(model, chosen, time_limit):
    from ortools.sat.python import cp_model

    model.minimize(cp_model.LinearExpr.sum(chosen))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = _CP_SAT_WORKERS
    solver.parameters.max_time_in_seconds = time_limit
    if solver.solve(model) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return Answer()
    return _rounded(solver.best_objective_bound, solver.objective_value)


def highs(rows_of, G, time_limit):
    import numpy as np
    from scipy import optimize, sparse

    rows = rows_of(G)
    if not rows:
        return exactly(0)
    starts = np.cumsum([0, *map(len, rows)])
    columns = np.fromiter(chain.from_iterable(rows), np.int32)
    matrix = sparse.csr_array((np.ones(len(columns)), columns, starts))
    return milp(np.ones(len(rows)), [optimize.LinearConstraint(matrix, lb=1)], time_limit)


def milp(costs, constraints, time_limit):
    """Minimize whole costs, none negative, over 0-1 variables with HiGHS."""
    from scipy import optimize

    result = optimize.milp(
        costs,
        integrality=1,
        bounds=optimize.Bounds(0, 1),
        constraints=constraints,
        options={"time_limit": time_limit, "mip_rel_gap": 0},
    )
    return Answer() if result.x is None else _rounded(result.mip_dual_bound, result.fun)


def _rounded(bound, best):
    low, high = math.ceil(max(bound, 0) - 1e-4), round(best)
    return Answer(low, high, proven=low == high)


def greedy_domination(G, time_limit):
    """Plain Python on an igraph graph: a greedy set, and a greedy packing."""
    closed = [{v, *near} for v, near in enumerate(G.get_adjlist())]
    queue, dominated, size = [(-len(near), v) for v, near in enumerate(closed)], set(), 0
    heapq.heapify(queue)
    while len(dominated) < len(closed):
        old, v = heapq.heappop(queue)
        if (gain := len(closed[v] - dominated)) == -old:
            dominated |= closed[v]
            size += 1
        elif gain:
            heapq.heappush(queue, (-gain, v))
    used, packed = set(), 0
    for near in sorted(closed, key=lambda near: sum(len(closed[v]) for v in near)):
        if used.isdisjoint(near):
            used |= near
            packed += 1
    return Answer(packed, size)


def igraph_clique(G, time_limit):
    return exactly(G.clique_number())


def networkx_clique(G, time_limit):
    return exactly(nx.max_weight_clique(G, weight=None)[1])
