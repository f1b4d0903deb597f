package dev.trotterbench.benchmarks;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.device.Calibration;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.advice.Advisor;
import dev.trotterbench.workbench.grid.Adapter;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CompilerCommand;
import dev.trotterbench.workbench.grid.CostlyScore;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How near {@code advise} comes to the best of a whole grid and of Qiskit, and how soon. */
final class AdviceTable {
  static final Measurement TABLE =
      new Measurement(
          "advice",
          "The state fidelity that `advise` reaches, and the best of a grid and of Qiskit. The grid has `tuned`,"
              + " `layers`, `mctsp` and `mag`, with `ladder` and `network`, and budgets of 0 and `auto`. Both have"
              + " orders 1 and 2, and 1, 2, 3, 4 and 6 steps. Times are of one thread's CPU.",
          inputs -> measure(AdviceProblem.HELD_OUT, inputs));

  static final Measurement TIMES =
      new Measurement(
          "advice-times", "Whole `advise` commands, with the JVM's start.", AdviceTable::times);

  private static final double NEAR = 0.005;
  private static final double ROUNDING = 1e-9;

  /** Qiskit's is NaN if it is not installed. */
  private record Scores(
      AdviceProblem problem, Timed<Double> advised, Timed<Double> grid, double qiskit) {
    double lag() {
      return grid.result() - advised.result();
    }
  }

  private AdviceTable() {}

  static Markdown measure(List<AdviceProblem> problems, BenchmarkInputs inputs) {
    Queue<AdviceProblem> waiting = new ConcurrentLinkedQueue<>(problems);
    waiting.removeIf(problem -> problem.isCalibrated() && inputs.data().isEmpty());
    Map<AdviceProblem, Scores> done = new ConcurrentHashMap<>();
    IntStream.range(0, waiting.size())
        .parallel()
        .mapToObj(any -> scores(waiting.remove(), inputs))
        .forEach(scores -> done.put(scores.problem, scores));
    Markdown table =
        new Markdown(
            "Hamiltonian",
            "Device",
            "`advise`",
            "Grid",
            "Qiskit",
            "Time of `advise`",
            "Time of the grid");
    for (AdviceProblem problem : problems) {
      Scores one = done.get(problem);
      if (one == null) {
        table.missingRow("`" + problem.hamiltonian() + "`");
      } else {
        table.row(
            "`" + problem.hamiltonian() + "`",
            problem.device(),
            fidelity(one.advised.result()),
            fidelity(one.grid.result()),
            fidelity(one.qiskit),
            Markdown.seconds(one.advised.seconds()),
            Markdown.seconds(one.grid.seconds()));
      }
    }
    return table.then("In all:", summary(done.values()));
  }

  private static Markdown summary(Collection<Scores> all) {
    Markdown table =
        new Markdown(
            "Problems",
            "Within " + NEAR + " of the grid",
            "Worst lag",
            "Behind Qiskit",
            "Share of the grid's time");
    table.row(
        Markdown.count(all.size()),
        Markdown.count(all.stream().filter(one -> one.lag() <= NEAR).count()),
        fidelity(all.stream().mapToDouble(Scores::lag).max().orElseThrow()),
        all.stream().filter(one -> one.qiskit > one.advised.result() + ROUNDING).count()
            + " of "
            + all.stream().filter(one -> !Double.isNaN(one.qiskit)).count(),
        Markdown.digits(
            all.stream().mapToDouble(one -> one.advised.seconds()).sum()
                / all.stream().mapToDouble(one -> one.grid.seconds()).sum()));
    return table;
  }

  private static Scores scores(AdviceProblem problem, BenchmarkInputs inputs) {
    Grid question = problem.settings(inputs).grid();
    // The grid goes first, so that the search is not charged for warming the JVM.
    Timed<Double> grid = Timed.of(() -> bestOfGrid(question));
    Timed<Double> advised = Timed.of(() -> advised(question));
    Scores scores = new Scores(problem, advised, grid, bestOfQiskit(question));
    System.err.println("  " + scores);
    return scores;
  }

  static double advised(Grid question) {
    return fidelity(
        new Advisor(new Workbench(1)).advise(question, line -> {}).rows().get(0).columns());
  }

  static double bestOfGrid(Grid question) {
    Grid grid =
        formulas(question)
            .with(Axes.ORDERING, List.of("tuned", "layers", "mctsp", "mag"))
            .with(Axes.SYNTHESIS, List.of("ladder", "network"))
            .orElse(Axes.DROP_BUDGET.key(), "0,auto")
            .grid();
    return best(new Planner(grid).tasks());
  }

  private static double bestOfQiskit(Grid question) {
    try {
      Grid grid = formulas(question).against(CompilerCommand.builtIn(Adapter.QISKIT, 600)).grid();
      return best(new Planner(grid).tasks().filter(task -> task.place().has(Axes.COMPILER)));
    } catch (BadInputException e) {
      System.err.println("  " + e.getMessage());
      return Double.NaN;
    }
  }

  private static Settings formulas(Grid question) {
    boolean hasRzz =
        question.machines().stream()
            .flatMap(machine -> machine.calibration().map(Calibration::rzzCouplers).stream())
            .anyMatch(couplers -> !couplers.isEmpty());
    return question
        .varied()
        .with(Axes.TROTTER_ORDER, List.of(1, 2))
        .with(Axes.STEPS, List.of(1, 2, 3, 4, 6))
        .with(Axes.GATES, hasRzz ? List.of("cx", "rzz") : List.of("cx"))
        .with(Axes.SCORES, List.of(CostlyScore.STATE_FIDELITY.label()));
  }

  private static double best(Stream<CircuitTask> tasks) {
    return tasks
        .mapToDouble(
            task -> fidelity(new Workbench(1).answer(task).orThrow().outcome().rows().get(0)))
        .max()
        .orElseThrow();
  }

  private static double fidelity(ResultRow row) {
    return (double) Objects.requireNonNull(row.get(Column.STATE_FIDELITY));
  }

  private static String fidelity(double value) {
    return Double.isNaN(value) ? "not installed" : String.format(Locale.ROOT, "%.4f", value);
  }

  private static Markdown times(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Hamiltonian", "Device", "Time", "Peak memory");
    Launcher.warmUp();
    String kingston =
        Path.of(inputs.data(), "devices", "props_kingston.json").toAbsolutePath().toString();
    for (String hamiltonian :
        List.of(
            "heisenberg:lattice=8",
            "hubbard:lattice=4",
            "paper-8:Ethanol_*JW*",
            "ising:lattice=100",
            "heisenberg:lattice=100")) {
      boolean hasData = !inputs.data().isEmpty();
      Launcher.Usage usage =
          Launcher.run("advise", hamiltonian, "--device", hasData ? kingston : "heavy-hex");
      table.row(
          "`" + hamiltonian + "`",
          hasData ? "Kingston" : "heavy-hex",
          Markdown.seconds(usage.seconds()),
          Markdown.bytes(usage.peakBytes()));
    }
    return table;
  }
}
