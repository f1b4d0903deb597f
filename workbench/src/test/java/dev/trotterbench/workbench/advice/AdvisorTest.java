package dev.trotterbench.workbench.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.compiler.TrotterCompiler;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.qasm.QasmWriter;
import dev.trotterbench.suites.Suites;
import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CircuitSource;
import dev.trotterbench.workbench.grid.CompilerCommand;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each verdict is held against plain grids, on a case where the easy answer is wrong. */
class AdvisorTest {
  private static Settings settings(String model, String state, double rate, double time) {
    return Settings.of(Suites.resolve(model).orElseThrow().get(0))
        .with(Axes.STATE, List.of(state))
        .with(Axes.ERROR_RATE, List.of(rate))
        .with(Axes.TIME, List.of(time))
        .with(Axes.EFFORT, List.of(1));
  }

  /** With methods that are quick to compile. */
  private static Settings plain(Settings settings) {
    return settings
        .with(Axes.ORDERING, List.of("layers", "mag"))
        .with(Axes.SYNTHESIS, List.of("ladder"))
        .with(Axes.DROP_BUDGET, List.of(0.0));
  }

  private static Advice advise(Settings settings) {
    return new Advisor(new Workbench(2)).advise(settings, line -> {});
  }

  private static List<ResultRow> grid(Settings settings) {
    settings
        .with(Axes.STEPS, IntStream.rangeClosed(1, 10).boxed().toList())
        .with(Axes.TROTTER_ORDER, List.of(1, 2));
    return new Workbench(1)
        .answer(settings.grid())
        .flatMap(one -> one.orThrow().outcome().rows().stream())
        .toList();
  }

  private static ResultRow best(Advice advice) {
    return advice.rows().get(0).columns();
  }

  private static double value(ResultRow row, Column column) {
    return ((Number) Objects.requireNonNull(row.get(column))).doubleValue();
  }

  private static double gap(ResultRow row, Column one, Column other) {
    return Math.abs(value(row, one) - value(row, other));
  }

  private static ResultRow least(List<ResultRow> rows, ToDoubleFunction<ResultRow> loss) {
    return Collections.min(rows, Comparator.comparingDouble(loss));
  }

  private static double horizon(Advice advice, String direction) {
    Matcher said =
        Pattern.compile("One would be " + direction + " about t = ([\\d.]+)\\.")
            .matcher(advice.text());
    assertThat(said.find()).as(advice.text()).isTrue();
    return Double.parseDouble(said.group(1));
  }

  @Test
  void neitherTheFewestGatesNorTheMostStepsWin() {
    Supplier<Settings> question = () -> plain(settings("ising:lattice=4", "zeros", 0.005, 1.5));
    Advice advice = advise(question.get());
    List<ResultRow> grid = grid(question.get());
    ResultRow truth = least(grid, row -> -value(row, Column.STATE_FIDELITY));

    assertThat(value(truth, Column.STEPS)).isBetween(2.0, 9.0);
    assertThat(value(best(advice), Column.STATE_FIDELITY))
        .isCloseTo(value(truth, Column.STATE_FIDELITY), within(1e-3));
    assertThat(advice.rows().size()).isLessThan(grid.size() / 3);
    assertThat(advice.rows())
        .extracting(row -> -value(row.columns(), Column.STATE_FIDELITY))
        .isSorted();
    assertThat(advice.isWorthRunning()).isTrue();
    assertThat(advice.text())
        .contains(
            String.format(
                Locale.ROOT,
                "The steps cost %.4f, and the noise %.4f.",
                1 - value(best(advice), Column.NOISELESS_STATE_FIDELITY),
                gap(best(advice), Column.NOISELESS_STATE_FIDELITY, Column.STATE_FIDELITY)));
  }

