package dev.trotterbench.qasm;

import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.device.CouplingGraph;
import dev.trotterbench.device.ListedGates;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.state.BlochVector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Rewrites a circuit in the gates that an IBM machine takes with no further compiling, up to a
 * global phase.
 *
 * <p>A CNOT becomes its coupler's own gate, with one-qubit gates around it. Each qubit's gates
 * between two such gates are one turn Rz(φ) Ry(θ) Rz(λ) of the Bloch sphere. An Rz is free, so that
 * takes no pulse if θ is 0, one if θ is π/2 or π, and otherwise two.
 */
final class NativeGates {
  /** An angle this near to a multiple of π/2 is rounding, which must not cost a pulse. */
  private static final double TOLERANCE = 1e-10;

  private static final double QUARTER = Math.PI / 2;

  private final ListedGates listed;
  private final List<Statement> statements = new ArrayList<>();

  /** For each qubit with unwritten gates, where they have taken the Bloch vectors X and Z. */
  private final SortedMap<Integer, double[][]> turns = new TreeMap<>();

  private NativeGates(ListedGates listed) {
    this.listed = listed;
  }

  static List<Statement> of(List<Gate> gates, ListedGates listed) {
    NativeGates writer = new NativeGates(listed);
    gates.forEach(writer::add);
    List.copyOf(writer.turns.keySet()).forEach(writer::flush);
    return writer.statements;
  }

  private void add(Gate gate) {
    Cancellation.check();
    if (!gate.isOnTwoQubits()) {
      for (double[] vector :
          turns.computeIfAbsent(
              gate.qubit(), fresh -> new double[][] {{0, 1, 0, 0}, {0, 0, 1, 0}})) {
        BlochVector.apply(gate, vector);
      }
    } else if (gate.kind() == GateKind.CX) {
      addCnot(gate.qubit(), gate.target());
    } else if (gate.kind() == GateKind.RZZ) {
      addRzz(gate);
    } else {
      throw new IllegalArgumentException("no machine lists " + gate.kind());
    }
  }

  private void add(GateKind kind, int... qubits) {
    Arrays.stream(qubits).forEach(qubit -> add(Gate.of(kind, qubit)));
  }

  private void addCnot(int control, int target) {
    ListedGates.Directed own =
        Objects.requireNonNull(listed.entanglers().get(CouplingGraph.Edge.of(control, target)));
    if (own.name().equals("cz")) {
      add(GateKind.H, target);
      write(own, List.of());
      add(GateKind.H, target);
    } else if (own.first() != control) {
      add(GateKind.H, control, target);
      addCnot(target, control);
      add(GateKind.H, control, target);
    } else if (own.name().equals("ecr")) {
      add(GateKind.SDG, control);
      add(Gate.rotation(Pauli.X, target, -QUARTER));
      write(own, List.of());
      add(GateKind.X, control);
    } else {
      write(own, List.of());
    }
  }

  /** IBM takes angles above 0 and up to π/2, which another compiler's circuit need not keep to. */
  private void addRzz(Gate gate) {
    double angle = Math.IEEEremainder(gate.angle(), Math.PI);
    if (Math.abs(Math.IEEEremainder(gate.angle() - angle, 2 * Math.PI)) > QUARTER) {
      add(GateKind.Z, gate.qubit(), gate.target());
    }
    int[] flipped = angle < 0 ? new int[] {gate.qubit()} : new int[0];
    add(GateKind.X, flipped);
    if (angle != 0) {
      write(
          Objects.requireNonNull(
              listed.rotations().get(CouplingGraph.Edge.of(gate.qubit(), gate.target()))),
          List.of(Math.abs(angle)));
    }
    add(GateKind.X, flipped);
  }

  private void write(ListedGates.Directed gate, List<Double> angles) {
    flush(gate.first());
    flush(gate.second());
    statements.add(new Statement(gate.name(), angles, List.of(gate.first(), gate.second())));
  }

  private void flush(int qubit) {
    double[][] turn = turns.remove(qubit);
    if (turn == null) {
      return;
    }
    double[] x = turn[0];
    double[] z = turn[1];
    double theta =
        snapped(
            StrictMath.atan2(
                StrictMath.hypot(z[BlochVector.X], z[BlochVector.Y]), z[BlochVector.Z]));
    double phi = theta % Math.PI == 0 ? 0 : StrictMath.atan2(z[BlochVector.Y], z[BlochVector.X]);
    // Read from what is left, λ makes up for any rounding in φ near the poles.
    BlochVector.apply(Gate.rotation(Pauli.Z, qubit, -phi), x);
    BlochVector.apply(Gate.rotation(Pauli.Y, qubit, -theta), x);
    double lambda = StrictMath.atan2(x[BlochVector.Y], x[BlochVector.X]);
    if (theta == 0) {
      shift(qubit, lambda);
    } else if (!listed.hasSx()) {
      statements.add(
          theta == QUARTER
              ? new Statement("u2", List.of(phi, lambda), List.of(qubit))
              : new Statement("u3", List.of(theta, phi, lambda), List.of(qubit)));
    } else if (theta == Math.PI) {
      shift(qubit, lambda - Math.PI);
      pulse("x", qubit, 0);
    } else if (theta == QUARTER) {
      shift(qubit, lambda - QUARTER);
      pulse("sx", qubit, phi + QUARTER);
    } else {
      shift(qubit, lambda);
      pulse("sx", qubit, theta + Math.PI);
      pulse("sx", qubit, phi + Math.PI);
    }
  }

  private void pulse(String name, int qubit, double shiftAfter) {
    statements.add(new Statement(name, List.of(), List.of(qubit)));
    shift(qubit, shiftAfter);
  }

  private void shift(int qubit, double angle) {
    double least = snapped(Math.IEEEremainder(angle, 2 * Math.PI));
    if (least != 0) {
      statements.add(new Statement(listed.hasSx() ? "rz" : "u1", List.of(least), List.of(qubit)));
    }
  }

  private static double snapped(double angle) {
    double quarters = Math.rint(angle / QUARTER) * QUARTER;
    return Math.abs(angle - quarters) < TOLERANCE ? quarters : angle;
  }
}
