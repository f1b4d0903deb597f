package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.Digest;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.engines.Engines;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Observable;
import dev.trotterbench.workbench.grid.Point;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each cell its id, a hash of all that defines its result. Stored rows are found by their
 * ids, so these cannot change: the first release's axes enter in a fixed order, and any later axis
 * enters only away from its default.
 */
public final class CellIds {
  private static final Set<Axis<?>> FIRST_AXES =
      Set.of(
          Axes.EXPERIMENT,
          Axes.ORDERING,
          Axes.COVER,
          Axes.PATH,
          Axes.SYNTHESIS,
          Axes.EFFORT,
          Axes.DROP_BUDGET,
          Axes.TIME,
          Axes.STEPS,
          Axes.TROTTER_ORDER,
          Axes.DIAMOND_TARGET,
          Axes.SEED,
          Axes.SHOTS,
          Axes.ENGINE,
          Axes.STATE,
          Axes.ERROR_RATE);

  private static final List<Axis<?>> LATER_AXES =
      Axes.all().stream().filter(axis -> !FIRST_AXES.contains(axis)).toList();

  private CellIds() {}

  public static String ofHamiltonian(NamedHamiltonian named) {
    return new Digest()
        .add(named.hamiltonian().contentHash())
        .add(Objects.toString(named.hartreeFock(), ""))
        .id();
  }

  static String ofCircuit(NamedHamiltonian named, Point circuit, String revision) {
    Digest digest =
        new Digest()
            .add(text(circuit, Axes.EXPERIMENT))
            .add(named.name())
            .add(ofHamiltonian(named))
            .add(text(circuit, Axes.ORDERING))
            .add(text(circuit, Axes.COVER))
            .add(text(circuit, Axes.PATH))
            .add(text(circuit, Axes.SYNTHESIS))
            .add(text(circuit, Axes.EFFORT))
            .add(circuit.find(Axes.DROP_BUDGET).orElse(0.0))
            .add(revision)
            .add(circuit.get(Axes.TIME))
            .add((long) circuit.find(Axes.STEPS).orElse(1))
            .add((long) circuit.find(Axes.TROTTER_ORDER).orElse(1))
            .add(circuit.find(Axes.DIAMOND_TARGET).orElse(0.0))
            .add(circuit.get(Axes.SEED))
            .add((long) circuit.get(Axes.SHOTS))
            .add(circuit.get(Axes.ENGINE));
    circuit.find(Axes.ERROR_RATE).ifPresent(digest::add);
    return withLaterAxes(digest, circuit, false);
  }

  static String ofCell(String circuitId, Point cell) {
    if (!cell.has(Axes.STATE)) {
      return circuitId;
    }
    Digest digest =
        new Digest()
            .add(circuitId)
            .add(cell.get(Axes.STATE))
            .add(cell.find(Axes.ERROR_RATE).orElse(0.0));
    return withLaterAxes(digest, cell, true);
  }

  static String ofObservable(String bareId, Observable observable) {
    return new Digest()
        .add(bareId)
        .add(observable.label())
        .add(Objects.toString(observable.contentHash(), ""))
        .id();
  }

  /**
   * The id under which a cell is stored if {@code auto} gives it to propagation. Its plain id may
   * be taken by a row with no scores, from a release that lacked this engine.
   */
  public static String propagated(String id) {
    return new Digest().add(id).add(Engines.PROPAGATION.name()).id();
  }

  private static String withLaterAxes(Digest digest, Point place, boolean perCell) {
    for (Axis<?> axis : LATER_AXES) {
      if (axis.isPerCell() == perCell) {
        place
            .find(axis)
            .filter(value -> !axis.isDefault(value))
            .ifPresent(value -> digest.add(axis.key().configName()).add(value.toString()));
      }
    }
    return digest.id();
  }

  private static String text(Point place, Axis<?> axis) {
    return place.find(axis).map(Object::toString).orElse("");
  }
}