  @Test
  void errorsThatCancelByLuckDoNotWin() {
    ToDoubleFunction<ResultRow> net = row -> gap(row, Column.EXPECTATION, Column.EXACT_EXPECTATION);
    ToDoubleFunction<ResultRow> unsigned =
        row ->
            gap(row, Column.EXPECTATION, Column.NOISELESS_EXPECTATION)
                + gap(row, Column.NOISELESS_EXPECTATION, Column.EXACT_EXPECTATION);
    int misleading = 0;
    for (double time : List.of(0.6, 1.0, 1.4)) {
      Supplier<Settings> question =
          () ->
              plain(settings("ising:lattice=3", "zeros", 0.02, time))
                  .with(Axes.OBSERVABLE, List.of("X1"));
      List<ResultRow> grid = grid(question.get());
      double truth = unsigned.applyAsDouble(least(grid, unsigned));
      misleading += unsigned.applyAsDouble(least(grid, net)) > truth + 0.01 ? 1 : 0;
      assertThat(unsigned.applyAsDouble(best(advise(question.get()))))
          .isCloseTo(truth, within(1e-3));
    }
    assertThat(misleading).isPositive();
  }

  @Test
  void atAShortTimeDoingNothingWinsThoughTheFidelityIsHigh() {
    Advice advice = advise(plain(settings("heisenberg:lattice=3", "neel", 0.005, 0.02)));

    assertThat(value(best(advice), Column.STATE_FIDELITY))
        .isBetween(0.9, value(best(advice), Column.CONTROL_STATE_FIDELITY));
    assertThat(advice.isWorthRunning()).isFalse();
    assertThat(advice.text())
        .startsWith("No circuit is worth running: none is clearly better than doing nothing.");
    double from = horizon(advice, "from");
    assertThat(
            advise(plain(settings("heisenberg:lattice=3", "neel", 0.005, from))).isWorthRunning())
        .isTrue();
    assertThat(
            advise(plain(settings("heisenberg:lattice=3", "neel", 0.005, from / 1.5)))
                .isWorthRunning())
        .isFalse();
  }

  @Test
  void overALongTimeACircuitThatIsAheadByLuckIsNotWorthRunning() {
    int ahead = 0;
    for (double time : List.of(2.0, 3.0, 4.0)) {
      Advice advice = advise(plain(settings("ising:lattice=5", "zeros", 0.08, time)));
      ahead +=
          value(best(advice), Column.STATE_FIDELITY)
                      > value(best(advice), Column.CONTROL_STATE_FIDELITY)
                  && !advice.isWorthRunning()
              ? 1
              : 0;
      if (!advice.isWorthRunning()) {
        double upTo = horizon(advice, "up to");
        assertThat(upTo).isLessThan(time);
        assertThat(advise(plain(settings("ising:lattice=5", "zeros", 0.08, upTo))).isWorthRunning())
            .isTrue();
      }
    }
    assertThat(ahead).isPositive();
  }

  @Test
  void anUnconvergedValueDecidesNothingButALeadPastTheErrorBarsDoes() {
    Scorer scorer =
        Scorer.of(Question.of(plain(settings("ising:lattice=2", "zeros", 0.01, 1)).grid()));
    Trial any = scorer.tryOut(new Workbench(1), Candidates.IDLE, List.of()).orThrow();
    Function<Loss, Trial> losing =
        loss -> new Trial(any.place(), any.problem(), any.circuit(), any.rows(), loss, true);
    Trial leader = losing.apply(new Loss(0.10, 0, 0.02));
    Trial near = losing.apply(new Loss(0.13, 0, 0.02));
    Trial behind = losing.apply(new Loss(0.15, 0, 0.02));
    Trial unconverged = losing.apply(new Loss(0.6, 0, 0.2));
    List<Trial> ranked = List.of(leader, near, behind, unconverged);
    Loss idle = new Loss(0.9, 0.9, 0);

    assertThat(Judgement.contenders(scorer, ranked)).containsExactly(leader, near, unconverged);
    assertThat(Judgement.of(scorer, leader.loss(), idle, idle).worth())
        .isEqualTo(Judgement.Worth.YES);
    Judgement unsure = Judgement.of(scorer, new Loss(0.1, 0, 0.2), idle, idle);
    assertThat(new Wording(scorer, ranked).answer(unsure, OptionalDouble.empty(), false))
        .startsWith("Cannot tell whether any circuit is worth running")
        .containsSubsequence(
            "Cannot tell it from these",
            "0.8700 ± 0.0200",
            "0.4000 ± 0.2000",
            "Runners-up",
            "0.8500");
  }

