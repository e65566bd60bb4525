"""Exact graph coloring, and a pricer of maximum-weight independent sets.

    result = tinct.color(networkx.petersen_graph(), time_limit=10)
    print(result.upper_bound, result.optimal, result.coloring)

The searches run in one Java process, which starts at the first call and ends with Python.
"""

from ._coloring import (
    ColoringResult,
    Explanation,
    FractionalBound,
    Progress,
    Verification,
    color,
    decide,
    fractional_bound,
    verify,
)
from ._errors import InputError, Interrupted, JavaError, TinctError, TinctWarning
from ._graph import Graph
from ._options import Parameter, parameters
from ._process import close, stop
from ._sets import HeaviestSet, Pricer, Sets, WeightedSet, max_clique, max_independent_set

__all__ = [
    "ColoringResult",
    "Explanation",
    "FractionalBound",
    "Graph",
    "HeaviestSet",
    "InputError",
    "Interrupted",
    "JavaError",
    "Parameter",
    "Pricer",
    "Progress",
    "Sets",
    "TinctError",
    "TinctWarning",
    "Verification",
    "WeightedSet",
    "close",
    "color",
    "decide",
    "fractional_bound",
    "max_clique",
    "max_independent_set",
    "parameters",
    "stop",
    "verify",
]
