package dev.trotterbench.jobs.run;

import org.apache.spark.SparkContext;
import org.apache.spark.sql.SparkSession;

/** A handle on a running Spark. Closing it stops Spark only if it was started for this handle. */
public record SparkLease(SparkContext context, boolean isOwn) implements AutoCloseable {
  /** A session apart from the caller's, so that our views and settings stay out of theirs. */
  public SparkSession session() {
    SparkSession session = SparkSession.builder().getOrCreate().newSession();
    session.conf().set("spark.sql.variable.substitute", "false");
    return session;
  }

  @Override
  public void close() {
    if (isOwn) {
      context.stop();
    }
  }
}
