"""Circuits as Qiskit's users take them: layouts, backends, their own compilers and the plugin."""

import json
from pathlib import Path
from typing import Any

import numpy
import pytest  # type: ignore[import]
from qiskit import QuantumCircuit, transpile  # type: ignore[import]
from qiskit.circuit import Parameter  # type: ignore[import]
from qiskit.circuit.library import PauliEvolutionGate  # type: ignore[import]
from qiskit.providers.fake_provider import GenericBackendV2  # type: ignore[import]
from qiskit.quantum_info import (  # type: ignore[import]
    Operator, SparseObservable, SparsePauliOp, Statevector, random_pauli_list)
from qiskit.synthesis import LieTrotter, SuzukiTrotter  # type: ignore[import]
from qiskit.transpiler import CouplingMap, Target  # type: ignore[import]
from qiskit.transpiler.passes import HLSConfig  # type: ignore[import]
from qiskit_aer import AerSimulator  # type: ignore[import]
from qiskit_aer.primitives import EstimatorV2  # type: ignore[import]
from qiskit_ibm_runtime import fake_provider  # type: ignore[import]
from support import printed_rows, rows_of

import trotterbench as tb
from trotterbench._plugin import Synthesis

RANDOM = numpy.random.default_rng(3)
# Every pair is coupled, so no machine's graph holds it.
COMPLETE = SparsePauliOp.from_sparse_list(
    [(letters, [a, b], RANDOM.normal()) for letters in ("ZZ", "XY")
     for a in range(5) for b in range(a)], 5)
EACH_Z = [SparsePauliOp.from_sparse_list([("Z", [qubit], 1)], 5) for qubit in range(5)]
PLUGIN = HLSConfig(PauliEvolution=["trotterbench"])


def evolution(operator: Any, time: Any = 0.4, formula: Any = None) -> Any:
    gate = PauliEvolutionGate(operator, time, synthesis=formula)
    circuit = QuantumCircuit(gate.num_qubits)
    circuit.append(gate, circuit.qubits)
    return circuit


def assert_reads_the_right_qubits(circuit: Any) -> None:
    start = QuantumCircuit(5)
    for qubit in range(5):
        start.ry(0.3 + 0.5 * qubit, qubit)
    state = Statevector(start).evolve(evolution(COMPLETE).decompose())
    whole = circuit.compose(start, circuit.layout.initial_index_layout(True), front=True)
    placed = [observable.apply_layout(whole.layout) for observable in EACH_Z]
    values = EstimatorV2().run([(whole, placed)]).result()[0].data.evs
    assert values == pytest.approx([state.expectation_value(z).real for z in EACH_Z], abs=1e-7)


def assert_takes(target: Any, circuit: Any) -> None:
    for gate in circuit.data:
        qubits = tuple(circuit.find_bit(qubit).index for qubit in gate.qubits)
        assert target.instruction_supported(gate.name, qubits), (gate.name, qubits)


def test_backends_take_routed_circuits_and_layouts_find_the_qubits() -> None:
    line = CouplingMap.from_line(7, bidirectional=False)
    for device in (fake_provider.FakeTorino(), fake_provider.FakeBrisbane().target,
                   GenericBackendV2(7, ["rz", "rx", "rxx"], coupling_map=line, seed=1),
                   Target.from_configuration(["u", "cx"], 7, line)):
        circuit = tb.compile(COMPLETE, time=0.4, ordering="given", synthesis="ladder",
                             device=device)
        target = getattr(device, "target", device)
        assert circuit.num_qubits == target.num_qubits
        assert circuit.layout.final_index_layout() != circuit.layout.initial_index_layout(True)
        assert_takes(target, circuit)
        assert_reads_the_right_qubits(circuit)


def test_layouts_hold_with_an_ancilla_and_with_no_backend() -> None:
    cases: list[dict[str, Any]] = [
        {}, {"device": "line"}, {"device": AerSimulator(), "gates": "rzz"}]
    for settings in cases:
        assert_reads_the_right_qubits(tb.compile(COMPLETE, time=0.4, ordering="given", **settings))


