"""Each library's operator against that library's own dense matrix."""

import json
from pathlib import Path
from typing import Any

import cirq  # type: ignore[import]
import numpy
import openfermion  # type: ignore[import]
import pennylane as qml  # type: ignore[import]
import pytest  # type: ignore[import]
from qiskit.circuit import Parameter  # type: ignore[import]
from qiskit.quantum_info import (  # type: ignore[import]
    Operator, Pauli, SparseObservable, SparsePauliOp, random_pauli_list)
from scipy.linalg import expm  # type: ignore[import]
from support import PAIRS, rows_of

import trotterbench as tb


def assert_evolves(operator: Any, matrix: Any, zero_is_highest: bool = False, **more: Any) -> None:
    circuit = tb.compile(operator, time=0.7, steps=10, trotter_order=4, synthesis="ladder", **more)
    made = Operator(circuit.reverse_bits() if zero_is_highest else circuit).data
    numpy.testing.assert_allclose(made, expm(-0.7j * matrix), atol=1e-5)


def test_qiskit_and_pairs() -> None:
    operator = SparsePauliOp.from_list(PAIRS)
    for form in (operator, SparseObservable(operator), PAIRS, dict(PAIRS), iter(PAIRS),
                 operator.to_list(), operator.to_sparse_list()):
        assert_evolves(form, operator.to_matrix())
    assert_evolves(Pauli("-IXY"), Pauli("-IXY").to_matrix())
    assert_evolves(operator, operator.to_matrix(), qubit_order="left")
    assert_evolves(PAIRS, operator.to_matrix(), zero_is_highest=True, qubit_order="left")
    assert_evolves(SparseObservable("I1X"), numpy.kron(numpy.diag([0, 1, 0, 1]), [[0, 1], [1, 0]]))


def test_openfermion() -> None:
    term = openfermion.QubitOperator
    operator = term("X0 Y1", 0.7) + term("Z2", -0.4) + term("Z0", 0.3) + term("", 2)
    assert_evolves(operator, openfermion.get_sparse_operator(operator).toarray(), True)
    hop = openfermion.FermionOperator("0^ 2", 0.5 + 0.2j)
    fermions = hop + openfermion.hermitian_conjugated(hop) + openfermion.FermionOperator("0^ 0")
    assert_evolves(fermions, openfermion.get_sparse_operator(fermions).toarray(), True)


def test_pennylane() -> None:
    operator = 0.7 * qml.Y(2) @ qml.X(0) - 0.4 * qml.Z(1) + 0.3 * qml.Z(0) + 2 * qml.I(3)
    linear = qml.Hamiltonian(*operator.terms())
    for form in (operator, linear, operator.pauli_rep):
        assert_evolves(form, qml.matrix(form, wire_order=sorted(form.wires)), True)


def test_cirq() -> None:
    qubits = cirq.LineQubit.range(4)
    string = 0.7 * cirq.Y(qubits[3]) * cirq.X(qubits[0])
    operator = string - 0.4 * cirq.Z(qubits[1]) + 0.3 * cirq.Z(qubits[0]) + 2
    for form in (operator, string):
        assert_evolves(form, form.matrix(qubits), True)


def test_what_has_no_numbered_qubits_or_real_numbers_is_refused() -> None:
    for operator, message in [
            (qml.X("a"), "map_wires"), (qml.CNOT([0, 1]), "no sum"),
            (cirq.X(cirq.GridQubit(0, 1)) + 1, "LineQubit"),
            (SparsePauliOp("X", 1j), "not Hermitian"),
            (SparsePauliOp("X", numpy.array([Parameter("a")])), "not a number")]:
        with pytest.raises(ValueError, match=message):
            tb.compile(operator)


def test_wide_operators_give_the_rows_of_their_files(tmp_path: Path) -> None:
    random = numpy.random.default_rng(1)
    dense = SparsePauliOp(random_pauli_list(70, 50, seed=1, phase=False),
                          random.normal(size=50) * 10.0 ** random.integers(-20, 2, 50))
    wide = SparsePauliOp.from_sparse_list([("XZ", [7, 1], 1 / 3), ("Y", [150], 1e-17)], 200)
    for operator in (dense, wide):
        (tmp_path / "operator").write_text(json.dumps(
            [(label, number.real) for label, number in operator.to_list()]))
        first, *others = [
            rows_of(tb.simulate(form, engine="none", ordering="given"))
            for form in (tmp_path / "operator", operator, SparseObservable(operator),
                         operator.to_list())]
        assert others == [first] * 3 and first[0]["qubits"] == operator.num_qubits
