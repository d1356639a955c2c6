"""GraphML, through NetworkX's reader. What that would misread in silence is refused first."""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import NO_ENTITIES, Fault, shown
from nx_clawds.formats.markup import as_faults, whole_text
from nx_clawds.formats.parsed import Parsed

SIGNATURE = r"\A\s*<(?:\?xml|!--|!DOCTYPE|graphml)"
_NAMESPACE = "{http://graphml.graphdrawing.org/xmlns}"
#: The element in which each of these must lie.
_PARENTS = {"graph": "graphml", "node": "graph", "edge": "graph"}


def read(document: Document) -> list[Parsed]:
    """Every graph of the document. Nodes are named by their ids."""
    from networkx.readwrite.graphml import GraphMLReader

    text = whole_text(document)
    root, lines = _tree(text)
    if _name(root) != "graphml":
        raise Fault(lines[root], f"this XML is not GraphML: its root is {shown(_name(root))}")
    _check_elements(root, lines)
    graphs = root.findall(_NAMESPACE + "graph")
    if not graphs:
        raise Fault(1, "the document has no GraphML <graph> element")
    for graph in graphs:
        _check_graph(graph, lines)
    with as_faults("GraphML", text):
        reader = GraphMLReader()
        keys = reader.find_graphml_keys(root)
        found = [reader.make_graph(graph, *keys) for graph in graphs]
    return [Parsed.from_networkx(G, has_defaults=True) for G in found]


def _tree(text: str) -> tuple[Element, dict[Element, int]]:
    """The root, and the line of each element. One without a namespace gets GraphML's."""
    builder, parser, lines = TreeBuilder(), expat.ParserCreate(namespace_separator="}"), {}

    def start(tag: str, attributes: dict[str, str]) -> None:
        lines[builder.start(_qualified(tag), attributes)] = parser.CurrentLineNumber

    def refuse(*_: object) -> None:
        raise Fault(parser.CurrentLineNumber, NO_ENTITIES)

    parser.EntityDeclHandler = parser.AttlistDeclHandler = parser.SkippedEntityHandler = refuse
    parser.StartElementHandler, parser.CharacterDataHandler = start, builder.data
    parser.EndElementHandler = lambda tag: builder.end(_qualified(tag))
    # XML allows nothing before its declaration. Blanking it keeps the lines' numbers.
    text = re.sub(r"\A\s*<\?xml\s[^>]*>", lambda found: "\n" * found[0].count("\n"), text, count=1)
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        raise Fault(error.lineno, f"broken XML: {expat.ErrorString(error.code)}") from None
    except UnicodeError:
        raise Fault(None, "broken XML: the text is not valid Unicode") from None
    return builder.close(), lines


@lru_cache(maxsize=100)
def _qualified(tag: str) -> str:
    return "{" + tag if "}" in tag else _NAMESPACE + tag


def _name(element: Element) -> str:
    return element.tag.removeprefix(_NAMESPACE)


def _check_elements(root: Element, lines: dict[Element, int]) -> None:
    keys = {key.get("id") for key in root.iter(_NAMESPACE + "key")}
    for parent, child in ((outer, inner) for outer in root.iter() for inner in outer):
        name = _name(child)
        is_group = name == "graph" and parent.get("yfiles.foldertype") == "group"
        if name in _PARENTS and _name(parent) != _PARENTS[name] and not is_group:
            raise Fault(lines[child], f"<{name}> must lie directly inside <{_PARENTS[name]}>")
        if name == "hyperedge":
            raise Fault(lines[child], "hyperedges are not read")
        if name == "data" and child.get("key") not in keys:
            raise Fault(lines[child], f"the key {shown(child.get('key', ''))} is not declared")


def _check_graph(graph: Element, lines: dict[Element, int]) -> None:
    nodes = ((lines[node], node.get("id")) for node in graph.iter(_NAMESPACE + "node"))
    edges = list(graph.iter(_NAMESPACE + "edge"))
    Parsed.from_ids(nodes, ((lines[e], e.get("source"), e.get("target")) for e in edges))
    other = "false" if graph.get("edgedefault") == "directed" else "true"
    for edge in edges:
        if edge.get("directed") == other:
            raise Fault(lines[edge], "the graph mixes directed and undirected edges")
