"""The options that every search takes."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from . import _numbers, _process
from ._process import Message

Settings = Mapping[str, Any] | None


@dataclass(frozen=True)
class Parameter:
    """A switch, a whole number from `min` to `max`, or one of a few `choices`."""

    name: str
    default: bool | int | str
    help: str
    min: int | None = None
    max: int | None = None
    choices: list[bool | str] | None = None


def parameters() -> dict[str, Parameter]:
    """Returns by name all that the option `parameters` can set."""
    table = _process.call({"op": "parameters"}, lambda result: [Parameter(**row) for row in result["parameters"]])
    return {row.name: row for row in table}


def fields(time_limit: float | None, threads: int | None, seed: int, settings: Settings) -> Message:
    return {
        "timeLimit": _numbers.seconds(time_limit),
        "threads": _numbers.plain(threads),
        "seed": _numbers.plain(seed),
        "parameters": settings and {name: _numbers.plain(value) for name, value in settings.items()},
    }
