"""Writes a Qiskit backend or Target as the file of a device that Java reads."""

import json
import re
from dataclasses import dataclass
from typing import Any

CNOT_LIKE = {"cx", "cz", "ecr"}
ONE_PULSE = ("sx", "u2", "rx", "r", "u", "u3")


@dataclass(frozen=True)
class Machine:
    """`text` is None for a simulator with no graph. `is_ibm_like` if Java can write its gates."""

    name: str
    target: Any
    text: str | None
    is_ibm_like: bool = False


def machine(device: Any) -> Machine:
    target = getattr(device, "target", device)
    if not hasattr(target, "build_coupling_map"):
        raise ValueError(f"a {type(device).__name__} is no Qiskit backend or Target, path or name")
    name = re.sub(r"[^\w.+-]", "_", getattr(device, "name", "target"))
    gates = {gate: target[gate] for gate in sorted(target.operation_names)}
    couplers = {gate: on for gate, on in gates.items() if any(len(at or ()) == 2 for at in on)}
    if not couplers:
        return Machine(name, target, None)
    if all(getattr(known, "error", None) is None
           for on in couplers.values() for known in on.values()):
        edges = sorted({tuple(sorted(pair)) for on in couplers.values() for pair in on})
        return Machine(name, target, json.dumps({"qubits": target.num_qubits, "edges": edges}))
    has_cnot = bool(CNOT_LIKE & couplers.keys())
    is_ibm_like = has_cnot and any(
        basis <= gates.keys() for basis in ({"rz", "sx", "x"}, {"u1", "u2", "u3"}))
    saved = device.properties() if is_ibm_like and hasattr(device, "properties") else None
    properties = _of_saved(saved, gates) if saved else _of_target(target, gates, has_cnot)
    return Machine(name, target, json.dumps(properties, default=str), is_ibm_like)


def _of_saved(saved: Any, gates: dict[str, Any]) -> dict[str, Any]:
    """IBM's properties have both readout errors, but also gates that this backend does not take."""
    def figures(entries: Any) -> list[dict[str, Any]]:
        return [_figure(entry.name, entry.value, entry.unit) for entry in entries]

    return {"qubits": [figures(qubit) for qubit in saved.qubits],
            "gates": [{"gate": gate.gate, "qubits": gate.qubits,
                       "parameters": figures(gate.parameters)}
                      for gate in saved.gates if gate.gate in gates
                      and (len(gate.qubits) == 1 or tuple(gate.qubits) in gates[gate.gate])]}


def _of_target(target: Any, gates: dict[str, Any], has_cnot: bool) -> dict[str, Any]:
    """Where a machine has other gates than IBM's, its own stand in for the CNOT and the pulse."""
    pulse = next((gate for gate in ONE_PULSE if gate in gates), None)
    listed = []
    for gate, on in gates.items():
        for at, known in on.items():
            if at and len(at) <= 2:
                stands_in = "cx" if len(at) == 2 and not has_cnot else gate
                listed.append({
                    "gate": "sx" if gate == pulse != "u2" else stands_in, "qubits": at,
                    "parameters": [_figure("gate_error", getattr(known, "error", None)),
                                   _figure("gate_length", getattr(known, "duration", None), "s")]})
    lifetimes = target.qubit_properties or [None] * target.num_qubits
    readouts = gates.get("measure", {})
    return {"gates": listed, "qubits": [
        [_figure("T1", getattr(qubit, "t1", None), "s"),
         _figure("T2", getattr(qubit, "t2", None), "s"),
         _figure("readout_error", getattr(readouts.get((index,)), "error", None))]
        for index, qubit in enumerate(lifetimes)]}


def _figure(name: str, value: Any, unit: str = "") -> dict[str, Any]:
    return {"name": name} if value is None else {"name": name, "value": value, "unit": unit}
