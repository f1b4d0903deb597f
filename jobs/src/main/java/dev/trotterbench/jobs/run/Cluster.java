package dev.trotterbench.jobs.run;

import dev.trotterbench.common.Amounts;
import dev.trotterbench.common.BadInputException;
import dev.trotterbench.jobs.storage.SparkSettings;
import dev.trotterbench.workbench.plan.MemoryGate;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Describes the Spark that a run will use (its master, cores and memory) before it starts, and
 * starts it.
 */
public final class Cluster {
  private static final Pattern LOCAL =
      Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,4})(?:, ?\\d+)?])?");
  private static final Pattern REMOTE =
      Pattern.compile("yarn|(spark|k8s|mesos)://.+|local-cluster\\[.+]");

  /** On a cluster that states no limit, work is cut as if this many cores might come. */
  private static final int ASSUMED_CORES = 1_000;

  /** Spark does not start in a smaller heap. */
  private static final long LEAST_HEAP_BYTES = 450L << 20;

  private final Optional<SparkContext> running;
  private final String master;

  /**
   * A Spark that is already running is used as it is. With no master given, that of {@code
   * spark-submit} is taken, or else all of this machine's cores.
   */
  public Cluster(@Nullable String master) {
    running = SparkSettings.running();
    this.master =
        running
            .map(SparkContext::master)
            .orElse(master != null ? master : System.getProperty("spark.master", "local[*]"));
    if (master != null && !LOCAL.matcher(master).matches() && !REMOTE.matcher(master).matches()) {
      throw new BadInputException(
          "--master: '" + master + "' is none of local[N], spark://HOST:PORT, yarn, k8s://URL");
    }
  }

  public static boolean isInYarnContainer() {
    return "yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  public boolean isLocal() {
    return LOCAL.matcher(master).matches();
  }

  /** The cores, where the master or spark.cores.max says; else this machine's. */
  public int cores() {
    int here = Runtime.getRuntime().availableProcessors();
    Matcher local = LOCAL.matcher(master);
    if (!local.matches()) {
      return conf().getInt("spark.cores.max", here);
    }
    String count = Objects.requireNonNullElse(local.group(1), "1");
    return count.equals("*") ? here : Integer.parseInt(count);
  }

  /** The most tasks that may come to run at once. Executors that are there now say little of it. */
  int slots(int threadsPerTask) {
    return Math.max(
        1,
        (isLocal() ? cores() : conf().getInt("spark.cores.max", ASSUMED_CORES)) / threadsPerTask);
  }

  private SparkConf conf() {
    return running.map(SparkContext::getConf).orElseGet(SparkConf::new);
  }

  /** The memory that the tasks of one executor may use. */
  public long taskBytes() {
    return isLocal()
        ? MemoryGate.capacity()
        : MemoryGate.capacity(conf().getSizeAsMb("spark.executor.memory", "1g") << 20);
  }

  /** Spark's own refusal comes with a stack trace, and names a flag that the launcher lacks. */
  void checkHeap() {
    long heap = Runtime.getRuntime().maxMemory();
    if (running.isEmpty() && heap < LEAST_HEAP_BYTES) {
      throw new IllegalStateException(
          "a heap of %s is too small for Spark; set -Xmx1g or more in TROTTERBENCH_OPTS, or --driver-memory in spark-submit ('simulate' and 'report' need no Spark)"
              .formatted(Amounts.bytes((double) heap)));
    }
  }

  /** Starts Spark. Settings that the user gave to {@code spark-submit} win over ours. */
  public SparkLease start() {
    if (running.isPresent()) {
      return new SparkLease(running.get(), false);
    }
    checkHeap();
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "trotterbench")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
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
    return new SparkLease(new SparkContext(conf), true);
  }
}
