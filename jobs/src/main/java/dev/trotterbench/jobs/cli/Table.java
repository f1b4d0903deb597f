package dev.trotterbench.jobs.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.trotterbench.common.Json;
import dev.trotterbench.jobs.results.Csv;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints rows for people, for spreadsheets or for programs. Values may be lists and maps. */
record Table(List<String> columns, Iterator<? extends List<?>> rows) {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  private static final MathContext READABLE_DIGITS = new MathContext(6);

  void print(Format format, PrintWriter out) throws IOException {
    switch (format) {
      case TABLE -> printAligned(out);
      case CSV -> {
        out.println(Csv.line(columns));
        rows.forEachRemaining(row -> out.println(Csv.line(row)));
      }
      case JSON -> printJson(out);
    }
  }

  void printAligned(PrintWriter out) {
    List<List<String>> lines =
        new ArrayList<>(List.of(columns.stream().map(Table::readable).toList()));
    boolean[] numeric = new boolean[columns.size()];
    rows.forEachRemaining(
        row -> {
          lines.add(row.stream().map(Table::readable).toList());
          IntStream.range(0, numeric.length)
              .forEach(i -> numeric[i] |= row.get(i) instanceof Number);
        });
    int[] widths = new int[columns.size()];
    Arrays.setAll(
        widths, i -> lines.stream().mapToInt(line -> line.get(i).length()).max().orElse(0));
    for (List<String> line : lines) {
      StringJoiner text = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - line.get(i).length());
        text.add(numeric[i] ? padding + line.get(i) : line.get(i) + padding);
      }
      out.println(text.toString().stripTrailing());
    }
  }

  static String readable(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal rounded = BigDecimal.valueOf(number).round(READABLE_DIGITS).stripTrailingZeros();
      return Math.abs(number) < 1e-5 || Math.abs(number) > 1e15
          ? rounded.toString()
          : rounded.toPlainString();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Table::readable).collect(Collectors.joining(", ", "[", "]"));
    }
    return Messages.printable(String.valueOf(value));
  }

  private void printJson(PrintWriter out) throws IOException {

    out.print('[');
    for (String separator = "\n"; rows.hasNext(); separator = ",\n") {
      List<?> row = rows.next();
      out.print(separator);
      try (JsonGenerator object = Json.MAPPER.createGenerator(out)) {
        object.writeStartObject();
        for (int i = 0; i < columns.size(); i++) {
          object.writeObjectField(columns.get(i), row.get(i));
        }
        object.writeEndObject();
      }
    }
    out.println("\n]");
  }
}
