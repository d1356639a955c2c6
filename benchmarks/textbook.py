"""The textbook 0-1 models on HiGHS, through SciPy. Each takes an igraph graph and a time limit."""

import numpy as np
from scipy import sparse
from scipy.optimize import LinearConstraint

from benchmarks.answer import Answer
from benchmarks.calls import milp

#: Two models can grow with the square of the graph. Above this many entries they are not built.
MOST_ENTRIES = 10_000_000


def matching(G, time_limit):
    """A variable for each edge, and one for whether each vertex is matched."""
    n, m, incidence = G.vcount(), G.ecount(), _incidence(_ends(G), G.vcount())
    matched = LinearConstraint(sparse.hstack([incidence.T, -sparse.identity(n)]), 0, 0)
    maximal = LinearConstraint(sparse.hstack([sparse.csr_array((m, m)), incidence]), lb=1)
    return milp(np.repeat([1, 0], [m, n]), [matched, maximal], time_limit)


def domination(G, time_limit, weight=None):
    return _cover(_closed_neighbourhoods(G), _costs(G, weight), time_limit)


def total_domination(G, time_limit):
    return _cover(G.get_adjacency_sparse(), _costs(G), time_limit)


def independent_domination(G, time_limit):
    dominating = LinearConstraint(_closed_neighbourhoods(G), lb=1)
    independent = LinearConstraint(_incidence(_ends(G), G.vcount()), ub=1)
    return milp(_costs(G), [dominating, independent], time_limit)


def distance_2_domination(G, time_limit):
    closed = _closed_neighbourhoods(G)
    walks = closed @ np.diff(closed.indptr)  # A ball has no more vertices than walks end in it.
    if np.minimum(walks, G.vcount()).sum() > MOST_ENTRIES:
        return Answer()
    return _cover((closed @ closed).sign(), _costs(G), time_limit)


def independent_set(G, time_limit, weight=None):
    return _pack(_ends(G), _costs(G, weight), time_limit)


def clique(G, time_limit):
    n = G.vcount()
    if n * (n - 1) - 2 * G.ecount() > MOST_ENTRIES:
        return Answer()
    apart = np.argwhere(np.triu(G.get_adjacency_sparse().toarray() == 0, 1))
    return _pack(apart, _costs(G), time_limit)


def _cover(rows, costs, time_limit):
    return milp(costs, [LinearConstraint(rows, lb=1)], time_limit)


def _pack(pairs, costs, time_limit):
    """The heaviest set with at most one of each pair. The variables say what it leaves out."""
    left_out, total = _cover(_incidence(pairs, len(costs)), costs, time_limit), int(costs.sum())
    return Answer(max(total - left_out.high, 0), total - left_out.low, left_out.proven)


def _costs(G, weight=None):
    return np.ones(G.vcount()) if weight is None else np.array(G.vs[weight])


def _ends(G):
    return np.array(G.get_edgelist())


def _incidence(pairs, order):
    """A row for each pair of vertices."""
    entries = np.ones(pairs.size), pairs.ravel(), np.arange(0, pairs.size + 1, 2)
    return sparse.csr_array(entries, shape=(len(pairs), order))


def _closed_neighbourhoods(G):
    return sparse.csr_array(G.get_adjacency_sparse() + sparse.identity(G.vcount()))
