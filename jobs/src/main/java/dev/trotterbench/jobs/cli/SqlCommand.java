package dev.trotterbench.jobs.cli;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.common.Failures;
import dev.trotterbench.jobs.query.Views;
import dev.trotterbench.jobs.results.ResultsFolder;
import dev.trotterbench.jobs.results.Selection;
import dev.trotterbench.jobs.run.Cluster;
import dev.trotterbench.jobs.run.SparkLease;
import java.nio.charset.StandardCharsets;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sql",
    description = {
      "Query stored results with Spark SQL.",
      "The views: results (every row), latest (the rows of one seed and one version of each Hamiltonian), box_stats and score_stats (statistics over latest), hardware (imported rows) and failures."
    })
final class SqlCommand extends Subcommand {
  @Mixin ResultsFlags stored = new ResultsFlags();

  @Option(names = "--format", paramLabel = "table|csv|json", description = "The output (table).")
  Table.Format format = Table.Format.TABLE;

  @Parameters(paramLabel = "QUERY", description = "Such as \"SELECT * FROM box_stats\".")
  String query = "";

  @Override
  public Integer call() throws Exception {
    ResultsFolder folder = stored.open(messages());
    Selection selection = stored.selection(folder);
    Cluster cluster = new Cluster(stored.master);
    for (String exclusion : selection.exclusions()) {
      messages()
          .warning(exclusion + ": the results view mixes its rows in, latest and box_stats do not");
    }
    try (SparkLease lease = cluster.start()) {
      SparkSession spark = lease.session();
      new Views(spark, folder, selection).registerAll();
      SparkTable.of(
              spark.sql(
                  query.equals("-")
                      ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8)
                      : query))
          .print(format, out());
    } catch (Exception e) {
      throw isMistakeInQuery(e)
          ? new BadInputException("query: " + withoutAdvice(Failures.firstLine(e)), e)
          : e;
    }
    return 0;
  }

  /** Spark tells its users which of its settings to change, which ours cannot act on. */
  private static String withoutAdvice(String message) {
    return message.replaceAll(
        " If necessary set \\S+ to \\S+ to bypass this error\\.| SQLSTATE: \\w+", "");
  }

  /** SQLSTATE class 22 is bad data for an operation, such as a division by zero. */
  private static boolean isMistakeInQuery(Exception e) {
    return e instanceof AnalysisException
        || (e instanceof SparkThrowable error
            && String.valueOf(error.getSqlState()).startsWith("22"));
  }
}
