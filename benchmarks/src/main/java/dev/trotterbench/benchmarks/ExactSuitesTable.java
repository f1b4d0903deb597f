package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Jmh.Timing;
import java.util.List;

/** The time that the exact engine alone takes for whole suites. */
final class ExactSuitesTable implements Measurement {

  @Override
  public String name() {
    return "exact-suites";
  }

  @Override
  public String caption() {
    return "The exact engine on whole suites under `lex`, `mag` and `mctsp`, 12 cells to a"
        + " circuit, on one thread of a fresh JVM.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Qubits", "Time", "No Vector API");
    for (String widths : List.of("4+6", "8")) {
      Timing vector = new Jmh(ExactSuiteBenchmark.class, inputs).with("widths", widths).cold();
      Timing scalar =
          new Jmh(ExactSuiteBenchmark.class, inputs)
              .with("widths", widths)
              .withoutVectorApi()
              .cold();
      table.row(
          widths.replace("+", " and "),
          Markdown.seconds(vector.seconds()),
          Markdown.seconds(scalar.seconds()));
    }
    return table;
  }
}
