package dev.trotterbench.jobs.run;

import dev.trotterbench.common.VectorApi;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.plan.Forecast;
import java.lang.module.ModuleFinder;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Warns that a JVM lacks Java's Vector API. It gives the same rows, so nothing else would show why
 * it is slow.
 */
public final class VectorAdvice {
  private static final String FLAG = "--add-modules=jdk.incubator.vector";

  private static final AtomicBoolean TOLD_OF_THIS_JVM = new AtomicBoolean();

  private final Consumer<String> warnings;
  private boolean due;

  /** It is given at most once, and only for work that simulates. */
  public VectorAdvice(Forecast forecast, Consumer<String> warnings) {
    this.warnings = warnings;
    due =
        forecast.cellsByEngine().keySet().stream()
            .anyMatch(engine -> !engine.equals(Engines.NONE.name()));
  }

  public void checkThisJvm() {
    if (due && VectorApi.isMissing()) {
      due = false;
      checkThisJvm(warnings);
    }
  }

  /** For work that is sure to simulate. */
  public static void checkThisJvm(Consumer<String> warnings) {
    if (VectorApi.isMissing() && !TOLD_OF_THIS_JVM.getAndSet(true)) {
      warnings.accept(
          words(
              "this JVM",
              ModuleFinder.ofSystem().find("jdk.incubator.vector").isEmpty()
                  ? "a full JDK in JAVA_HOME has it"
                  : "start Java with " + FLAG + " (in spark-submit, by --driver-java-options)"));
    }
  }

  void executorLacksIt() {
    if (due) {
      due = false;
      warnings.accept(words("an executor", "set spark.executor.extraJavaOptions=" + FLAG));
    }
  }

  private static String words(String where, String remedy) {
    return "%s lacks the Vector API, so simulating can take three to four times as long; %s"
        .formatted(where, remedy);
  }
}
