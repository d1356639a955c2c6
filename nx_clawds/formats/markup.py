"""GraphML and GML, through NetworkX's readers.

What those would misread in silence is refused first, and their errors get a line.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from xml.parsers import expat

import networkx as nx
from networkx.readwrite.graphml import GraphMLReader

from nx_clawds.core.adapters import AnyGraph
from nx_clawds.formats.faults import Fault, limit_order, limit_size, limit_text, shown, warn
from nx_clawds.formats.source import Line

_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"


def read_graphml(lines: Iterable[Line]) -> list[AnyGraph]:
    """Every graph of the document. Nodes are named by their ids."""
    text = _document(lines)
    start = len(text) - len(text.lstrip())
    # XML allows nothing before its declaration. Blanking it keeps the lines' numbers.
    if declaration := re.match(r"<\?xml\s[^>]*>", text[start : start + 200]):
        text = text.replace(declaration[0], "\n" * declaration[0].count("\n"), 1)
    if not _Outline(text).has_namespace:
        text = re.sub(r"<graphml(?=[\s>])", f'<graphml xmlns="{_NAMESPACE}"', text)
    with _as_faults("GraphML", text):
        graphs = list(GraphMLReader()(string=text))
    if not graphs:
        raise Fault(1, "the document has no GraphML <graph> element")
    return graphs


def read_gml(lines: Iterable[Line], name: str) -> AnyGraph:
    """The one graph of the document. Nodes are named by their labels if all differ, else by ids."""
    text = _document(lines)
    # Without this flag NetworkX refuses an edge that is listed twice.
    flagged = re.sub(r"(?m)^[ \t]*graph\s*\[", r"\g<0> multigraph 1 ", text, count=1)
    with _as_faults("GML", text):
        G = nx.parse_gml([line.rstrip() or " " for line in flagged.split("\n")], label=None)
    limit_order(None, len(G))
    limit_size(None, G.number_of_edges())
    simple = nx.DiGraph(G) if G.is_directed() else nx.Graph(G)
    if simple.number_of_edges() == G.number_of_edges():
        G = simple
    labels = {v: label for v, label in G.nodes(data="label") if isinstance(label, str | int)}
    if len(set(map(str, labels.values()))) == len(G):
        return nx.relabel_nodes(G, labels)
    if labels:
        line = _line_of(text, r"\blabel\b", 0) or 1
        warn(name, line, "some labels are missing or repeated, so nodes are named by their ids")
    return G


def _document(lines: Iterable[Line]) -> str:
    texts, length = [], 0
    for number, text in lines:
        length += len(text) + 1
        limit_text(number, length)
        texts.append(text)
    return "\n".join(texts)


@contextmanager
def _as_faults(kind: str, text: str) -> Iterator[None]:
    """On a damaged document NetworkX's readers raise errors of almost any type."""
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:
        cause, line = str(error), None
        if place := re.search(r" at \((\d+), \d+\)$", cause):
            cause, line = cause[: place.start()], min(int(place[1]), text.count("\n") + 1)
        elif item := re.match(r"(node|edge) #(\d+)", cause):
            line = _line_of(text, rf"\b{item[1]}\s*\[", int(item[2]))
        elif item := re.match(r"node id '?(\w+)'? is duplicated", cause):
            line = _line_of(text, rf"\bid\s+\W?{item[1]}\b", 1)
        if not isinstance(error, nx.NetworkXError):
            cause = f"{type(error).__name__}: {cause}"
        raise Fault(line, f"broken {kind}: {repr(cause[:200])[1:-1]}") from None


def _line_of(text: str, pattern: str, index: int) -> int | None:
    """The line of a pattern's match number ``index``, from 0."""
    match = next(islice(re.finditer(pattern, text), index, None), None)
    return None if match is None else text.count("\n", 0, match.start()) + 1


class _Outline:
    """One pass over a GraphML document that checks its XML, its nodes and its edges."""

    def __init__(self, text: str) -> None:
        self.has_namespace = False
        #: The elements that are open, with their attributes.
        self._open: list[tuple[str, dict[str, str]]] = []
        #: The nodes of the current graph, and the first line on which an edge names each end.
        self._nodes: set[str] = set()
        self._ends: dict[str, int] = {}
        self._size = 0
        self._keys: set[str] = set()
        self._parser = expat.ParserCreate(namespace_separator=" ")
        self._parser.EntityDeclHandler = self._refuse_declaration
        self._parser.AttlistDeclHandler = self._refuse_declaration
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        try:
            self._parser.Parse(text, True)
        except expat.ExpatError as error:
            raise Fault(error.lineno, f"broken XML: {expat.ErrorString(error.code)}") from None
        except UnicodeError:
            raise Fault(None, "broken XML: the text is not valid Unicode") from None

    def _fault(self, cause: str) -> Fault:
        return Fault(self._parser.CurrentLineNumber, cause)

    def _refuse_declaration(self, *_: object) -> None:
        raise self._fault("XML entities and attribute lists are refused: they can grow unboundedly")

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        if not self._open:
            self.has_namespace = " " in tag
            if tag not in ("graphml", f"{_NAMESPACE} graphml"):
                raise self._fault(f"this XML is not GraphML: its root is {shown(tag)}")
        tag = tag.removeprefix(_NAMESPACE + " ")
        parent, about_parent = self._open[-1] if self._open else ("", {})
        self._open.append((tag, attributes))
        if tag == "hyperedge":
            raise self._fault("hyperedges are not read")
        if tag == "graph" and parent != "graphml":
            if about_parent.get("yfiles.foldertype") != "group":
                raise self._fault("a <graph> must lie directly inside <graphml>")
        elif tag in ("node", "edge") and parent != "graph":
            raise self._fault(f"<{tag}> must lie directly inside <graph>")
        elif tag == "node":
            self._add_node(self._required(attributes, "id"))
        elif tag == "edge":
            self._add_edge(attributes, about_parent.get("edgedefault") == "directed")
        elif tag == "key":
            self._keys.add(self._required(attributes, "id"))
        elif tag == "data" and self._required(attributes, "key") not in self._keys:
            raise self._fault(f"the key {shown(attributes['key'])} is not declared")

    def _required(self, attributes: dict[str, str], key: str) -> str:
        if key not in attributes:
            raise self._fault(f"<{self._open[-1][0]}> has no {key}")
        return attributes[key]

    def _add_node(self, node: str) -> None:
        if node in self._nodes:
            raise self._fault(f"two nodes have the id {shown(node)}")
        self._nodes.add(node)
        limit_order(self._parser.CurrentLineNumber, len(self._nodes))

    def _add_edge(self, attributes: dict[str, str], directed: bool) -> None:
        line = self._parser.CurrentLineNumber
        if attributes.get("directed") == ("false" if directed else "true"):
            raise self._fault("the graph mixes directed and undirected edges")
        for key in ("source", "target"):
            self._ends.setdefault(self._required(attributes, key), line)
        self._size += 1
        limit_size(line, self._size)

    def _end(self, _: str) -> None:
        self._open.pop()
        if len(self._open) == 1:
            for end, line in self._ends.items():
                if end not in self._nodes:
                    raise Fault(line, f"an edge ends at {shown(end)}, which is no node's id")
            self._nodes, self._ends, self._size = set(), {}, 0
