"""Graphviz's DOT, which pydot parses. NetworkX's converter drops what subgraphs hold."""

import re
from itertools import accumulate, chain, product
from typing import Any

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, library, limit
from nx_clawds.formats.markup import as_faults, whole_text
from nx_clawds.formats.parsed import Parsed
from nx_clawds.formats.readers.node_link import from_records

_START = r"(?i:[ \t]*(?:/\*.*\*/\s*)?(?:strict\s+)?(?:di)?graph\b[^{\n,;]*\s*\{)"
SIGNATURE = rf"^{_START}(?!['}}])|\A{_START}\}}\s*\Z"  # but not the edge "graph theory {}"
_QUOTED = r'"((?:[^"\\]|\\.)*+)"'
#: pydot's time doubles with each level of braces.
_MOST_LEVELS = 8


def read(document: Document) -> list[Parsed]:
    """Every graph of the document. Nodes are named by their ids, and attributes are strings."""
    text, parser = whole_text(document), library("pydot.dot_parser", "DOT").graphparser
    braces = re.findall("[{}]", re.sub(rf"(?s){_QUOTED}|/\*.*?(?:\*/|$)|(?://|#)[^\n]*", "", text))
    if _MOST_LEVELS + 1 in accumulate(1 if brace == "{" else -1 for brace in braces):
        raise Fault(None, f"the braces are nested past the limit of {_MOST_LEVELS} levels")
    # pydot takes these attributes for its own arguments unless they are quoted. igraph has "name".
    text = re.sub(rf"(?s){_QUOTED}|\b(name|src|dst|obj_dict)(?=\s*=)", r'"\1\2"', text)
    with as_faults("DOT", text):
        return [_Walk(dot.obj_dict).parsed for dot in parser.parse_string(text, parse_all=True)]


def _unquoted(text: str | None) -> str | None:
    return text and re.sub(rf"(?s)\A{_QUOTED}\Z", lambda x: x[1].replace('\\"', '"'), text)


class _Walk:
    """Goes through the statements of one graph in the file's order."""

    def __init__(self, top: Any) -> None:
        self._nodes: dict[Any, dict[str, Any]] = {}
        self._edges: list[dict[str, Any]] = []
        #: The nodes of each named subgraph, which later statements may add to.
        self._named: dict[str, dict[Any, None]] = {}
        self._members(top, {"node": {}, "edge": {}, "graph": {}})
        nodes = [data | {"id": node} for node, data in self._nodes.items()]
        self.parsed = from_records(nodes, self._edges, top["type"] == "digraph", not top["strict"])

    def _members(self, part: Any, defaults: dict[str, Any], data: Any = ()) -> dict[Any, None]:
        """Take a node, which may have a port, or a subgraph. Returns its nodes."""
        if isinstance(part, str):
            node = _unquoted(re.split(rf"(?s)\A({_QUOTED}|<.*>|[^:]*)", part)[1])
            self._nodes.setdefault(node, dict(defaults["node"])).update(data)
            return {node: None}
        members = self._named.setdefault(part["name"], {}) if part["name"] else {}
        lists = (items for kind in ("nodes", "edges", "subgraphs") for items in part[kind].values())
        for item in sorted(chain(*lists), key=lambda item: item["sequence"]):
            data = {_unquoted(key): _unquoted(value) for key, value in item["attributes"].items()}
            if item["type"] == "edge":
                tails, heads = (self._members(end, defaults) for end in item["points"])
                limit(None, size=len(self._edges) + len(tails) * len(heads))
                for u, v in product(tails, heads):
                    self._edges.append(defaults["edge"] | data | {"source": u, "target": v})
                members.update(tails | heads)
            elif item["type"] == "node" and item["name"] in defaults:
                defaults = defaults | {item["name"]: defaults[item["name"]] | data}
            else:
                inner = item["name"] if item["type"] == "node" else item
                members.update(self._members(inner, defaults, data))
        return members
