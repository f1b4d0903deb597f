package dev.trotterbench.ordering;

import dev.trotterbench.common.Registry;
import java.util.List;
import java.util.Objects;

/** The clique covers and path solvers from which orderings are put together. */
final class Stages {
  static final Registry<CliqueCover> COVERS =
      new Registry<>(
          "clique cover",
          List.of(
              new BronKerboschCover(),
              new BoppanaHalldorssonCover(),
              new RecursiveLargestFirstCover(),
              new SortedInsertionCover()));

  static final Registry<PathSolver> PATHS =
      new Registry<>(
          "path", List.of(new HeldKarpPath(), new ChristofidesPath(), new LocalSearchPath()));

  static final String DEFAULT_COVER = RecursiveLargestFirstCover.NAME;
  static final String DEFAULT_PATH = LocalSearchPath.NAME;

  private Stages() {}

  static CliqueCover cover(Ordering ordering, OrderingContext context) {
    return COVERS.named(
        Objects.requireNonNullElse(context.cover(), ordering.defaultCover().orElseThrow()));
  }

  static PathSolver path(OrderingContext context) {
    return PATHS.named(Objects.requireNonNullElse(context.path(), DEFAULT_PATH));
  }
}
