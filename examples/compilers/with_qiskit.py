"""A start for your own Qiskit pipeline. To rank Qiskit itself, use --compiler qiskit."""

import json
import sys

from qiskit import QuantumCircuit, qasm2, transpile  # type: ignore[import]
from qiskit.circuit.library import CXGate, PauliEvolutionGate  # type: ignore[import]
from qiskit.quantum_info import SparsePauliOp  # type: ignore[import]
from qiskit.synthesis import LieTrotter, SuzukiTrotter  # type: ignore[import]
from qiskit.transpiler import InstructionProperties, Target  # type: ignore[import]

job = json.load(sys.stdin)
order, steps = job["trotter_order"], job["steps"]
formula = LieTrotter(reps=steps) if order == 1 else SuzukiTrotter(order=order, reps=steps)
operator = SparsePauliOp(job["paulis"], job["coeffs"])  # Qiskit too has qubit 0 on the right
circuit = QuantumCircuit(job["qubits"])
circuit.append(PauliEvolutionGate(operator, job["time"], synthesis=formula), circuit.qubits)
target = Target.from_configuration(["u"], job["device_qubits"])
couplers = {
    tuple(pair): job["calibration"] and InstructionProperties(
        error=job["calibration"]["two_qubit_error"][index])
    for index, edge in enumerate(job["edges"] or []) for pair in (edge, edge[::-1])}
target.add_instruction(CXGate(), couplers or None)
circuit = transpile(circuit, target=target, optimization_level=3, seed_transpiler=job["seed"])
print(qasm2.dumps(circuit))
if circuit.layout:
    print("// initial-layout:", *circuit.layout.initial_index_layout(filter_ancillas=True))
    print("// final-layout:", *circuit.layout.final_index_layout())
