"""Coloring, its variants, its fractional bound, and certificates."""

import os
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal

from . import _numbers, _options, _process
from ._errors import InputError
from ._graph import Graph, as_graph
from ._numbers import Real
from ._options import Settings
from ._process import Message

File = str | os.PathLike[str]


@dataclass(frozen=True)
class Progress:
    """A line of the solver's log. `upper_bound` is None while a variant has no solution."""

    lower_bound: Real
    upper_bound: Real | None
    source: str
    nodes: int
    columns: int
    seconds: float


@dataclass(frozen=True)
class Explanation:
    """Nodes that by themselves need `colors` colors. If `minimal`, fewer suffice without any one of them."""

    vertices: list[Any]
    colors: int
    clique: bool
    minimal: bool


@dataclass(frozen=True)
class ColoringResult:
    """The best coloring found and the bound that was proved. Both hold however early the search stopped.

    `status` is "optimal" or "feasible", and for a variant also "infeasible" or "unknown". For a given number of colors
    it is "colorable", "not-colorable" or "unknown". `coloring` gives each node its color, from 0, or in multicoloring a
    list of them. It is None if no coloring answers the question. `nodes` and `columns` count those of
    branch-and-price.
    """

    status: str
    lower_bound: Real
    upper_bound: Real | None
    proved_by: str
    coloring: dict[Any, Any] | None = field(repr=False)
    nodes: int
    columns: int
    seconds: float
    certified_bound: int | None = field(repr=False)
    explanation: Explanation | None = field(repr=False)
    contradiction: list[Any] = field(repr=False)
    statistics: dict[str, Any] | None = field(repr=False)

    @property
    def optimal(self) -> bool:
        """Whether there is a coloring, and none is better."""
        return self.coloring is not None and self.status != "feasible" and self.lower_bound == self.upper_bound

    @property
    def colorable(self) -> bool | None:
        """Whether there is a coloring as asked for, or None if the search stopped before it knew."""
        return None if self.status == "unknown" else self.coloring is not None

    @property
    def classes(self) -> dict[int, list[Any]]:
        """The nodes of each color that is in use."""
        classes: dict[int, list[Any]] = {}
        for node, given in (self.coloring or {}).items():
            for each in given if isinstance(given, list) else [given]:
                classes.setdefault(each, []).append(node)
        return dict(sorted(classes.items()))

    def __bool__(self) -> bool:
        """Whether there is a coloring, so that `if decide(graph, 3)` means what it says."""
        return self.coloring is not None


@dataclass(frozen=True)
class FractionalBound:
    """The fractional chromatic number is at least `certified`. If `optimal`, it is `value`, up to the LP's tolerance.
    Every coloring needs `lower_bound` colors."""

    value: float
    certified: Fraction
    lower_bound: int
    optimal: bool
    columns: int
    statistics: dict[str, Any] | None = field(repr=False)


@dataclass(frozen=True)
class Verification:
    """The verdict on a certificate: "valid", or with a `reason` "invalid" or "unknown". It is true if valid."""

    status: str
    certified_bound: int | None
    claimed_bound: int | None
    upper_bound: int | None
    reason: str | None

    @property
    def valid(self) -> bool:
        return self.status == "valid"

    def __bool__(self) -> bool:
        return self.valid


def color(
    graph: Any,
    *,
    colors: int | None = None,
    problem: Literal["coloring", "multicoloring", "max-coloring", "equitable"] = "coloring",
    weights: Any = None,
    lists: Any = None,
    capacity: Any = None,
    initial: Any = None,
    explain: bool = False,
    certificate: File | None = None,
    checkpoint: File | None = None,
    method: str | None = None,
    node_limit: int | None = None,
    time_limit: float | None = None,
    threads: int | None = None,
    seed: int = 1,
    preset: str | None = None,
    parameters: Settings = None,
    presolve: bool = True,
    stats: bool = False,
    progress: Callable[[Progress], object] | None = None,
) -> ColoringResult:
    """Colors a graph with the fewest colors, and proves it.

    Args:
        graph: Anything that `Graph` takes.
        colors: Only decide whether so many suffice.
        problem: In "multicoloring" a node takes as many colors as its weight. In "max-coloring" a class costs its
            heaviest node. In "equitable" the sizes of the classes differ by at most 1.
        weights: A dict by node, a sequence, or the name of an attribute in networkx.
        lists: The colors, from 0, that each node may take. A node without a list may take any.
        capacity: The most that a class may weigh. Without `weights`, each node weighs 1.
        initial: A coloring to start from.
        explain: Also find a small subgraph that needs as many colors as the lower bound.
        certificate: A file for the coloring and the proof, which `verify` checks.
        checkpoint: A folder in which the search is saved, and from which it resumes.
        method: As `--method` on the command line.
        node_limit: Stop after so many nodes of branch-and-price.
        time_limit: In seconds.
        threads: By default, one for each core. With 1, the seed fixes the whole run.
        preset: "textbook" turns off all but plain branch-and-price.
        parameters: Values by name, on top of the preset. `tinct.parameters()` lists them.
        stats: Fill `statistics` with the fields of `--stats`.
        progress: Is called, on the calling thread, for each better bound.
    """
    graph = as_graph(graph)
    request = {
        "op": "color",
        "graph": graph._json(named=any(given is not None for given in (weights, lists, initial))),
        "colors": _numbers.plain(colors),
        "problem": problem,
        "weights": graph._weights(weights),
        "lists": None if lists is None else [_list(each) for each in graph._by_node(lists, "lists", complete=False)],
        "capacity": None if capacity is None else _numbers.encode(capacity, "capacity"),
        "initial": None if initial is None else _labels(graph._by_node(initial, "initial")),
        "explain": bool(explain) or None,
        "certificate": certificate and os.path.abspath(certificate),
        "checkpoint": checkpoint and os.path.abspath(checkpoint),
        "method": method,
        "nodeLimit": _numbers.plain(node_limit),
        **_options.fields(time_limit, threads, seed, parameters),
        **_solver_fields(preset, presolve, stats, progress),
    }
    floats = problem == "max-coloring" and any(isinstance(weight, float) for weight in request["weights"] or ())
    cost = (lambda exact: float(_numbers.decode(exact))) if floats else _numbers.decode
    return _process.call(request, lambda result: _coloring(graph, result, cost), _follower(progress, cost))


