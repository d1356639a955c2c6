"""JSON with a list of nodes and one of edges: as NetworkX and D3 write it, or as Cytoscape does."""

import json
from dataclasses import replace
from typing import Any

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault
from nx_clawds.formats.markup import as_faults, whole_text
from nx_clawds.formats.parsed import Direction, Parsed, edges_of

SIGNATURE = r'\A\s*(?:\{\s*"[^"]*"\s*:|\[\s*[\[{])'


def read(document: Document) -> list[Parsed]:
    """The one graph of the document. Nodes are named by their ids."""
    text = whole_text(document)
    with as_faults("JSON", text):
        data = json.loads(text)
        if not (isinstance(data, dict) and data.keys() & {"elements", "edges", "links"}):
            raise Fault(1, "this JSON is not read: it has no 'edges', 'links' or 'elements'")
        if (elements := data.get("elements")) is None:
            nodes, edges = data["nodes"], data["edges" if "edges" in data else "links"]
        elif isinstance(elements, dict):
            nodes, edges = ([x["data"] for x in elements.get(k, ())] for k in ("nodes", "edges"))
        else:
            items = [x["data"] for x in elements]
            nodes, edges = ([x for x in items if ("source" in x) == flag] for flag in (False, True))
        return [from_records(nodes, edges, data.get("directed"))]


def from_records(nodes: Any, edges: Any, directed: bool | None, multi: bool = True) -> Parsed:
    """The graph of a dictionary for each node and edge. A node's place stands in for its id."""
    import networkx as nx

    ids = [node.get("id", place) for place, node in enumerate(nodes)]
    named = ((None, str(edge["source"]), str(edge["target"])) for edge in edges)
    ends = Parsed.from_ids(((None, str(node)) for node in ids), named).ends
    # Cytoscape's ids are strings, also where the ends of its edges are numbers.
    pairs = ({"source": ids[u], "target": ids[v]} for u, v in edges_of(ends))
    links = [edge | pair for edge, pair in zip(edges, pairs, strict=True)]
    G = nx.node_link_graph({"nodes": nodes, "edges": links}, directed is not False, multi)
    parsed = replace(Parsed.from_networkx(G), original=None)
    return replace(parsed, direction=Direction.UNSTATED) if directed is None else parsed