  @Test
  void aWideProblemIsRankedByItsLocalFidelity() {
    Supplier<Settings> question =
        () ->
            plain(settings("ising:lattice=30", "zeros", 0.01, 0.5))
                .with(Axes.ORDERING, List.of("layers"));
    Advice advice = advise(question.get());
    Settings few =
        question.get().with(Axes.STEPS, List.of(1, 2, 3)).with(Axes.TROTTER_ORDER, List.of(1, 2));
    double truth =
        new Workbench(2)
            .answer(few.grid())
            .mapToDouble(one -> value(one.orThrow().outcome().rows().get(0), Column.LOCAL_FIDELITY))
            .max()
            .orElseThrow();

    assertThat(value(best(advice), Column.LOCAL_FIDELITY)).isCloseTo(truth, within(2e-3));
    assertThat(advice.text()).startsWith("Run ").contains("a local fidelity of");
  }

  @Test
  void theAnswerIsTheSameOnAnyThreads() {
    Supplier<Settings> question =
        () ->
            settings("random:qubits=3,terms=6", "complex", 0.01, 1)
                .with(Axes.ORDERING, List.of("mag", "layers", "lex"));
    Advice alone = new Advisor(new Workbench(1)).advise(question.get(), line -> {});
    Advice shared = new Advisor(new Workbench(3)).advise(question.get(), line -> {});

    assertThat(shared.text()).isEqualTo(alone.text());
    assertThat(shared.rows().stream().map(Advice.Row::command).toList())
        .hasSizeGreaterThan(2)
        .isEqualTo(alone.rows().stream().map(Advice.Row::command).toList());
  }

  @Test
  void anInterruptGivesTheBestSoFar() {
    Supplier<Settings> question = () -> plain(settings("heisenberg:lattice=4", "neel", 0.002, 1));
    Advice early =
        new Advisor(new Workbench(2))
            .advise(question.get(), line -> Thread.currentThread().interrupt());

    assertThat(Thread.interrupted()).isFalse();
    assertThat(early.wasInterrupted()).isTrue();
    assertThat(early.text()).startsWith("Interrupted");
    assertThat(early.rows()).isNotEmpty().hasSizeLessThan(advise(question.get()).rows().size());
  }

  @Test
  void aRivalFromMemoryWinsAtItsOwnBestSteps() {
    NamedHamiltonian named = Suites.resolve("ising:lattice=2").orElseThrow().get(0);
    List<Integer> asked = Collections.synchronizedList(new ArrayList<>());
    CircuitSource source =
        job -> {
          Matcher given = Pattern.compile("\"steps\" ?: ?(\\d+)").matcher(job);
          int steps = given.find() ? Integer.parseInt(given.group(1)) : 0;
          asked.add(steps);
          CompileOptions options =
              CompileOptions.builder().synthesis("network").steps(steps).trotterOrder(2).build();
          StringWriter qasm = new StringWriter();
          new QasmWriter(QasmWriter.Format.QASM3, false)
              .write(TrotterCompiler.compile(named.hamiltonian(), options).circuit(), 0, qasm);
          return new CircuitSource.Answer(qasm.toString(), 0, "");
        };
    Advice advice =
        advise(
            plain(settings("ising:lattice=2", "zeros", 0.02, 1))
                .against(CompilerCommand.inMemory("mine", "1", source)));

    assertThat(best(advice).get(Column.COMPILER)).isEqualTo("mine");
    assertThat(advice.rows().get(0).command()).isNull();
    assertThat(asked).contains((int) value(best(advice), Column.STEPS) - 1);
  }
}
