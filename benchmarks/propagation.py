"""Times Pauli propagation against monoprop and propaq, each in a new process on one thread.

    benchmarks/run --help && pip install monoprop propaq && python benchmarks/propagation.py

The peers run at their listed cutoffs, and the error to reach is the quicker one's. We take the
loosest power of two at which our error is no larger, and stays so for the next two, since one
cutoff can be right by luck. Our time includes the error bar and the JIT compiler's work.
"""

import importlib
import math
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HOME = Path(__file__).resolve().parent.parent
Gate = tuple[str, tuple[int, ...], float]


@dataclass
class Workload:
    qubits: int
    gates: list[Gate]
    measured: list[int]
    truth: float
    peers_cutoff: float

    def label(self) -> str:
        return "".join("Z" if q in self.measured else "I" for q in reversed(range(self.qubits)))


@dataclass
class Outcome:
    value: float
    bar: float
    seconds: float
    megabytes: float


def grid() -> Workload:
    step: list[Gate] = [("rzz", (q, q + d), 0.075) for q in range(144) for d in (1, 12)
                        if q + d < 144 and (d == 12 or q % 12 < 11)]
    step += [(name, (q,), 0.05) for q in range(144) for name in ("rz", "rx")]
    return Workload(144, 21 * step, [77, 78], 0.98155, 1e-6)


def kicked() -> Workload:
    chains = [(0, 13), (18, 32), (37, 51), (56, 70), (75, 89), (94, 108), (113, 126)]
    edges = [(q, q + 1) for first, last in chains for q in range(first, last)]
    for i, start in enumerate([0, 18, 20, 39, 37, 56, 58, 77, 75, 94, 96, 114]):
        edges += [(start + 4 * k, 14 + 19 * (i // 2) + k) for k in range(4)]
    step: list[Gate] = [("rx", (q,), math.pi / 4) for q in range(127)]
    step += [("rzz", edge, -math.pi / 2) for edge in edges]
    return Workload(127, 9 * step, [62], 0.478348, 3e-4)


def chain() -> Workload:
    neel: list[Gate] = [("rx", (q,), math.pi) for q in range(0, 100, 2)]
    step: list[Gate] = [(name, (q, q + 1), 0.2) for first in (0, 1) for q in range(first, 99, 2)
                        for name in ("rxx", "ryy", "rzz")]
    return Workload(100, neel + 12 * step, [50], 0.0180, 1e-4)


WORKLOADS = {"grid": grid, "kicked": kicked, "chain": chain}


def run_peer(peer: str, work: Workload, cutoff: float) -> None:
    """Prints as PropagationWorker does. A flip of a qubit goes into the initial state."""
    def load(module: str) -> Any:
        return importlib.import_module(module)

    circuit = load("qiskit").QuantumCircuit(work.qubits)
    ones = [qubits[0] for _, qubits, angle in work.gates if angle == math.pi]
    for name, qubits, angle in work.gates[len(ones):]:
        getattr(circuit, name)(angle, *qubits)
    observable = load("qiskit.quantum_info").SparsePauliOp(work.label())
    if peer == "monoprop":
        convert = load("monoprop.qiskit_conversion")
        own = convert.from_qiskit_circuit(circuit, ones)
        engine = load("monoprop").PauliPropagator(
            convert.from_qiskit_operator(observable), ones, cutoff=work.qubits, lower_atol=cutoff)
        start = time.process_time()
        engine.propagate(own)
        value = engine.expectation_value()
    else:
        own = load("propaq.circuits").PauliCircuit.from_qiskit(circuit)
        terms = load("propaq.datatypes").PauliTermSum.from_sparse_pauli_op(observable)
        policy = load("propaq.truncation").TruncationPolicy(coeff_cutoff=cutoff)
        engine = load("propaq.propagators").PauliPropagator(
            truncation=policy, n_threads=1, pin_threads=False)
        start = time.process_time()
        value = engine.expectation_value(terms, own, sum(1 << q for q in ones)).expectation_value
    print(value, math.nan, time.process_time() - start)


def measure(command: list[str], text: str = "") -> Outcome:
    one_thread = {name + "_NUM_THREADS": "1" for name in ("monoprop", "OMP", "RAYON", "OPENBLAS")}
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True,
                          env=os.environ | one_thread) as process:
        assert process.stdin and process.stdout
        process.stdin.write(text)
        process.stdin.close()
        value, bar, seconds = map(float, process.stdout.read().split())
        return Outcome(value, bar, seconds, os.wait4(process.pid, 0)[2].ru_maxrss / 1e3)


def run_ours(work: Workload, cutoff: float) -> Outcome:
    lines = []
    for name, qubits, angle in work.gates:
        turns = {"rxx": [("RY", math.pi / 2)], "ryy": [("RX", math.pi / 2)]}.get(name, [])
        lines += [f"{turn} {q} {q} {by}" for turn, by in turns for q in qubits]
        lines.append(f"{'RZZ' if turns else name.upper()} {qubits[0]} {qubits[-1]} {angle}")
        lines += [f"{turn} {q} {q} {-by}" for turn, by in turns for q in qubits]
    target = HOME / "benchmarks/target"
    classes = f"{target / 'classes'}:{(target / 'classpath').read_text().strip()}"
    return measure(["java", "-XX:+UseSerialGC", "-Xms16m", "-cp", classes,
                    "dev.trotterbench.benchmarks.PropagationWorker", work.label(),
                    "NaN" if math.isnan(cutoff) else str(cutoff)],
                   "\n".join(lines))


def compare(name: str) -> None:
    work = WORKLOADS[name]()

    def show(engine: str, cutoff: float, outcome: Outcome) -> None:
        print(f"| {name} | {engine} | {cutoff:.1e} | {outcome.value:.5f} | {outcome.bar:.5f}"
              f" | {abs(outcome.value - work.truth):.5f} | {outcome.seconds:.2f}"
              f" | {outcome.megabytes:.0f} |", flush=True)

    peers = {peer: measure([sys.executable, __file__, name, peer, str(work.peers_cutoff)])
             for peer in ("monoprop", "propaq")}
    for peer, outcome in peers.items():
        show(peer, work.peers_cutoff, outcome)
    goal = abs(min(peers.values(), key=lambda outcome: outcome.seconds).value - work.truth)
    good: list[tuple[float, Outcome]] = []
    for cutoff in (2.0 ** -k for k in range(10, 30)):
        outcome = run_ours(work, cutoff)
        good = good + [(cutoff, outcome)] if abs(outcome.value - work.truth) <= goal else []
        if len(good) == 3:
            show("trotterbench", *good[0])
            break
    show("trotterbench, auto", math.nan, run_ours(work, math.nan))


if __name__ == "__main__":
    if len(sys.argv) == 4:
        run_peer(sys.argv[2], WORKLOADS[sys.argv[1]](), float(sys.argv[3]))
    else:
        print("| Workload | Engine | Cutoff | Value | Stated error | Real error | CPU s | MB |")
        print("| --- " * 8 + "|")
        for chosen in sys.argv[1:] or WORKLOADS:
            compare(chosen)
