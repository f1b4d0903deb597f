package dev.trotterbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.propagation.LocalFidelity;
import dev.trotterbench.propagation.Precision;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservablesTest {
  private static final List<Column> VALUES =
      List.of(Column.EXPECTATION, Column.NOISELESS_EXPECTATION, Column.EXACT_EXPECTATION);

  private static Settings oneCell(String model, String... observables) {
    Settings settings =
        Settings.of(Suites.resolve(model).orElseThrow().get(0))
            .with(Axes.ORDERING, List.of("given"))
            .with(Axes.SYNTHESIS, List.of("ladder"))
            .with(Axes.TIME, List.of(0.3))
            .with(Axes.STATE, List.of("neel"))
            .with(Axes.ERROR_RATE, List.of(0.01));
    return observables.length == 0
        ? settings
        : settings.with(Axes.OBSERVABLE, List.of(observables));
  }

  private static List<ResultRow> rows(Settings settings, int threads) {
    return new Workbench(threads)
        .answer(settings.grid())
        .flatMap(attempt -> attempt.orThrow().outcome().rows().stream())
        .toList();
  }

  private static double number(ResultRow row, Column column) {
    return (double) Objects.requireNonNull(row.get(column), column.sqlName());
  }

  private static List<List<@Nullable Object>> untimed(List<ResultRow> rows) {
    return rows.stream()
        .map(
            row ->
                row.copy()
                    .set(Column.COMPILE_SECONDS, null)
                    .set(Column.SIMULATION_SECONDS, null)
                    .values())
        .toList();
  }

  private static CircuitTask task(Settings settings) {
    return new Planner(settings.grid()).tasks().findFirst().orElseThrow();
  }

  @Test
  void rowsOfObservablesShareTheOtherScoresAndTheirShots() {
    ResultRow bare = rows(oneCell("heisenberg:lattice=4"), 1).get(0);
    Settings observed = oneCell("heisenberg:lattice=4", "each:Z", "Z1", "mean:Z", "X1 Y2");
    List<ResultRow> rows = rows(observed, 1);
    assertThat(observed.grid().cellCount()).isEqualTo(6);
    assertThat(rows)
        .extracting(row -> row.get(Column.OBSERVABLE))
        .containsExactly("Z0", "Z1", "Z2", "Z3", "mean:Z", "X1 Y2");
    assertThat(rows).extracting(row -> row.get(Column.CELL_ID)).doesNotHaveDuplicates();
    assertThat(rows)
        .extracting(row -> row.get(Column.HELLINGER_INFIDELITY))
        .containsOnly(bare.get(Column.HELLINGER_INFIDELITY));
    for (Column value : VALUES) {
      assertThat(rows.stream().limit(4).mapToDouble(row -> number(row, value)).sum() / 4)
          .isCloseTo(number(rows.get(4), value), within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "propagation"})
  void observableFromMemoryHasItsKnownValues(String engine) {
    // One CNOT on each side of the rotation damps X on qubit 0, and ZZ turns it by 2 · 0.3.
    Settings settings =
        oneCell("ising:lattice=2,h=0")
            .with(Axes.STATE, List.of("superposition"))
            .with(Axes.ENGINE, List.of(engine))
            .observing("mine", Hamiltonian.of(PauliTerm.of(2, "X"), PauliTerm.of(5, "I")));
    ResultRow row = rows(settings, 1).get(0);
    double turned = 2 * Math.cos(0.6);
    assertThat(row.get(Column.OBSERVABLE)).isEqualTo("mine");
    assertThat(number(row, Column.EXPECTATION)).isCloseTo(5 + 0.99 * 0.99 * turned, within(1e-12));
    assertThat(number(row, Column.NOISELESS_EXPECTATION)).isCloseTo(5 + turned, within(1e-12));
    assertThat(number(row, Column.EXACT_EXPECTATION)).isCloseTo(5 + turned, within(1e-12));
  }

  @Test
  void trajectoriesHoldTheExactValueWithinTheirHalfWidth() {
    String[] observables = {"Z1", "X1Y2", "mean:X", "energy"};
    List<ResultRow> exact = rows(oneCell("heisenberg:lattice=4", observables), 1);
    int held = 0;
    for (long seed = 0; seed < 50; seed++) {
      List<ResultRow> drawn =
          rows(
              oneCell("heisenberg:lattice=4", observables)
                  .with(Axes.ENGINE, List.of("trajectory"))
                  .with(Axes.SCORES, List.of("expectation"))
                  .with(Axes.SHOTS, List.of(1000))
                  .with(Axes.SEED, List.of(seed)),
              1);
      for (int i = 0; i < exact.size(); i++) {
        double miss =
            number(drawn.get(i), Column.EXPECTATION) - number(exact.get(i), Column.EXPECTATION);
        held += Math.abs(miss) <= number(drawn.get(i), Column.EXPECTATION_ERROR) ? 1 : 0;
      }
    }
    assertThat(held).as("of 200").isBetween(180, 199);
  }

  @ParameterizedTest
  @CsvSource({"heisenberg:lattice=5, trajectory", "ising:lattice=30, auto"})
  void rowsAreTheSameHoweverTheWorkIsCut(String model, String engine) {
    Supplier<Settings> settings =
        () -> oneCell(model, "Z2", "X1Y2", "mean:X").with(Axes.ENGINE, List.of(engine));
    List<ResultRow> whole = rows(settings.get(), 1);
    CircuitTask task = SerializationUtils.roundtrip(task(settings.get()));
    Workbench workbench = new Workbench(1);
    List<Portion> shares =
        Stream.of(2, 0, 1)
            .map(share -> SerializationUtils.roundtrip(workbench.share(task, share, 3).orThrow()))
            .toList();
    assertThat(shares.stream().mapToInt(share -> share.pieces().size()).sum())
        .isEqualTo(task.pieces());
    assertThat(
            untimed(
                workbench.rows(task, shares.stream().reduce(Portion::plus).orElseThrow()).rows()))
        .isEqualTo(untimed(whole))
        .isEqualTo(untimed(rows(settings.get(), 2)));
    // A resumed run may lack any of the other observables.
    assertThat(untimed(rows(settings.get().with(Axes.OBSERVABLE, List.of("X1Y2")), 1)))
        .containsExactly(untimed(whole).get(1));
  }

  @Test
  void cellsShareThePiecesThatTheyHaveInCommon() {
    CircuitTask task =
        task(
            oneCell("ising:lattice=40", "Z3", "Z4")
                .with(Axes.STATE, List.of("neel", "zeros"))
                .with(Axes.ERROR_RATE, List.of(0.0, 0.01, 0.02)));
    // Two noisy values, a noiseless and an exact one; and a local fidelity for each rate and the
    // control.
    assertThat(task.pieces()).isEqualTo(2 * 2 * 4 + 4 * LocalFidelity.parts(40));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hellinger           | hellinger_infidelity
          state-fidelity      | state_fidelity
          trotter             | process_fidelity
          local-fidelity      | local_fidelity
          circuit-expectation | expectation
          expectation,trotter | process_fidelity expectation exact_expectation
          """)
  void onlyTheNamedScoresAreComputed(String scores, String columns) {
    ResultRow row =
        rows(oneCell("ising:lattice=4", "Z1").with(Axes.SCORES, List.of(scores)), 1).get(0);
    assertThat(
            Stream.of(
                    Column.HELLINGER_INFIDELITY,
                    Column.STATE_FIDELITY,
                    Column.PROCESS_FIDELITY,
                    Column.LOCAL_FIDELITY,
                    Column.EXPECTATION,
                    Column.EXACT_EXPECTATION)
                .filter(column -> row.get(column) != null)
                .map(Column::sqlName))
        .containsExactly(columns.split(" "));
  }

  @Test
  void denseHamiltonianIsPropagatedOnlyForWhatIsAsked() {
    String dense = "random:qubits=60,terms=2000,weight=6";
    CircuitTask usual = task(oneCell(dense));
    assertThat(usual.pieces()).isZero();
    assertThat(usual.choice(usual.cells().get(0)).note())
        .contains("not simulated", "--engine propagation");
    assertThat(task(oneCell(dense, "Z3")).pieces()).isEqualTo(3);
    assertThat(task(oneCell(dense).with(Axes.SCORES, List.of("local-fidelity"))).pieces())
        .isEqualTo(2 * LocalFidelity.parts(60));
  }

  @Test
  void valueThatRunsOutOfWorkKeepsWhatItHasAndSaysSo() {
    Settings settings =
        oneCell("heisenberg:lattice=6x6", "Z14")
            .with(Axes.TIME, List.of(1.0))
            .with(Axes.STEPS, List.of(6))
            .with(Axes.ERROR_RATE, List.of(0.0))
            .with(Axes.SCORES, List.of("circuit-expectation"));
    String usualId = task(settings).cells().get(0).id();
    settings.within(new Precision(Double.NaN, 1e-4, 100_000, Precision.AUTO.bytes()));
    assertThat(task(settings).cells().get(0).id()).isNotEqualTo(usualId);
    ResultRow row = rows(settings, 1).get(0);
    assertThat(row.get(Column.UNCONVERGED)).isEqualTo("expectation,noiseless_expectation");
    assertThat(row.text(Column.NOTES)).contains("not converged", "outgrew the budget");
    assertThat(number(row, Column.EXPECTATION_ERROR)).isGreaterThan(1e-4);
  }

  @Test
  void emptyCircuitHasTheControlsLocalFidelity() {
    // Doing nothing misses a turn by 2 · 0.3 about X on each qubit.
    ResultRow row =
        rows(oneCell("ising:lattice=40,j=0").with(Axes.SYNTHESIS, List.of("none")), 1).get(0);
    assertThat(row.get(Column.ENGINE)).isEqualTo("propagation");
    for (Column column : List.of(Column.LOCAL_FIDELITY, Column.CONTROL_LOCAL_FIDELITY)) {
      assertThat(number(row, column)).isCloseTo(Math.pow(Math.cos(0.3), 2), within(1e-3));
    }
  }
}
