"""One call to the JVM, from the question to the answer, in the thread that asked."""

import inspect
import queue
import sys
import time
import warnings
from collections.abc import Mapping
from typing import Any

from . import _compilers, _java, _jvm

QUIET_SECONDS = 1.0
TICK_SECONDS = 0.2


class _Progress:
    """A bar in a terminal or a notebook, once a call has turned out to be long."""

    def __init__(self, title: str) -> None:
        self._title = title
        self._start = self._drawn = time.monotonic()
        self._bar: Any = None
        self.state: list[Any] = [0, None, ""]
        self.status = ""

    def draw(self) -> None:
        now = time.monotonic()
        if now - self._start < QUIET_SECONDS or now - self._drawn < TICK_SECONDS:
            return
        if self._bar is None:
            if not ("ipykernel" in sys.modules or (sys.stderr and sys.stderr.isatty())):
                return
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # Without ipywidgets, a bar of text will do.
                from tqdm.auto import tqdm
            self._bar = tqdm(desc=self._title, total=self.state[1], leave=False)
            self._bar.start_t -= now - self._start
        self._bar.n, self._bar.total, self._bar.unit = self.state
        self._bar.bar_format = None if self._bar.total else "{desc}: {elapsed}{postfix}"
        self._bar.set_postfix_str(self.status)
        self._drawn = now

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def _warn(message: str) -> None:
    """At the user's own line."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def _spark_for(question: dict[str, Any]) -> _jvm.Spark:
    if "master" in question:
        return "local" if question["master"].startswith("local") else "cluster"
    paths = [question["config"] or "", question.get("results", ""),
             *(word for words in question["keywords"].values() for word in words)]
    return "local" if any(map(_java.is_remote, paths)) else None


def ask(question: dict[str, Any], functions: Mapping[str, _compilers.Function] = {},
        gives_rows: bool = False) -> Any:
    events: queue.SimpleQueue[_jvm.Event] = queue.SimpleQueue()
    jvm, call = _jvm.enrol(events, _spark_for(question))
    progress = _Progress(question["call"])
    has_begun = False
    cause = None
    try:
        jvm.send({**question, "id": call})
        if gives_rows:
            __import__("pandas")  # It is slow to load, and Java is at work meanwhile.
        while True:
            progress.draw()
            try:
                kind, value = events.get(timeout=TICK_SECONDS)
            except queue.Empty:
                continue
            if kind == "began":
                has_begun = jvm.has_served = True
            elif kind == "progress":
                progress.state = value
            elif kind == "status":
                progress.status = value
            elif kind == "warning":
                _warn(value)
            elif kind == "job":
                reply, cause = _compilers.answer(functions[value["label"]], value["job"])
                jvm.send({"circuit": {**reply, "ticket": value["ticket"]}})
            elif kind == "answer":
                return value
            elif kind == "died" and jvm.has_served and not has_begun:
                return ask(question, functions)
            else:
                raise (ValueError if kind == "refusal" else RuntimeError)(value) from cause
    except BaseException:
        jvm.send({"id": call, "cancel": True})
        raise
    finally:
        jvm.forget(call)
        progress.close()
