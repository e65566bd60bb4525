"""What a call may raise or warn of."""

from typing import Any


class TinctError(Exception):
    """A call failed. The message names the cause."""


class InputError(TinctError, ValueError):
    """A graph, weight or option makes no sense."""


class JavaError(TinctError):
    """There is no suitable Java, or its process ended. The next call starts another."""


class TinctWarning(UserWarning):
    """A setback that the call survived."""


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a search. `result` is what the call would have returned at a time limit."""

    result: Any

    def __init__(self, result: Any) -> None:
        super().__init__(result)
        self.result = result

    def __str__(self) -> str:
        return "the best so far is this exception's .result; at a prompt, that is sys.last_value.result"
