package dev.trotterbench.jobs.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.trotterbench.jobs.Cli;
import dev.trotterbench.workbench.plan.MemoryGate;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SweepTest {
  private static SparkContext spark;
  private static volatile boolean waitersRunOutOfMemory;

  @BeforeAll
  static void start() {
    // Enough for one circuit's rows and too little for many, so that large jobs fail as a whole.
    SparkConf conf =
        new SparkConf()
            .set("spark.driver.maxResultSize", "20k")
            .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .set("spark.kryo.registrationRequired", "true")
            .set("spark.ui.enabled", "false");
    spark =
        new SparkContext("local[2]", "test", conf) {
          @Override
          public void setJobDescription(String description) {
            if (waitersRunOutOfMemory) {
              throw new OutOfMemoryError("on the waiting thread");
            }
            super.setJobDescription(description);
          }
        };
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  private static Backlog backlog(String flags, int slots) {
    Planner planner = new Planner(Cli.grid(flags));
    return new Backlog(planner.costliestFirst(), 0, slots, MemoryGate.capacity());
  }

  private static Outcome sweep(Backlog backlog) throws InterruptedException {
    List<Outcome> outcomes = new ArrayList<>();
    try (SparkJobs jobs = new SparkJobs(spark, 1)) {
      Sweep sweep = new Sweep(jobs, backlog, 2, outcomes::add);
      while (sweep.advance()) {
        assertThat(spark.isStopped()).isFalse();
      }
    }
    return Outcome.of(outcomes);
  }

  @Test
  void longCellIsCutByItsCostAndNotByTheCoresThatAreThere() {
    String cell =
        "hamiltonians=heisenberg:lattice=12 orderings=lex states=neel error_rates=0.01 engine=trajectory shots=10000000";
    assertThat(backlog(cell, 1000).take(1000, 1000))
        .hasSizeGreaterThan(15)
        .hasOnlyElementsOfType(Work.Share.class);
    assertThat(backlog(cell, 1).take(1000, 1000)).hasSize(1).hasOnlyElementsOfType(Work.Pack.class);
  }

  @Test
  void wideCircuitIsSpreadOverTasksAndGivesTheSameRows() throws InterruptedException {
    // The forecast takes the strong coupling for much work, but the terms commute.
    String cell =
        "hamiltonians=ising:lattice=40,j=9,h=0 orderings=lex syntheses=ladder devices=line states=superposition error_rates=0.01 observables=X3,X4Z5 scores=expectation";
    assertThat(backlog(cell, 3).take(1000, 1000))
        .hasSize(3)
        .hasOnlyElementsOfType(Work.Share.class);
    Function<Outcome, List<@Nullable Object>> values =
        outcome ->
            outcome.rows().stream()
                .<@Nullable Object>map(row -> row.get(Column.EXPECTATION))
                .toList();
    assertThat(values.apply(sweep(backlog(cell, 3))))
        .hasSize(2)
        .doesNotContainNull()
        .isEqualTo(values.apply(sweep(backlog(cell, 1))));
  }

  @Test
  @Timeout(60)
  void errorOnAWaitingThreadEndsTheSweep() {
    waitersRunOutOfMemory = true;
    try {
      assertThatThrownBy(() -> sweep(backlog("hamiltonians=paper:H2_*JW*", 2)))
          .isInstanceOf(OutOfMemoryError.class)
          .hasMessage("on the waiting thread");
    } finally {
      waitersRunOutOfMemory = false;
    }
  }

  @Test
  void jobThatFailsIsTriedInSmallerParts() throws InterruptedException {
    Outcome outcome = sweep(backlog("hamiltonians=paper:H2O_*", 2));
    assertThat(outcome.rows())
        .extracting(row -> row.get(Column.CELL_ID))
        .hasSize(144)
        .doesNotHaveDuplicates();
  }

  @Test
  void taskThatSparkGivesUpOnIsRecordedWithItsCause() throws InterruptedException {
    Outcome outcome =
        sweep(backlog("hamiltonians=paper:H2_*JW* orderings=lex error_rates=0:0.99:0.01", 2));
    assertThat(outcome.failures())
        .hasSize(300)
        .allMatch(row -> row.text(Column.NOTES).contains("maxResultSize"));
  }
}
