"""Hands other libraries' operators to Java, which checks them as it does a file.

Qubit k is the one that the library itself calls k. Java's PackedTerms defines the arrays.
"""

import base64
from collections.abc import Iterable, Mapping
from numbers import Integral, Number
from typing import Any

Message = dict[str, Any]
# A letter's code is its x bit plus twice its z bit.
CODES = bytes.maketrans(b"IXZY", bytes(range(4)))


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


def message(operator: Any) -> Message:
    if is_terms(operator):
        return _of_list(list(operator.items()) if isinstance(operator, Mapping) else operator)
    source = library(operator)
    if source == "qiskit" and hasattr(operator, "to_label"):
        from qiskit.quantum_info import SparsePauliOp  # type: ignore[import]
        return message(SparsePauliOp(operator))
    if source == "qiskit" and hasattr(operator, "as_paulis"):
        return _of_sparse_observable(operator.as_paulis())
    if source == "qiskit" and hasattr(operator, "paulis"):
        paulis = operator.paulis
        return _dense(paulis.x, paulis.z, _numbers(operator.coeffs) * (-1j) ** paulis.phase)
    if source == "openfermion" and hasattr(operator, "terms"):
        return _of_openfermion(operator)
    if source == "pennylane" and getattr(operator, "pauli_rep", None) is not None:
        return _of_pennylane(operator)
    if source == "cirq":
        return _of_cirq(operator)
    raise ValueError(f"a {type(operator).__name__} is no sum of Pauli strings, path or suite")


def _numbers(values: Any) -> Any:
    import numpy
    try:
        return numpy.array(values, dtype="<c16")
    except TypeError as fault:
        raise ValueError(f"a coefficient is not a number: {fault}") from None


def _packed(qubits: int, coefficients: Any, terms: Any, words: Any, x: Any, z: Any) -> Message:
    import numpy
    letters = numpy.empty((len(terms), 3), "<u8")
    letters[:, 0], letters[:, 1], letters[:, 2] = (terms << 32) + words, x, z
    return {"qubits": max(1, qubits), "letters": base64.b64encode(letters.tobytes()).decode(),
            "coefficients": base64.b64encode(_numbers(coefficients).tobytes()).decode()}


def _dense(x: Any, z: Any, coefficients: Any) -> Message:
    """From two arrays of bits, with a row for each term and a column for each qubit."""
    import numpy
    count, qubits = x.shape
    planes = numpy.zeros((2, count, (qubits + 63) // 64 * 8), numpy.uint8)
    for plane, bits in zip(planes, (x, z)):
        plane[:, :(qubits + 7) // 8] = numpy.packbits(bits, axis=1, bitorder="little")
    x, z = planes.view("<u8")
    used = numpy.nonzero(x | z)
    return _packed(qubits, coefficients, used[0], used[1], x[used], z[used])


def _sparse(qubits: int, coefficients: Any, weights: Any, positions: Any, codes: Any) -> Message:
    """From the letters of all the terms in a row, and how many each term has."""
    import numpy
    terms = numpy.repeat(numpy.arange(len(weights)), numpy.array(weights, dtype=numpy.int64))
    positions = numpy.array(positions, dtype=numpy.int64)
    codes, bits = codes.astype("<u8"), (positions % 64).astype("<u8")
    return _packed(max(qubits, int(positions.max(initial=0)) + 1), coefficients, terms,
                   positions // 64, (codes & 1) << bits, (codes >> 1) << bits)


def _codes(letters: str) -> Any:
    import numpy
    return numpy.frombuffer(letters.encode().translate(CODES), numpy.uint8)


def _of_factors(terms: list[Any], coefficients: Iterable[Any], qubits: int = 0) -> Message:
    """Each term is pairs of a qubit and a letter."""
    return _sparse(qubits, list(coefficients), list(map(len, terms)),
                   [at for term in terms for at, _ in term],
                   _codes("".join([letter for term in terms for _, letter in term])))


def _of_list(terms: Any) -> Message:
    """Plain labels are packed. Java's reader gets the rest as text, and explains what is wrong."""
    if all(isinstance(term, (list, tuple)) and len(term) == 2 and isinstance(term[0], str)
           and isinstance(term[1], (int, float, complex)) for term in terms):
        labels = [label for label, _ in terms]
        letters = "".join(labels)
        if letters and len({*map(len, labels)}) == 1 and not letters.encode().translate(
                None, b"IXYZ"):
            codes = _codes(letters).reshape(len(labels), -1)[:, ::-1]
            return _dense(codes & 1, codes >> 1, [coefficient for _, coefficient in terms])
    return {"text": "[" + ",\n".join(map(_literal, terms)) + "]"}


def _literal(value: Any) -> str:
    if isinstance(value, str):
        return repr(str(value))
    if isinstance(value, Integral):
        return str(int(value))
    if isinstance(value, Iterable):
        return "[" + ", ".join(map(_literal, value)) + "]"
    number = complex(_numbers(value))
    return repr(number if number.imag else number.real)


def _of_sparse_observable(operator: Any) -> Message:
    import numpy
    # Qiskit's code has the two bits the other way round.
    codes = numpy.array([0, 2, 1, 3])[numpy.array(operator.bit_terms)]
    return _sparse(operator.num_qubits, operator.coeffs, numpy.diff(operator.boundaries),
                   operator.indices, codes)


def _of_openfermion(operator: Any) -> Message:
    kinds = {kind.__name__ for kind in type(operator).__mro__}
    if kinds & {"QubitOperator", "IsingOperator"}:
        return _of_factors(list(operator.terms), operator.terms.values())
    if "FermionOperator" not in kinds:
        raise ValueError(f"a {type(operator).__name__} is no QubitOperator or FermionOperator")
    return {"text": " +\n".join(
        f"{_literal(coefficient)} [{' '.join(str(mode) + '^' * raises for mode, raises in term)}]"
        for term, coefficient in operator.terms.items())}


def _of_pennylane(operator: Any) -> Message:
    wires = list(operator.wires)
    if not all(isinstance(wire, Integral) and int(wire) >= 0 for wire in wires):
        raise ValueError("PennyLane's wires must be 0, 1, 2…; number them with map_wires")
    sentence = operator.pauli_rep
    return _of_factors([word.items() for word in sentence], sentence.values(),
                       int(max(wires, default=0)) + 1)


def _of_cirq(operator: Any) -> Message:
    import cirq  # type: ignore[import]
    if not isinstance(operator, (cirq.PauliSum, cirq.PauliString)):
        raise ValueError(f"a {type(operator).__name__} is no PauliSum or PauliString")
    if not all(isinstance(qubit, cirq.LineQubit) and qubit.x >= 0 for qubit in operator.qubits):
        raise ValueError("Cirq's qubits must be LineQubits from 0 up; number them with with_qubits")
    strings = list(cirq.PauliSum.wrap(operator))
    return _of_factors([[(qubit.x, str(letter)) for qubit, letter in string.items()]
                        for string in strings], [string.coefficient for string in strings])
