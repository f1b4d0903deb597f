"""Writes other libraries' operators as text for Java's reader, and imports none of them.

Qubit k is the one that the library itself calls k.
"""

from collections.abc import Iterable, Mapping
from numbers import Integral, Number
from typing import Any

# In a label a qubit takes one character, and a letter with its number takes about this many.
INDEXED_LENGTH = 6


def library(value: object) -> str | None:
    names = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    return next(iter(names & {"qiskit", "openfermion", "pennylane", "cirq"}), None)


def is_terms(value: object) -> bool:
    """Whether it is like [("XZ", 0.5)], [("ZX", [0, 1], 0.5)] or {"XZ": 0.5}."""
    if library(value) or not isinstance(value, (list, tuple, Mapping)):
        return False
    first = next(iter(value.items() if isinstance(value, Mapping) else value), None)
    return (isinstance(first, (list, tuple)) and len(first) > 1
            and {isinstance(first[0], Number), isinstance(first[-1], Number)} == {True, False}
            and (isinstance(first[0], str) or isinstance(first[-1], str)))


def text(operator: Any) -> str:
    if is_terms(operator):
        terms = operator.items() if isinstance(operator, Mapping) else operator
        return "[" + ",\n".join(map(_literal, terms)) + "]"
    source = library(operator)
    if source == "qiskit" and hasattr(operator, "to_label"):
        from qiskit.quantum_info import SparsePauliOp  # type: ignore[import]
        return text(SparsePauliOp(operator))
    if source == "qiskit" and hasattr(operator, "to_sparse_list"):
        return _of_qiskit(operator)
    if source == "openfermion" and hasattr(operator, "terms"):
        return _of_openfermion(operator)
    if source == "pennylane" and getattr(operator, "pauli_rep", None) is not None:
        return _of_pennylane(operator)
    if source == "cirq":
        return _of_cirq(operator)
    raise ValueError(f"a {type(operator).__name__} is no sum of Pauli strings, path or suite")


def _number(value: Any) -> str:
    try:
        number = complex(value)
    except TypeError:
        raise ValueError(f"the coefficient {value} is not a number") from None
    return repr(number if number.imag else number.real)


def _literal(value: Any) -> str:
    if isinstance(value, str):
        return repr(str(value))
    if isinstance(value, Integral):
        return str(int(value))
    if isinstance(value, Iterable):
        return "[" + ", ".join(map(_literal, value)) + "]"
    return _number(value)


def _indexed(terms: Iterable[tuple[Iterable[tuple[int, str]], Any]], qubits: int = 0) -> str:
    lines = [f"{_number(coefficient)} [{' '.join([f'{letter}{at}' for at, letter in factors])}]"
             for factors, coefficient in terms]
    return (f"# qubits: {qubits}\n" if qubits else "") + " +\n".join(lines)


def _of_qiskit(operator: Any) -> str:
    import numpy
    qubits = operator.num_qubits
    if hasattr(operator, "as_paulis"):
        operator = operator.as_paulis()
    elif operator.coeffs.dtype == object:
        operator = type(operator)(operator.paulis, [complex(_number(c)) for c in operator.coeffs])
    if hasattr(operator, "paulis"):
        codes = operator.paulis.x.view(numpy.uint8) + 2 * operator.paulis.z.view(numpy.uint8)
        if codes.size < INDEXED_LENGTH * (numpy.count_nonzero(codes) + 10 * len(codes)):
            labels = codes[:, ::-1].tobytes().translate(b"IXZY".ljust(256)).decode()
            numbers = operator.coeffs * (-1j) ** operator.paulis.phase
            numbers = numbers if numbers.imag.any() else numbers.real
            return "\n".join([f"{number!r} {labels[i * qubits:(i + 1) * qubits]}"
                              for i, number in enumerate(numbers.tolist())])
    return _indexed(((zip(at, letters), coefficient)
                     for letters, at, coefficient in operator.to_sparse_list()), qubits)


def _of_openfermion(operator: Any) -> str:
    kinds = {kind.__name__ for kind in type(operator).__mro__}
    if kinds & {"QubitOperator", "IsingOperator"}:
        return _indexed(operator.terms.items())
    if "FermionOperator" not in kinds:
        raise ValueError(f"a {type(operator).__name__} is no QubitOperator or FermionOperator")
    return " +\n".join(
        f"{_number(coefficient)} [{' '.join(str(mode) + '^' * raises for mode, raises in term)}]"
        for term, coefficient in operator.terms.items())


def _of_pennylane(operator: Any) -> str:
    wires = list(operator.wires)
    if not all(isinstance(wire, Integral) and int(wire) >= 0 for wire in wires):
        raise ValueError("PennyLane's wires must be 0, 1, 2…; number them with map_wires")
    return _indexed(((word.items(), coefficient)
                     for word, coefficient in operator.pauli_rep.items()),
                    max(wires, default=-1) + 1)


def _of_cirq(operator: Any) -> str:
    import cirq  # type: ignore[import]
    if not isinstance(operator, (cirq.PauliSum, cirq.PauliString)):
        raise ValueError(f"a {type(operator).__name__} is no PauliSum or PauliString")
    if not all(isinstance(qubit, cirq.LineQubit) and qubit.x >= 0 for qubit in operator.qubits):
        raise ValueError("Cirq's qubits must be LineQubits from 0 up; number them with with_qubits")
    return _indexed((((qubit.x, str(letter)) for qubit, letter in string.items()),
                     string.coefficient) for string in cirq.PauliSum.wrap(operator))
