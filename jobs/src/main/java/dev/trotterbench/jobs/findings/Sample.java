package dev.trotterbench.jobs.findings;

import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** One Hamiltonian's figures in a group. One that was not measured is NaN, which saves boxing. */
public record Sample(
    String hamiltonian,
    int qubits,
    int terms,
    int cnots,
    int prepCnots,
    long uncancelledCnots,
    double processFidelity,
    double infidelity,
    double controlInfidelity,
    @Nullable String notes) {

  /** The fields are in the order that the query gives them. */
  static Sample of(Row row) {
    return new Sample(
        row.getString(0).intern(),
        row.getInt(1),
        row.getInt(2),
        row.getInt(3),
        row.isNullAt(4) ? 0 : row.getInt(4),
        row.getLong(5),
        orNan(row, 6),
        orNan(row, 7),
        orNan(row, 8),
        row.isNullAt(9) ? null : row.getString(9).intern());
  }

  private static double orNan(Row row, int field) {
    return row.isNullAt(field) ? Double.NaN : row.getDouble(field);
  }

  /** The share of CNOTs saved against star + ancilla with no cancellation, in percent. */
  public double gateReduction() {
    return 100 * (1 - (double) cnots / uncancelledCnots);
  }
}
