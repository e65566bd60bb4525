import itertools
import random
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import tinct

GROETZSCH = nx.relabel_nodes(nx.mycielski_graph(4), lambda v: ("v", v))


def partitions(graph, nodes):
    if not nodes:
        yield []
        return
    for rest in partitions(graph, nodes[1:]):
        yield [[nodes[0]], *rest]
        for i, members in enumerate(rest):
            if not any(graph.has_edge(nodes[0], other) for other in members):
                yield [*rest[:i], [nodes[0], *members], *rest[i + 1:]]


def test_the_decision():
    assert tinct.decide(GROETZSCH, np.int64(4)).colorable is True
    refuted = tinct.decide(GROETZSCH, 3)
    assert (refuted.status, refuted.colorable, refuted.coloring) == ("not-colorable", False, None)
    assert not refuted and not refuted.optimal


def test_a_time_limit_leaves_true_bounds(hard):
    result = tinct.color(hard, time_limit=0.1)
    assert (result.status, result.optimal) == ("feasible", False)
    assert result.lower_bound < result.upper_bound == len(result.classes)
    assert all(result.coloring[u] != result.coloring[v] for u, v in hard.edges)
    assert tinct.decide(hard, 30, time_limit=0).colorable is None


def test_the_fractional_bound():
    bound = tinct.fractional_bound(GROETZSCH)
    assert (bound.certified, bound.lower_bound, bound.optimal) == (Fraction(29, 10), 3, True)
    assert bound.value == pytest.approx(2.9)


def test_parameters_reach_the_search():
    assert tinct.parameters()["tree.order"].default in tinct.parameters()["tree.order"].choices
    options = {"preset": "textbook", "parameters": {"tree.order": "depth-first"}, "threads": 1, "stats": True}
    result = tinct.color(nx.mycielski_graph(5), node_limit=2, **options)
    assert (result.status, result.nodes) == ("feasible", 2)
    assert result.statistics["rootBound"] == pytest.approx(3.2448, abs=1e-3)
    assert tinct.fractional_bound(GROETZSCH, **options).statistics["rounds"] > 1
    with pytest.raises(tinct.InputError, match="did you mean tree.order"):
        tinct.Pricer(GROETZSCH, parameters={"tree.odrer": 1})


def test_progress_ends_at_the_result():
    lines = []
    tinct.color(GROETZSCH, progress=lines.append)
    assert (lines[-1].lower_bound, lines[-1].upper_bound) == (4, 4)


def test_an_explanation_leaves_out_what_does_not_matter():
    graph = nx.compose(GROETZSCH, nx.path_graph([("v", 0), "x", "y"]))
    why = tinct.color(graph, explain=True, time_limit=60).explanation
    assert (set(why.vertices), why.colors, why.clique, why.minimal) == (set(GROETZSCH), 4, False, True)


def test_a_certificate_holds_for_its_graph_alone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert tinct.color(GROETZSCH, certificate="grötzsch.cert").certified_bound == 4
    assert tinct.verify(GROETZSCH, tmp_path / "grötzsch.cert") == tinct.Verification("valid", 4, 4, 4, None)
    assert not tinct.verify(nx.path_graph(11), "grötzsch.cert")
    with pytest.raises(tinct.InputError, match="certificate"):
        tinct.color(GROETZSCH, certificate=tmp_path / "missing" / "folder")


def test_lists():
    path = nx.path_graph("abc")
    assert tinct.color(path, lists={"a": [0], "b": {0, 4}, "c": 2}).coloring == {"a": 0, "b": 4, "c": 2}
    clash = tinct.color(path, lists={"a": [1], "b": [1]})
    assert (clash.status, clash.contradiction) == ("infeasible", ["a", "b"])


def test_lists_and_a_capacity_go_with_any_problem():
    seats = {"a": 0.5, "b": 0.75, "c": 0.5}
    options = {"weights": seats, "capacity": 1, "lists": {"b": [0], "c": [0, 3]}}
    assert tinct.color(nx.empty_graph("abc"), **options).coloring["c"] == 3
    result = tinct.color(nx.empty_graph("abc"), problem="max-coloring", **options)
    assert (result.classes, result.upper_bound, result.optimal) == ({0: ["b"], 3: ["a", "c"]}, 1.25, True)


def test_multicoloring_and_equitable_coloring():
    cycle = nx.cycle_graph(5)
    nx.set_node_attributes(cycle, 2, "demand")
    result = tinct.color(cycle, problem="multicoloring", weights="demand")
    assert (result.upper_bound, result.optimal) == (5, True)
    assert all(len({*result.coloring[u], *result.coloring[v]}) == 4 for u, v in cycle.edges)
    assert tinct.color(nx.star_graph(6), problem="equitable").upper_bound == 4
    assert tinct.decide(nx.star_graph(6), 3, problem="equitable").status == "not-colorable"


def test_the_floats_of_a_variant_count_as_they_print():
    assert tinct.color(nx.empty_graph(2), weights=[0.1, 0.2], capacity=0.3).upper_bound == 1
    result = tinct.color(nx.path_graph(2), problem="max-coloring", weights=[0.1, 0.2])
    assert (result.lower_bound, result.upper_bound, result.optimal) == (0.3, 0.3, True)


@pytest.mark.parametrize("seed, noise", list(itertools.product(range(8), [0, Fraction(1, 10**30)])))
def test_the_bounds_of_weighted_variants_enclose_the_optimum(seed, noise):
    draw = random.Random(seed)
    graph = nx.gnp_random_graph(6, 0.3, seed=seed)
    weights = [Fraction(draw.randint(1, 4), 4) + noise * draw.randint(-1, 1) for _ in graph]
    capacity = Fraction(5, 4)
    splits = list(partitions(graph, list(graph)))

    def cost(classes):
        return sum(max(weights[v] for v in members) for members in classes)

    def fits(classes):
        return all(sum(weights[v] for v in members) <= capacity for members in classes)

    costly = tinct.color(graph, problem="max-coloring", weights=weights)
    assert costly.lower_bound <= min(map(cost, splits)) <= costly.upper_bound == cost(costly.classes.values())
    packed = tinct.color(graph, weights=weights, capacity=capacity)
    assert packed.lower_bound <= min(map(len, filter(fits, splits))) <= packed.upper_bound == len(packed.classes)
    assert fits(packed.classes.values())
    both = tinct.color(graph, problem="max-coloring", weights=weights, capacity=capacity)
    assert both.lower_bound <= min(map(cost, filter(fits, splits))) <= both.upper_bound == cost(both.classes.values())
    assert fits(both.classes.values())
    assert noise or (costly.optimal and packed.optimal and both.optimal)


@pytest.mark.parametrize(
    "options, cause",
    [
        ({"colors": -1}, "colors"),
        ({"threads": 0}, "threads"),
        ({"threads": object()}, "option"),
        ({"time_limit": -1}, "seconds"),
        ({"method": "magic"}, "branch-and-price"),
        ({"weights": [1, 1]}, "'weights' has no meaning"),
        ({"problem": "max-coloring"}, "'weights' is missing"),
        ({"problem": "max-coloring", "weights": [1, -1]}, "negative"),
        ({"problem": "multicoloring", "weights": [1, 1.5]}, "whole"),
        ({"lists": {"a": []}}, "'a' is empty"),
        ({"lists": {"z": [0]}}, "'z' is not a node"),
        ({"initial": {"a": "red", "b": "red"}}, "'a' and 'b'"),
    ],
)
def test_a_bad_option_is_an_exception_with_the_cause(options, cause):
    with pytest.raises(ValueError, match=cause):
        tinct.color([("a", "b")], **options)
