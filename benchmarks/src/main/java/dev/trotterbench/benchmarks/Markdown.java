package dev.trotterbench.benchmarks;

import dev.trotterbench.hamiltonian.Hamiltonian;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** A Markdown table, and the number formats of its cells. */
final class Markdown {
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private final int columns;
  private final StringBuilder text = new StringBuilder();

  Markdown(String... header) {
    columns = header.length;
    row(header);
    row(Collections.nCopies(columns, "---").toArray(String[]::new));
  }

  /** Adds a row, and leaves blank the cells past those given. */
  void row(String... cells) {
    List<String> padded = new ArrayList<>(List.of(cells));
    padded.addAll(Collections.nCopies(columns - cells.length, ""));
    text.append("| ").append(String.join(" | ", padded)).append(" |\n");
  }

  void row(String first, List<String> others) {
    row(Stream.concat(Stream.of(first), others.stream()).toArray(String[]::new));
  }

  /** Adds a row for an input that only the authors' files have. */
  void missingRow(String input) {
    row(input, "needs `--data`");
  }

  /** Adds the cells that the named Hamiltonian gives, after its name, if the inputs have it. */
  void rowFor(String name, BenchmarkInputs inputs, Function<Hamiltonian, List<String>> cells) {
    inputs
        .find(name)
        .map(named -> cells.apply(named.hamiltonian()))
        .ifPresentOrElse(found -> row(name, found), () -> missingRow(name));
  }

  /** Adds a line of text and another table below this one, which then takes no more rows. */
  Markdown then(String lead, Markdown next) {
    text.append('\n').append(lead).append("\n\n").append(next);
    return this;
  }

  static String seconds(double seconds) {
    return seconds < 1 ? digits(seconds * 1e3) + " ms" : digits(seconds) + " s";
  }

  static String bytes(double bytes) {
    if (Double.isNaN(bytes)) {
      return "unknown";
    }
    return bytes < 1e9 ? digits(bytes / 1e6) + " MB" : digits(bytes / 1e9) + " GB";
  }

  static String ratio(double ratio) {
    return digits(ratio) + "×";
  }

  static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Three significant digits, which is all that a timing has. */
  static String digits(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).round(THREE_DIGITS);
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
