"""What is true of a certificate's question, by brute force from its fields alone."""

import json
from fractions import Fraction
from functools import cache
from itertools import combinations

import networkx as nx

from tests import oracles

QUESTION = ["question", "directed", "distance", "include", "exclude", "exempt", "weights", "edges"]
QUESTION += ["lengths"]


def graph_of(fields):
    G = nx.empty_graph(len(fields["edges"]), nx.DiGraph if fields["directed"] else nx.Graph)
    for v, heads in enumerate(fields["edges"]):
        for place, u in enumerate(heads):
            length = 1 if fields["lengths"] is None else fields["lengths"][v][place]
            G.add_edge(v, u, weight=min(length, G[v].get(u, {}).get("weight", length)))
    return G


def validity(fields):
    """Tells whether a set of vertices is valid."""
    G, kind = graph_of(fields), fields["question"]
    reach = {
        v: nx.single_source_dijkstra_path_length(G, v, fields["distance"]).keys()
        - ({v} if kind == "total" else set())
        for v in G
    }

    def is_valid(members):
        if not set(fields["include"]) <= members or members & set(fields["exclude"]):
            return False
        if kind in ("independent", "clique"):
            pairs = combinations(members, 2)
            return all(G.has_edge(*pair) == (kind == "clique") for pair in pairs)
        return set(fields["exempt"]).union(*(reach[v] for v in members)) >= set(G)

    return is_valid


def optimum(fields):
    """In the certificate's units. None if there is no valid set."""
    return _optimum(json.dumps({name: fields[name] for name in QUESTION}))


@cache
def _optimum(text):
    fields = json.loads(text)
    G, is_valid = graph_of(fields), validity(fields)
    if fields["question"] == "matching":
        return oracles.edge_domination_number(G)
    sets = (set(members) for size in range(len(G) + 1) for members in combinations(G, size))
    totals = [sum(fields["weights"][v] for v in members) for members in sets if is_valid(members)]
    return (max if fields["question"] in ("independent", "clique") else min)(totals, default=None)


def assert_true(fields, verdict):
    """All that the verdict says holds."""
    best, chosen, k = optimum(fields), fields["set"], fields["k"]
    sign = -1 if fields["question"] in ("independent", "clique") else 1
    value = None
    if chosen is not None and fields["question"] == "matching":
        assert oracles.is_maximal_matching(graph_of(fields), list(map(tuple, chosen)))
        value = len(chosen)
    elif chosen is not None:
        assert validity(fields)(set(chosen))
        value = sum(fields["weights"][v] for v in set(chosen))
    if best is not None:
        exact = Fraction(best, fields["denominator"])
        assert verdict.low is None or verdict.low <= exact
        assert verdict.high is None or exact <= verdict.high
    if verdict.status == "optimal":
        assert value == best is not None
    elif verdict.status == "meets_k":
        assert sign * value <= sign * k
    elif verdict.status == "none":
        assert best is None or (k is not None and sign * best > sign * k)
