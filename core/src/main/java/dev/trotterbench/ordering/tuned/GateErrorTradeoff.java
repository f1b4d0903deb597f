package dev.trotterbench.ordering.tuned;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The exchange rate between Trotter error and CNOTs, by which orders are compared. Both are
 * measured against a reference order, so that the balance holds at any time and number of steps.
 *
 * @param price the error that one CNOT is worth
 * @param ceiling the error past which a CNOT is worth far less
 */
record GateErrorTradeoff(double price, double ceiling) {
  /** Errors well below this, in one sweep, are not worth gates. More sweeps ask for less. */
  private static final double SMALL_ERROR = 1e-3;

  private static final double STEEPNESS = 20;

  /** A tenth of the gates is worth a tenth of the error, but the error may hardly rise. */
  static GateErrorTradeoff around(double gates, double error, long sweeps) {
    double small = SMALL_ERROR / sweeps / sweeps;
    return new GateErrorTradeoff((error + small) / Math.max(1, gates), error + small / 10);
  }

  /** The error's worth in CNOTs. */
  double charge(double error) {
    return (error + STEEPNESS * Math.max(0, error - ceiling)) / price;
  }

  double cost(RatedOrder candidate) {
    return candidate.gates() + charge(candidate.error());
  }

  /** The candidate of least cost; the first of equals. */
  RatedOrder best(List<RatedOrder> candidates) {
    return Collections.min(candidates, Comparator.comparingDouble(this::cost));
  }
}
