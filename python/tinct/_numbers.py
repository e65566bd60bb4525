"""Real numbers to and from JSON, without loss. A float is a JSON number, and a fraction a string such as "2/3"."""

import math
import numbers
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from ._errors import InputError

Real = int | float | Fraction


def encode(number: Any, what: str) -> int | float | str:
    if isinstance(number, float):
        if math.isfinite(number):
            return float(number)
    elif isinstance(number, numbers.Integral):
        return int(number)
    elif isinstance(number, numbers.Rational):
        return f"{number.numerator}/{number.denominator}"
    elif hasattr(number, "as_integer_ratio"):  # Decimal, and NumPy's other floats
        try:
            ratio = Fraction(*number.as_integer_ratio())
        except (ValueError, OverflowError):
            pass
        else:
            is_float = isinstance(number, numbers.Real) and float(number) == ratio
            return float(number) if is_float else encode(ratio, what)
    elif getattr(number, "shape", None) == ():  # NumPy's truth values, and arrays without a dimension
        return encode(number.item(), what)
    raise InputError(f"{what} must be a finite real number, not {number!r}")


def encode_all(values: list[Any], nodes: Iterable[Any]) -> list[Any]:
    types = set(map(type, values))
    if types <= {int} or (types == {float} and math.isfinite(sum(values))):
        return values
    return [encode(value, f"The weight of {node!r}") for value, node in zip(values, nodes)]


def decode(number: int | float | str) -> Real:
    return Fraction(number) if isinstance(number, str) else number


def plain(option: Any) -> Any:
    """Returns an option that may be a NumPy scalar as a value of Python's own."""
    return option.item() if getattr(option, "shape", None) == () else option


def seconds(limit: Any) -> float | None:
    if hasattr(limit, "total_seconds"):
        limit = limit.total_seconds()
    return None if limit is None or limit == math.inf else float(decode(encode(limit, "time_limit")))
