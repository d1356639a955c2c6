"""The table of the formats, each of which is read by one module.

A module has ``read(document)``, which gives the graphs. It may have a ``SIGNATURE``, a pattern that
is searched for in the first lines. It may have ``fit(document, named)``, which judges the whole
text and is told whether the file has one of the extensions. That must not warn, and must give up
early on a long edge list.
"""

from importlib import import_module
from typing import Any


class Format:
    """A format is known by its signature, by its fit, or by an extension that is trusted."""

    def __init__(self, module: str, names: str, title: str, extensions: str, trusted: bool = False):
        self.reader: Any = import_module(module, __name__)
        #: The values of ``format=``. Messages use the first.
        self.names = names.split()
        #: What a message calls such a file.
        self.title = title
        self.extensions = extensions.split()
        #: Whether an extension settles it. People also give the others to plain edge lists.
        self.trusts_extension = trusted


#: Of two formats that fit a file equally well, the first counts.
FORMATS = [
    Format("..graph6", "graph6 sparse6", "graph6", "g6 s6 graph6 sparse6", trusted=True),
    Format(".graphml", "graphml gexf", "GraphML", "graphml gexf", trusted=True),
    Format(".node_link", "json", "JSON", "json cyjs"),
    Format(".dot", "dot", "DOT", "dot gv"),
    Format(".gml", "gml", "GML", "gml", trusted=True),
    Format(".dimacs", "dimacs pace", "DIMACS or PACE", "dimacs col clq gr", trusted=True),
    Format(".pajek", "pajek", "Pajek", "net paj"),
    Format(".konect", "konect", "KONECT", ""),
    Format(".matrix_market", "mtx", "Matrix Market", "mtx mm"),
    Format(".metis", "metis", "METIS", "graph metis mgraph"),
    Format(".tgf", "tgf", "TGF", "tgf"),
    Format(".adjacency_matrix", "matrix", "an adjacency matrix", "mat"),
    Format(".adjacency_list", "adjlist", "an adjacency list", "adjlist adj lst"),
    Format(".sif", "sif", "SIF (source, relation, targets)", "sif"),
    Format(".edge_list", "edgelist csv", "an edge list", "csv tsv edges edgelist"),
]
BY_NAME = {name: format for format in FORMATS for name in format.names}
BY_EXTENSION = {extension: format for format in FORMATS for extension in format.extensions}
