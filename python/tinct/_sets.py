"""Heavy independent sets and cliques."""

import itertools
import math
import weakref
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from . import _numbers, _options, _process
from ._graph import Graph, as_graph
from ._numbers import Real
from ._options import Settings
from ._process import Message

Pairs = Iterable[tuple[Any, Any]]

_names = itertools.count()


@dataclass(frozen=True)
class WeightedSet:
    """A set of nodes, with the sum of their weights."""

    vertices: list[Any]
    weight: Real


@dataclass(frozen=True)
class HeaviestSet(WeightedSet):
    """The heaviest set found. No set weighs more than `upper_bound`, however the search ended.
    `nodes` counts the nodes of the search tree."""

    upper_bound: Real
    exact: bool
    nodes: int

    @property
    def optimal(self) -> bool:
        return self.exact


@dataclass(frozen=True)
class Sets:
    """Maximal sets above a threshold, heaviest first. No set weighs more than `upper_bound`.
    `nodes` counts the nodes of the search tree."""

    sets: list[WeightedSet]
    upper_bound: Real
    exact: bool
    nodes: int


class Pricer:
    """Finds heavy independent sets of one graph, for as many weights as you like.

    `weights` is a dict by node or a sequence in the order of `nodes`, of any real numbers. A node of negative weight is
    left out. Each pair of `join` is in a set together or not at all, and no pair of `separate` is in one together:
    these are the decisions of Ryan-Foster branching.
    """

    def __init__(self, graph: Any, *, seed: int = 1, threads: int = 1, parameters: Settings = None) -> None:
        self._graph = as_graph(graph)
        self._settings = _options.fields(None, threads, seed, parameters)
        self._enroll()
        # Any request prepares the graph first. This one makes a bad option fail here, and not at the first search.
        _process.call({"op": "version"}, lambda _: None, prepare=self._prepare)

    def _enroll(self) -> None:
        """Takes a new name on the server, which is released when this object is collected."""
        name = next(_names)
        self._prepare = {"op": "prepare", "pricer": name, "graph": self._graph._json(), **self._settings}
        weakref.finalize(self, _process.release, name)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Gives a copy a name of its own, as another pricer may have the old one where it is unpickled."""
        self.__dict__.update(state)
        self._enroll()

    @property
    def nodes(self) -> list[Any]:
        return self._graph.nodes

    def maximum(
        self, weights: Any, *, join: Pairs = (), separate: Pairs = (), time_limit: float | None = None
    ) -> HeaviestSet:
        """Finds a heaviest set."""
        request = self._request(weights, join, separate, time_limit)
        return _process.call(request, lambda result: _heaviest(_sets(self._graph, result)), prepare=self._prepare)

    def above(
        self,
        weights: Any,
        threshold: Any = 1,
        count: int = 1,
        *,
        join: Pairs = (),
        separate: Pairs = (),
        time_limit: float | None = None,
    ) -> Sets:
        """Stops at the first `count` sets that are heavier than the threshold. If the result is exact, it has a
        heaviest set first, or there is none above the threshold."""
        return self._list("above", threshold, count, self._request(weights, join, separate, time_limit))

    def heaviest(
        self,
        weights: Any,
        threshold: Any = None,
        count: int = 1,
        *,
        join: Pairs = (),
        separate: Pairs = (),
        time_limit: float | None = None,
    ) -> Sets:
        """Finds the `count` heaviest maximal sets above the threshold."""
        return self._list("heaviest", threshold, count, self._request(weights, join, separate, time_limit))

    def diverse(
        self,
        weights: Any,
        threshold: Any = 1,
        count: int = 1,
        *,
        join: Pairs = (),
        separate: Pairs = (),
        time_limit: float | None = None,
    ) -> Sets:
        """Finds a heaviest set, and further sets above the threshold that overlap little."""
        return self._list("diverse", threshold, count, self._request(weights, join, separate, time_limit))

    def enumerate(
        self,
        weights: Any,
        threshold: Any = None,
        count: int = 1_000_000,
        *,
        join: Pairs = (),
        separate: Pairs = (),
        time_limit: float | None = None,
    ) -> Sets:
        """Lists the maximal sets above the threshold, up to `count`. The result is exact if they are all there."""
        return self._list("enumerate", threshold, count, self._request(weights, join, separate, time_limit))

    def local_search(
        self,
        weights: Any,
        threshold: Any = 1,
        count: int = 1,
        *,
        join: Pairs = (),
        separate: Pairs = (),
        time_limit: float | None = None,
    ) -> Sets:
        """Looks quickly for sets above the threshold, and proves nothing."""
        return self._list("local-search", threshold, count, self._request(weights, join, separate, time_limit))

    def _request(self, weights: Any, join: Pairs, separate: Pairs, time_limit: float | None) -> Message:
        return {
            "op": "price",
            "pricer": self._prepare["pricer"],
            "weights": self._graph._weights(weights),
            "join": self._graph._pairs(join),
            "separate": self._graph._pairs(separate),
            "timeLimit": _numbers.seconds(time_limit),
        }

    def _list(self, search: str, threshold: Any, count: int, request: Message) -> Sets:
        encoded = None if threshold is None or threshold == -math.inf else _numbers.encode(threshold, "threshold")
        request.update(search=search, threshold=encoded, count=_numbers.plain(count))
        return _process.call(request, lambda result: _sets(self._graph, result), prepare=self._prepare)


def max_independent_set(
    graph: Any,
    weights: Any = None,
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    seed: int = 1,
    parameters: Settings = None,
) -> HeaviestSet:
    """Finds a largest independent set, or a heaviest. Unlike a `Pricer`, it also suits large sparse graphs."""
    return _search_once("mwis", graph, weights, _options.fields(time_limit, threads, seed, parameters))


def max_clique(
    graph: Any,
    weights: Any = None,
    *,
    time_limit: float | None = None,
    threads: int | None = None,
    seed: int = 1,
    parameters: Settings = None,
) -> HeaviestSet:
    """Finds a largest clique, or a heaviest."""
    return _search_once("clique", graph, weights, _options.fields(time_limit, threads, seed, parameters))


def _search_once(op: str, source: Any, weights: Any, options: Message) -> HeaviestSet:
    graph = as_graph(source)
    request = {"op": op, "graph": graph._json(), "weights": graph._weights(weights), **options}
    return _process.call(request, lambda result: _heaviest(_sets(graph, result)))


def _sets(graph: Graph, result: Message) -> Sets:
    sets = [WeightedSet(graph._named(each["vertices"]), _numbers.decode(each["weight"])) for each in result["sets"]]
    return Sets(sets, _numbers.decode(result["upperBound"]), result["exact"], result["nodes"])


def _heaviest(found: Sets) -> HeaviestSet:
    return HeaviestSet(found.sets[0].vertices, found.sets[0].weight, found.upper_bound, found.exact, found.nodes)
