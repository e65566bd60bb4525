"""Times warm calls, from the Python objects in to the result out. It needs networkx."""

import random
import statistics
import time
from collections.abc import Callable, Sequence
from typing import Any

import networkx as nx

import tinct

WARM_UP_SECONDS = 5
CALLS = 2000


def measure(name: str, call: Callable[[Any], object], inputs: Sequence[Any]) -> None:
    end = time.perf_counter() + WARM_UP_SECONDS
    while time.perf_counter() < end:
        call(random.choice(inputs))
    times = []
    for number in range(CALLS):
        start = time.perf_counter()
        call(inputs[number % len(inputs)])
        times.append(1000 * (time.perf_counter() - start))
    slow = statistics.quantiles(times, n=100)[94]
    print(f"{name:32} median {statistics.median(times):.2f} ms, mean {statistics.mean(times):.2f}, 95%: {slow:.2f}")


random.seed(1)
pricer = tinct.Pricer(nx.gnp_random_graph(100, 0.5, seed=1))
duals = [[random.uniform(0, 0.25) for _ in range(100)] for _ in range(200)]
measure("Pricer.maximum on G(100, 0.5)", pricer.maximum, duals)
measure("Pricer.above on G(100, 0.5)", lambda weights: pricer.above(weights, threshold=1.0, count=20), duals)
measure("color on G(30, 0.3)", tinct.color, [nx.gnp_random_graph(30, 0.3, seed=seed) for seed in range(200)])
