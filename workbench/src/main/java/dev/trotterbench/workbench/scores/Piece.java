package dev.trotterbench.workbench.scores;

import dev.trotterbench.propagation.LocalFidelity;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Point;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The least work of propagation that a thread or an executor can do by itself: one value of an
 * observable, or one part of a local fidelity.
 *
 * @param place only what the piece depends on, so that cells which have it in common name it alike
 */
public record Piece(Approximated value, Point place, int part) implements Serializable {
  /** An {@link Approximation} or a {@link LocalFidelity.Part}, with the time that it took. */
  public record Done(Serializable result, double seconds) implements Serializable {}

  /** The pieces that make up one value of a cell. */
  public static List<Piece> of(Approximated value, Point cell, int qubits) {
    if (value == Approximated.EXPECTATION && cell.find(Axes.ERROR_RATE).equals(Optional.of(0.0))) {
      return of(Approximated.NOISELESS_EXPECTATION, cell, qubits);
    }
    Predicate<Axis<?>> isMeasurement = Set.<Axis<?>>of(Axes.STATE, Axes.OBSERVABLE)::contains;
    Point place =
        switch (value) {
          case EXPECTATION -> cell;
          case NOISELESS_EXPECTATION, EXACT_EXPECTATION -> cell.only(isMeasurement);
          case LOCAL_FIDELITY -> cell.only(isMeasurement.negate());
          case CONTROL_LOCAL_FIDELITY -> Point.ORIGIN;
        };
    return IntStream.range(0, value.isOfObservable() ? 1 : LocalFidelity.parts(qubits))
        .mapToObj(part -> new Piece(value, place, part))
        .toList();
  }

  /** The same for all the pieces that go through one noisy circuit. */
  Piece circuit() {
    return new Piece(value, place.with(Axes.OBSERVABLE, null), 0);
  }
}
