package dev.trotterbench.workbench.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Cost;
import dev.trotterbench.common.RecentValues;
import dev.trotterbench.common.Resources;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.simulation.CircuitSize;
import dev.trotterbench.simulation.StateFidelity;
import dev.trotterbench.simulation.Workload;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnginesTest {
  /** It takes any error to spoil the state, and so needs no reference and draws no shots. */
  public static final class Pessimist implements Engine {
    private static final long serialVersionUID = 1L;

    @Override
    public String name() {
      return "pessimist";
    }

    @Override
    public Set<Quantity> offers() {
      return Set.of(Quantity.STATE_FIDELITY);
    }

    @Override
    public Cost estimate(CircuitSize size, Workload workload) {
      return Cost.FREE;
    }

    @Override
    public List<Measured> run(
        Circuit evolution, List<Trial> trials, ExactReference reference, Resources resources) {
      return trials.stream()
          .map(Trial::request)
          .map(request -> request.noise().successProbability(request.preparation(), evolution))
          .map(success -> new Measured(null, StateFidelity.exact(success), 0))
          .toList();
    }
  }

  @Test
  void newEngineIsOneClassAndOneRegistration(@TempDir Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Engine.class.getName()),
        Pessimist.class.getName());
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader registered =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, original)) {
      Thread.currentThread().setContextClassLoader(registered);
      // No memory holds a state of this width, so the engine is not charged for one.
      assertThat(
              rows(Settings.of(model("ising:lattice=100")).with(Axes.ENGINE, List.of("pessimist"))))
          .hasSize(36)
          .allSatisfy(
              row -> {
                assertThat(row.get(Column.ENGINE)).isEqualTo("pessimist");
                assertThat(row.get(Column.STATE_FIDELITY))
                    .isNotNull()
                    .isEqualTo(row.get(Column.SUCCESS_PROBABILITY));
                assertThat(row.get(Column.HELLINGER_INFIDELITY)).isNull();
              });
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
  }

  @Test
  void twentyCircuitsEvolveTheTargetOnce() {
    long before = ExactReference.targetsEvolved();
    List<ResultRow> rows =
        rows(
            Settings.of(model("heisenberg:lattice=5,h=0.37"))
                .with(Axes.ORDERING, List.of("lex", "mag"))
                .with(Axes.STEPS, IntStream.rangeClosed(1, 10).boxed().toList())
                .with(Axes.STATE, List.of("neel"))
                .with(Axes.ERROR_RATE, List.of(0.01)));
    assertThat(rows).hasSize(20).allMatch(row -> row.get(Column.STATE_FIDELITY) != null);
    assertThat(ExactReference.targetsEvolved() - before).isOne();
  }

  @Test
  void sixCellsPropagateTheExactValueOnce() {
    long before = ExactReference.valuesPropagated();
    List<ResultRow> rows =
        rows(
            Settings.of(model("ising:lattice=40,j=0.1,h=0.13"))
                .with(Axes.OBSERVABLE, List.of("Z7"))
                .with(Axes.SCORES, List.of("expectation"))
                .with(Axes.STATE, List.of("neel"))
                .with(Axes.ERROR_RATE, List.of(0.01, 0.02)));
    assertThat(rows).hasSize(6).allMatch(row -> row.get(Column.EXACT_EXPECTATION) != null);
    assertThat(ExactReference.valuesPropagated() - before).isOne();
  }

  @Test
  void cacheForgetsTheOldestAndSurvivesAFailure() {
    RecentValues<Integer, String> cache = new RecentValues<>();
    assertThatThrownBy(
            () ->
                cache.get(
                    0,
                    1e9,
                    () -> {
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    List.of(0, 1, 2, 0, 3, 0, 1)
        .forEach(key -> assertThat(cache.get(key, 1e9, key::toString)).isEqualTo(key.toString()));
    assertThat(cache.made()).as("0 to 3, and 1 again").isEqualTo(5);
  }

  private static NamedHamiltonian model(String name) {
    return Suites.resolve(name).orElseThrow().get(0);
  }

  /** A workbench for each task, as on Spark. */
  private static List<ResultRow> rows(Settings settings) {
    return new Planner(settings.grid())
        .tasks()
        .flatMap(task -> new Workbench(1).answer(task).orThrow().outcome().rows().stream())
        .toList();
  }
}
