"""Writes gates.json: each gate as a tool writes it, beside the state that the tool says it makes.

The gates act on a state with no symmetry. Qubit 0 is the lowest bit of an amplitude's index.
Run it with qiskit, pytket and amazon-braket-sdk installed.
"""

import inspect
import json
import pathlib
import re
import numpy as np
import pytket
import qiskit
from braket.circuits import Circuit, Gate, Instruction
from braket.circuits.serialization import IRType
from pytket.qasm import circuit_from_qasm_str, circuit_to_qasm_str
from qiskit import qasm2, qasm3
from qiskit.quantum_info import Operator

ANGLES = [0.37, -1.21, 2.3, 0.83]
cases = []


def add(name, text, matrix, lowest_first=True):
    qubits = len(matrix).bit_length() - 1
    if not lowest_first:
        matrix = Operator(matrix).reverse_qargs().data
    index = np.arange(len(matrix))
    state = matrix @ ((1 + index) * np.exp(1j * index**2))
    parts = np.round(np.column_stack([state.real, state.imag]).ravel(), 8)
    cases.append({"name": name, "qubits": qubits, "qasm": text, "state": parts.tolist()})


def declared(path):
    """Each gate of an include, as a call."""
    text = re.sub("//.*", "", path.read_text())
    for name, angles, qubits in re.findall(r"(?:gate|opaque) (\w+)(?:\((.*?)\))? ([\w, ]+)", text):
        count, width = len(angles.split(",")) if angles else 0, len(qubits.split(","))
        values = [2] if name == "u0" else ANGLES[:count]
        call = name + (f"({','.join(map(str, values))})" if count else "")
        yield name, width, call + " " + ",".join(f"q[{i}]" for i in range(width)) + ";"


libs = pathlib.Path(qiskit.__file__).parent / "qasm/libs"
for name, width, call in declared(libs / "qelib1.inc"):
    text = f'OPENQASM 2.0; include "qelib1.inc"; qreg q[{width}]; {call}'
    circuit = qasm2.loads(text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    add("qelib1 " + name, text, Operator(circuit).data)
for name, width, call in declared(libs / "stdgates.inc"):
    text = f'OPENQASM 3.0; include "stdgates.inc"; qubit[{width}] q; {call}'
    add("stdgates " + name, text, Operator(qasm3.loads(text)).data)
hqslib = pathlib.Path(pytket.__file__).parent / "qasm/includes/hqslib1.inc"
for name, width, call in declared(hqslib):
    # tket has no matrix for the first, and the second is read as Qiskit has it.
    if name not in ("Rxxyyzz_zphase", "c3sqrtx"):
        text = f'OPENQASM 2.0;\ninclude "hqslib1.inc";\nqreg q[{width}];\n{call}'
        if name in ("cu", "cp", "rccx", "rc3x"):
            # tket leaves the opaque gates out of these definitions, so Qiskit expands them.
            body = re.search(rf"gate {name}\b([^}}]*}})", hqslib.read_text())[1]
            own = f'include "qelib1.inc"; gate own{body} qreg q[{width}]; own{call[len(name):]}'
            circuit = qasm2.loads(own, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
            add("hqslib1 " + name, text, Operator(circuit).data)
        else:
            add("hqslib1 " + name, text, circuit_from_qasm_str(text).get_unitary(), False)
for mask in range(7):
    circuit = pytket.Circuit(2).TK2(*[ANGLES[i] * (mask >> i & 1) for i in range(3)], 0, 1)
    add(
        f"tket TK2 {mask:03b}",
        circuit_to_qasm_str(circuit, "hqslib1"),
        circuit.get_unitary(),
        False,
    )
for name, kind in inspect.getmembers(Gate, inspect.isclass):
    if issubclass(kind, Gate) and name not in ("Unitary", "PulseGate", "GPhase"):
        gate = kind(*ANGLES[: len(inspect.signature(kind).parameters)])
        circuit = Circuit([Instruction(gate, range(gate.qubit_count))])
        add("braket " + name, circuit.to_ir(IRType.OPENQASM).source, gate.to_matrix(), False)
circuit = Circuit().add_verbatim_box(Circuit().prx(0, 0.1, 0.2).cz(0, 1).gpi2(1, 0.4)).probability()
add("braket verbatim", circuit.to_ir(IRType.OPENQASM).source, circuit.to_unitary(), False)

bits = [qiskit.circuit.Qubit() for _ in range(3)]
registers = [
    qiskit.QuantumRegister(name=n, bits=[bits[i], bits[0]]) for n, i in (("r", 2), ("w", 1))
]
circuit = qiskit.QuantumCircuit(bits, *registers)
circuit.ry(0.3, 0)
circuit.cx(0, 2)
circuit.rx(0.9, 1)
matrix = Operator(circuit).data
circuit.delay(3.5, 0, unit="us")
circuit.delay(circuit.add_stretch("gap"), 1)
add("qiskit aliases and delays", qasm3.dumps(circuit, allow_aliasing=True), matrix)
circuit = qiskit.QuantumCircuit(1)
circuit.ry(0.3, 0)
circuit.delay(160, 0)
add("qiskit delay in OpenQASM 2", qasm2.dumps(circuit), Operator(circuit).data)
for angle in ["1/2", "-1/2", "7/-2", "(1+2)/2", "1/2*pi", "pi*1/2", "1.0/2", "7/2/2", "6/2/2"]:
    text = f'OPENQASM 3.0; include "stdgates.inc"; qubit[1] q; rx({angle}) q[0];'
    add("qiskit " + angle, text, Operator(qasm3.loads(text)).data)
for part in ["q[1:2]", "q[2:-1:1]", "q[0:2:2]", "q[{2, 0}]", "q[-2:]", "q[:1]", "q[2:2] ++ q[0:0]"]:
    text = f'OPENQASM 3.0; include "stdgates.inc"; qubit[3] q; let a = {part}; cx a[0], a[1]; s a;'
    add("qiskit " + part, text, Operator(qasm3.loads(text)).data)

lines = ",\n".join(json.dumps(case) for case in cases)
pathlib.Path(__file__).with_name("gates.json").write_text(f"[\n{lines}\n]\n")
