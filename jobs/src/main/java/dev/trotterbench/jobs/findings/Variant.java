package dev.trotterbench.jobs.findings;

import dev.trotterbench.compiler.CompileOptions;
import dev.trotterbench.synthesis.Syntheses;
import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Point;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One method with all its settings, such as ordering, synthesis and steps. A figure gives each
 * variant one colour.
 *
 * @param place its values on the axes that say how a circuit is made
 */
public record Variant(Point place, String revision) {
  public static final List<String> PAPER_ORDERINGS = List.of("lex", "mag", "mctsp");
  public static final String PAPER_SYNTHESIS = "star-ancilla";

  private static final List<Axis<?>> NAMING = List.of(Axes.ORDERING, Axes.SYNTHESIS, Axes.COMPILER);

  /**
   * The paper's methods first, outside ones last. Shorter names first puts permutation 2 before 10.
   */
  static final Comparator<Variant> DISPLAY_ORDER =
      Comparator.comparing((Variant variant) -> variant.place.find(Axes.COMPILER).orElse(""))
          .thenComparing(variant -> !variant.synthesis().equals(PAPER_SYNTHESIS))
          .thenComparing(Variant::synthesis)
          .thenComparing(variant -> !PAPER_ORDERINGS.contains(variant.ordering()))
          .thenComparingInt(variant -> variant.ordering().length())
          .thenComparing(Variant::ordering)
          .thenComparingInt(variant -> variant.place.find(Axes.TROTTER_ORDER).orElse(0))
          .thenComparingInt(variant -> variant.place.find(Axes.STEPS).orElse(0))
          .thenComparingDouble(variant -> variant.place.find(Axes.DROP_BUDGET).orElse(0.0))
          .thenComparingDouble(variant -> variant.place.find(Axes.ERROR_RATE).orElse(0.0))
          .thenComparing(Variant::toString);

  /** The part of a cell's place that says how its circuit is made. */
  public static Point placeOf(Point cell) {
    return cell.only(axis -> axis.role() == Axis.Role.METHOD);
  }

  /** Under the drop budget auto each error rate has its own circuits, and so its own variant. */
  public Variant compiledFor(NoiseSetting noise) {
    return place.has(Axes.DROP_BUDGET)
        ? this
        : new Variant(place.with(Axes.ERROR_RATE, noise.errorRate()), revision);
  }

  /** Whether it is one of these, or was compiled from one for some error rate. */
  public boolean isAmong(Collection<Variant> methods) {
    return methods.contains(this) || methods.contains(forAnyRate());
  }

  private Variant forAnyRate() {
    return new Variant(place.with(Axes.ERROR_RATE, null), revision);
  }

  /** The first of each order, then the second of each, and so on. */
  public static List<Variant> takingTurns(List<List<Variant>> orders) {
    return IntStream.range(0, orders.stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .flatMap(place -> orders.stream().flatMap(order -> order.stream().skip(place).limit(1)))
        .distinct()
        .toList();
  }

  /** The variants, with those of these methods first and in their order. */
  public static List<Variant> inOrderOf(List<Variant> methods, List<Variant> variants) {
    return Stream.concat(
            methods.stream()
                .flatMap(method -> variants.stream().filter(one -> one.isAmong(List.of(method)))),
            variants.stream())
        .distinct()
        .toList();
  }

  /** On a device the router joins a method's revision, which should not make it another method. */
  public Variant withoutRevision() {
    return new Variant(place, "");
  }

  /** Whether another compiler made its circuits. */
  public boolean isOutside() {
    return place.has(Axes.COMPILER);
  }

  /** Whether its circuits are empty. */
  boolean doesNothing() {
    return synthesis().equals(Syntheses.NONE);
  }

  /** Whether it is one of ours that applies the terms one after another, step by step. */
  boolean isProductFormula() {
    return !isOutside()
        && !doesNothing()
        && CompileOptions.builder().ordering(ordering()).build().repeatsOneStep();
  }

  /** What it shares with the variants that differ only in their steps and Trotter order. */
  public Variant withoutFormula() {
    return new Variant(place.with(Axes.STEPS, null).with(Axes.TROTTER_ORDER, null), revision);
  }

  public Variant withoutSteps() {
    return new Variant(place.with(Axes.STEPS, null), revision);
  }

  public String ordering() {
    return place.find(Axes.ORDERING).orElse("");
  }

  public String synthesis() {
    return place.find(Axes.SYNTHESIS).orElse("");
  }

  /** Whether it has this value on the axis, where null means that the axis does not apply. */
  public <T> boolean has(Axis<T> axis, @Nullable T value) {
    return place.find(axis).equals(Optional.ofNullable(value));
  }

  /** The shortest name that tells it from the others. */
  public String labelAmong(List<Variant> all) {
    StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Axis<?> axis : Axes.all()) {
      if (!NAMING.contains(axis) && axis.role() == Axis.Role.METHOD) {
        place
            .find(axis)
            .map(Object.class::cast)
            .or(() -> axis.isAlwaysLabelled() ? axis.nullWord() : Optional.empty())
            .filter(value -> isTelling(axis, value, all))
            .ifPresent(value -> details.add(label(axis, value)));
      }
    }
    if (isOutside()
        && all.stream().anyMatch(own -> !own.isOutside() && own.name().equals(name()))) {
      details.add("outside");
    }
    place.find(Axes.ERROR_RATE).ifPresent(rate -> details.add("for " + Numbers.percent(rate)));
    if (all.stream().anyMatch(other -> other.place.equals(place) && !other.equals(this))) {
      details.add(revision);
    }
    return name() + details;
  }

  private String name() {
    return place
        .find(Axes.COMPILER)
        .orElseGet(
            () -> ordering() + (synthesis().equals(PAPER_SYNTHESIS) ? "" : " + " + synthesis()));
  }

  /** With no default, as for covers, each method has its own, so only namesakes are compared. */
  private boolean isTelling(Axis<?> axis, Object value, List<Variant> all) {
    if (axis.isAlwaysLabelled()) {
      return !axis.isDefault(value);
    }
    return all.stream()
        .filter(
            other ->
                other.name().equals(name()) || (!axis.isDefault(null) && other.place.has(axis)))
        .anyMatch(other -> !other.place.find(axis).equals(Optional.of(value)));
  }

  static String label(Axis<?> axis, Object value) {
    return axis.labelPrefix() + (value instanceof Double number ? Numbers.plain(number) : value);
  }
}
