package dev.trotterbench.workbench.plan;

import dev.trotterbench.common.BadInputException;
import dev.trotterbench.hamiltonian.NamedHamiltonian;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Grid;
import dev.trotterbench.workbench.grid.Key;
import dev.trotterbench.workbench.grid.Point;
import dev.trotterbench.workbench.grid.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Settings describe a grid, and whoever compiles wants one circuit. This finds that circuit, or
 * says which setting has too many values.
 *
 * @param source the Hamiltonian as it was typed
 */
public record SoleCircuit(String source, PlannedCircuit planned) {
  public static final String DEFAULT_ORDERING = "mctsp";

  /** The keys that shape a circuit, besides the Hamiltonian. */
  public static final List<Key> KEYS =
      Stream.concat(
              Axes.all().stream()
                  .filter(
                      axis ->
                          axis.isCompiled()
                              || axis.equals(Axes.DIAMOND_TARGET)
                              || axis.equals(Axes.DEVICE)
                              || axis.equals(Axes.GATES)
                              || axis.equals(Axes.COMPILER))
                  .map(Axis::key),
              Stream.concat(Key.FOR_PROGRAMS.stream(), Key.READING.stream()))
          .toList();

  /** Our own circuit, or else that of the outside compiler which the settings have. */
  public static SoleCircuit of(Settings settings, boolean isOutside) {
    List<Key> keys = new ArrayList<>(KEYS);
    keys.add(Key.HAMILTONIANS);
    if (!isOutside) {
      keys.remove(Axes.COMPILER.key());
    }
    Grid grid = settings.keepOnly(keys).orElse(Axes.ORDERING.key(), DEFAULT_ORDERING).grid();
    String source =
        String.join(" ", grid.config().getOrDefault(Key.HAMILTONIANS.configName(), List.of()));
    only(source, grid.hamiltonians());
    // A grid always has our own circuit beside an outside compiler's.
    Predicate<Point> isWanted = place -> place.has(Axes.COMPILER) == isOutside;
    List<Point> wanted = grid.circuits().stream().filter(isWanted).toList();
    if (wanted.size() > 1) {
      throw new BadInputException(
          "compile makes one circuit, so each flag takes one value, and --drop-budget auto needs an --error-rate; give one value to "
              + firstFlagThatDiffers(wanted));
    }
    return new SoleCircuit(
        source,
        new Planner(grid)
            .circuits()
            .filter(one -> isWanted.test(one.place()))
            .findFirst()
            .orElseThrow());
  }

  /** Refuses a source of several Hamiltonians. */
  public static NamedHamiltonian only(String source, List<NamedHamiltonian> found) {
    if (found.size() > 1) {
      throw new BadInputException(
          "%s: holds %d Hamiltonians, such as %s; pick one with a glob or --dataset"
              .formatted(source, found.size(), found.get(0).name()));
    }
    return found.get(0);
  }

  /** What went wrong in compiling it, with the source in front. */
  public BadInputException refusal(BadInputException cause) {
    return new BadInputException(source + ": " + cause.getMessage(), cause);
  }

  private static String firstFlagThatDiffers(List<Point> circuits) {
    return Axes.all().stream()
        .filter(axis -> circuits.stream().map(place -> place.find(axis)).distinct().count() > 1)
        .findFirst()
        .map(axis -> "--" + axis.key().flagName())
        .orElseThrow();
  }
}
