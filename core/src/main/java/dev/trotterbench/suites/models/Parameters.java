package dev.trotterbench.suites.models;

import dev.trotterbench.common.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The {@code key=value,key=value} of a model. Reading them builds the Hamiltonian's name from those
 * that differ from their defaults, so that equal models have equal names however they were typed.
 */
final class Parameters {
  private static final double LARGEST_COUPLING = 1e12;

  private final String model;
  private final Map<String, String> unread = new LinkedHashMap<>();
  private final List<String> known = new ArrayList<>();
  private final StringBuilder name;

  Parameters(String model, String assignments) {
    this.model = model;
    this.name = new StringBuilder(model);
    for (String assignment : assignments.toLowerCase(Locale.ROOT).split(",", -1)) {
      String[] sides = assignment.split("=", -1);
      if (sides.length != 2 && !assignments.isBlank()) {
        throw refusal("expected KEY=VALUE, not '" + assignment + "'");
      }
      if (sides.length == 2 && unread.put(sides[0].strip(), sides[1].strip()) != null) {
        throw refusal(sides[0].strip() + " is given twice");
      }
    }
  }

  String model() {
    return model;
  }

  /** The caller says how it shows in the name. */
  String text(String key, String fallback) {
    known.add(key);
    String value = unread.remove(key);
    return value == null ? fallback : value;
  }

  /** The first choice is the default. */
  String choice(String key, String... choices) {
    String value = text(key, choices[0]);
    if (!List.of(choices).contains(value)) {
      throw refusal(key + " is one of " + String.join(", ", choices) + ", not '" + value + "'");
    }
    return value;
  }

  double real(String key, double fallback) {
    String value = text(key, Double.toString(fallback));
    boolean isNumber = value.matches("(?i)[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
    double number = isNumber ? Double.parseDouble(value) : Double.NaN;
    if (!(Math.abs(number) <= LARGEST_COUPLING)) {
      throw refusal(key + " takes a number from -1e12 to 1e12, not '" + value + "'");
    }
    if (number != fallback) {
      addToName(key + BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
    return number;
  }

  long whole(String key, long fallback, long least, long most) {
    String value = text(key, Long.toString(fallback));
    if (!value.matches("-?\\d{1,18}")
        || Long.parseLong(value) < least
        || Long.parseLong(value) > most) {
      throw refusal(
          "%s takes a whole number from %s to %s, not '%s'".formatted(key, least, most, value));
    }
    long number = Long.parseLong(value);
    if (number != fallback) {
      addToName(key + number);
    }
    return number;
  }

  void addToName(String part) {
    name.append('_').append(part);
  }

  /** Refuses any parameter that the model has not asked for, and gives the name. */
  String finish() {
    if (!unread.isEmpty()) {
      throw refusal(
          "unknown parameter '%s'; choose from %s"
              .formatted(unread.keySet().iterator().next(), String.join(", ", known)));
    }
    return name.toString();
  }

  BadInputException refusal(String cause) {
    return new BadInputException(model + ": " + cause);
  }
}
