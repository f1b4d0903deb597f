package dev.trotterbench.formula;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.common.Supported;
import dev.trotterbench.pauli.PauliRotation;
import dev.trotterbench.pauli.PauliTerm;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * A Trotter–Suzuki approximation of exp(−iHt): order 1, or Suzuki's symmetric orders 2 and 4 (Phys.
 * Lett. A 146, 319, 1990).
 */
@Supported
public record ProductFormula(double time, int steps, int order) implements Serializable {
  /** The share of a fourth-order step that each of its four outer second-order parts takes. */
  private static final double SUZUKI_SHARE = 1 / (4 - StrictMath.cbrt(4));

  public ProductFormula {
    if (!Double.isFinite(time) || steps < 1 || (order != 1 && order != 2 && order != 4)) {
      throw new IllegalArgumentException(
          "no product formula has time " + time + ", " + steps + " steps and order " + order);
    }
  }

  /** How often the formula goes through the terms. */
  public long sweeps() {
    return (long) steps * (order == 4 ? 10 : order);
  }

  /** The rotations, first applied first. Neighbours about one axis are merged. */
  public List<PauliRotation> rotations(List<PauliTerm> terms) {
    List<PauliRotation> rotations = new ArrayList<>();
    double stepTime = time / steps;
    for (int step = 0; step < steps; step++) {
      switch (order) {
        case 1 -> terms.forEach(term -> append(rotations, term, stepTime));
        case 2 -> appendSymmetric(rotations, terms, stepTime);
        default -> {
          for (int part = 0; part < 5; part++) {
            double share = part == 2 ? 1 - 4 * SUZUKI_SHARE : SUZUKI_SHARE;
            appendSymmetric(rotations, terms, share * stepTime);
          }
        }
      }
    }
    return rotations;
  }

  private static void appendSymmetric(
      List<PauliRotation> rotations, List<PauliTerm> terms, double duration) {
    terms.forEach(term -> append(rotations, term, duration / 2));
    for (int i = terms.size() - 1; i >= 0; i--) {
      append(rotations, terms.get(i), duration / 2);
    }
  }

  private static void append(List<PauliRotation> rotations, PauliTerm term, double duration) {
    Cancellation.check();
    double angle = 2 * term.coefficient() * duration;
    int last = rotations.size() - 1;
    if (last >= 0 && rotations.get(last).axis().equals(term.pauli())) {
      angle += rotations.remove(last).angle();
    }
    rotations.add(new PauliRotation(term.pauli(), angle));
  }
}
