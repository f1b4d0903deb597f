package dev.trotterbench.workbench.grid;

import java.util.List;
import java.util.stream.Stream;

/** The settings that advice takes, on the command line and in Python. */
public final class AdviceKeys {
  /** Giving one limits the search. */
  public static final List<Axis<?>> SEARCHED =
      List.of(
          Axes.ORDERING,
          Axes.SYNTHESIS,
          Axes.DROP_BUDGET,
          Axes.STEPS,
          Axes.TROTTER_ORDER,
          Axes.GATES);

  /** They take one value. */
  public static final List<Axis<?>> SINGLE =
      List.of(Axes.DEVICE, Axes.ERROR_RATE, Axes.TIME, Axes.EFFORT);

  private static final List<Axis<?>> OTHERS =
      List.of(Axes.STATE, Axes.OBSERVABLE, Axes.COMPILER, Axes.SEED);

  /** All of them, besides the Hamiltonian. */
  public static final List<Key> ALL =
      Stream.concat(
              Stream.of(SINGLE, OTHERS, SEARCHED).flatMap(List::stream).map(Axis::key),
              Stream.concat(Key.FOR_PROGRAMS.stream(), Key.READING.stream()))
          .toList();

  private AdviceKeys() {}
}
