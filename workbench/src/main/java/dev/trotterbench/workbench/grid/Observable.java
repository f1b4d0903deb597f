package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.Digest;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.simulation.MeasurementBasis;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sum of Pauli strings to measure, on the qubits of one Hamiltonian. */
public final class Observable implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String label;
  private final Hamiltonian operator;
  private final @Nullable String contentHash;
  private transient @Nullable Map<MeasurementBasis, List<PauliTerm>> termsByBasis;

  Observable(String label, Hamiltonian operator, boolean isToldByLabel) {
    this.label = label;
    this.operator = operator;
    contentHash =
        isToldByLabel
            ? null
            : new Digest().add(operator.contentHash()).add(operator.constant()).id();
  }

  /** As it was given. */
  public String label() {
    return label;
  }

  public Hamiltonian operator() {
    return operator;
  }

  /** Null where the label says all, as Z5 does and a file's name does not. */
  public @Nullable String contentHash() {
    return contentHash;
  }

  /** Sets the columns that say which observable a row is of. */
  public ResultRow fill(ResultRow row) {
    return row.set(Column.OBSERVABLE, label).set(Column.OBSERVABLE_HASH, contentHash);
  }

  /** Worked out once, since a molecule's energy has thousands of terms. */
  public synchronized Map<MeasurementBasis, List<PauliTerm>> termsByBasis() {
    if (termsByBasis == null) {
      termsByBasis = MeasurementBasis.of(operator);
    }
    return termsByBasis;
  }
}
