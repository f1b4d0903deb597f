package dev.trotterbench.jobs.report;

import com.samskivert.mustache.Mustache;
import dev.trotterbench.jobs.figures.Figure;
import dev.trotterbench.jobs.findings.Listing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * An HTML page under construction, and the figure files that go with it. The template escapes all
 * text.
 */
final class Page {
  private static final Pattern NUMERIC = Pattern.compile("[-+–\\d., %±≥≤]+(\\(not converged\\))?");

  private static final int MAX_OPEN_ROWS = 8;

  private final List<Map<String, Object>> blocks = new ArrayList<>();
  private final Map<String, ForkJoinTask<Map<String, byte[]>>> figures = new LinkedHashMap<>();
  private final List<Map<String, Object>> contents = new ArrayList<>();
  private final Set<String> defined = new HashSet<>();
  private final boolean drawable = Figure.isDrawable();

  /** A table cell with a style class of its own, and lines of small print under its text. */
  record Marked(String text, String style, List<String> details) {
    Marked(String text, String style) {
      this(text, style, List.of());
    }

    @Override
    public String toString() {
      return text;
    }
  }

  void section(String title) {
    addTitle("section", title);
  }

  void heading(String title) {
    addTitle("heading", title);
  }

  private void addTitle(String kind, String title) {
    Map<String, Object> entry = Map.of("number", contents.size(), "title", title, "kind", kind);
    contents.add(entry);
    add(kind, entry);
  }

  /** Explains those of the terms that the page has not explained yet. */
  void define(Map<String, String> meanings) {
    List<Map<String, String>> terms = new ArrayList<>();
    meanings.forEach(
        (term, meaning) -> {
          if (defined.add(term)) {
            terms.add(Map.of("term", term, "meaning", meaning));
          }
        });
    if (!terms.isEmpty()) {
      add("glossary", Map.of("terms", terms));
    }
  }

  void paragraph(String text) {
    add("paragraph", text);
  }

  /** A paragraph that stands out. */
  void lead(String text) {
    add("lead", text);
  }

  void footnote(String text) {
    add("footnote", text);
  }

  void command(String text) {
    add("command", text);
  }

  void notice(String text) {
    add("notice", text);
  }

  /** Its title leads in to it. Columns that hold only numbers are set to the right. */
  void table(Listing table) {
    addTable(table, false, "scroll");
  }

  /** A table that stays closed, under its title, until the reader opens it. */
  void foldedTable(Listing table) {
    addTable(table, true, "scroll");
  }

  /** Folded if it is long. */
  void tableOrFold(Listing table) {
    addTable(table, table.rows().size() > MAX_OPEN_ROWS, "scroll");
  }

  /** A table of verdicts. On a phone each row becomes a card, so that none is off the screen. */
  void cards(Listing table, boolean isFolded) {
    addTable(table, isFolded, "scroll cards");
  }

  private void addTable(Listing table, boolean isFolded, String kind) {
    if (!isFolded && !table.title().isEmpty()) {
      paragraph(table.title() + ":");
    }
    List<String> header = table.header();
    List<List<Object>> rows = table.rows();
    List<String> styles =
        IntStream.range(0, header.size())
            .mapToObj(i -> rows.stream().allMatch(row -> isNumeric(row.get(i))) ? "number" : "")
            .toList();
    List<?> lines = rows.stream().map(row -> Map.of("cells", cells(row, styles))).toList();
    add(
        "table",
        Map.of(
            "summary",
            isFolded ? table.title() : "",
            "kind",
            kind,
            "header",
            cells(header, styles),
            "rows",
            lines));
  }

  private static boolean isNumeric(Object cell) {
    return NUMERIC.matcher(cell.toString()).matches();
  }

  private static List<Map<String, Object>> cells(List<?> row, List<String> styles) {
    List<Map<String, Object>> cells = new ArrayList<>();
    for (Object cell : row) {
      Marked marked =
          cell instanceof Marked own ? own : new Marked(cell.toString(), styles.get(cells.size()));
      cells.add(Map.of("text", marked.text, "style", marked.style, "details", marked.details));
    }
    return cells;
  }

  /** A table that the reader can sort and filter; see {@link ScoresTable}. */
  void scores(List<Map<String, Object>> columns, String data) {
    add("scores", Map.of("columns", columns, "data", data));
  }

  /** Starts to draw a figure on another core, while the page goes on. */
  void figure(String name, String caption, Supplier<Figure> drawing) {
    if (!drawable) {
      notice("No figure, since this Java has no fonts (install fontconfig): " + caption);
      return;
    }
    String stem = name.replaceAll("[^A-Za-z0-9._]+", "-").replaceFirst("^[-.]+", "");
    if (figures.containsKey(stem)) {
      stem += "-" + figures.size();
    }
    Map<String, String> block = new HashMap<>(Map.of("caption", caption, "stem", stem));
    String idPrefix = "figure" + figures.size();
    figures.put(stem, ForkJoinTask.adapt(() -> draw(drawing.get(), idPrefix, block)).fork());
    add("figure", block);
  }

  /** Puts the figure into its block, and gives its files by their extensions. */
  private static Map<String, byte[]> draw(
      Figure figure, String idPrefix, Map<String, String> block) {
    String svg = figure.svg(idPrefix);
    block.put("svg", svg);
    block.put("stacked", figure.stacked().svg(idPrefix + "-stacked"));
    return Map.of(".svg", svg.getBytes(StandardCharsets.UTF_8), ".png", figure.png());
  }

  /** Waits for the figures, and gives each as NAME.svg and NAME.png. */
  Map<String, byte[]> finishFigures() {
    List<String> stems = new ArrayList<>(figures.keySet());
    // Last first: joining the newest task runs it on this thread, while the pool takes the oldest.
    Collections.reverse(stems);
    Map<String, byte[]> files = new TreeMap<>();
    for (String stem : stems) {
      Objects.requireNonNull(figures.get(stem))
          .join()
          .forEach((extension, bytes) -> files.put(stem + extension, bytes));
    }
    return files;
  }

  /** The page, once its figures are drawn. Its policy lets no script run but our own. */
  String html() throws IOException {
    String script = (resource("scores.js") + resource("page.js")).replace("\r", "");
    String hash = Base64.getEncoder().encodeToString(DigestUtils.sha256(script));
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(resource("page.mustache"))
        .execute(
            Map.of(
                "blocks",
                blocks,
                "contents",
                contents,
                "css",
                resource("page.css"),
                "script",
                script,
                "scriptHash",
                hash));
  }

  private void add(String kind, Object content) {
    blocks.add(Map.of(kind, content));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
