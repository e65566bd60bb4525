import pickle
import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

import tinct

WEIGHTS = {
    "small": lambda draw: draw.randint(-2, 6),
    "huge": lambda draw: draw.choice([10**30, 0, -(10**40)]) + draw.randint(0, 9),
    "fractions": lambda draw: Fraction(draw.randint(-50, 999), draw.randint(500, 999)),
    "near ties": lambda draw: Fraction(1, 3) + Fraction(draw.randint(-3, 3), 10**40),
    "decimals": lambda draw: Decimal(draw.randint(0, 6)) / 10,
    "floats": lambda draw: draw.uniform(-0.1, 0.6),
    "float ties": lambda draw: draw.choice([0.1, 0.25, 1 / 3, 0.5, 1e-30, -1e-30, 0.0]),
    "wide floats": lambda draw: draw.choice([1e308, 1e-300, 5e-324, -1e308, 1.0]),
}


def allowed_sets(graph, join, separate):
    sets = [[], *nx.enumerate_all_cliques(nx.complement(graph))]
    return [
        sorted(members)
        for members in sets
        if all((u in members) == (v in members) for u, v in join)
        and not any(u in members and v in members for u, v in separate)
    ]


@pytest.mark.parametrize("kind", WEIGHTS)
def test_the_pricer_agrees_with_brute_force_in_exact_arithmetic(kind):
    for seed in range(40):
        draw = random.Random(seed)
        graph = nx.gnp_random_graph(10, draw.uniform(0.2, 0.7), seed=seed)
        weights = [WEIGHTS[kind](draw) for _ in graph]
        pairs = {rule: [draw.sample(range(10), 2) for _ in range(seed % 3)] for rule in ("join", "separate")}
        sets = allowed_sets(graph, **pairs)

        def weigh(members):
            return sum(Fraction(weights[v]) for v in members)

        best = max(map(weigh, sets))
        slack = best / 10**15 if "float" in kind else 0
        pricer = tinct.Pricer(graph)
        found = pricer.maximum(weights, **pairs)
        assert found.exact and found.vertices in sets
        assert best - slack <= weigh(found.vertices) and best <= found.upper_bound <= best + 3 * slack
        assert abs(Fraction(found.weight) - weigh(found.vertices)) <= 2 * slack

        for threshold in (1, best, best - Fraction(1, 10**400)):
            for search in (pricer.above, pricer.heaviest, pricer.diverse, pricer.enumerate):
                listed = search(weights, threshold, draw.choice([1, 3, 50]), **pairs)
                assert all(each.vertices in sets and weigh(each.vertices) > threshold for each in listed.sets)
                assert listed.upper_bound >= best
                if search != pricer.enumerate or listed.exact:
                    assert bool(listed.sets) == (best > threshold)
                    assert listed.sets or listed.exact


@pytest.mark.parametrize("kind", ["small", "huge", "near ties", "decimals"])
def test_cliques_and_rankings_agree_with_brute_force(kind):
    for seed in range(20):
        draw = random.Random(seed)
        graph = nx.gnp_random_graph(10, 0.5, seed=seed)
        weights = {v: abs(WEIGHTS[kind](draw)) for v in graph}
        ranked = sorted((sum(Fraction(weights[v]) for v in each) for each in nx.find_cliques(graph)), reverse=True)
        for found in (tinct.max_clique(graph, weights), tinct.max_independent_set(nx.complement(graph), weights)):
            assert (found.weight, found.upper_bound, found.optimal) == (ranked[0], ranked[0], True)
        pricer = tinct.Pricer(nx.complement(graph))
        assert [each.weight for each in pricer.heaviest(weights, count=3).sets] == ranked[:3]
        assert [each.weight for each in pricer.enumerate(weights).sets] == ranked


@pytest.mark.parametrize("dtype", [np.float32, np.float64, np.longdouble, np.uint8, bool])
def test_numpy_weights(dtype):
    weights = np.array([1, 0, 1], dtype=dtype)
    pricer = tinct.Pricer(nx.path_graph("abc"))
    for form in (weights, list(weights), dict(zip("abc", weights))):
        assert pricer.maximum(form) == pricer.maximum([1, 0, 1])
    assert pricer.local_search(weights).sets == [tinct.WeightedSet(["a", "c"], 2)]


def test_a_stopped_search_is_not_exact():
    found = tinct.max_independent_set(nx.gnp_random_graph(600, 0.05, seed=1), time_limit=0.05)
    assert not found.optimal and len(found.vertices) == found.weight < found.upper_bound


def test_a_copy_of_a_pricer_outlives_the_original():
    copy = pickle.loads(pickle.dumps(tinct.Pricer(nx.path_graph(3))))
    assert copy.maximum([1, 3, 1]).vertices == [1]


@pytest.mark.parametrize(
    "weights, options, cause",
    [
        ([1], {}, "1 entries"),
        ({"a": 1}, {}, "'b'"),
        ([1.0, float("nan")], {}, "'b' must be a finite"),
        ([1, Decimal("inf")], {}, "finite"),
        ([1, "2"], {}, "real number"),
        ([1, 1], {"join": [("a", "a")]}, "'a' twice"),
        ([1, 1], {"separate": [("a", "z")]}, "'z'"),
        ([1, 1], {"count": 0}, "count"),
    ],
)
def test_bad_weights_and_pairs_are_refused(weights, options, cause):
    with pytest.raises(tinct.InputError, match=cause):
        tinct.Pricer([("a", "b")]).above(weights, **options)
