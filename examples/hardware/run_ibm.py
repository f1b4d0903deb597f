"""Runs an exported folder with IBM's Sampler: python3 run_ibm.py FOLDER BACKEND.

BACKEND is a machine of your account, such as ibm_fez, or a simulated one, such as FakeFez.
"""
import json
import sys
from pathlib import Path

from qiskit import QuantumCircuit, qasm3  # type: ignore
from qiskit_ibm_runtime import QiskitRuntimeService, SamplerV2, fake_provider  # type: ignore

folder, name = Path(sys.argv[1]), sys.argv[2]
files = sorted(folder.glob("*.qasm"))
circuits = [
    qasm3.loads(text) if text.startswith("OPENQASM 3") else QuantumCircuit.from_qasm_str(text)
    for text in (file.read_text() for file in files)
]
if name.startswith("Fake"):
    backend = getattr(fake_provider, name)()
else:
    # A real machine offers rzz only if it is asked to.
    fractional = any("rzz" in circuit.count_ops() for circuit in circuits)
    backend = QiskitRuntimeService().backend(name, use_fractional_gates=fractional)
for file, result in zip(files, SamplerV2(backend).run(circuits).result()):
    file.with_suffix(".json").write_text(json.dumps(result.data.c.get_counts()))
