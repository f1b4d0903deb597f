package dev.trotterbench.synthesis.network.moves;

import static dev.trotterbench.pauli.Pauli.X;
import static dev.trotterbench.pauli.Pauli.Y;
import static dev.trotterbench.pauli.Pauli.Z;

import dev.trotterbench.circuit.CliffordFrame;
import dev.trotterbench.circuit.Gate;
import dev.trotterbench.circuit.GateKind;
import dev.trotterbench.common.Cancellation;
import dev.trotterbench.pauli.Pauli;
import dev.trotterbench.pauli.PauliString;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Turns the moves that a search has found into gates. The searches ignore signs and one-qubit
 * Clifford gates, so this puts them back. A change of basis is not undone until the end.
 */
public final class GateWriter {
  /**
   * Where two ways to write a move take as many gates, the searches choose differently. Either
   * would do for both, but would change the other's circuits and so its revision.
   */
  public enum Style {
    ALL_TO_ALL,
    ON_DEVICE
  }

  private static final List<Pauli> LETTERS = List.of(X, Z, Y);

  private final boolean onDevice;
  private final Consumer<Gate> out;
  private final CliffordFrame frame;

  /** For each qubit, the frame of its changes of basis alone, which the search knows nothing of. */
  private final CliffordFrame[] bases;

  public GateWriter(int qubits, Style style, Consumer<Gate> out) {
    onDevice = style == Style.ON_DEVICE;
    this.out = out;
    frame = new CliffordFrame(qubits);
    bases = new CliffordFrame[qubits];
    Arrays.setAll(bases, qubit -> new CliffordFrame(1));
  }

  /** Writes the CNOT that keeps two of the search's letters, and a swap after it if asked to. */
  public void move(int first, int firstLetter, int second, int secondLetter, boolean thenSwap) {
    Pauli onFirst = trueLetter(first, firstLetter);
    Pauli onSecond = trueLetter(second, secondLetter);
    // A CNOT keeps Z on its control and X on its target. This turns it the cheaper way round.
    boolean firstControls =
        onDevice ? onFirst == Z || onSecond == X : onSecond != Z && (onFirst != X || onSecond == X);
    int control = firstControls ? first : second;
    int target = firstControls ? second : first;
    turnToZ(control, firstControls ? onFirst : onSecond);
    Pauli onTarget = firstControls ? onSecond : onFirst;
    if (onTarget != X) {
      turn(onTarget == Z ? GateKind.H : GateKind.S, target);
    }
    if (thenSwap) {
      // The move cancels the first of the swap's three CNOTs.
      finishSwap(control, target);
    } else {
      apply(Gate.cx(control, target));
    }
  }

  public void swap(int first, int second) {
    apply(Gate.cx(first, second));
    finishSwap(first, second);
  }

  /** Writes a rotation whose axis the moves so far have brought onto one qubit. */
  public void rotate(int qubit, PauliString axis, double angle) {
    Pauli letter = letterFor(frame, qubit, axis::equals);
    out.accept(Gate.rotation(letter, qubit, frame.image(letter, qubit).sign() * angle));
  }

  /** Undoes all changes of basis and of sign. The moves must have left the qubits unentangled. */
  public void finish() {
    for (int qubit = 0; qubit < bases.length; qubit++) {
      turnToZ(qubit, letterFor(frame, qubit, image -> image.at(image.support()[0]) == Z));
      if (letterFor(frame, qubit, image -> image.at(image.support()[0]) == X) == Y) {
        turn(onDevice || isNegated(Y, qubit) ? GateKind.S : GateKind.SDG, qubit);
      }
      if (isNegated(Z, qubit)) {
        turn(isNegated(X, qubit) ? GateKind.Y : GateKind.X, qubit);
      } else if (isNegated(X, qubit)) {
        turn(GateKind.Z, qubit);
      }
    }
  }

  private void finishSwap(int control, int target) {
    apply(Gate.cx(target, control));
    apply(Gate.cx(control, target));
    Collections.swap(Arrays.asList(bases), control, target);
  }

  private Pauli trueLetter(int qubit, int searchLetter) {
    return letterFor(bases[qubit], 0, image -> Letters.code(image.at(0)) == searchLetter);
  }

  private static Pauli letterFor(CliffordFrame frame, int qubit, Predicate<PauliString> image) {
    for (Pauli letter : LETTERS) {
      if (image.test(frame.image(letter, qubit).pauli())) {
        return letter;
      }
    }
    throw new IllegalStateException("the moves have not brought a string onto qubit " + qubit);
  }

  private boolean isNegated(Pauli letter, int qubit) {
    return frame.image(letter, qubit).sign() < 0;
  }

  private void turnToZ(int qubit, Pauli letter) {
    if (letter == Y) {
      turn(onDevice ? GateKind.S : GateKind.SDG, qubit);
    }
    if (letter != Z) {
      turn(GateKind.H, qubit);
    }
  }

  private void turn(GateKind kind, int qubit) {
    bases[qubit].apply(Gate.of(kind, 0));
    apply(Gate.of(kind, qubit));
  }

  private void apply(Gate gate) {
    Cancellation.check();
    frame.apply(gate);
    out.accept(gate);
  }
}
