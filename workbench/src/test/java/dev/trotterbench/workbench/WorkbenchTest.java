package dev.trotterbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.compiler.Compiled;
import dev.trotterbench.device.Machine;
import dev.trotterbench.device.Topology;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.pauli.PauliTerm;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Setting;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** This module's class path has no Spark, so each of these tests runs without it. */
class WorkbenchTest {
  private static final Workbench WORKBENCH = new Workbench(1);
  private static final NamedHamiltonian PAIR =
      new NamedHamiltonian(
          "pair", Hamiltonian.of(PauliTerm.of(0.4, "ZIZ"), PauliTerm.of(0.3, "ZZI")));

  private static Settings oneCell(NamedHamiltonian named) {
    return Settings.of(named)
        .with(Axes.ORDERING, List.of("lex"))
        .with(Axes.SYNTHESIS, List.of("ladder"))
        .with(Axes.STATE, List.of("superposition"))
        .with(Axes.ERROR_RATE, List.of(0.0));
  }

  private static Attempt<Workbench.Scored> answer(Settings settings) {
    return WORKBENCH.answer(settings.grid()).findFirst().orElseThrow();
  }

  private static Attempt.Cause cause(Attempt<?> attempt) {
    return ((Attempt.Failed<?>) attempt).cause();
  }

  @Test
  void takesAHamiltonianAndADeviceFromMemory() {
    Machine lab = new Machine("my.lab", Topology.LINE.graph(4), null);
    Workbench.Scored scored = answer(oneCell(PAIR).on(lab)).orThrow();
    assertThat(lab.wholeGraph().allows(scored.circuit().placed().gates())).isTrue();
    ResultRow row = scored.outcome().rows().get(0);
    assertThat(row.get(Column.DEVICE)).isEqualTo("my.lab");
    assertThat(row.get(Column.CNOTS)).isEqualTo(4);
    // The terms commute, so with no noise the circuit is exact. Doing nothing misses both turns.
    assertThat((double) row.get(Column.STATE_FIDELITY)).isCloseTo(1, within(1e-12));
    assertThat((double) row.get(Column.CONTROL_STATE_FIDELITY))
        .isCloseTo(Math.pow(Math.cos(0.4) * Math.cos(0.3), 2), within(1e-12));
  }

  @Test
  void compilingAndThenScoringGivesTheSameRow() {
    CircuitTask task =
        new Planner(oneCell(PAIR).with(Axes.ERROR_RATE, List.of(0.05)).grid())
            .tasks()
            .findFirst()
            .orElseThrow();
    Compiled circuit = WORKBENCH.compile(task.problem(), task.compiler()).orThrow();
    Function<Attempt<Workbench.Scored>, List<Object>> untimed =
        attempt ->
            attempt
                .orThrow()
                .outcome()
                .rows()
                .get(0)
                .set(Column.COMPILE_SECONDS, null)
                .set(Column.SIMULATION_SECONDS, null)
                .values();
    assertThat(untimed.apply(WORKBENCH.score(task, circuit)))
        .isEqualTo(untimed.apply(WORKBENCH.answer(task)));
  }

  @Test
  void failuresAreTyped() {
    assertThat(cause(answer(oneCell(PAIR).on(new Machine("small", Topology.LINE.graph(2), null)))))
        .isEqualTo(Attempt.Cause.BAD_INPUT);
    NamedHamiltonian wide = Suites.resolve("ising:lattice=28").orElseThrow().get(0);
    assertThat(cause(answer(oneCell(wide).with(Axes.ENGINE, List.of("exact")))))
        .isEqualTo(Attempt.Cause.TOO_LARGE);
    assertThatThrownBy(() -> oneCell(PAIR).with(Axes.STEPS, List.of(0)).grid())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("steps: 0 is out of range");
  }

  /** Either would take hours. */
  @ParameterizedTest
  @CsvSource({"network, none", "ladder, trajectory"})
  @Timeout(120)
  void interruptCancelsAndLeavesItUsable(String synthesis, String engine) throws Exception {
    NamedHamiltonian hard = Suites.resolve("random:qubits=14,terms=400").orElseThrow().get(0);
    Settings settings =
        oneCell(hard)
            .with(Axes.SYNTHESIS, List.of(synthesis))
            .with(Axes.EFFORT, List.of(1000))
            .with(Axes.ENGINE, List.of(engine))
            .with(Axes.ERROR_RATE, List.of(0.01))
            .with(Axes.SHOTS, List.of(100_000_000));
    FutureTask<Attempt<Workbench.Scored>> work = new FutureTask<>(() -> answer(settings));
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    thread.join(1_000);
    thread.interrupt();
    assertThat(cause(work.get())).isEqualTo(Attempt.Cause.CANCELLED);
    assertThat(answer(oneCell(PAIR)).orThrow().outcome().rows()).hasSize(1);
  }

  @Test
  void runsAloneInUnder25Megabytes() throws Exception {
    List<String> entries =
        new ArrayList<>(
            List.of(
                Files.readString(Path.of("target/classpath")).strip().split(File.pathSeparator)));
    entries.add("target/classes");
    assertThat(entries)
        .map(entry -> Path.of(entry).getFileName().toString())
        .noneMatch(name -> name.matches("(spark|hadoop|parquet|scala).*"));
    long bytes = 0;
    for (String entry : entries) {
      try (Stream<Path> files = Files.walk(Path.of(entry))) {
        bytes += files.mapToLong(file -> file.toFile().length()).sum();
      }
    }
    assertThat(bytes).isLessThan(25_000_000);
    entries.add("target/test-classes");
    Process alone =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, entries),
                Alone.class.getName())
            .redirectErrorStream(true)
            .start();
    // The paper's table has 47 CNOTs for this, 3 of them in the preparation.
    assertThat(alone.inputReader().lines()).containsExactly("44");
  }

  static final class Alone {
    public static void main(String[] args) {
      Map<Key, Setting> flags =
          Map.of(
              Key.named("hamiltonians", "main"),
              new Setting("main", List.of("paper:Cl2_*_JW_*_AS2")));
      Grid grid = new Settings(null, flags, System.out::println).grid();
      System.out.println(
          new Workbench(1)
              .answer(grid)
              .findFirst()
              .orElseThrow()
              .orThrow()
              .outcome()
              .rows()
              .get(0)
              .get(Column.CNOTS));
    }
  }
}
