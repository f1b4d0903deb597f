"""Java's circuits as Qiskit's, with their layouts."""

from typing import Any

try:
    from qiskit import QuantumCircuit, QuantumRegister, qasm2  # type: ignore[import]
except ImportError as missing:
    raise ImportError("a QuantumCircuit needs Qiskit; run 'pip install qiskit', or take the "
                      "circuit as OpenQASM") from missing
from qiskit.circuit import library  # type: ignore[import]
from qiskit.transpiler import (  # type: ignore[import]
    Layout, TranspileLayout, generate_preset_pass_manager)

# The text defines these, but a backend takes only Qiskit's own.
GATES = [qasm2.CustomInstruction("sx", 0, 1, library.SXGate),
         qasm2.CustomInstruction("ecr", 0, 2, library.ECRGate),
         qasm2.CustomInstruction("rzz", 1, 2, library.RZZGate)]


def plain(answer: dict[str, Any]) -> Any:
    circuit = qasm2.loads(answer["qasm"], custom_instructions=GATES)
    circuit.global_phase = answer["phase"]
    return circuit


def laid_out(answer: dict[str, Any], target: Any = None) -> Any:
    """With a target, Qiskit rewrites the gates as that target's."""
    circuit = plain(answer)
    if target is not None:
        circuit = _translated(circuit, target)
    width, data = circuit.num_qubits, len(answer["initial"])
    starts = _completed(answer["initial"], width)
    ends = _completed(answer["final"], width)
    virtual = [*QuantumRegister(data, "q"), *QuantumRegister(width - data, "ancilla")]
    # Qiskit has no public way to set a layout.
    circuit._layout = TranspileLayout(
        initial_layout=Layout(dict(zip(virtual, starts))),
        input_qubit_mapping={qubit: index for index, qubit in enumerate(virtual)},
        final_layout=None if starts == ends else Layout(
            {circuit.qubits[start]: end for start, end in zip(starts, ends)}),
        _input_qubit_count=data, _output_qubit_list=list(circuit.qubits))
    return circuit


def _completed(layout: list[int], width: int) -> list[int]:
    """The other qubits hold no data, so any order of them will do."""
    return [*layout, *sorted({*range(width)} - {*layout})]


def _translated(circuit: Any, target: Any) -> Any:
    if target.build_coupling_map() is not None:
        wide = QuantumCircuit(target.num_qubits)
        circuit = wide.compose(circuit, range(circuit.num_qubits))
    stages = generate_preset_pass_manager(1, target=target)
    return stages.optimization.run(stages.translation.run(circuit))
