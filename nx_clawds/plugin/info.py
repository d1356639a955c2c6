"""What NetworkX reads about the backend while it is being imported. This must stay cheap."""

from typing import Any

from nx_clawds.plugin.attach import attach

_RETURNS = {
    "connected_dominating_set": "a minimum connected dominating set",
    "dominating_set": "a minimum dominating set, among those that hold `start_with` if given",
    "large_clique_size": "the size of a maximum clique",
    "max_clique": "a maximum clique",
    "max_weight_clique": "a clique of maximum weight",
    "max_weight_matching": "a matching of maximum weight, with no rounding of floats",
    "maximum_independent_set": "a maximum independent set",
    "min_edge_dominating_set": "a minimum edge dominating set, which is also a matching",
    "min_maximal_matching": "a minimum maximal matching",
    "min_weight_matching": "a lightest maximum matching, with no rounding of floats",
    "min_weighted_dominating_set": "a dominating set of minimum weight",
    "min_weighted_vertex_cover": "a vertex cover of minimum weight",
}

_BAD_WEIGHTS = "\nWeights that are negative, not finite or over 2**53 in total are declined."
_HARD = "\nIt is proven, so a hard graph can take long."
_MATCHING = (
    "\nIt is proven by a dual solution. Of several optima it may be another than NetworkX's."
    "\nWeights other than finite integers and floats, or of too wide a range, are declined."
)
_NOTES = {
    "connected_dominating_set": _HARD
    + "\nWithout `time_limit`, a graph far out of reach is declined.",
    "dominating_set": _HARD + "\nA directed graph is declined.",
    "max_weight_clique": _HARD + _BAD_WEIGHTS,
    "max_weight_matching": _MATCHING,
    "min_weight_matching": _MATCHING,
    "min_weighted_dominating_set": _HARD + _BAD_WEIGHTS,
    "min_weighted_vertex_cover": _HARD + _BAD_WEIGHTS,
}

_TIME_LIMIT = {
    "time_limit : float, optional": (
        "Seconds after which nx_clawds.TimeLimitExceeded is raised, with the best set and bound."
    )
}


def get_info() -> dict[str, Any]:
    """The entry point ``networkx.backend_info``. It also attaches ``nx.algorithms.clawfree``."""
    attach()
    return {
        "backend_name": "clawds",
        "project": "nx-clawds",
        "package": "nx_clawds",
        "short_summary": "Proven optima for domination, cliques, independent sets, matchings.",
        "functions": {
            name: {
                "additional_docs": f"Returns {what}.{_NOTES.get(name, _HARD)}",
                "additional_parameters": _TIME_LIMIT,
            }
            for name, what in _RETURNS.items()
        },
    }