def test_a_backend_gives_the_rows_of_its_saved_properties(tmp_path: Path) -> None:
    backend = fake_provider.FakeManilaV2()
    (tmp_path / "fake_manila.json").write_text(
        json.dumps(backend.properties().to_dict(), default=str))
    frame = tb.simulate("paper:H2_*JW*", device=backend)
    assert rows_of(frame) == printed_rows(
        "simulate", "paper:H2_*JW*", "--device", tmp_path / "fake_manila.json")
    of_target = tb.simulate("paper:H2_*JW*", device=backend.target)
    assert list(of_target.state_fidelity) == pytest.approx(list(frame.state_fidelity), abs=0.02)


def test_a_function_may_answer_with_a_transpiled_circuit() -> None:
    def mine(job: dict[str, Any]) -> Any:
        return transpile(evolution(SparsePauliOp(job["paulis"], job["coeffs"]), job["time"]),
                         coupling_map=CouplingMap.from_line(job["device_qubits"]),
                         basis_gates=["u", "cx"], seed_transpiler=1, optimization_level=1)

    assert_reads_the_right_qubits(tb.compile(COMPLETE, time=0.4, compiler=mine, device="line"))


def test_the_plugin_keeps_the_gates_product_and_phase() -> None:
    formulas = [LieTrotter(), LieTrotter(reps=3), SuzukiTrotter(2, reps=2), SuzukiTrotter(4),
                SuzukiTrotter(2, preserve_order=False)]
    for seed, formula in enumerate(formulas * 3):
        # On few qubits strings repeat, and adding them up would change the product.
        qubits = 1 + seed % 4
        operator = SparsePauliOp([*random_pauli_list(qubits, 9, seed, phase=False), "I" * qubits],
                                 [0, *numpy.random.default_rng(seed).normal(size=9)])
        circuit = evolution(operator, 0.9, formula)
        made = transpile(circuit, basis_gates=["u", "cx"], hls_config=PLUGIN, optimization_level=0)
        own = Synthesis().run(circuit.data[0].operation)
        assert own and Operator(made) == Operator(own) == Operator(circuit.decompose())


def test_the_plugin_saves_gates_and_takes_options() -> None:
    circuit = evolution(SparsePauliOp(random_pauli_list(5, 30, 1, phase=False)))

    def cnots(*method: Any) -> Any:
        return transpile(circuit, basis_gates=["u", "cx"], optimization_level=0,
                         hls_config=HLSConfig(PauliEvolution=[*method])).count_ops()["cx"]

    assert cnots("trotterbench") < cnots("basic") / 2
    with pytest.raises(ValueError, match="--effort"):
        cnots(("trotterbench", {"effort": 0}))


def test_the_plugin_leaves_parameters_and_projectors_to_qiskit() -> None:
    for circuit in (evolution(COMPLETE, Parameter("t")), evolution(SparseObservable("X1+"))):
        made = transpile(circuit, basis_gates=["u", "cx"], hls_config=PLUGIN, optimization_level=0)
        values = [0.3] * circuit.num_parameters
        assert Operator(made.assign_parameters(values)) == Operator(
            circuit.decompose().assign_parameters(values))


def test_the_advised_circuit_gives_its_rows_values_on_aer() -> None:
    backend = fake_provider.FakeLagosV2()
    advice = tb.advise(COMPLETE, device=backend, time=0.2, state="00101", observables=EACH_Z,
                       effort=1)
    circuit = advice.circuit
    assert_takes(backend.target, circuit)
    start = QuantumCircuit(5)
    start.x([0, 2])
    whole = circuit.compose(start, circuit.layout.initial_index_layout(True), front=True)
    placed = [observable.apply_layout(circuit.layout) for observable in EACH_Z]
    assert EstimatorV2().run([(whole, placed)]).result()[0].data.evs == pytest.approx(
        list(advice.table.noiseless_expectation[:5]), abs=1e-7)
    assert circuit.count_ops()["cx"] == advice.table.cnots[0]
