package dev.trotterbench.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.routing.Router;
import dev.trotterbench.device.Topology;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.qasm.Qasm;
import dev.trotterbench.qasm.QasmReader;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Simulator;
import dev.trotterbench.simulation.StateFidelities;
import dev.trotterbench.state.StateVector;
import dev.trotterbench.synthesis.gates.CancellingGateList;
import dev.trotterbench.testing.Dense;
import dev.trotterbench.testing.RandomInputs;
import dev.trotterbench.trajectory.TrajectorySimulator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Checks each row's forms against its matrix, and takes its gate through all that meets gates. */
class GateTableTest {
  private static final int QUBITS = 3;

  @ParameterizedTest
  @EnumSource
  void matrixIsTheTextbookOne(GateKind kind) {
    Gate gate = gate(kind, 0.7);
    assertThat(Dense.distance(matrix(List.of(gate)), Dense.of(gate, QUBITS))).isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void inverseUndoesIt(GateKind kind) {
    Gate gate = gate(kind, 0.7);
    assertThat(Dense.distance(matrix(List.of(gate, gate.inverse())), Dense.identity(QUBITS)))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void spellingMakesIt(GateKind kind) {
    Gate gate = gate(kind, Math.PI / 2);
    ZMatrixRMaj spelt = matrix(kind.row().spelling(gate));
    ZMatrixRMaj own = matrix(List.of(gate));
    assertThat(kind.isRotation() ? Dense.distanceUpToPhase(spelt, own) : Dense.distance(spelt, own))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void pauliStringsTransformAsUnderItsMatrix(GateKind kind) {
    int qubits = kind.row().qubits();
    Gate gate = new Gate(kind, 0, qubits - 1, kind.isRotation() ? 0.7 : 0);
    ZMatrixRMaj own = matrix(List.of(gate));
    IntFunction<ZMatrixRMaj> string =
        number -> Dense.of(GateRow.string(number, qubits).widenedTo(QUBITS));
    for (int from = 0; from < 1 << 2 * qubits; from++) {
      double[] weights = new double[1 << 2 * qubits];
      weights[from] = 1;
      kind.row().transform(gate.angle(), weights);
      ZMatrixRMaj sum =
          IntStream.range(0, weights.length)
              .mapToObj(to -> Dense.scaled(weights[to], 0, string.apply(to)))
              .reduce(Dense::plus)
              .orElseThrow();
      assertThat(
              Dense.distance(
                  sum, Dense.times(own, Dense.times(string.apply(from), Dense.adjoint(own)))))
          .isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource
  void cancellingKeepsTheMatrix(GateKind kind) {
    for (GateKind other : GateKind.values()) {
      List<Gate> gates = List.of(gate(other, 0.3), gate(kind, 0.7), gate(other, 0.3).inverse());
      CancellingGateList cancelled = new CancellingGateList(QUBITS);
      gates.forEach(cancelled::add);
      assertThat(Dense.distance(matrix(cancelled.toList()), matrix(gates))).isLessThan(1e-12);
    }
  }

  @ParameterizedTest
  @EnumSource
  void openQasmCarriesIt(GateKind kind) throws IOException {
    StringBuilder text = new StringBuilder();
    Qasm.write(amongOthers(kind), 3, 0, text);
    List<Gate> read = QasmReader.read("f", text.toString(), QUBITS).gates();
    assertThat(Dense.distanceUpToPhase(matrix(read), matrix(amongOthers(kind).gates())))
        .isLessThan(1e-12);
  }

  @ParameterizedTest
  @EnumSource
  void routedCircuitGivesItsStateInEveryEngine(GateKind kind) {
    Circuit circuit = amongOthers(kind);
    StateVector target =
        new StateVector(CommonOps_ZDRM.extract(matrix(circuit.gates()), 0, 1 << QUBITS, 0, 1).data);
    PlacedCircuit routed = Router.route(circuit, Topology.LINE, 1);
    assertThat(Topology.LINE.graph(QUBITS).allows(routed.gates())).isTrue();
    Circuit nothing = new Circuit(QUBITS, 0, List.of());
    Request request = Request.of(nothing, new Depolarizing(0), 1, 8).withTarget(target);
    for (Simulator engine : List.of(ExactSimulator.ENGINE, TrajectorySimulator.ENGINE)) {
      assertThat(
              engine
                  .run(routed.compact(), List.of(request), Resources.oneThread())
                  .get(0)
                  .fidelity()
                  .value())
          .isCloseTo(1, within(1e-9));
    }
    assertThat(StateFidelities.control(circuit, new Depolarizing(0), target, Resources.oneThread()))
        .isCloseTo(1, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void twoQubitGatesAreCountedAndNoisy(GateKind kind) {
    Circuit one = new Circuit(QUBITS, 0, List.of(gate(kind, 0.7)));
    assertThat(new Depolarizing(0.1).apply(new Circuit(QUBITS, 0, List.of()), one).channels())
        .hasSize(kind.row().qubits() - 1)
        .hasSize(one.cnots())
        .hasSize(one.twoQubitDepth());
  }

  private static Gate gate(GateKind kind, double angle) {
    return new Gate(kind, 2, kind.row().qubits() == 2 ? 0 : 2, kind.isRotation() ? angle : 0);
  }

  private static Circuit amongOthers(GateKind kind) {
    Random random = new Random(1);
    List<Gate> gates = new ArrayList<>();
    for (double angle : new double[] {0.7, Math.PI / 2, -1.1}) {
      gates.addAll(RandomInputs.circuit(random, QUBITS, 0, 12).gates());
      gates.add(gate(kind, angle));
    }
    return new Circuit(QUBITS, 0, gates);
  }

  private static ZMatrixRMaj matrix(List<Gate> gates) {
    ZMatrixRMaj product = Dense.identity(QUBITS);
    for (Gate gate : gates) {
      ZMatrixRMaj own = ownMatrix(gate);
      int others = ~(1 << gate.qubit() | 1 << gate.target());
      IntUnaryOperator local =
          index ->
              (index >> gate.qubit() & 1)
                  | (gate.isOnTwoQubits() ? (index >> gate.target() & 1) << 1 : 0);
      ZMatrixRMaj wide = new ZMatrixRMaj(1 << QUBITS, 1 << QUBITS);
      for (int to = 0; to < wide.numRows; to++) {
        for (int from = 0; from < wide.numCols; from++) {
          int row = local.applyAsInt(to);
          int column = local.applyAsInt(from);
          if (((to ^ from) & others) == 0) {
            wide.set(to, from, own.getReal(row, column), own.getImag(row, column));
          }
        }
      }
      product = Dense.times(wide, product);
    }
    return product;
  }

  private static ZMatrixRMaj ownMatrix(Gate gate) {
    GateRow row = gate.kind().row();
    if (gate.isRotation()) {
      return Dense.of(row.qubits(), List.of(new PauliRotation(row.axis(), gate.angle())));
    }
    int size = 1 << row.qubits();
    double[] parts =
        Stream.of(row.matrix().split("[; ]+"))
            .flatMapToDouble(
                entry -> DoubleStream.of(part(entry, "(-?)1.*"), part(entry, ".*?(-?)i")))
            .toArray();
    ZMatrixRMaj matrix = new ZMatrixRMaj(size, size, true, parts);
    return Dense.scaled(Math.sqrt(size) / NormOps_ZDRM.normF(matrix), 0, matrix);
  }

  /** An entry is 0, or has a real and an imaginary part of ±1, as in 1-i. */
  private static double part(String entry, String pattern) {
    Matcher part = Pattern.compile(pattern).matcher(entry);
    return !part.matches() ? 0 : part.group(1).isEmpty() ? 1 : -1;
  }
}
