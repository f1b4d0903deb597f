package dev.trotterbench.workbench.engines;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Method;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.Problem;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.MeasurementBasis;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.simulation.Workload;
import java.io.Serializable;
import java.util.List;
import java.util.Set;

/**
 * A way to find out what a noisy circuit does. It says which quantities it offers and at what cost,
 * and the planner, the memory gate and the scores follow from that.
 */
public interface Engine extends Method, Serializable {
  /** What an engine can tell of a cell. */
  enum Quantity {
    /**
     * The measured bit strings. An engine that has them is judged against an {@link
     * ExactReference}, and gives observables their values too.
     */
    OUTCOMES,
    STATE_FIDELITY
  }

  /**
   * One cell as an engine sees it.
   *
   * @param state the preparation on the Hamiltonian's own qubits
   * @param request the same preparation on the circuit's qubits, with the noise and the shots
   */
  record Trial(Circuit state, Request request, boolean wantsFidelity) {
    /** The same trial for the outcomes in a basis, before readout. */
    public Trial in(MeasurementBasis basis) {
      return new Trial(state, basis.applyTo(request), false);
    }
  }

  Set<Quantity> offers();

  /** Whether its work goes shot by shot, so that a cell can be cut into ranges of shots. */
  default boolean drawsShots() {
    return false;
  }

  /** The cost of working out the truth for one initial state, if it needs that beforehand. */
  default Cost referenceCost(Problem problem) {
    return Cost.FREE;
  }

  /** The seconds for the whole workload, and the least bytes with which it works. */
  Cost estimate(CircuitSize size, Workload workload);

  /** Answers the trials in their order. The reference works nothing out unless it is asked. */
  List<Measured> run(
      Circuit evolution, List<Trial> trials, ExactReference reference, Resources resources);
}
