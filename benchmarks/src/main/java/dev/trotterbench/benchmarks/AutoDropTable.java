package dev.trotterbench.benchmarks;

import dev.trotterbench.circuit.Circuit;
import dev.trotterbench.common.Resources;
import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.evolution.ExactEvolution;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.noise.Depolarizing;
import dev.trotterbench.simulation.Request;
import dev.trotterbench.suites.Suites;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The state fidelity that {@code --drop-budget auto} reaches, beside that of fixed budgets. */
final class AutoDropTable {
  static final Measurement WHOLE = of("auto-drop", 1);

  /** The thresholds were chosen on every seventh file of paper from the first, and none is here. */
  static final Measurement SAMPLE = of("auto-sample", 7);

  private static final List<Double> RATES = List.of(0.001, 0.01);
  private static final List<Double> BUDGETS = List.of(0.0, 0.2, 0.5, 1.0);

  /** One file at one rate. The plain compile is that with a budget of 0. */
  private record Scores(
      double mctsp, List<Double> byBudget, double auto, double autoSeconds, double plainSeconds) {
    double bestBudget() {
      return byBudget.stream().reduce(0.0, Math::max);
    }
  }

  private AutoDropTable() {}

  /** The table takes one molecule in so many. */
  private static Measurement of(String name, int stride) {
    String caption =
        "Mean state fidelity of `tuned` with `network` over the three default states, on "
            + (stride == 1
                ? "the whole bundled suites"
                : "all of `lattice` and one molecule in " + stride)
            + ". `mctsp` has `star-ancilla` and drops nothing. CPU time is that of `auto` against a"
            + " budget of 0.";
    return new Measurement(name, caption, inputs -> measure(stride));
  }

  private static Markdown measure(int stride) {
    Markdown table =
        new Markdown(
            "Suite",
            "Files",
            "p",
            "`mctsp`",
            "Budgets 0, 0.2, 0.5, 1",
            "Best for each file",
            "`auto`",
            "Least lead over `mctsp`",
            "Files over 0.02 behind",
            "CPU time");
    for (String suite : List.of("paper", "valence", "lattice")) {
      List<NamedHamiltonian> all = Suites.resolve(suite).orElseThrow();
      int step = suite.equals("lattice") ? 1 : stride;
      List<List<Scores>> byFile =
          IntStream.range(0, all.size())
              .parallel()
              .filter(i -> i % step == step / 2)
              .mapToObj(i -> scores(all.get(i)))
              .toList();
      for (int rate = 0; rate < RATES.size(); rate++) {
        int index = rate;
        addRow(
            table, suite, RATES.get(rate), byFile.stream().map(file -> file.get(index)).toList());
      }
    }
    return table;
  }

  private static void addRow(Markdown table, String suite, double rate, List<Scores> files) {
    List<String> budgets =
        IntStream.range(0, BUDGETS.size())
            .mapToObj(budget -> mean(files, file -> file.byBudget().get(budget)))
            .toList();
    List<Double> leads = files.stream().map(file -> file.auto() - file.mctsp()).sorted().toList();
    table.row(
        "`" + suite + "`",
        Markdown.count(files.size()),
        Double.toString(rate),
        mean(files, Scores::mctsp),
        String.join(", ", budgets),
        mean(files, Scores::bestBudget),
        mean(files, Scores::auto),
        String.format(Locale.ROOT, "%+.3f", leads.get(0)),
        Markdown.count(leads.stream().filter(lead -> lead < -0.02).count()),
        Markdown.ratio(
            files.stream().mapToDouble(Scores::autoSeconds).sum()
                / files.stream().mapToDouble(Scores::plainSeconds).sum()));
  }

  private static String mean(List<Scores> files, ToDoubleFunction<Scores> score) {
    return String.format(
        Locale.ROOT, "%.3f", files.stream().mapToDouble(score).average().orElseThrow());
  }

  /** The scores at each rate. */
  private static List<Scores> scores(NamedHamiltonian file) {
    Timed<Circuit> mctsp = compile(file, CompileOptions.builder());
    CompileOptions.Builder best = CompileOptions.builder().ordering("tuned").synthesis("network");
    List<Timed<Circuit>> fixed =
        BUDGETS.stream().map(budget -> compile(file, best.dropBudget(budget))).toList();
    List<Scores> byRate = new ArrayList<>();
    for (double rate : RATES) {
      Timed<Circuit> auto = compile(file, best.autoDrop(rate));
      byRate.add(
          new Scores(
              fidelity(file, mctsp, rate),
              fixed.stream().map(each -> fidelity(file, each, rate)).toList(),
              fidelity(file, auto, rate),
              auto.seconds(),
              fixed.get(0).seconds()));
    }
    System.err.println("  " + file.name() + " " + byRate);
    return byRate;
  }

  private static Timed<Circuit> compile(NamedHamiltonian file, CompileOptions.Builder options) {
    return Timed.of(() -> TrotterCompiler.compile(file.hamiltonian(), options.build()).circuit());
  }

  private static double fidelity(NamedHamiltonian file, Timed<Circuit> compiled, double rate) {
    ExactEvolution exact = ExactEvolution.of(file.hamiltonian());
    List<Request> requests =
        Workloads.paperStates(file).stream()
            .map(
                state ->
                    Request.of(state, new Depolarizing(rate), 1, 1)
                        .withTarget(exact.state(state, 1)))
            .toList();
    return ExactSimulator.ENGINE.run(compiled.result(), requests, Resources.oneThread()).stream()
        .mapToDouble(result -> Objects.requireNonNull(result.fidelity()).value())
        .average()
        .orElseThrow();
  }
}
