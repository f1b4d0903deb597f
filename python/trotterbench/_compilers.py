"""A Python function as a compiler: it takes the job of docs/compilers.md, and gives a circuit."""

import functools
import hashlib
import json
import time
from collections.abc import Callable
from types import CellType, CodeType
from typing import Any

Function = Callable[[dict[str, Any]], Any]


def label(function: Any) -> str:
    if isinstance(function, functools.partial):
        return label(function.func)
    return str(getattr(function, "__name__", type(function).__name__)).strip("<>")


def version(function: Any) -> str:
    """Stored rows are kept until this changes. It does not see what the function calls."""
    parts = _parts([function, type(function).__call__])
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def _parts(value: Any, depth: int = 8) -> object:
    """Code and plain data alone, since the text of other objects may differ from run to run."""
    parts: list[Any]
    if value is None or isinstance(value, (str, bytes, int, float, complex)):
        return value
    if isinstance(value, CodeType):
        parts = [value.co_code, value.co_names, value.co_consts]
    elif isinstance(value, functools.partial):
        parts = [value.func, value.args, value.keywords]
    elif hasattr(value, "__code__"):
        parts = [value.__code__, value.__defaults__, value.__kwdefaults__,
                 [cell.cell_contents for cell in value.__closure__ or () if _is_filled(cell)]]
    elif isinstance(value, (set, frozenset)):
        return sorted(repr(_parts(item, depth)) for item in value)
    elif isinstance(value, (list, tuple, dict)):
        parts = list(value.items() if isinstance(value, dict) else value)
    else:
        return type(value).__qualname__
    return [_parts(part, depth - 1) for part in parts] if depth else None


def _is_filled(cell: CellType) -> bool:
    try:
        cell.cell_contents
    except ValueError:
        return False
    return True


def answer(function: Function, job: str) -> tuple[dict[str, Any], Exception | None]:
    """The reply for Java, and what the function raised. That fails one circuit and no others."""
    try:
        start = time.perf_counter()
        circuit = function(json.loads(job))
        seconds = time.perf_counter() - start
        return {"qasm": _qasm(circuit), "seconds": seconds}, None
    except Exception as fault:
        return {"error": f"{type(fault).__name__}: {fault}"}, fault


def _qasm(circuit: Any) -> str:
    if isinstance(circuit, str):
        return circuit
    if not hasattr(circuit, "layout"):
        raise TypeError(f"it gave a {type(circuit).__name__}, not a QuantumCircuit or OpenQASM")
    from qiskit import qasm2  # type: ignore[import]
    lines = [qasm2.dumps(circuit)]
    if circuit.layout:
        for end, qubits in (("initial", circuit.layout.initial_index_layout(filter_ancillas=True)),
                            ("final", circuit.layout.final_index_layout())):
            lines.append(f"// {end}-layout: {' '.join(map(str, qubits))}")
    return "\n".join(lines) + "\n"
