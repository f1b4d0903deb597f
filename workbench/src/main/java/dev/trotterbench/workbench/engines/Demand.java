package dev.trotterbench.workbench.engines;

import dev.trotterbench.propagation.Expectations;
import java.io.Serializable;

/**
 * The scores that a circuit's cells are to get.
 *
 * @param outcomes those that compare the measured bit strings
 * @param expectation an observable's noisy and noiseless values
 */
public record Demand(
    boolean outcomes, boolean stateFidelity, boolean expectation, Local localFidelity)
    implements Serializable {
  /** When the local fidelity is computed. */
  public enum Local {
    NEVER,
    /** It would be, but would hardly converge. */
    NOT_WORTH_TRYING,
    UNDER_PROPAGATION,
    ALWAYS
  }

  /** Whether propagation has anything to give where no other engine reaches. */
  public boolean suitsPropagation(int qubits) {
    return qubits <= Expectations.QUBIT_LIMIT && (expectation || wantsLocal(Engines.PROPAGATION));
  }

  /** Whether {@code --scores} asks for what propagation cannot give. */
  boolean namesDenseScores() {
    boolean isUsual =
        localFidelity == Local.UNDER_PROPAGATION || localFidelity == Local.NOT_WORTH_TRYING;
    return !isUsual && (outcomes || stateFidelity);
  }

  public boolean wantsLocal(Engine engine) {
    return localFidelity == Local.ALWAYS
        || (localFidelity == Local.UNDER_PROPAGATION && engine.equals(Engines.PROPAGATION));
  }
}
