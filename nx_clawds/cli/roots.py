"""``clawds check --root``: whether a graph is a line graph, and of what."""

import json
from typing import TYPE_CHECKING

from nx_clawds.cli.results import Result, spell_label
from nx_clawds.core.budget import Budget, OutOfTime

if TYPE_CHECKING:
    from nx_clawds.core.adapters import Frozen


class _Root(Result):
    """Its members are triples: a node, and the two ends of its edge of the root."""

    def as_json(self) -> str:
        no_set = Result(self.status, self.summary).as_json()
        return json.dumps(json.loads(no_set) | {"root": self.members})

    def as_text(self, encoding: str) -> str:
        edges = (f"{spell_label(node, encoding)}=({u}, {v})" for node, u, v in self.members or ())
        return f"{self.summary}: {' '.join(edges)}" if self.members else self.summary


def look_for_root(G: "Frozen", multigraph: bool, time_limit: float) -> Result:
    """The root of one graph, with its nodes in the file's order."""
    from nx_clawds.structure.roots import find_root

    noun = "multigraph" if multigraph else "graph"
    try:
        root = find_root(G.graph, multigraph, Budget(time_limit))
    except OutOfTime:
        return _Root("time_limit", "TIME LIMIT, no root was found so far")
    if root is None:
        return _Root(
            "none", f"NO, not the line graph of a {noun if multigraph else 'simple graph'}"
        )
    members = [[node, *ends] for node, ends in zip(G.labels, root.edges, strict=True)]
    return _Root("line_graph", f"line graph of a {noun} with {root.order} nodes", members)
