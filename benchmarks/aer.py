"""Times Qiskit Aer's density matrix on one thread, as quick as we can make it.

    python3 benchmarks/aer.py DATA_QUBITS ERROR_RATE < circuit.qasm

Every CNOT is followed by two-qubit depolarizing noise. Only Aer's C++ core is timed, so whatever
Python does for it beforehand is free. Each method runs on the circuit's first part, and the
quickest then runs on the whole.
"""

import json
import sys
from typing import Any

import qiskit_aer  # type: ignore[import]
from qiskit import QuantumCircuit, qasm2  # type: ignore[import]
from qiskit.circuit import Instruction  # type: ignore[import]
from qiskit.quantum_info import SuperOp  # type: ignore[import]
from qiskit.transpiler import PassManager, passes  # type: ignore[import]
from qiskit_aer.noise import NoiseModel, depolarizing_error  # type: ignore[import]

SAMPLE_GATES = 600
REPEAT_SECONDS = 5
FUSIONS = [{"fusion_enable": False}] + [
    {"fusion_threshold": 1, "fusion_max_qubit": qubits} for qubits in (1, 2, 3)]


def with_channels(circuit: Any, channel: Any) -> Any:
    """Each run of gates on one pair as one superoperator, with its noise."""
    merged = circuit.copy_empty_like()
    waiting: dict[Any, list[Any]] = {qubit: [] for qubit in circuit.qubits}
    blocks: list[list[Any]] = []
    latest: dict[Any, list[Any]] = {}
    for gate in circuit.data:
        if len(gate.qubits) == 1:
            waiting[gate.qubits[0]].append(gate)
            continue
        block = latest.get(gate.qubits[0])
        if block is None or block is not latest.get(gate.qubits[1]):
            block = [list(gate.qubits), SuperOp(QuantumCircuit(2))]
            blocks.append(block)
            latest.update(dict.fromkeys(gate.qubits, block))
        for part in [*waiting[gate.qubits[0]], *waiting[gate.qubits[1]], gate]:
            block[1] = block[1].compose(SuperOp(part.operation),
                                        [block[0].index(qubit) for qubit in part.qubits])
        block[1] = block[1].compose(channel)
        waiting.update({qubit: [] for qubit in gate.qubits})
    for pair, superoperator in blocks:
        merged.append(Instruction("superop", 2, 0, [superoperator.data]), pair)
    for gates in waiting.values():
        for gate in gates:
            merged.append(gate)
    return merged


def prepared(circuit: Any, method: str, rate: float) -> tuple[Any, Any]:
    """The circuit and the noise model to give to Aer."""
    error = depolarizing_error(rate, 2)
    if method == "superoperators":
        return with_channels(circuit, SuperOp(error)), None
    model = NoiseModel()
    model.add_all_qubit_quantum_error(error, "cx")
    return PassManager([passes.Optimize1qGatesDecomposition(["u"])]).run(circuit), model


def run(circuit: Any, model: Any, fusion: Any, data_qubits: int) -> tuple[float, list[float]]:
    saved = circuit.copy()
    saved.save_probabilities(range(data_qubits))
    simulator = qiskit_aer.AerSimulator(
        method="density_matrix", noise_model=model, max_parallel_threads=1, **fusion)
    result = simulator.run(saved, shots=1).result()
    return result.results[0].time_taken, list(result.data()["probabilities"])


def main() -> None:
    data_qubits, rate = int(sys.argv[1]), float(sys.argv[2])
    circuit = qasm2.loads(sys.stdin.read(), custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    sample = QuantumCircuit.from_instructions(circuit.data[:SAMPLE_GATES], qubits=circuit.qubits)
    trials = []
    for method in ("NoiseModel", "superoperators"):
        given, model = prepared(sample, method, rate)
        for fusion in FUSIONS:
            seconds = min(run(given, model, fusion, data_qubits)[0] for _ in range(2))
            print(f"    Aer's sample, {method}, {fusion}: {seconds:.4f} s", file=sys.stderr)
            trials.append((seconds, method, fusion))
    _, method, fusion = min(trials, key=lambda trial: trial[0])
    given, model = prepared(circuit, method, rate)
    runs: list[tuple[float, list[float]]] = []
    while len(runs) < 2 or (len(runs) < 20 and sum(time for time, _ in runs) < REPEAT_SECONDS):
        runs.append(run(given, model, fusion, data_qubits))
    seconds, probabilities = min(runs)
    fused = fusion.get("fusion_max_qubit")
    name = f"{qiskit_aer.__version__}, {method}, " + (f"fused to {fused}" if fused else "not fused")
    json.dump({"seconds": seconds, "method": name, "probabilities": probabilities}, sys.stdout)


if __name__ == "__main__":
    main()
