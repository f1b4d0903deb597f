"""This process's one JVM, and the pipes to it. The Java package jobs.python defines the messages.

Threads of our own do all reading and writing, so Ctrl-C never leaves half a message in a pipe.
"""

import itertools
import json
import os
import queue
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Iterator
from typing import IO, Any, Literal

from . import _java

Event = tuple[str, Any]
Spark = Literal["local", "cluster", None]

_lock = threading.RLock()
_current: "Jvm | None" = None
_alive: "set[Jvm]" = set()
_ids = itertools.count()


def _lines(pipe: IO[bytes] | None) -> Iterator[bytes]:
    """With no buffered reader, whose lock a forked process would inherit closed."""
    assert pipe
    pieces: list[bytes] = []
    with pipe:
        while chunk := pipe.read(1 << 16):
            *ends, rest = chunk.split(b"\n")
            for end in ends:
                yield b"".join([*pieces, end])
                pieces.clear()
            pieces.append(rest)


def _surroundings() -> tuple[object, ...]:
    """A JVM cannot change these, so it is replaced when they change."""
    return os.getcwd(), *map(os.environ.get, (
        "JAVA_HOME", "TROTTERBENCH_OPTS", "TROTTERBENCH_PLUGINS", "TROTTERBENCH_PYTHON",
        "TROTTERBENCH_LOG"))


class Jvm:
    def __init__(self, spark: Spark) -> None:
        self.spark = spark
        self.surroundings = _surroundings()
        self.has_served = False
        self._is_retired = False
        self._calls: dict[int, queue.SimpleQueue[Event]] = {}
        self._outbox: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._last_words: deque[str] = deque(maxlen=5)
        # In a session of its own, the terminal's Ctrl-C does not reach it.
        self.process = subprocess.Popen(
            _java.command("python.Server", with_spark=spark is not None),
            env=_java.environment(is_local=spark == "local"), bufsize=0,
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            start_new_session=True)
        _alive.add(self)
        self._log_reader = threading.Thread(target=self._read_log, daemon=True)
        self._log_reader.start()
        for work in (self._write, self._read):
            threading.Thread(target=work, daemon=True).start()

    def send(self, message: dict[str, Any]) -> None:
        self._outbox.put(json.dumps(message, allow_nan=False).encode() + b"\n")

    def forget(self, call: int) -> None:
        with _lock:
            self._calls.pop(call, None)
            if self._is_retired and not self._calls:
                self._outbox.put(b"")

    def retire(self) -> None:
        """It takes no more calls, and ends after those that it has."""
        with _lock:
            self._is_retired = True
            self.forget(-1)

    def _write(self) -> None:
        assert self.process.stdin
        with self.process.stdin as pipe:
            try:
                while rest := memoryview(self._outbox.get()):
                    while rest:
                        rest = rest[pipe.write(rest):]
            except OSError:
                pass  # It has died, which _read tells the callers.

    def _read(self) -> None:
        try:
            for line in _lines(self.process.stdout):
                if not line.startswith(b'{"'):
                    self._note(line)
                    continue
                message = json.loads(line)
                if message["kind"] == "spent":
                    self.retire()
                elif events := self._calls.get(message["id"]):
                    events.put((message["kind"], message["value"]))
        except (ValueError, MemoryError) as fault:
            self._last_words.append(f"its answer could not be read: {fault!r}")
            self.process.kill()
        code = self.process.wait()
        self._log_reader.join(1)
        with _lock:
            self.retire()
            _alive.discard(self)
            for events in self._calls.values():
                events.put(("died", "; ".join([f"Java ended with code {code}", *self._last_words])))

    def _read_log(self) -> None:
        for line in _lines(self.process.stderr):
            self._note(line)

    def _note(self, line: bytes) -> None:
        if line.strip() and not line.startswith(_java.NOISE):
            self._last_words.append(line.decode(errors="replace").strip())
            if "TROTTERBENCH_LOG" in os.environ:
                print(line.decode(errors="replace"), file=sys.stderr)


def current(spark: Spark = None) -> Jvm:
    """One that can reach this kind of Spark, if any is wanted. It may still be starting."""
    global _current
    with _lock:
        old = _current
        if (not _current or _current._is_retired or _current.surroundings != _surroundings()
                or spark not in (None, _current.spark)):
            _current = Jvm(spark)
            if old:
                old.retire()
        return _current


def enrol(events: "queue.SimpleQueue[Event]", spark: Spark) -> tuple[Jvm, int]:
    """A JVM and a call's id. The call's events go to the queue until the JVM forgets the id."""
    with _lock:
        jvm, call = current(spark), next(_ids)
        jvm._calls[call] = events
        return jvm, call


def _leave_to_parent() -> None:
    global _current, _lock
    for jvm in _alive:
        for pipe in filter(None, (jvm.process.stdin, jvm.process.stdout, jvm.process.stderr)):
            pipe.close()
    _alive.clear()
    _current, _lock = None, threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_leave_to_parent)
