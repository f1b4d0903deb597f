package dev.trotterbench.device;

import java.io.Serializable;
import java.util.Optional;

/**
 * A machine that a circuit is compiled for: a {@link Topology}, or a {@link Machine} from a file.
 */
public sealed interface Device extends Serializable permits Topology, Machine {
  /** The name in result rows. */
  String label();

  /**
   * The graph for a circuit of so many qubits, ancillas included.
   *
   * @throws BadInputException if the device has no connected piece of that size
   */
  CouplingGraph graph(int qubits);

  /** Empty if the noise is the paper's, at an error rate that the user gives. */
  Optional<Calibration> calibration();

  /**
   * What a CNOT on a coupler costs: about the chance that it fails, or 1 without a calibration. It
   * is never 0, so that couplers with no error still count.
   */
  default double cnotCost(int one, int other) {
    Calibration measured = calibration().orElse(null);
    return measured == null ? 1 : 1e-9 + measured.cnotCost(one, other);
  }
}
