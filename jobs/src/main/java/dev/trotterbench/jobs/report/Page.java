package dev.trotterbench.jobs.report;

import dev.trotterbench.jobs.figures.Figure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An HTML page under construction, and the figure files that go with it. All text is escaped. */
final class Page {
  private static final Pattern NUMERIC = Pattern.compile("[-+–\\d., %±]+");

  private final StringBuilder body = new StringBuilder();
  private final List<String> sections = new ArrayList<>();
  private final Map<String, CompletableFuture<byte[]>> figureFiles = new LinkedHashMap<>();
  private final boolean drawable = Figure.isDrawable();

  /** A table cell with a style class of its own. */
  record Marked(String text, String style) {
    @Override
    public String toString() {
      return text;
    }
  }

  void section(String title) {
    sections.add(title);
    body.append("<h2 id=\"section-%d\">%s</h2>\n".formatted(sections.size(), escape(title)));
  }

  void heading(String title) {
    body.append("<h3>").append(escape(title)).append("</h3>\n");
  }

  void paragraph(String text) {
    body.append("<p>").append(escape(text)).append("</p>\n");
  }

  void notice(String text) {
    body.append("<p class=\"notice\">").append(escape(text)).append("</p>\n");
  }

  /** Cells are text, or {@link Marked}. Columns that hold only numbers are set to the right. */
  void table(List<String> header, List<? extends List<?>> rows) {
    List<String> styles =
        IntStream.range(0, header.size())
            .mapToObj(
                i ->
                    rows.stream().allMatch(row -> NUMERIC.matcher(row.get(i).toString()).matches())
                        ? "number"
                        : "")
            .toList();
    body.append("<div class=\"scroll\"><table>\n<thead>");
    row("th", header, styles);
    body.append("</thead><tbody>\n");
    rows.forEach(row -> row("td", row, styles));
    body.append("</tbody></table></div>\n");
  }

  /** A table that stays closed until the reader opens it. */
  void foldedTable(String summary, List<String> header, List<? extends List<?>> rows) {
    body.append("<details><summary>").append(escape(summary)).append("</summary>\n");
    table(header, rows);
    body.append("</details>\n");
  }

  private void row(String tag, List<?> cells, List<String> styles) {
    body.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      Marked cell =
          cells.get(i) instanceof Marked marked
              ? marked
              : new Marked(cells.get(i).toString(), styles.get(i));
      body.append('<')
          .append(tag)
          .append(cell.style.isEmpty() ? "" : " class=\"" + cell.style + '"')
          .append('>');
      body.append(escape(cell.text)).append("</").append(tag).append('>');
    }
    body.append("</tr>\n");
  }

  /** Draws a figure into the page, and as NAME.svg and NAME.png. */
  void figure(String name, String caption, Supplier<Figure> drawing) throws IOException {
    if (!drawable) {
      notice("No figure, since this Java has no fonts (install fontconfig): " + caption);
      return;
    }
    String stem = name.replaceAll("[^A-Za-z0-9._]+", "-").replaceFirst("^[-.]+", "");
    if (figureFiles.containsKey(stem + ".svg")) {
      stem += "-" + figureFiles.size();
    }
    Figure figure = drawing.get();
    String svg = figure.svg("figure" + figureFiles.size());
    figureFiles.put(
        stem + ".svg", CompletableFuture.completedFuture(svg.getBytes(StandardCharsets.UTF_8)));
    // Compressing pixels is the slowest part of a report, so the page goes on meanwhile.
    figureFiles.put(stem + ".png", CompletableFuture.supplyAsync(figure::png));
    body.append(
        "<figure>\n%s\n<figcaption>%s <code>figures/%s.svg</code></figcaption>\n</figure>\n"
            .formatted(svg, escape(caption), stem));
  }

  Map<String, CompletableFuture<byte[]>> figureFiles() {
    return figureFiles;
  }

  String html() throws IOException {
    StringBuilder contents = new StringBuilder();
    for (int i = 0; i < sections.size(); i++) {
      contents.append("<a href=\"#section-%d\">%s</a>\n".formatted(i + 1, escape(sections.get(i))));
    }
    try (InputStream template = Page.class.getResourceAsStream("page.html")) {
      return new String(template.readAllBytes(), StandardCharsets.UTF_8)
          .replace("<!-- body -->", "<nav>\n" + contents + "</nav>\n" + body);
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
