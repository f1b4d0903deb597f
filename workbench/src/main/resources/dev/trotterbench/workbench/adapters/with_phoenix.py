"""The adapter phoenix: PHOENIX++, and then Qiskit's level 3, as in its authors' experiments."""

from typing import Any

import joblib  # type: ignore[import]
import phoenix  # type: ignore[import]
from qiskit import QuantumCircuit  # type: ignore[import]

from job import Job
from with_qiskit import as_qasm, transpiled


def scaled(sweep: Any, time: float) -> Any:
    """Before PHOENIX's last passes, the only gates with angles are the terms' rotations."""
    circuit = sweep.copy_empty_like()
    for gate in sweep.data:
        operation = gate.operation
        if operation.params:
            operation = operation.base_class(operation.params[0] * time)
        circuit.append(operation, gate.qubits, copy=False)
    return circuit


def holistic(job: Job) -> str:
    """PHOENIX knows no time, steps or order: it makes one sweep, in an order of its own."""
    circuit = QuantumCircuit(job.qubits)
    if job.paulis:
        # It would start five processes, one for each threshold that it tries.
        with joblib.parallel_backend("sequential"):
            sweep = phoenix.compile_hamiltonian_simulation(
                phoenix.Hamiltonian(job.paulis, job.coeffs), optimize=False)
        for time, backwards in job.sweeps():
            circuit.compose(scaled(sweep, -time).inverse() if backwards else scaled(sweep, time),
                            inplace=True)
    return as_qasm(transpiled(phoenix.post_transpile(circuit), job))
