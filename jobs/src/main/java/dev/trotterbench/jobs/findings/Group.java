package dev.trotterbench.jobs.findings;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * The cells that differ in nothing but their Hamiltonian.
 *
 * @param state null, like the rate, where circuits were measured and not simulated
 * @param samples by Hamiltonian name
 */
public record Group(
    Variant variant,
    double time,
    @Nullable String state,
    @Nullable Double errorRate,
    @Nullable Box infidelity,
    @Nullable Box fidelity,
    @Nullable Box cnots,
    List<Sample> samples) {

  static Group of(Row row) {
    return new Group(
        Variant.of(row),
        row.<Double>getAs("time"),
        row.getAs("initial_state"),
        row.getAs("error_rate"),
        Box.of(row.getAs("infidelity")),
        Box.of(row.getAs("fidelity")),
        Box.of(row.getAs("cnots")),
        row.<Row>getList(row.fieldIndex("samples")).stream()
            .map(Sample::of)
            .sorted(Comparator.comparing(Sample::hamiltonian))
            .toList());
  }

  public boolean isAt(String initialState, double rate) {
    return initialState.equals(state) && Objects.equals(errorRate, rate);
  }

  public Samples all() {
    return new Samples(samples);
  }
}
