package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Axis;
import dev.trotterbench.workbench.grid.Point;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The noise that a cell's circuit meets.
 *
 * @param device null where every qubit is connected to every other
 * @param errorRate null on a calibrated device, and where circuits were only measured
 * @param others the further conditions that differ from their defaults, in words
 */
public record NoiseSetting(@Nullable String device, @Nullable Double errorRate, String others) {
  static final Comparator<NoiseSetting> DISPLAY_ORDER =
      Comparator.comparing((NoiseSetting noise) -> Objects.requireNonNullElse(noise.device, ""))
          .thenComparingDouble(noise -> Objects.requireNonNullElse(noise.errorRate, -1.0))
          .thenComparing(NoiseSetting::others);

  /** The conditions that the report does not lay out in a way of their own. */
  private static final List<Axis<?>> OTHERS =
      Axes.all().stream()
          .filter(axis -> axis.role() == Axis.Role.CONDITION)
          .filter(
              axis ->
                  !List.of(Axes.TIME, Axes.DEVICE, Axes.STATE, Axes.ERROR_RATE, Axes.OBSERVABLE)
                      .contains(axis))
          .toList();

  public NoiseSetting(@Nullable String device, @Nullable Double errorRate) {
    this(device, errorRate, "");
  }

  public static NoiseSetting of(Point cell) {
    StringBuilder others = new StringBuilder();
    for (Axis<?> axis : OTHERS) {
      cell.find(axis)
          .filter(value -> !axis.isDefault(value))
          .ifPresent(value -> others.append(", ").append(Variant.label(axis, value)));
    }
    return new NoiseSetting(
        cell.find(Axes.DEVICE).orElse(null),
        cell.find(Axes.ERROR_RATE).orElse(null),
        others.toString());
  }

  /** What tells it from the other settings of its device. */
  public String label() {
    return (errorRate == null ? "calibrated" : Numbers.percent(errorRate)) + others;
  }

  /** For a table: the rate as a number where that says it all, and otherwise the label. */
  public Object rateOrLabel() {
    return errorRate != null && others.isEmpty() ? errorRate : label();
  }
}
