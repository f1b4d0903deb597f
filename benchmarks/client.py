"""Times the installed Python package against its targets. It needs Qiskit.

    python3 benchmarks/client.py [REPEATS]
"""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable

import numpy
from qiskit.quantum_info import (  # type: ignore[import]
    SparseObservable, SparsePauliOp, random_pauli_list)

import trotterbench as tb

REPEATS = int(sys.argv[1]) if sys.argv[1:] else 5
TERMS = 100_000
TINY = [("XX", 1.0), ("ZI", 0.5)]
ONE_CELL = dict(ordering="lex", state="zeros", error_rate=0.01)


def in_new_python(statement: str) -> float:
    code = (f"import time; start = time.perf_counter(); import trotterbench as tb; {statement}; "
            "print(time.perf_counter() - start)")
    return statistics.median(float(subprocess.check_output([sys.executable, "-c", code]))
                             for _ in range(REPEATS))


def seconds(work: Callable[[], object], repeats: int) -> float:
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def added() -> float:
    start = time.perf_counter()
    rows = tb.simulate(TINY, **ONE_CELL)
    whole = time.perf_counter() - start
    return whole - float(rows.compile_seconds.sum() + rows.simulation_seconds.sum())


def cross(operator: object) -> None:
    """Java reads the whole operator before it refuses the steps, and does no other work."""
    try:
        tb.compile(operator, steps=0, format="qasm2")
    except ValueError as refusal:
        assert "--steps" in str(refusal)


def show(what: str, measured: float, target: float) -> None:
    print(f"| {what} | {1000 * measured:,.1f} ms | {1000 * target:,.0f} ms |", flush=True)


print("| Median of | Time | Target |\n| --- | --- | --- |")
show("`import trotterbench`", in_new_python("pass"), 0.2)
show("The import and a first `simulate`", in_new_python(f"tb.simulate({TINY})"), 2)
tb.simulate(TINY)
show("A later `compile`, work included", seconds(lambda: tb.compile(TINY), 40 * REPEATS), 0.01)
show("A later `simulate`, less its row's seconds",
     statistics.median(added() for _ in range(40 * REPEATS)), 0.01)
random = numpy.random.default_rng(1)
dense = SparsePauliOp(random_pauli_list(100, TERMS, seed=1, phase=False), random.normal(size=TERMS))
sparse = SparseObservable.from_sparse_list(
    [("XYZX", random.choice(1000, 4, replace=False), random.normal()) for _ in range(TERMS)], 1000)
show("100,000 terms on all of 100 qubits", seconds(lambda: cross(dense), REPEATS), 1)
show("100,000 terms on 4 of 1,000 qubits", seconds(lambda: cross(sparse), REPEATS), 1)
