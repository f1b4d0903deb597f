package dev.trotterbench.jobs.findings;

import dev.trotterbench.workbench.grid.Axes;
import dev.trotterbench.workbench.grid.Point;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The noise that a cell's circuit meets.
 *
 * @param device null where every qubit is connected to every other
 * @param errorRate null on a calibrated device, and where circuits were only measured
 */
public record NoiseSetting(@Nullable String device, @Nullable Double errorRate) {
  static final Comparator<NoiseSetting> DISPLAY_ORDER =
      Comparator.comparing((NoiseSetting noise) -> Objects.requireNonNullElse(noise.device, ""))
          .thenComparingDouble(noise -> Objects.requireNonNullElse(noise.errorRate, -1.0));

  public static NoiseSetting of(Point cell) {
    return new NoiseSetting(
        cell.find(Axes.DEVICE).orElse(null), cell.find(Axes.ERROR_RATE).orElse(null));
  }

  /** What tells it from the other settings of its device. */
  public String label() {
    return errorRate == null ? "calibrated" : Numbers.percent(errorRate);
  }
}
