package dev.trotterbench.circuit;

import dev.trotterbench.common.Supported;

/**
 * The gates that circuits are made of. Each is Qiskit's gate of the same name.
 *
 * <p>This is the table of gates: all that the compiler, the noise and the engines know of a gate is
 * in its row. {@link GateRow} explains the notation, and {@code GateTableTest} checks each row.
 */
@Supported
public enum GateKind {
  H(GateRow.clifford("H", "+Z +X", "H0", "1 1; 1 -1")),
  S(GateRow.clifford("SDG", "-Y +Z", "S0", "1 0; 0 i")),
  SDG(GateRow.clifford("S", "+Y +Z", "S0 S0 S0", "1 0; 0 -i")),
  X(GateRow.clifford("X", "+X -Z", "H0 Z0 H0", "0 1; 1 0")),
  Y(GateRow.clifford("Y", "-X -Z", "SDG0 X0 S0", "0 -i; i 0")),
  Z(GateRow.clifford("Z", "-X +Z", "S0 S0", "1 0; 0 -1")),
  CX(GateRow.clifford("CX", "+XX +IZ +XI +ZZ", "CX01", "1 0 0 0; 0 0 0 1; 0 0 1 0; 0 1 0 0")),
  RX(GateRow.rotation("X", "H0 S0 H0")),
  RY(GateRow.rotation("Y", "Z0 H0")),
  RZ(GateRow.rotation("Z", "S0")),
  RZZ(GateRow.rotation("ZZ", "CX01 S1 CX01"));

  @SuppressWarnings("ImmutableEnumChecker") // Nothing that a row answers ever changes.
  private final GateRow row;

  GateKind(GateRow row) {
    this.row = row;
  }

  public GateRow row() {
    return row;
  }

  /** Whether the gate takes an angle θ and is exp(−iθP/2). All other gates are Clifford. */
  public boolean isRotation() {
    return row.isRotation();
  }
}
