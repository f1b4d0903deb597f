"""The adapters qiskit and qiskit-mcts: a PauliEvolutionGate, transpiled at level 3."""

from collections.abc import Callable
from typing import Any

from qiskit import QuantumCircuit, qasm2, transpile  # type: ignore[import]
from qiskit.circuit import Measure, Parameter, library  # type: ignore[import]
from qiskit.providers import QubitProperties  # type: ignore[import]
from qiskit.quantum_info import SparsePauliOp  # type: ignore[import]
from qiskit.synthesis import SuzukiTrotter  # type: ignore[import]
from qiskit.transpiler import InstructionProperties, Target  # type: ignore[import]
from qiskit.transpiler.passes import HLSConfig  # type: ignore[import]

from job import Job, with_layouts

# Qiskit's reordering compares all pairs of terms in Python.
MOST_REORDERED_TERMS = 2000
# A simulation's work grows as the square of the rotations. These keep a search to some seconds.
MOST_SIMULATIONS = 100
SIMULATION_BUDGET = 2e8


def target(job: Job) -> Any:
    """The device as a backend would describe it, with the CNOT as its fixed two-qubit gate."""
    measured = job.calibration
    device = Target(num_qubits=job.device_qubits, qubit_properties=measured and [
        QubitProperties(t1=t1, t2=t2) for t1, t2 in zip(measured.t1, measured.t2)])
    qubits = job.edges and [[qubit] for qubit in range(job.device_qubits)]

    def add(gate: Any, places: Any, error: str = "", time: str = "") -> None:
        def figure(name: str, index: int) -> float:
            return float(getattr(measured, name)[index]) if name else 0.0

        device.add_instruction(gate, {
            tuple(way): measured and InstructionProperties(figure(time, i), figure(error, i))
            for i, place in enumerate(places) for way in (place, place[::-1])
        } if places else None)

    add(library.RZGate(Parameter("angle")), qubits)
    add(library.SXGate(), qubits, "one_qubit_error", "one_qubit_time")
    add(library.XGate(), qubits, "one_qubit_error", "one_qubit_time")
    add(Measure(), qubits, "readout_error")
    add(library.CXGate(), job.edges, "two_qubit_error", "two_qubit_time")
    if job.offers_rzz:
        add(library.RZZGate(Parameter("angle")), job.rzz_edges, "rzz_error", "rzz_time")
    return device


def transpiled(circuit: Any, job: Job, plugins: Any = None) -> Any:
    return transpile(circuit, target=target(job), optimization_level=3, hls_config=plugins,
                     seed_transpiler=job.small_seed, qubits_initially_zero=False)


def loss(circuit: Any, job: Job) -> tuple[float, float]:
    index = {qubit: i for i, qubit in enumerate(circuit.qubits)}
    return job.loss((index[gate.qubits[0]], index[gate.qubits[1]])
                    for gate in circuit.data if len(gate.qubits) == 2)


def as_qasm(circuit: Any) -> str:
    text: str = qasm2.dumps(circuit)
    if circuit.layout is None:
        return text
    # Even with no device, level 3 turns swaps into a final layout.
    return with_layouts(text, circuit.layout.initial_index_layout(filter_ancillas=True),
                        circuit.layout.final_index_layout())


def evolution(job: Job, keep_order: bool) -> Any:
    circuit = QuantumCircuit(job.qubits)
    if job.paulis:
        formula = SuzukiTrotter(job.trotter_order, job.steps, preserve_order=keep_order)
        operator = SparsePauliOp(job.paulis, job.coeffs)
        circuit.append(library.PauliEvolutionGate(operator, job.time, synthesis=formula),
                       circuit.qubits)
    return circuit


def in_the_better_order(job: Job, make: Callable[[Any], Any]) -> str:
    """Qiskit can put the terms in layers, which makes a lattice far shallower.

    That also changes the Trotter error, either way, so a small gain is no reason for it.
    """
    given = make(evolution(job, True))
    if len(job.paulis) > MOST_REORDERED_TERMS:
        return as_qasm(given)
    layered = make(evolution(job, False))
    (errors, depth), (given_errors, given_depth) = loss(layered, job), loss(given, job)
    gains = errors < 0.9 * given_errors or (errors <= given_errors and depth < given_depth / 2)
    return as_qasm(layered if gains else given)


def default(job: Job) -> str:
    return in_the_better_order(job, lambda circuit: transpiled(circuit, job))


def mcts(job: Job) -> str:
    def search(circuit: Any, keep_order: bool) -> Any:
        simulations = int(SIMULATION_BUDGET / max(1, job.rotations()) ** 2)
        return transpiled(circuit, job, HLSConfig(PauliEvolution=[("mcts", {
            "num_simulations": max(1, min(MOST_SIMULATIONS, simulations)),
            "max_parallel_simulations": 1,
            "upto_phase": True,
            # As True, this option would also undo the layers of the gate's own formula.
            **({} if keep_order else {"preserve_order": False}),
        })]))

    # Set free, the plugin shuffles the rotations of all sweeps together, which would leave one
    # first-order step of any formula.
    if len(job.sweeps()) > 1:
        return in_the_better_order(job, lambda circuit: search(circuit, True))
    circuits = [search(evolution(job, True), keep_order) for keep_order in (True, False)]
    return as_qasm(min(circuits, key=lambda circuit: loss(circuit, job)))
