package dev.trotterbench.compiler;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliString;
import dev.trotterbench.pauli.SignedPauli;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Proves, at any width, that a circuit is a product of rotations up to a global phase.
 *
 * <p>Moving every Clifford gate to the end leaves rotations about Pauli strings, then one Clifford
 * operator. A Z on an ancilla that is still in |0⟩ is +1. So the circuit is right if no rotation
 * flips an ancilla, the rotations are the product's in an order that only commuting ones have
 * changed, and the Clifford operator keeps each data qubit's X and Z and each ancilla's |0⟩. A
 * right circuit that relies on another identity, such as a rotation by π/2 written as S, is
 * rejected.
 */
final class CircuitCheck {
  private final int qubits;
  private final Circuit circuit;
  private final CliffordFrame frame;
  private final List<PauliRotation> applied = new ArrayList<>();
  private @Nullable String ancillaFault;

  private CircuitCheck(int qubits, Circuit circuit) {
    this.qubits = qubits;
    this.circuit = circuit;
    this.frame = new CliffordFrame(circuit.qubits());
    frame.absorb(circuit.gates(), this::collect, other -> {});
  }

  /** The first thing that is wrong with the circuit, or empty if it is right. */
  static Optional<String> fault(int qubits, List<PauliRotation> rotations, Circuit circuit) {
    if (circuit.dataQubits() != qubits) {
      return Optional.of("it has " + circuit.dataQubits() + " data qubits, not " + qubits);
    }
    CircuitCheck check = new CircuitCheck(qubits, circuit);
    List<PauliRotation> expected = rotations.stream().map(check::widened).toList();
    return Optional.ofNullable(check.ancillaFault)
        .or(() -> RotationOrder.difference(expected, check.applied))
        .or(check::frameFault);
  }

  /** The α for which a circuit with no fault is e^{iα} times its rotations. */
  static double phase(Circuit circuit) {
    CircuitCheck check = new CircuitCheck(circuit.dataQubits(), circuit);
    double phase = CliffordPhase.of(circuit);
    for (PauliRotation rotation : check.applied) {
      phase -= rotation.axis().isIdentity() ? rotation.angle() / 2 : 0;
    }
    return phase;
  }

  private void collect(PauliRotation rotation) {
    Optional<SignedPauli> axis = onData(new SignedPauli(1, rotation.axis()));
    if (axis.isPresent()) {
      applied.add(new PauliRotation(axis.get().pauli(), rotation.angle()));
    } else if (ancillaFault == null) {
      ancillaFault = "rotation " + applied.size() + " turns an ancilla out of |0>";
    }
  }

  private Optional<String> frameFault() {
    PauliString identity = PauliString.identity(circuit.qubits());
    for (int qubit = 0; qubit < qubits; qubit++) {
      for (Pauli letter : List.of(Pauli.X, Pauli.Z)) {
        if (!endsAs(letter, qubit, identity.with(qubit, letter))) {
          return Optional.of("its Clifford gates do not restore " + letter + " on qubit " + qubit);
        }
      }
    }
    for (int ancilla = qubits; ancilla < circuit.qubits(); ancilla++) {
      if (!endsAs(Pauli.Z, ancilla, identity)) {
        return Optional.of("the ancilla " + ancilla + " does not return to |0>");
      }
    }
    return Optional.empty();
  }

  private boolean endsAs(Pauli letter, int qubit, PauliString expected) {
    return onData(frame.image(letter, qubit)).equals(Optional.of(new SignedPauli(1, expected)));
  }

  /** The operator with I for each ancilla's Z, or empty if it would flip an ancilla. */
  private Optional<SignedPauli> onData(SignedPauli operator) {
    Cancellation.check();
    PauliString pauli = operator.pauli();
    for (int ancilla = qubits; ancilla < circuit.qubits(); ancilla++) {
      if (pauli.at(ancilla) == Pauli.Z) {
        pauli = pauli.with(ancilla, Pauli.I);
      } else if (pauli.at(ancilla) != Pauli.I) {
        return Optional.empty();
      }
    }
    return Optional.of(new SignedPauli(operator.sign(), pauli));
  }

  private PauliRotation widened(PauliRotation rotation) {
    Cancellation.check();
    return new PauliRotation(rotation.axis().widenedTo(circuit.qubits()), rotation.angle());
  }
}
