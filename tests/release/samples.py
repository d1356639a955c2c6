"""One of each error and result that the last release can pickle, each from a real call."""

import io

import igraph
import networkx as nx

import nx_clawds


def raised(function, *arguments, **keywords):
    try:
        function(*arguments, **keywords)
    except nx.NetworkXException as error:
        return error
    raise AssertionError(f"{function.__name__} raised nothing")


def samples():
    hard = nx.gnp_random_graph(80, 0.1, seed=1)
    net = nx.Graph(["ab", "bc", "ca", "ax", "by", "cz", "zu", "uv"])
    path, numbered = nx.path_graph("abcde"), igraph.Graph([(0, 1), (1, 2), (2, 3), (3, 4)])
    halves = nx.gnp_random_graph(80, 0.3, seed=1)
    nx.set_node_attributes(halves, 0.5, "w")
    no_set_yet = {"kind": "clique", "weight": "w", "time_limit": 0}
    return {
        "ClawFoundError": raised(nx_clawds.claw_free_dominating_set, nx.star_graph("hxyz")),
        "TimeLimitExceeded": raised(nx_clawds.minimum_dominating_set, hard, time_limit=0),
        "GraphFileError": raised(list, nx_clawds.read_graphs(io.BytesIO(b"Bw\nB!\n"), "graph6")),
        "NodeNotFound": raised(nx_clawds.make_independent, nx.path_graph(2), {7}),
        "Packs": nx_clawds.claw_free_packs(net),
        "SurveyRow": next(nx_clawds.survey([nx.petersen_graph()])),
        "TimeLimitExceeded-weights": raised(nx_clawds.minimum_dominating_set, halves, **no_set_yet),
        "ColourfulReduction": nx_clawds.red_blue_to_colourful(path, "bd", 2),
        "Reduction": nx_clawds.colourful_to_four_claw_free(path, {"b": "x", "d": "y"}, 2),
        "Reduction-both": nx_clawds.red_blue_to_four_claw_free(path, "bd", 2),
        "Reduction-igraph": nx_clawds.red_blue_to_four_claw_free(numbered, [1, 3], 2),
    }


#: The public attributes of each class. A sample is named after its class, and maybe a variant.
ATTRIBUTES = {
    "ClawFoundError": ["center", "leaves"],
    "TimeLimitExceeded": ["best", "bound"],
    "GraphFileError": ["file", "line", "cause"],
    "NodeNotFound": ["args"],
    "Packs": ["independent_set", "one_packs", "two_packs", "clusters"],
    "SurveyRow": [
        *("graph6", "order", "size", "claw_free"),
        *("domination", "independence", "clique", "proven"),
    ],
    "ColourfulReduction": ["graph", "k", "colours"],
    "Reduction": ["graph", "k"],
}
#: A solution of each reduction, which its pickle must still lift.
SOLUTIONS = {
    "ColourfulReduction": {"b", 1},
    "Reduction": {"b", "d"},
    "Reduction-both": {"b", 1},
    "Reduction-igraph": {1, 6},
}


def values(name, sample):
    """The public attributes, in a form that JSON can hold and that no order of a set changes."""
    found = {key: _plain(getattr(sample, key)) for key in ATTRIBUTES[name.partition("-")[0]]}
    return found | ({"lift": _plain(sample.lift(SOLUTIONS[name]))} if name in SOLUTIONS else {})


def _plain(value):
    if isinstance(value, igraph.Graph):
        return {"igraph": [value.vcount(), _plain({*map(frozenset, value.get_edgelist())})]}
    if isinstance(value, nx.Graph):
        return {"networkx": [list(value), _plain({*map(frozenset, value.edges)})]}
    if isinstance(value, dict):
        return {"dict": sorted(map(_plain, value.items()), key=repr)}
    if isinstance(value, set | frozenset):
        return {type(value).__name__: sorted(map(_plain, value), key=repr)}
    return list(map(_plain, value)) if isinstance(value, tuple) else value
