package dev.trotterbench.benchmarks;

import dev.trotterbench.common.BadInputException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * What {@code benchmarks/run} starts. Tables go to standard output and progress to standard error.
 */
public final class Main {
  private static final List<Measurement> TABLES =
      List.of(
          CommandTables.COMMANDS,
          CommandTables.DRIVER,
          ExactTables.SPEEDUP,
          ExactTables.SCALE,
          ExactTables.SUITES,
          StageTables.TRAJECTORY,
          StageTables.EVOLUTION,
          StageTables.COMPILE,
          NetworkTable.TABLE,
          HamlibTable.TABLE,
          AutoDropTable.SAMPLE,
          AutoDropTable.WHOLE,
          HamLibDevicesTable.TABLE,
          HamLibDevicesTable.LIVE,
          ExactTables.CALIBRATED_CELL,
          CommandTables.CALIBRATED_RUN,
          AdviceTable.TABLE,
          AdviceTable.TIMES,
          StageTables.READ);

  private Main() {}

  public static void main(String[] arguments) {
    PrintStream tables = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    // JMH copies the warnings of its forked JVMs to System.out.
    System.setOut(System.err);
    try {
      run(List.of(arguments), tables);
    } catch (BadInputException e) {
      System.err.println("benchmarks/run: " + e.getMessage());
      System.exit(2);
    }
  }

  static void run(List<String> arguments, PrintStream out) {
    BenchmarkInputs inputs = BenchmarkInputs.BUNDLED;
    List<Measurement> chosen = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      switch (argument) {
        case "--help", "-h" -> {
          out.println("Usage: benchmarks/run [--data DIR] [TABLE...]");
          out.println("DIR holds the authors' files under authors/. The default is every table:");
          TABLES.forEach(table -> out.printf("  %-16s%s%n", table.name(), table.caption()));
          return;
        }
        case "--data" -> inputs = BenchmarkInputs.under(rest.hasNext() ? rest.next() : "");
        default -> chosen.add(named(argument));
      }
    }
    out.printf(
        "Measured on %s, with %s cores and Java %s.%n",
        inputs.description(), Runtime.getRuntime().availableProcessors(), Runtime.version());
    for (Measurement table : chosen.isEmpty() ? TABLES : chosen) {
      out.printf(
          "%n### %s%n%n%s%n%n%s", table.name(), table.caption(), table.measure().apply(inputs));
    }
  }

  private static Measurement named(String name) {
    List<String> names = TABLES.stream().map(Measurement::name).toList();
    if (!names.contains(name)) {
      throw new BadInputException(
          "unknown table '%s'; choose from %s".formatted(name, String.join(", ", names)));
    }
    return TABLES.get(names.indexOf(name));
  }
}
