package dev.trotterbench.jobs.figures;

import dev.trotterbench.jobs.findings.Experiment;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.LegendItem;

/** Legend entries, and the cleaning of users' text that is drawn. */
final class Legend {
  private static final int MAX_LENGTH = 60;

  private Legend() {}

  static List<LegendItem> swatches(Experiment experiment) {
    List<LegendItem> items = new ArrayList<>();
    for (String label : experiment.labels().values()) {
      items.add(swatch(label, Style.colour(items.size())));
    }
    return items;
  }

  static LegendItem swatch(String label, Color colour) {
    return mark(label, new Rectangle2D.Double(-6, -5, 12, 10), colour);
  }

  static LegendItem mark(String label, Shape shape, Color colour) {
    return new LegendItem(drawable(label), null, null, null, shape, colour);
  }

  static LegendItem line(String label, Stroke stroke, Color colour) {
    return new LegendItem(
        drawable(label), null, null, null, new Line2D.Double(-11, 0, 11, 0), stroke, colour);
  }

  /** XML cannot hold control characters, even escaped, and a panel cannot hold an essay. */
  static String drawable(String text) {
    String clean = text.replaceAll("\\p{C}", " ");
    return clean.codePointCount(0, clean.length()) <= MAX_LENGTH
        ? clean
        : clean.substring(0, clean.offsetByCodePoints(0, MAX_LENGTH)) + "…";
  }
}
