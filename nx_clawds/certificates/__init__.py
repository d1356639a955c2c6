"""Certificates: an answer with a proof that can be checked without trusting any solver.

``checker.py`` is all that must be trusted, and stands alone. ``prover`` finds its steps.
"""

import inspect
import math
from collections.abc import Callable, Hashable
from typing import Any

from nx_clawds.certificates.question import kind_of, read_question
from nx_clawds.certificates.reading import Verdict, read_verdict
from nx_clawds.certificates.writing import SOLVER_SHARE, write_certificate
from nx_clawds.core.adapters import AnyGraph
from nx_clawds.core.budget import Budget
from nx_clawds.core.errors import TimeLimitExceeded
from nx_clawds.core.interrupts import heeds_ctrl_c
from nx_clawds.core.weights import Weight

__all__ = ["Verdict", "certify", "verify_certificate"]


@heeds_ctrl_c
def certify(
    solver: Callable[..., Any], G: AnyGraph, k: float | None = None, **keywords: Any
) -> str:
    """Call a solver, and return its answer with a proof that needs no solver to check.

    Parameters
    ----------
    solver : function
        ``minimum_dominating_set`` with the kind ``"plain"`` or ``"total"``,
        ``maximum_independent_set``, ``maximum_clique``, ``minimum_maximal_matching`` without
        weights, or one of the three claw-free solvers.
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix
        The graph. The certificate holds it, with its labels as text.
    k : int or float, optional
        As for the solver. The certificate then holds a set that meets it, or proves that none does.
    **keywords
        Those of the solver. It gets up to half of ``time_limit``, and the proof gets the rest.
        A proof can take far longer than the answer, mainly on dense or symmetric graphs.

    Returns
    -------
    str
        The certificate, in ASCII. Out of time, it proves only an interval for the optimum.
        ``verify_certificate`` tells what it proves, and gives the set.

    Raises
    ------
    NetworkXNotImplemented
        For another solver or kind, before any search.
    ValueError
        If weights or lengths need over 70 digits, or millions of pairs lie within ``distance``.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import minimum_dominating_set
    >>> verify_certificate(certify(minimum_dominating_set, nx.petersen_graph()))
    <Verdict optimal: 3..3>
    """
    kind_of(solver)
    inspect.signature(solver).bind(G, k, **keywords)
    budget = Budget(keywords.get("time_limit"), False, keywords.get("workers"))
    question = read_question(solver, G, k, keywords)
    # They may be iterators, which can be read only once.
    lists = {"include": question.include, "exclude": question.exclude, "targets": question.targets}
    for name in lists.keys() & keywords.keys():
        keywords[name] = question.frozen.relabel(lists[name])
    if question.given_weights is not None:
        keywords["weight"] = question.given_weights
    if budget.seconds_left < math.inf:
        keywords["time_limit"] = SOLVER_SHARE * budget.seconds_left
    try:
        found = solver(G, k, **keywords)
    except TimeLimitExceeded as error:
        found = error.best
    return write_certificate(question, found, budget)


def verify_certificate(
    certificate: str | bytes,
    G: AnyGraph | None = None,
    *,
    weight: Weight = None,
    length: Hashable | None = None,
) -> Verdict:
    """Check a certificate, and return what it proves.

    Parameters
    ----------
    certificate : str or bytes
        Its text, which may come from anyone.
    G : networkx.Graph, igraph.Graph, or NumPy or SciPy adjacency matrix, optional
        The graph that it must be about. Nodes are matched by their labels as text.
    weight : str, mapping, Series, list, array or function, optional
        As for the solvers: the weights that it must have. Otherwise they are taken as stated.
    length : str, optional
        Likewise, an edge attribute of ``G`` that its lengths must equal.

    Returns
    -------
    Verdict
        With ``status``, ``members``, ``low``, ``high`` and ``statement``.

    Raises
    ------
    ValueError
        If it cannot be read, does not prove its claim, or is about another graph. The message
        names the step that fails.

    Examples
    --------
    >>> import networkx as nx
    >>> from nx_clawds import maximum_clique
    >>> G = nx.cycle_graph(5)
    >>> print(verify_certificate(certify(maximum_clique, G, k=3), G).statement)
    Proven: there is no clique of size at least 3. The graph has 5 vertices and 5 edges.
    """
    if not isinstance(certificate, str | bytes):
        raise TypeError(
            f"certificate must be the text of one, not {type(certificate).__name__}; read its file"
        )
    if G is None and (weight is not None or length is not None):
        raise ValueError("weight and length belong to G, so each needs G")
    return read_verdict(certificate, G, weight, length)
