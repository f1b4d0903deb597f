"""Sets our circuits for spin lattices beside Qiskit's, on the calibrations of IBM's fake backends.

Both make eight second-order steps to t = 2, and trotterbench scores both from the state neel.
Qiskit transpiles at level 3. Its circuits stay in the work folder, and are not made again.

    python3 benchmarks/lattices.py WORK_FOLDER FakeFez FakeKingston
"""

import argparse
import json
import math
import shutil
import subprocess
from pathlib import Path
from typing import Any

import rustworkx  # type: ignore[import]
from qiskit import QuantumCircuit, qasm2, transpile  # type: ignore[import]
from qiskit.circuit.library import PauliEvolutionGate  # type: ignore[import]
from qiskit.quantum_info import SparsePauliOp  # type: ignore[import]
from qiskit.synthesis import SuzukiTrotter  # type: ignore[import]
from qiskit_ibm_runtime import fake_provider  # type: ignore[import]

Bonds = list[tuple[int, int]]
TIME, STEPS = 2.0, 8
# Narrower circuits would be simulated exactly, which their success probability does not need.
SIMULATED_QUBITS = 24


def grid(rows: int, columns: int) -> Bonds:
    return list(rustworkx.generators.grid_graph(rows, columns).edge_list())


def patch(backend: Any, qubits: int) -> Bonds:
    """The qubits nearest to the machine's middle, with the working couplers among them."""
    name = next(gate for gate in ("cz", "ecr", "cx") if gate in backend.target)
    working = {pair for pair, gate in backend.target[name].items() if gate.error < 1}
    edges = sorted({(min(pair), max(pair)) for pair in working})
    members = [edges[len(edges) // 2][0]]
    for member in members:
        members += [a + b - member for a, b in edges if member in (a, b)
                    and a + b - member not in members]
    kept = members[:qubits]
    return [(kept.index(a), kept.index(b)) for a, b in edges if a in kept and b in kept]


def operator(bonds: Bonds, coupling: list[str], field: str, fields_first: bool) -> Any:
    """With the bonds in layers, which Qiskit does not find by itself."""
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(bonds)
    colours = rustworkx.graph_bipartite_edge_color(graph)
    layered = [bonds[bond] for bond in sorted(colours, key=lambda bond: (colours[bond], bond))]
    pairs = [(letters, list(bond), 1.0) for bond in layered for letters in coupling]
    fields = [(field, [qubit], 1.0) for qubit in range(len(graph)) if field]
    terms = fields + pairs if fields_first else pairs + fields
    return SparsePauliOp.from_sparse_list(terms, len(graph))


def lattices(backend: Any) -> dict[str, tuple[Bonds, list[str], str]]:
    """Constants were fitted on the first six alone, on Fez and Kingston."""
    heisenberg = ["XX", "YY", "ZZ"]
    return {
        "ising-100": (grid(1, 100), ["ZZ"], "X"),
        "heisenberg-50": (grid(1, 50), heisenberg, ""),
        "heisenberg-8": (grid(1, 8), heisenberg, ""),
        "ising-ring-12": (grid(1, 12) + [(11, 0)], ["ZZ"], "X"),
        "ising-patch-60": (patch(backend, 60), ["ZZ"], "X"),
        "ising-5x5": (grid(5, 5), ["ZZ"], "X"),
        "xy-70": (grid(1, 70), ["XX", "YY"], "Z"),
        "heisenberg-patch-30": (patch(backend, 30), heisenberg, "Z"),
        "ising-2x14": (grid(2, 14), ["ZZ"], "X"),
    }


def qiskit_circuit(hamiltonian: Any, backend: Any) -> str:
    circuit = QuantumCircuit(hamiltonian.num_qubits)
    formula = SuzukiTrotter(order=2, reps=STEPS)
    circuit.append(PauliEvolutionGate(hamiltonian, TIME, synthesis=formula), circuit.qubits)
    placed = transpile(circuit, backend, optimization_level=3, seed_transpiler=1)
    return (
        f"{qasm2.dumps(placed)}\n"
        f"// initial-layout: {placed.layout.initial_index_layout(filter_ancillas=True)}\n"
        f"// final-layout: {placed.layout.final_index_layout()}\n"
    )


def rows(launcher: str, file: Path, device: Path, qubits: int) -> Any:
    printed = subprocess.run(
        [launcher, "simulate", str(file), "--circuits", str(file.with_suffix(".qiskit.qasm")),
         "--devices", str(device), "--orderings=layers", "--syntheses=network", f"--time={TIME}",
         f"--steps={STEPS}", "--trotter-order=2", "--states=neel", "--shots=1", "--format=json",
         "--engine=trajectory" if qubits < SIMULATED_QUBITS else "--engine=auto"],
        capture_output=True, text=True, check=True)
    return json.loads(printed.stdout)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("backends", nargs="+")
    parser.add_argument("--fields-first", action="store_true", help="give Qiskit our order")
    parser.add_argument("--launcher", default=str(Path(__file__).parent.parent / "trotterbench"))
    given = parser.parse_args()
    print("backend,lattice,gates,qiskit_gates,depth,qiskit_depth,loss_ratio,seconds")
    for name in given.backends:
        backend = getattr(fake_provider, name)()
        folder = given.work / (name + ("-fields-first" if given.fields_first else ""))
        folder.mkdir(parents=True, exist_ok=True)
        device = Path(shutil.copy(Path(backend.dirname) / backend.props_filename, folder))
        for lattice, (bonds, coupling, field) in lattices(backend).items():
            hamiltonian = operator(bonds, coupling, field, given.fields_first)
            file = folder / f"{lattice}.txt"
            file.write_text("".join(f"{c.real} {label}\n" for label, c in hamiltonian.to_list()))
            if not file.with_suffix(".qiskit.qasm").exists():
                file.with_suffix(".qiskit.qasm").write_text(qiskit_circuit(hamiltonian, backend))
            ours, theirs = rows(given.launcher, file, device, hamiltonian.num_qubits)
            ratio = math.log(ours["success_probability"]) / math.log(theirs["success_probability"])
            print(name, lattice, ours["cnots"], theirs["cnots"], ours["two_qubit_depth"],
                  theirs["two_qubit_depth"], f"{ratio:.3f}", f"{ours['compile_seconds']:.2f}",
                  sep=",", flush=True)


if __name__ == "__main__":
    main()
