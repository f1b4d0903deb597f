package dev.trotterbench.workbench.grid;

import dev.trotterbench.common.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A key's values as they were typed.
 *
 * @param origin where they were typed, to begin a refusal with: a flag, or a file, line and key
 */
public record Setting(String origin, List<String> values) {
  private static final int MAX_RANGE = 100_000;

  static Optional<Setting> byDefault(Key key) {
    return Optional.ofNullable(key.byDefault())
        .map(typed -> new Setting(key.configName(), List.of(typed)));
  }

  /** Splits "a,b" and, as people with decimal commas write it, "0,1; 0,2". */
  Setting split() {
    List<String> items = new ArrayList<>();
    for (String value : values) {
      String list = value.contains(";") ? value.replace(',', '.').replace(';', ',') : value;
      Arrays.stream(list.split(",", -1))
          .map(String::strip)
          .filter(item -> !item.isEmpty())
          .forEach(items::add);
    }
    if (items.isEmpty()) {
      throw refusal("needs at least one value");
    }
    return new Setting(origin, items);
  }

  /** The items other than this word. */
  Setting without(String word) {
    return new Setting(
        origin, split().values.stream().filter(item -> !item.equalsIgnoreCase(word)).toList());
  }

  String single() {
    if (values.size() != 1 || values.get(0).isBlank()) {
      throw refusal("takes one value, not " + values);
    }
    return values.get(0).strip();
  }

  /** The names, once the check, which throws for a bad one, has passed them. */
  List<String> names(Consumer<String> check) {
    Set<String> names = new LinkedHashSet<>();
    for (String typed : split().values) {
      String name = typed.toLowerCase(Locale.ROOT);
      try {
        check.accept(name);
      } catch (BadInputException e) {
        throw refusal(String.valueOf(e.getMessage()));
      }
      names.add(name);
    }
    return List.copyOf(names);
  }

  /** The numbers, each of which must be {@code expected}, as {@code valid} judges it. */
  List<Double> numbers(String expected, Predicate<Double> valid) {
    Set<Double> numbers = new LinkedHashSet<>();
    List<String> items = split().values;
    refuseLeadingZeros(items);
    for (String item : items) {
      for (BigDecimal exact : expandRange(item)) {
        double number = exact.doubleValue();
        if (!Double.isFinite(number) || !valid.test(number)) {
          throw refusal(exact + " is out of range: expected " + expected);
        }
        numbers.add(number);
      }
    }
    return List.copyOf(numbers);
  }

  /** An item such as 01 is the tail of a number that a comma has cut in two. */
  private void refuseLeadingZeros(List<String> items) {
    for (int i = 0; i < items.size(); i++) {
      String item = items.get(i);
      if (item.matches("[-+]?0\\d.*")) {
        String head = i > 0 && items.get(i - 1).matches("(.*:)?[-+]?\\d+") ? items.get(i - 1) : "0";
        String thousands = !head.equals("0") && item.matches("\\d{3}") ? " or " + head + item : "";
        throw refusal(
            "'%s' has a leading zero, and a comma separates values; did you mean %s.%s%s?"
                .formatted(item, head, item.replaceFirst("^[-+]", ""), thousands));
      }
    }
  }

  /** 0,5 is a fair list of two values, but is more often meant for a half. */
  Optional<String> decimalCommaWarning() {
    return values.stream()
        .map(String::strip)
        .filter(value -> value.matches("-?0,\\d+"))
        .findFirst()
        .map(
            value ->
                "%s: took '%s' for two values; for one, write %s"
                    .formatted(origin, value, value.replace(',', '.')));
  }

  public static boolean isNumber(String text) {
    return NumberText.parse(text).isPresent();
  }

  List<Integer> wholeNumbers(int least, int most) {
    String expected = "a whole number from " + least + " to " + most;
    return numbers(expected, n -> n == Math.rint(n) && n >= least && n <= most).stream()
        .map(Double::intValue)
        .toList();
  }

  long longValue() {
    try {
      return decimal(single()).longValueExact();
    } catch (ArithmeticException e) {
      throw refusal("'" + single() + "' is not a whole number of at most 64 bits");
    }
  }

  /**
   * Decimal arithmetic, so that 0:1:0.1 holds the same 0.3 as typing it would. The end is compared
   * after rounding, so that 0:pi:pi/3 reaches it.
   */
  private List<BigDecimal> expandRange(String item) {
    String[] parts = item.split(":", -1);
    if (parts.length == 1) {
      return List.of(decimal(item));
    }
    BigDecimal to = decimal(parts[1]);
    BigDecimal step = parts.length > 2 ? decimal(parts[2]) : BigDecimal.ONE;
    List<BigDecimal> range = new ArrayList<>();
    for (BigDecimal next = decimal(parts[0]);
        next.doubleValue() <= to.doubleValue() && range.size() <= MAX_RANGE;
        next = next.add(step, MathContext.DECIMAL128)) {
      range.add(next);
    }
    if (parts.length > 3 || range.isEmpty() || range.size() > MAX_RANGE) {
      throw refusal("'" + item + "' is not a rising FROM:TO:STEP of 1 to " + MAX_RANGE + " values");
    }
    return range;
  }

  private BigDecimal decimal(String text) {
    return NumberText.parse(text).orElseThrow(() -> refusal("'" + text + "' is not a number"));
  }

  BadInputException refusal(String cause) {
    return new BadInputException(origin + ": " + cause);
  }
}
