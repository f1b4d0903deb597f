package dev.trotterbench.benchmarks;

import java.util.List;

/** The time to read large files, at two sizes to show that it is linear in the terms. */
final class ReadTable implements Measurement {

  @Override
  public String name() {
    return "read";
  }

  @Override
  public String caption() {
    return "Reading a random sum of six-letter terms on 40 qubits, or a circuit of cx and u3 gates, once in a fresh JVM.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Format", "250,000 terms", "1,000,000 terms or gates");
    for (String format : List.of("terms", "openfermion", "json")) {
      table.row("`" + format + "`", time(inputs, format, 250_000), time(inputs, format, 1_000_000));
    }
    table.row(
        "OpenQASM", "", Markdown.seconds(new Jmh(QasmBenchmark.class, inputs).cold().seconds()));
    return table;
  }

  private static String time(BenchmarkInputs inputs, String format, int terms) {
    Jmh jmh = new Jmh(ReadBenchmark.class, inputs).with("format", format).with("terms", terms);
    return Markdown.seconds(jmh.cold().seconds());
  }
}
