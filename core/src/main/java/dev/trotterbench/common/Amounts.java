package dev.trotterbench.common;

import java.util.List;
import java.util.Locale;

/** Writes times, sizes and counts for people to read, such as "1.5 GB". */
public final class Amounts {
  private static final List<String> BYTE_UNITS = List.of("B", "kB", "MB", "GB", "TB", "PB");

  private Amounts() {}

  public static String bytes(double bytes) {
    double scaled = bytes;
    for (String unit : BYTE_UNITS) {
      if (scaled < 1000) {
        return rounded(scaled) + " " + unit;
      }
      scaled /= 1000;
    }
    return huge(bytes) + " bytes";
  }

  public static String seconds(double seconds) {
    if (seconds < 120) {
      return rounded(seconds) + " s";
    }
    if (seconds < 7200) {
      return rounded(seconds / 60) + " min";
    }
    return (seconds < 1e9 ? rounded(seconds / 3600) : huge(seconds / 3600)) + " h";
  }

  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.1f" : "%.0f", value);
  }

  private static String huge(double value) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%.1e", value) : "over 1e308";
  }
}
