package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.workbench.engines.Engines;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The estimated cost of a grid's missing cells. */
public final class Forecast {
  private final Map<String, Long> cellsByEngine =
      new TreeMap<>(
          Comparator.comparing(Engines.NONE.name()::equals).thenComparing(Object::toString));
  private long cells;
  private long tasks;
  private long refusedCells;
  private double seconds;
  private double longestSeconds;
  private double peakBytes;
  private Optional<String> firstRefusal = Optional.empty();

  private Forecast() {}

  /** Tasks that need more than the available memory cost nothing: they fail at once. */
  public static Forecast of(Planner planner, long availableBytes) {
    return planner
        .tasks()
        .parallel()
        .collect(Forecast::new, (sum, task) -> sum.add(task, availableBytes), Forecast::addAll);
  }

  private void addAll(Forecast later) {
    later.cellsByEngine.forEach((engine, count) -> cellsByEngine.merge(engine, count, Long::sum));
    cells += later.cells;
    tasks += later.tasks;
    refusedCells += later.refusedCells;
    seconds += later.seconds;
    longestSeconds = Math.max(longestSeconds, later.longestSeconds);
    peakBytes = Math.max(peakBytes, later.peakBytes);
    firstRefusal = firstRefusal.or(() -> later.firstRefusal);
  }

  private void add(CircuitTask task, long availableBytes) {
    tasks++;
    cells += task.cellCount();
    task.cells()
        .forEach(cell -> cellsByEngine.merge(task.choice(cell).engine().name(), 1L, Long::sum));
    peakBytes = Math.max(peakBytes, task.cost().bytes());
    Optional<String> refusal = task.memoryRefusal(availableBytes);
    if (refusal.isPresent()) {
      refusedCells += task.cellCount();
      firstRefusal =
          firstRefusal.or(() -> refusal.map(cause -> task.problem().named().name() + ": " + cause));
      return;
    }
    seconds += task.cost().seconds();
    longestSeconds = Math.max(longestSeconds, task.cost().seconds() / task.shares(0));
  }

  public long cells() {
    return cells;
  }

  public long tasks() {
    return tasks;
  }

  public Map<String, Long> cellsByEngine() {
    return cellsByEngine;
  }

  /** Seconds on one core. */
  public double seconds() {
    return seconds;
  }

  /** Seconds on several cores, where the longest task may set the pace. */
  public double seconds(int cores) {
    return Math.max(seconds / cores, longestSeconds);
  }

  /** The heap that the largest task needs. */
  public double peakBytes() {
    return peakBytes;
  }

  /** The number of cells that are past the memory. */
  public long refusedCells() {
    return refusedCells;
  }

  /** Throws, naming the memory needed, if any cell is past what is available. */
  public void refuseIfPastMemory() {
    if (firstRefusal.isPresent()) {
      throw new BadInputException(firstRefusal.get());
    }
  }
}
