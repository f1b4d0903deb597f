package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Jmh.Timing;
import dev.trotterbench.exact.ExactSimulator;
import dev.trotterbench.hamiltonian.Hamiltonian;
import java.util.List;

/** The exact engine on other circuits and at larger sizes, beside its own estimates. */
final class ExactScaleTable implements Measurement {
  private static final double COLD_SECONDS = 2;

  private record Case(String hamiltonian, String synthesis, int steps, int threads) {}

  private static final List<Case> CASES =
      List.of(
          new Case("Ethanol AS4", "ladder", 1, 1),
          new Case("Ethanol AS4", "star", 1, 1),
          new Case("Ethanol AS4", "network", 1, 1),
          new Case("H2O AS2", Workloads.STAR_ANCILLA, 1000, 1),
          new Case("heisenberg:lattice=8", Workloads.STAR_ANCILLA, 100, 1),
          new Case("ising:lattice=3x4", "ladder", 1, 1),
          new Case("ising:lattice=20", "none", 1, 1),
          new Case("H2O AS6", Workloads.STAR_ANCILLA, 1, 1),
          new Case("H2O AS6", Workloads.STAR_ANCILLA, 1, 2));

  @Override
  public String name() {
    return "exact-scale";
  }

  @Override
  public String caption() {
    return "The exact engine on the 12 cells of one circuit under `mag`. Work estimated at over"
        + " 2 s is timed once in a fresh JVM, and the rest warm. The estimate is the planner's,"
        + " for one thread.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table =
        new Markdown(
            "Hamiltonian",
            "Qubits",
            "Synthesis",
            "Steps",
            "Threads",
            "Time",
            "Estimate",
            "JVM's peak memory");
    for (Case row : CASES) {
      inputs
          .find(row.hamiltonian())
          .ifPresentOrElse(
              named -> table.row(cells(row, named.hamiltonian(), inputs)),
              () -> table.missingRow(row.hamiltonian()));
    }
    return table;
  }

  private static String[] cells(Case row, Hamiltonian hamiltonian, BenchmarkInputs inputs) {
    int sweeps = row.synthesis().equals("none") ? 0 : row.steps();
    double estimate = ExactSimulator.estimate(hamiltonian, sweeps, 3, 4).seconds();
    Jmh jmh =
        new Jmh(ExactBenchmark.class, inputs)
            .with("hamiltonian", row.hamiltonian())
            .with("synthesis", row.synthesis())
            .with("steps", row.steps())
            .with("threads", row.threads());
    boolean isLong = estimate > COLD_SECONDS;
    Timing timing = isLong ? jmh.cold() : jmh.warm();
    return new String[] {
      row.hamiltonian(),
      Markdown.count(hamiltonian.qubits()),
      "`" + row.synthesis() + "`",
      Markdown.count(row.steps()),
      Markdown.count(row.threads()),
      Markdown.seconds(timing.seconds()),
      Markdown.seconds(estimate),
      // Repeated calls would show the garbage of earlier ones.
      isLong ? Markdown.bytes(timing.peakBytes()) : ""
    };
  }
}
