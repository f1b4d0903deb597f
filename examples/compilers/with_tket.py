"""A start for your own tket pipeline. To rank tket itself, use --compiler tket.

It makes first-order steps, and leaves placement and routing to trotterbench.
"""

import json
import math
import sys

from pytket.circuit import Circuit, PauliExpBox  # type: ignore[import]
from pytket import passes  # type: ignore[import]
from pytket.pauli import Pauli  # type: ignore[import]
from pytket.qasm import circuit_to_qasm_str  # type: ignore[import]

job = json.load(sys.stdin)
if job["trotter_order"] != 1:
    sys.exit("this adapter makes first-order steps only")
circuit = Circuit(job["qubits"])
for label, coeff in job["steps"] * list(zip(job["paulis"], job["coeffs"])):
    half_turns = 2 * coeff * job["time"] / job["steps"] / math.pi
    box = PauliExpBox([getattr(Pauli, letter) for letter in label[::-1]], half_turns)
    circuit.add_pauliexpbox(box, list(range(job["qubits"])))
for step in (passes.GreedyPauliSimp(), passes.DecomposeBoxes(), passes.FullPeepholeOptimise()):
    step.apply(circuit)
# OpenQASM would lose the swaps that tket keeps as a relabelling of the outputs.
wires = {end: start for start, end in circuit.implicit_qubit_permutation().items()}
plain = Circuit(job["qubits"])
for command in circuit.get_commands():
    plain.add_gate(command.op, command.qubits)
print(circuit_to_qasm_str(plain))
print("// initial-layout: auto")
print("// final-layout:", *(wires[qubit].index[0] for qubit in circuit.qubits))
