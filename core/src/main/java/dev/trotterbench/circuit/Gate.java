package dev.trotterbench.circuit;

import dev.trotterbench.common.Supported;
import dev.trotterbench.pauli.Pauli;
import java.util.function.IntUnaryOperator;

/**
 * One gate. Make gates with the factories.
 *
 * @param qubit the qubit acted on, or a CNOT's control
 * @param target a CNOT's target, or an rzz's second qubit; otherwise equal to {@code qubit}
 * @param angle a rotation's angle; otherwise 0
 */
@Supported
public record Gate(GateKind kind, int qubit, int target, double angle) implements Instruction {
  public Gate {
    if ((kind.row().qubits() == 2) == (qubit == target) || qubit < 0 || target < 0) {
      throw new IllegalArgumentException(kind + " cannot act on qubits " + qubit + ", " + target);
    }
  }

  /** A one-qubit Clifford gate. */
  public static Gate of(GateKind kind, int qubit) {
    return new Gate(kind, qubit, qubit, 0);
  }

  public static Gate cx(int control, int target) {
    return new Gate(GateKind.CX, control, target, 0);
  }

  /** The gate exp(−i · angle · Z⊗Z / 2). */
  public static Gate rzz(int one, int other, double angle) {
    return new Gate(GateKind.RZZ, one, other, angle);
  }

  /** The gate exp(−i · angle · axis / 2). */
  public static Gate rotation(Pauli axis, int qubit, double angle) {
    GateKind kind =
        switch (axis) {
          case X -> GateKind.RX;
          case Y -> GateKind.RY;
          case Z -> GateKind.RZ;
          case I -> throw new IllegalArgumentException("a rotation about I is no gate");
        };
    return new Gate(kind, qubit, qubit, angle);
  }

  @Override
  public boolean isRotation() {
    return kind.isRotation();
  }

  /** A rotation's axis, on its first qubit. */
  public Pauli axis() {
    if (!isRotation()) {
      throw new IllegalStateException(kind + " is not a rotation");
    }
    return kind.row().axis().at(0);
  }

  /** The same gate on other qubits. */
  public Gate renumbered(IntUnaryOperator number) {
    return new Gate(kind, number.applyAsInt(qubit), number.applyAsInt(target), angle);
  }

  public Gate inverse() {
    if (isRotation()) {
      return new Gate(kind, qubit, target, -angle);
    }
    return kind.row().inverse() == kind ? this : new Gate(kind.row().inverse(), qubit, target, 0);
  }
}
