package dev.trotterbench.workbench.advice;

import dev.trotterbench.workbench.Workbench;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Settings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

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
  /** For a device with no calibration, if no rate is given. */
  public static final double DEFAULT_ERROR_RATE = 0.005;

  /**
   * An interrupt of the calling thread ends the search with the best circuit so far, and is
   * cleared.
   *
   * @param settings a method's axis that is set, such as the orderings, limits the search
   * @param progress gets a line now and then, on the calling thread
   * @throws CancellationException if it is interrupted before any circuit is scored
   */
  public Advice advise(Settings settings, Consumer<String> progress) {
    return advise(settings.grid(), progress);
  }

  /** The same, for a caller that has read the settings already. */
  public Advice advise(Grid grid, Consumer<String> progress) {
    Scorer scorer = Scorer.of(Question.of(grid));
    Search search = new Search(workbench, scorer, progress);
    Judgement judgement = null;
    OptionalDouble horizon = OptionalDouble.empty();
    try {
      search.run();
      judgement = Judgement.on(workbench, scorer, search.ranked().get(0));
      if (judgement.worth() == Judgement.Worth.NO) {
        horizon = new Horizon(workbench, scorer, search.ranked(), progress).find(judgement);
      }
    } catch (CancellationException e) {
      if (search.ranked().isEmpty()) {
        throw e;
      }
    }
    boolean wasInterrupted = Thread.interrupted();
    List<Trial> ranked = search.ranked();
    Trial best = ranked.get(0);
    if (judgement == null) {
      judgement = Judgement.fromRows(scorer, best).orElse(null);
    }
    return new Advice(
        ranked.stream()
            .flatMap(trial -> trial.rows().stream())
            .map(row -> new Advice.Row(row, scorer.question.command(row).orElse(null)))
            .toList(),
        best.circuit(),
        best.problem(),
        new Wording(scorer, ranked).answer(judgement, horizon, wasInterrupted),
        judgement != null && judgement.worth() == Judgement.Worth.YES,
        wasInterrupted);
  }
}
