"""The adapter tket: GreedyPauliSimp, and tket's own placement and routing.

It follows level 3 of pytket-qiskit, which keeps the plain circuit where that is smaller, and adds
the two-qubit squashing of level 2. FullPeepholeOptimise is left out, as at level 3: after
GreedyPauliSimp it takes a hundred times as long, and saves about 1% on molecules.
"""

import math
from typing import Any

from pytket import architecture, mapping, passes, placement  # type: ignore[import]
from pytket.circuit import Circuit, Node, OpType, PauliExpBox, Qubit  # type: ignore[import]
from pytket.pauli import Pauli  # type: ignore[import]
from pytket.predicates import CompilationUnit  # type: ignore[import]
from pytket.transform import PauliSynthStrat  # type: ignore[import]

from job import Job, with_layouts

# Level 3 makes ten trials. Large circuits get fewer, which keeps a search to some seconds.
MOST_TRIALS = 10
TRIAL_BUDGET = 8000
# Squashing takes 3 ms a gate, and saves under 1% of a large circuit that needs no routing.
MOST_SQUASHED_GATES = 2000
# At its time limit the pass gives up in silence. The run's own limit says so instead.
NEVER_SECONDS = 10**6
# Placement stops at so many matches, or else by the clock, which no seed can repeat.
PLACEMENT_MATCHES = 1000
PLACEMENT_MILLISECONDS = 5000

QASM_NAMES = {OpType.CX: "cx", OpType.ZZPhase: "rzz", OpType.Rz: "rz", OpType.Rx: "rx"}


def evolution(job: Job) -> Any:
    terms = [({q: getattr(Pauli, letter) for q, letter in enumerate(label[::-1]) if letter != "I"},
              coefficient) for label, coefficient in zip(job.paulis, job.coeffs)]
    circuit = Circuit(job.qubits)
    for time, backwards in job.sweeps():
        for letters, coefficient in terms[::-1] if backwards else terms:
            half_turns = 2 * coefficient * time / math.pi
            circuit.add_pauliexpbox(PauliExpBox(list(letters.values()), half_turns), list(letters))
    return circuit


def placer(job: Job, graph: Any) -> Any:
    limits = {"maximum_matches": PLACEMENT_MATCHES, "timeout": PLACEMENT_MILLISECONDS}
    measured = job.calibration
    if not measured:
        return placement.GraphPlacement(graph, **limits)
    links = {(Node(a), Node(b)): error
             for edge, error in zip(job.edges or [], measured.two_qubit_error)
             for a, b in (edge, edge[::-1])}
    return placement.NoiseAwarePlacement(
        graph, {node: measured.one_qubit_error[node.index[0]] for node in graph.nodes}, links,
        {node: measured.readout_error[node.index[0]] for node in graph.nodes}, **limits)


def squashing(job: Job, swaps: bool, is_large: bool = False) -> list[Any]:
    gates = set(QASM_NAMES) - (set() if job.offers_rzz else {OpType.ZZPhase})
    if is_large and not job.offers_rzz:
        squash = []
    elif job.offers_rzz:
        squash = [passes.SynthesiseTK(), passes.KAKDecomposition(OpType.TK2, allow_swaps=swaps),
                  passes.NormaliseTK2(),
                  passes.DecomposeTK2(swaps, CX_fidelity=1.0, ZZPhase_fidelity=1.0)]
    else:
        squash = [passes.AutoRebase({OpType.CX, OpType.TK1}),
                  passes.KAKDecomposition(allow_swaps=swaps), passes.CliffordSimp(swaps),
                  passes.SynthesiseTket()]
    return squash + [passes.AutoRebase(gates), passes.AutoSquash({OpType.Rz, OpType.Rx}),
                     passes.RemoveRedundancies()]


def finished(circuit: Any, job: Job) -> tuple[tuple[float, float], str]:
    """The loss and the OpenQASM of a circuit, once it is squashed and on the device."""
    is_large = not job.edges and circuit.n_2qb_gates() > MOST_SQUASHED_GATES
    passes.SequencePass(squashing(job, True, is_large), strict=False).apply(circuit)
    # OpenQASM would lose the swaps that tket keeps as a relabelling of the outputs.
    wire = {output: start for start, output in circuit.implicit_qubit_permutation().items()}
    plain = Circuit(job.qubits)
    for command in circuit.get_commands():
        plain.add_gate(command.op, command.qubits)
    unit = CompilationUnit(plain)
    if job.edges:
        graph = architecture.Architecture([(a, b) for a, b in job.edges])
        methods = [mapping.LexiLabellingMethod(), mapping.LexiRouteRoutingMethod()]
        for step in [passes.FullMappingPass(graph, placer(job, graph), methods),
                     passes.NaivePlacementPass(graph), passes.DecomposeSwapsToCXs(graph),
                     *squashing(job, False)]:
            step.apply(unit)
    lines = ['OPENQASM 2.0;\ninclude "qelib1.inc";', f"qreg q[{job.device_qubits}];"]
    pairs = []
    for command in unit.circuit.get_commands():
        on = [qubit.index[0] for qubit in command.qubits]
        angles = "".join(f"({float(turns) * math.pi!r})" for turns in command.op.params)
        lines.append(f"{QASM_NAMES[command.op.type]}{angles} {','.join(f'q[{q}]' for q in on)};")
        if len(on) == 2:
            pairs.append((on[0], on[1]))
    data = [Qubit(index) for index in range(job.qubits)]
    starts, ends = unit.initial_map, unit.final_map
    return job.loss(pairs), with_layouts("\n".join(lines), [starts[q].index[0] for q in data],
                                         [ends[wire[q]].index[0] for q in data])


def greedy(job: Job) -> str:
    simplified = evolution(job)
    plain = [simplified.copy()]
    if len(job.sweeps()) > 1:
        # This merges a term's rotations where sweeps meet, but may part terms that belong together.
        plain.append(simplified.copy())
        passes.PauliSimp(PauliSynthStrat.Individual).apply(plain[-1])
    for circuit in plain:
        passes.DecomposeBoxes().apply(circuit)
    trials = max(1, min(MOST_TRIALS, TRIAL_BUDGET // max(1, job.rotations())))
    passes.GreedyPauliSimp(seed=job.small_seed, allow_zzphase=job.offers_rzz, trials=trials,
                           thread_timeout=NEVER_SECONDS).apply(simplified)
    # Squashing and routing can make up for some more gates, above all on a lattice.
    candidates = [simplified, *plain]
    most = 3 * min(circuit.n_2qb_gates() for circuit in candidates)
    return min(finished(circuit, job) for circuit in candidates if circuit.n_2qb_gates() <= most)[1]
