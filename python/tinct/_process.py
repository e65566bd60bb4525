"""The one Java process, and the calls to it.

Two daemon threads own the pipes, and callers only use queues. So Ctrl-C never tears a line, and any number of threads
may wait for their replies at once.
"""

import atexit
import itertools
import json
import os
import subprocess
import sys
import tempfile
import threading
import time
import warnings
from collections.abc import Callable
from queue import SimpleQueue
from typing import Any, TypeVar

from . import _java
from ._errors import InputError, Interrupted, JavaError, TinctError, TinctWarning

Message = dict[str, Any]
T = TypeVar("T")

# If the process dies within so many seconds of a request, it may have been dying before, so the request is sent again.
_DYING = 0.25
_QUOTED_BYTES = 2000
_CLOSING_SECONDS = 1

_encode = json.JSONEncoder(separators=(",", ":"), allow_nan=False).encode
_ids = itertools.count()


class _Process:
    """A run of `tinct serve`."""

    def __init__(self) -> None:
        self.alive = True
        self.pricers: set[int] = set()
        self.waiting: dict[int, _Exchange] = {}
        self._outgoing: SimpleQueue[bytes | None] = SimpleQueue()
        self._cause = ""
        command = _java.command()
        self._log = tempfile.TemporaryFile(buffering=0)
        try:
            # In a session of its own, it does not get the terminal's Ctrl-C. The pipes have no buffers, and so no
            # locks that a fork could copy while they are held.
            self._child = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env=_java.environment(),
                start_new_session=True,
            )
        except OSError as error:
            self._log.close()
            raise JavaError(f"Could not start {command[0]}: {error}") from error
        assert self._child.stdin and self._child.stdout
        self._stdin, self._stdout = self._child.stdin, self._child.stdout
        self._reader = threading.Thread(target=self._read, name="tinct-read", daemon=True)
        self._reader.start()
        threading.Thread(target=self._write, name="tinct-write", daemon=True).start()

    def send(self, request: Message) -> None:
        """Queues a request, and is safe in a finalizer. Its reply is dropped unless its id is in `waiting`."""
        try:
            line = _encode({"id": next(_ids), **request})
        except (TypeError, ValueError) as error:
            raise InputError(f"An option is not a plain finite number, string or truth value: {error}") from error
        self._outgoing.put(line.encode() + b"\n")

    def death(self) -> JavaError:
        return JavaError(self._cause)

    def _write(self) -> None:
        with self._stdin:
            try:
                while line := self._outgoing.get():
                    rest = memoryview(line)
                    while rest:
                        rest = rest[self._stdin.write(rest):]
            except OSError:
                pass  # The process has ended, which the reader reports.

    def _read(self) -> None:
        try:
            pending = bytearray()
            while chunk := self._stdout.read(1 << 16):
                pending += chunk
                if b"\n" in chunk:
                    *lines, pending = pending.split(b"\n")
                    for line in lines:
                        self._deliver(line)
        finally:
            self._clean_up()

    def _deliver(self, line: bytearray) -> None:
        try:
            message = json.loads(line)
            exchange = self.waiting.get(message["id"])
        except (ValueError, LookupError, TypeError):
            self._log.write(line + b"\n")  # Java prints some of its own errors to standard output.
            return
        if exchange is not None:
            exchange.receive(message)

    def _clean_up(self) -> None:
        """Records why the process ended, and wakes all callers that wait for it."""
        self._child.kill()
        code = self._child.wait()
        with self._log, self._stdout:
            self._log.seek(max(0, self._log.seek(0, os.SEEK_END) - _QUOTED_BYTES))
            said = (self._log.read() or b"").decode(errors="replace").strip()
        how = f"was killed by signal {-code}" if code < 0 else f"ended with code {code}"
        self._cause = f"Tinct's Java process {how}" + (f". It said: {said}" if said else "")
        self.alive = False
        self._outgoing.put(None)
        for exchange in self.waiting.copy().values():
            exchange.receive({})

    def close(self) -> None:
        self.send({"op": "stop"})
        self._outgoing.put(None)
        self._reader.join(_CLOSING_SECONDS)
        self._child.kill()
        self._reader.join()

    def disown(self) -> None:
        """Lets go in the child of a fork. Its copy of the pipe would keep Java running after the parent has ended."""
        self.alive = False
        self._child.returncode = 0
        for file in (self._stdin, self._stdout, self._log):
            file.close()


