"""The JVM's life. These tests read Linux's /proc, and wait for states, never for a set time."""

import os
import pty
import signal
import subprocess
import sys
import termios
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import pytest  # type: ignore[import]
from support import PAIRS, SLOW, python, rows_of

import trotterbench as tb
from trotterbench import _jvm


def wait_until(holds: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 60
    while not holds():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def has_ended(pid: int) -> bool:
    try:
        return "State:\tZ" in Path(f"/proc/{pid}/status").read_text()
    except OSError:
        return True


def rows(steps: int = 1) -> Any:
    return rows_of(tb.simulate(PAIRS, steps=steps))


def test_threads_share_one_jvm_and_get_their_own_answers() -> None:
    expected = [rows(steps) for steps in range(1, 9)]
    jvm = _jvm.current()
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(rows, range(1, 9))) == expected
    assert _jvm.current() is jvm


def test_it_has_no_port() -> None:
    rows()
    pid = _jvm.current().process.pid
    held = {os.readlink(fd) for fd in Path(f"/proc/{pid}/fd").iterdir()}
    network = {f"socket:[{line.split()[9]}]" for table in Path("/proc/net").glob("[tu][cd]p*")
               for line in table.read_text().splitlines()[1:]}
    assert any(name.startswith("pipe:") for name in held) and not held & network


def test_it_is_started_again_after_its_death() -> None:
    expected = rows()
    _jvm.current().process.kill()
    assert rows() == expected
    with pytest.raises(RuntimeError, match="Java ended with code -9"):
        tb.simulate(PAIRS, compiler=lambda job: _jvm.current().process.kill())
    assert rows() == expected


def test_a_jvm_that_cannot_start_says_why(monkeypatch: Any) -> None:
    monkeypatch.setenv("TROTTERBENCH_OPTS", "-Xmxlots")
    with pytest.raises(RuntimeError, match="Invalid maximum heap size"):
        rows()


def test_ctrl_c_in_a_terminal_stops_the_work_and_leaves_it_usable() -> None:
    screen, terminal = pty.openpty()
    termios.tcsetwinsize(terminal, (24, 80))
    with subprocess.Popen([sys.executable, "-c", f"""
import time, trotterbench as tb
def ticks():
    return int(open(f"/proc/{{jvm.process.pid}}/stat").read().split()[13])
jvm = tb._jvm.current()
try:
    tb.simulate(**{SLOW})
except KeyboardInterrupt:
    before = -1
    while before != (before := ticks()):
        time.sleep(0.5)
    print(len(tb.simulate({PAIRS})), tb._jvm.current() is jvm)
"""], stdout=subprocess.PIPE, stderr=terminal, start_new_session=True) as child:
        try:
            os.close(terminal)
            shown = b""
            while b"cell" not in shown:
                shown += os.read(screen, 1000)
            os.killpg(child.pid, signal.SIGINT)
            assert child.communicate(timeout=60)[0] == b"36 True\n"
        finally:
            child.kill()
            os.close(screen)


def test_it_ends_when_python_is_killed_at_work() -> None:
    with subprocess.Popen([sys.executable, "-c", f"""
import trotterbench as tb
def tell(job):
    print(tb._jvm.current().process.pid, flush=True)
    tb.simulate(**{SLOW})
tb.compile({PAIRS}, compiler=tell, format="qasm2")
"""], stdout=subprocess.PIPE) as child:
        assert child.stdout
        pid = int(child.stdout.readline())
        assert not has_ended(pid)
        child.kill()
    wait_until(lambda: has_ended(pid))


def test_a_forked_process_gets_its_own_which_ends_with_it() -> None:
    pids = python(f"""
import os, trotterbench as tb
def call():
    assert len(tb.simulate({PAIRS})) == 36
    print(tb._jvm.current().process.pid, flush=True)
call()
if os.fork():
    assert os.wait()[1] == 0
call()
""").split()
    assert pids[0] == pids[2] != pids[1]
    wait_until(lambda: all(has_ended(int(pid)) for pid in pids))
