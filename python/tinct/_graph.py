"""Maps the user's nodes to the numbers 0 to n - 1, which the server takes, and back."""

import warnings
from collections.abc import Hashable, Iterable, Mapping, Set
from itertools import chain
from typing import Any

from . import _numbers
from ._errors import InputError, TinctWarning


class Graph:
    """A graph as Tinct sees it. Every call makes one from its argument, so make it yourself only to add `nodes` that
    have no edge, or to convert a large graph once.

    `source` is a networkx graph, a square NumPy or SciPy matrix whose entries other than zero are edges, a dict from
    each node to its neighbors, or any iterable of pairs. Directions and repeats are ignored.
    """

    nodes: list[Any]
    """The nodes, in the order in which a sequence of weights is read."""

    def __init__(self, source: Any, nodes: Iterable[Hashable] = ()) -> None:
        self._attributes = source.nodes if hasattr(source, "adjacency") else None
        own, ends = _nodes_and_ends(source)
        listed = [*nodes, *own]
        try:
            self.nodes = list(dict.fromkeys(chain(listed, ends)))
        except TypeError as error:
            raise InputError(f"A node must be hashable: {error}") from error
        if not listed and set(self.nodes) == set(range(len(self.nodes))):
            self.nodes.sort()
        self._numbers = {node: number for number, node in enumerate(self.nodes)}
        self._ends = self._without_loops(list(map(self._numbers.__getitem__, ends)))

    def _without_loops(self, ends: list[int]) -> list[int]:
        if not any(map(int.__eq__, ends[::2], ends[1::2])):
            return ends
        pairs = list(zip(ends[::2], ends[1::2]))
        loop = next(self.nodes[u] for u, v in pairs if u == v)
        warnings.warn(f"Ignored the loops, such as that at {loop!r}", TinctWarning, stacklevel=5)
        return [end for u, v in pairs if u != v for end in (u, v)]

    def _json(self, named: bool = False) -> dict[str, Any]:
        graph = {"vertices": len(self.nodes), "edges": self._ends}
        return {**graph, "names": [repr(node) for node in self.nodes]} if named else graph

    def _named(self, numbers: Iterable[int]) -> list[Any]:
        return [self.nodes[number] for number in numbers]

    def _number(self, node: Any) -> int:
        try:
            return self._numbers[node]
        except (KeyError, TypeError):
            raise InputError(f"{node!r} is not a node of the graph") from None

    def _pairs(self, pairs: Iterable[Any]) -> list[int] | None:
        ends = [self._number(node) for node in _ends(pairs)]
        for u, v in zip(ends[::2], ends[1::2]):
            if u == v:
                raise InputError(f"A pair needs two different nodes, but one has {self.nodes[u]!r} twice")
        return ends or None

    def _by_node(self, values: Any, what: str, complete: bool = True) -> list[Any]:
        """Returns the value of each node, from a dict, a sequence, or the name of an attribute in networkx."""
        if isinstance(values, str):
            if self._attributes is None:
                raise InputError(f"{what} is the name {values!r}, but only a networkx graph has attributes")
            values = {node: data[values] for node, data in self._attributes.items() if values in data}
        if hasattr(values, "keys"):
            for node in values.keys():
                self._number(node)
            try:
                return [values[node] if complete else values.get(node) for node in self.nodes]
            except KeyError as error:
                raise InputError(f"{what} has nothing for the node {error.args[0]!r}") from None
        if not isinstance(values, Iterable) or isinstance(values, (set, frozenset)):
            raise InputError(f"{what} must be a dict or a sequence, not {type(values).__name__}")
        listed = list(values.tolist() if hasattr(values, "tolist") else values)
        if len(listed) != len(self.nodes):
            raise InputError(f"{what} has {len(listed)} entries, but the graph has {len(self.nodes)} nodes")
        return listed

    def _weights(self, weights: Any) -> list[Any] | None:
        return None if weights is None else _numbers.encode_all(self._by_node(weights, "weights"), self.nodes)


def as_graph(source: Any) -> Graph:
    return source if isinstance(source, Graph) else Graph(source)


def _nodes_and_ends(source: Any) -> tuple[list[Any], list[Any]]:
    """Returns the nodes that a source lists, and the ends of its edges one after another."""
    if isinstance(source, Graph):
        return source.nodes, source._named(source._ends)
    if hasattr(source, "adjacency"):
        return list(source), list(chain.from_iterable(source.edges()))
    if hasattr(source, "nonzero"):
        if len(source.shape) != 2 or source.shape[0] != source.shape[1]:
            raise InputError(
                f"An adjacency matrix must be square, but this has the shape {source.shape}."
                " For an array of edges, pass its .tolist()."
            )
        rows, columns = source.nonzero()
        pairs = zip(rows.tolist(), columns.tolist())
        return list(range(source.shape[0])), [end for pair in pairs if pair[0] != pair[1] for end in pair]
    if isinstance(source, Mapping) and not isinstance(source, Set):  # networkx's view of the edges is both.
        for node, around in source.items():
            if isinstance(around, (str, bytes)) or not isinstance(around, Iterable):
                raise InputError(f"The neighbors of {node!r} must be a collection of nodes, not {around!r}")
        return list(source), [end for node, around in source.items() for other in around for end in (node, other)]
    if isinstance(source, (str, bytes)) or not isinstance(source, Iterable):
        raise InputError(
            f"A graph is a networkx graph, matrix, dict of neighbors or list of edges, not {type(source).__name__}"
        )
    return [], _ends(source)


def _ends(pairs: Iterable[Any]) -> list[Any]:
    ends: list[Any] = []
    for pair in pairs:
        try:
            u, v = () if isinstance(pair, (str, bytes, Mapping)) else pair
        except (TypeError, ValueError):
            raise InputError(f"Expected a pair of nodes, not {pair!r}") from None
        ends += u, v
    return ends
