package dev.trotterbench.jobs.storage;

import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.apache.spark.deploy.SparkHadoopUtil;

/**
 * Finds the running Spark, if there is one, and the Hadoop settings that Spark uses or would use.
 */
public final class SparkSettings {
  private SparkSettings() {}

  /** The Spark of a notebook or of another caller, or one that we started earlier. */
  public static Optional<SparkContext> running() {
    scala.Option<SparkContext> active = SparkContext$.MODULE$.getActive();
    return active.isDefined() ? Optional.of(active.get()) : Optional.empty();
  }

  /**
   * Spark's own code makes it, so that we reach what Spark reaches: with spark.hadoop.*, and with
   * the AWS variables of the environment.
   */
  static Configuration hadoop() {
    return running()
        .map(SparkContext::hadoopConfiguration)
        .orElseGet(() -> SparkHadoopUtil.get().newConfiguration(new SparkConf()));
  }
}
