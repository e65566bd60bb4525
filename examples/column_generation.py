"""The fractional chromatic number of a DIMACS graph, by column generation on SciPy's LP solver and Tinct's pricer.

    python3 examples/column_generation.py instances/myciel5.col
"""

import sys

import numpy as np
from scipy.optimize import linprog

import tinct

TOLERANCE = 1e-7  # The LP solver's own: a column must beat its cost of 1 by more than this.


def read_dimacs(path: str) -> tinct.Graph:
    with open(path) as file:
        lines = [line.split() for line in file if line.strip()]
    count = next(int(line[2]) for line in lines if line[0] == "p")
    return tinct.Graph([(int(line[1]) - 1, int(line[2]) - 1) for line in lines if line[0] == "e"], nodes=range(count))


def fractional_chromatic_number(graph: tinct.Graph) -> float:
    pricer = tinct.Pricer(graph)
    columns = [[node] for node in graph.nodes]
    while True:
        # The master covers each node by independent sets, with the least total.
        covers = np.zeros((len(graph.nodes), len(columns)))
        for number, column in enumerate(columns):
            covers[column, number] = 1
        master = linprog(np.ones(len(columns)), A_ub=-covers, b_ub=-np.ones(len(graph.nodes)))
        priced = pricer.above(-master.ineqlin.marginals, threshold=1 + TOLERANCE, count=20)
        if not priced.sets:
            return float(master.fun)
        columns += [found.vertices for found in priced.sets]


if __name__ == "__main__":
    print(f"the fractional chromatic number is {fractional_chromatic_number(read_dimacs(sys.argv[1])):.5f}")
