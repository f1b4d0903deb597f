package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Digest;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Observable;
import dev.trotterbench.workbench.grid.Point;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One row to compute from a circuit. It has no initial state if the circuit alone is measured.
 *
 * @param bareId the id that it would have with no observable
 */
public record Cell(String id, Point place, String bareId, @Nullable Observable observable)
    implements Serializable {
  Cell(String id, Point place) {
    this(id, place, id, null);
  }

  Cell observing(Observable one) {
    return new Cell(
        CellIds.ofObservable(id, one), place.with(Axes.OBSERVABLE, one.label()), id, one);
  }

  /** The cell with no observable. The rows that differ only in theirs share its simulation. */
  public Cell bare() {
    return observable == null ? this : new Cell(bareId, place.with(Axes.OBSERVABLE, null));
  }

  public boolean hasState() {
    return place.has(Axes.STATE);
  }

  public String state() {
    return place.get(Axes.STATE);
  }

  /** The id covers the run's seed, so every cell of every run has a stream of its own. */
  public long shotSeed() {
    return new Digest().add("shots").add(bareId).seed();
  }
}
