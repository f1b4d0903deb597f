"""Runs an exported folder on Braket's local simulator: python3 run_braket.py FOLDER."""
import json
import sys
from pathlib import Path

from braket.devices import LocalSimulator  # type: ignore
from braket.ir.openqasm import Program  # type: ignore

for file in sorted(Path(sys.argv[1]).glob("*.qasm")):
    result = LocalSimulator().run(Program(source=file.read_text()), shots=4096).result()
    counts = {
        "measurement_counts": result.measurement_counts,
        "measured_qubits": result.measured_qubits,
    }
    file.with_suffix(".json").write_text(json.dumps(counts))
