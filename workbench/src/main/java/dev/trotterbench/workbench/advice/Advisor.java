package dev.trotterbench.workbench.advice;

import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.CompileLine;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.grid.Settings;
import dev.trotterbench.workbench.plan.CircuitTask;
import dev.trotterbench.workbench.plan.Planner;
import dev.trotterbench.workbench.rows.Column;
import dev.trotterbench.workbench.rows.ResultRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A user has one Hamiltonian, one device and one time, and wants the best circuit. This searches
 * for it.
 *
 * <pre>{@code
 * Settings settings = Settings.of(hamiltonian).on(machine).with(Axes.TIME, List.of(2.0));
 * Advice advice = new Advisor(workbench).advise(settings, System.err::println);
 * }</pre>
 */
public record Advisor(Workbench workbench) {
  /**
   * An interrupt of the calling thread ends the search with the best circuit so far, and is
   * cleared.
   *
   * @param settings a method's axis that is set, such as the orderings, limits the search
   * @param progress gets a line now and then, on the calling thread
   * @throws CancellationException if it is interrupted before any circuit is scored
   */
  public Advice advise(Settings settings, Consumer<String> progress) {
    Grid grid =
        settings
            .orElse(Axes.ORDERING.key(), "layers")
            .orElse(Axes.SYNTHESIS.key(), "network")
            .orElse(Axes.STEPS.key(), "1,2,4")
            .orElse(Axes.TROTTER_ORDER.key(), "1,2")
            .orElse(Axes.STATE.key(), "zeros")
            .orElse(Axes.ERROR_RATE.key(), "0.005")
            .grid();
    List<Advice> tried = new ArrayList<>();
    try {
      for (CircuitTask task : new Planner(grid).tasks().toList()) {
        Workbench.Scored scored = workbench.answer(task).orThrow();
        ResultRow row = scored.outcome().rows().get(0);
        String line = CompileLine.of(Point.of(row), "FILE", grid.config()).orElse(null);
        boolean beatsNothing =
            value(row, Column.STATE_FIDELITY, Column.LOCAL_FIDELITY)
                > value(row, Column.CONTROL_STATE_FIDELITY, Column.CONTROL_LOCAL_FIDELITY);
        String text = "Fidelity " + value(row, Column.STATE_FIDELITY, Column.LOCAL_FIDELITY);
        tried.add(
            new Advice(
                List.of(new Advice.Row(row, line)),
                scored.circuit(),
                task.problem(),
                text,
                beatsNothing,
                false));
        progress.accept(text);
      }
    } catch (CancellationException e) {
      if (tried.isEmpty()) {
        throw e;
      }
    }
    tried.sort(
        Comparator.comparingDouble(
            one ->
                -value(one.rows().get(0).columns(), Column.STATE_FIDELITY, Column.LOCAL_FIDELITY)));
    Advice best = tried.get(0);
    return new Advice(
        tried.stream().flatMap(one -> one.rows().stream()).toList(),
        best.circuit(),
        best.problem(),
        best.text(),
        best.isWorthRunning(),
        Thread.interrupted());
  }

  private static double value(ResultRow row, Column first, Column second) {
    return Stream.of(first, second)
        .map(row::get)
        .filter(Objects::nonNull)
        .mapToDouble(Double.class::cast)
        .findFirst()
        .orElse(0);
  }
}
