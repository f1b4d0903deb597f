package dev.trotterbench.exact;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.Resources;
import dev.trotterbench.exact.coefficients.CacheLines;
import dev.trotterbench.exact.coefficients.RequestLanes;
import dev.trotterbench.exact.fidelity.FidelitySimulation;
import dev.trotterbench.simulation.CircuitSize;
import java.util.Locale;

/**
 * The engine's time and memory, from a circuit's size. The times are fitted to measurements, and
 * assume the Vector API.
 */
final class ExactCost {
  private static final double SECONDS_PER_CALL = 5e-5;
  private static final double SECONDS_PER_ROTATION = 1e-6;
  private static final double SECONDS_PER_VISIT = 1.2e-9;
  private static final double SECONDS_PER_LANE_VISIT = 0.22e-9;
  private static final double SECONDS_PER_PREPARED_STRING = 1.5e-8;
  private static final double SECONDS_PER_OUTCOME_BIT = 0.7e-9;

  /** The tables of a stage and the buffers of the threads. */
  private static final double WORKING_BYTES = 1 << 21;

  /** What the rewritten circuit holds, with its share of the copied gate lists. */
  private static final double BYTES_PER_ROTATION = 64;

  private static final double BYTES_PER_CNOT = 56;

  /** The coefficients of a lane lie in one Java array. */
  private static final int MAX_DIMENSION = 30;

  /** What each string of a coset costs a {@link FidelitySimulation}, for up to eight requests. */
  private static final double COSET_SECONDS_PER_ROTATION = 0.6e-9;

  private static final double COSET_SECONDS_PER_CNOT = 0.05e-9;
  private static final double COSET_SECONDS_PER_STRING = 25e-9;

  private ExactCost() {}

  static Cost estimate(CircuitSize size, int states, int rates) {
    int qubits = size.qubits();
    double strings = Math.scalb(1.0, size.pauliRank());
    double requests = (double) states * rates;
    double rotations = size.rotations();
    double batches = Math.ceil(requests / RequestLanes.MAX_REQUESTS);
    double perString =
        states * SECONDS_PER_PREPARED_STRING
            + rotations * (batches * SECONDS_PER_VISIT + requests * SECONDS_PER_LANE_VISIT);
    double seconds =
        SECONDS_PER_CALL
            + batches * rotations * SECONDS_PER_ROTATION
            + strings * perString
            + Math.scalb(requests * qubits * SECONDS_PER_OUTCOME_BIT, qubits);
    double bytes =
        bytesBesideCoefficients(qubits, requests)
            + Double.BYTES * strings
            + (BYTES_PER_ROTATION * rotations + BYTES_PER_CNOT * size.mostCnots());
    return new Cost(seconds, bytes);
  }

  /** What the state fidelity adds, for states that reach every coset and with one ancilla. */
  static Cost withFidelity(Cost outcomes, CircuitSize size, double requests) {
    double strings = Math.scalb(2.0, Math.max(2 * size.qubits(), size.pauliRank()));
    double perString =
        COSET_SECONDS_PER_STRING
            + COSET_SECONDS_PER_ROTATION * size.rotations()
            + COSET_SECONDS_PER_CNOT * size.likelyCnots();
    // A coset can be twice the group that bears on the outcomes.
    return new Cost(
        outcomes.seconds() + Math.ceil(requests / CacheLines.LINE) * strings * perString,
        outcomes.bytes() + Math.scalb((double) Double.BYTES, size.pauliRank()));
  }

  /** The distributions that a call returns, and its working memory. */
  static double bytesBesideCoefficients(int dataQubits, double requests) {
    return WORKING_BYTES + Math.scalb(Double.BYTES * requests, dataQubits);
  }

  /** Refuses a group whose coefficients do not fit even in one lane. */
  static void checkSize(int dimension, double otherBytes, Resources resources) {
    double needed = otherBytes + Math.scalb((double) Double.BYTES, dimension);
    if (dimension > MAX_DIMENSION || needed > resources.bytes()) {
      String limit =
          dimension > MAX_DIMENSION
              ? "it holds at most 2^" + MAX_DIMENSION
              : "it may use " + megabytes((double) resources.bytes());
      throw new BadInputException(
          "the exact engine would need %s for the 2^%s coefficients of this circuit, and %s"
              .formatted(megabytes(needed), dimension, limit));
    }
  }

  private static String megabytes(double bytes) {
    return String.format(Locale.ROOT, "%,.1f MB", bytes / 1e6);
  }
}
