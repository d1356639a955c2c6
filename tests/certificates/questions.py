"""Questions to certify."""

import json

import networkx as nx

from nx_clawds import (
    certify,
    maximum_clique,
    maximum_independent_set,
    minimum_dominating_set,
    minimum_maximal_matching,
    verify_certificate,
)
from tests.seeds import random_weights, some
from tests.streets import random_streets

SOLVERS = minimum_dominating_set, maximum_independent_set, maximum_clique, minimum_maximal_matching


def certified(solver, G, **keywords):
    """The fields of the certificate, and its verdict."""
    text = certify(solver, G, **{"workers": 1, **keywords})
    attributes = {name: keywords.get(name) for name in ("weight", "length")}
    return json.loads(text), verify_certificate(text, G, **attributes)


def random_question(rng, order):
    """A solver, a graph and keywords."""
    solver = rng.choice([*SOLVERS, *SOLVERS[:2]])
    is_domination = solver is minimum_dominating_set
    is_directed = is_domination and rng.random() < 0.2
    G = nx.gnp_random_graph(order, rng.uniform(0.15, 0.5), rng, is_directed)
    keywords = {"k": rng.randrange(order)} if rng.random() < 0.2 else {}
    reach = {"distance": rng.choice([1, 1, 1, 2])}
    if is_domination and rng.random() < 0.3:
        G, distance = random_streets(rng, order, is_directed)
        reach = {"distance": distance, "length": "m"}
    if solver is minimum_maximal_matching:
        return solver, G, keywords
    weights = random_weights(rng, order) if rng.random() < 0.8 else [rng.random() for _ in G]
    nx.set_node_attributes(G, dict(enumerate(weights)), "w")
    keywords["weight"] = "w"
    if rng.random() < 0.3:
        include = some(rng, G, 0.15)
        keywords |= {"include": include, "exclude": some(rng, G.nodes - include, 0.2)}
    if is_domination:
        keywords |= {"kind": rng.choice(["plain", "total"]), "directed": is_directed}
        keywords |= {**reach, "targets": some(rng, G, 0.9)}
    return solver, G, keywords
