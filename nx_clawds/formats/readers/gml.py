"""GML, through NetworkX's reader."""

import re

from nx_clawds.formats.document import Document
from nx_clawds.formats.markup import as_faults, line_of, whole_text
from nx_clawds.formats.parsed import Parsed

SIGNATURE = r"^[ \t]*graph\s*\["


def read(document: Document) -> list[Parsed]:
    """The one graph of the document. Nodes are named by their labels if all differ, else by ids."""
    import networkx as nx

    text = whole_text(document)
    # Without this flag NetworkX refuses an edge that is listed twice.
    flagged = re.sub(r"(?m)^[ \t]*graph\s*\[", r"\g<0> multigraph 1 ", text, count=1)
    # igraph writes Inf and NaN, and NetworkX reads them in capitals.
    flagged = re.sub(r"(?m)^( *(?!label )\w+ -?)(Inf|NaN)$", lambda x: x[1] + x[2].upper(), flagged)
    with as_faults("GML", text):
        G = nx.parse_gml([line.rstrip() or " " for line in flagged.split("\n")], label=None)
    simple = nx.DiGraph(G) if G.is_directed() else nx.Graph(G)
    if simple.number_of_edges() == G.number_of_edges():
        G = simple
    labels = {v: label for v, label in G.nodes(data="label") if isinstance(label, str | int)}
    if len(set(map(str, labels.values()))) == len(G):
        G = nx.relabel_nodes(G, labels)
    elif labels:
        line = line_of(text, r"\blabel\b", 0) or 1
        document.warn(line, "some labels are missing or repeated, so nodes are named by their ids")
    return [Parsed.from_networkx(G)]
