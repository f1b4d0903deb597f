package dev.trotterbench.workbench.plan;

import static dev.trotterbench.jobs.Cli.grid;
import static org.assertj.core.api.Assertions.assertThat;

import dev.trotterbench.common.Cost;
import dev.trotterbench.workbench.Portion;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class PlannerTest {

  private static List<CircuitTask> tasks(Grid grid) {
    return Stream.generate(new Planner(grid).costliestFirst())
        .takeWhile(Optional::isPresent)
        .map(Optional::get)
        .toList();
  }

  @Test
  void costliestTasksComeFirstAndEveryCellOnce() {
    List<CircuitTask> tasks =
        tasks(grid(Map.of(Key.HAMILTONIANS, "paper:H2O_* paper-8:H2O_*", Axes.STEPS.key(), "1,4")));
    assertThat(tasks.stream().map(task -> -task.cost().seconds()).toList()).isSorted();
    assertThat(tasks.get(0).problem().hamiltonian().qubits()).isEqualTo(8);
    assertThat(tasks.stream().flatMap(task -> task.cells().stream()).map(Cell::id))
        .hasSize(6 * 2 * 36)
        .doesNotHaveDuplicates();
  }

  @Test
  void hugeGridIsWalkedLazily() {
    Planner planner =
        new Planner(grid(Map.of(Axes.TIME.key(), "1:10000", Axes.ERROR_RATE.key(), "0:0.99:0.01")));
    assertThat(planner.cellCount()).isEqualTo(156L * 3 * 10_000 * 300);
    assertThat(planner.costliestFirst().get().orElseThrow().cellCount()).isEqualTo(300);
  }

  @Test
  void engineFollowsTheSize() {
    assertThat(
            Stream.of("6", "17", "60")
                .map(
                    width ->
                        grid(
                            Map.of(
                                Key.HAMILTONIANS,
                                "heisenberg:lattice=" + width,
                                Axes.SHOTS.key(),
                                "100")))
                .map(grid -> tasks(grid).get(0))
                .map(task -> task.choice(task.cells().get(0)).engine().name()))
        .containsExactly("exact", "trajectory", "propagation");
  }

  /** One step of this model is exact in milliseconds, and the thousands that it needs are not. */
  @Test
  void searchedStepsCountInTheCostAndTheMemory() {
    Map<Key, String> flags =
        new HashMap<>(Map.of(Key.HAMILTONIANS, "heisenberg:lattice=6", Axes.ORDERING.key(), "lex"));
    Cost oneStep = tasks(grid(flags)).get(0).cost();
    flags.put(Axes.DIAMOND_TARGET.key(), "0.001");
    CircuitTask searched = tasks(grid(flags)).get(0);
    Cost real = searched.sizedAs(searched.compiler().settle(searched.problem()).known()).cost();
    assertThat(real.seconds()).isGreaterThan(100 * oneStep.seconds());
    assertThat(real.bytes()).isGreaterThan(10 * oneStep.bytes());
    assertThat(searched.cost().seconds()).isGreaterThan(0.9 * real.seconds());
    assertThat(searched.cost().bytes() / real.bytes()).isBetween(0.9, 1.1);
  }

  @Test
  void shippedTaskGivesTheSameRowInAnyNumberOfShares() {
    CircuitTask task =
        tasks(
                grid(
                    Map.of(
                        Key.HAMILTONIANS,
                        "paper:H2_*JW*",
                        Axes.ENGINE.key(),
                        "trajectory",
                        Axes.STATE.key(),
                        "complex",
                        Axes.ERROR_RATE.key(),
                        "0.02")))
            .get(0);
    CircuitTask shipped = SerializationUtils.roundtrip(task);
    Workbench workbench = new Workbench(1);
    Portion shots =
        SerializationUtils.roundtrip(workbench.share(shipped, 0, 3).orThrow())
            .plus(workbench.share(shipped, 2, 3).orThrow())
            .plus(workbench.share(shipped, 1, 3).orThrow());
    ResultRow shared = SerializationUtils.roundtrip(workbench.rows(shipped, shots)).rows().get(0);
    assertThat(shared.get(Column.HELLINGER_INFIDELITY))
        .isNotNull()
        .isEqualTo(workbench.rows(task, null).rows().get(0).get(Column.HELLINGER_INFIDELITY));
  }
}