class _Exchange:
    """One request and its replies. Leaving it early stops the search."""

    def __init__(self, process: _Process) -> None:
        self._process = process
        self._id = next(_ids)
        self._lines: SimpleQueue[Message] = SimpleQueue()
        self._warnings: list[str] = []
        self._last: Message | None = None  # Kept outside the queue, as Ctrl-C during a get could lose it.

    def __enter__(self) -> "_Exchange":
        self._process.waiting[self._id] = self
        return self

    def __exit__(self, *_: object) -> None:
        del self._process.waiting[self._id]
        if self._last is None:
            self.stop()

    def send(self, request: Message) -> None:
        self._process.send({"id": self._id, **request})

    def stop(self) -> None:
        self._process.send({"op": "stop", "target": self._id})

    def receive(self, message: Message) -> None:
        if "warning" in message:
            self._warnings.append(message["warning"]["message"])
        elif "result" in message or "error" in message:
            self._last = message
        self._lines.put(message)

    def result(self, progress: Callable[[Message], object] | None) -> Message:
        while (self._last is None and self._process.alive) or not self._lines.empty():
            line = self._lines.get()
            if progress and "progress" in line:
                progress(line["progress"])
        if self._last is None:
            raise self._process.death()
        while self._warnings:
            warnings.warn(self._warnings.pop(0), TinctWarning, stacklevel=5)
        if error := self._last.get("error"):
            raise (InputError if error["kind"] == "request" else TinctError)(error["message"])
        result: Message = self._last["result"]
        return result


_lock = threading.RLock()
_current: _Process | None = None


def _process() -> _Process:
    global _current
    with _lock:
        if _current is None or not _current.alive:
            _current = _Process()
        return _current


def call(
    request: Message,
    decode: Callable[[Message], T],
    progress: Callable[[Message], object] | None = None,
    prepare: Message | None = None,
) -> T:
    """Sends a request, and decodes the result. `prepare` makes the pricer that it names."""
    started = time.monotonic()
    try:
        return _call(_process(), request, decode, progress, prepare)
    except JavaError:
        if time.monotonic() - started > _DYING:
            raise
    return _call(_process(), request, decode, progress, prepare)


def _call(
    process: _Process,
    request: Message,
    decode: Callable[[Message], T],
    progress: Callable[[Message], object] | None,
    prepare: Message | None,
) -> T:
    if prepare is not None and prepare["pricer"] not in process.pricers:
        with _Exchange(process) as exchange:
            exchange.send(prepare)
            exchange.result(None)
        process.pricers.add(prepare["pricer"])
    with _Exchange(process) as exchange:
        exchange.send(request)
        try:
            return decode(exchange.result(progress))
        except KeyboardInterrupt:
            exchange.stop()
            raise Interrupted(decode(exchange.result(None))) from None


def release(pricer: int) -> None:
    """Frees a prepared pricer. It takes no lock, as a finalizer calls it."""
    process = _current
    if process is not None and pricer in process.pricers:
        process.pricers.discard(pricer)
        process.send({"op": "release", "pricer": pricer})


def stop() -> None:
    """Stops the searches that run now, in any thread. Each returns its best so far, as at a time limit."""
    process = _current
    if process is not None:
        process.send({"op": "stop"})


def close() -> None:
    """Ends the Java process, which frees its memory. The next call starts another, and pricers stay usable."""
    global _current
    with _lock:
        process, _current = _current, None
    if process is not None:
        process.close()


def _after_fork_in_child() -> None:
    global _current, _lock
    _lock = threading.RLock()
    if _current is not None:
        _current.disown()
        _current = None


atexit.register(close)
if sys.platform != "win32":
    # The lock keeps a fork from copying the pipes of a process that is only half started.
    os.register_at_fork(
        before=lambda: _lock.acquire(), after_in_parent=lambda: _lock.release(), after_in_child=_after_fork_in_child
    )
