"""Calls each tool as its own manual does, on IBM's Fez, and with none of the adapters' code.

    python3 call_directly.py FOLDER TIME    reads FOLDER/*.txt; writes circuits and fez.json there
"""

import math
import shutil
import sys
from pathlib import Path

import joblib
import phoenix
from pytket import Circuit, OpType, passes
from pytket.architecture import Architecture
from pytket.circuit import Node, PauliExpBox
from pytket.pauli import Pauli
from pytket.placement import NoiseAwarePlacement
from pytket.predicates import CompilationUnit
from pytket.qasm import circuit_to_qasm_str
from qiskit import QuantumCircuit, qasm2, transpile
from qiskit.circuit.library import PauliEvolutionGate
from qiskit.quantum_info import SparsePauliOp
from qiskit.transpiler.passes import HLSConfig
from qiskit_ibm_runtime.fake_provider import FakeFez

backend = FakeFez()


def by_qiskit(circuit, plugins=None):
    placed = transpile(circuit, backend, optimization_level=3, seed_transpiler=1,
                       hls_config=plugins)
    return (f"{qasm2.dumps(placed)}\n"
            f"// initial-layout: {placed.layout.initial_index_layout(filter_ancillas=True)}\n"
            f"// final-layout: {placed.layout.final_index_layout()}\n")


def by_tket(terms, qubits):
    circuit = Circuit(qubits, qubits)
    for label, coefficient in terms:
        box = PauliExpBox([getattr(Pauli, letter) for letter in label[::-1]],
                          2 * coefficient / math.pi)
        circuit.add_pauliexpbox(box, circuit.qubits)
    passes.GreedyPauliSimp(seed=1, trials=10).apply(circuit)
    # The measurements follow each qubit through the swaps.
    circuit.add_barrier(circuit.qubits).measure_all()
    passes.FullPeepholeOptimise().apply(circuit)
    links = {(Node(a), Node(b)): gate.error
             for (a, b), gate in backend.target["cz"].items() if gate.error < 1}
    graph = Architecture([pair for pair in links if pair[0] < pair[1]])
    errors = [{node: backend.target[name][tuple(node.index)].error for node in graph.nodes}
              for name in ("sx", "measure")]
    unit = CompilationUnit(circuit)
    for step in (passes.PlacementPass(NoiseAwarePlacement(graph, errors[0], links, errors[1])),
                 passes.RoutingPass(graph), passes.DecomposeSwapsToCXs(graph),
                 passes.KAKDecomposition(allow_swaps=False), passes.CliffordSimp(False),
                 passes.SynthesiseTket(),
                 passes.AutoRebase({OpType.CX, OpType.U3})):
        step.apply(unit)
    starts = [unit.initial_map[qubit].index[0] for qubit in circuit.qubits]
    return f"{circuit_to_qasm_str(unit.circuit)}\n// initial-layout: {starts}\n"


folder = Path(sys.argv[1])
shutil.copy(Path(backend.dirname) / backend.props_filename, folder / "fez.json")
for file in folder.glob("*.txt"):
    lines = [line.split() for line in file.read_text().splitlines() if line[0] != "#"]
    terms = [(label, float(coefficient) * float(sys.argv[2])) for coefficient, label in lines]
    operator = SparsePauliOp.from_list(terms)
    evolution = QuantumCircuit(operator.num_qubits)
    evolution.append(PauliEvolutionGate(operator), evolution.qubits)
    with joblib.parallel_backend("sequential"):
        peeled = phoenix.compile_hamiltonian_simulation(phoenix.Hamiltonian(operator))
    search = ("mcts", {"preserve_order": False, "num_simulations": 100,
                       "max_parallel_simulations": 1})
    for tool, text in {"qiskit": by_qiskit(evolution),
                       "qiskit-mcts": by_qiskit(evolution, HLSConfig(PauliEvolution=[search])),
                       "tket": by_tket(terms, operator.num_qubits),
                       "phoenix": by_qiskit(peeled)}.items():
        file.with_suffix(f".direct-{tool}.qasm").write_text(text)
