"""GraphML, through NetworkX's reader. What that would misread in silence is refused first."""

import re
from xml.parsers import expat

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import Fault, limit_order, limit_size, shown
from nx_clawds.formats.markup import as_faults, whole_text
from nx_clawds.formats.parsed import Parsed

SIGNATURE = r"\A\s*<(?:\?xml|!--|!DOCTYPE|graphml)"
_NAMESPACE = "http://graphml.graphdrawing.org/xmlns"


def read(document: Document) -> list[Parsed]:
    """Every graph of the document. Nodes are named by their ids."""
    from networkx.readwrite.graphml import GraphMLReader

    text = whole_text(document)
    start = len(text) - len(text.lstrip())
    # XML allows nothing before its declaration. Blanking it keeps the lines' numbers.
    if declaration := re.match(r"<\?xml\s[^>]*>", text[start : start + 200]):
        text = text.replace(declaration[0], "\n" * declaration[0].count("\n"), 1)
    if not _Outline(text).has_namespace:
        text = re.sub(r"<graphml(?=[\s>])", f'<graphml xmlns="{_NAMESPACE}"', text)
    with as_faults("GraphML", text):
        graphs = list(GraphMLReader()(string=text))
    if not graphs:
        raise Fault(1, "the document has no GraphML <graph> element")
    return list(map(_with_defaults, map(Parsed.from_networkx, graphs)))


def _with_defaults(parsed: Parsed) -> Parsed:
    """A key's ``<default>`` is the value of each node that has none."""
    defaults = parsed.original.graph.get("node_default")
    for name, default in defaults.items() if isinstance(defaults, dict) else ():
        values = parsed.attributes.get(name, [None] * len(parsed.labels))
        parsed.attributes[name] = [default if value is None else value for value in values]
    return parsed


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
