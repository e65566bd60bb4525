import networkx as nx
import pytest


@pytest.fixture(scope="session")
def hard():
    """A graph that no search finishes."""
    return nx.gnp_random_graph(400, 0.5, seed=1)
