"""Short ways to read a file that is given as its content."""

import io

import networkx as nx
import pytest

from nx_clawds import read_graphs


def read(content, *args, **options):
    data = content.encode() if isinstance(content, str) else content
    return list(read_graphs(io.BytesIO(data), *args, **options))


def pairs(edges):
    return {frozenset(edge) for edge in edges}


def edges(content, *args, **options):
    (G,) = read(content, *args, **options)
    return pairs(G.edges())


def fault(content, *args, **options):
    """The error that reading raises."""
    with pytest.raises(ValueError) as caught:
        read(content, *args, **options)
    assert isinstance(caught.value, nx.NetworkXError)
    return caught.value
