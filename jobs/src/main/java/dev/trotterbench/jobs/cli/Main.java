package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Failures;
import dev.trotterbench.jobs.results.Manifest;
import dev.trotterbench.jobs.run.Cluster;
import dev.trotterbench.jobs.run.SparkLease;
import dev.trotterbench.workbench.grid.Spelling;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The entry point, for the launcher and for {@code spark-submit} alike. */
@Command(
    name = "trotterbench",
    description = "Benchmarks quantum simulation compilers on Apache Spark.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:success",
      "1:a failure, such as cells that could not be computed",
      "2:bad usage or input"
    },
    subcommands = {
      AdviseCommand.class,
      RunCommand.class,
      SqlCommand.class,
      ReportCommand.class,
      SimulateCommand.class,
      CompileCommand.class,
      ConvertCommand.class,
      ExportCommand.class,
      ImportCommand.class,
      MergeCommand.class,
      ListCommand.class,
      CommandLine.HelpCommand.class
    })
public final class Main {
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;

  private static final Pattern UNDERSCORED_FLAG = Pattern.compile("^--[a-z]+(_[a-z]+)+(?==|$)");

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // YARN fails an application that is slow to start Spark, or that ends without having done so.
    Optional<SparkLease> early =
        Cluster.isInYarnContainer() ? Optional.of(new Cluster(null).start()) : Optional.empty();
    int code = execute(writer(System.out), writer(System.err), args);
    early.ifPresent(SparkLease::close);
    if (code == 0 && System.out.checkError()) {
      code = unwritten(writer(System.err));
    }
    // YARN takes any call of System.exit in a driver for a failure.
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Runs a command line, with data going to out and messages to err, and gives its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... args) {
    try {
      int code =
          new CommandLine(new Main())
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setOverwrittenOptionsAllowed(true)
              .setUsageHelpWidth(100)
              .setParameterExceptionHandler((e, typed) -> misuse(e, err))
              .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
              .execute(withHyphens(args));
      return code == 0 && out.checkError() ? unwritten(err) : code;
    } catch (OutOfMemoryError e) {
      return failure(
          new IllegalStateException(
              "out of memory with a heap of %s; set a larger -Xmx in TROTTERBENCH_OPTS"
                  .formatted(Amounts.bytes((double) Runtime.getRuntime().maxMemory())),
              e),
          err);
    } catch (Error e) {
      return failure(new IllegalStateException(e.toString(), e), err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Flags may be spelt as config keys are, such as --error_rates. */
  private static String[] withHyphens(String... args) {
    return Stream.of(args)
        .map(
            word ->
                UNDERSCORED_FLAG.matcher(word).replaceFirst(flag -> flag.group().replace('_', '-')))
        .toArray(String[]::new);
  }

  private static int misuse(CommandLine.ParameterException e, PrintWriter err) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    String message = e.getMessage();
    Optional<String> suggestion = Optional.empty();
    if (e instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0).replaceFirst("=.*", "");
      boolean isFlag = typed.startsWith("-");
      Set<String> known = isFlag ? command.optionsMap().keySet() : command.subcommands().keySet();
      suggestion = Spelling.suggestion(typed, known);
      message =
          known.isEmpty()
              ? message
              : (isFlag ? "Unknown option: '" : "Unknown command: '") + typed + "'";
    } else if (e.getCause() instanceof CommandLine.TypeConversionException
        && e.getArgSpec() instanceof OptionSpec flag) {
      // The library's own words name Java's types.
      message =
          "%s: '%s' is not a valid %s"
              .formatted(flag.longestName(), e.getValue(), flag.paramLabel());
    }
    new Messages(err)
        .error(message + suggestion.orElse("; see '" + command.qualifiedName() + " --help'"));
    return BAD_INPUT;
  }

  private static int unwritten(PrintWriter err) {
    new Messages(err)
        .error("standard output: cannot write; the disk is full or the pipe is closed");
    return FAILURE;
  }

  private static int failure(Exception e, PrintWriter err) {
    new Messages(err)
        .error(
            e instanceof BadInputException
                ? String.valueOf(e.getMessage())
                : Failures.firstLine(e));
    if (System.getenv("TROTTERBENCH_LOG") != null) {
      e.printStackTrace(err);
    }
    return e instanceof BadInputException ? BAD_INPUT : FAILURE;
  }

  private static PrintWriter writer(PrintStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"trotterbench " + Manifest.PRODUCT_VERSION};
    }
  }
}
