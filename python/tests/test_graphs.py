import networkx as nx
import numpy as np
import pytest
import scipy.sparse

import tinct

CYCLE = nx.cycle_graph(5)
MATRIX = nx.to_numpy_array(CYCLE)


@pytest.mark.parametrize(
    "source",
    [
        CYCLE,
        nx.DiGraph(list(CYCLE.edges)),
        nx.MultiGraph(2 * list(CYCLE.edges)),
        list(CYCLE.edges),
        CYCLE.edges,
        {frozenset(edge) for edge in CYCLE.edges},
        nx.to_dict_of_lists(CYCLE),
        MATRIX,
        MATRIX.astype(bool),
        np.triu(MATRIX) + np.eye(5),
        scipy.sparse.csr_matrix(MATRIX),
        scipy.sparse.coo_array(MATRIX),
        scipy.sparse.dok_array(MATRIX),
        tinct.Graph(CYCLE),
    ],
    ids=lambda source: type(source).__name__,
)
def test_every_form_of_a_graph_is_the_same_graph(source):
    result = tinct.color(source)
    assert (result.lower_bound, result.upper_bound, result.optimal) == (3, 3, True)
    assert set(result.coloring) == set(CYCLE)
    assert all(result.coloring[u] != result.coloring[v] for u, v in CYCLE.edges)


def test_nodes_come_back_as_the_same_objects():
    nodes = [("a", 1), 1.0, "1.0", "1", frozenset({2}), None, object(), b"x", "\n\ud800", float("nan")]
    result = tinct.color(((u, v) for i, u in enumerate(nodes) for v in nodes[:i]), weights=[1] * 10, capacity=3)
    assert result.upper_bound == len(nodes)
    assert {id(node) for node in result.coloring} == {id(node) for node in nodes}


def test_a_stored_zero_is_no_edge():
    matrix = scipy.sparse.coo_matrix(([0.0, 2.5], ([0, 1], [1, 2])), shape=(3, 3))
    assert tinct.max_clique(matrix, [5, 1, 1]).vertices == [0]


def test_nodes_without_edges_are_colored():
    assert tinct.color([]).coloring == {}
    assert tinct.color(nx.empty_graph(2)).coloring == {0: 0, 1: 0}
    assert list(tinct.color(tinct.Graph([("b", "c")], nodes="abc")).coloring) == ["a", "b", "c"]
    assert tinct.Graph([(1, 0)], nodes=np.array([2, 1, 0])).nodes == [2, 1, 0]


def test_edges_on_0_to_n_take_their_weights_by_number():
    assert tinct.Pricer([(2, 1), (1, 0), (0, 2)]).maximum([5, 1, 1]).vertices == [0]


def test_a_loop_is_ignored_with_a_warning():
    with pytest.warns(tinct.TinctWarning, match="'a'"):
        assert tinct.color([("a", "a"), ("a", "b")]).upper_bound == 2


@pytest.mark.parametrize(
    "source, cause",
    [
        ("graph.col", "not str"),
        (["ab", "bc"], "'ab'"),
        ([[0, 1, 1], [1, 0, 1], [1, 1, 0]], "pair"),
        (np.zeros((3, 2)), "square"),
        ([([1], 2)], "hashable"),
        ({"a": "bc"}, "collection"),
    ],
)
def test_what_is_no_graph_is_refused(source, cause):
    with pytest.raises(tinct.InputError, match=cause):
        tinct.color(source)
