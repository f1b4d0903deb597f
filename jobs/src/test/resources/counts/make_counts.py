"""Writes what each tool saves or prints for 12 shots of one circuit.

Bits 0, 1 and 8 are 1, and bit 3 is random. Run it with qiskit-aer, qiskit-ibm-runtime, pytket,
cirq-core, ply, pennylane and amazon-braket-sdk installed.
"""

import json
import pathlib
import cirq
import pennylane as qml
import pytket
import qiskit
from braket.circuits import Circuit
from braket.default_simulator import StateVectorSimulator
from braket.devices import LocalSimulator
from braket.circuits.serialization import IRType
from cirq.contrib.qasm_import import circuit_from_qasm
from pytket.backends.backendresult import BackendResult
from pytket.utils.outcomearray import OutcomeArray
from qiskit.primitives import StatevectorSampler
from qiskit.result import QuasiDistribution
from qiskit_aer import AerSimulator
from qiskit_ibm_runtime import RuntimeEncoder

MEASURED, SHOTS = [4, 9, 0, 7, 1, 10, 2, 3, 6, 5], 12
ONES, RANDOM = [MEASURED[bit] for bit in (0, 1, 8)], MEASURED[3]


def save(name, value):
    pathlib.Path(__file__).with_name(name + ".txt").write_text(str(value) + "\n")


circuit = qiskit.QuantumCircuit(11, 10)
circuit.x(ONES)
circuit.h(RANDOM)
circuit.measure(MEASURED, range(10))
result = AerSimulator(seed_simulator=1).run(circuit, shots=SHOTS, memory=True).result()
save("qiskit-printed", result.get_counts())
save("qiskit-integers", json.dumps(result.get_counts().int_outcomes()))
save("qiskit-integers-printed", result.get_counts().int_outcomes())
save("qiskit-memory", result.get_memory())
save("qiskit-result", json.dumps(result.to_dict(), default=str))
quasi = QuasiDistribution({k: n / SHOTS for k, n in result.get_counts().items()})
save("qiskit-quasi", json.dumps(quasi))
sampled = StatevectorSampler(seed=1).run([circuit], shots=SHOTS).result()
save("qiskit-sampler", json.dumps(sampled, cls=RuntimeEncoder))

imported = circuit_from_qasm(qiskit.qasm2.dumps(circuit))
result = cirq.Simulator(seed=1).run(imported, repetitions=SHOTS)
save("cirq-keys", cirq.to_json(result, indent=None))
save("cirq-tuples", result.multi_measurement_histogram(keys=[f"c_{i}" for i in range(10)]))
q = cirq.LineQubit.range(11)
gates = [cirq.X(q[i]) for i in ONES] + [
    cirq.H(q[RANDOM]),
    cirq.measure([q[i] for i in MEASURED], key="c"),
]
result = cirq.Simulator(seed=1).run(cirq.Circuit(gates), repetitions=SHOTS)
save("cirq-result", cirq.to_json(result, indent=None))
save("cirq-histogram", result.histogram(key="c"))

rows = result.measurements["c"]
bits = [pytket.Bit(i) for i in range(10)]
shots = BackendResult(c_bits=bits[::-1], shots=OutcomeArray.from_readouts(rows[:, ::-1]))
save("tket-shots", json.dumps(shots.to_dict()))
save("tket-printed", shots.get_counts(bits))
save("tket-array", repr(shots.get_shots(bits)))
save(
    "tket-counts",
    json.dumps(
        BackendResult(counts=OutcomeArray.from_readouts(rows).counts()).to_dict(), default=int
    ),
)

circuit = Circuit().i(range(11)).x(ONES).h(RANDOM).measure(MEASURED)
save("braket-printed", LocalSimulator().run(circuit, shots=SHOTS).result().measurement_counts)
save(
    "braket-result", StateVectorSimulator().run(circuit.to_ir(IRType.OPENQASM), shots=SHOTS).json()
)


@qml.set_shots(SHOTS)
@qml.qnode(qml.device("default.qubit", wires=11, seed=1))
def counts():
    for wire in ONES:
        qml.X(wire)
    qml.H(RANDOM)
    return qml.counts(wires=MEASURED)


save("pennylane-printed", counts())
