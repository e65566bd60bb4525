"""Holds the promise that an exported name, attribute or argument is never removed or changed.

Additions pass. To promise them too, run this test with TINCT_RECORD_API=1, which adds lines to offered.txt and never
removes one. Results are promised as things to read, so their constructors are left out, and they may gain fields.
"""

import dataclasses
import inspect
import os
from pathlib import Path

import pytest

import tinct

PROMISED = Path(__file__).with_name("offered.txt")


def function_lines(name, function):
    """The first line lists the required arguments, so that a new one changes it."""
    arguments = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    required = [each.name for each in arguments if each.default is each.empty and each.kind != each.VAR_KEYWORD]
    yield f"{name}({', '.join(required)})"
    for place, each in enumerate(arguments):
        label = "**" if each.kind == each.VAR_KEYWORD else each.name
        default = "" if each.default is each.empty else f"={each.default!r}"
        if each.kind != each.POSITIONAL_ONLY:
            yield f"{name} takes {label}{default}"
        if each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD):
            yield f"{name} takes {label} at {place}"


def class_lines(name, kind):
    yield from (f"{name} is a {base.__name__}" for base in kind.__mro__[1:])
    if not dataclasses.is_dataclass(kind) and not issubclass(kind, BaseException):
        yield from function_lines(name, kind.__init__)
    for owner in (base for base in kind.__mro__ if base.__module__ != "builtins"):
        for member in {*inspect.get_annotations(owner), *vars(owner)}:
            if member == "__bool__" or not member.startswith("_"):
                value, label = getattr(kind, member, None), f"{name}.{member}"
                yield from function_lines(label, value) if inspect.isfunction(value) else [label]


def test_every_promised_name_and_argument_is_still_offered():
    offered = set()
    for name in tinct.__all__:
        value = getattr(tinct, name)
        offered.update(class_lines(name, value) if inspect.isclass(value) else function_lines(name, value))
    promised = set(PROMISED.read_text().splitlines())
    if os.environ.get("TINCT_RECORD_API"):
        promised |= offered
        PROMISED.write_text("".join(f"{line}\n" for line in sorted(promised)))
    assert promised and sorted(promised - offered) == []


@pytest.mark.parametrize(
    "changed, compatible",
    [
        (lambda graph, count=1, extra=None, *, seed=1, more=0: None, True),
        (lambda graph, count=1, seed=1: None, True),
        (lambda graph, count=1: None, False),
        (lambda source, count=1, *, seed=1: None, False),
        (lambda graph, count=2, *, seed=1: None, False),
        (lambda graph, extra=None, count=1, *, seed=1: None, False),
        (lambda graph, count=1, *, seed=1, needed: None, False),
    ],
)
def test_only_a_breaking_change_loses_a_line(changed, compatible):
    original = set(function_lines("f", lambda graph, count=1, *, seed=1: None))
    assert (original <= set(function_lines("f", changed))) == compatible
