package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Launcher.Usage;
import java.nio.file.Path;

/** Whole commands, small and large, as a user meets them. */
final class CommandsTable implements Measurement {
  private static final String SMALL =
      Launcher.HOME.resolve("conf/hamiltonians/eight-strings.txt").toString();

  @Override
  public String name() {
    return "commands";
  }

  @Override
  public String caption() {
    return "Whole commands through the launcher, on all cores, each timed once with the JVM's start.";
  }

  @Override
  public Markdown measure(BenchmarkInputs inputs) {
    Launcher.warmUp();
    Markdown table = new Markdown("Command", "Wall time", "Peak memory");
    add(table, "`list`", "list");
    add(table, "`convert`, eight terms", "convert", SMALL, "--to=json");
    add(table, "`compile`, eight terms", "compile", SMALL, "--format=qasm3");
    add(table, "`simulate`, eight terms, 36 cells", "simulate", SMALL, "--format=json");
    Path authors = Path.of(inputs.data(), "authors").toAbsolutePath();
    add(
        table,
        "`run`, the 77 of 8 qubits, 2,772 cells",
        "run",
        "--hamiltonians",
        inputs.data().isEmpty() ? "paper-8" : authors + "/8-qubit");
    if (inputs.data().isEmpty()) {
      table.missingRow("12 to 24 qubits");
      return table;
    }
    add(
        table,
        "`simulate`, H2O AS6 (12 qubits), `mag`, 12 exact cells",
        "simulate",
        authors + "/large/H2O_*_AS6.txt",
        "--orderings=mag",
        "--engine=exact");
    add(
        table,
        "`run`, Ammonia AS8 (16 qubits), `mag`, `entangled`, p = 1e-5, 1,000 shots",
        "run",
        "--hamiltonians",
        authors + "/large/Ammonia_*_AS8.txt",
        "--orderings=mag",
        "--states=entangled",
        "--error-rates=1e-5",
        "--shots=1000");
    add(
        table,
        "`compile`, Ethanol AS12 (24 qubits), `mctsp`, to QASM",
        "compile",
        authors + "/large/Ethanol_*_AS12.txt",
        "--format=qasm2");
    return table;
  }

  private static void add(Markdown table, String label, String... arguments) {
    Usage usage = Launcher.run(arguments);
    table.row(label, Markdown.seconds(usage.seconds()), Markdown.bytes(usage.peakBytes()));
  }
}
