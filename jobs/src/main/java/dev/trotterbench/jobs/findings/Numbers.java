package dev.trotterbench.jobs.findings;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as the report prints them, in any locale. */
public final class Numbers {
  private Numbers() {}

  /** As short as the value allows, with no exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** A dash stands for what was not measured. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "–";
  }

  public static String fixed(double[] values, int decimals) {
    return Arrays.stream(values)
        .mapToObj(value -> fixed(value, decimals))
        .collect(Collectors.joining(", "));
  }

  /** The first few names, and how many more there are. */
  public static String firstOf(List<String> names, int most) {
    return names.stream().limit(most).collect(Collectors.joining("; "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  public static String percent(double share) {
    return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }
}
