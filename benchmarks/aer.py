"""Times Qiskit Aer's density matrix on one thread, as quick as we can make it.

    python3 benchmarks/aer.py DATA_QUBITS ERROR_RATE < circuit.qasm

Every CNOT is followed by two-qubit depolarizing noise. Only Aer's C++ core is timed, so whatever
Python does for it beforehand is free. Each method runs on the circuit's first part, and the
quickest then runs on the whole.
"""

import json
import math
import sys
from typing import Any

import qiskit_aer  # type: ignore[import]
from qiskit import QuantumCircuit, qasm2  # type: ignore[import]
from qiskit.circuit import Instruction  # type: ignore[import]
from qiskit.quantum_info import SuperOp  # type: ignore[import]
from qiskit.transpiler import PassManager, passes  # type: ignore[import]
from qiskit_aer.noise import NoiseModel, depolarizing_error  # type: ignore[import]

SAMPLE_GATES = 300
MOST_RUNS = 10
VECTOR = "as a state vector"
FUSIONS = {"NoiseModel": [0, 2], "superoperators": [0], VECTOR: [0, 5]}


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


def doubled(channels: Any) -> Any:
    """The density matrix as a state vector of twice the qubits, where Aer has AVX2 kernels."""
    width = channels.num_qubits
    circuit = QuantumCircuit(2 * width)
    for gate in channels.data:
        rows = [channels.find_bit(qubit).index for qubit in gate.qubits]
        matrix = gate.params[0] if gate.name == "superop" else SuperOp(gate.operation).data
        circuit.append(Instruction("unitary", 2 * len(rows), 0, [matrix]),
                       rows + [width + row for row in rows])
    return circuit


def prepared(circuit: Any, method: str, rate: float) -> tuple[Any, Any]:
    """The circuit and the noise model to give to Aer."""
    error = depolarizing_error(rate, 2)
    if method != "NoiseModel":
        channels = with_channels(circuit, SuperOp(error))
        return (doubled(channels) if method == VECTOR else channels), None
    model = NoiseModel()
    model.add_all_qubit_quantum_error(error, "cx")
    return PassManager([passes.Optimize1qGatesDecomposition(["u"])]).run(circuit), model


def run(circuit: Any, model: Any, method: str, fusion: int) -> tuple[float, Any]:
    """The seconds, and the probabilities of all qubits. Gates are fused up to so many qubits."""
    saved = circuit.copy()
    saved.save_state(label="state")
    result = qiskit_aer.AerSimulator(
        method="statevector" if method == VECTOR else "density_matrix", noise_model=model,
        max_parallel_threads=1, enable_truncation=False, fusion_enable=fusion > 0,
        fusion_threshold=1, fusion_max_qubit=max(1, fusion)).run(saved, shots=1).result()
    state = result.data()["state"].data
    side = math.isqrt(state.size)
    return result.results[0].time_taken, state.reshape(side, side).diagonal().real


def quickest(budget: float, *arguments: Any) -> tuple[float, Any]:
    """The quickest of the runs that start within so many seconds."""
    runs = [run(*arguments)]
    while len(runs) < MOST_RUNS and sum(seconds for seconds, _ in runs) < budget:
        runs.append(run(*arguments))
    return min(runs, key=lambda timed: timed[0])


def main() -> None:
    data_qubits, rate = int(sys.argv[1]), float(sys.argv[2])
    circuit = qasm2.loads(sys.stdin.read(), custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    sample = QuantumCircuit.from_instructions(circuit.data[:SAMPLE_GATES], qubits=circuit.qubits)
    trials = []
    for method, fusions in FUSIONS.items():
        given, model = prepared(sample, method, rate)
        for fusion in fusions:
            seconds = quickest(1, given, model, method, fusion)[0]
            print(f"    Aer's sample, {method}, fusion {fusion}: {seconds:.4f} s", file=sys.stderr)
            trials.append((seconds, method, fusion))
    _, method, fusion = min(trials)
    given, model = prepared(circuit, method, rate)
    seconds, probabilities = quickest(30, given, model, method, fusion)
    json.dump({"seconds": seconds,
               "method": f"{qiskit_aer.__version__}, {method}, fusion {fusion}",
               "probabilities": probabilities.reshape(-1, 2**data_qubits).sum(axis=0).tolist()},
              sys.stdout)


if __name__ == "__main__":
    main()
