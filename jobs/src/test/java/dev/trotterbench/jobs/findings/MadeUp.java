package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One method's made-up rows for the Hamiltonians h0, h1 and so on. */
final class MadeUp {
  static final NoiseSetting LOW = new NoiseSetting(null, 0.001);

  final Variant variant;
  private final List<ResultRow> rows = new ArrayList<>();
  private NoiseSetting noise = LOW;
  private boolean inSuite;

  /** NaN leaves a Hamiltonian out. Doing nothing has 0.5. */
  MadeUp(Variant variant, Column column, double... values) {
    this.variant = variant;
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        rows.add(
            new ResultRow()
                .set(Column.HAMILTONIAN, "h" + i)
                .set(Column.CNOTS, 100)
                .set(Column.STEPS, 1)
                .set(Column.TROTTER_ORDER, 1)
                .set(Column.CONTROL_STATE_FIDELITY, 0.5)
                .set(column, values[i]));
      }
    }
  }

  static MadeUp fidelities(String ordering, double... values) {
    return new MadeUp(method(ordering), Column.STATE_FIDELITY, values);
  }

  static Variant method(String ordering) {
    return new Variant(
        Point.ORIGIN
            .with(Axes.ORDERING, ordering)
            .with(Axes.SYNTHESIS, Variant.PAPER_SYNTHESIS)
            .with(Axes.DROP_BUDGET, 0.0),
        "");
  }

  MadeUp with(Column column, @Nullable Object value) {
    rows.forEach(row -> row.set(column, value));
    return this;
  }

  MadeUp under(NoiseSetting other) {
    noise = other;
    return this;
  }

  MadeUp inSuite() {
    inSuite = true;
    return this;
  }

  MadeUp sampled(int shots, @Nullable Double standardError) {
    return with(Column.HELLINGER_INFIDELITY, 0.5)
        .with(Column.SHOTS, shots)
        .with(Column.STATE_FIDELITY_ERROR, standardError);
  }

  private Group group() {
    return new Group(
        variant, 1, "complex", noise, rows.stream().map(row -> new Sample(row, inSuite)).toList());
  }

  static Experiment experiment(MadeUp... methods) {
    return new Experiment("", Baselines.addTo(Stream.of(methods).map(MadeUp::group).toList()));
  }

  static Answer answer(MadeUp... methods) {
    return new Answer(experiment(methods));
  }
}
