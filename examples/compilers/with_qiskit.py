"""Lets trotterbench score Qiskit: reads a job as JSON and prints OpenQASM 2."""

import json
import sys

from qiskit import QuantumCircuit, qasm2, transpile  # type: ignore[import]
from qiskit.circuit.library import PauliEvolutionGate  # type: ignore[import]
from qiskit.quantum_info import SparsePauliOp  # type: ignore[import]
from qiskit.synthesis import LieTrotter, SuzukiTrotter  # type: ignore[import]

job = json.load(sys.stdin)
order, steps = job["trotter_order"], job["steps"]
formula = LieTrotter(reps=steps) if order == 1 else SuzukiTrotter(order=order, reps=steps)
operator = SparsePauliOp(job["paulis"], job["coeffs"])  # Qiskit too has qubit 0 on the right
circuit = QuantumCircuit(job["qubits"])
circuit.append(PauliEvolutionGate(operator, job["time"], synthesis=formula), circuit.qubits)
edges = job["edges"] and job["edges"] + [edge[::-1] for edge in job["edges"]]
circuit = transpile(circuit, basis_gates=["cx", "u"], coupling_map=edges,
                    optimization_level=3, seed_transpiler=job["seed"])
print(qasm2.dumps(circuit))
if circuit.layout:
    print("// initial-layout:", *circuit.layout.initial_index_layout(filter_ancillas=True))
    print("// final-layout:", *circuit.layout.final_index_layout())
