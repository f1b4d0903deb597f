package dev.trotterbench.workbench.advice;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.device.Device;
import dev.trotterbench.formula.ProductFormula;
import dev.trotterbench.hamiltonian.Hamiltonian;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.state.InitialStates;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.CompileLine;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Observable;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What advice is wanted for: one Hamiltonian, one device and one time.
 *
 * @param limited the axes whose values the user gave
 */
record Question(Grid grid, Set<Axis<?>> limited, double time) {
  static Question of(Grid grid) {
    Settings settings = grid.varied();
    Set<Axis<?>> limited = new HashSet<>(Axes.all());
    limited.removeIf(axis -> !settings.has(axis.key()));
    if (grid.hamiltonians().size() != 1) {
      throw new BadInputException(
          "advice is for one Hamiltonian, and there are %s; pick one with a glob or --dataset"
              .formatted(grid.hamiltonians().size()));
    }
    for (Axis<?> axis : List.of(Axes.DEVICE, Axes.TIME, Axes.ERROR_RATE, Axes.EFFORT)) {
      if (grid.values(axis).size() > 1 && (limited.contains(axis) || axis.equals(Axes.DEVICE))) {
        throw new BadInputException(
            "--%s: advice is for one value; 'run' compares several"
                .formatted(axis.key().flagName()));
      }
    }
    Question question = new Question(grid, limited, first(grid, Axes.TIME));
    question.preparations();
    question.device().graph(question.hamiltonian().qubits());
    return question;
  }

  private static <T> T first(Grid grid, Axis<T> axis) {
    return Objects.requireNonNull(grid.values(axis).get(0));
  }

  Question at(double otherTime) {
    return new Question(grid, limited, otherTime);
  }

  /** For any circuit of this question. */
  Settings settings() {
    return grid.varied()
        .with(Axes.TIME, List.of(time))
        .with(Axes.STATE, states())
        .with(Axes.ERROR_RATE, List.of(givenRate()));
  }

  /** The values that the user gave, or else these. */
  <T> List<@Nullable T> choices(Axis<T> axis, List<@Nullable T> usual) {
    return limited.contains(axis) ? grid.values(axis) : usual;
  }

  NamedHamiltonian named() {
    return grid.hamiltonians().get(0);
  }

  Hamiltonian hamiltonian() {
    return named().hamiltonian();
  }

  Device device() {
    return grid.device(grid.circuits().get(0));
  }

  int effort() {
    return first(grid, Axes.EFFORT);
  }

  long seed() {
    return first(grid, Axes.SEED);
  }

  List<Observable> observables() {
    return grid.observables(named());
  }

  List<String> rivals() {
    return grid.circuits().stream()
        .flatMap(place -> place.find(Axes.COMPILER).stream())
        .distinct()
        .toList();
  }

  /**
   * A fidelity is a mean over several states, but a reading is of the one that a machine starts in.
   */
  List<String> states() {
    return limited.contains(Axes.STATE) || observables().isEmpty()
        ? grid.values(Axes.STATE).stream().map(Objects::requireNonNull).toList()
        : List.of("zeros");
  }

  List<Circuit> preparations() {
    return states().stream().map(state -> InitialStates.prepare(state, named())).toList();
  }

  /** Of a typical two-qubit gate. */
  double errorRate() {
    return device().calibration().map(Calibration::typicalRate).orElse(givenRate());
  }

  private double givenRate() {
    return limited.contains(Axes.ERROR_RATE)
        ? first(grid, Axes.ERROR_RATE)
        : Advisor.DEFAULT_ERROR_RATE;
  }

  boolean offersRzz() {
    return device()
        .calibration()
        .map(Calibration::rzzCouplers)
        .filter(offered -> !offered.isEmpty())
        .isPresent();
  }

  ProductFormula formula(Point place) {
    return new ProductFormula(time, place.get(Axes.STEPS), place.get(Axes.TROTTER_ORDER));
  }

  /** The {@code compile} line for a row's circuit. */
  Optional<String> command(ResultRow row) {
    List<String> typed = grid.config().getOrDefault(Key.HAMILTONIANS.configName(), List.of());
    // A Hamiltonian from memory has no file, and then the key has its default.
    boolean hasSource = typed.size() == 1 && !typed.get(0).equals(Key.HAMILTONIANS.byDefault());
    return CompileLine.of(Point.of(row), hasSource ? typed.get(0) : "FILE", grid.config());
  }
}
