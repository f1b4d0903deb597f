package dev.trotterbench.benchmarks;

import dev.trotterbench.benchmarks.Launcher.Usage;
import dev.trotterbench.jobs.run.DriverLoad;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The tables that time whole commands, through the launcher. */
final class CommandTables {
  /** Whole commands, small and large, as a user meets them. */
  static final Measurement COMMANDS =
      new Measurement(
          "commands",
          "Whole commands through the launcher, on all cores, each timed once with the JVM's start.",
          CommandTables::commands);

  /**
   * How many cells a second Spark's driver can plan and store, which bounds the size of a useful
   * cluster.
   */
  static final Measurement DRIVER =
      new Measurement(
          "driver",
          "The paper's grid at many times. Planning is a whole `run --dry-run`. Storing is one thread that plans and ships the cells, decodes their rows and commits them, with no task beside it.",
          CommandTables::driver);

  /** The paper's grid on a real machine's calibration, from the command to the report. */
  static final Measurement CALIBRATED_RUN =
      new Measurement(
          "calibrated-run",
          "`./trotterbench run --devices props_torino.json`, once built: the bundled suite's 156"
              + " Hamiltonians under three orderings and three states, report included. One run.",
          CommandTables::calibratedRun);

  private static final String SMALL =
      Launcher.HOME.resolve("conf/hamiltonians/eight-strings.txt").toString();

  private static final int PAPER_CELLS = 5_616;
  private static final int TIMES_PLANNED = 1_781;
  private static final int TIMES_STORED = 200;

  private CommandTables() {}

  private static Markdown commands(BenchmarkInputs inputs) {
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

  private static Markdown driver(BenchmarkInputs inputs) {
    Launcher.warmUp();
    Launcher.Usage planning = Launcher.run("run", "--dry-run", "--time=1:" + TIMES_PLANNED);
    Markdown table = new Markdown("Work", "Cells", "Wall time", "Cells a second");
    row(table, "Planning", TIMES_PLANNED, planning.seconds());
    try {
      double rate =
          DriverLoad.rowsPerSecond(TIMES_STORED, planning.folder().resolve("stored").toString());
      row(table, "Storing", TIMES_STORED, TIMES_STORED * PAPER_CELLS / rate);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  private static void row(Markdown table, String work, int times, double seconds) {
    long cells = (long) times * PAPER_CELLS;
    table.row(
        work, Markdown.count(cells), Markdown.seconds(seconds), Markdown.digits(cells / seconds));
  }

  private static Markdown calibratedRun(BenchmarkInputs inputs) {
    Markdown table = new Markdown("Device", "Wall time", "Peak memory");
    if (!Files.exists(inputs.torino())) {
      table.missingRow("props_torino");
      return table;
    }
    Launcher.warmUp();
    add(table, "props_torino", "run", "--devices", inputs.torino().toString());
    return table;
  }
}
