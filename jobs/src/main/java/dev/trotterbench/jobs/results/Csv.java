package dev.trotterbench.jobs.results;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lines of CSV (RFC 4180) in which text stays text. */
public final class Csv {
  /** A spreadsheet runs a cell that begins so as a formula, quoted or not. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\\t\\r]");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\r\\n]");

  private Csv() {}

  public static String line(List<? extends @Nullable Object> values) {
    return values.stream().map(Csv::field).collect(Collectors.joining(","));
  }

  private static String field(@Nullable Object value) {
    String text = Objects.toString(value, "");
    if (!(value instanceof Number) && FORMULA.matcher(text).lookingAt()) {
      text = "'" + text;
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
