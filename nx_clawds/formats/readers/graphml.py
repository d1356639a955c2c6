"""GraphML and GEXF, through NetworkX. What that would misread in silence is refused first."""

import re
from functools import lru_cache
from xml.etree.ElementTree import Element, SubElement, TreeBuilder
from xml.parsers import expat

from nx_clawds.formats.document import Document
from nx_clawds.formats.faults import NO_ENTITIES, Fault, shown
from nx_clawds.formats.markup import as_faults, whole_text
from nx_clawds.formats.parsed import Parsed

SIGNATURE = r"\A\s*<(?:\?xml|!--|!DOCTYPE|graphml|gexf)"
_NAMESPACE = "{http://graphml.graphdrawing.org/xmlns}"
_EDGE = _NAMESPACE + "edge"
#: By the root, the element in which each of these must lie.
_PARENTS = {
    "graphml": {"graph": "graphml", "node": "graph", "edge": "graph"},
    "gexf": {"graph": "gexf", "node": "nodes", "edge": "edges"},
}
#: What an edge may call itself, and whether that makes it an arc.
_WAYS = {"true": True, "false": False, "directed": True, "undirected": False, "mutual": False}


def read(document: Document) -> list[Parsed]:
    """Every graph of the document. Nodes are named by their ids."""
    from networkx.readwrite import gexf, graphml

    text = whole_text(document)
    root, lines = _tree(text)
    if _name(root) not in _PARENTS:
        raise Fault(lines[root], f"this is not GraphML or GEXF: its root is {shown(_name(root))}")
    _check_elements(root, lines)
    is_gexf = _name(root) == "gexf"
    document.title = "GEXF" if is_gexf else "GraphML"
    if not (graphs := root.findall(_NAMESPACE + "graph")):
        raise Fault(1, f"the document has no {document.title} <graph> element")
    for graph in graphs:
        nodes = ((lines[node], node.get("id")) for node in graph.iter(_NAMESPACE + "node"))
        edges = ((lines[e], e.get("source"), e.get("target")) for e in graph.iter(_EDGE))
        Parsed.from_ids(nodes, edges)
        _unmix(graph, *(("defaultedgetype", "type") if is_gexf else ("edgedefault", "directed")))
    with as_faults(document.title, text):
        reader = gexf.GEXFReader() if is_gexf else graphml.GraphMLReader()
        reader.NS_GEXF = _NAMESPACE.strip("{}")
        keys = () if is_gexf else reader.find_graphml_keys(root)
        found = [reader.make_graph(graph, *keys) for graph in graphs]
    return [Parsed.from_networkx(G, has_defaults=True) for G in found]


def _tree(text: str) -> tuple[Element, dict[Element, int]]:
    """The root, and the line of each element. GEXF's namespace, or none, becomes GraphML's."""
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
    tag = re.sub(r"^https?://(?:www\.)?gexf\.net/[^/]*\}", "", tag)
    return "{" + tag if "}" in tag else _NAMESPACE + tag


def _name(element: Element) -> str:
    return element.tag.removeprefix(_NAMESPACE)


def _check_elements(root: Element, lines: dict[Element, int]) -> None:
    parents = _PARENTS[_name(root)]
    keys = {key.get("id") for key in root.iter(_NAMESPACE + "key")}
    for parent, child in ((outer, inner) for outer in root.iter() for inner in outer):
        name = _name(child)
        is_group = name == "graph" and parent.get("yfiles.foldertype") == "group"
        if name in parents and _name(parent) != parents[name] and not is_group:
            raise Fault(lines[child], f"<{name}> must lie directly inside <{parents[name]}>")
        if name == "hyperedge":
            raise Fault(lines[child], "hyperedges are not read")
        if name == "data" and child.get("key") not in keys:
            raise Fault(lines[child], f"the key {shown(child.get('key', ''))} is not declared")


def _unmix(graph: Element, for_all: str, for_one: str) -> None:
    """NetworkX takes no edges beside arcs, so each of those becomes an arc each way."""
    default = graph.get(for_all) == "directed"
    edges = [(parent, edge) for parent in graph.iter() for edge in parent.findall(_EDGE)]
    are_arcs = [_WAYS.get(edge.attrib.pop(for_one, ""), default) for _, edge in edges]
    if any(are_arcs):
        graph.set(for_all, "directed")
    for (parent, edge), is_arc in zip(edges, are_arcs, strict=True):
        if not is_arc and graph.get(for_all) == "directed":
            ends = {"source": edge.attrib["target"], "target": edge.attrib["source"]}
            SubElement(parent, _EDGE, edge.attrib | ends).extend(edge)