def decide(graph: Any, colors: int, **options: Any) -> ColoringResult:
    """Decides whether so many colors suffice: see the result's `colorable`. It takes the options of `color`."""
    return color(graph, colors=colors, **options)


def fractional_bound(
    graph: Any,
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    seed: int = 1,
    preset: str | None = None,
    parameters: Settings = None,
    presolve: bool = True,
    stats: bool = False,
    progress: Callable[[Progress], object] | None = None,
) -> FractionalBound:
    """Computes the fractional chromatic number, by column generation."""
    fields = _options.fields(time_limit, threads, seed, parameters) | _solver_fields(preset, presolve, stats, progress)
    return _process.call(
        {"op": "bound", "graph": as_graph(graph)._json(), **fields},
        lambda result: FractionalBound(
            result["fractional"],
            Fraction(result["certified"]),
            result["lowerBound"],
            result["status"] == "optimal",
            result["columns"],
            result.get("statistics"),
        ),
        _follower(progress, _numbers.decode),
    )


def verify(graph: Any, certificate: File, *, time_limit: float | None = None) -> Verification:
    """Checks a certificate against the graph for which it was written, whose nodes must be in the same order."""
    request = {
        "op": "verify",
        "graph": as_graph(graph)._json(named=True),
        "certificate": os.path.abspath(certificate),
        "timeLimit": _numbers.seconds(time_limit),
    }
    details = ("certifiedBound", "claimedBound", "upperBound", "reason")
    return _process.call(request, lambda result: Verification(result["status"], *map(result.get, details)))


def _solver_fields(preset: str | None, presolve: bool, stats: bool, progress: object) -> Message:
    return {"preset": preset, "presolve": bool(presolve), "stats": bool(stats), "progress": progress is not None}


def _list(colors: Any) -> list[Any] | None:
    if colors is None:
        return None
    if isinstance(colors, str):
        raise InputError(f"A list holds colors, which are whole numbers from 0, not {colors!r}")
    return [_numbers.plain(each) for each in (colors if isinstance(colors, Iterable) else [colors])]


def _labels(colors: list[Any]) -> list[int]:
    numbers: dict[Any, int] = {}
    return [numbers.setdefault(each, len(numbers)) for each in colors]


def _follower(
    progress: Callable[[Progress], object] | None, cost: Callable[[Any], Real]
) -> Callable[[Message], object]:
    def follow(line: Message) -> None:
        upper = cost(line["upperBound"]) if "upperBound" in line else None
        counts = line["nodes"], line["columns"], line["seconds"]
        if progress is not None:
            progress(Progress(cost(line["lowerBound"]), upper, line["source"], *counts))

    return follow


def _coloring(graph: Graph, result: Message, cost: Callable[[Any], Real]) -> ColoringResult:
    why = result.get("explanation")
    return ColoringResult(
        status=result["status"],
        lower_bound=cost(result["lowerBound"]),
        upper_bound=cost(result["upperBound"]) if "upperBound" in result else None,
        proved_by=result["provedBy"],
        coloring=dict(zip(graph.nodes, result["coloring"])) if "coloring" in result else None,
        nodes=result["nodes"],
        columns=result["columns"],
        seconds=result["seconds"],
        certified_bound=result.get("certifiedBound"),
        explanation=why and Explanation(graph._named(why["vertices"]), why["colors"], why["clique"], why["minimal"]),
        contradiction=graph._named(result.get("contradiction", ())),
        statistics=result.get("statistics"),
    )
