package dev.trotterbench.jobs.run;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.cells.MemoryGate;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Where Spark is to run, as far as that is known before it starts. */
public final class Cluster {
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,4})(?:, ?\\d+)?])?");
  private static final Pattern REMOTE =
      Pattern.compile("yarn|(spark|k8s|mesos)://.+|local-cluster\\[.+]");

  private final String master;

  /** With no master given, that of {@code spark-submit}, or else all of this machine's cores. */
  public Cluster(@Nullable String master) {
    this.master = master != null ? master : System.getProperty("spark.master", "local[*]");
    if (master != null && !isLocal() && !REMOTE.matcher(master).matches()) {
      throw new BadInputException(
          "--master: '" + master + "' is none of local[N], spark://HOST:PORT, yarn, k8s://URL");
    }
  }

  public boolean isLocal() {
    return LOCAL.matcher(master).matches();
  }

  /** The cores, where the master or spark.cores.max says; else this machine's. */
  public int cores() {
    int here = Runtime.getRuntime().availableProcessors();
    Matcher local = LOCAL.matcher(master);
    if (!local.matches()) {
      return Integer.getInteger("spark.cores.max", here);
    }
    String count = Objects.requireNonNullElse(local.group(1), "1");
    return count.equals("*") ? here : Integer.parseInt(count);
  }

  /** The memory that the tasks of one executor may use. */
  public long taskBytes() {
    return isLocal()
        ? MemoryGate.capacity()
        : MemoryGate.capacity(new SparkConf().getSizeAsMb("spark.executor.memory", "1g") << 20);
  }

  /** Starts Spark. Settings that the user gave to {@code spark-submit} win over ours. */
  public SparkSession start() {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "trotterbench")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.sql.variable.substitute", "false")
            .setIfMissing(
                "spark.sql.warehouse.dir",
                System.getProperty("java.io.tmpdir") + "/trotterbench-warehouse");
    if (System.getProperty("log4j2.configurationFile") == null) {
      conf.setIfMissing("spark.log.level", "WARN");
    }
    if (isLocal()) {
      conf.setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
          .setIfMissing("spark.sql.shuffle.partitions", Integer.toString(cores()));
    } else {
      // The launcher names the application and plugin jars; spark-submit ships them itself.
      Optional.ofNullable(System.getProperty("trotterbench.jars"))
          .ifPresent(jars -> conf.setIfMissing("spark.jars", jars));
    }
    return SparkSession.builder().config(conf).getOrCreate();
  }
}
