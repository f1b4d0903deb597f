package dev.trotterbench.workbench.engines;

import dev.trotterbench.common.Cancellation;
import dev.trotterbench.metrics.ShotAverage;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.propagation.Approximation;
import dev.trotterbench.simulation.MeasurementBasis;
import dev.trotterbench.simulation.Result;
import dev.trotterbench.simulation.StateFidelity;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the engines made of one cell, or of a range of its shots. What they do not offer is null.
 *
 * @param outcomes the counts, and the distribution if that is exact
 * @param inBases the same before readout, in each basis that the cell's observables need
 */
public record Measured(
    @Nullable Result outcomes,
    @Nullable StateFidelity fidelity,
    Map<MeasurementBasis, Result> inBases,
    double seconds)
    implements Serializable {
  public static final Measured NOTHING = new Measured(null, null, 0);

  public Measured(@Nullable Result outcomes, @Nullable StateFidelity fidelity, double seconds) {
    this(outcomes, fidelity, Map.of(), seconds);
  }

  static Measured of(Result result, double seconds) {
    return new Measured(result, result.fidelity(), seconds);
  }

  public Measured withFidelityOf(Measured other) {
    return new Measured(outcomes, other.fidelity, inBases, seconds + other.seconds);
  }

  public Measured withBases(Map<MeasurementBasis, Measured> runs) {
    Map<MeasurementBasis, Result> results = new HashMap<>();
    runs.forEach((basis, run) -> results.put(basis, Objects.requireNonNull(run.outcomes)));
    double more = runs.values().stream().mapToDouble(Measured::seconds).sum();
    return new Measured(outcomes, fidelity, results, seconds + more);
  }

  /** Joins two ranges of shots. */
  public Measured plus(Measured more) {
    Result all = outcomes == null ? null : outcomes.plus(Objects.requireNonNull(more.outcomes));
    Map<MeasurementBasis, Result> results = new HashMap<>(inBases);
    more.inBases.forEach((basis, result) -> results.merge(basis, result, Result::plus));
    return new Measured(all, all == null ? null : all.fidelity(), results, seconds + more.seconds);
  }

  /** An observable's value from the runs in its bases: exact, or with the error of their shots. */
  public Approximation expectation(double constant, Map<MeasurementBasis, List<PauliTerm>> terms) {
    double value = constant;
    double error = 0;
    for (Map.Entry<MeasurementBasis, List<PauliTerm>> part : terms.entrySet()) {
      Cancellation.check();
      Result result = Objects.requireNonNull(inBases.get(part.getKey()));
      ShotAverage average = new ShotAverage(part.getValue());
      double[] exact = result.distribution();
      if (exact != null) {
        IntStream.range(0, exact.length).forEach(outcome -> average.add(outcome, exact[outcome]));
      } else {
        average.add(result.counts());
        error = Math.hypot(error, average.halfWidth(result.counts().shots()));
      }
      value += average.mean();
    }
    return new Approximation(value, error, true, false);
  }
}
