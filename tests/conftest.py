import igraph
import networkx as nx
import pytest
from hypothesis import HealthCheck, settings

from nx_clawds.engine.portfolio import tuning

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def as_igraph(G):
    return igraph.Graph(n=len(G), edges=list(nx.convert_node_labels_to_integers(G).edges()))


@pytest.fixture(params=[lambda G: G, as_igraph], ids=["networkx", "igraph"])
def convert(request):
    """Turns a NetworkX graph on 0..n-1, in order, into a graph of each library in turn."""
    return request.param


@pytest.fixture
def no_one_word_search(monkeypatch):
    """It would settle a small graph before any method has a turn."""
    monkeypatch.setattr(tuning, "SMALL_STEPS", 0)
