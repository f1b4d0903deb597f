package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scores that take real time to compute, among which {@code --scores} chooses. */
public enum CostlyScore {
  HELLINGER,
  STATE_FIDELITY,
  LOCAL_FIDELITY,
  TROTTER,
  EXPECTATION,
  /** An observable's noisy and noiseless values, without the exact one. */
  CIRCUIT_EXPECTATION;

  private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public String label() {
    return label;
  }

  /** Whether {@code --scores} names it. */
  public boolean isNamedAt(Point place) {
    return place
        .find(Axes.SCORES)
        .filter(all -> List.of(all.split(",")).contains(label))
        .isPresent();
  }

  /** Whether it is named, or else no score is. */
  public boolean isWantedAt(Point place) {
    return !place.has(Axes.SCORES) || isNamedAt(place);
  }

  static String labels() {
    return Stream.of(values()).map(CostlyScore::label).collect(Collectors.joining(", "));
  }

  static CostlyScore named(String label) {
    return Stream.of(values())
        .filter(score -> score.label.equals(label))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException("unknown score '" + label + "'; choose from " + labels()));
  }

  /** One text for a set of scores, in whatever order they were typed. */
  static String inOrder(List<String> labels) {
    return Stream.of(values())
        .map(CostlyScore::label)
        .filter(labels::contains)
        .collect(Collectors.joining(","));
  }
}
